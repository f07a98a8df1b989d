#' Merge parallel links and drop loops, adding up the weights
#'
#' @description
#' A graph is *simple* if it has no loops (links from a vertex to itself) and no parallel
#' links (several links between the same two vertices). Use this function when a table
#' with a row for each call or contact should become one weighted link for each pair, when
#' a directed network should become undirected, or when a function asks for a simple
#' graph. [vertex_measures()] does so because clustering coefficients are defined only for
#' simple graphs, and [wem_fit()] because the model grows no others.
#'
#' All links between two vertices, in either direction, become one link. By default its
#' weight is the sum of theirs. Loops are dropped, and so are links whose weight is 0
#' after merging. The time and memory needed are linear in the numbers of vertices and
#' links.
#'
#' @inheritParams assortativity_weighted
#' @param weights The weights to merge. The default, `NULL`, uses the edge attribute
#'   `weight`. You can also give the name of another edge attribute, or a number for each
#'   link. With `NA`, or if the graph has no weights, each link has weight 1, so that the
#'   sum is the number of links between two vertices.
#' @param combine How the weights of the merged links give the new weight: `"sum"` (the
#'   default), `"mean"`, `"median"`, `"min"` or `"max"`. Only links that exist take part,
#'   so a pair that is linked in one direction only keeps its weight under every rule.
#' @param directed With the default, `FALSE`, the result is undirected. With `TRUE` a
#'   directed graph stays directed, and only links in the same direction are merged.
#'   `TRUE` also reads a matrix or a table of links as directed, but leaves an undirected
#'   graph undirected.
#' @return A simple igraph graph, or a list of them for a list of networks. It has the
#'   same vertices as `graph`, with the same vertex and graph attributes. Its only edge
#'   attribute is `weight`.
#' @seealso [as_weighted_graph()] chooses links by their sign or weight.
#' @export
#' @examples
#' # A calls B twice, B calls A and C, and C calls itself.
#' calls <- igraph::make_graph(c("A", "B", "A", "B", "B", "A", "B", "C", "C", "C"))
#'
#' # Count the calls between each pair.
#' igraph::as_data_frame(simplify_weighted(calls))
#'
#' # Count each direction separately.
#' igraph::as_data_frame(simplify_weighted(calls, directed = TRUE))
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
