#' Summarise and plot a sweep
#'
#' `summary()` gives the mean of each measured column per setting, and its standard
#' error \eqn{\mathrm{sd} / \sqrt{\mathrm{runs}}}{sd / sqrt(runs)}, leaving out `NA`.
#' `plot()` draws \eqn{r} and \eqn{r^w} against `q`, with bars of one standard
#' error, in a panel for each combination of the other parameters. If `q` is fixed,
#' the first parameter that varies takes its place. Both take time linear in the
#' rows. A run that is there several times, as in a bootstrap, counts as often.
#'
#' @param object,x A result of [wem_sweep()].
#' @param ... For `plot()`, graphical arguments as in [plot.wemnet]. For
#'   `summary()`, must be empty.
#' @param by Further columns to group by, such as `"degree"`, when `measure` gave
#'   several rows per run. Without it, only `edges`, `r` and `r_w` of such a sweep are
#'   summarised.
#' @param fill With `by`, the value of a row that a run lacks: one number for all measured
#'   columns, or a vector named by some. 0 is right for counts and shares, and `NA` leaves
#'   the run out, as is right for means. Without `fill`, runs that lack a group are left
#'   out of it, with a warning.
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
#' means <- summary(spectra, by = "degree", fill = c(count = 0, probability = 0))
#' head(means[c("degree", "probability_mean", "knn_mean", "knn_se")])
summary.wemnet_sweep <- function(object, ..., by = NULL, fill = NULL) {
  check_no_dots(...)
  check_columns(object, run_identifiers, "object")
  table <- as.data.frame(object)
  columns <- setdiff(names(table), c(run_identifiers, record_columns))
  if (!is.null(by)) {
    by <- check_choice(by, columns, several = TRUE)
  } else if (!is.null(fill)) {
    wemnet_abort(
      "`fill` is the value of a row that a group of `by` lacks, so it needs `by`."
    )
  }
  measures <- setdiff(names(Filter(is_averageable, table[columns])), by)
  run <- number_runs(object)
  if (!is.null(by)) {
    if (vctrs::vec_duplicate_any(vctrs::data_frame(run = run, by = table[by]))) {
      wemnet_abort(
        "`by` (", show_values(by), ") leaves several rows of one run in a group."
      )
    }
    table <- with_absent_rows(table, run, by, measures, fill)
  } else if (anyDuplicated(run) > 0) {
    table <- table[!duplicated(run), ]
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

# The run of each row, where each copy of a run is another.
number_runs <- function(sweep) {
  table <- as.data.frame(sweep)
  run <- vctrs::vec_group_id(table[run_identifiers])
  has_one_row_each <- isFALSE(attr(sweep, "has_several_rows")) ||
    (is.null(attr(sweep, "has_several_rows")) && "r_w" %in% names(table) &&
      all(names(table) %in% c(run_identifiers, run_columns, "generator_version")))
  row <- table[["measure_row"]] %||% if (has_one_row_each) 1
  if (is.null(row)) {
    if (vctrs::vec_duplicate_any(table)) {
      wemnet_inform(
        "Without `measure_row`, rows that repeat are taken as rows of one run."
      )
    }
    return(run)
  }
  copy <- occurrence(vctrs::vec_group_id(vctrs::data_frame(run = run, row = row)))
  vctrs::vec_group_id(vctrs::data_frame(run = run, copy = copy))
}

is_averageable <- function(column) {
  (is.numeric(column) || is.logical(column)) && is.null(dim(column))
}
