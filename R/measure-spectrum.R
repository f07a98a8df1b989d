#' Neighbour degrees and clustering by degree
#'
#' How do the vertices of high degree differ from those of low degree? This function
#' averages the measures of [vertex_measures()] over the vertices of each degree \eqn{k}.
#' If the mean degree of the neighbours rises with \eqn{k}, the network is assortative.
#' The results are \eqn{P(k)}, \eqn{k_{nn}(k)}{knn(k)}, \eqn{k^w_{nn}(k)}{knn_w(k)},
#' \eqn{C(k)} and \eqn{C^w(k)}{C_w(k)} in Leung and Chau's paper.
#'
#' Each value is a plain mean, which leaves out any vertex whose measure is `NaN`. Recent
#' versions of [igraph::knn()] return a different quantity as `knnk`, because they weight
#' each vertex by its strength. The function takes about as long as [vertex_measures()].
#'
#' @inheritParams vertex_measures
#' @param pool What to do with a list of networks. `TRUE` pools them into one result, as
#'   you would for the runs of a simulation. `FALSE` gives separate rows for each network.
#'   The default, `NULL`, pools a list of igraph graphs but not any other list or an
#'   array, so it is best to say which you mean.
#' @param bins The default, `NULL`, gives a row for each degree. A number groups the
#'   degrees into at most that many logarithmic bins, which smooths the noisy tail. Degree
#'   0 then has a row of its own. A vector gives the edges of the bins, as in
#'   [strength_distribution()].
#' @return A data frame with a row for each degree or bin that has vertices, and these
#'   columns:
#'   * `degree` is the degree, or the mean degree in the bin. With `bins`, `lower` and
#'     `upper` are the edges of the bin, which includes only the lower one.
#'   * `count` is the number of vertices.
#'   * `probability` is their share of all vertices. With `bins` it is divided by the
#'     width of the bin, so that it still estimates \eqn{P(k)}.
#'   * `strength`, `knn`, `knn_w`, `clustering` and `clustering_w` are the means of the
#'     measures that [vertex_measures()] defines.
#'
#'   Networks that are not pooled get a first column `network`. [plot()][plot.wemnet]
#'   draws the measures against the degree. `summary()` gives one row for each network,
#'   with the number of `vertices`, their `mean_degree` and `mean_strength`, and their
#'   mean clustering without weights (`C`) and with weights (`C_w`). `print()` shows the
#'   last two below the table.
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
#'
#' # Two networks, kept apart
#' both <- list(rising = runs[[1]], falling = sample_wem(2000, q = -5))
#' plot(degree_spectrum(both, bins = 10, pool = FALSE), which = "knn")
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
