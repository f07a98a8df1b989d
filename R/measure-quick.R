# The short way to the coefficient, for calls in loops over small networks, where the
# package's layers would take most of the time; see inst/bench/everyday.R. It gives what
# the long way gives, or NULL wherever that might have more to say or to do.

quick_coefficient <- function(x, values) {
  force(values)
  if (is.matrix(x)) {
    found <- quick_matrix_cpp(x, values)
    if (!is.null(found)) {
      direction <- matrix_decisions[[if (found[["directed"]]) "differ" else "symmetric"]]
      made <- c(if (found[["lost_diagonal"]]) matrix_decisions[["diagonal"]], direction)
      inform_decisions("graph", describe_counts(dim(x)[1], found[["links"]]), made)
    }
    found[["value"]]
  } else if (inherits(x, "igraph") && (is.null(values) || !igraph::is_bipartite(x))) {
    with_wemnet_errors(quick_graph_cpp(
      igraph::as_edgelist(x, names = FALSE), igraph::vcount(x),
      igraph::edge_attr(x)[["weight"]], igraph::is_directed(x), values
    ))
  }
}
