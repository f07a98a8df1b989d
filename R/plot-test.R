#' @rdname null_test
#' @param x The result of a test.
#' @param ... Must be empty. For `plot()`, graphical arguments such as `main`, `col`,
#'   `breaks` or `panel.first`.
#' @export
plot.wemnet_test <- function(x, ...) {
  finite <- x$null_values[is.finite(x$null_values)]
  if (length(finite) == 0) {
    wemnet_abort("`x` has no null values to draw, because its statistic is undefined.")
  }
  given <- plot_arguments(...)
  # Rounding merges ties, between which hist() would try to place breaks.
  bars <- graphics::hist(
    signif(zapsmall(finite, 10), 10), given[["breaks"]] %||% 25, plot = FALSE
  )
  top <- max(
    if (isFALSE(given[["freq"]]) || !bars$equidist) bars$density else bars$counts
  )
  options <- utils::modifyList(list(
    xlim = range(bars$breaks, x$statistic, finite = TRUE), ylim = c(0, 1.25 * top),
    col = plain_style$col, border = NA, las = 1,
    xlab = if (names(x$statistic) == "r^w") quote(r^w) else names(x$statistic),
    ylab = "Replicates", main = paste("p =", format(x$p.value, digits = 2))
  ), given[!names(given) %in% c(drawing_arguments, "breaks")])
  draw_bars <- function(...) {
    do.call(plot, c(list(bars), utils::modifyList(options, list(...))), quote = TRUE)
  }
  draw_bars(col = NA, border = NA, labels = FALSE)
  rlang::eval_tidy(given[["panel.first"]])
  draw_bars(add = TRUE)
  graphics::segments(x$statistic, 0, y1 = top, col = weighted_style$col, lwd = 3)
  rlang::eval_tidy(given[["panel.last"]])
  graphics::legend(
    "top", c("null model", "observed"),
    col = c(options$col[1], weighted_style$col), pch = c(15, NA), lwd = c(NA, 3),
    horiz = TRUE, bty = "n", text.width = 1.3 * graphics::strwidth("null model")
  )
  invisible(x)
}

#' @rdname assortativity_compare
#' @export
plot.wemnet_comparison <- function(x, ...) {
  if (!is.null(x$null_values)) {
    return(NextMethod())
  }
  # The jackknife draws nothing, so its null is a normal curve.
  spread <- max(x$stderr, 1e-6)
  grid <- spread * seq(-4, 4, length.out = 201)
  density <- stats::dnorm(grid, sd = spread)
  line <- list(type = "l", lty = 1, pch = NA)
  series <- list(
    new_series(grid, density, "null model", c(plain_style["col"], line)),
    new_series(
      rep(x$statistic[[1]], 2), c(0, max(density)), "observed",
      c(weighted_style["col"], line), lwd = 3
    )
  )
  frame <- list(
    xlab = "difference", ylab = "Density", ylim = c(0, 1.35 * max(density)),
    main = paste("p =", format(x$p.value, digits = 2))
  )
  draw_panel(series, frame, plot_arguments(...))
  invisible(x)
}

#' @rdname rich_club
#' @param x A result of `rich_club()`.
#' @param ... Must be empty. For `plot()`, graphical arguments as in [plot.wemnet].
#' @export
plot.wemnet_rich_club <- function(x, ...) {
  check_columns(x, c("threshold", "phi", "null_mean", "null_lower", "null_upper"))
  rows <- x[order(x$threshold), ]
  rows <- rows[!is.na(rows$phi), ]
  series <- list(
    new_series(rows$threshold, rows$phi, "observed", weighted_style, type = "o"),
    new_band(
      rows$threshold, rows$null_mean, rows$null_lower, rows$null_upper, "null model"
    )
  )
  frame <- list(xlab = "Richer than", ylab = quote(phi))
  draw_panel(series, frame, plot_arguments(...), fitted = 1)
  invisible(x)
}
