# Signs that a table of events means more than the user has said.
# Each is a warning that names the argument to settle it, and none changes a result.

# A table's start is enough to tell.
rows_to_inspect <- 10000

# `others` are the columns without a role, and `known` the rest. `argument` would name
# the column of counts.
warn_of_event_counts <- function(others, known, argument) {
  is_named_so <- seq_along(others) %in% usual_weight_column(names(others))
  times <- time_columns(others)
  others <- utils::head(others, rows_to_inspect)
  known <- as.list(utils::head(known, rows_to_inspect))
  may_count <- vapply(seq_along(others), function(column) {
    if (is_named_so[column]) {
      return(!all(others[[column]] %in% 1))
    }
    !column %in% times &&
      is_like_counts(others[[column]], c(known, as.list(others)[-column]))
  }, logical(1))
  if (any(may_count)) {
    name <- show_values(names(others)[may_count][1])
    wemnet_warn(
      "Each row of `x` counts as one event, whatever column ",
      show_values(names(others)[may_count]), " says. If that counts events, pass ",
      "`", argument, " = ", name, "`, and if not, `", argument, " = NA`.",
      class = "wemnet_unweighted"
    )
  }
}

# Counts are whole numbers that differ by a good part of their size, as years do not.
# Times and row numbers rise through many values.
is_like_counts <- function(column, other_columns) {
  values <- stats::na.omit(whole_numbers_in(column))
  if (length(values) < 2 || max(values) <= 1.25 * min(values)) {
    return(FALSE)
  }
  many <- floor(max(10, length(values) / 10)) + 1
  is_running <- all(diff(values) == 1) || is_like_times(values, distinct = many)
  !is_running && (is_uneven(values) || is_tallied(other_columns))
}

# NULL unless all are such, from 0.
whole_numbers_in <- function(column) {
  if (is_text(column) && all(is_plain_number(column) | is.na(column))) {
    column <- as.double(as.character(column))
  }
  if (!is.numeric(column) && !is.logical(column)) {
    return(NULL)
  }
  values <- as_double(column)
  known <- values[!is.na(values)]
  if (all(is.finite(known) & known >= 0 & known == floor(known))) values
}

# The numbers of days and sites come in blocks, or about equally often.
is_uneven <- function(values) {
  times <- tabulate(vctrs::vec_group_id(values))
  misfit <- sum((times - mean(times))^2) / mean(times)
  is_skewed <- mean(scale(values)^3) > max(0.3, 3 * sqrt(6 / length(values)))
  is_lumpy <- misfit > stats::qchisq(0.999, length(times) - 1) && !is_in_blocks(values)
  max(values) > 1 && (is_skewed || is_lumpy)
}

# Whether each pair has one row for each day, site or the like. The first two `columns`
# are the ends. An id or a time tells all rows apart, and so shows nothing.
is_tallied <- function(columns) {
  is_coarse <- vapply(columns, function(column) {
    is.atomic(column) && vctrs::vec_unique_count(column) <= length(column) / 2
  }, logical(1))
  !has_repeated_rows(columns[is_coarse | seq_along(columns) <= 2])
}

has_repeated_rows <- function(columns) {
  columns <- Filter(is.atomic, columns)
  vctrs::vec_duplicate_any(list2DF(stats::setNames(columns, seq_along(columns))))
}

# `events` are those in these `rows` of the table.
warn_of_runs <- function(events, rows, roles, others) {
  advice <- paste(
    "Tests and intervals take each row as a new encounter, and then give false alarms.",
    "To join the records of one encounter, give `time` and `gap`: the column of times,",
    "and the longest time between two such records. If the rows are independent, pass",
    "`gap = NA`."
  )
  if (!events$directed && is_listed_both_ways(events)) {
    wemnet_warn(
      "Every pair in `x` occurs as often in one order as in the other, as when both ",
      "record each contact. If so, keep only the rows whose first name sorts before ",
      "the second. ", advice,
      class = "wemnet_runs"
    )
    return(invisible())
  }
  events <- keep_links(events, seq_len(min(length(rows), rows_to_inspect)))
  rows <- rows[seq_len(link_count(events))]
  ends <- with_lower_end_first(events)$ends
  strata <- roles$strata[rows] %||% integer(length(rows))
  pair <- vctrs::vec_group_id(cbind(strata, ends))
  clocks <- if (!is.null(roles$times)) {
    list(roles$times[rows])
  } else {
    columns <- lapply(Filter(is.atomic, others), `[`, rows)
    columns <- Filter(function(column) could_order_pairs(column, pair), columns)
    c(if (!is_sorted_by_individual(events$ends, ends)) list(rows), columns)
  }
  if (any(vapply(clocks, has_runs, logical(1), pair, strata))) {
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

# A column of any kind that has many values, also within a pair. Row numbers are none.
could_order_pairs <- function(column, pair) {
  pairs <- max(pair, 0)
  later_values <- vctrs::vec_unique_count(data.frame(pair, column)) - pairs
  is_numbering <- is.numeric(column) && isTRUE(mean(diff(column) == 1) > 0.9)
  vctrs::vec_unique_count(column) >= 30 && !is_numbering &&
    later_values > (length(pair) - pairs) / 3
}

# Then the order of the rows says nothing about time.
is_sorted_by_individual <- function(ends, pairs) {
  any(vapply(list(ends[, 1], ends[, 2], ends, pairs), is_in_blocks, logical(1)))
}

# Whether equal values, or rows, all stand together.
is_in_blocks <- function(x) !is.unsorted(vctrs::vec_group_id(x))

# Whether a pair recurs within a tenth of its usual wait far more often than it does with
# the times dealt out again. A fixed stride deals them, so that no random number is used.
has_runs <- function(times, pair, strata) {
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
      "Nobody is at both ends of the events in `x`, but the null would pair any two. If ",
      "there are two modes, such as bees and flowers, give `vertices` a logical column ",
      "`type` that is TRUE for one of them. For a table, `directed = TRUE` will do too.",
      class = "wemnet_two_mode"
    )
  }
}
