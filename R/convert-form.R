# Whether a table or a matrix lists links.

is_link_table <- function(x, conversion) {
  form <- conversion$form
  if (identical(form, "two-mode")) {
    !is.null(conversion$from) || lists_two_mode_links(x)
  } else if (!is.null(form)) {
    form == "links"
  } else if (!is.null(conversion$from) || !is.null(conversion$to)) {
    TRUE
  } else if (is.data.frame(x)) {
    frame_lists_links(x, conversion$name)
  } else {
    is_open <- is.null(rownames(x)) || !identical(rownames(x), colnames(x))
    is_open && is.matrix(x) && !is.table(x) && matrix_lists_links(x, conversion$name)
  }
}

lists_two_mode_links <- function(x) {
  if (!is.data.frame(x)) {
    is_bare <- is.null(rownames(x)) && (is.character(x) || has_usual_ends(x))
    return(is.matrix(x) && (is_bare || has_leading_ends(x)))
  }
  has_named_ends(x) || !all(vapply(x[-1], is_cell_column, logical(1))) ||
    has_numbered_ends(x)
}

# Among many individuals, two may well be called i and j.
has_named_ends <- function(x) {
  has_usual_ends(x) && (ncol(x) < 5 || !all(unlist(utils::head(x, 100)) %in% 0:1))
}

# But they would hardly come first, unless they begin a series, as node1 and node2 may, or
# stand over rows that have names, among other words.
has_leading_ends <- function(x) {
  ends <- usual_end_columns(utils::head(colnames(x), 3))
  if (is.null(ends) || looks_adjacent(x)) {
    return(FALSE)
  }
  stems <- sub("([0-9]+|.)$", "", trim_text(colnames(x)))
  rows <- utils::head(rownames(x), ncol(x))
  is_table <- any(
    all(is_plain_number(rows)), length(usual_weight_column(colnames(x))) > 0,
    ncol(x) <= 3 && stems[ends[1]] != stems[ends[2]]
  )
  all(is_table, !stems[ends[1]] %in% stems[-ends], !rows %in% colnames(x))
}

# Names that do not repeat would label the rows of a matrix.
has_numbered_ends <- function(x) {
  if (!ncol(x) %in% 2:3 || has_text_row_names(x) || names(x)[1] == "") {
    return(FALSE)
  }
  repeats_names <- !is_cell_column(x[[1]]) && anyDuplicated(x[[1]]) > 0
  is_counted_from_one(x[[2]]) && (is_counted_from_one(x[[1]]) || repeats_names)
}

matrix_lists_links <- function(x, name) {
  if (has_leading_ends(x)) {
    return(TRUE)
  }
  if (!is.null(rownames(x))) {
    warn_if_numbered_links(x, name, rownames(x))
  } else if (is.character(x) || (nrow(x) != ncol(x) && has_usual_ends(x))) {
    return(frame_lists_links(as.data.frame(x, stringsAsFactors = FALSE), name))
  } else if (ncol(x) %in% setdiff(2:3, nrow(x)) && is_counted_from_one(x[, 1:2])) {
    doubt_form(name, "incidence")
  }
  FALSE
}

has_usual_ends <- function(x) !is.null(usual_end_columns(colnames(x)))

frame_lists_links <- function(x, name) {
  if (ncol(x) < 2) {
    wemnet_abort("`", name, "` must have at least two columns, not ", ncol(x), ".")
  }
  numeric <- vapply(x, is_cell_column, logical(1))
  is_matrix <- names_match(x[[1]], names(x)[-1]) ||
    names_match(own_row_names(x), names(x))
  if (is_matrix || !all(numeric[-1])) {
    return(!is_matrix)
  }
  is_wide_square <- nrow(x) == ncol(x) & ncol(x) >= 5
  if (has_leading_ends(x) || (has_named_ends(x) && !is_wide_square)) {
    return(TRUE)
  }
  if (numeric[1]) numbers_list_links(x, name) else named_rows_list_links(x, name)
}

# A column of names, and then numbers.
named_rows_list_links <- function(x, name) {
  if (ncol(x) <= 3 && (anyDuplicated(x[[1]]) > 0 || any(x[[1]] %in% x[[2]]))) {
    return(TRUE)
  }
  # A corner without a name is how a matrix is written.
  if (!names(x)[1] %in% c("", "X", "...1") && !shares_names(x[[1]], names(x)[-1])) {
    doubt_form(name, "incidence")
  }
  FALSE
}

numbers_list_links <- function(x, name) {
  if (has_text_row_names(x)) {
    warn_if_numbered_links(x, name, rownames(x))
  } else if (names(x)[1] == "") {
    warn_if_numbered_links(x[-1], name)
  } else if (nrow(x) != ncol(x)) {
    if (ncol(x) > 3) doubt_form(name, "incidence")
    return(TRUE)
  } else if (ncol(x) <= 3 && !looks_adjacent(x)) {
    doubt_form(name, "adjacency")
  }
  FALSE
}

# The cells `x`, if their `rows` go by numbers. Counts, unlike ends, are often equal.
warn_if_numbered_links <- function(x, name, rows = NULL) {
  is_narrow <- ncol(x) <= 3 || length(usual_weight_column(colnames(x))) > 0
  if (ncol(x) %in% c(0, 1, nrow(x)) || !is_narrow || !all(is_plain_number(rows))) {
    return(invisible())
  }
  ends <- as.matrix(x[, 1:2, drop = FALSE])
  are_ids <- is.numeric(ends) && is_counted_from_one(ends + 1) && any(ends > 1)
  if (are_ids && mean(ends[, 1] == ends[, 2]) < 0.2) {
    doubt_form(name, "incidence", warn_layout, " It is read as the matrix.")
  }
}

doubt_form <- function(name, other, signal = wemnet_abort, more = NULL) {
  signal(
    "`", name, "` could be a table of links or ",
    if (other == "incidence") "a two-mode" else "an adjacency", " matrix. Set `form` to ",
    "\"links\" or \"", other, "\".",
    more %||% if (other == "incidence") observations_advice(name, "groups or samples"),
    settled_by = "form"
  )
}

observations_advice <- function(name, rows) {
  paste0(
    " If its rows are ", rows, ", ",
    if (name == "file") "read it into a data frame, as with read.csv(), and ",
    "pass it to as_observations() instead."
  )
}

# Numbers, or text that is mostly numbers where it is filled.
is_cell_column <- function(column) {
  if (!is_text(column)) {
    return(is_numbers(column) || is.logical(column))
  }
  text <- as.character(utils::head(column, 100))
  text <- text[!is_missing_mark(text)]
  length(text) == 0 || looks_numeric(text)
}

# read.csv() mends column names, but not row names. A long table fails by length, before
# its `rows` are made text.
names_match <- function(rows, columns) {
  if (length(rows) != length(columns) || length(rows) == 0) {
    return(FALSE)
  }
  rows <- as_names(rows)
  columns <- original_names(columns, rows)
  anyDuplicated(rows) == 0 && setequal(to_nfc(rows), to_nfc(columns))
}

original_names <- function(columns, rows) {
  if (identical(columns, rows)) {
    return(columns)
  }
  # It also reads the rows 007 and 1e+05 as numbers, but not those headings.
  numbers <- sub("^X(\\d+([.]\\d+)?)(e[.](\\d+))?$|.*", "\\1e0\\4", columns, perl = TRUE)
  mended <- match(columns, make.names(to_nfc(rows), unique = TRUE))
  if (anyNA(mended) && all(is_plain_number(c(numbers, rows)))) {
    mended <- match(as.double(numbers), as.double(rows))
  }
  if (anyNA(mended) || setequal(columns, rows)) columns else rows[mended]
}

shares_names <- function(rows, columns) mean(columns %in% as_names(rows)) > 0.5
