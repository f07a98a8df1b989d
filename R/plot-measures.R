#' Plots of measures, distributions and theory
#'
#' `plot()` draws wemnet's results with base graphics. For ggplot2, start from
#' [tidy()][tidy.wemnet].
#'
#' * [vertex_measures()] and [degree_spectrum()] show each measure against the degree,
#'   without and with weights.
#' * [strength_distribution()] and [weight_distribution()] show the density, and the share
#'   of values at or above each value. If [sample_wem()] grew the networks under one
#'   setting of the paper's rules, a line shows the model's prediction.
#' * [wem_theory()] shows the exponents against the first argument that varies.
#'
#' Logarithmic axes leave out points at 0. Several networks get a colour each, and a
#' legend if there are at most eight.
#'
#' You can draw over a plot with a single panel, or place it in a layout. Plots with
#' several panels, and those of [assortativity_summary()] and of a [mixing_matrix()] with
#' long names, set and restore [par()]. Add to those with `panel.first` or `panel.last`.
#'
#' @param x The result to draw.
#' @param ... Graphical arguments such as `main`, `xlim`, `log` or `panel.first`, which
#'   apply to every panel. `col`, `pch`, `cex`, `lty`, `lwd` and `type` may have a value
#'   for each series of points, in the order of the legend. For a table of several
#'   networks, `col` has a value for each network.
#' @param which The panels to draw.
#' @param theory Whether to draw the model's prediction, if there is one.
#' @return `x`, invisibly.
#' @name plot.wemnet
#' @examples
#' set.seed(1)
#' g <- sample_wem(5000, q = 10)
#'
#' # One panel, with a title
#' plot(degree_spectrum(g, bins = 15), which = "knn", main = "q = 10")
#'
#' # Both panels, in another colour and over a grid
#' plot(weight_distribution(g), col = "darkgreen", panel.first = grid())
NULL

#' @rdname plot.wemnet
#' @export
plot.wemnet_vertices <- function(x, ..., which = c("knn", "clustering")) {
  if (missing(which) && !all(by_degree_columns %in% names(x))) {
    return(NextMethod())
  }
  which <- check_choice(which, c("knn", "clustering"), several = TRUE)
  labels <- list(
    knn = expression(k["nn"], k["nn"]^w), clustering = expression(c, c^w)
  )
  given <- plot_arguments(...)
  draw_panels(which, arguments = names(given), function(panel) {
    draw_by_degree(x, panel, labels[[panel]], symbol_size = 0.4, given)
  })
  invisible(x)
}

#' @rdname plot.wemnet
#' @export
plot.wemnet_spectrum <- function(x, ...,
                                 which = c("probability", "knn", "clustering")) {
  if (missing(which) && is_plain_long_table(x, c("probability", by_degree_columns))) {
    return(NextMethod())
  }
  labels <- list(
    probability = expression(P(k)),
    knn = expression(k["nn"](k), k["nn"]^w * (k)),
    clustering = expression(C(k), C^w * (k))
  )
  which <- check_choice(which, names(labels), several = TRUE)
  given <- plot_arguments(...)
  draw_panels(which, arguments = names(given), function(panel) {
    draw_by_degree(x, panel, labels[[panel]], symbol_size = 0.8, given)
  })
  invisible(x)
}

by_degree_columns <- c("knn", "knn_w", "clustering", "clustering_w")

# The long table of several networks plots as any data frame once it lacks our `columns`.
is_plain_long_table <- function(x, columns) {
  "network" %in% names(x) && !all(columns %in% names(x))
}

# `labels` has one entry for the plain measure, and one more if it has a weighted
# twin.
draw_by_degree <- function(table, measure, labels, symbol_size, given) {
  columns <- paste0(measure, c("", "_w"))[seq_along(labels)]
  check_columns(table, c("degree", columns))
  series_of <- function(rows) {
    Map(function(column, label, style) {
      new_series(rows$degree, rows[[column]], label, style, cex = symbol_size)
    }, columns, as.list(labels), list(plain_style, weighted_style)[seq_along(labels)])
  }
  titles <- c(
    probability = "Probability", knn = "Mean neighbour degree", clustering = "Clustering"
  )
  frame <- list(xlab = "Degree k", ylab = titles[[measure]], log = "xy")
  draw_networks(table, series_of, frame, given)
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
