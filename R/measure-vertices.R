#' Neighbour degrees and clustering of every vertex
#'
#' The paper's per-vertex measures, each without and with weights.
#'
#' @section Definitions:
#' Vertex \eqn{i} has degree \eqn{k_i} and strength \eqn{s_i = \sum_j w_{ij}}{s_i
#' = sum w_ij}. All sums run over its neighbours \eqn{j}, and \eqn{t_{ij}}{t_ij}
#' is the number of triangles with the side \eqn{ij}.
#' \deqn{k_{nn,i} = \frac{1}{k_i} \sum_j k_j, \qquad
#'   k^w_{nn,i} = \frac{1}{s_i} \sum_j w_{ij} k_j}{
#'   knn = sum(k_j) / k_i,   knn_w = sum(w_ij k_j) / s_i}
#' \deqn{c_i = \frac{\sum_j t_{ij}}{k_i (k_i - 1)}, \qquad
#'   c^w_i = \frac{\sum_j w_{ij} t_{ij}}{s_i (k_i - 1)}}{
#'   c = sum(t_ij) / (k_i (k_i - 1)),   c_w = sum(w_ij t_ij) / (s_i (k_i - 1))}
#'
#' Clustering is 0 below degree 2, and `clustering_w` is also 0 at strength 0.
#' `knn` is `NaN` at degree 0, and `knn_w` at strength 0. The values are those of
#' [igraph::knn()] and of [igraph::transitivity()] with `isolates = "zero"`.
#'
#' @section Complexity:
#' Memory is linear in the links. Time is \eqn{O(m^{3/2})}{O(m^1.5)} for \eqn{m}
#' links at worst, and close to linear on sparse graphs, also with large hubs.
#'
#' @param graph A simple undirected igraph graph. [simplify_weighted()] makes
#'   one from any other.
#' @inheritParams assortativity_weighted
#' @return A data frame with a row per vertex: `name` if the graph has names,
#'   `degree`, `strength`, `knn`, `knn_w`, `clustering` and `clustering_w`. It has
#'   a [plot()][plot.wemnet] method.
#' @references A. Barrat, M. Barthelemy, R. Pastor-Satorras and A. Vespignani,
#'   Proc. Natl. Acad. Sci. U.S.A. 101, 3747 (2004).
#' @seealso [degree_spectrum()] for the means by degree.
#' @export
#' @examples
#' set.seed(1)
#' measures <- vertex_measures(sample_wem(1000, q = 10))
#' head(measures)
#' plot(measures)
vertex_measures <- function(graph, ..., weights = NULL) {
  check_dots_empty(...)
  columns <- measure_vertices(graph, weights)
  names <- vertex_names(graph)
  new_table(c(if (!is.null(names)) list(name = names), columns), "wemnet_vertices")
}

measure_vertices <- function(graph, weights, name = "graph") {
  network <- read_network(graph, weights, name = name)
  columns <- guarded(with_progress_bar(function(report) {
    vertex_measures_cpp(network, report)
  }))
  if (length(columns) == 0) {
    abort_not_simple(graph, name)
  }
  check_finite_sums(columns$strength * max(columns$degree, 0))
  columns
}

check_finite_sums <- function(sums) {
  if (any(is.infinite(sums))) {
    abort("`weights` are too large to add up. Divide them by a constant.")
  }
}
