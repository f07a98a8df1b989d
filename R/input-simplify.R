#' Make a graph simple, keeping its weight
#'
#' Clustering is defined on simple graphs. This merges all links
#' between two vertices, in either direction, into one, and drops loops and then
#' links of weight 0. Time and memory are linear in the vertices and links.
#'
#' @inheritParams assortativity_weighted
#' @param combine How to merge weights: `"sum"`, `"mean"`, `"median"`, `"min"`
#'   or `"max"`. Without weights each link has weight 1, so the sum counts links.
#' @param directed Whether a directed graph stays so. Only links in the same direction
#'   are then merged.
#' @return A simple igraph graph with the same vertices, and the same
#'   vertex and graph attributes. Its only edge attribute is `weight`.
#' @export
#' @examples
#' calls <- igraph::make_graph(c("A", "B", "B", "A", "B", "C", "C", "C"))
#' igraph::as_data_frame(simplify_weighted(calls))
simplify_weighted <- function(graph, weights = NULL, combine = "sum", ...,
                              directed = FALSE) {
  check_no_dots(...)
  directed <- check_flag(directed)
  combine <- check_choice(combine, c("sum", "mean", "median", "min", "max"))
  # igraph would look a median up by name, among the user's own functions.
  if (combine == "median") combine <- function(weights) stats::median(weights)
  simplify <- function(input) {
    network <- input$network
    network$directed <- directed && network$directed
    network$link_attributes <- list(weight = weights_or_ones(network))
    network$vertex_attributes <- list()
    simple <- keeping_interrupts(
      igraph::simplify(as_igraph(network), edge.attr.comb = list(weight = combine))
    )
    merged <- igraph::edge_attr(simple)[["weight"]]
    check_finite_sums(merged)
    simple <- keeping_interrupts(igraph::delete_edges(simple, which(merged == 0)))
    with_vertex_attributes(simple, input$network$vertex_attributes)
  }
  map_inputs(graph, weights, simplify, is_directed = directed, ignores_loops = TRUE)
}
