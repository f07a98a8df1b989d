# The groups of a summary that some runs of a sweep lack.

# Adds a row with the values in `fill` wherever a finished run lacks a group of its
# setting.
with_absent_rows <- function(table, run, by, measures, fill) {
  setting <- vctrs::vec_group_id(table[parameter_names])
  group <- vctrs::vec_group_id(table[c(parameter_names, by)])
  is_ok <- table$status == "ok"
  first_of <- function(kept) split(which(kept), factor(setting[kept], unique(setting)))
  runs <- first_of(is_ok & !duplicated(run))
  groups <- first_of(is_ok & !duplicated(group) & rowSums(!is.na(table[by])) > 0)
  short <- unlist(Map(function(groups, runs) {
    groups[tabulate(group)[group[groups]] < length(runs)]
  }, groups, runs))
  if (is.null(fill)) {
    if (length(short) > 0) {
      wemnet_warn(
        count_of(length(short), "group"), " of `by` occur in some runs only, and their ",
        "means are over those. For counts and shares pass `fill = 0`, or name the ",
        "columns, as in `fill = c(count = 0)`. `fill = NA` keeps these means.",
        class = "wemnet_incomplete_groups"
      )
    }
    return(table)
  }
  # What belongs to the whole run needs no filling.
  of_run <- Filter(function(name) {
    identical(table[[name]], table[[name]][match(run, run)])
  }, intersect(run_columns, measures))
  fill <- check_fill(fill, setdiff(measures, of_run))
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

# A value for each of `columns`.
check_fill <- function(fill, columns) {
  is_named <- !is.null(names(fill)) && all(names(fill) %in% columns)
  is_single <- is.null(names(fill)) && length(fill) == 1
  if (is.list(fill) && all(lengths(fill) == 1)) fill <- unlist(fill)
  rule <- paste("one number, or numbers named by the columns", show_values(columns, 20))
  check_that(fill, is_averageable(fill) && (is_named || is_single), rule, "fill")
  values <- if (is_named) fill[columns] else rep(fill, length(columns))
  stats::setNames(as.double(values), columns)
}
