# Lines of a table that can be read in two ways, of which the user has chosen neither.

warn_layout <- function(...) wemnet_warn(..., class = "wemnet_unclear_layout")

# Which lines of `text` have the fields of a row. In a table without numbers nearly any
# line has, so there one that `needs_name` must also share a name with the first rows.
could_be_rows <- function(text, layout, needs_name = TRUE) {
  records <- split_records(charToRaw(paste(text, collapse = "\n")), layout$sep)
  is_full <- records$count == layout$width
  rows <- which(is_full | (layout$is_open_ended & records$count > 1))
  width <- min(layout$width, 20)
  numeric <- layout$numeric[layout$numeric <= width]
  at <- field_in(records, rep(rows, width), rep(seq_len(width), each = length(rows)))
  cells <- matrix(trim_text(field_text(records, at)), ncol = width)
  count <- function(test, columns) {
    rowSums(matrix(test(cells[, columns]), length(rows), length(columns)))
  }
  numbers <- count(is_number_like, numeric)
  fits <- numbers + count(is_missing_mark, numeric) == length(numeric)
  is_known <- count(function(x) x %in% setdiff(layout$cells, ""), seq_len(width)) > 0
  is_excused <- !rep_len(needs_name, length(text))[records$line[rows]]
  is_row <- fits & (numbers > 0 | is_known | (is_excused & length(numeric) == 0))
  seq_along(text) %in% records$line[rows[is_row]]
}

# A hashtag is a name, and a link that is commented out looks just like one.
check_comments <- function(records, layout) {
  lines <- c(layout$comment_lines, records$comment_line)
  if (length(lines) == 0) {
    return(invisible())
  }
  text <- c(layout$comments, comment_text(records, seq_along(records$comment_line)))
  is_link <- lines > layout$header_line &
    could_be_rows(text, layout, needs_name = is_usual_comment(text, layout$sep))
  # Files that were joined repeat a header that is a comment.
  is_link[is_link] <- vapply(text[is_link], function(line) {
    is.null(usual_end_columns(split_line(line, layout$sep)))
  }, logical(1))
  report_commented_links(records, text[is_link], lines[is_link], layout$sep)
  note_decision("Lines that start with # or % are comments (`comment`).")
}

is_usual_comment <- function(text, sep) {
  grepl("^(#[ #%]|%[#%])", text) | substr(text, 2, 2) == sep
}

# The `text` and `lines` are of comments that would fit as links.
report_commented_links <- function(records, text, lines, sep) {
  advice <- paste0(
    "could be a comment or a link. Set `comment` to the characters that start a ",
    "comment, as in \"#%\", or to \"\" for none."
  )
  is_usual <- is_usual_comment(text, sep)
  if (!all(is_usual)) abort_at_line(records, lines[!is_usual][1], advice)
  if (length(text) > 0) {
    warn_layout(
      "Line ", show_values(lines[1]), " of `file` (",
      show_values(substr(text[1], 1, 100)), ") is left out, but ", advice
    )
  }
}

# Two stray quotes would make one cell of all the rows between them. That shows in a
# record of which several lines would be rows by themselves.
check_no_rows_in_cells <- function(records, layout) {
  spanning <- c(which(diff(records$line) > 1), length(records$line))
  at <- fields_of(records, spanning)
  at <- at[records$size[at] >= layout$width]
  cells <- field_text(records, at)
  if (layout$sep == " ") cells <- chartr("\t", " ", cells)
  least <- if (layout$is_open_ended) 1 else layout$width - 1
  is_broken <- grepl("\n", cells, fixed = TRUE) &
    stringi::stri_count_fixed(cells, layout$sep) >= least
  rows <- unique(findInterval(at[is_broken] - 1, records$before))
  if (length(rows) == 0) {
    return(invisible())
  }
  lines <- strsplit(written_records(records, rows), "\n", fixed = TRUE)
  owners <- rep(rows, lengths(lines))[could_be_rows(unlist(lines), layout)]
  if (anyDuplicated(owners) > 0) {
    abort_at_line(
      records, records$line[owners[anyDuplicated(owners)]], "has a stray quote, which ",
      "makes one cell of several rows. If it belongs to a name, double it, and put the ",
      "name in quotes."
    )
  }
}

# Numbers at the top of a `table` without a header, which may be its size, or pandas'
# names for its columns.
warn_if_first_row_is_no_link <- function(table, layout) {
  first <- layout$cells[1, nzchar(layout$cells[1, ])]
  is_matrix <- nrow(table) == ncol(table) && length(layout$numeric) == layout$width
  if (is_matrix || nrow(table) < 2 || ncol(table) < 2 || !all(grepl("^[0-9]+$", first))) {
    return(invisible())
  }
  row <- paste0("Line ", layout$first, " of `file` (", show_values(first), ") is read")
  if (is_size_of(as.double(first), table)) {
    warn_layout(
      row, " as data, but could be the numbers of vertices and links. If so, set ",
      "`skip = ", layout$first, "`, and if not, `header = FALSE`."
    )
  } else if (numbers_the_columns(first, table, layout$sep)) {
    warn_layout(row, " as data, but could be pandas' names of columns. Set `header`.")
  }
}

# As "vertices links", the other way round, or "vertices vertices links".
is_size_of <- function(numbers, table) {
  if (length(numbers) == 3 && numbers[1] == numbers[2]) numbers <- numbers[-1]
  links <- match(nrow(table) - 1, numbers)
  if (length(numbers) != 2 || is.na(links)) {
    return(FALSE)
  }
  ends <- unique(unlist(lapply(table[1:2], function(column) as.vector(column[-1]))))
  numbers[-links] >= if (is.numeric(ends)) max(ends) else length(ends)
}

# Countless lists start with the link "0 1", so it takes two more signs, out of a third
# column, pandas' separator, and no other link with a vertex 0.
numbers_the_columns <- function(first, table, sep) {
  if (!identical(first, as.character(seq_along(table) - 1))) {
    return(FALSE)
  }
  lacks_zero <- !any(table[[1]][-1] == 0, table[[2]][-1] == 0)
  if (ncol(table) > 2) {
    lacks_zero || sep != " "
  } else {
    lacks_zero && (sep == "," || is.factor(table[[1]]))
  }
}

# igraph's LGL has a line "# vertex", and under it a neighbour and a weight in each row.
warn_if_lgl <- function(bytes) {
  if (!starts_with_bytes(bytes, charToRaw("# "))) {
    return(invisible())
  }
  records <- split_records(bytes, quotes = "none", most = 2000)
  word <- function(place) {
    field_text(records, field_in(records, seq_along(records$line), place))
  }
  is_head <- word(1) == "#"
  heads <- word(2)[is_head]
  are_numbers <- length(heads) > 1 && all(is_plain_number(heads))
  if (all(records$count <= 2) && (are_numbers || any(heads %in% word(1)))) {
    warn_layout(
      "`file` is read as a table, but looks like LGL, which igraph::read_graph(file, ",
      "\"lgl\") reads. If it is a table, say so with `header` or `comment`."
    )
  }
}
