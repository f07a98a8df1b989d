#' @rdname null_test
#' @param x The result of a test.
#' @param ... Must be empty, except that `plot()` takes graphical arguments such as
#'   `main`, `col`, `breaks` or `panel.first`.
#' @export
plot.wemnet_test <- function(x, ...) {
  if (!any(is.finite(x$null_values))) {
    wemnet_abort(
      "`x` has no null values to draw, because its statistic is undefined.",
      class = "wemnet_undefined"
    )
  }
  given <- plot_arguments(...)
  references <- x[["references"]] %||% stats::setNames(list(x$null_values), null_label(x))
  histograms <- histograms_of(references, given[["breaks"]] %||% 25)
  bars <- histograms[[1]]
  is_density <- isFALSE(given[["freq"]]) || !bars$equidist
  heights <- lapply(histograms, `[[`, if (is_density) "density" else "counts")
  # A logarithmic axis has no 0, so the bars then rise from below the lowest.
  is_log <- any(grepl("y", given[["log"]]))
  base <- if (is_log) min(setdiff(unlist(heights), 0)) / 2 else 0
  top <- max(unlist(heights))
  frame <- utils::modifyList(list(
    xlim = limits_around(bars$breaks, x$statistic[[1]]), ylim = c(base, top),
    col = plain_style$col, border = NA, xlab = statistic_label(x), main = test_title(x),
    ylab = if (is_density) "Density" else "Replicates"
  ), given[!names(given) %in% c(drawing_arguments, "breaks")])
  frame <- with_fitted_labels(frame, pretty(frame$ylim))
  if (is_log) {
    draw_log_bars(bars$breaks, heights[[1]], base, frame, given)
  } else {
    draw_bars(bars, frame, given)
  }
  keys <- list(new_key(names(references)[1], list(col = frame$col[1], pch = 15)))
  if (length(references) > 1) {
    outline <- new_series(
      rep(bars$breaks, each = 2), pmax(c(0, rep(heights[[2]], each = 2), 0), base),
      names(references)[2], theory_style
    )
    draw_series(outline)
    keys <- c(keys, list(outline))
  }
  graphics::segments(
    x$statistic, base, y1 = max(frame$ylim), col = weighted_style$col, lwd = 3
  )
  rlang::eval_tidy(given[["panel.last"]])
  draw_heading(frame, c(keys, list(new_key("observed", observed_line))))
  invisible(x)
}

draw_bars <- function(bars, frame, given) {
  draw <- function(...) {
    options <- utils::modifyList(without_title(frame), list(...))
    do.call(plot, c(list(bars), options), quote = TRUE)
  }
  draw(col = NA, border = NA, labels = FALSE)
  rlang::eval_tidy(given[["panel.first"]])
  draw(add = TRUE)
}

# R's own method for histograms would draw none on this axis.
draw_log_bars <- function(breaks, heights, base, frame, given) {
  of_bars <- c("col", "border", "freq", "labels", "density", "angle")
  axes <- utils::modifyList(list(bty = "n"), frame[!names(frame) %in% of_bars])
  open_frame(axes, list(new_series(breaks, frame$ylim, NULL, plain_style)))
  rlang::eval_tidy(given[["panel.first"]])
  graphics::rect(
    utils::head(breaks, -1), base, breaks[-1], pmax(heights, base),
    col = frame$col, border = frame$border
  )
}

# One for each set of `values`, all with the same bars.
histograms_of <- function(values, breaks) {
  all <- unlist(values, use.names = FALSE)
  is_finite <- is.finite(all)
  # Rounding merges ties, between which hist() would try to place breaks.
  rounded <- signif(zapsmall(all[is_finite], 10), 10)
  breaks <- graphics::hist(rounded, breaks, plot = FALSE)$breaks
  sets <- rep(seq_along(values), lengths(values))[is_finite]
  lapply(split(rounded, sets), graphics::hist, breaks, plot = FALSE)
}

# Round numbers, so that the axis has a tick on either side of the `observed` value.
limits_around <- function(values, observed) {
  span <- range(values, observed, finite = TRUE)
  limits <- range(pretty(c(span, observed + c(-0.02, 0.02) * diff(span))))
  # The wider limits may get ticks that are further apart.
  range(pretty(limits))
}

statistic_label <- function(test) {
  if (names(test$statistic) == "r^w") quote(r^w) else names(test$statistic)
}

test_title <- function(test) {
  p_value <- paste("p =", format(test$p.value, digits = 2, scientific = 2))
  paste(c(test$term, p_value), collapse = ", ")
}

null_label <- function(test) {
  paste("null model:", sub(".* (against|by) ", "", test$method))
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
  observed <- x$statistic[[1]]
  line <- list(col = plain_style$col, type = "l", lty = 1)
  series <- list(
    new_series(grid, density, null_label(x), line),
    new_series(rep(observed, 2), c(0, max(density)), "observed", observed_line)
  )
  frame <- list(
    xlim = limits_around(grid, observed), xlab = "difference", ylab = "Density",
    main = test_title(x)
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
  series_of <- function(rows) {
    rows <- rows[order(rows$threshold), ]
    rows <- rows[!is.na(rows$phi), ]
    list(
      new_series(rows$threshold, rows$phi, "observed", weighted_style, type = "o"),
      new_band(
        rows$threshold, rows$null_mean, rows$null_lower, rows$null_upper, "null model"
      )
    )
  }
  frame <- list(xlab = "Richer than this threshold", ylab = quote(phi))
  draw_networks(x, series_of, frame, plot_arguments(...))
  invisible(x)
}
