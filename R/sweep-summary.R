#' Summarise and plot a sweep
#'
#' `summary()` gives the mean of each measured column per setting, and its standard
#' error \eqn{\mathrm{sd} / \sqrt{\mathrm{runs}}}{sd / sqrt(runs)}, leaving out `NA`.
#' `plot()` draws \eqn{r} and \eqn{r^w} against `q`, with bars of one standard
#' error, in a panel for each combination of the other parameters. If `q` is fixed,
#' the first parameter that varies takes its place. Both take time linear in the
#' rows.
#'
#' @param object,x A result of [wem_sweep()].
#' @param ... For `plot()`, graphical arguments as in [plot.wemnet]. For
#'   `summary()`, must be empty.
#' @param by Further columns to group by, such as `"degree"`, when `measure` gave
#'   several rows per run. Without it, only `edges`, `r` and `r_w` of such a sweep are
#'   summarised. A mean is over the runs that have the group.
#' @return `summary()` gives a data frame with a row per setting: the parameters,
#'   the numbers of finished `runs` and of `collapsed` ones, and `<column>_mean` and
#'   `<column>_se` for each numeric column. `plot()` returns `x`, invisibly.
#' @export
#' @examples
#' set.seed(1)
#' sweep <- wem_sweep(1005, q = c(-5, 0, 5, 10), theta = c(0.1, 0.5), runs = 10)
#' summary(sweep)
#' plot(sweep)
#'
#' spectra <- wem_sweep(1005, q = 10, runs = 5, measure = degree_spectrum)
#' head(summary(spectra, by = "degree")[c("degree", "runs", "knn_mean", "knn_se")])
summary.wemnet_sweep <- function(object, ..., by = NULL) {
  check_dots_empty(...)
  identifiers <- c(parameter_names, "run", "seed", "status")
  check_columns(object, identifiers, "object")
  table <- as.data.frame(object)
  if (!is.null(by)) {
    by <- check_choice(by, "by", setdiff(names(table), identifiers), several = TRUE)
  }
  measures <- setdiff(names(Filter(is_averageable, table)), c(identifiers, by))
  one_per_run <- vctrs::vec_unique_loc(table[c(identifiers, by)])
  if (length(one_per_run) < nrow(table)) {
    if (!is.null(by)) {
      abort("`by` (", show_values(by), ") leaves several rows of one run in a group.")
    }
    table <- table[one_per_run, ]
    measures <- intersect(measures, run_columns)
  }

  groups <- vctrs::vec_group_loc(table[c(parameter_names, by)])
  per_group <- function(values, statistic) {
    vapply(groups$loc, function(rows) statistic(values[rows][!is.na(values[rows])]), 1)
  }
  result <- groups$key
  result$runs <- per_group(table$status == "ok", sum)
  result$collapsed <- per_group(table$status == "collapsed", sum)
  for (name in measures) {
    result[[paste0(name, "_mean")]] <- per_group(table[[name]], function(values) {
      if (length(values) > 0) mean(values) else NA_real_
    })
    result[[paste0(name, "_se")]] <- per_group(table[[name]], function(values) {
      stats::sd(values) / sqrt(length(values))
    })
  }
  result
}

is_averageable <- function(column) {
  (is.numeric(column) || is.logical(column)) && is.null(dim(column))
}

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
    abort("`x` would need ", length(panels), " panels. Take rows for 1 to 8 of them.")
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
