# What the row names of a data frame say. R gives whole numbers both to rows that were
# read with ids, and to those that were picked or sorted.

has_text_row_names <- function(x) {
  if (is.data.frame(x)) is.character(attr(x, "row.names")) else !is.null(rownames(x))
}

# As as.matrix() has them: NULL if the rows were never named, picked or sorted.
own_row_names <- function(x) if (.row_names_info(x) > 0) rownames(x)

are_row_numbers <- function(names) setequal(names, seq_along(names))

# The names of the rows of a matrix whose cells are the data frame `x`. Under other
# headings, the numbered rows of a square one are the vertices of its columns.
matrix_row_names <- function(x, conversion) {
  rows <- own_row_names(x)
  is_adjacency <- nrow(x) == ncol(x) && (conversion$form %||% "adjacency") == "adjacency"
  if (!is_adjacency || has_text_row_names(x) || names_match(rows, names(x))) {
    return(rows)
  }
  if (is.null(conversion$form) && !are_rows_in_place(x, rows)) {
    is_sorted_alone <- !looks_adjacent(x) && looks_adjacent(x[order(as.double(rows)), ])
    doubt_numbered_rows(x, conversion$name, if (!is_sorted_alone) "the same vertices")
  }
  NULL
}

are_rows_in_place <- function(x, rows) {
  is.null(rows) || identical(paste0("V", rows), names(x)) ||
    if (all(rows == seq_along(rows))) looks_adjacent(x) else is_symmetric(x)
}

# A warning that they are `taken_as` something, or else an error.
doubt_numbered_rows <- function(x, name, taken_as) {
  signal <- if (is.null(taken_as)) wemnet_abort else warn_layout
  signal(
    "The rows of `", name, "` are called ", show_values(rownames(x)), ", its columns ",
    show_values(colnames(x)), sprintf(", and they are taken as %s", taken_as), ". Set ",
    "`form` to \"adjacency\" if they are the same vertices in the same order, or to ",
    "\"incidence\" if they are two modes. Otherwise give both the same names.",
    settled_by = "form"
  )
}

is_symmetric <- function(x) {
  nrow(x) == ncol(x) && isTRUE(all.equal(c(as.matrix(x)), c(t(x)), tolerance = 1e-5))
}

# Square, and symmetric or without a diagonal.
looks_adjacent <- function(x) {
  is_blank <- function(i) {
    cell <- as_names(x[i, i])[1]
    is_missing_mark(cell) || grepl("^(0|inf)$", cell, ignore.case = TRUE)
  }
  nrow(x) == ncol(x) && (all(vapply(seq_len(nrow(x)), is_blank, NA)) || is_symmetric(x))
}

# Whether the row names of `vertices` are the ids that are `linked`. Whole numbers may be
# left over from picking rows. Text that only counts from 1 would shift links that count
# from 0, which only a link to the last rules out.
has_ids_as_row_names <- function(vertices, linked) {
  rows <- if (has_text_row_names(vertices)) clean_names(rownames(vertices))
  any(linked %in% rows) && (!are_row_numbers(rows) || length(rows) %in% linked)
}
