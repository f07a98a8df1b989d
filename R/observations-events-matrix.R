# Events that come as a matrix of counts, from its rows to its columns.

# Any other matrix or data frame lists the two ends of each event.
is_count_matrix <- function(x) {
  rows <- if (is.data.frame(x)) own_row_names(x) else rownames(x)
  if (names_match(rows, colnames(x))) {
    return(TRUE)
  }
  has_text <- any(vapply(if (is.data.frame(x)) x else list(x), is_text, logical(1)))
  !has_text && has_shape_of_counts(x)
}

has_shape_of_counts <- function(x) {
  has_labels <- has_text_row_names(x) && !all(is_plain_number(rownames(x)))
  if (!is.null(usual_end_columns(colnames(x)))) {
    # Columns that are lettered from A come to I and J, which also name two ends.
    if (has_labels && ncol(x) > 3) warn_if_may_be_counts(x, has_labels)
    return(FALSE)
  }
  is_counts <- if (is.data.frame(x)) {
    has_labels && ncol(x) > 3
  } else {
    has_labels || ncol(x) > 3 || all(dim(x) == 3)
  }
  if (!is_counts) warn_if_may_be_counts(x, has_labels)
  is_counts
}

warn_if_may_be_counts <- function(x, has_labels) {
  if (has_labels || (!is.data.frame(x) && (ncol(x) == 3 || has_text_row_names(x)))) {
    warn_layout(
      "Each row of `x` is taken as one event, with its two ends. If so, name them in ",
      "`from` and `to`.", count_matrix_advice
    )
  }
}

count_matrix_advice <- paste(
  " If instead the cells of `x` count events from its rows to its columns, move any",
  "column of names into its row names, and pass as.table(as.matrix(x))."
)

# A record per cell. `strata` and `cluster` have a value per row of the matrix.
matrix_as_records <- function(records, drops_missing) {
  x <- records$x
  if (length(dim(x)) != 2) {
    wemnet_abort(
      "`x` is a table of ", count_of(length(dim(x)), "dimension"), ", not 2. Pass ",
      "as.data.frame(x), with `from`, `to` and `count = \"Freq\"`."
    )
  }
  said <- records$said
  rows <- nrow(x)
  x <- without_margins(as_number_matrix(x, "x"), "x")
  sides <- count_matrix_sides(x)
  cells <- counted_cells(x, sides, drops_missing)
  has_modes <- !is.null(sides$attributes$type)
  if (!has_modes) cells <- counted_once(cells, records$directed)
  for (role in c("strata", "cluster")) {
    said[role] <- list(
      labels_of_cells(said[[role]], role, rows, cells$link_attributes$row, drops_missing)
    )
  }
  individuals <- place_individuals(sides$attributes$name, sides$count, records$vertices)
  traits <- as.list(individuals$vertices)
  names <- traits[["name"]] %||% seq_len(sides$count)
  traits <- with_names_first(traits, names)
  if (has_modes) traits$type <- with_mode(individuals, sides, traits[["type"]])
  note_decision(
    "The cells count events from the rows to the columns, which are ",
    if (has_modes) "two modes." else "the same individuals."
  )
  name_of <- function(end) names[individuals$place[cells$ends[, end]]]
  table <- data.frame(from = name_of(1), to = name_of(2), count = cells$weights)
  said[c("count", "gap")] <- list("count", NA)
  cell_rows <- factor(cells$link_attributes$row, seq_len(rows))
  new_records(table, 1, 2, records$directed %||% TRUE, list2DF(traits), said, cell_rows)
}

count_matrix_sides <- function(x) {
  rows <- side_names(rownames(x), "row", "x")
  columns <- column_names(x, rows, form = NULL, "x")
  if (has_one_mode(x, rows, columns)) {
    return(one_mode_sides(dim(x), rows, columns, "x"))
  }
  if (any(rows %in% columns)) {
    wemnet_warn(
      "The rows and the columns of `x` are taken as two modes, because their names ",
      "differ. But they share ", show_values(intersect(rows, columns)), ". If one name ",
      "is one individual, pass as.data.frame(as.table(as.matrix(x))), with ",
      "`count = \"Freq\"` and `directed = TRUE`. If not, rename the rows or the columns.",
      class = "wemnet_two_mode"
    )
  }
  two_mode_sides(dim(x), rows, columns)
}

# A network with a link per cell, which has the attribute `row`. Tables of dominance often
# have NA on the diagonal.
counted_cells <- function(x, sides, drops_missing) {
  cells <- matrix_cells(x)
  row <- cells$ends[, 1]
  ends <- cbind(sides$rows[row], sides$columns[cells$ends[, 2]])
  place <- function(i) paste0("row ", row[i], ", ", column_label(x, cells$ends[i, 2]))
  counts <- as_counts(cells$weights, "`x`", place)
  is_missing <- is.na(counts) & ends[, 1] != ends[, 2]
  if (any(is_missing)) {
    if (!drops_missing) {
      wemnet_abort(
        "`x` is missing in ", place(which.max(is_missing)),
        ". `na.rm = TRUE` takes that as no events."
      )
    }
    note_decision("Took ", count_of(sum(is_missing), "missing cell"), " as 0 (`na.rm`).")
  }
  storage.mode(ends) <- "double"
  network <- new_network(ends, sides$count, counts, link_attributes = list(row = row))
  keep_links(network, which(!is.na(counts)))
}

# A symmetric matrix has each event without a direction twice.
counted_once <- function(cells, directed) {
  pairs <- reciprocity_cpp(cells)
  if (isTRUE(directed) || pairs$mirrored == 0 || pairs$one_way + pairs$unequal > 0) {
    return(cells)
  }
  if (is.null(directed)) {
    wemnet_warn(
      "`x` is symmetric, but is taken as directed, so each event counts in both ",
      "directions. Pass `directed = FALSE` to count it once, or else `directed = TRUE`.",
      class = "wemnet_direction"
    )
    return(cells)
  }
  note_decision("The matrix is symmetric, so each event is counted once.")
  keep_links(cells, which(cells$ends[, 1] <= cells$ends[, 2]))
}

# The `type` of each vertex. Those that only `vertices` lists keep any that they have.
with_mode <- function(individuals, sides, type) {
  if (!is.logical(type) || anyNA(type)) {
    if (!is.null(type)) {
      wemnet_abort(
        "`vertices` has a column \"type\", but that name is needed to mark the two ",
        "modes. Rename the column."
      )
    }
    type <- logical(individuals$size)
  }
  replace(type, individuals$place, sides$attributes$type)
}
