#' @rdname plot.wemnet
#' @export
plot.wemnet_distribution <- function(x, ..., which = c("density", "ccdf"),
                                     theory = TRUE) {
  quantity <- if ("strength" %in% names(x)) "strength" else "weight"
  if (missing(which) && is_plain_long_table(x, c(quantity, which))) {
    return(NextMethod())
  }
  which <- check_choice(which, c("density", "ccdf"), several = TRUE)
  theory <- check_flag(theory)
  check_columns(x, c(quantity, "lower", "upper", which))
  symbol <- substr(quantity, 1, 1)
  titles <- list(
    strength = "Strength s", weight = "Weight w",
    density = paste0("P(", symbol, ")"), ccdf = paste("Share at or above", symbol)
  )
  curves <- if (theory) theory_curves(attr(x, "setting"), quantity, x)

  given <- plot_arguments(...)
  draw_panels(which, arguments = names(given), function(panel) {
    observed <- function(bins) {
      position <- if (panel == "density") bins[[quantity]] else bins$lower
      list(new_series(position, bins[[panel]], "observed", plain_style))
    }
    predicted <- lapply(curves, function(curve) {
      new_series(curve$x, curve[[panel]], curve$label, curve$style, is_data = FALSE)
    })
    frame <- list(xlab = titles[[quantity]], ylab = titles[[panel]], log = "xy")
    draw_networks(x, observed, frame, given, predicted)
  })
  invisible(x)
}

# Each curve has `x`, `density`, `ccdf`, a `label` and a `style`.
theory_curves <- function(setting, quantity, bins) {
  if (is.null(setting) || setting$t < 1 || !adds_links(setting) || nrow(bins) == 0) {
    return(NULL)
  }
  predicted <- do.call(wem_theory, setting)
  if (predicted$regime == "collapse") {
    return(NULL)
  }
  span <- log(range(bins$lower[bins$lower > 0], bins$upper))
  grid <- exp(seq(span[1], span[2], length.out = 200))
  switch(quantity,
    strength = strength_curves(predicted, grid),
    weight = weight_curves(mean_field(setting), grid)
  )
}

# Births are uniform in time, so the mean-field path gives the whole law.
strength_curves <- function(predicted, grid) {
  s_n <- predicted$s_n
  heights <- c(1e-30, 1e3)
  marker <- list(
    x = c(s_n, s_n), density = heights, ccdf = heights, label = quote(s[n]),
    style = list(col = "#777777", type = "l", lty = 2)
  )
  gamma <- predicted$gamma_s
  if (is.na(gamma)) {
    return(list(marker))
  }
  above <- predicted$regime == "supercritical"
  s <- sort(c(s_n, grid[(grid > s_n) == above]))
  beyond <- (s / s_n)^(1 - gamma)
  law <- list(
    x = s, density = abs(gamma - 1) * beyond / s,
    ccdf = if (above) beyond else 1 - beyond,
    label = bquote("mean field," ~ gamma[s] == .(signif(gamma, 3))), style = theory_style
  )
  list(law, marker)
}

weight_curves <- function(model, grid) {
  w <- model$w0 + unique(round(grid - model$w0))
  law <- weight_law(w, model$p, model$q, model$w0)
  list(list(
    x = w, density = law$probability, ccdf = law$tail, label = "exact law",
    style = if (model$q == 0) list(col = theory_style$col, pch = 3) else theory_style
  ))
}
