#' Weighted assortativity coefficient
#'
#' @param graph An undirected igraph graph.
#' @param values A number per vertex, or `NULL` for the degrees.
#' @param ... Must be empty.
#' @param weights `NULL` for the `weight` attribute, `NA` for none, a number per
#'   link, or the name of an edge attribute.
#' @return A number from -1 to 1, or `NaN` with a warning that says why.
#' @export
#' @examples
#' assortativity_weighted(sample_wem(1000, q = 10))
assortativity_weighted <- function(graph, values = NULL, ..., weights = NULL) {
  check_dots_empty(...)
  network <- read_network(graph, weights, directed = FALSE)
  values <- read_values(graph, values)
  value_or_warn(
    assortativity_cpp(network, list(source = values, target = values))
  )
}
