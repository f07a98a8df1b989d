# The forms that events come in, each to a table with a row per record.

# Events as the user gave them: `x`, and the arguments of as_observations() that read it.
# `said` is for new_roles(). If `x` was a matrix of counts, `cell_rows` is a factor with
# the row that each record stood in.
new_records <- function(x, from, to, directed, vertices, said, cell_rows = NULL) {
  list(
    x = x, from = from, to = to, directed = directed, vertices = vertices, said = said,
    cell_rows = cell_rows
  )
}

# The same, with a data frame as `x` that has a row per record.
as_record_table <- function(records, drops_missing) {
  x <- records$x
  if (inherits(x, "igraph")) {
    return(graph_as_records(records))
  }
  said <- records$said
  columns <- c(records[c("from", "to")], said[c("count", "time", "gap")])
  columns <- Filter(is_given, columns)
  if (is.table(x)) check_unused(columns, "x", "a table of counts")
  has_roles <- length(columns) > 0 || names_columns(said$strata, x) ||
    names_columns(said$cluster, x)
  if (is.table(x) || (!has_roles && is_count_matrix(x))) {
    return(matrix_as_records(records, drops_missing))
  }
  records$x <- as_frame(x)
  records
}

# A graph with a link per record, as igraphdata keeps contacts.
graph_as_records <- function(records) {
  check_unused(records[c("from", "to")], "x", "a graph")
  network <- network_from_igraph(records$x)
  if (isTRUE(records$directed) && !network$directed) {
    wemnet_abort("`directed` is TRUE, but the links of `x` have no direction.")
  }
  names <- vertex_names(network) %||% seq_len(network$vertex_count)
  ends <- list(from = names[network$ends[, 1]], to = names[network$ends[, 2]])
  vertices <- list2DF(with_names_first(network$vertex_attributes, names))
  directed <- if (network$directed || !is_two_mode(network)) network$directed
  new_records(
    list2DF(c(ends, network$link_attributes)), 1, 2, records$directed %||% directed,
    records$vertices %||% vertices, records$said
  )
}
