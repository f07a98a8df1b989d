# The one form that a network has inside the package, whatever it came as.

#   ends               a double matrix with a row per link: its two vertices, from 1
#   vertex_count       the number of vertices
#   weights            those in use: a double per link, or NULL if links count equally
#   directed           whether a link goes from its first end to its second
#   vertex_attributes  as igraph has them, `name` among them
#   link_attributes    the same; `weight` among them need not be the `weights` in use
#   graph_attributes   the same
# The core views the first four in place.
new_network <- function(ends, vertex_count, weights = NULL, directed = FALSE,
                        vertex_attributes = list(), link_attributes = list(),
                        graph_attributes = list()) {
  list(
    ends = ends, vertex_count = vertex_count, weights = weights, directed = directed,
    vertex_attributes = vertex_attributes, link_attributes = link_attributes,
    graph_attributes = graph_attributes
  )
}

link_count <- function(network) dim(network$ends)[1]

is_loop <- function(network) network$ends[, 1] == network$ends[, 2]

vertex_names <- function(network) {
  names <- network$vertex_attributes[["name"]]
  if (!is.null(names)) as.character(names)
}

weights_or_ones <- function(network) network$weights %||% rep(1, link_count(network))

has_weight_attribute <- function(network) "weight" %in% names(network$link_attributes)

# Assigning NULL with `$` would delete the field.
with_weights <- function(network, weights) {
  network["weights"] <- list(weights)
  network
}

# igraph gives the lower end of an undirected link first. A seed's null networks depend on
# that, and must not depend on the form that the network came in.
with_lower_end_first <- function(network) {
  if (!network$directed) network$ends <- lower_end_first_cpp(network$ends)
  network
}

# `kept` are positions, or a flag per link.
keep_links <- function(network, kept) {
  network$ends <- network$ends[kept, , drop = FALSE]
  network$link_attributes <- lapply(network$link_attributes, vctrs::vec_slice, kept)
  with_weights(network, network$weights[kept])
}

# `kept` is a flag per vertex, or TRUE for all.
links_among <- function(network, kept) {
  if (all(kept)) TRUE else kept[network$ends[, 1]] & kept[network$ends[, 2]]
}

# The links among the vertices that are `kept`, for the core, which needs no attributes.
subnetwork <- function(network, kept) {
  if (all(kept)) {
    return(network)
  }
  kept_links <- links_among(network, kept)
  ends <- network$ends[kept_links, , drop = FALSE]
  ends[] <- cumsum(kept)[ends]
  new_network(ends, sum(kept), network$weights[kept_links], network$directed)
}

# By igraph's convention, a logical `type` that differs across every link.
is_two_mode <- function(network) {
  type <- network$vertex_attributes[["type"]]
  is.logical(type) && isTRUE(all(type[network$ends[, 1]] != type[network$ends[, 2]]))
}

# The ends of a two-mode network, with the one of `type` FALSE first.
first_mode_first <- function(network) {
  ends <- network$ends
  is_turned <- network$vertex_attributes[["type"]][ends[, 1]]
  ends[is_turned, ] <- ends[is_turned, 2:1]
  ends
}

describe_size <- function(network) {
  describe_counts(network$vertex_count, link_count(network))
}

describe_counts <- function(vertices, links) {
  paste(count_of(vertices, "vertex", "vertices"), "and", count_of(links, "link"))
}

abort_not_simple <- function(network, name, may_be_directed = FALSE) {
  loops <- sum(is_loop(network))
  parallel <- link_count(network) - vctrs::vec_unique_count(network$ends)
  faults <- c(
    if (network$directed && !may_be_directed) "is directed",
    if (loops > 0) paste("has", count_of(loops, "loop")),
    if (parallel > 0) paste("has", count_of(parallel, "parallel link"))
  )
  wemnet_abort(
    "`", name, "` must be a simple ", if (!may_be_directed) "undirected ",
    "graph, but it ", paste(faults, collapse = " and "), ". simplify_weighted() makes ",
    "it one", if (may_be_directed && network$directed) {
      "; with `directed = TRUE` it keeps the directions"
    }, ".", if (name != "start_graph") chosen_weights_advice
  )
}
