#' Neighbour degrees and clustering of every vertex
#'
#' What are the neighbours of each vertex like, and how closely are they knit? For every
#' vertex, this function gives the mean degree of its neighbours and its clustering
#' coefficient, each without and with weights. If the weighted measure is the larger one,
#' the vertex's heavy links go to its neighbours of high degree, or lie in its triangles.
#'
#' @section Definitions:
#' The degree \eqn{k_i} of vertex \eqn{i} is the number of its links. Its strength
#' \eqn{s_i} is the sum of their weights \eqn{w_{ij}}{w_ij}. All sums below run over its
#' neighbours \eqn{j}.
#'
#' `knn` is the mean degree of the nearest neighbours. `knn_w` is the same mean, with each
#' neighbour weighted by the link that leads to it:
#' \deqn{k_{nn,i} = \frac{1}{k_i} \sum_j k_j, \qquad
#'   k^w_{nn,i} = \frac{1}{s_i} \sum_j w_{ij} k_j.}{
#'   knn = sum(k_j) / k_i,   knn_w = sum(w_ij k_j) / s_i.}
#'
#' `clustering` is the share of the pairs of neighbours that are linked to each other.
#' `clustering_w` is by default the weighted form of Barrat and others. With
#' \eqn{t_{ij}}{t_ij} the number of triangles that contain the link from \eqn{i} to
#' \eqn{j}, they are
#' \deqn{c_i = \frac{\sum_j t_{ij}}{k_i (k_i - 1)}, \qquad
#'   c^w_i = \frac{\sum_j w_{ij} t_{ij}}{s_i (k_i - 1)}.}{
#'   c = sum(t_ij) / (k_i (k_i - 1)),   c_w = sum(w_ij t_ij) / (s_i (k_i - 1)).}
#'
#' Both kinds of clustering are 0 for a vertex with fewer than two links, and
#' `clustering_w` is also 0 if the strength is 0. `knn` is `NaN` if the degree is 0, and
#' `knn_w` if the strength is 0. `knn_w` equals [igraph::knn()], and `knn` equals it with
#' `weights = NA`. In an undirected graph, the two clusterings equal
#' [igraph::transitivity()] of the types `"local"` and `"barrat"`, with
#' `isolates = "zero"`.
#'
#' Barrat's clustering is 1 for every vertex of a complete graph, whatever the weights.
#' For dense networks, such as those of correlations, use `clustering = "onnela"`. It sums
#' \eqn{2 (w_{ij} w_{jh} w_{hi})^{1/3} / \max w}{2 (w_ij w_jh w_hi)^(1/3) / max(w)} over
#' the triangles at \eqn{i}, and divides the sum by \eqn{k_i (k_i - 1)}.
#'
#' @section Directed graphs:
#' `mode` says which links of a vertex count for its `degree`, its `strength` and its
#' neighbours. `neighbor_mode` says which links count for the degrees of those neighbours.
#' A neighbour that is linked in both directions counts twice.
#'
#' Clustering always counts the links in both directions. Barrat's clustering then takes
#' the form that Clemente and Grassi gave it, and Onnela's the form that Fagiolo gave it:
#' \deqn{\frac{[(W + W') S S]_{ii} / 2}{s_i (k_i - 1) - [W A + A W]_{ii}}, \qquad
#'   \frac{[(C + C')^3]_{ii} / 2}{k_i (k_i - 1) - 2 [A A]_{ii}}.}{
#'   diag((W + W') S S) / 2 / (s (k - 1) - diag(W A + A W)),
#'   diag((C + C')^3) / 2 / (k (k - 1) - 2 diag(A A)).}
#' Here \eqn{A} is the adjacency matrix, \eqn{W} the matrix of weights, \eqn{S = A + A'},
#' and \eqn{C} holds the cube roots of \eqn{W / \max W}{W / max(W)}. The degrees and
#' strengths are the totals over both directions. If a denominator is 0, the clustering is
#' 0. Without weights both forms equal `clustering`, and for a symmetric matrix they equal
#' the undirected forms.
#'
#' @section Time and memory:
#' Memory grows in proportion to the number of links \eqn{m}. Time is
#' \eqn{O(m^{3/2})}{O(m^1.5)} at worst. On sparse graphs it is nearly proportional to
#' \eqn{m}, even if some vertices have a very high degree.
#'
#' @param graph A network, or a list of networks, in any form that [as_weighted_graph()]
#'   takes. It must have no loops or parallel links; [simplify_weighted()] removes them.
#' @param mode,neighbor_mode For a directed graph, `"all"`, `"out"` or `"in"`. `mode` says
#'   which links of a vertex count, and `neighbor_mode` which degree of its neighbours, as
#'   in [igraph::knn()].
#' @param clustering Which weighted clustering coefficient to compute: `"barrat"` or
#'   `"onnela"`.
#' @inheritParams assortativity_weighted
#' @return A data frame with a row for each vertex, and the columns `degree`, `strength`,
#'   `knn`, `knn_w`, `clustering` and `clustering_w`. Before them comes the `name` of the
#'   vertex, or else its `id` and `label`, if the graph has these attributes. For a list
#'   of networks, a first column `network` says which one a row belongs to.
#'   [plot()][plot.wemnet] draws the measures against the degree.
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
