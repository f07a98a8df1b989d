# A draft from an adjacency or a two-mode matrix, dense or sparse.

matrix_decisions <- list(
  diagonal = "The diagonal is dropped (`loops`).",
  symmetric = "It is undirected, since the matrix is symmetric (`directed`).",
  triangle = "It is undirected, since only one triangle is filled (`directed`).",
  differ = paste(
    "It is directed, since the two triangles differ (`directed`).",
    "simplify_weighted() merges them."
  )
)

draft_from_matrix <- function(x, conversion, place = name_row) {
  name <- conversion$name
  check_unused(conversion[c("from", "to", "vertices")], name, "a matrix")
  if (!is.null(conversion$weights) && !is_unweighted(conversion$weights)) {
    wemnet_abort(
      "`weights` must be NULL or NA, because `", name, "` is a matrix, whose cells are ",
      "its weights."
    )
  }
  x <- without_margins(as_number_matrix(x, name), name)
  sides <- matrix_sides(x, conversion$form, name)
  is_aligned <- identical(sides$rows, sides$columns)
  is_directed <- isTRUE(conversion$directed)
  cells <- matrix_cells(
    x, folds = is_aligned && !is_directed,
    keeps_diagonal = !is_aligned || isTRUE(conversion$loops)
  )
  ends <- cells$ends
  if (!is_aligned) ends[] <- c(sides$rows[ends[, 1]], sides$columns[ends[, 2]])
  draft <- new_draft(
    new_network(ends, sides$count, cells$weights, is_directed, sides$attributes),
    function(i) paste0(place(cells$ends[i, 1]), ", column ", cells$ends[i, 2]),
    keeps_loops = FALSE
  )
  if (is.null(sides$attributes$type)) {
    if (is.null(conversion$loops) && (cells$lost_diagonal || has_loops_cpp(ends))) {
      note_decision(matrix_decisions$diagonal)
    }
    draft <- with_matrix_direction(draft, cells, sides, conversion$directed, name)
  }
  warn_of_named_totals(draft, name)
  draft
}

# The cells that are not 0: their `ends` and `weights`, whether the matrix has
# `lost_diagonal` cells, and its `symmetry`: "symmetric", "asymmetric" or "unknown". If it
# `folds`, a dense matrix that is symmetric gives only its upper triangle.
matrix_cells <- function(x, folds = FALSE, keeps_diagonal = TRUE) {
  if (is.matrix(x)) {
    return(matrix_cells_cpp(x, folds, keeps_diagonal))
  }
  general <- methods::as(methods::as(x, "CsparseMatrix"), "generalMatrix")
  cells <- Matrix::mat2triplet(general)
  weights <- as.double(cells$x %||% rep(1, length(cells$i)))
  kept <- is.na(weights) | weights != 0
  list(
    ends = cbind(as.double(cells$i[kept]), cells$j[kept]), weights = weights[kept],
    lost_diagonal = FALSE, symmetry = "unknown"
  )
}

# `directed` is what the user said, or NULL.
with_matrix_direction <- function(draft, cells, sides, directed, name) {
  decide <- function(draft, decision) {
    if (is.null(directed)) note_decision(matrix_decisions[[decision]])
    draft$network$directed <- directed %||% (decision == "differ")
    draft
  }
  if (cells$symmetry == "symmetric") {
    return(decide(draft, "symmetric"))
  }
  network <- draft$network
  is_filled <- filled_triangle(network, sides, sides$rows) %||%
    filled_triangle(network, sides, sides$columns)
  if (!is.null(is_filled)) {
    return(decide(keep_in_draft(draft, is_filled), "triangle"))
  }
  if (isTRUE(directed) || (is.null(directed) && cells$symmetry == "asymmetric")) {
    return(decide(draft, "differ"))
  }
  if (triangles_agree(network, directed, name)) {
    draft <- keep_in_draft(draft, network$ends[, 1] <= network$ends[, 2])
    return(decide(draft, "symmetric"))
  }
  decide(draft, "differ")
}

# Which links lie in the one triangle that is filled, or NULL if both are. Rows and
# columns are matched by name first, and both put in the `order` of one of them.
filled_triangle <- function(network, sides, order) {
  ends <- network$ends
  places <- match(seq_len(sides$count), union(order, seq_len(sides$count)))
  if (is.unsorted(places)) ends[] <- places[ends]
  pairs <- choose(sum(sides$rows %in% sides$columns), 2)
  switch(empty_triangle_cpp(ends, network$weights, pairs),
    upper = ends[, 1] >= ends[, 2],
    lower = ends[, 1] <= ends[, 2]
  )
}

triangles_agree <- function(network, directed, name) {
  pairs <- reciprocity_cpp(network)
  differing <- pairs$one_way + pairs$unequal
  if (differing > 0 && isFALSE(directed) && pairs$mirrored + pairs$unequal > 0) {
    wemnet_abort(
      "`directed` is FALSE, but the two triangles of `", name, "` differ in ",
      count_of(differing, "pair"), ". Leave `directed` out, and pass the result to ",
      "simplify_weighted(), which adds up the two directions of each pair."
    )
  }
  differing == 0
}
