# Signs that a table of events means more than the user has said.
# Each is a warning that names the argument to settle it, and none changes a result.

# A table's start is enough to tell.
rows_to_inspect <- 10000

# `others` are the columns without a role, and `known` the rest.
warn_of_event_counts <- function(others, known) {
  is_named_so <- seq_along(others) %in% usual_weight_column(names(others))
  others <- utils::head(others, rows_to_inspect)
  known <- as.list(utils::head(known, rows_to_inspect))
  may_count <- vapply(seq_along(others), function(column) {
    if (is_named_so[column]) {
      return(!all(others[[column]] %in% 1))
    }
    !column %in% time_columns(others) &&
      is_like_counts(others[[column]], c(known, as.list(others)[-column]))
  }, logical(1))
  if (any(may_count)) {
    name <- show_values(names(others)[may_count][1])
    wemnet_warn(
      "Each row of `x` counts as one event, whatever column ",
      show_values(names(others)[may_count]), " says. If that counts events, pass ",
      "`count = ", name, "`, and if not, `count = NA`.",
      class = "wemnet_unweighted"
    )
  }
}

# Counts are whole numbers that differ by a good part of their size, as years do not. They
# are skewed, or each pair has one row with its total. Times and row numbers rise through
# many values.
is_like_counts <- function(values, other_columns) {
  values <- if (is.numeric(values)) stats::na.omit(as_double(values))
  is_whole <- length(values) > 1 && all(is.finite(values) & values == floor(values))
  if (!is_whole || min(values) < 0 || max(values) <= 1.25 * min(values)) {
    return(FALSE)
  }
  is_running <- is_rising(values) &&
    (all(diff(values) == 1) || length(unique(values)) > max(10, length(values) / 10))
  skewness <- mean(scale(values)^3)
  is_skewed <- skewness > max(0.3, 3 * sqrt(6 / length(values)))
  !is_running && (is_skewed || !has_repeated_rows(other_columns))
}

has_repeated_rows <- function(columns) {
  columns <- Filter(is.atomic, columns)
  vctrs::vec_duplicate_any(list2DF(stats::setNames(columns, seq_along(columns))))
}

# `events` are those in these `rows` of the table.
warn_of_runs <- function(events, rows, roles, others) {
  advice <- paste(
    "Tests and intervals take each row as a new encounter, and then give false alarms.",
    "With `time` and `gap`, records of one pair that are at most that far apart are one",
    "encounter. If the rows are independent, pass `gap = NA`."
  )
  if (!events$directed && is_listed_both_ways(events)) {
    wemnet_warn(
      "Every pair in `x` occurs as often in one order as in the other, as when both ",
      "record each contact. ", advice,
      class = "wemnet_runs"
    )
    return(invisible())
  }
  events <- keep_links(events, seq_len(min(length(rows), rows_to_inspect)))
  rows <- rows[seq_len(link_count(events))]
  ends <- with_lower_end_first(events)$ends
  times <- (roles$times %||% likely_times(others))[rows]
  if (is.null(times) && is_sorted_by_individual(events$ends, ends)) {
    return(invisible())
  }
  strata <- roles$strata[rows] %||% integer(length(rows))
  if (has_runs(vctrs::vec_group_id(cbind(strata, ends)), times %||% rows, strata)) {
    wemnet_warn(
      "The same pair often recurs at once in `x`, as when a contact is recorded for as ",
      "long as it lasts. ", advice,
      class = "wemnet_runs"
    )
  }
}

is_listed_both_ways <- function(events) {
  ends <- events$ends
  key <- function(from, to) sort((ends[, from] - 1) * events$vertex_count + ends[, to])
  nrow(ends) >= 20 && sum(ends[, 1]) == sum(ends[, 2]) && identical(key(1, 2), key(2, 1))
}

likely_times <- function(others) {
  is_time <- vapply(others, inherits, logical(1), "POSIXct") |
    seq_along(others) %in% time_columns(others) & vapply(others, is.numeric, logical(1))
  if (any(is_time)) as_double(others[[which.max(is_time)]])
}

# Then the order of the rows says nothing about time.
is_sorted_by_individual <- function(ends, pairs) {
  any(vapply(list(ends[, 1], ends[, 2], ends, pairs), is_in_blocks, logical(1)))
}

# Whether equal values, or rows, all stand together.
is_in_blocks <- function(x) !is.unsorted(vctrs::vec_group_id(x))

# Whether a pair recurs within a tenth of its usual wait far more often than it does with
# the times dealt out again. A fixed stride deals them, so that no random number is used.
has_runs <- function(pair, times, strata) {
  repeats <- length(pair) - max(pair, 0)
  if (repeats < 30 || anyNA(times)) {
    return(FALSE)
  }
  moment <- vctrs::vec_rank(data.frame(strata, times), ties = "min")
  usual_wait <- tabulate(strata + 1)[strata + 1] / tabulate(pair)[pair]
  early_share <- function(moment) {
    order <- order(pair, moment)
    is_early <- diff(moment[order]) <= pmax(usual_wait[order][-1] / 10, 1)
    sum(is_early & diff(pair[order]) == 0) / repeats
  }
  stride <- (seq_along(pair) * (sqrt(5) - 1) / 2) %% 1
  dealt <- replace(moment, order(strata), moment[order(strata, stride)])
  early_share(moment) - early_share(dealt) > max(0.25, 2 / sqrt(repeats))
}

warn_if_ends_differ <- function(events) {
  are_apart <- function(ends) !any(ends[, 1] %in% ends[, 2])
  start <- utils::head(events$ends, rows_to_inspect)
  if (link_count(events) >= 20 && are_apart(start) && are_apart(events$ends)) {
    wemnet_warn(
      "Nobody is in both columns of `x`, but the null would pair any two. If there are ",
      "two modes, pass `directed = TRUE`, or a logical `type` in `vertices`.",
      class = "wemnet_two_mode"
    )
  }
}
