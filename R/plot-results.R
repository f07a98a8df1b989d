# A list with a result for each network.

#' @export
plot.wemnet_results <- function(x, ..., main = NULL) {
  titles <- as.character(network_labels(x))
  is_test <- vapply(x, inherits, NA, "wemnet_test")
  titles[is_test] <- paste0(titles[is_test], ": ", vapply(x[is_test], test_title, ""))
  titles <- rep_len(main %||% titles, length(x))
  plot_one <- if (holds_only(x, "wemnet_mixing")) plot_on_scale_of(x) else plot
  draw <- function(place) {
    tryCatch(
      plot_one(x[[place]], ..., main = titles[place]),
      wemnet_undefined = function(error) draw_undefined(titles[place])
    )
  }
  # A fit has panels of its own, and so takes a page.
  has_fits <- any(vapply(x, inherits, NA, "wemnet_fit"))
  if (grDevices::dev.interactive(TRUE) && length(x) > if (has_fits) 1 else most_panels) {
    asked <- grDevices::devAskNewPage(TRUE)
    on.exit(grDevices::devAskNewPage(asked))
  }
  places <- seq_along(x)
  if (has_fits) lapply(places, draw) else draw_panels(places, draw, ...names())
  invisible(x)
}

#' @export
plot.wemnet_observations <- function(x, ...) plot(x$graph, ...)

# So that a colour means the same share in all the `matrices`.
plot_on_scale_of <- function(matrices) {
  shared <- c(0, max(0, unlist(matrices), na.rm = TRUE))
  function(x, ..., zlim = shared) plot(x, ..., zlim = zlim)
}

draw_undefined <- function(title) {
  graphics::plot.new()
  graphics::text(0.5, 0.5, "undefined")
  draw_heading(list(main = title), list())
}
