# The groups of a summary that some runs of a sweep lack.

# Adds a row with the values in `fill` wherever a finished run lacks a group of its
# setting.
with_absent_rows <- function(table, run, by, measures, fill) {
  setting <- vctrs::vec_group_id(table[setting_columns(table)])
  group <- vctrs::vec_group_id(table[c(setting_columns(table), by)])
  is_ok <- table$status == "ok"
  first_of <- function(kept) split(which(kept), factor(setting[kept], unique(setting)))
  runs <- first_of(is_ok & !duplicated(run))
  groups <- first_of(is_ok & !duplicated(group) & rowSums(!is.na(table[by])) > 0)
  short <- unlist(Map(function(groups, runs) {
    groups[tabulate(group)[group[groups]] < length(runs)]
  }, groups, runs))
  # What belongs to the whole run needs no filling.
  of_run <- Filter(function(name) {
    identical(table[[name]], table[[name]][match(run, run)])
  }, intersect(run_columns, measures))
  columns <- setdiff(measures, of_run)
  if (is.null(fill)) {
    if (length(short) > 0) warn_incomplete_groups(length(short), columns)
    return(table)
  }
  fill <- check_fill(fill, columns)
  if (length(short) == 0 || all(is.na(fill))) {
    return(table)
  }
  runs <- runs[as.character(setting[short])]
  pairs <- data.frame(
    run = unlist(runs, use.names = FALSE), group = rep(short, lengths(runs))
  )
  is_there <- vctrs::vec_in(cbind(run[pairs$run], group[pairs$group]), cbind(run, group))
  pairs <- pairs[!is_there, ]
  added <- vctrs::vec_slice(table, pairs$run)
  added[by] <- vctrs::vec_slice(table[by], pairs$group)
  added[names(fill)] <- as.list(fill)
  vctrs::vec_rbind(table, added)
}

warn_incomplete_groups <- function(count, columns) {
  # Our own tables begin with a mean, such as the degree of a bin, for which 0 is wrong.
  shares <- intersect(c("count", "probability", "density"), columns)
  if (length(shares) == 0) shares <- columns[1]
  example <- paste0("\"", shares, "\" = 0", collapse = ", ")
  wemnet_warn(
    "Some runs lack ", count_of(count, "group"), " of `by`, so those means are over the ",
    "other runs. Pass `fill = NA` if that is what you want.",
    if (length(columns) > 0) {
      paste0(
        " In a column of counts or shares, an absent group should count as 0. Name each ",
        "such column in `fill`, as in `fill = c(", example, ")`, or pass ",
        "`fill = 0` if all are such. The columns are ", show_values(columns, 20), "."
      )
    },
    class = "wemnet_incomplete_groups"
  )
}

# A value for each of `columns`.
check_fill <- function(fill, columns) {
  is_named <- !is.null(names(fill))
  is_single <- !is_named && length(fill) == 1
  if (is.list(fill) && all(lengths(fill) == 1)) fill <- unlist(fill)
  rule <- paste("one number, or numbers named by the columns", show_values(columns, 20))
  unknown <- setdiff(names(fill), columns)
  if (length(unknown) > 0) {
    wemnet_abort("`fill` must be ", rule, ", but it names ", show_values(unknown), ".")
  }
  check_that(fill, is_averageable(fill) && (is_named || is_single), rule, "fill")
  values <- if (is_named) fill[columns] else rep(fill, length(columns))
  stats::setNames(as.double(values), columns)
}
