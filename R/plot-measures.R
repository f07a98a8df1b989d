#' Plots of measures, distributions and theory
#'
#' Base graphics for the data frames of this package, in colours and symbols that
#' colour-blind readers can tell apart.
#'
#' * [vertex_measures()] and [degree_spectrum()]: each measure against the
#'   degree, without and with weights.
#' * [strength_distribution()] and [weight_distribution()]: the density and the
#'   complementary cumulative distribution. For graphs from [sample_wem()], a
#'   line shows the mean-field distribution of the strengths or the exact one of the
#'   weights, for the parameters stored in the graph.
#' * [wem_theory()]: the exponents against the first argument that varies.
#'
#' Values of 0 cannot be shown on logarithmic axes, and are left out. After
#' several panels [par()] is restored. A single panel leaves it alone, so it can
#' go into a layout of yours, or be drawn over.
#'
#' @param x The data frame to draw.
#' @param ... Graphical arguments such as `main`, `xlim`, `log` or `panel.first`,
#'   for every panel. `col`, `pch`, `cex`, `lty`, `lwd` and `type` are recycled over
#'   the series of data.
#' @param which The panels to draw.
#' @param theory Whether to draw the theory where there is one.
#' @return `x`, invisibly.
#' @name plot.wemnet
#' @examples
#' set.seed(1)
#' g <- sample_wem(5000, q = 10)
#' plot(degree_spectrum(g, bins = 15), which = "knn", main = "q = 10")
#' plot(weight_distribution(g), col = "darkgreen")
NULL

#' @rdname plot.wemnet
#' @export
plot.wemnet_vertices <- function(x, ..., which = c("knn", "clustering")) {
  which <- check_choice(which, c("knn", "clustering"), several = TRUE)
  labels <- list(
    knn = expression(k["nn"], k["nn"]^w), clustering = expression(c, c^w)
  )
  draw_panels(which, function(panel) {
    draw_by_degree(x, panel, labels[[panel]], symbol_size = 0.4, plot_arguments(...))
  })
  invisible(x)
}

#' @rdname plot.wemnet
#' @export
plot.wemnet_spectrum <- function(x, ...,
                                 which = c("probability", "knn", "clustering")) {
  labels <- list(
    probability = expression(P(k)),
    knn = expression(k["nn"](k), k["nn"]^w * (k)),
    clustering = expression(C(k), C^w * (k))
  )
  which <- check_choice(which, names(labels), several = TRUE)
  draw_panels(which, function(panel) {
    draw_by_degree(x, panel, labels[[panel]], symbol_size = 0.8, plot_arguments(...))
  })
  invisible(x)
}

# `labels` has one entry for the plain measure, and one more if it has a weighted
# twin.
draw_by_degree <- function(table, measure, labels, symbol_size, given) {
  columns <- paste0(measure, c("", "_w"))[seq_along(labels)]
  check_columns(table, c("degree", columns))
  series <- Map(function(column, label, style) {
    new_series(table$degree, table[[column]], label, style, cex = symbol_size)
  }, columns, as.list(labels), list(plain_style, weighted_style)[seq_along(labels)])
  titles <- c(
    probability = "Probability", knn = "Mean neighbour degree", clustering = "Clustering"
  )
  draw_panel(
    series, list(xlab = "Degree k", ylab = titles[[measure]], log = "xy"), given
  )
}

#' @rdname plot.wemnet
#' @export
plot.wemnet_theory <- function(x, ...) {
  parameters <- union(c("q", "theta"), c(model_names, "t"))
  check_columns(x, c(parameters, "gamma_s", "gamma_w", "gamma_w_published"))
  along <- c(varying_columns(x, parameters), "q")[1]
  series <- list(
    new_series(x[[along]], x$gamma_s, quote(gamma[s]), plain_style),
    new_series(x[[along]], x$gamma_w, quote(gamma[w]), weighted_style),
    new_series(
      x[[along]], x$gamma_w_published, quote(gamma[w] ~ "as published"),
      list(col = "#000000", pch = 4)
    )
  )
  draw_panel(series, list(xlab = along, ylab = "Exponent"), plot_arguments(...))
  invisible(x)
}
