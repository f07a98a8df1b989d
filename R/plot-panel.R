# The layout of panels, and the drawing of one, which all plot methods share.

# On one page.
most_panels <- 9

# Calls draw(panel) for each panel, in the grid that suits the device. A single panel
# changes no par(), so that it fits a layout and can be added to. `arguments` are the
# names of the user's.
draw_panels <- function(panels, draw, arguments = NULL) {
  if (length(panels) > 1) {
    # In this order, because setting mfrow resets cex and mex.
    saved <- graphics::par(
      "mfrow", "cex", "mex", "cex.main", "mar", "mgp", "tcl", "xlog", "ylog", "usr",
      "xaxp", "yaxp"
    )
    on.exit(graphics::par(saved))
    set_grid(min(length(panels), most_panels), has_subtitle = "sub" %in% arguments)
  }
  for (panel in panels) draw(panel)
}

# The grid whose panels have the longest short side. Text shrinks with them, titles less.
set_grid <- function(count, has_subtitle) {
  columns <- rev(seq_len(count))
  rows <- ceiling(count / columns)
  device <- graphics::par("din")
  inches <- pmin(device[1] / columns, device[2] / rows)
  # Titles need width, which many columns would leave too little of.
  best <- which.max(inches * ifelse(columns > 4, 0.9, 1))
  cex <- min(inches[best] / 3.3, 1)
  graphics::par(
    mfrow = c(rows[best], ceiling(count / rows[best])), cex = cex,
    cex.main = max(graphics::par("cex.main"), min(0.7 / cex, 1.6)),
    mar = c(3.8 + 1.2 * has_subtitle, 4.1, 3.6, 1.2), mgp = c(2.7, 0.6, 0), tcl = -0.35
  )
}

drawing_arguments <- c("panel.first", "panel.last")

# The user's graphical arguments. Those that draw wait for their panel.
plot_arguments <- function(...) {
  given <- unclass(rlang::enquos0(...))
  if (!all(rlang::have_name(given))) {
    wemnet_warn(
      "plot() ignores an argument without a name. Name it, as in `which = ` or `main = `."
    )
  }
  is_value <- !rlang::names2(given) %in% drawing_arguments
  given[is_value] <- lapply(which(is_value), function(i) ...elt(i))
  given
}

# `frame` holds default arguments for plot(), and `given` the user's.
frame_with <- function(frame, given) {
  is_of_frame <- !names(given) %in% c(style_arguments, drawing_arguments)
  utils::modifyList(frame, given[is_of_frame])
}

draw_panel <- function(series, frame, given, zero_line = FALSE) {
  frame <- frame_with(frame, given)
  series <- restyle(series, given)
  is_data <- vapply(series, `[[`, NA, "is_data")
  frame$log <- usable_log(frame$log, series[is_data])
  series <- lapply(series, drop_undrawable, frame$log)
  banded <- Filter(function(one) !is.null(one$band), series)
  bands <- lapply(banded, function(one) drop_undrawable(one$band, frame$log))

  open_frame(frame, c(series[is_data], bands))
  rlang::eval_tidy(given[["panel.first"]])
  for (one in banded) draw_band(one$band, one$style$col, frame$log)
  if (zero_line) graphics::abline(h = 0, col = "grey75")
  for (one in series) draw_series(one)
  rlang::eval_tidy(given[["panel.last"]])
  draw_heading(frame, c(series, lapply(utils::head(banded, 1), band_key)))
}

# A panel with the series_of(rows) of each network in the `table`, and any `shared` ones.
draw_networks <- function(table, series_of, frame, given, shared = NULL) {
  networks <- split_by_network(table)
  if (length(networks) == 1) {
    return(draw_panel(c(series_of(table), shared), frame, given))
  }
  series <- series_of_networks(networks, series_of, given)
  draw_panel(c(series, shared), frame, given[!names(given) %in% style_arguments])
}

varying_columns <- function(x, columns) {
  Filter(function(column) length(unique(x[[column]])) > 1, columns)
}
