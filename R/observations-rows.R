# The rows and the individuals of observations of any kind.

# The `size` and the `vertices` of the network, and the `place` of each individual.
place_individuals <- function(names, count, vertices) {
  if (is.null(names)) {
    return(list(
      size = count, vertices = vertices_by_position(vertices, count),
      place = seq_len(count)
    ))
  }
  warn_similar_names(names, "`x` has names")
  vertices <- listed_vertices(vertices, names)
  list(
    size = length(vertices$name), vertices = vertices, place = match(names, vertices$name)
  )
}

vertices_by_position <- function(vertices, count) {
  if (is.null(vertices)) {
    return(NULL)
  }
  if (!is.data.frame(vertices) || nrow(vertices) != count || ncol(vertices) == 0) {
    wemnet_abort(
      "The columns of `x` have no names, so `vertices` must be a data frame with a row ",
      "for each of the ", count, ", not ",
      if (is.data.frame(vertices)) nrow(vertices) else describe(vertices), "."
    )
  }
  first <- vertices[[1]]
  are_names <- anyDuplicated(first) == 0 && !anyNA(first) &&
    (is_text(first) || is_counted_from_one(first))
  c(
    if (are_names) list(name = as_names(first)),
    as_attributes(vertices[names(vertices) != "name"])
  )
}

# Which of the rows to keep, where `is_missing` ones are an error unless `na.rm` is set.
complete_rows <- function(is_missing, drops_missing, fault) {
  if (any(is_missing)) {
    rows <- paste0(count_of(sum(is_missing), "row"), " ", fault)
    if (!drops_missing) {
      wemnet_abort(
        "`x` has ", rows, "; the first is row ", which.max(is_missing),
        ". `na.rm = TRUE` leaves them out."
      )
    }
    note_decision("Left out ", rows, " (`na.rm`).")
  }
  !is_missing
}

# Copies of large tables take most of the time, so none is made in vain.
keep_rows <- function(x, kept) {
  if (is.null(x) || all(kept)) x else vctrs::vec_slice(x, kept)
}

column_label <- function(x, column) {
  paste("column", show_values(colnames(x)[column] %||% column))
}

# A data frame as a matrix. A first column of text names its rows.
number_columns <- function(x) {
  if (ncol(x) > 0 && !is_cell_column(x[[1]])) {
    note_decision("Column ", show_values(names(x)[1]), " names the rows.")
    x <- as.list(x)[-1]
  }
  columns <- Map(function(column, name) {
    as_numbers(column, paste0("Column ", show_values(name), " of `x`"), "row")
  }, x, names(x))
  cells <- as.double(unlist(columns, use.names = FALSE))
  matrix(cells, ncol = length(x), dimnames = list(NULL, names(x)))
}
