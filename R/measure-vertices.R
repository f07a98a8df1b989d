#' Neighbour degrees and clustering of every vertex
#'
#' Gives the mean degree of each vertex's neighbours, and its clustering coefficient, both
#' without and with weights. If the weighted measure is the larger one, the vertex's heavy
#' links go to its neighbours of high degree, or lie in its triangles.
#'
#' @section Definitions:
#' `knn` is the mean degree of a vertex's neighbours, and `knn_w` weights each neighbour
#' by the link that leads to it, as [igraph::knn()] does. They are `NaN` if the degree or
#' the strength, respectively, is 0.
#'
#' `clustering` is the share of the pairs of neighbours that are linked to each other.
#' `clustering_w` is by default the weighted form of Barrat and others, as in
#' [igraph::transitivity()]:
#' \deqn{c^w_i = \frac{\sum_j w_{ij} t_{ij}}{s_i (k_i - 1)}.}{
#'   c_w = sum(w_ij t_ij) / (s_i (k_i - 1)).}
#' Here \eqn{k_i} and \eqn{s_i} are the degree and strength of vertex \eqn{i}, and its
#' link to \eqn{j} has weight \eqn{w_{ij}}{w_ij} and lies in \eqn{t_{ij}}{t_ij} triangles.
#' Any clustering whose denominator is 0 counts as 0.
#'
#' Barrat's clustering is 1 for every vertex of a complete graph, whatever the weights.
#' For dense networks, such as those of correlations, use `clustering = "onnela"`. It sums
#' \eqn{2 (w_{ij} w_{jh} w_{hi})^{1/3} / \max w}{2 (w_ij w_jh w_hi)^(1/3) / max(w)} over
#' the triangles at \eqn{i}, and divides the sum by \eqn{k_i (k_i - 1)}.
#'
#' @section Directed graphs:
#' A neighbour that is linked in both directions counts twice. Clustering always counts
#' both directions. Barrat's clustering then takes the form of Clemente and Grassi, and
#' Onnela's that of Fagiolo:
#' \deqn{\frac{[(W + W') S S]_{ii} / 2}{s_i (k_i - 1) - [W A + A W]_{ii}}, \qquad
#'   \frac{[(C + C')^3]_{ii} / 2}{k_i (k_i - 1) - 2 [A A]_{ii}}.}{
#'   diag((W + W') S S) / 2 / (s (k - 1) - diag(W A + A W)),
#'   diag((C + C')^3) / 2 / (k (k - 1) - 2 diag(A A)).}
#' Here \eqn{A} is the adjacency matrix, \eqn{W} the matrix of weights, \eqn{S = A + A'},
#' and \eqn{C} holds the cube roots of \eqn{W / \max W}{W / max(W)}. The degrees and
#' strengths are the totals over both directions.
#'
#' @param graph A network without loops or parallel links (see [simplify_weighted()]), or
#'   a list of such networks.
#' @param mode,neighbor_mode Which directed links count for a vertex, and which for the
#'   degrees of its neighbours: `"all"`, `"out"` or `"in"`.
#' @param clustering The weighted clustering coefficient: `"barrat"` or `"onnela"`.
#' @inheritParams assortativity_weighted
#' @return A data frame with a row for each vertex. After any `name`, or `id` and `label`,
#'   its columns are `degree`, `strength`, `knn`, `knn_w`, `clustering` and
#'   `clustering_w`. [plot()][plot.wemnet] draws them against the degree.
#' @references
#' Barrat, A., Barthélemy, M., Pastor-Satorras, R. and Vespignani, A. (2004). The
#' architecture of complex weighted networks. *Proceedings of the National Academy of
#' Sciences*, 101, 3747-3752. \doi{10.1073/pnas.0400087101}
#'
#' Onnela, J.-P., Saramäki, J., Kertész, J. and Kaski, K. (2005). Intensity and coherence
#' of motifs in weighted complex networks. *Physical Review E*, 71, 065103.
#' \doi{10.1103/PhysRevE.71.065103}
#'
#' Fagiolo, G. (2007). Clustering in complex directed networks. *Physical Review E*, 76,
#' 026107. \doi{10.1103/PhysRevE.76.026107}
#'
#' Clemente, G. P. and Grassi, R. (2018). Directed clustering in weighted networks: a new
#' perspective. *Chaos, Solitons and Fractals*, 107, 26-38.
#' \doi{10.1016/j.chaos.2017.12.007}
#' @seealso [degree_spectrum()] averages these measures over the vertices of each degree.
#' @export
#' @examples
#' set.seed(1)
#' measures <- vertex_measures(sample_wem(1000, q = 10))
#' head(measures)
#'
#' # Heavy links lead to neighbours of high degree, so knn_w lies above knn
#' plot(measures)
vertex_measures <- function(graph, ..., weights = NULL, mode = "all",
                            neighbor_mode = "all", clustering = "barrat") {
  check_graph_dots(..., .graph = graph)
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
