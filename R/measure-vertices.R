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
#' Onnela's `clustering_w` is the sum of \eqn{2 (w_{ij} w_{jh} w_{hi})^{1/3} / \max w}{2
#' (w_ij w_jh w_hi)^(1/3) / max(w)} over the triangles at \eqn{i}, divided by
#' \eqn{k_i (k_i - 1)}. Unlike Barrat's, it varies in a complete graph.
#'
#' @section Directed graphs:
#' `degree`, `strength` and the neighbours follow `mode`, and the neighbours' degrees
#' `neighbor_mode`. A neighbour that is linked both ways counts twice. Clustering always
#' counts all links. With \eqn{A} and \eqn{W} the adjacency and weight matrices,
#' \eqn{S = A + A'}, total degrees and strengths, and \eqn{C} the cube roots of
#' \eqn{W / \max W}{W / max(W)}, Clemente and Grassi's form of Barrat's and Fagiolo's
#' form of Onnela's are
#' \deqn{\frac{[(W + W') S S]_{ii} / 2}{s_i (k_i - 1) - [W A + A W]_{ii}}, \qquad
#'   \frac{[(C + C')^3]_{ii} / 2}{k_i (k_i - 1) - 2 [A A]_{ii}}.}{
#'   diag((W + W') S S) / 2 / (s (k - 1) - diag(W A + A W)),
#'   diag((C + C')^3) / 2 / (k (k - 1) - 2 diag(A A)).}
#' Without weights both are `clustering`, and on symmetric matrices they are the
#' undirected forms. They are 0 where the divisor is.
#'
#' @section Complexity:
#' Memory is linear in the links. Time is \eqn{O(m^{3/2})}{O(m^1.5)} for \eqn{m}
#' links at worst, and close to linear on sparse graphs, also with large hubs.
#'
#' @param graph A network without loops or parallel links, in any form that
#'   [as_weighted_graph()] takes. [simplify_weighted()] makes one from any other.
#' @param mode,neighbor_mode In a directed graph, `"all"`, `"out"` or `"in"`: which links
#'   of a vertex count, and which degree of its neighbours, as in [igraph::knn()].
#' @param clustering The form of `clustering_w`: `"barrat"` or `"onnela"`.
#' @inheritParams assortativity_weighted
#' @return A data frame with a row per vertex: `name` if the graph has names (or
#'   else its `id` and `label`, if it has those),
#'   `degree`, `strength`, `knn`, `knn_w`, `clustering` and `clustering_w`. It has
#'   a [plot()][plot.wemnet] method.
#' @references A. Barrat, M. Barthelemy, R. Pastor-Satorras and A. Vespignani,
#'   Proc. Natl. Acad. Sci. U.S.A. 101, 3747 (2004). J.-P. Onnela, J. Saramaki, J. Kertesz
#'   and K. Kaski, Phys. Rev. E 71, 065103 (2005). G. Fagiolo, Phys. Rev. E 76, 026107
#'   (2007). G. P. Clemente and R. Grassi, Chaos Solitons Fractals 107, 26 (2018).
#' @seealso [degree_spectrum()] for the means by degree.
#' @export
#' @examples
#' set.seed(1)
#' measures <- vertex_measures(sample_wem(1000, q = 10))
#' head(measures)
#' plot(measures)
vertex_measures <- function(graph, ..., weights = NULL, mode = "all",
                            neighbor_mode = "all", clustering = "barrat") {
  check_no_dots(...)
  options <- check_vertex_options(mode, neighbor_mode, clustering)
  map_inputs(graph, weights, combine = stack_tables, function(input) {
    columns <- measure_vertices(input$network, options)
    new_table(c(vertex_labels(input$network), columns), "wemnet_vertices")
  })
}

check_mode <- function(mode, name = rlang::caller_arg(mode)) {
  sub("total", "all", check_choice(mode, c("all", "out", "in", "total"), name = name))
}

check_vertex_options <- function(mode, neighbor_mode, clustering) {
  list(
    mode = check_mode(mode),
    neighbor_mode = check_mode(neighbor_mode),
    clustering = check_choice(clustering, c("barrat", "onnela"))
  )
}

# GraphML and GML files tell their vertices apart by `id` and `label`.
vertex_labels <- function(network) {
  attributes <- network$vertex_attributes
  if ("name" %in% names(attributes)) {
    return(list(name = vertex_names(network)))
  }
  attributes[intersect(c("id", "label"), names(attributes))]
}

measure_vertices <- function(network, options) {
  columns <- with_progress_bar(function(report) {
    vertex_measures_cpp(network, options, report)
  })
  if (length(columns) == 0) {
    abort_not_simple(network, "graph", may_be_directed = TRUE)
  }
  check_finite_sums(c(max(columns$strength, 0) * max(columns$degree, 0), columns$knn_w))
  warn_zero_weights(network)
  columns
}
