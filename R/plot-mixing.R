#' @rdname mixing_matrix
#' @param x A mixing matrix.
#' @param ... Must be empty. For `plot()`, arguments of [image()].
#' @export
plot.wemnet_mixing <- function(x, ...) {
  shares <- unclass(x)
  if (length(shares) == 0 || anyNA(shares)) {
    wemnet_abort("`x` has no shares to draw, because the network has no weight.")
  }
  at <- seq_len(nrow(shares))
  given <- plot_arguments(...)
  options <- utils::modifyList(list(
    col = grDevices::colorRampPalette(c("white", plain_style$col))(64),
    zlim = c(0, max(shares)), xlab = "To", ylab = "From", axes = FALSE
  ), given[!names(given) %in% drawing_arguments])
  edges <- c(0, at) + 0.5
  do.call(
    graphics::image, c(list(edges, edges, t(shares)[, rev(at), drop = FALSE]), options),
    quote = TRUE
  )
  rlang::eval_tidy(given[["panel.first"]])
  graphics::axis(1, at, colnames(shares), tick = FALSE)
  graphics::axis(2, rev(at), rownames(shares), tick = FALSE)
  graphics::box()
  if (length(at) <= 12) {
    graphics::text(
      col(shares), length(at) + 1 - row(shares), sprintf("%.1f%%", 100 * shares),
      col = ifelse(shares > 0.6 * max(shares), "white", "black")
    )
  }
  rlang::eval_tidy(given[["panel.last"]])
  invisible(x)
}
