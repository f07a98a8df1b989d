#' Summarise, plot and print a sweep
#'
#' `summary()` averages the runs of each setting of a [wem_sweep()]. For every numeric or
#' logical column that was measured, it gives the mean and its standard error. Missing
#' values, such as those of collapsed runs, are left out.
#'
#' `plot()` draws the means against one parameter, with bars of one standard error. Each
#' combination of the other parameters gets a panel, up to eight. `print()` shows every
#' digit of the seeds.
#'
#' You may first take some rows of a sweep, or join sweeps with [rbind()]. A run that then
#' occurs several times counts that many times.
#'
#' @param object,x A result of [wem_sweep()].
#' @param ... Graphical arguments for `plot()`, as in [plot.wemnet], or arguments of
#'   [print.data.frame()]. For `summary()`, it must be empty.
#' @param by The columns that tell the rows of one run apart, if `measure` returned
#'   several. Without `by`, only `edges`, `r` and `r_w` of such a sweep are summarised.
#' @param fill The value to use when a run has no row for some group of `by`. Use 0 for
#'   counts or shares, and `NA` for means, which leaves that run out. Give one value, or a
#'   vector named by columns, in which case the others get `NA`.
#' @param which The names of the measured columns to draw.
#' @param against The parameter on the horizontal axis. The default is `q`, or if that has
#'   only one value, the first parameter that varies.
#' @return `summary()` returns a data frame with a row for each setting and group of `by`.
#'   It has the number of `runs` that finished and the number that `collapsed`. Each
#'   measured column becomes `<column>_mean` and `<column>_se`.
#'
#'   `plot()` and `print()` return `x`, invisibly.
#' @order 1
#' @export
#' @examples
#' # Grow ten networks for each of eight settings.
#' set.seed(1)
#' sweep <- wem_sweep(1005, q = c(-5, 0, 5, 10), theta = c(0.1, 0.5), runs = 10)
#'
#' # Average over the runs, and draw a panel for each theta.
#' summary(sweep)
#' plot(sweep)
#' plot(sweep, which = "edges", against = "theta")
#'
#' # Record a table for each run, with a row for each degree.
#' spectra <- wem_sweep(1005, q = 10, runs = 5, measure = degree_spectrum)
#'
#' # Average by degree. A run that lacks a degree has a count and a share of 0 there.
#' means <- summary(spectra, by = "degree", fill = c(count = 0, probability = 0))
#' head(means[c("degree", "probability_mean", "knn_mean", "knn_se")])
#'
#' # Average the distribution of weights, in bins that all runs must share.
#' weights <- wem_sweep(1005, q = 10, runs = 5, measure = function(g) {
#'   weight_distribution(g, bins = 10 * 2^(0:7))
#' })
#' summary(weights, by = "lower")[c("lower", "density_mean", "density_se")]
summary.wemnet_sweep <- function(object, ..., by = NULL, fill = NULL) {
  check_no_dots(...)
  check_columns(object, run_identifiers, "object")
  object <- with_whole_rules(object)
  table <- as.data.frame(object)
  parameters <- setting_columns(table)
  columns <- setdiff(names(table), c(parameters, run_identifiers, record_columns))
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
        "`by` (", show_values(by), ") leaves several rows of one run in a group. Name ",
        "the columns that tell the rows of a run apart."
      )
    }
    has_common_bins <- check_common_bins(table, run, by)
    if (!has_common_bins) fill <- fill %||% NA
    table <- with_absent_rows(table, run, by, measures, fill)
  } else if (anyDuplicated(run) > 0) {
    table <- table[!duplicated(run), ]
    measures <- intersect(measures, run_columns)
  }

  groups <- vctrs::vec_group_loc(table[c(parameters, by)])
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

#' @rdname summary.wemnet_sweep
#' @export
print.wemnet_sweep <- function(x, ...) {
  table <- as.data.frame(x)
  seed <- table[["seed"]]
  # R would show 7 of their 15 digits.
  if (is.double(seed) && all(seed == floor(seed), na.rm = TRUE)) {
    table$seed <- sprintf("%.0f", seed)
  }
  print(table, ...)
  invisible(x)
}

# Seeds, without all the columns that the other methods of a sweep need.
#' @export
print.wemnet_seeds <- print.wemnet_sweep

# A seed's mark shows whether its row needs the columns of the rules, and so whether a gap
# in them, as dplyr's bind_rows() leaves, stands for the paper's.
with_whole_rules <- function(sweep) {
  is_wider <- if (is.numeric(sweep$seed)) sweep$seed %/% seed_range == wider_mark
  if (any(is_wider, na.rm = TRUE)) check_columns(sweep, rule_names, "object")
  for (name in intersect(rule_names, setting_columns(sweep))) {
    sweep[[name]][which(is.na(sweep[[name]]) & !is_wider)] <- paper_rules[[name]]
  }
  sweep
}

# The run of each row, where each copy of a run is another.
number_runs <- function(sweep) {
  table <- as.data.frame(sweep)
  identifiers <- union(run_identifiers, setting_columns(table))
  run <- vctrs::vec_group_id(table[identifiers])
  has_one_row_each <- isFALSE(attr(sweep, "has_several_rows")) ||
    (is.null(attr(sweep, "has_several_rows")) && "r_w" %in% names(table) &&
      all(names(table) %in% c(identifiers, run_columns, "generator_version")))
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
