#' Neighbour degrees and clustering by degree
#'
#' How do vertices of high degree differ from those of low degree? This function averages
#' the measures of [vertex_measures()] over the vertices of each degree, as Leung and Chau
#' do. If the neighbours' mean degree rises with the degree, the network is assortative.
#'
#' Each value is a plain mean, without any `NaN`. It differs from `knnk` in recent
#' versions of [igraph::knn()], which weight each vertex by its strength.
#'
#' @inheritParams vertex_measures
#' @param pool Whether to pool a list of networks into one result, as for the runs of a
#'   simulation, or to tell them apart by a column `network`. By default only a list of
#'   igraph graphs is pooled.
#' @param bins The largest number of logarithmic bins, or a vector of their edges. By
#'   default each degree has a row.
#' @return A data frame with a row for each degree or bin that has vertices:
#'   * `degree` is the degree, or its mean in a bin from `lower` up to but not including
#'     `upper`.
#'   * `count` is the number of vertices, and `probability` their share, divided by the
#'     width of any bin.
#'   * `strength`, `knn`, `knn_w`, `clustering` and `clustering_w` are the means.
#'
#'   [plot()][plot.wemnet] draws them against the degree. `summary()` gives each network's
#'   size, mean degree and strength, and mean clustering without weights (`C`) and with
#'   them (`C_w`).
#' @references
#' Leung, C. C. and Chau, H. F. (2007). Weighted assortative and disassortative networks
#' model. *Physica A*, 378, 591-602. \doi{10.1016/j.physa.2006.12.022}
#' @export
#' @examples
#' # Five runs of a model, pooled into one spectrum
#' set.seed(1)
#' runs <- replicate(5, sample_wem(2000, q = 10), simplify = FALSE)
#' spectrum <- degree_spectrum(runs, bins = 10, pool = TRUE)
#' spectrum
#' summary(spectrum)
#' plot(spectrum)
degree_spectrum <- function(graph, ..., weights = NULL, mode = "all",
                            neighbor_mode = "all", clustering = "barrat", bins = NULL,
                            pool = NULL) {
  check_graph_dots(..., .graph = graph)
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
  vertices <- length(degree)
  binned <- if (!is.null(bins)) bin_values(degree, bins, step = 1)
  group <- if (is.null(bins)) degree else binned$index
  if (length(bins) > 1) {
    is_inside <- group %in% seq_along(binned$lower)
    measures <- measures[is_inside, , drop = FALSE]
    group <- group[is_inside]
  }

  defined <- rowsum(1 * !is.nan(measures), group)
  means <- as.list(data.frame(rowsum(measures, group, na.rm = TRUE) / defined))
  count <- as.integer(defined[, "degree"])
  used <- lapply(binned[c("lower", "upper", "width")], `[`, sort(unique(group)))
  width <- if (is.null(bins)) 1 else used$width
  new_table(
    c(
      means["degree"], if (!is.null(bins)) used[c("lower", "upper")],
      list(count = count, probability = count / vertices / width),
      means[names(means) != "degree"]
    ),
    "wemnet_spectrum"
  )
}
