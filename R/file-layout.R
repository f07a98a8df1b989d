# What the first lines of a delimited file say about its layout.

# Returns the `sep`, the `width` and `names` of the table, which of its columns are
# `numeric`, and the `first` line of its data.
find_layout <- function(text, lines, job) {
  declared <- grepl("^\"?sep=.\"?$", text)
  sep <- job$sep %||% if (any(declared)) sub("^\"?sep=(.).*", "\\1", text[declared][1])
  used <- !declared & grepl("[^[:space:],;|\"]", text)
  if (!any(used)) {
    throw("`file` has no rows of data. If its names start with # or %, set `comment`.")
  }
  text <- text[used]
  lines <- lines[used]
  if (is.null(sep)) {
    sep <- guess_separator(text)
    if (sep != ",") decide(job, "The separator is ", show_values(sep), " (`sep`).")
  }
  rows <- split_fields(text, sep)
  counts <- tabulate(lengths(rows), max(lengths(rows), 2))
  width <- max(which(counts == max(counts[-1])))
  cells <- do.call(
    rbind, lapply(rows, function(row) c(row, rep("", width))[seq_len(width)])
  )
  is_number <- array(is_number_like(cells), dim(cells))
  below <- if (nrow(cells) > 1) -1 else 1
  numeric <- colSums(is_number[below, , drop = FALSE]) >
    colSums(cells[below, , drop = FALSE] != "") / 2

  header <- find_header(rows, cells, is_number, numeric, job)
  first <- header$row + header$is_header
  if (first > length(rows)) {
    throw("`file` has a header in line ", lines[header$row], ", but no rows of data.")
  }
  if (header$row > 1) {
    decide(
      job, "Left out ", count_of(header$row - 1, "line"), " of titles, before line ",
      lines[header$row], ": ", show_values(text[seq_len(header$row - 1)], 3), " (`skip`)."
    )
  }
  names <- paste0("V", seq_len(width))
  if (header$is_header) {
    names <- rows[[header$row]]
    # write.table() leaves out the corner above the row names.
    if (length(names) == width - 1 && has_row_names(cells[-seq_len(header$row), 1])) {
      names <- c("", names)
    }
  }
  if (is.null(job$header)) {
    decide(job, if (header$is_header) {
      paste0("Line ", lines[header$row], " is the header (`header`).")
    } else {
      "There is no header (`header`)."
    })
  }
  list(
    sep = sep, width = length(names), names = names, numeric = numeric,
    first = lines[first]
  )
}

has_row_names <- function(column) anyDuplicated(column) == 0

is_number_like <- function(text) {
  grepl("^[-+]?(Inf|[0-9.,' ]*[0-9][.]?([eE][-+]?[0-9]+)?)$", text)
}

split_fields <- function(text, sep) {
  lapply(text, function(line) {
    fields <- suppressWarnings(scan(
      text = line, what = "", sep = if (sep == " ") "" else sep, quote = "\"",
      na.strings = character(), quiet = TRUE, blank.lines.skip = FALSE
    ))
    trim_text(fields)
  })
}

# Names hold spaces and numbers hold commas, so those two come last.
guess_separator <- function(text) {
  bare <- trimws(gsub("\"[^\"]*\"", "x", text), whitespace = " ")
  candidates <- c("\t", ";", "|", ",", " ")
  lines <- vapply(
    candidates, function(sep) sum(grepl(sep, bare, fixed = TRUE)), numeric(1)
  )
  has_decimal_commas <- grepl("^[^, ]+ +[^, ]+( +[-+]?[0-9]+(,[0-9]+)?)+$", bare)
  if (mean(has_decimal_commas) > 0.5) lines[","] <- 0
  if (max(lines) == 0) {
    throw("`file` has only one column, such as ", show_values(text[1]), ". Set `sep`.")
  }
  candidates[lines >= 0.6 * max(lines)][1]
}

# The `row` at which the table starts, and whether that `is_header`.
find_header <- function(rows, cells, is_number, numeric, job) {
  if (!is.null(job$header) && !is.null(job$skip)) {
    return(list(row = 1, is_header = job$header))
  }
  has_numbers <- rowSums(is_number[, numeric, drop = FALSE]) > 0
  named <- Position(function(row) !is.null(usual_end_columns(row)), utils::head(rows, 50))
  if (!is.na(named) && !has_numbers[named] && !isFALSE(job$header)) {
    return(list(row = named, is_header = TRUE))
  }
  row <- if (is.null(job$skip)) first_table_row(rows, cells, numeric, has_numbers) else 1
  is_header <- job$header %||%
    is_header_row(rows[[row]], row, cells, numeric, has_numbers)
  list(row = row, is_header = is_header)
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
    throw(
      "The first row of `file` (", show_values(fields), ") could be a header or a link. ",
      "Set `header`."
    )
  }
  TRUE
}

# Whether `fields` are the column names of the matrix in `rest`.
labels_matrix <- function(fields, rest, numeric) {
  is_short <- length(fields) < ncol(rest)
  labels <- if (is_short) fields else fields[-1]
  has_corner <- any(fields[1] == "", is_short, !is_number_like(fields[1]))
  names_rows <- has_row_names(rest[, 1]) && all(rest[, 1] %in% labels, numeric[-1])
  (has_corner && names_rows) || (fields[1] == "" && all(nzchar(c(labels, rest[, 1]))))
}
