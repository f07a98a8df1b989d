# Times: how they are read, and what they say about encounters and series.

# The `numbers`, and their `unit`: "days", "secs", or NULL if they came as plain numbers.
# `example` is one of the times, in the class that they were read as.
as_times <- function(column, source) {
  if (is_text(column)) column <- parse_times(as.character(column), source)
  example <- vctrs::vec_slice(column, seq_len(min(NROW(column), 1)))
  # Nanoseconds since 1970 do not fit a double.
  if (inherits(column, "integer64")) column <- since_first(column)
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
  list(numbers = numbers, unit = unit, example = example)
}

since_first <- function(times) {
  check_installed_for("bit64", "integer64 numbers")
  times - min(times, na.rm = TRUE)
}

parse_times <- function(text, source) {
  start <- utils::head(text, 100)
  first <- start[!is_missing_mark(start)][1]
  times <- if (isTRUE(is_plain_number(trim_text(first)))) {
    by_distinct(text, function(text) {
      as.double(replace(text, !is_plain_number(trim_text(text)), NA))
    })
  } else {
    parse_iso_times(text)
  }
  unread <- which(is.na(times))
  bad <- unread[!by_distinct(text[unread], is_missing_mark)]
  if (length(bad) > 0) {
    wemnet_abort(
      source, " has ", show_values(text[bad[1]]), " in row ", bad[1], ", which ",
      "cannot be read as a time. Text must be all numbers, or all like \"2024-03-31\" ",
      "or \"2024-03-31 14:05:20\". Convert other text first, for example with ",
      "as.POSIXct(text, format = \"%d/%m/%Y %H:%M\")."
    )
  }
  times
}

# Only ISO 8601 says in which order the day and the month come. Days and clocks are read
# apart, for each has few values.
parse_iso_times <- function(text) {
  text <- stringi::stri_trim_both(text)
  days <- by_distinct(stringi::stri_sub(text, 1, 10), function(day) {
    as.Date(replace(day, !grepl("^[0-9]{4}-[0-9]{2}-[0-9]{2}$", day), NA), "%Y-%m-%d")
  })
  clocks <- stringi::stri_sub(text, 11)
  if (!any(nzchar(clocks) & !is.na(days))) {
    return(days)
  }
  .POSIXct(86400 * as.double(days) + by_distinct(clocks, seconds_of_day), "UTC")
}

# In UTC, from what follows the date. A bare date is midnight.
seconds_of_day <- function(clock) {
  parts <- stringi::stri_match_first_regex(clock, paste0(
    "^(?:[ T]([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?|60))?",
    " ?(?:Z|UTC|([-+]\\d{2}):?(\\d{2})?)?)?$"
  ))
  part <- function(place) as.double(replace(parts[, place], is.na(parts[, place]), 0))
  sign <- ifelse(grepl("-", parts[, 5], fixed = TRUE), -1, 1)
  minutes <- 60 * (part(2) - part(5)) + part(3) - sign * part(6)
  replace(60 * minutes + part(4), is.na(parts[, 1]), NA)
}

# A length of time, as a number in the unit of the `times`.
as_duration <- function(duration, times, name = rlang::caller_arg(duration)) {
  force(name)
  if (is.null(times)) wemnet_abort("`", name, "` needs `time`, the column of times.")
  unit <- times$unit
  if (inherits(duration, "difftime")) {
    if (is.null(unit)) {
      wemnet_abort(
        "`", name, "` must be a plain number, because the column `time` holds plain ",
        "numbers. Give it in the same unit as those."
      )
    }
    duration <- as.double(duration, units = unit)
  }
  structure(check_number(duration, min = 0, name = name), unit = unit)
}

# The encounters among the `events`, which are the records that are `kept`: the `first`
# record of each, and the encounter of each record as `row_of`.
number_encounters <- function(events, roles, kept) {
  times <- keep_rows(roles$times, kept)
  labels <- cbind(roles$strata, roles$clusters)
  settings <- if (is.null(labels)) integer() else c(vctrs::vec_group_id(labels))[kept]
  rounding <- rounding_of(max(times, -min(times, 0)))
  number_encounters_cpp(events, settings, times, roles$gap + rounding)
}

# 0.3 - 0.2 is not 0.1, but whole numbers of any size are exact.
rounding_of <- function(sizes) pmin(4 * .Machine$double.eps * sizes, 0.25)

usual_step <- function(steps) stats::median(steps[steps > 0], na.rm = TRUE)

# Months and the clock's jitter make steps differ a little.
is_uneven_step <- function(steps, tolerance = 0.15) {
  usual <- usual_step(steps)
  steps <= 0 | abs(steps - usual) > tolerance * usual
}

uneven_times_advice <- paste(
  "If time points are missing, fill them in. To take the rows as evenly spaced all the",
  "same, leave that column out of `x` and pass `time = NA`."
)

# The rows of a series in order of time, within each stratum.
in_time_order <- function(roles) {
  rows <- which(roles$kept)
  if (is.null(roles$times)) {
    return(rows)
  }
  strata <- roles$strata %||% integer(length(roles$times))
  rows <- rows[order(strata[rows], roles$times[rows])]
  is_within <- diff(strata[rows]) == 0
  steps <- replace(diff(roles$times[rows]), !is_within, NA)
  bad <- which(is_uneven_step(steps))
  if (length(bad) > 0) {
    first <- bad[which.min(rows[bad + 1])]
    wemnet_abort(
      roles$time_source, " is not evenly spaced: row ", rows[first + 1], " is ",
      format(steps[first]), " after row ", rows[first],
      if (steps[first] > 0) paste(", and the usual step is", format(usual_step(steps))),
      ". If there are several runs, give the run of each row in `strata`. ",
      uneven_times_advice
    )
  }
  if (any(is_within & diff(rows) < 0)) note_decision("The rows are sorted by `time`.")
  rows
}
