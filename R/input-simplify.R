#' Merge parallel links and drop loops, adding up the weights
#'
#' @description
#' Makes a graph *simple*, as [vertex_measures()] and [wem_fit()] need it. All links
#' between two vertices become one link, whose weight is by default the sum of theirs.
#' Loops (links from a vertex to itself) are dropped, and so are links whose merged weight
#' is 0.
#'
#' @inheritParams assortativity_weighted
#' @param combine How the weights are merged: `"sum"`, `"mean"`, `"median"`, `"min"` or
#'   `"max"`. A pair that is linked in one direction only keeps its weight under every
#'   rule.
#' @param directed With `FALSE`, the result is undirected. With `TRUE`, a directed graph,
#'   a matrix or a table gives a directed graph, and only links in the same direction are
#'   merged.
#' @return A simple igraph graph, or a list of them for a list of networks. It keeps the
#'   vertex and graph attributes, and its only edge attribute is `weight`.
#' @export
#' @examples
#' # A calls B twice, B calls A and C, and C calls itself.
#' calls <- igraph::make_graph(c("A", "B", "A", "B", "B", "A", "B", "C", "C", "C"))
#'
#' # Count the calls between each pair.
#' igraph::as_data_frame(simplify_weighted(calls))
#'
#' # Weigh each pair by the mean length of its calls.
#' minutes <- c(2, 10, 3, 7, 1)
#' igraph::as_data_frame(simplify_weighted(calls, weights = minutes, combine = "mean"))
simplify_weighted <- function(graph, weights = NULL, combine = "sum", ...,
                              directed = FALSE) {
  check_graph_dots(..., .graph = graph)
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
