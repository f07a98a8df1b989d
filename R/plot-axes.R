# The frame of a panel: its limits, its axes and their labels.

# An axis without a positive value, such as the clustering of a tree, is linear.
usable_log <- function(log, series) {
  axes <- intersect(c("x", "y"), unlist(strsplit(as.character(log), "")))
  has_positive <- function(axis) any(coordinates(series, axis) > 0, na.rm = TRUE)
  paste(Filter(has_positive, axes), collapse = "")
}

open_frame <- function(frame, series) {
  limits <- function(values) if (all(is.na(values))) 1:2 else range(values, na.rm = TRUE)
  corners <- lapply(c(x = "x", y = "y"), function(axis) limits(coordinates(series, axis)))
  own_axes <- Filter(function(axis) {
    grepl(axis, frame$log) && !isFALSE(frame$axes) &&
      is.null(frame[[paste0(axis, "axt")]])
  }, c("x", "y"))
  frame[sprintf("%saxt", own_axes)] <- "n"
  ticks <- if (!"y" %in% own_axes) pretty(frame$ylim %||% corners$y)
  frame <- without_title(with_fitted_labels(frame, ticks))
  do.call(graphics::plot.default, c(corners, type = "n", frame), quote = TRUE)
  for (axis in own_axes) {
    draw_log_axis(axis, frame[intersect(names(frame), c("las", "cex.axis", "col.axis"))])
  }
}

# Sizes that keep the titles of the axes inside the figure, and the labels of the y axis's
# `ticks` clear of its title. The user's own sizes stand.
with_fitted_labels <- function(frame, ticks) {
  lines <- graphics::par("mgp")
  room <- (lines[1] - lines[2] - 0.25) * line_height()
  tick_size <- size_to_fit(format(c(0, ticks), trim = TRUE), room)
  is_upright <- tick_size >= 0.7
  height <- graphics::par("pin")[2] + 2 * min(graphics::par("mai")[c(1, 3)])
  fitted <- list(
    las = if (is_upright) 1 else 0,
    cex.axis = graphics::par("cex.axis") * if (is_upright) tick_size else 0.85,
    cex.lab = min(
      size_to_fit(frame$xlab, heading_width(), graphics::par("cex.lab")),
      size_to_fit(frame$ylab, height, graphics::par("cex.lab"))
    )
  )
  utils::modifyList(fitted, frame)
}

# R would label ticks like 1e-04.
draw_log_axis <- function(axis, style) {
  side <- match(axis, c("x", "y"))
  span <- sort(graphics::par("usr")[2 * side - 1:0])
  ticks <- graphics::axTicks(side)
  in_full <- function(x) format(x, scientific = FALSE, drop0trailing = TRUE, trim = TRUE)
  labels <- in_full(ticks)
  decades <- seq(floor(span[1]), ceiling(span[2]))
  shown <- decades[decades >= span[1] & decades <= span[2]]
  is_long <- max(nchar(labels)) > 4
  if (length(shown) >= 2 && (diff(span) > 2.5 || is_long || is_crowded(labels, axis))) {
    shown <- shown[shown %% ceiling(length(shown) / 8) == 0]
    ticks <- 10^shown
    powers <- as.expression(lapply(shown, function(power) bquote(10^.(power))))
    labels <- if (all(shown %in% -2:3)) in_full(ticks) else powers
  } else if (is_long && axis == "y") {
    style$las <- 0
  }
  do.call(graphics::axis, c(list(side, at = ticks, labels = labels), style))
  if (diff(span) < 9) {
    graphics::axis(side, at = outer(1:9, 10^decades), labels = FALSE, tcl = -0.2)
  }
}

# Whether axis() would leave some of the `labels` out.
is_crowded <- function(labels, axis) {
  width <- max(graphics::strwidth(paste0(labels, "m"), "inches"))
  axis == "x" && length(labels) * width > graphics::par("pin")[1]
}
