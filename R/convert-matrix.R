# Links from an adjacency or a two-mode matrix, dense or sparse.

has_row_labels <- function(x) {
  !is_cell_column(x[[1]]) || names(x)[1] == "" ||
    names_match(as_names(x[[1]]), names(x)[-1])
}

matrix_from_frame <- function(x, asked) {
  has_labels <- has_row_labels(x)
  rows <- if (has_labels) {
    as_names(x[[1]])
  } else if (is.character(attr(x, "row.names"))) {
    rownames(x)
  }
  columns <- if (has_labels) as.list(x)[-1] else as.list(x)
  cells <- matrix(0, nrow(x), length(columns))
  source <- paste0("`", asked$name, "`")
  worded <- vapply(columns, is_text, logical(1))
  cells[, !worded] <- as.double(
    unlist(lapply(unname(columns[!worded]), as_numbers, source, "row"))
  )
  place <- function(i) {
    column <- names(columns)[worded][(i - 1) %/% nrow(x) + 1]
    paste0(row_namer(asked)((i - 1) %% nrow(x) + 1), ", column ", show_values(column))
  }
  text <- as.character(unlist(lapply(columns[worded], as.character), use.names = FALSE))
  cells[, worded] <- cells_as_numbers(text, source, asked, place, is_matrix = TRUE)
  has_names <- !identical(names(columns), paste0("V", seq_along(columns) + has_labels)) &&
    !identical(names(columns), paste0("V", seq_along(columns)))
  structure(cells, dimnames = list(rows, if (has_names) names(columns)))
}

links_from_matrix <- function(x, asked) {
  check_unused(asked, c("from", "to", "vertices"), "a matrix")
  if (!is.null(asked$weights) && !is_unweighted(asked$weights)) {
    wemnet_abort(
      "`weights` must be NULL or NA, for the cells of a matrix are its weights."
    )
  }
  x <- without_margins(as_number_matrix(x, asked), asked)
  sides <- matrix_sides(x, asked)
  is_aligned <- identical(sides$rows, sides$columns)
  cells <- if (inherits(x, "sparseMatrix")) {
    sparse_cells(x)
  } else {
    matrix_cells_cpp(
      x, is_aligned && !isTRUE(asked$directed), !is_aligned || isTRUE(asked$loops)
    )
  }
  links <- list(
    from = cells$from, to = cells$to, weight = cells$weight, size = sides$size,
    vertices = sides$vertices, drops_loops = TRUE,
    place = function(i) paste0(row_namer(asked)(cells$from[i]), ", column ", cells$to[i])
  )
  if (!is_aligned) {
    links[c("from", "to")] <- list(sides$rows[cells$from], sides$columns[cells$to])
  }
  if (!is.null(sides$vertices$type)) {
    links$directed <- isTRUE(asked$directed)
    return(links)
  }
  if (is.null(asked$loops) && (isTRUE(cells$cut) || has_loops(links))) {
    note_decision("The diagonal is dropped (`loops`).")
  }
  with_matrix_direction(links, cells, nrow(x), asked)
}

as_number_matrix <- function(x, asked) {
  if (inherits(x, "sparseMatrix")) {
    return(x)
  }
  x <- as.matrix(x)
  if (is.double(x) && !is.object(x)) {
    return(x)
  }
  cells <- as_numbers(as.vector(unclass(x)), paste0("`", asked$name, "`"), "cell")
  matrix(cells, nrow(x), ncol(x), dimnames = dimnames(x))
}

sparse_cells <- function(x) {
  general <- methods::as(methods::as(x, "CsparseMatrix"), "generalMatrix")
  cells <- Matrix::mat2triplet(general)
  weight <- as.double(cells$x %||% rep(1, length(cells$i)))
  kept <- is.na(weight) | weight != 0
  list(
    from = as.double(cells$i[kept]), to = as.double(cells$j[kept]), weight = weight[kept]
  )
}

# The vertex of each of the `rows` and `columns`, and the `vertices` themselves.
matrix_sides <- function(x, asked) {
  rows <- side_names(rownames(x), "row", asked)
  columns <- side_names(colnames(x), "column", asked)
  if (!is.null(rows) && !is.null(columns)) columns <- original_names(columns, rows)
  form <- asked$form %||% matrix_form(x, rows, columns, asked)
  if (form != "adjacency") {
    size <- sum(dim(x))
    names <- if (!is.null(c(rows, columns))) {
      make.unique(c(rows %||% seq_len(nrow(x)), columns %||% seq_len(ncol(x))))
    }
    places <- list(rows = seq_len(nrow(x)), columns = nrow(x) + seq_len(ncol(x)))
    type <- list(type = seq_len(size) > nrow(x))
  } else {
    names <- union(rows, columns)
    type <- NULL
    if (is.null(rows) || is.null(columns)) {
      if (nrow(x) != ncol(x)) {
        wemnet_abort(
          "`", asked$name, "` is not square, so it needs both row and column names."
        )
      }
      places <- list(rows = seq_len(nrow(x)), columns = seq_len(nrow(x)))
    } else {
      places <- list(rows = match(rows, names), columns = match(columns, names))
    }
    size <- max(nrow(x), length(names))
  }
  if (length(names) > 0) warn_similar_names(names, paste0("`", asked$name, "` has names"))
  c(lapply(places, as.double), list(
    size = size, vertices = c(if (length(names) > 0) list(name = names), type)
  ))
}

side_names <- function(names, side, asked) {
  if (is.null(names)) {
    return(NULL)
  }
  names <- stringi::stri_trim_both(comparable_names(names))
  bad <- duplicated(names) | is.na(names)
  if (any(bad)) {
    wemnet_abort(
      "`", asked$name, "` has repeated or missing ", side, " names: ",
      show_values(unique(names[bad])), ". Mend them, or remove all with unname()."
    )
  }
  names
}

matrix_form <- function(x, rows, columns, asked) {
  is_named <- !is.null(rows) && !is.null(columns)
  if (if (is_named) setequal(rows, columns) else nrow(x) == ncol(x)) {
    return("adjacency")
  }
  if (any(rows %in% columns)) {
    abort_unclear(
      asked, "The rows and columns of `", asked$name, "` share only some names; not ",
      show_values(c(setdiff(rows, columns), setdiff(columns, rows))),
      ". Mend the names, ",
      "or set `form` to \"adjacency\" (one name, one vertex) or \"two-mode\"."
    )
  }
  if (nrow(x) == ncol(x) && nrow(x) > 2 && Matrix::isSymmetric(unname_matrix(x))) {
    abort_unclear(
      asked, "`", asked$name, "` is symmetric, but its rows and columns share no name. ",
      "Mend the names, or set `form` to \"two-mode\"."
    )
  }
  check_not_observations(x, asked)
  note_decision("It is two-mode: rows and columns are different vertices (`form`).")
  "two-mode"
}

unname_matrix <- function(x) {
  dimnames(x) <- list(NULL, NULL)
  x
}

with_matrix_direction <- function(links, cells, rows, asked) {
  if (isTRUE(cells$folded)) {
    return(settle_direction(links, asked, FALSE, "the matrix is symmetric"))
  }
  ends <- c(cells[c("from", "to")], links[c("from", "to")])
  for (side in list(ends[1:2], ends[2:1], ends[3:4], ends[4:3])) {
    if (is_side_empty_cpp(side[[1]], side[[2]], links$weight, choose(rows, 2))) {
      return(settle_direction(
        keep_links(links, side[[1]] >= side[[2]]), asked, isTRUE(asked$directed),
        "only one triangle is filled"
      ))
    }
  }
  differs <- isFALSE(cells$folded) && is.null(asked$directed) &&
    identical(ends[1:2], ends[3:4])
  if (differs || isTRUE(asked$directed)) {
    return(settle_direction(links, asked, TRUE, "the two triangles differ"))
  }
  by_both_triangles(links, asked)
}

by_both_triangles <- function(links, asked) {
  pairs <- reciprocity_of(links)
  if (pairs$one_way + pairs$unequal == 0) {
    links <- keep_links(links, links$from <= links$to)
    return(settle_direction(links, asked, FALSE, "the matrix is symmetric"))
  }
  if (isFALSE(asked$directed) && pairs$mirrored + pairs$unequal > 0) {
    wemnet_abort(
      "`directed` is FALSE, but the two triangles of `", asked$name, "` differ in ",
      count_of(pairs$one_way + pairs$unequal, "pair"), ". simplify_weighted() merges ",
      "them, by the rule in `combine`."
    )
  }
  settle_direction(links, asked, asked$directed %||% TRUE, "the two triangles differ")
}

settle_direction <- function(links, asked, directed, cause) {
  if (is.null(asked$directed)) {
    kind <- if (directed) "directed" else "undirected"
    note_decision("It is ", kind, ", since ", cause, " (`directed`).")
  }
  links$directed <- directed
  links
}

# Rows without names under named columns are how groups are recorded.
check_not_observations <- function(x, asked) {
  is_like_groups <- is.null(rownames(x)) && !is.null(colnames(x)) &&
    !inherits(x, "sparseMatrix") && all(x %in% 0:1)
  if (is_like_groups) {
    abort_unclear(
      asked, "`", asked$name, "` has ", nrow(x), " unnamed rows of 0 and 1 under ",
      ncol(x), " names. If they are groups of individuals, use as_observations(x, ",
      "\"groups\"). For a network of rows by columns, set `form` to \"incidence\"."
    )
  }
}
