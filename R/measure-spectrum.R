#' Neighbour degrees and clustering by degree
#'
#' The paper's \eqn{P(k)}, \eqn{k_{nn}(k)}{knn(k)},
#' \eqn{k^w_{nn}(k)}{knn_w(k)}, \eqn{C(k)} and \eqn{C^w(k)}{C_w(k)}.
#'
#' Each is the plain mean of a column of [vertex_measures()] over the vertices
#' of degree \eqn{k}, leaving out those where it is `NaN`. The `knnk` of recent
#' versions of [igraph::knn()] is another quantity, since it lets each vertex
#' count by its strength. The complexity is that of [vertex_measures()].
#'
#' @inheritParams vertex_measures
#' @param pool Whether several networks give one result, as for the runs of an ensemble,
#'   or one each. `NULL` pools a list of igraph graphs, and gives one each for
#'   any other list or array, so say which you mean.
#' @param bins `NULL` for a row per degree, or the most logarithmic bins to
#'   use. Degree 0 has a further row of its own.
#' @return A data frame with a row per degree or bin that has vertices:
#'   * `degree`; with `bins`, the mean degree in the bin, and its edges `lower`
#'     (included) and `upper` (excluded);
#'   * `count`, the number of vertices;
#'   * `probability`, their share; with `bins`, divided by the bin's width, so
#'     that it stays \eqn{P(k)};
#'   * the means `strength`, `knn`, `knn_w`, `clustering` and `clustering_w`.
#'
#'   It has a [plot()][plot.wemnet] method. `print()` adds the clustering
#'   averaged over all vertices. `summary()` returns that as `C` and `C_w`, in
#'   one row with `vertices`, `mean_degree` and `mean_strength`.
#' @references C. C. Leung and H. F. Chau, Physica A 378, 591 (2007).
#' @export
#' @examples
#' set.seed(1)
#' runs <- replicate(5, sample_wem(2000, q = 10), simplify = FALSE)
#' spectrum <- degree_spectrum(runs, bins = 10)
#' spectrum
#' summary(spectrum)
#' plot(spectrum)
degree_spectrum <- function(graph, ..., weights = NULL, mode = "all",
                            neighbor_mode = "all", clustering = "barrat", bins = NULL,
                            pool = NULL) {
  check_no_dots(...)
  options <- check_vertex_options(mode, neighbor_mode, clustering)
  if (!is.null(bins)) {
    bins <- check_bins(bins)
  }
  pool_inputs(
    graph, weights, pool,
    function(input) do.call(cbind, measure_vertices(input$network, options)),
    function(parts) spectrum_of(do.call(rbind, parts), bins)
  )
}

spectrum_of <- function(measures, bins) {
  degree <- measures[, "degree"]
  binned <- if (!is.null(bins)) log_bins(degree, bins, step = 1)
  group <- if (is.null(bins)) degree else binned$index

  defined <- rowsum(1 * !is.nan(measures), group)
  means <- as.list(data.frame(rowsum(measures, group, na.rm = TRUE) / defined))
  count <- as.integer(defined[, "degree"])
  used <- lapply(binned[c("lower", "upper", "width")], `[`, sort(unique(group)))
  width <- if (is.null(bins)) 1 else used$width
  new_table(
    c(
      means["degree"], if (!is.null(bins)) used[c("lower", "upper")],
      list(count = count, probability = count / length(degree) / width),
      means[names(means) != "degree"]
    ),
    "wemnet_spectrum"
  )
}
