#' @rdname assortativity_summary
#' @param ... Must be empty. For `plot()`, graphical arguments as in [plot.wemnet].
#' @export
plot.wemnet_summary <- function(x, ...) {
  if (!all(c("values", "weighted", "estimate", "lower", "upper") %in% names(x))) {
    return(NextMethod())
  }
  if (nrow(x) == 0) {
    wemnet_abort("`x` has no rows to draw.")
  }
  given <- plot_arguments(...)
  lines <- summary_lines(x)
  series <- restyle(given = given, Map(function(is_weighted, label, style) {
    rows <- x$weighted == is_weighted
    height <- lines$height[rows] + if (is_weighted) -0.15 else 0.15
    one <- new_series(x$estimate[rows], height, if (any(rows)) label, style, cex = 1)
    c(one, list(lower = x$lower[rows], upper = x$upper[rows]))
  }, c(FALSE, TRUE), c("unweighted", "weighted"), list(plain_style, weighted_style)))

  # As in dotchart(), the left margin is made to fit the labels for this plot only.
  saved <- graphics::par("mar")
  on.exit(graphics::par(mar = saved))
  label_size <- fit_margin_to(lines$labels)
  level <- attr(x, "level")
  frame <- frame_with(given = given, list(
    xlab = paste0("Assortativity", sprintf(", with %g%% interval", 100 * level)),
    ylab = "", yaxt = "n", ylim = c(0.5, length(lines$labels) + 0.5), yaxs = "i",
    xlim = range(0, x$estimate, x$lower, x$upper, finite = TRUE), log = ""
  ))
  open_frame(frame, series)
  graphics::axis(
    2, rev(seq_along(lines$labels)), lines$labels, las = 1, tick = FALSE,
    cex.axis = label_size, mgp = c(3, 0.4, 0), gap.axis = 0
  )
  rlang::eval_tidy(given[["panel.first"]])
  graphics::abline(v = 0, col = "grey75")
  for (one in series) {
    graphics::segments(
      one$lower, one$y, one$upper, one$y, col = one$style$col, lwd = one$style$lwd
    )
    one$style$cex <- one$style$cex * label_size
    draw_series(one)
  }
  rlang::eval_tidy(given[["panel.last"]])
  draw_heading(frame, series)
  invisible(x)
}

# The `labels` of the lines of the plot from the top, and the `height` of each row's line.
# A weighted row shares the line of its unweighted twin.
summary_lines <- function(summary) {
  label <- summary_labels(summary)
  copy <- occurrence(vctrs::vec_group_id(data.frame(label, summary$weighted)))
  line <- as.vector(vctrs::vec_group_id(data.frame(label, copy)))
  list(labels = label[!duplicated(line)], height = max(line) + 1 - line)
}

# Sets the margins, and returns the size at which the `labels` fit into the left one.
fit_margin_to <- function(labels) {
  margins <- pmin(graphics::par("mar"), c(Inf, Inf, 3.1, 1.1))
  figure <- graphics::par("fin")
  height <- figure[2] / line_height() - margins[1] - margins[3]
  size <- size_to_fit(labels, 0.4 * figure[1], most = min(1, height / length(labels)))
  width <- max(graphics::strwidth(labels, "inches", cex = size))
  graphics::par(mar = replace(margins, 2, width / line_height() + 1))
  size
}
