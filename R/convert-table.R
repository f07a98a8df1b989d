# A draft from a table with a row per link.

table_columns <- function(x, conversion) {
  link_columns(x, conversion$name, conversion$from, conversion$to, conversion$weights)
}

draft_from_table <- function(x, conversion, origin = new_origin(),
                             columns = table_columns(x, conversion)) {
  name <- conversion$name
  are_ends_guessed <- is.null(conversion$from)
  weights <- table_weights(x, columns$weight, conversion, origin)
  gephi <- gephi_column(x, columns)
  ends <- number_names(x[c(columns$from, columns$to)], name)
  used <- c(unlist(columns), gephi, which(names(x) %in% c("", "weight")))
  draft <- new_draft(place = origin$place, new_network(
    ends$codes, length(ends$names), weights,
    vertex_attributes = list(name = ends$names),
    link_attributes = as_attributes(as.list(x)[-used])
  ))
  if (are_ends_guessed) note_end_columns(names(x)[c(columns$from, columns$to)])
  draft <- without_totals(draft, name)
  check_ends(draft, name)
  if (identical(conversion$form, "two-mode")) {
    if (are_ends_guessed) {
      note_decision(
        "The rows are links between two modes. For a matrix, set `form` to \"incidence\"."
      )
    }
    draft$network <- with_two_modes(draft$network, conversion$vertices)
    draft$network$directed <- isTRUE(conversion$directed)
  } else {
    if (are_ends_guessed) check_no_fractions(vertex_names(draft$network), name)
    draft$network <- with_one_mode(draft$network, conversion$vertices, name)
    is_timed <- length(setdiff(time_columns(x), unlist(columns))) > 0
    directed <- conversion$directed %||% stated_direction(x[gephi], name)
    draft <- with_table_direction(draft, directed, is_timed, name)
    if (is.null(conversion$loops)) note_loops(draft)
  }
  warn_of_named_totals(draft, name)
  draft
}

note_end_columns <- function(names) {
  note_decision(
    "Links go from column ", show_values(names[1]), " to ", show_values(names[2]),
    " (`from`, `to`)."
  )
}

table_weights <- function(x, column, conversion, origin) {
  weights <- conversion$weights
  drops_missing <- conversion$drops_missing
  if (is.null(column) && is.null(weights)) {
    note_decision("No column holds weights, so every link has weight 1 (`weights`).")
    weights <- NA
  }
  if (is_unweighted(weights)) {
    return(rep(1, nrow(x)))
  }
  if (is.null(column)) {
    if (nrow(x) > 1) check_no_column_number(weights, x)
    given <- cells_as_numbers(weights, "`weights`", new_origin(), drops_missing)
    check_length(given, nrow(x), "`weights`", "row")
    return(given)
  }
  heading <- show_values(names(x)[column])
  if (is.null(weights)) note_decision("The weights are column ", heading, " (`weights`).")
  source <- paste0("Column ", heading, " of `", conversion$name, "`")
  cells_as_numbers(x[[column]], source, origin, drops_missing)
}

check_no_column_number <- function(weights, x) {
  if (is.numeric(weights) && isTRUE(weights %in% seq_along(x))) {
    wemnet_abort(
      "`weights` must have one value per row (", show_values(nrow(x)), "), not 1. For ",
      "column ", weights, ", write `weights = \"V", weights, "\"`."
    )
  }
}

check_ends <- function(draft, name) {
  network <- draft$network
  blank <- which(is.na(vertex_names(network)))
  bad <- if (length(blank) > 0) which(rowSums(network$ends == blank) > 0)
  if (length(bad) > 0) {
    ends <- vertex_names(network)[network$ends[bad[1], ]]
    wemnet_abort(
      "`", name, "` has ", count_of(length(bad), "row"), " without two ends; the first ",
      "is ", draft$place(bad[1]), " (", show_values(ends), ", ",
      show_values(network$weights[bad[1]]), "). Fill it in, or delete it."
    )
  }
}

check_no_fractions <- function(names, name) {
  has_marks <- grepl("[.eE]", names, perl = TRUE)
  if (all(is_plain_number(names)) && any(as.double(names[has_marks]) %% 1 != 0)) {
    wemnet_abort(
      "The ends in `", name, "` include fractions, so a column of weights may have been ",
      "taken for an end. Name the columns of the two ends in `from` and `to`.",
      settled_by = c("from", "to")
    )
  }
}

note_loops <- function(draft) {
  if (has_loops_cpp(draft$network$ends)) {
    fate <- if (draft$keeps_loops) "kept" else "dropped, as a diagonal"
    note_decision("Links from a vertex to itself are ", fate, " (`loops`).")
  }
}
