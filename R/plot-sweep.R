#' @rdname summary.wemnet_sweep
#' @export
plot.wemnet_sweep <- function(x, ...) {
  check_columns(x, c("r", "r_w"))
  means <- summary(x)
  varying <- varying_columns(means, c("q", setdiff(parameter_names, "q")))
  along <- c(varying, "q")[1]
  others <- setdiff(varying, along)
  means <- means[order(means[[along]]), ]
  panels <- vctrs::vec_split(means, means[others])$val
  if (!length(panels) %in% 1:8) {
    wemnet_abort(
      "`x` would need ", length(panels), " panels. Take rows for 1 to 8 of them."
    )
  }
  draw_panels(panels, function(panel) {
    series <- Map(function(name, label, style) {
      new_series(
        panel[[along]], panel[[paste0(name, "_mean")]], label, style,
        type = "o", error = panel[[paste0(name, "_se")]]
      )
    }, c("r", "r_w"), list(quote(r), quote(r^w)), list(plain_style, weighted_style))
    frame <- list(
      xlab = along, ylab = "Assortativity",
      main = if (length(others) > 0) describe_setting(panel[1, others, drop = FALSE]),
      ylim = range(0, unlist(lapply(c("r", "r_w"), bar_range, means)), na.rm = TRUE)
    )
    draw_panel(series, frame, plot_arguments(...), zero_line = TRUE)
  })
  invisible(x)
}

bar_range <- function(name, means) {
  mean <- means[[paste0(name, "_mean")]]
  se <- means[[paste0(name, "_se")]]
  c(mean, mean - se, mean + se)
}
