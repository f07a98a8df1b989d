# The user's times to and from the numbers on the clock of some records.

# `at` as numbers on the `clock` of the records.
as_moments <- function(at, clock) {
  check_that(at, are_times(at), "one or more times, without missing values")
  if (!is.null(clock$origin) && is.numeric(at)) {
    return(since_origin(at, clock$origin))
  }
  given <- as_times(if (inherits(at, "integer64")) as_double(at) else at, "`at`")
  if (anyNA(given$numbers)) abort_argument(at, "times, without missing values", "at")
  check_same_kind(given$example, clock$example)
  if (inherits(clock$example, "POSIXt")) {
    on_local_clock(at, given, clock$example)
  } else if (identical(clock$unit, "days") && given$unit == "secs") {
    as.double(as.Date(as.POSIXlt(given_times(at, given))))
  } else {
    given$numbers
  }
}

are_times <- function(at) {
  (is.atomic(at) || inherits(at, "POSIXlt")) && length(at) > 0 && !anyNA(at)
}

since_origin <- function(at, origin) {
  fits <- inherits(at, "integer64") || all(abs(at) < 2^63)
  check_that(at, fits, "times that fit an integer64")
  as_double(bit64::as.integer64(at) - origin)
}

check_same_kind <- function(at, example) {
  if (kind_of_times(at) != kind_of_times(example)) {
    wemnet_abort(
      "`at` must hold ", kind_of_times(example), ", as the times in `x` do, not ",
      kind_of_times(at), "."
    )
  }
}

kind_of_times <- function(example) {
  if (inherits(example, c("Date", "POSIXt"))) {
    "dates or date-times"
  } else if (inherits(example, "difftime")) {
    "durations"
  } else {
    "plain numbers"
  }
}

given_times <- function(at, given) {
  if (inherits(at, "POSIXt")) at else .POSIXct(given$numbers, "UTC")
}

# A date has no time zone, so it takes that of the records.
on_local_clock <- function(at, given, example) {
  zone <- time_zone_of(example)
  if (given$unit == "days") {
    note_decision("A date in `at` is the midnight at which that day begins.")
    return(as.double(as.POSIXct(format(.Date(given$numbers)), tz = zone)))
  }
  wall_clock <- function(zone) format(.POSIXct(given$numbers, zone), "%F %T")
  own_zone <- time_zone_of(given_times(at, given))
  if (!identical(wall_clock(own_zone), wall_clock(zone))) {
    note_decision(
      "`at` and the records are in different time zones, and text is in UTC. The first ",
      "of `at` is ", wall_clock(zone)[1], " on the records' clock."
    )
  }
  given$numbers
}

moment_names <- function(at) {
  if (inherits(at, "POSIXt")) format(at, digits = 6) else as_names(at)
}

# Someone who thinks in days would get nearly nothing.
note_seconds <- function(duration, clock, name = rlang::caller_arg(duration)) {
  if (is.numeric(duration) && length(duration) == 1 && identical(clock$unit, "secs")) {
    note_decision(
      "`", name, "` is ", show_values(duration), " seconds. For other units, give a ",
      "difftime."
    )
  }
}

# The way back, from numbers to times of the user's kind.
as_clock_times <- function(numbers, clock) {
  example <- clock$example
  if (!is.null(clock$origin)) {
    clock$origin + bit64::as.integer64(numbers)
  } else if (inherits(example, "POSIXt")) {
    .POSIXct(numbers, time_zone_of(example))
  } else if (inherits(example, "Date")) {
    .Date(numbers)
  } else if (inherits(example, "difftime")) {
    .difftime(numbers, "secs")
  } else {
    numbers
  }
}

time_zone_of <- function(times) c(attr(times, "tzone"), "")[1]
