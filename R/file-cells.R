# From the UTF-8 bytes of a delimited file to a data frame of its table. The first lines
# show the layout, and fread() then parses the rest. Sets job$lines.

read_cells <- function(bytes, job) {
  breaks <- grepRaw("\n", bytes, fixed = TRUE, all = TRUE)
  if (!identical(breaks[length(breaks)], length(bytes))) {
    breaks <- c(breaks, length(bytes) + 1L)
  }
  starts <- c(1L, breaks[-length(breaks)] + 1L)
  text_of <- function(lines) {
    text <- vapply(lines, function(line) {
      rawToChar(bytes[starts[line] - 1 + seq_len(breaks[line] - starts[line])])
    }, character(1))
    Encoding(text) <- "UTF-8"
    sub("\r$", "", text)
  }
  marks <- charToRaw(paste(job$comment %||% "#%", collapse = ""))
  skip <- job$skip %||% 0
  marked <- marked_lines(bytes, starts, marks)
  marked <- marked[marked > skip]
  content_from <- function(first, last = length(starts)) {
    lines <- if (first <= last) first:last else integer()
    if (any(marked >= first)) lines[!lines %in% marked] else lines
  }
  top <- content_from(skip + 1, min(length(starts), skip + length(marked) + 200))
  top <- utils::head(top, 200)
  top <- top[seq_along(top) <= 10 | breaks[top] - starts[top[1]] < 1e6]
  layout <- find_layout(text_of(top), top, job)
  check_comments(text_of(utils::head(marked, 200)), marked, layout, job)

  job$lines <- content_from(layout$first)
  table <- withr::local_tempfile()
  write_lines(table, bytes, starts, breaks, job$lines, layout)
  as_cell_frame(table, layout, job, text_of)
}

marked_lines <- function(bytes, starts, marks) {
  first <- bytes[starts]
  where <- function(byte) grepRaw(byte, first, fixed = TRUE, all = TRUE)
  indented <- where(" ")
  for (ahead in 1:8) {
    first[indented] <- bytes[starts[indented] + ahead]
    indented <- indented[first[indented] == charToRaw(" ")]
  }
  sort(as.integer(unlist(lapply(marks, where))))
}

# A hashtag is a name, and a link that is commented out looks just like one.
check_comments <- function(text, lines, layout, job) {
  if (length(lines) == 0 || !is.null(job$comment)) {
    return(invisible())
  }
  cells <- split_fields(text, layout$sep)
  is_link <- grepl("^[#%][^ #%]", text) & lengths(cells) == layout$width &
    vapply(cells, function(row) {
      all(is_number_like(row[layout$numeric])) && is.null(usual_end_columns(row))
    }, logical(1))
  if (any(is_link)) {
    throw(
      "Line ", lines[which.max(is_link)], " of `file` (", show_values(text[is_link][1]),
      ") could be a comment or a link. Set `comment` to \"#%\" or to \"\"."
    )
  }
  decide(job, "Lines that start with # or % are comments (`comment`).")
}

# Under a header of our own, so that fread() has nothing to guess.
write_lines <- function(path, bytes, starts, breaks, lines, layout) {
  connection <- file(path, "wb")
  on.exit(close(connection))
  header <- paste0("V", seq_len(layout$width), collapse = layout$sep)
  writeBin(charToRaw(paste0(header, "\n")), connection)
  is_one_run <- lines[length(lines)] - lines[1] < length(lines)
  gaps <- if (!is_one_run) which(diff(lines) > 1)
  first <- starts[lines[c(1, gaps + 1)]]
  last <- pmin(breaks[lines[c(gaps, length(lines))]], length(bytes))
  # Small pieces use the same memory again and again.
  for (run in seq_along(first)) {
    for (from in seq(first[run], last[run], by = 2^16)) {
      writeBin(bytes[from:min(from + 2^16 - 1, last[run])], connection)
    }
  }
}

parse_table <- function(path, layout, text_columns, rows = Inf) {
  # Its warnings are about rows that check_parsed() then names.
  suppressWarnings(
    data.table::fread(
      file = path, sep = layout$sep, header = TRUE, fill = TRUE, nrows = rows,
      colClasses = list(character = text_columns), na.strings = NULL, encoding = "UTF-8",
      integer64 = "double", data.table = FALSE, showProgress = FALSE
    )
  )
}

as_cell_frame <- function(path, layout, job, text_of) {
  columns <- seq_len(layout$width)
  name <- function(table) {
    check_width(table, layout, job, text_of)
    stats::setNames(table[columns], layout$names)
  }
  quick <- quick_columns(name(parse_table(path, layout, columns, 1000)), job)
  table <- parse_table(path, layout, setdiff(columns, quick))
  if (!all(vapply(table[quick], is_finite_column, logical(1)))) {
    table <- parse_table(path, layout, columns)
  }
  check_parsed(table, layout, job, text_of)
  table <- name(table)

  # Empty rows, and the header again where files were joined.
  text <- Position(is.character, table)
  suspect <- which(data.table::`%chin%`(table[[text]], c("", layout$names[text])))
  is_all <- function(expected) {
    Reduce(`&`, Map(function(column, text) column[suspect] %in% text, table, expected))
  }
  repeated <- suspect[is_all(layout$names)]
  if (length(repeated) > 0) {
    decide(job, "Left out line ", show_values(job$lines[repeated]), ", the header again.")
  }
  dropped <- c(suspect[is_all("")], repeated)
  if (length(dropped) > 0) {
    table <- vctrs::vec_slice(table, -dropped)
    job$lines <- job$lines[-dropped]
  }
  is_unused <- function(column) is.character(column) && !any(nzchar(column))
  unnamed <- which(names(table) == "")
  unused <- unnamed[vapply(table[unnamed], is_unused, logical(1))]
  if (length(unused) > 0) table <- vctrs::new_data_frame(as.list(table)[-unused])
  with_typed_attributes(table, job)
}

is_finite_column <- function(column) {
  is.numeric(column) && is.finite(sum(as.double(column)))
}

# In a long file, the columns that fread() may parse as numbers, which spares making a
# string of each. "1.200" could be a thousand, so it is left to cells_as_numbers().
quick_columns <- function(top, job) {
  if (nrow(top) * ncol(top) < 2000 || identical(job$dec, ",")) {
    return(integer())
  }
  at <- tryCatch(
    if (ncol(top) > 100) seq_along(top)[-1] else if (is_link_table(top, job)) {
      link_columns(top, job)$weight
    },
    wemnet_error = function(error) NULL
  )
  text <- unlist(top[at], use.names = FALSE)
  if (all(is_plain_number(text)) && !could_be_grouped(text, ".")) at else integer()
}

# A stray quote can make fread() give up on the separator.
check_width <- function(table, layout, job, text_of) {
  if (ncol(table) < layout$width) {
    lines <- utils::head(job$lines, 1000)
    odd <- lengths(split_fields(text_of(lines), layout$sep)) != layout$width
    throw_misfit(lines[which.max(odd)], layout, text_of)
  }
}

throw_misfit <- function(line, layout, text_of) {
  throw(
    "Line ", show_values(line), " of `file` (",
    show_values(substr(text_of(line), 1, 200)),
    ") does not fit a table of ", layout$width, " columns separated by ",
    show_values(layout$sep),
    ". It may hold a stray separator or quote; otherwise set `sep`."
  )
}

check_parsed <- function(table, layout, job, text_of) {
  extra <- lapply(table[-seq_len(layout$width)], function(column) {
    which(!is.na(column) & column != "")
  })
  row <- min(unlist(extra), Inf)
  blank_tail <- function() {
    all(trimws(text_of(job$lines[-seq_len(nrow(table))])) == "")
  }
  if (is.infinite(row) && nrow(table) < length(job$lines) && !blank_tail()) {
    joined <- unlist(
      lapply(Filter(is.character, table), grep, pattern = "\n", fixed = TRUE)
    )
    row <- min(joined, nrow(table) + 1)
  }
  if (is.finite(row)) throw_misfit(job$lines[row], layout, text_of)
  if (nrow(table) < length(job$lines)) job$lines <- job$lines[seq_len(nrow(table))]
}

# Columns that only come along as edge attributes get R's usual types.
with_typed_attributes <- function(table, job) {
  if (is_link_table(table, job)) {
    job$form <- "links"
    job$columns <- link_columns(table, job)
    for (at in setdiff(seq_along(table), unlist(job$columns))) {
      if (is.character(table[[at]]) && all(is_plain_number(table[[at]]))) {
        table[[at]] <- as.double(table[[at]])
      }
    }
  }
  table
}
