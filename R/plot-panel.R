# The drawing that all plot methods share.

# From Okabe and Ito's palette for colour-blind readers. Symbols differ as well.
plain_style <- list(col = "#0072B2", pch = 1)
weighted_style <- list(col = "#D55E00", pch = 17)
theory_style <- list(col = "#000000", type = "l", lty = 1)

# One set of points or one line. `error` is the half-height of error bars.
new_series <- function(x, y, label, style, ..., error = NULL) {
  defaults <- list(type = "p", pch = NA, lty = 0, lwd = 1.5, cex = 0.8)
  style <- Reduce(utils::modifyList, list(style, list(...)), defaults)
  list(x = x, y = y, label = label, style = style, error = error)
}

# A line in a shaded band.
new_band <- function(x, y, lower, upper, label) {
  c(
    new_series(x, y, label, list(col = plain_style$col, type = "l", lty = 1)),
    list(band = list(x = c(x, rev(x)), y = c(lower, rev(upper))))
  )
}

# Calls draw(panel) for each panel, side by side where the device has the room. A
# single panel changes no par(), so that it fits a layout and can be added to.
draw_panels <- function(panels, draw) {
  if (length(panels) > 1) {
    # In this order, because setting mfrow resets cex and mex.
    saved <- graphics::par(
      "mfrow", "cex", "mex", "mar", "xlog", "ylog", "usr", "xaxp", "yaxp"
    )
    on.exit(graphics::par(saved))
    size <- graphics::par("din")
    is_wide <- size[1] >= sqrt(length(panels)) * size[2]
    rows <- if (length(panels) == 2 || is_wide) 1 else 2
    graphics::par(
      mfrow = c(rows, ceiling(length(panels) / rows)), mar = c(4.1, 4.6, 2.1, 0.8)
    )
  }
  for (panel in panels) draw(panel)
}

drawing_arguments <- c("panel.first", "panel.last")

# The user's graphical arguments. Those that draw wait for their panel.
plot_arguments <- function(...) {
  given <- unclass(rlang::enquos0(...))
  is_value <- !rlang::names2(given) %in% drawing_arguments
  given[is_value] <- lapply(which(is_value), function(i) ...elt(i))
  given
}

# `frame` holds default arguments for plot(), and `given` the user's. Of those,
# the styles go to the series in turn. The first `fitted` series set the limits.
draw_panel <- function(series, frame, given, fitted = length(series), zero_line = FALSE) {
  is_style <- names(given) %in% c("col", "pch", "lty", "lwd", "cex", "type")
  is_frame <- !is_style & !names(given) %in% drawing_arguments
  frame <- utils::modifyList(c(frame, list(las = 1)), given[is_frame])
  series <- restyle(series, given[is_style], fitted)
  frame$log <- usable_log(frame$log, series[seq_len(fitted)])
  series <- lapply(series, drop_undrawable, frame$log)

  bands <- Filter(length, lapply(series, `[[`, "band"))
  open_frame(frame, c(series[seq_len(fitted)], lapply(bands, drop_undrawable, frame$log)))
  rlang::eval_tidy(given[["panel.first"]])
  for (band in bands) {
    # A logarithmic axis has no 0, so the band goes down to the edge.
    if (graphics::par("ylog")) band$y <- pmax(band$y, 10^graphics::par("usr")[3])
    band <- drop_undrawable(band, frame$log)
    shown <- !is.na(band$x)
    graphics::polygon(band$x[shown], band$y[shown], col = "#CCE3F0", border = NA)
  }
  if (zero_line) {
    graphics::abline(h = 0, col = "grey75")
  }
  for (one in series) {
    if (!is.null(one$error)) {
      graphics::segments(
        one$x, one$y - one$error, one$x, one$y + one$error, col = one$style$col
      )
    }
    do.call(graphics::points, c(one[c("x", "y")], one$style))
  }
  rlang::eval_tidy(given[["panel.last"]])
  draw_legend(series)
}

restyle <- function(series, styles, count) {
  for (i in seq_len(count)) {
    chosen <- lapply(styles, function(values) rep_len(values, count)[i])
    style <- utils::modifyList(series[[i]]$style, chosen)
    if (style$type != "p" && identical(style$lty, 0)) {
      style$lty <- 1
    }
    series[[i]]$style <- style
  }
  series
}

coordinates <- function(series, axis) as.double(unlist(lapply(series, `[[`, axis)))

# An axis without a positive value, such as the clustering of a tree, is linear.
usable_log <- function(log, series) {
  axes <- intersect(c("x", "y"), unlist(strsplit(as.character(log), "")))
  has_positive <- function(axis) any(coordinates(series, axis) > 0, na.rm = TRUE)
  paste(Filter(has_positive, axes), collapse = "")
}

drop_undrawable <- function(one, log) {
  for (axis in c("x", "y")) {
    one[[axis]][!is.finite(one[[axis]]) | (grepl(axis, log) & one[[axis]] <= 0)] <- NA
  }
  one$x[is.na(one$y)] <- NA
  one$y[is.na(one$x)] <- NA
  one
}

open_frame <- function(frame, series) {
  limits <- function(values) if (all(is.na(values))) 1:2 else range(values, na.rm = TRUE)
  corners <- lapply(c(x = "x", y = "y"), function(axis) limits(coordinates(series, axis)))
  own_axes <- Filter(function(axis) {
    grepl(axis, frame$log) && !isFALSE(frame$axes) &&
      is.null(frame[[paste0(axis, "axt")]])
  }, c("x", "y"))
  frame[sprintf("%saxt", own_axes)] <- "n"
  do.call(graphics::plot.default, c(corners, type = "n", frame), quote = TRUE)
  for (axis in own_axes) {
    draw_log_axis(axis, frame[intersect(names(frame), c("las", "cex.axis", "col.axis"))])
  }
}

# R would label ticks like 1e-04.
draw_log_axis <- function(axis, style) {
  side <- match(axis, c("x", "y"))
  span <- sort(graphics::par("usr")[2 * side - 1:0])
  ticks <- graphics::axTicks(side)
  labels <- format(ticks, scientific = FALSE, drop0trailing = TRUE, trim = TRUE)
  decades <- seq(floor(span[1]), ceiling(span[2]))
  shown <- decades[decades >= span[1] & decades <= span[2]]
  if (length(shown) >= 2 && (diff(span) > 2.5 || max(nchar(labels)) > 5)) {
    shown <- shown[shown %% ceiling(length(shown) / 8) == 0]
    ticks <- 10^shown
    labels <- as.expression(lapply(shown, function(power) bquote(10^.(power))))
  } else if (max(nchar(labels)) > 6) {
    labels <- TRUE
  }
  do.call(graphics::axis, c(list(side, at = ticks, labels = labels), style))
  if (diff(span) < 9) {
    graphics::axis(side, at = outer(1:9, 10^decades), labels = FALSE, tcl = -0.2)
  }
}

# In the place where it hides the fewest points.
draw_legend <- function(series) {
  labelled <- Filter(function(one) !is.null(one$label), series)
  if (length(labelled) == 0) {
    return(invisible())
  }
  style <- function(name) sapply(labelled, function(one) one$style[[name]])
  legend_at <- function(place, plot) {
    graphics::legend(
      place,
      legend = as.expression(lapply(labelled, `[[`, "label")), col = style("col"),
      pch = style("pch"), lty = style("lty"), lwd = style("lwd"), cex = 0.85,
      box.col = "grey75", box.lwd = 1, bg = "transparent", inset = 0.02, plot = plot
    )$rect
  }
  x <- coordinates(series, "x")
  y <- coordinates(series, "y")
  if (graphics::par("xlog")) x <- log10(x)
  if (graphics::par("ylog")) y <- log10(y)
  hidden_at <- function(place) {
    box <- legend_at(place, plot = FALSE)
    inside <- x >= box$left & x <= box$left + box$w & y <= box$top & y >= box$top - box$h
    sum(inside, na.rm = TRUE)
  }
  places <- c(
    "topright", "bottomleft", "topleft", "bottomright", "top", "bottom", "right", "left"
  )
  legend_at(places[which.min(vapply(places, hidden_at, numeric(1)))], plot = TRUE)
}

varying_columns <- function(x, columns) {
  Filter(function(column) length(unique(x[[column]])) > 1, columns)
}
