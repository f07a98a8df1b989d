#' @rdname wem_fit
#' @param which The panels to draw.
#' @export
plot.wemnet_fit <- function(x, ..., which = c("strength", "weight", "knn", "knn_w")) {
  frames <- list(
    strength = list(xlab = "Strength s", ylab = quote(P(s))),
    weight = list(xlab = "Weight w", ylab = quote(P(w))),
    knn = list(xlab = "Degree k", ylab = quote(k["nn"](k))),
    knn_w = list(xlab = "Degree k", ylab = quote(k["nn"]^w * (k)))
  )
  which <- check_choice(which, names(frames), several = TRUE)
  given <- plot_arguments(...)
  draw_panels(which, arguments = names(given), function(panel) {
    curve <- x$curves[x$curves$curve == panel, ]
    series <- list(new_series(curve$x, curve$observed, "observed", weighted_style))
    model <- curve[!is.na(curve$median), ]
    if (nrow(model) > 0) {
      series[[2]] <- new_band(model$x, model$median, model$lower, model$upper, "model")
    }
    draw_panel(series, c(frames[[panel]], log = "xy"), given)
  })
  invisible(x)
}
