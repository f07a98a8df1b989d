# Times in a table of contacts, which are neither vertices nor weights.

time_columns <- function(x) {
  which(plain_heading(names(x)) %in% c(
    "time", "t", "timestamp", "ts", "unixts", "unixtime", "date", "datetime", "year"
  ))
}

# Those among the `free` columns, unless one is needed as an end, as in authors by year.
spare_time_columns <- function(x, free, has_ends) {
  times <- intersect(free, time_columns(x))
  are_numbers <- vapply(x[setdiff(free, times)], looks_numeric, logical(1))
  if (has_ends || max(sum(are_numbers), sum(!are_numbers)) >= 2) times
}

# Seconds or milliseconds since 1970, over a few decades at most.
is_clock <- function(column) {
  is.numeric(column) && length(column) > 1 && !anyNA(column) &&
    any(min(column) >= c(3e8, 3e11) & max(column) < c(2.5e9, 2.5e12))
}

# The one test of whether numbers could be times: they rise, through at least so many
# `distinct` values. Each caller adds what tells times from its own kind of column.
is_like_times <- function(column, distinct = 2) {
  is.numeric(column) && isFALSE(is.unsorted(column)) &&
    vctrs::vec_unique_count(column) >= distinct
}

abort_times <- function(x, column, name, ...) {
  wemnet_abort(
    "Column ", show_values(names(x)[column]), " of `", name, "` looks like times. If ",
    "so, call it \"time\"", if (name == "file") {
      paste(
        " in a header, or for a text file set `format = \"contacts\"`, and `directed` if",
        "the links have a direction"
      )
    }, ". If not, ", ...
  )
}

# The two ends have more in common with each other than a time has with either.
check_not_time_first <- function(x, free, name) {
  free <- utils::head(free, 3)
  if (sum(vapply(x[free], is.numeric, logical(1))) < 3 || !is_like_times(x[[free[1]]])) {
    return(invisible())
  }
  values <- lapply(x[free[1:3]], unique)
  overlap <- function(a, b) length(intersect(a, b)) / length(union(a, b))
  as_ends <- overlap(values[[1]], values[[2]])
  as_time <- overlap(values[[2]], values[[3]])
  is_beyond <- isTRUE(max(values[[1]]) > max(values[[2]], values[[3]]))
  signs <- c(
    is_beyond & (as_time > as_ends | is_clock(values[[1]])),
    nrow(x) >= 10 & as_time > as_ends + 0.3
  )
  if (any(signs)) {
    advice <- "name the ends in `from` and `to`."
    abort_times(x, free[1], name, advice, settled_by = c("from", "to"))
  }
}

# Whether `column` has the times at which the pairs of `ends` met.
times_contacts <- function(column, ends) {
  is_clock(column) ||
    (is_like_times(column, distinct = 3) && vctrs::vec_duplicate_any(ends))
}
