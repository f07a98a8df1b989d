# Where a delimited table starts, and whether it has a header.

# The `row` at which the table starts, and whether that `is_header`.
find_header <- function(rows, cells, is_number, numeric, dialect) {
  if (!is.null(dialect$header) && !is.null(dialect$skip)) {
    return(list(row = 1, is_header = dialect$header))
  }
  has_numbers <- rowSums(is_number[, numeric, drop = FALSE]) > 0
  named <- Position(function(row) !is.null(usual_end_columns(row)), utils::head(rows, 50))
  could_be_header <- isFALSE(has_numbers[named]) && !isFALSE(dialect$header)
  if (could_be_header && !is_among_links(named, rows, cells, numeric, dialect)) {
    return(list(row = named, is_header = TRUE))
  }
  if (is.null(dialect$header) && has_blank_diagonal(cells, is_number)) {
    return(list(row = 1, is_header = FALSE))
  }
  row <- 1
  if (is.null(dialect$skip)) row <- first_table_row(rows, cells, numeric, has_numbers)
  is_header <- dialect$header %||%
    is_header_row(rows[[row]], row, cells, numeric, has_numbers)
  list(row = row, is_header = is_header)
}

# Two vertices may be called i and j. Row `named` is a link if links come before it and
# others have its names. With one of these signs it stays the header, with a warning.
is_among_links <- function(named, rows, cells, numeric, dialect) {
  header <- rows[[named]]
  columns <- usual_end_columns(header)
  ends <- cells[, columns[columns <= ncol(cells)], drop = FALSE]
  is_other <- !vapply(rows, identical, logical(1), header)
  are_vertices <- !any(numeric) && any(header[columns] %in% ends[is_other, ])
  could_be_link <- function(row) {
    has_numbers <- all(is_number_like(cells[row, numeric]))
    identical(nzchar(cells[row, ]), nzchar(cells[named, ])) &&
      (!any(numeric) || (has_numbers && any(ends[row, ] %in% ends[-row, ])))
  }
  follows_links <- any(vapply(seq_len(named - 1), could_be_link, logical(1)))
  if (xor(are_vertices, follows_links) && is.null(dialect$header)) {
    warn_layout(
      "The row ", show_values(header), " of `file` is taken as its header, but it could ",
      "be a link, or come after some. Set `header` to FALSE if it is a link. If it is ",
      "the header, move any links above it further down, and set `header` to TRUE."
    )
  }
  are_vertices && follows_links
}

# The names of a header that is one short of the rows, `cells`. write.table() leaves out
# the corner above its row names; others leave out the name of the last column.
completed_header <- function(names, cells, numeric, has_quoted_start) {
  starts_with_ends <- length(names) > 1 &&
    !any(numeric[1:2], all(is_missing_mark(cells[, 2])))
  ends <- usual_end_columns(names) %||% if (starts_with_ends) 1:2
  is_surely_corner <- any(
    is.null(ends), all(cells[, 1] %in% names),
    has_quoted_start & (numeric[1] | is.null(usual_end_columns(names)))
  )
  has_corner <- anyDuplicated(cells[, 1]) == 0 &&
    (is_surely_corner || starts_with_row_names(names, ends, cells, numeric))
  if (has_corner) {
    note_decision("The header is one name short, so the first column names the rows.")
    return(c("", names))
  }
  if (is.null(ends) || all(cells[, ncol(cells)] == "")) names else c(names, NA)
}

# Each reading `shift`s the header by 0 or 1. It fits if the two ends are of one kind, and
# the weights are numbers.
starts_with_row_names <- function(names, ends, cells, numeric) {
  has_weights <- function(shift) all(numeric[usual_weight_column(names) + shift])
  fits <- function(shift) {
    numeric[ends[1] + shift] == numeric[ends[2] + shift] && has_weights(shift)
  }
  if (all(cells[, ncol(cells)] == "", fits(0))) {
    return(FALSE)
  }
  numbers <- suppressWarnings(as.double(cells[, 1]))
  if (all(numbers[1] %in% 0:1, diff(numbers) %in% 1, has_weights(1))) {
    return(TRUE)
  }
  if (fits(0) != fits(1)) {
    return(fits(1))
  }
  meet <- function(shift) any(cells[, ends[1] + shift] %in% cells[, ends[2] + shift])
  is_numbered <- could_number_rows(numbers)
  if (!meet(0) || all(is_numbered, meet(1))) {
    return(TRUE)
  }
  is_shifted <- is_numbered || meet(1)
  if (is_shifted) {
    warn_layout(
      "The header of `file` is one name short, and the first column is taken as names ",
      "of rows. To choose the columns yourself, set `skip` to the number of the ",
      "header's line and `header = FALSE`. They are then called \"V1\", \"V2\" and so ",
      "on; give them in `from`, `to` and `weights`."
    )
  }
  is_shifted
}

# Distinct `numbers`, as rows keep them when some are picked, or all are sorted.
could_number_rows <- function(numbers) {
  !anyNA(numbers) &&
    (!is.unsorted(numbers) || max(numbers) == length(numbers) || length(numbers) > 100)
}

# A matrix without labels whose diagonal is missing. Its first row would pass for labels.
has_blank_diagonal <- function(cells, is_number) {
  is_missing <- array(is_missing_mark(cells), dim(cells))
  could_be_square <- nrow(cells) %in% 3:max(ncol(cells), 3)
  if (!could_be_square || !all(diag(is_missing)) || !all(is_missing | is_number)) {
    return(FALSE)
  }
  labels <- suppressWarnings(as.double(cells[1, -1]))
  are_ids <- all(!is.na(labels) & !duplicated(labels) & labels %% 1 == 0)
  could_be_labels <- all(are_ids, cells[1, 1] == "", cells[-1, 1] %in% cells[1, -1])
  if (could_be_labels && all(diff(labels) == 1)) {
    return(FALSE)
  }
  if (could_be_labels && all(labels > 0)) {
    wemnet_abort(
      "The first row of `file` could be labels or cells of its matrix. Set `header` to ",
      "TRUE for labels, or to FALSE for cells."
    )
  }
  TRUE
}

# The first row that is no title.
first_table_row <- function(rows, cells, numeric, has_numbers) {
  filled <- rowSums(cells != "")
  is_full <- filled >= 2 & lengths(rows) <= ncol(cells) &
    (filled >= stats::median(filled) - (cells[, 1] == "" | lengths(rows) < ncol(cells)))
  is_short <- lengths(rows) < ncol(cells) & c(is_full[-1] & !has_numbers[-1], FALSE)
  is_plain <- has_numbers | (is_full & !is_short)
  Position(function(row) {
    filled[row] >= 2 &&
      (is_plain[row] || any(setdiff(cells[row, !numeric], "") %in% cells[-row, !numeric]))
  }, seq_along(rows), nomatch = 1)
}

is_header_row <- function(fields, row, cells, numeric, has_numbers) {
  rest <- cells[-seq_len(row), , drop = FALSE]
  if (nrow(rest) == 0) {
    return(FALSE)
  }
  if (labels_matrix(fields, rest, numeric)) {
    return(TRUE)
  }
  if (has_numbers[row]) {
    return(FALSE)
  }
  if (any(setdiff(cells[row, !numeric], "") %in% rest[, !numeric])) {
    return(FALSE)
  }
  if (!any(numeric)) {
    wemnet_abort(
      "The first row of `file` (", show_values(fields), ") could be a header or a link. ",
      "Set `header` to TRUE for a header, or to FALSE for a link."
    )
  }
  TRUE
}

# Whether `fields` are the column names of the matrix in `rest`.
labels_matrix <- function(fields, rest, numeric) {
  is_short <- length(fields) < ncol(rest)
  labels <- if (is_short) fields else fields[-1]
  if (all(rest[, ncol(rest)] == "")) labels <- labels[nzchar(labels)]
  has_corner <- is_short || !is_number_like(fields[1])
  names_rows <- !anyDuplicated(rest[, 1]) && all(rest[, 1] %in% labels, numeric[-1])
  (has_corner && names_rows) || (fields[1] == "" && all(nzchar(c(labels, rest[, 1]))))
}

# The `names` and `line` of the last comment before the data, if it is their header.
commented_header <- function(top, cells, numeric, dialect) {
  last <- sum(top$comment_lines < top$lines[1])
  if (last == 0 || isFALSE(dialect$header)) {
    return(NULL)
  }
  text <- top$comments[last]
  names <- trim_text(split_line(substring(text, 2), top$sep))
  if (length(names) != ncol(cells)) {
    return(NULL)
  }
  is_known <- !is.null(usual_end_columns(names)) || labels_matrix(names, cells, numeric)
  is_worded <- any(numeric) && !any(is_number_like(names)) &&
    (!grepl("^. ", text) || length(usual_weight_column(names)) > 0)
  if (is_known || is_worded) list(names = names, line = top$comment_lines[last])
}
