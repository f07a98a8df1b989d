#' @rdname mixing_matrix
#' @param x A mixing matrix.
#' @param ... Must be empty. For `plot()`, arguments of [image()].
#' @export
plot.wemnet_mixing <- function(x, ...) {
  shares <- unclass(x)
  if (length(shares) == 0 || anyNA(shares)) {
    wemnet_abort(
      "`x` has no shares to draw, because the network has no weight.",
      class = "wemnet_undefined"
    )
  }
  at <- seq_len(nrow(shares))
  given <- plot_arguments(...)
  ends <- if (isSymmetric(unname(shares))) c("One end", "Other end") else c("From", "To")
  options <- utils::modifyList(list(
    col = grDevices::colorRampPalette(c("white", plain_style$col))(64),
    zlim = c(0, max(shares)), xlab = ends[2], ylab = ends[1], axes = FALSE
  ), given[!names(given) %in% drawing_arguments])
  saved <- make_room_for(rownames(shares))
  if (length(saved) > 0) on.exit(graphics::par(saved))
  edges <- c(0, at) + 0.5
  do.call(
    graphics::image, c(list(edges, edges, t(shares)[, rev(at), drop = FALSE]), options),
    quote = TRUE
  )
  rlang::eval_tidy(given[["panel.first"]])
  cell <- graphics::par("pin") / length(at)
  draw_type_axis(1, at, colnames(shares), cell[1])
  draw_type_axis(2, rev(at), rownames(shares), cell[2])
  graphics::box()
  percentages <- sprintf("%.1f%%", 100 * shares)
  size <- min(size_to_fit(percentages, 0.85 * cell[1]), cell[2] / line_height())
  if (size >= smallest_text) {
    graphics::text(
      col(shares), length(at) + 1 - row(shares), percentages, cex = size,
      col = ifelse(shares > 0.6 * max(options$zlim), "white", "black")
    )
  }
  rlang::eval_tidy(given[["panel.last"]])
  invisible(x)
}

# Widens the margins if the names of the `types` need it, and returns what to restore.
make_room_for <- function(types) {
  size <- size_to_fit(types, 0.28 * min(graphics::par("fin")), most = 0.8)
  lines <- max(graphics::strwidth(types, "inches", cex = size)) / line_height() + 0.5
  if (lines <= graphics::par("mgp")[1]) {
    return(list())
  }
  graphics::par(
    mgp = replace(graphics::par("mgp"), 1, lines),
    mar = c(lines + 1.2, lines + 1.2, pmin(graphics::par("mar")[3:4], 2.1))
  )
}

# The names run along the axis or across it, whichever lets them be larger. `room` is the
# inches that each has along it.
draw_type_axis <- function(side, at, labels, room) {
  along <- size_to_fit(labels, 0.85 * room)
  depth <- (graphics::par("mgp")[1] - 0.4) * line_height()
  across <- min(size_to_fit(labels, depth), 1.2 * room / line_height())
  # Of very many types, axis() names only as many as fit.
  do_all_fit <- 1.2 * room / line_height() >= smallest_text
  graphics::axis(
    side, at, labels, tick = FALSE, las = if (along >= across) 0 else 2,
    cex.axis = if (do_all_fit) max(along, across) else smallest_text,
    gap.axis = if (do_all_fit) -1 else NA, mgp = c(3, 0.3, 0)
  )
}
