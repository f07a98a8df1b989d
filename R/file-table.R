# A delimited table of links, or a matrix. Its first lines show the layout.

read_table <- function(bytes, conversion, dialect) {
  if (is.null(dialect$comment) && is.null(dialect$header)) warn_if_lgl(bytes)
  list(draft_from_file_cells(read_cells(bytes, dialect, conversion), conversion))
}

file_origin <- function(lines, dec) {
  as_plain <- function(text, place) with_decimal_points(text, dec, place)
  new_origin(line_namer(lines), as_plain)
}

# Names stay as they were written, though they were read as numbers to tell which columns
# hold them.
draft_from_file_cells <- function(cells, conversion) {
  table <- cells$table
  as_written <- function(at) {
    if (is.double(table[[at]])) cells$text_of(at) else table[[at]]
  }
  if (!is_link_table(table, conversion)) {
    if (has_row_labels(table)) table[[1]] <- as_written(1)
    x <- matrix_from_frame(table, conversion, cells$origin)
    return(draft_from_matrix(x, conversion, cells$origin$place))
  }
  columns <- table_columns(table, conversion)
  ends <- c(columns$from, columns$to)
  table[ends] <- lapply(ends, as_written)
  others <- setdiff(seq_along(table), unlist(columns))
  table[others] <- lapply(table[others], function(column) {
    if (!is.factor(column)) {
      return(as.double(column))
    }
    text <- levels(column)
    (if (all(is_plain_number(text))) as.double(text) else text)[column]
  })
  draft_from_table(table, conversion, cells$origin, columns)
}

# The `table`, the `origin` of its cells, and text_of(column). A column is integer if
# it is written as R would write that, double if it is surely numbers, and else a factor.
# A format may have its `own_mark` for comments.
read_cells <- function(bytes, dialect, conversion, own_mark = NULL) {
  doubts_comments <- is.null(dialect$comment)
  dialect["comment"] <- list(dialect$comment %||% own_mark)
  layout <- find_layout(bytes, dialect)
  # Once the user has named the columns that matter, a row may have any number of others.
  layout$is_open_ended <- all(lengths(conversion[c("from", "to", "weights")]) > 0)
  most <- size_limit("links") + 1000
  records <- check_quotes(split_records(
    bytes, layout$sep, dialect$comment %||% "#%", "lines",
    skip = layout$first - 1, most = most
  ))
  if (length(records$count) >= most) check_file_size(length(records$count))
  if (doubts_comments) check_comments(records, layout, !is.null(own_mark))
  check_no_rows_in_cells(records, layout)
  check_rows_fit(records, layout)
  layout$names <- with_last_name(layout)
  rows <- without_repeated_header(records, layout)
  text_of <- function(column) field_factor(records, field_in(records, rows, column))
  columns <- lapply(seq_len(layout$width), function(column) {
    numbers <- column_numbers_cpp(records, rows, column)
    is_doubtful <- identical(dialect$dec, ",") && any(numbers %% 1 != 0)
    if (is.null(numbers) || is_doubtful) text_of(column) else numbers
  })
  used <- which(layout$names != "" | !vapply(columns, function(column) {
    identical(levels(column), "")
  }, logical(1)))
  table <- vctrs::new_data_frame(
    stats::setNames(columns, layout$names)[used], length(rows)
  )
  if (layout$header_line == 0 && is.null(dialect$header)) {
    warn_if_first_row_is_no_link(table, layout)
  }
  list(
    table = table, origin = file_origin(records$line[rows], dialect$dec),
    text_of = function(column) text_of(used[column])
  )
}

with_last_name <- function(layout) {
  name <- paste0("V", layout$width)
  if (anyNA(layout$names) && !layout$is_open_ended) {
    warn_layout(
      "The header of `file` is one name short, so the last column is called ", name,
      ". A stray separator, or a decimal comma, may have split a cell in two; if so, ",
      "correct the file. If not, give the columns in `from`, `to` and `weights`."
    )
  }
  replace(layout$names, is.na(layout$names), name)
}

check_rows_fit <- function(records, layout) {
  long <- which(records$count > layout$width)
  extra <- records$count[long] - layout$width
  at <- sequence(extra, records$before[long] + layout$width + 1L)
  odd <- rep(long, extra)[records$size[at] > 0]
  # Short rows are filled up, but not to many times the size of the file.
  if (as.double(layout$width) * length(records$count) > 4 * length(records$size) + 1e5) {
    line <- records$line[which.max(records$count < layout$width)]
    abort_at_line(
      records, line, "does not fit a table of ", layout$width, " columns: it is one of ",
      "many that are far too short."
    )
  }
  if (length(odd) > 0 && layout$is_open_ended) {
    note_decision(
      "Fields after column ", layout$width, " are left out, first in line ",
      show_values(records$line[odd[1]]), "."
    )
  } else if (length(odd) > 0) {
    abort_at_line(
      records, records$line[odd[1]], "does not fit a table of ", layout$width,
      " columns separated by ", show_values(layout$sep), ". It may hold a stray ",
      "separator or quote; otherwise set `sep`. If the further fields do not matter, ",
      "give the columns in `from`, `to` and `weights`."
    )
  }
}

# Where files were joined.
without_repeated_header <- function(records, layout) {
  rows <- repeated <- seq_along(records$count)
  sizes <- nchar(layout$names, "bytes")
  for (column in utils::head(order(-sizes), 10)) {
    at <- field_in(records, repeated, column)
    repeated <- repeated[which(records$size[at] == sizes[column])]
  }
  is_header <- vapply(record_text(records, repeated), identical, logical(1), layout$names)
  if (!any(is_header)) {
    return(rows)
  }
  lines <- records$line[repeated[is_header]]
  note_decision("Left out line ", show_values(lines), ", the header again.")
  rows[-repeated[is_header]]
}
