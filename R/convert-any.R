# A matrix, a table or a graph to a network.

convert_network <- function(x, conversion) {
  with_decisions(conversion$name, finish_draft(as_draft(x, conversion), conversion))
}

as_draft <- function(x, conversion) {
  name <- conversion$name
  if (is.matrix(x) || inherits(x, "Matrix")) {
    draft_from_cells(x, conversion)
  } else if (is.data.frame(x)) {
    draft_from_cells(as.data.frame(x), conversion)
  } else if (inherits(x, "igraph")) {
    draft_from_network(network_from_igraph(x), conversion)
  } else if (inherits(x, "wemnet_observations")) {
    if (length(unlist(conversion[c("sign", "density", "threshold")])) > 0) {
      note_decision("To test those links, choose them in as_observations() instead.")
    }
    as_draft(x$graph, conversion)
  } else if (inherits(x, "network")) {
    draft_from_network(network_from_statnet(x), conversion)
  } else if (inherits(x, "dist")) {
    wemnet_warn(
      "`", name, "` holds distances, but a weight here means closeness: far pairs ",
      "will count most. Convert to a similarity first, such as 1 / (1 + ", name, ").",
      class = "wemnet_distances"
    )
    draft_from_cells(as.matrix(x), conversion)
  } else {
    wemnet_abort(
      "`", name, "` must be an igraph graph, a matrix, a table of links or a statnet ",
      "network, not ", describe(x), ".",
      if (rlang::is_string(x)) " Read a file with read_weighted()."
    )
  }
}

draft_from_cells <- function(x, conversion) {
  if (is_link_table(x, conversion)) {
    return(draft_from_table(as.data.frame(x, stringsAsFactors = FALSE), conversion))
  }
  if (is.data.frame(x)) x <- matrix_from_frame(x, conversion$name)
  draft_from_matrix(x, conversion)
}
