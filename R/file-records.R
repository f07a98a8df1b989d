# Text as records of fields, which stay where they are among the `bytes`. A field goes by
# its position among all of them.

# `quotes` may span "lines", end with their "line", or be "none".
split_records <- function(bytes, sep = " ", comments = "", quotes = "line", blanks = "",
                          symbols = "", skip = 0, most = 2e9) {
  dialect <- list(
    separators = if (sep == " ") "" else sep, blanks = paste0(" \t\r", blanks),
    symbols = symbols, comments = paste(comments, collapse = ""), quotes = quotes
  )
  records <- split_fields_cpp(bytes, dialect, skip, most)
  c(records, list(bytes = bytes, before = cumsum(records$count) - records$count))
}

check_quotes <- function(records) {
  if (records$open_quote_line > 0) {
    abort_at_line(records, records$open_quote_line, "has a quote that is not closed.")
  }
  records
}

# The position of the field in `column` of each of the `rows`; NA where there is none.
field_in <- function(records, rows, column) {
  at <- records$before[rows] + as.integer(column)
  replace(at, records$count[rows] < column, NA)
}

# The positions of all fields of the `rows`.
fields_of <- function(records, rows) {
  sequence(records$count[rows], records$before[rows] + 1L)
}

line_of <- function(records, at) records$line[findInterval(at - 1, records$before)]

field_factor <- function(records, at) {
  fields <- field_text_cpp(records, at)
  quoted <- grep("\"", fields$distinct, fixed = TRUE)
  fields$distinct[quoted] <- without_escapes(fields$distinct[quoted])
  structure(fields$code, levels = fields$distinct, class = "factor")
}

# A backslash escapes a quote only where quotes are not doubled, as RFC 4180 has them.
without_escapes <- function(text) {
  is_standard <- !grepl("\"", gsub("\"\"", "", text, fixed = TRUE), fixed = TRUE)
  ifelse(
    is_standard, gsub("\"\"", "\"", text, fixed = TRUE), gsub("[\"\\\\]\"", "\"", text)
  )
}

field_text <- function(records, at) as.character(field_factor(records, at))

field_numbers <- function(records, at) field_numbers_cpp(records, at)

# The same, where each must be a number; or with `most`, a whole one from `least` to that.
required_numbers <- function(records, at, lines, what, most = NULL, least = 1) {
  numbers <- field_numbers(records, at)
  is_bad <- is.na(numbers)
  if (!is.null(most)) {
    is_bad <- is_bad | numbers < least | numbers > most | numbers != floor(numbers)
    what <- paste(
      what, "from", least, if (is.finite(most)) paste("to", show_values(most))
    )
  }
  if (any(is_bad)) {
    first <- which.max(is_bad)
    abort_at_line(
      records, lines[first], "has ", show_values(field_text(records, at[first])),
      " in place of ", trimws(what), "."
    )
  }
  numbers
}

# The fields of each of the `rows`, as text.
record_text <- function(records, rows) {
  text <- field_text(records, fields_of(records, rows))
  unname(split(text, rep(seq_along(rows), records$count[rows])))
}

# Each of the `rows` as it is written, with the quotes at its two ends.
written_records <- function(records, rows) {
  last <- records$before[rows] + records$count[rows]
  start <- pmax(records$start[records$before[rows] + 1] - 1L, 0L)
  end <- pmin(records$start[last] + records$size[last] + 1L, length(records$bytes))
  whole <- list(bytes = records$bytes, start = start, size = end - start)
  text <- field_text_cpp(whole, seq_along(rows))
  text$distinct[text$code]
}

comment_text <- function(records, which) {
  comments <- list(
    bytes = records$bytes, start = records$comment_start, size = records$comment_size
  )
  trim_text(field_text(comments, which))
}

split_lines <- function(bytes, ...) split_records(bytes, "\n", quotes = "none", ...)

quoted_line <- function(records, line) {
  lines <- split_lines(records$bytes, skip = line - 1, most = 1)
  text <- substr(field_text(lines, seq_along(lines$start)), 1, 100)
  paste0("Line ", show_values(line), " of `file` (", show_values(text), ")")
}

abort_at_line <- function(records, line, ...) {
  wemnet_abort(quoted_line(records, line), " ", ...)
}

line_namer <- function(lines) function(i) paste("line", show_values(lines[i]))
