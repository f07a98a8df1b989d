# What the first lines of a delimited file say about its layout.

# Returns the `sep`, the `width` and `names` of the table, the places of its `numeric`
# columns, its `header_line` or 0, the `first` line of its data, the `comments` before
# that, the `cells` of its first rows, and whether it `is_spaced` after separators. A name
# that the header lacks is NA.
find_layout <- function(bytes, dialect) {
  top <- top_records(bytes, dialect)
  rows <- top$rows
  lines <- top$lines
  counts <- tabulate(lengths(rows), max(lengths(rows), 2))
  width <- max(which(counts == max(counts[-1])))
  cells <- do.call(
    rbind, lapply(rows, function(row) c(row, rep("", width))[seq_len(width)])
  )
  is_number <- array(is_number_like(cells), dim(cells))
  below <- if (nrow(cells) > 1) -1 else 1
  numeric <- colSums(is_number[below, , drop = FALSE]) >
    colSums(array(!is_missing_mark(cells), dim(cells))[below, , drop = FALSE]) / 2

  header <- find_header(rows, cells, is_number, numeric, dialect)
  commented <- if (!header$is_header) commented_header(top, cells, numeric, dialect)
  first <- header$row + header$is_header
  if (first > length(rows)) {
    wemnet_abort(
      "`file` has a header in line ", lines[header$row], ", but no rows of data."
    )
  }
  if (header$row > 1) {
    titles <- vapply(rows[seq_len(header$row - 1)], paste, "", collapse = top$sep)
    note_decision(
      "Left out ", count_of(header$row - 1, "line"), " of titles, before line ",
      lines[header$row], ": ", show_values(titles, 3), " (`skip`)."
    )
  }
  names <- if (header$is_header) rows[[header$row]] else commented$names
  body <- cells[first:nrow(cells), , drop = FALSE]
  if (length(names) == width - 1) {
    names <- completed_header(names, body, numeric, top$has_quoted_start)
  }
  header_line <- if (header$is_header) lines[header$row] else commented$line
  if (is.null(dialect$header)) {
    note_decision(
      if (is.null(header_line)) "There is no" else paste("Line", header_line, "is the"),
      " header (`header`)."
    )
  }
  before <- top$comment_lines < lines[first] & !top$comment_lines %in% commented$line
  layout <- list(
    sep = top$sep, first = lines[first], cells = body,
    names = names %||% paste0("V", seq_len(width)), comments = top$comments[before],
    comment_lines = top$comment_lines[before],
    header_line = header_line %||% 0, is_spaced = top$is_spaced
  )
  layout$width <- length(layout$names)
  c(layout, list(numeric = which(utils::head(numeric, layout$width))))
}

# The first `rows` with their `lines`, the `sep` that splits them, and the `comments`.
top_records <- function(bytes, dialect) {
  comment <- dialect$comment %||% "#%"
  skip <- dialect$skip %||% 0
  few <- function(records) {
    which(seq_along(records$line) <= 10 | cumsum(records$count) < 2e4)
  }
  top <- split_lines(bytes, comments = comment, skip = skip, most = 200)
  text <- substr(field_text(top, seq_along(top$line)), 1, 2000)
  declared <- which(grepl("^\"?sep=.\"?$", text))[1]
  sep <- dialect$sep
  if (is.null(sep) && !is.na(declared)) sep <- sub("^\"?sep=(.).*", "\\1", text[declared])
  text <- text[grepl("[^[:space:],;|\"]", text)]
  if (is.null(sep) && length(text) > 0) {
    sep <- guess_separator(text)
    if (sep != ",") note_decision("The separator is ", show_values(sep), " (`sep`).")
  }
  skip <- max(skip, top$line[declared], na.rm = TRUE)
  records <- split_records(bytes, sep %||% ",", comment, "lines", skip = skip, most = 200)
  if (length(records$line) == 0 || length(text) == 0) {
    wemnet_abort(
      "`file` has no rows of data", if (skip > 0) paste(" after line", show_values(skip)),
      ".", if (length(records$comment_line) > 0) {
        " If its names start like comments, set `comment = \"\"`."
      }
    )
  }
  comments <- utils::tail(seq_along(records$comment_line), 400)
  last_start <- records$start[max(records$before) + 1]
  list(
    rows = lapply(record_text(records, few(records)), trim_text), sep = sep,
    lines = records$line[few(records)], comments = comment_text(records, comments),
    comment_lines = records$comment_line[comments],
    is_spaced = any(bytes[records$start] == charToRaw(" ")),
    has_quoted_start = identical(bytes[last_start], charToRaw("\""))
  )
}
