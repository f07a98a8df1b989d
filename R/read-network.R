# The one way a graph is read: into the list that the core views in place.
# `weights` is NULL in that list when links count equally.
read_network <- function(graph, weights, directed = TRUE, name = "graph") {
  check_graph(graph, name)
  weights <- read_weights(graph, weights, name)
  new_network(
    ends = guarded(igraph::as_edgelist(graph, names = FALSE)),
    vertices = igraph::vcount(graph),
    weights = weights,
    directed = directed && igraph::is_directed(graph)
  )
}

new_network <- function(ends, vertices, weights, directed = FALSE) {
  list(ends = ends, vertices = vertices, weights = weights, directed = directed)
}

weights_or_ones <- function(network) network$weights %||% rep(1, nrow(network$ends))

# For the results that depend on degrees.
warn_zero_weights <- function(network) {
  if (length(network$weights) > 0 && min(network$weights) == 0) {
    warn(
      "`graph` has ", count_of(sum(network$weights == 0), "link"), " of weight 0. Such ",
      "links count in the degrees; as_weighted_graph(graph, sign = \"positive\") ",
      "drops them.",
      class = "wemnet_zero_weights"
    )
  }
}

check_graph <- function(graph, name = "graph") {
  check_given(graph, name)
  if (!igraph::is_igraph(graph)) {
    abort(
      "`", name, "` must be an igraph graph, not ", describe(graph), ".",
      conversion_hint(graph)
    )
  }
}

conversion_hint <- function(x) {
  if (is.data.frame(x)) {
    " Convert a table of links with igraph::graph_from_data_frame()."
  } else if (is.matrix(x) || inherits(x, "Matrix")) {
    paste(
      " Convert an adjacency matrix with",
      "igraph::graph_from_adjacency_matrix(weighted = TRUE), or two columns of",
      "link ends with igraph::graph_from_edgelist()."
    )
  }
}

abort_not_simple <- function(graph, name) {
  loops <- sum(igraph::which_loop(graph))
  parallel <- sum(igraph::which_multiple(graph))
  faults <- c(
    if (igraph::is_directed(graph)) "is directed",
    if (loops > 0) paste("has", count_of(loops, "loop")),
    if (parallel > 0) paste("has", count_of(parallel, "parallel link"))
  )
  abort(
    "`", name, "` must be a simple undirected graph, but it ",
    paste(faults, collapse = " and "), ". simplify_weighted() makes it one."
  )
}

# Calls measure(graph, name) on a graph, or on each of a list of graphs. Returns
# the list of results.
for_each_graph <- function(graph, measure) {
  check_given(graph, "graph")
  if (!is.list(graph) || is.data.frame(graph) || igraph::is_igraph(graph)) {
    return(list(measure(graph, "graph")))
  }
  if (length(graph) == 0) {
    abort("`graph` must be an igraph graph or a list of them, not an empty list.")
  }
  lapply(seq_along(graph), function(i) {
    measure(graph[[i]], paste0("graph[[", i, "]]"))
  })
}
