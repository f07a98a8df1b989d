#' Distributions of strength and weight
#'
#' These functions count the strengths of the vertices, or the weights of the links, in
#' logarithmic bins. The results are \eqn{P(s)} and \eqn{P(w)} in Leung and Chau's paper.
#' As in [igraph::strength()], a vertex's strength is the sum of the weights of its links
#' in both directions, with a loop counted twice.
#'
#' If all values are whole numbers, or multiples of one such as 10, so are the edges of
#' the bins. This avoids false ripples in the density. Zeros get a row of their own.
#'
#' @inheritParams assortativity_weighted
#' @inheritParams degree_spectrum
#' @param bins The largest number of bins, or a vector of their edges. Give edges to
#'   compare several networks, and make them whole numbers if the values are.
#' @return A data frame with a row for each bin:
#'   * `strength` or `weight` is the geometric centre of the bin.
#'   * `lower` and `upper` are its edges. Only the last bin of continuous values includes
#'     its upper edge.
#'   * `count` is the number of values, and `density` their share divided by the width.
#'   * `ccdf` is the share of values that are at least `lower`.
#'
#'   [plot()][plot.wemnet] draws the density and the `ccdf`.
#' @seealso [wem_theory()] and [wem_weight_law()] give the distributions that the Weight
#'   Evolution Model predicts.
#' @references
#' Leung, C. C. and Chau, H. F. (2007). Weighted assortative and disassortative networks
#' model. *Physica A*, 378, 591-602. \doi{10.1016/j.physa.2006.12.022}
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(10005, q = 10)
#' head(weight_distribution(g))
#'
#' # The graph comes from the model, so the plots show its predictions as lines
#' plot(weight_distribution(g))
#' plot(strength_distribution(g))
strength_distribution <- function(graph, ..., weights = NULL, bins = 30, pool = NULL) {
  check_graph_dots(..., .graph = graph)
  distribution_of("strength", graph, weights, bins, pool, function(network) {
    network$directed <- FALSE
    strengths <- strengths_cpp(network)$source
    check_finite_sums(strengths)
    strengths
  })
}

#' @rdname strength_distribution
#' @export
weight_distribution <- function(graph, ..., weights = NULL, bins = 30, pool = NULL) {
  check_graph_dots(..., .graph = graph)
  distribution_of("weight", graph, weights, bins, pool, weights_or_ones)
}

distribution_of <- function(quantity, graph, weights, bins, pool, values_of) {
  bins <- check_bins(bins)
  part <- function(input) {
    list(values = values_of(input$network), setting = setting_of(input))
  }
  pool_inputs(graph, weights, pool, part, function(parts) {
    values <- as.double(unlist(lapply(parts, `[[`, "values")))
    settings <- unique(lapply(parts, `[[`, "setting"))
    binned <- bin_values(values, bins)
    count <- tabulate(binned$index, length(binned$lower))
    above <- sum(binned$index > length(count)) / max(length(values), 1)
    columns <- list(
      as.double(binned$centre),
      lower = binned$lower, upper = binned$upper, count = count,
      density = count / length(values) / binned$width,
      ccdf = above + rev(cumsum(rev(count / length(values))))
    )
    names(columns)[1] <- quantity
    new_table(
      columns, "wemnet_distribution", setting = if (length(settings) == 1) settings[[1]]
    )
  })
}

# The model's predictions are about the weights that it gave.
setting_of <- function(input) {
  has_own_weights <- is.null(input$weights) || identical(input$weights, "weight")
  if (has_own_weights) paper_setting(input$network)
}
