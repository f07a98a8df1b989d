# Which character separates the columns of a table, by its first lines.

split_line <- function(line, sep) {
  records <- split_records(charToRaw(line), sep)
  field_text(records, seq_along(records$start))
}

# Names hold spaces and numbers hold commas, so those two come last.
guess_separator <- function(text) {
  bare <- gsub("\"[^\"]*\"", "x", text)
  candidates <- c("\t", ";", "|", ",", " ")
  lines <- vapply(candidates, function(sep) sum(grepl(sep, bare, fixed = TRUE)), 1)
  has_decimal_commas <- grepl("^[^, ]+ +[^, ]+( +[-+]?[0-9]+(,[0-9]+)?)+$", bare)
  if (mean(has_decimal_commas) > 0.5) lines[","] <- 0
  if (max(lines) == 0) {
    wemnet_abort(
      "`file` has only one column, such as ", show_values(substr(text[1], 1, 100)),
      ". If some character in it separates columns, name that in `sep`."
    )
  }
  has_blanks <- grepl("[ \t]", bare)
  if (lines[" "] > 0) lines[" "] <- sum(has_blanks)
  common <- candidates[lines >= 0.6 * max(lines)]
  if (length(common) == 1) common else choose_separator(utils::head(text, 30), common)
}

# The first of `candidates`, unless a later one makes a table of what it leaves in a cell.
choose_separator <- function(text, candidates) {
  tables <- lapply(stats::setNames(nm = candidates), function(sep) {
    lapply(text, split_line, sep)
  })
  holds <- function(test, summarise) {
    vapply(tables, function(rows) summarise(vapply(rows, test, logical(1))), logical(1))
  }
  mostly <- function(x) mean(x) >= 0.5
  has_header <- holds(function(row) !is.null(usual_end_columns(row)), any)
  has_numbers <- holds(function(row) any(is_number_like(row) & !grepl(" ", row)), mostly)
  widths <- lapply(tables, lengths)
  is_even <- vapply(widths, function(width) all(width == width[1]), logical(1))
  is_wider <- vapply(widths, stats::median, 1) > stats::median(widths[[1]])
  is_mixed <- candidates == " " & candidates[1] == "\t" & is_even & has_numbers &
    (!is_even[1] | stats::median(widths[[1]]) < 3)
  better <- c(
    which(is_mixed), which(has_header), if (!has_numbers[1]) which(has_numbers & is_even)
  )
  if (length(better) > 0) {
    return(candidates[better[1]])
  }
  first <- unlist(tables[[1]])
  holds_rows <- sum(grepl(",.*,", first) & !is_number_like(first)) > length(text) / 2
  if (holds_rows && isTRUE((is_even & is_wider & has_numbers)[","])) {
    wemnet_abort(
      "The columns of `file` could be separated by ", show_values(candidates[1]),
      " or by \",\". Set `sep`."
    )
  }
  candidates[1]
}
