# A matrix, a table or a graph to a network.

# It `is_in_passing` unless the user has called as_weighted_graph().
convert_network <- function(x, conversion, is_in_passing = TRUE) {
  name <- conversion$name
  convert <- function() finish_draft(as_draft(x, conversion), conversion)
  with_decisions(
    name, if (is_in_passing) with_conversion_advice(name, convert()) else convert(),
    is_in_passing = is_in_passing
  )
}

as_draft <- function(x, conversion) {
  name <- conversion$name
  if (is.matrix(x) || inherits(x, "Matrix")) {
    draft_from_cells(x, conversion)
  } else if (inherits(x, "wemnet_history")) {
    wemnet_abort(
      "`", name, "` is a history, whose rows are changes of weight and not links. ",
      "network_snapshots() gives the network at any time, and wem_fit_history() fits it."
    )
  } else if (is.data.frame(x)) {
    x <- as.data.frame(x)
    if (is.null(names(x))) names(x) <- sprintf("V%d", seq_along(x))
    draft_from_cells(x, conversion)
  } else if (inherits(x, "igraph")) {
    draft_from_network(network_from_igraph(x), conversion)
  } else if (inherits(x, "wemnet_observations")) {
    if (length(unlist(conversion[c("sign", "density", "threshold")])) > 0) {
      note_lost_observations(x$kind)
    }
    as_draft(x$graph, conversion)
  } else if (inherits(x, "network")) {
    draft_from_statnet(x, conversion)
  } else if (inherits(x, "dist")) {
    wemnet_warn(
      "`", name, "` holds distances, but a weight here means closeness: far pairs ",
      "will count most. Convert to a similarity first: for the distances d, ",
      "1 / (1 + as.matrix(d)) is one.",
      class = "wemnet_distances"
    )
    draft_from_cells(as.matrix(x), conversion)
  } else {
    wemnet_abort(
      "`", name, "` must be an igraph graph, a matrix, a table of links or a statnet ",
      "network, not ", describe(x), ".",
      if (rlang::is_string(x)) " Read a file with read_weighted().",
      if (inherits(x, "qgraph")) " Pass its matrix, qgraph::getWmat(x)."
    )
  }
}

# Only for correlations does as_observations() choose links by their weight.
note_lost_observations <- function(kind) {
  note_decision(
    "The result is a plain graph, so tests cannot draw the observations again.",
    if (kind %in% c("series", "samples")) {
      " To test those links, choose them in as_observations() instead."
    }
  )
}

draft_from_cells <- function(x, conversion) {
  if (is_link_table(x, conversion)) {
    return(draft_from_table(as.data.frame(x, stringsAsFactors = FALSE), conversion))
  }
  if (is.data.frame(x)) x <- matrix_from_frame(x, conversion)
  draft_from_matrix(x, conversion)
}
