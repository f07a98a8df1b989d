#' @rdname wem_fit_history
#' @param which The panels to draw. By default, what is `NA` gets none.
#' @export
plot.wemnet_history_fit <- function(x, ..., which = c("power", "weight_power", "r_w")) {
  has_trace <- !all(is.na(x$trace$observed))
  reasons <- c(x$reasons, r_w = if (has_trace) NA else "It is never defined.")
  unknown <- names(reasons)[!is.na(reasons)]
  if (missing(which) && length(unknown) < 3) which <- setdiff(which, unknown)
  which <- check_choice(which, c(power_names, "r_w"), several = TRUE)
  for (name in intersect(which, unknown)) {
    wemnet_abort(
      "`which` asks for \"", name, "\", which is NA. ", reasons[[name]],
      class = "wemnet_undefined"
    )
  }
  given <- plot_arguments(...)
  draw_panels(which, arguments = names(given), function(panel) {
    if (panel == "r_w") draw_trace(x, given) else draw_rule(x, panel, given)
  })
  invisible(x)
}

draw_rule <- function(fit, name, given) {
  curve <- rule_curve(fit, name)
  power <- fit$coefficients[[name]]
  series <- list(
    new_series(curve$size, curve$attraction, "measured", weighted_style),
    new_series(
      curve$size, curve$size^power, sprintf("power %.2f", power), theory_style,
      is_data = FALSE
    )
  )
  frame <- if (name == "power") {
    list(xlab = "Strength s", ylab = "Attraction of new links")
  } else {
    list(xlab = "Weight w", ylab = "Attraction of updates")
  }
  draw_panel(series, c(frame, log = "xy"), given)
}

draw_trace <- function(fit, given) {
  trace <- fit$trace
  unit <- fit$records$clock$unit
  if (!is.null(unit)) {
    trace$time <- (trace$time - fit$records$times[1]) / if (unit == "secs") 86400 else 1
  }
  series <- list(
    new_series(trace$time, trace$observed, "observed", weighted_style, type = "o")
  )
  band <- trace[!is.na(trace$mean), ]
  if (nrow(band) > 0) {
    series[[2]] <- new_band(band$time, band$mean, band$lower, band$upper, "replays")
  }
  frame <- list(
    xlab = if (is.null(unit)) "Time" else "Days from the start", ylab = quote(r^w)
  )
  draw_panel(series, frame, given)
}
