# The one way a graph is read: into the list that the core views in place.
# `weights` is NULL in that list when links count equally.
read_network <- function(graph, weights, directed = TRUE, name = "graph") {
  weights <- read_weights(graph, weights, name)
  new_network(
    ends = with_wemnet_errors(igraph::as_edgelist(graph, names = FALSE)),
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
    wemnet_warn(
      "`graph` has ", count_of(sum(network$weights == 0), "link"), " of weight 0. Such ",
      "links count in the degrees; as_weighted_graph(graph, sign = \"positive\") ",
      "drops them.",
      class = "wemnet_zero_weights"
    )
  }
}

abort_not_simple <- function(graph, name, may_be_directed = FALSE) {
  loops <- sum(igraph::which_loop(graph))
  parallel <- sum(igraph::which_multiple(graph))
  faults <- c(
    if (igraph::is_directed(graph) && !may_be_directed) "is directed",
    if (loops > 0) paste("has", count_of(loops, "loop")),
    if (parallel > 0) paste("has", count_of(parallel, "parallel link"))
  )
  wemnet_abort(
    "`", name, "` must be a simple ", if (!may_be_directed) "undirected ",
    "graph, but it ",
    paste(faults, collapse = " and "), ". simplify_weighted() makes it one",
    if (may_be_directed && igraph::is_directed(graph)) {
      "; with `directed = TRUE` it keeps the directions"
    }, "."
  )
}
