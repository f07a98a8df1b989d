#' Make a graph simple and undirected, keeping its weight
#'
#' Clustering is defined on simple undirected graphs. This merges all links
#' between two vertices, in either direction, into one, and drops loops and then
#' links of weight 0. Time and memory are linear in the vertices and links.
#'
#' @param graph An igraph graph.
#' @inheritParams assortativity_weighted
#' @param combine How to merge weights: `"sum"`, `"mean"`, `"median"`, `"min"`
#'   or `"max"`. Without weights each link has weight 1, so the sum counts links.
#' @return A simple undirected igraph graph with the same vertices, and the same
#'   vertex and graph attributes. Its only edge attribute is `weight`.
#' @export
#' @examples
#' calls <- igraph::make_graph(c("A", "B", "B", "A", "B", "C", "C", "C"))
#' igraph::as_data_frame(simplify_weighted(calls))
simplify_weighted <- function(graph, weights = NULL, combine = "sum") {
  network <- read_network(graph, weights)
  combine <- check_choice(combine, "combine", c("sum", "mean", "median", "min", "max"))
  weights <- network$weights
  if (is.null(weights)) {
    weights <- rep(1, nrow(network$ends))
  }
  guarded({
    links <- new_graph(as.vector(t(network$ends)), network$vertices)
    simple <- igraph::simplify(
      with_edge_attributes(links, list(weight = weights)),
      edge.attr.comb = list(weight = combine)
    )
    merged <- igraph::edge_attr(simple)[["weight"]]
    check_finite_sums(merged)
    simple <- igraph::delete_edges(simple, which(merged == 0))
    igraph::graph_attr(simple) <- igraph::graph_attr(graph)
    with_vertex_attributes(simple, igraph::vertex_attr(graph))
  })
}
