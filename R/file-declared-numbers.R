# The numbers in formats that prescribe a decimal point.

# The fields `at`, each of which must be a number, or a mark for a missing one: NaN.
numbers_or_missing <- function(records, at, what, lines = line_of(records, at)) {
  numbers <- field_numbers(records, at)
  odd <- which(is.na(numbers))
  bad <- odd[is.na(at[odd]) | !is_missing_mark(field_text(records, at[odd]))]
  required_numbers(records, at[bad], lines[bad], what)
  replace(numbers, odd, NaN)
}

# In GML and XML, `dec` says what a comma means, and leaves numbers without one alone.
warn_unused_in_markup <- function(bytes, dialect, format) {
  has_commas <- !is.null(dialect$dec) && length(grepRaw(",[0-9]", bytes)) > 0
  warn_unused_dialect(dialect, format, if (has_commas) "dec")
}

attribute_numbers <- function(text, name, dec = NULL, place = name_row) {
  as_plain <- function(text, place) {
    if (is.null(dec) || !has_comma(text)) text else with_decimal_points(text, dec, place)
  }
  source <- paste0("The attribute ", show_values(name), " of `file`")
  origin <- new_origin(place, as_plain)
  cells_as_numbers(text, source, origin, allows_missing = TRUE, allows_inf = TRUE)
}

# An attribute that stays text is refused only by what needs it as numbers.
numbers_or_text <- function(text, dec = NULL) {
  tryCatch(attribute_numbers(text, "", dec), wemnet_error = function(error) text)
}

naming_attributes <- c("id", "name", "label", "source", "target")

with_commas_read <- function(attributes, dec) {
  if (is.null(dec)) {
    return(attributes)
  }
  has_commas <- vapply(attributes, function(x) is.character(x) && has_comma(x), TRUE) &
    !names(attributes) %in% naming_attributes
  replace(attributes, has_commas, lapply(attributes[has_commas], numbers_or_text, dec))
}

# Weights that are still text are refused here, where their place in the file is known.
with_weights_read <- function(attributes, weights, dec, place) {
  name <- if (are_weights_in_file(weights)) weight_attribute(names(attributes), weights)
  text <- if (length(name) == 1) attributes[[name]]
  if (is.character(text) && !all(is_plain_number(text))) {
    attributes[[name]] <- attribute_numbers(text, name, dec, place)
  }
  attributes
}

are_weights_in_file <- function(weights) is.null(weights) || rlang::is_string(weights)

# As doubles, two such names could become one.
is_long_integer <- function(text) {
  is_long <- grepl("^[-+]?[0-9]{16,}$", text, perl = TRUE)
  replace(is_long, is_long, abs(as.double(text[is_long])) >= 2^53)
}
