# The cells of a data frame or of a file as numbers.

# Where cells come from. place(i) names a row, and as_plain(text, place) writes numbers
# with a decimal point and nothing else.
new_origin <- function(place = name_row, as_plain = function(text, place) text) {
  list(place = place, as_plain = as_plain)
}

name_row <- function(i) paste("row", i)

# A matrix leaves cells empty, and has Inf on the diagonal after Fisher's transformation.
cells_as_numbers <- function(cells, source, origin, allows_missing, allows_inf = FALSE) {
  if (!is_text(cells)) {
    return(as_numbers(cells, source, "cell"))
  }
  cells <- as.character(cells)
  distinct <- unique(cells)
  text <- trim_text(distinct)
  if (allows_missing) text[is_missing_mark(text)] <- NA
  if (allows_inf) text <- without_infinity(text)
  at <- match(cells, distinct)
  text <- origin$as_plain(text, function(i) origin$place(match(i, at)))
  as_numbers(text[at], source, "cell", origin$place)
}

# read.csv() and readr call the empty corner above a column of ids "X" and "...1".
has_row_labels <- function(x) {
  ids <- x[[1]]
  are_ids <- is.numeric(ids) && is_counted_from_one(ids + 1) && anyDuplicated(ids) == 0
  is_mended <- names(x)[1] %in% c("X", "...1") && !"Y" %in% names(x) &&
    !has_text_row_names(x)
  has_corner <- names(x)[1] == "" || (is_mended && are_ids && !looks_adjacent(x))
  has_corner || !is_cell_column(ids) || names_match(ids, names(x)[-1])
}

matrix_from_frame <- function(x, conversion, origin = new_origin()) {
  has_labels <- has_row_labels(x)
  if (has_labels && names(x)[1] == "X") note_decision("Column \"X\" names the rows.")
  rows <- if (has_labels) as_names(x[[1]]) else matrix_row_names(x, conversion)
  columns <- if (has_labels) as.list(x)[-1] else as.list(x)
  cells <- matrix(0, nrow(x), length(columns))
  source <- paste0("`", conversion$name, "`")
  worded <- vapply(columns, is_text, logical(1))
  cells[, !worded] <- as.double(
    unlist(lapply(unname(columns[!worded]), as_numbers, source, "row"))
  )
  place <- function(i) {
    column <- names(columns)[worded][(i - 1) %/% nrow(x) + 1]
    paste0(origin$place((i - 1) %% nrow(x) + 1), ", column ", show_values(column))
  }
  text <- as.character(unlist(lapply(columns[worded], as.character), use.names = FALSE))
  cells[, worded] <- cells_as_numbers(
    text, source, new_origin(place, origin$as_plain),
    allows_missing = TRUE, allows_inf = TRUE
  )
  has_names <- !identical(names(columns), paste0("V", seq_along(columns) + has_labels)) &&
    !identical(names(columns), paste0("V", seq_along(columns)))
  structure(cells, dimnames = list(rows, if (has_names) names(columns)))
}

as_number_matrix <- function(x, name) {
  if ((is.double(x) && !is.object(x)) || inherits(x, "sparseMatrix")) {
    return(x)
  }
  x <- as.matrix(x)
  cells <- cells_as_numbers(
    as.vector(unclass(x)), paste0("`", name, "`"), new_origin(function(i) {
      paste0("row ", row(x)[i], ", column ", col(x)[i])
    }),
    allows_missing = TRUE, allows_inf = TRUE
  )
  matrix(cells, nrow(x), ncol(x), dimnames = dimnames(x))
}
