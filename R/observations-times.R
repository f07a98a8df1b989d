# Times: how they are read, and what they say about encounters and series.

# The `numbers`, and their `unit`: "days", "secs", or NULL if they came as plain numbers.
as_times <- function(column, source) {
  if (is_text(column)) column <- parse_times(as.character(column), source)
  if (inherits(column, "difftime")) units(column) <- "secs"
  unit <- if (inherits(column, "Date")) {
    "days"
  } else if (inherits(column, c("POSIXt", "difftime"))) {
    "secs"
  } else if (!is.numeric(column) && !all(is.na(column))) {
    wemnet_abort(
      source, " must hold numbers, dates or date-times, but row 1 is ",
      describe(column[[1]]), "."
    )
  }
  numbers <- as_double(column)
  if (!is.finite(sum(numbers, na.rm = TRUE)) && any(is.infinite(numbers))) {
    wemnet_abort(source, " is infinite in row ", which.max(is.infinite(numbers)), ".")
  }
  list(numbers = numbers, unit = unit)
}

# Only ISO 8601 says in which order the day and the month come.
iso_time <- paste0(
  "^(\\d{4}-\\d{2}-\\d{2})(?:[ T](\\d{1,2}:\\d{2})(:\\d{2}(?:\\.\\d+)?)?",
  " ?(?:Z|UTC|([-+])(\\d{2}):?(\\d{2})?)?)?$"
)

parse_times <- function(text, source) {
  distinct <- unique(text)
  known <- trim_text(distinct)
  known[is_missing_mark(known)] <- NA
  are_numbers <- is_plain_number(known)
  times <- if (isTRUE(are_numbers[!is.na(known)][1])) {
    as.double(replace(known, !are_numbers, NA))
  } else {
    parse_iso_times(known)
  }
  bad <- distinct[is.na(times) & !is.na(known)]
  if (length(bad) > 0) {
    wemnet_abort(
      source, " has ", show_values(bad[1]), " in row ", match(bad[1], text), ", which ",
      "cannot be read as a time. Text must be all numbers, or all like \"2024-03-31\" ",
      "or \"2024-03-31 14:05:20\". Convert any other with as.POSIXct(format = )."
    )
  }
  times[match(text, distinct)]
}

parse_iso_times <- function(text) {
  parts <- stringi::stri_match_first_regex(text, iso_time)
  if (all(is.na(parts[, 3]))) {
    return(as.Date(parts[, 2], "%Y-%m-%d"))
  }
  part <- function(place, absent) ifelse(is.na(parts[, place]), absent, parts[, place])
  clock <- paste0(parts[, 2], " ", part(3, "00:00"), part(4, ":00"))
  ahead <- 3600 * as.double(part(6, 0)) + 60 * as.double(part(7, 0))
  as.POSIXct(clock, "UTC", format = "%Y-%m-%d %H:%M:%OS") -
    ifelse(part(5, "+") == "+", ahead, -ahead)
}

as_gap <- function(gap, times) {
  if (is.null(times)) wemnet_abort("`gap` needs `time`, the column of times.")
  unit <- times$unit
  if (inherits(gap, "difftime")) {
    if (is.null(unit)) {
      wemnet_abort("`gap` must be a plain number, in the unit of `time`, which has none.")
    }
    gap <- as.double(gap, units = unit)
  }
  structure(check_number(gap, min = 0), unit = unit)
}

# The encounters among the `events`, which are the records that are `kept`: the `first`
# record of each, and the encounter of each record as `row_of`.
number_encounters <- function(events, roles, kept) {
  times <- keep_rows(roles$times, kept)
  labels <- cbind(roles$strata, roles$clusters)
  settings <- if (is.null(labels)) integer() else c(vctrs::vec_group_id(labels))[kept]
  # 0.3 - 0.2 is not 0.1.
  rounding <- 4 * .Machine$double.eps * max(times, -min(times, 0))
  number_encounters_cpp(events, settings, times, roles$gap + rounding)
}

# The rows of a series in order of time, within each stratum. Months and the clock's
# jitter make steps differ a little.
in_time_order <- function(roles, tolerance = 0.15) {
  rows <- which(roles$kept)
  if (is.null(roles$times)) {
    return(rows)
  }
  strata <- roles$strata %||% integer(length(roles$times))
  rows <- rows[order(strata[rows], roles$times[rows])]
  is_within <- diff(strata[rows]) == 0
  steps <- diff(roles$times[rows])
  usual <- stats::median(steps[is_within & steps > 0])
  bad <- which(is_within & (steps == 0 | abs(steps - usual) > tolerance * usual))
  if (length(bad) > 0) {
    first <- bad[which.min(rows[bad + 1])]
    wemnet_abort(
      roles$time_source, " is not evenly spaced: row ", rows[first + 1], " is ",
      format(steps[first]), " after row ", rows[first], ", but the usual step is ",
      format(usual), ". If there are several runs, give the run of each row in `strata`."
    )
  }
  if (any(is_within & diff(rows) < 0)) note_decision("The rows are sorted by `time`.")
  rows
}
