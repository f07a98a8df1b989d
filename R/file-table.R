# A delimited table of links, or a matrix. Its first lines show the layout.

read_table <- function(bytes, conversion, dialect) {
  list(draft_from_file_cells(read_cells(bytes, dialect), conversion))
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
    x <- matrix_from_frame(table, conversion$name, cells$origin)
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
read_cells <- function(bytes, dialect) {
  layout <- find_layout(bytes, dialect)
  most <- size_limit("links") + 1000
  records <- check_quotes(split_records(
    bytes, layout$sep, dialect$comment %||% "#%", "lines",
    skip = layout$first - 1, most = most
  ))
  if (length(records$count) >= most) check_file_size(length(records$count))
  check_comments(records, layout, dialect)
  check_rows_fit(records, layout)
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
  list(
    table = vctrs::new_data_frame(
      stats::setNames(columns, layout$names)[used], length(rows)
    ),
    origin = file_origin(records$line[rows], dialect$dec),
    text_of = function(column) text_of(used[column])
  )
}

# A hashtag is a name, and a link that is commented out looks just like one.
check_comments <- function(records, layout, dialect) {
  later <- utils::head(seq_along(records$comment_line), 200)
  text <- c(layout$comments, comment_text(records, later))
  if (length(text) == 0 || !is.null(dialect$comment)) {
    return(invisible())
  }
  is_link <- grepl("^[#%][^ #%]", text) & vapply(text, function(line) {
    row <- split_line(line, layout$sep)
    length(row) == layout$width && all(is_number_like(row[layout$numeric])) &&
      is.null(usual_end_columns(row))
  }, logical(1))
  if (any(is_link)) {
    abort_at_line(
      records, c(layout$comment_lines, records$comment_line)[which.max(is_link)],
      "could be a comment or a link. Set `comment` to \"#%\" or to \"\"."
    )
  }
  note_decision("Lines that start with # or % are comments (`comment`).")
}

check_rows_fit <- function(records, layout) {
  long <- which(records$count > layout$width)
  extra <- records$count[long] - layout$width
  at <- sequence(extra, records$before[long] + layout$width + 1L)
  odd <- rep(long, extra)[records$size[at] > 0]
  # Short rows are filled up, but not to many times the size of the file.
  if (as.double(layout$width) * length(records$count) > 4 * length(records$size) + 1e5) {
    odd <- which(records$count < layout$width)
  }
  # Two stray quotes would make one cell of all the rows between them.
  spanning <- c(which(diff(records$line) > 1), length(records$line))
  at <- fields_of(records, spanning)
  at <- at[records$size[at] > 2 * layout$width]
  cells <- sub("^[^\n]*", "", field_text(records, at))
  has_rows <- stringi::stri_count_fixed(cells, layout$sep) >= layout$width - 1 &
    layout$sep != " " & grepl("[0-9]\r?\n", field_text(records, at))
  lines <- c(records$line[odd], line_of(records, at[has_rows]))
  if (length(lines) > 0) {
    abort_at_line(
      records, min(lines), "does not fit a table of ", layout$width,
      " columns separated by ", show_values(layout$sep),
      ". It may hold a stray separator or quote; otherwise set `sep`."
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
