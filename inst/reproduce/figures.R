# The paper's figures, each a function of the results of simulate.R. They are drawn
# with the package's own panels.
drawing <- asNamespace("wemnet")

palette_styles <- Map(
  function(col, pch) list(col = col, pch = pch),
  c("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#000000"), c(1, 17, 0, 18, 4)
)

# Each panel is a list of the arguments of panel().
panels <- function(...) {
  drawing$draw_panels(list(...), function(one) do.call(panel, one, TRUE))
}

panel <- function(series, xlab, ylab, log = "", ...) {
  frame <- list(xlab = xlab, ylab = ylab, log = log, cex.main = 1, ...)
  drawing$draw_panel(series, frame, list(), zero_line = log == "")
}

# A series for each of the `values` of the column `by`.
series_by <- function(table, by, values, x, y, ...) {
  Map(function(value, style) {
    rows <- table[table[[by]] == value, ]
    drawing$new_series(
      rows[[x]], rows[[y]], bquote(.(as.name(by)) == .(value)), style, ...,
      error = if (endsWith(y, "_mean")) rows[[sub("_mean$", "_se", y)]]
    )
  }, values, palette_styles[seq_along(values)])
}

# A series for each of the columns `y`.
series_of <- function(table, x, y, labels, ...) {
  Map(function(column, label, style) {
    drawing$new_series(table[[x]], table[[column]], label, style, ...)
  }, y, as.list(labels), palette_styles[seq_along(y)])
}

line_of <- function(x, y, label, lty = 1) {
  list(drawing$new_series(x, y, label, drawing$theory_style, lty = lty, is_data = FALSE))
}

# The plain and the weighted spectrum, which share one legend.
spectrum_panels <- function(results, column, labels) {
  by_q <- function(y) {
    series_by(common_degrees(results), "q", c(-9, -5, 0, 10, 40), "degree", y)
  }
  weighted <- lapply(by_q(paste0(column, "_w")), replace, "label", NULL)
  panels(
    list(by_q(column), "Degree k", labels[1], "xy"),
    list(weighted, "Degree k", labels[2], "xy")
  )
}

exponent_panel <- function(results, fitted, predicted, labels, ylim) {
  theory <- wemnet::wem_theory(q = seq(-9.5, 40, 0.125))
  lines <- Map(function(column, label, lty) {
    line_of(theory$q, theory[[column]], label, lty)[[1]]
  }, predicted, labels, seq_along(predicted))
  points <- series_of(fitted_exponents(results), "q", fitted, "fitted")
  list(c(points, lines), "q", "Exponent", ylim = ylim)
}

paper_figures <- list(
  "1-example" = function(results) {
    graph <- example_graph()
    withr::local_par(mar = c(0, 0, 2, 0))
    places <- cbind(c(-2, -2, -0.8, 0.8, 2, 2), c(0.7, -0.7, 0, 0, 0.7, -0.7))
    plot(
      graph,
      layout = places, rescale = FALSE, xlim = c(-2, 2), ylim = c(-0.8, 0.8),
      vertex.label = NA, vertex.color = "#0072B2", edge.width = igraph::E(graph)$weight,
      edge.color = "grey75"
    )
    # igraph would write each weight across its link.
    ends <- igraph::as_edgelist(graph, names = FALSE)
    middles <- (places[ends[, 1], ] + places[ends[, 2], ]) / 2
    sides <- ifelse(abs(middles[, 1]) == 2, 4, ifelse(middles[, 2] < 0, 1, 3))
    graphics::text(middles, labels = igraph::E(graph)$weight, pos = sides)
    graphics::title(bquote(list(
      r == .(round(wemnet::assortativity_weighted(graph, weights = NA), 3)),
      r^w == .(round(wemnet::assortativity_weighted(graph), 3))
    )))
  },
  "2-coefficients" = function(results) {
    by_theta <- function(column) {
      series_by(results$coefficients, "theta", c(0.1, 0.3, 0.5), "q", column, type = "o")
    }
    panels(
      list(by_theta("r_mean"), "q", quote(r)), list(by_theta("r_w_mean"), "q", quote(r^w))
    )
  },
  "3-comparison" = function(results) {
    rows <- results$coefficients[results$coefficients$theta == 0.3, ]
    both <- series_of(rows, "q", c("r_mean", "r_w_mean"), expression(r, r^w), type = "o")
    panels(list(both, "q", "Assortativity"))
  },
  "4-neighbour-degrees" = function(results) {
    spectrum_panels(results, "knn", expression(k["nn"](k), k["nn"]^w * (k)))
  },
  "5-neighbour-degrees-compared" = function(results) {
    do.call(panels, lapply(c(10, -9), function(q) {
      spectra <- common_degrees(results)
      labels <- expression(k["nn"](k), k["nn"]^w * (k))
      series <- series_of(spectra[spectra$q == q, ], "degree", c("knn", "knn_w"), labels)
      list(series, "Degree k", "Mean neighbour degree", "xy", main = paste("q =", q))
    }))
  },
  "6-clustering" = function(results) {
    spectrum_panels(results, "clustering", expression(C(k), C^w * (k)))
  },
  "7-strengths" = function(results) {
    s_n <- line_of(rep(wemnet::wem_theory()$s_n, 2), c(1e-30, 10), quote(s[n]), lty = 2)
    for_q <- function(q) {
      series <- series_by(results$strengths, "q", q, "strength", "density")
      list(c(series, s_n), "Strength s", "P(s)", "xy")
    }
    panels(
      for_q(c(-9, -7, -5)), for_q(c(0, 5, 10, 40)),
      exponent_panel(results, "fitted_s", "gamma_s", "mean field", c(-3, 8))
    )
  },
  "8-weights" = function(results) {
    for_q <- function(q) {
      list(
        series_by(results$weights, "q", q, "weight", "density"), "Weight w", "P(w)", "xy"
      )
    }
    panels(
      for_q(c(-9, -7, -5, -2)), for_q(c(2, 5, 10, 40)),
      exponent_panel(
        results, "fitted_w", c("gamma_w", "gamma_w_published"),
        c("corrected", "published"), c(-4, 8)
      )
    )
  },
  "9-rival" = function(results) {
    models <- expression("WEM", "WEM," ~ theta == 0, "BBV")
    of_all <- function(column, label) {
      series <- series_by(
        results$rival, "model", 1:3, "added", column, type = "o", lty = 1
      )
      for (i in 1:3) series[[i]]$label <- models[[i]]
      list(series, "Extra weight per link", label)
    }
    panels(
      of_all("r_mean", "r"), of_all("r_w_mean", quote(r^w)),
      of_all("rank_w_mean", quote(r^w ~ "on ranks"))
    )
  }
)
