# Numbers, and text that may be numbers.

# An integer64 read from a file is a double full of other bits until bit64's
# methods are loaded.
as_double <- function(x) {
  if (inherits(x, "integer64")) check_installed_for("bit64", "integer64 numbers")
  as.double(x)
}

round_half_up <- function(x) sign(x) * floor(abs(x) + 0.5)

places_among <- function(kept) replace(cumsum(kept), !kept, NA)

# Numbers in whatever form a file gave them, as doubles. NA stays NA.
as_numbers <- function(x, source, unit, place = function(i) paste(unit, i)) {
  if (is_text(x)) {
    return(parse_numbers(as.character(x), source, unit, place))
  }
  if (!is_numbers(x) && !is.logical(x)) {
    wemnet_abort(source, " must hold numbers, not ", describe(x), ".")
  }
  as_double(x)
}

is_text <- function(x) is.character(x) || is.factor(x)

is_numbers <- function(x) is.numeric(x) || inherits(x, "difftime")

# Judged by its start, so that a long column of labels costs nothing.
looks_numeric <- function(x) {
  if (!is_text(x)) {
    return(is_numbers(x))
  }
  text <- trim_text(as.character(utils::head(x, 100)))
  sum(is_number_like(text)) > length(text) / 2
}

parse_numbers <- function(text, source, unit, place) {
  distinct <- unique(text)
  trimmed <- trim_text(distinct)
  refused <- which(!is_plain_number(trimmed) & !is.na(distinct))
  if (length(refused) > 0) {
    first <- distinct[refused[1]]
    wemnet_abort(
      source, " holds text that is not a plain number in ",
      count_of(sum(text %in% distinct[refused]), "place"), "; the first is ",
      show_values(first), ", at ", place(match(first, text)), ". ",
      likely_cause(trimmed[refused[1]], unit),
      settled_by = if (is_missing_mark(first) && unit != "link") "na.rm"
    )
  }
  as.double(trimmed)[match(text, distinct)]
}

is_missing_mark <- function(text) {
  marks <- c("", "na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "-", "?", ".")
  is.na(text) | tolower(trim_text(text)) %in% marks
}

likely_cause <- function(text, unit) {
  leave_out <- paste0(
    "leave it out with ", if (unit == "link") "as_weighted_graph() and ",
    "`na.rm = TRUE`."
  )
  if (text == "") {
    paste("An empty cell is a missing value: fill it in, or", leave_out)
  } else if (is_missing_mark(text)) {
    paste(
      "It looks like a mark for a missing value: fill it in, or make it NA and", leave_out
    )
  } else if (is_number_like(text) && has_comma(text)) {
    paste(
      "It may be a decimal comma or separate thousands. Convert the text to numbers",
      "first; in a file, `dec` in read_weighted() says which it is."
    )
  } else if (grepl("^[^[:alpha:]]*[0-9]", text)) {
    "Remove any unit, symbol or thousands separator."
  } else {
    "It may be the wrong column, or a header read as data."
  }
}

is_counted_from_one <- function(column) {
  is.numeric(column) && isTRUE(all(column >= 1 & column == floor(column)))
}

# The one definition of a number in text. as.double() would also take "0x1A", "1d2" and
# "Inf", and make NA of the rest.
is_plain_number <- function(text) is_plain_number_cpp(as.character(text))

# A number as people also write it: infinite, or with decimal commas or grouped digits.
is_number_like <- function(text) {
  digits <- gsub("[.,' ]++(?=[0-9])", "", text, perl = TRUE, useBytes = TRUE)
  is_plain_number(without_infinity(digits))
}

without_infinity <- function(text) {
  sub("^([-+]?)inf(inity)?$", "\\11e999", text, ignore.case = TRUE, perl = TRUE)
}

has_comma <- function(text) any(grepl(",", text, fixed = TRUE))
