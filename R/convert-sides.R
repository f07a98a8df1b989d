# Which vertices the rows and the columns of a matrix are.

# The vertex of each of the `rows` and `columns`, their `count`, and their `attributes`.
new_sides <- function(rows, columns, count, names, type = NULL) {
  attributes <- c(if (length(names) > 0) list(name = names), type)
  list(rows = rows, columns = columns, count = count, attributes = attributes)
}

matrix_sides <- function(x, form, name) {
  rows <- side_names(rownames(x), "row", name)
  columns <- column_names(x, rows, form, name)
  # write.csv() numbers the rows of a matrix that has only headings.
  is_numbered <- !identical(rows, columns) && !any(columns %in% rows) &&
    identical(rows, as.character(seq_along(columns))) && looks_adjacent(x)
  sides <- if ((form %||% matrix_form(x, rows, columns, name)) == "adjacency") {
    one_mode_sides(dim(x), if (!is_numbered) rows, columns, name)
  } else {
    if (is_numbered && is.null(form)) doubt_numbered_rows(x, name, "two modes")
    two_mode_sides(dim(x), rows, columns)
  }
  if (!is.null(sides$attributes$name)) {
    warn_similar_names(sides$attributes$name, paste0("`", name, "` has names"))
  }
  sides
}

# As they were before read.csv() mended them, if the names of the `rows` show that. It
# makes "X7" of 7, but data.frame() also calls unnamed columns so.
column_names <- function(x, rows, form, name) {
  if (identical(colnames(x), rownames(x))) {
    return(rows)
  }
  columns <- side_names(colnames(x), "column", name)
  if (is.null(rows) || is.null(columns) || !(form %||% "adjacency") == "adjacency") {
    return(columns)
  }
  columns <- original_names(columns, rows)
  ids <- sub("^X([0-9]+)$", "\\1", columns)
  are_ids <- all(is_plain_number(rows)) && (!is.null(form) || !are_row_numbers(rows))
  if (are_ids && any(ids %in% rows)) ids else columns
}

has_one_mode <- function(x, rows, columns) {
  if (is.null(rows) || is.null(columns)) nrow(x) == ncol(x) else setequal(rows, columns)
}

one_mode_sides <- function(size, rows, columns, name) {
  if (!is.null(rows) && !is.null(columns) && !identical(rows, columns)) {
    names <- union(rows, columns)
    return(new_sides(match(rows, names), match(columns, names), length(names), names))
  }
  if (size[1] != size[2]) {
    wemnet_abort("`", name, "` is not square, so it needs both row and column names.")
  }
  new_sides(seq_len(size[1]), seq_len(size[1]), size[1], rows %||% columns)
}

two_mode_sides <- function(size, rows, columns) {
  names <- if (!is.null(c(rows, columns))) {
    make.unique(c(rows %||% seq_len(size[1]), columns %||% seq_len(size[2])))
  }
  type <- list(type = rep(c(FALSE, TRUE), size))
  new_sides(seq_len(size[1]), size[1] + seq_len(size[2]), sum(size), names, type)
}

side_names <- function(names, side, name) {
  if (is.null(names) || are_plain_names_cpp(names)) {
    return(as.vector(names))
  }
  names <- stringi::stri_trim_both(comparable_names(names))
  bad <- duplicated(names) | is.na(names)
  if (any(bad)) {
    wemnet_abort(
      "`", name, "` has repeated or missing ", side, " names: ",
      show_values(unique(names[bad])), ". Give each ", side, " a name of its own.",
      if (name != "file") " From a matrix, unname() removes all names."
    )
  }
  names
}

matrix_form <- function(x, rows, columns, name) {
  if (has_one_mode(x, rows, columns)) {
    return("adjacency")
  }
  if (any(rows %in% columns)) {
    wemnet_abort(
      "The rows and columns of `", name, "` share only some names; not ",
      show_values(c(setdiff(rows, columns), setdiff(columns, rows))), ". Correct any ",
      "that are misspelt. Otherwise set `form` to \"adjacency\" if a row and a column ",
      "of the same name are one vertex, or to \"two-mode\" if they are two.",
      settled_by = "form"
    )
  }
  if (nrow(x) > 2 && Matrix::isSymmetric(unname_matrix(x))) {
    wemnet_abort(
      "`", name, "` is symmetric, but its rows and columns share no name. If they are ",
      "the same vertices, give them the same names. If not, set `form` to \"two-mode\".",
      settled_by = "form"
    )
  }
  check_not_observations(x, name)
  note_decision("It is two-mode: rows and columns are different vertices (`form`).")
  "two-mode"
}

unname_matrix <- function(x) `dimnames<-`(x, list(NULL, NULL))

# Rows without names under named columns are how groups are recorded.
check_not_observations <- function(x, name) {
  is_like_groups <- is.null(rownames(x)) && !is.null(colnames(x)) &&
    !inherits(x, "sparseMatrix") && all(x %in% 0:1)
  if (is_like_groups) {
    wemnet_abort(
      "`", name, "` has ", nrow(x), " unnamed rows of 0 and 1 under ", ncol(x), " names.",
      observations_advice(name, "groups of individuals"),
      " For a network of rows by columns, set `form` to \"incidence\".",
      settled_by = "form"
    )
  }
}
