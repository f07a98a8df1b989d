#' @rdname summary.wemnet_sweep
#' @export
plot.wemnet_sweep <- function(x, ..., which = c("r", "r_w"), against = NULL) {
  if (missing(which)) check_columns(x, which)
  means <- summary(x)
  measured <- sub("_mean$", "", grep("_mean$", names(means), value = TRUE))
  if (any(which %in% setdiff(names(x), measured)) && "measure_row" %in% names(x)) {
    wemnet_abort(
      "`which` needs columns with one value per run, but `measure` gave several rows. ",
      "Draw those from summary() with `by`."
    )
  }
  which <- check_choice(which, measured, several = TRUE)
  parameters <- union("q", setting_columns(x))
  varying <- varying_columns(means, parameters)
  along <- check_choice(against %||% c(varying, "q")[1], parameters, name = "against")
  others <- setdiff(varying, along)
  means <- means[order(means[[along]]), ]
  panels <- vctrs::vec_split(means, means[others])$val
  if (!length(panels) %in% 1:8) {
    wemnet_abort(
      "`x` would need ", length(panels), " panels. Take rows for 1 to 8 of them."
    )
  }
  are_coefficients <- all(which %in% c("r", "r_w"))
  heights <- c(if (are_coefficients) 0, unlist(lapply(which, bar_range, means)))
  heights <- heights[is.finite(heights)]
  given <- plot_arguments(...)
  draw_panels(panels, arguments = names(given), function(panel) {
    series <- Map(function(name, label, style) {
      new_series(
        panel[[along]], panel[[paste0(name, "_mean")]], label, style,
        type = "o", error = panel[[paste0(name, "_se")]]
      )
    }, which, column_labels(which), column_styles(which))
    frame <- list(
      xlab = along,
      ylab = if (are_coefficients) "Assortativity" else paste(which, collapse = ", "),
      main = if (length(others) > 0) describe_setting(panel[1, others, drop = FALSE]),
      ylim = if (length(heights) > 0) range(heights)
    )
    draw_panel(series, frame, given, zero_line = are_coefficients)
  })
  invisible(x)
}

column_labels <- function(columns) {
  lapply(columns, function(name) switch(name, r = quote(r), r_w = quote(r^w), name))
}

column_styles <- function(columns) {
  colours <- network_colours(length(columns))
  styles <- lapply(seq_along(columns), function(i) {
    list(col = colours[i], pch = c(1, 17, 0, 18, 2, 16)[(i - 1) %% 6 + 1])
  })
  if (identical(columns, "r_w")) list(weighted_style) else styles
}

bar_range <- function(name, means) {
  mean <- means[[paste0(name, "_mean")]]
  se <- means[[paste0(name, "_se")]]
  c(mean, mean - se, mean + se)
}
