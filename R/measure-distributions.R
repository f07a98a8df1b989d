#' Distributions of strength and weight
#'
#' How are the weights of the links distributed, and how are the strengths of the
#' vertices? The strength of a vertex is the sum of the weights of its links. In many
#' networks both range over several orders of magnitude, so these functions count them in
#' logarithmic bins, each of which is wider than the one before by the same factor. The
#' results are \eqn{P(s)} and \eqn{P(w)} in Leung and Chau's paper.
#'
#' The density of a bin is its share of all values, divided by its width. If all values
#' are whole numbers, so are the edges of the bins. If all are multiples of 10, so are the
#' edges, and so on. Otherwise some bins would hold more possible values than their width
#' suggests, and the density would show false ripples. Zeros get a row of their own.
#'
#' The graph may be directed, and may have loops and parallel links. As in
#' [igraph::strength()], the strength counts links in both directions, and a loop twice.
#' Time and memory grow in proportion to the number of links.
#'
#' @inheritParams assortativity_weighted
#' @inheritParams degree_spectrum
#' @param bins The largest number of bins to use; whole numbers may need fewer. Or a
#'   vector of edges, which are used as they are. Give edges to compare or average several
#'   networks, and take whole numbers as edges for whole values. Values outside the edges
#'   count in the total only, with a warning.
#' @return A data frame with a row for each bin, and these columns:
#'   * `strength` or `weight` is the geometric centre of the bin.
#'   * `lower` and `upper` are its edges. A bin includes its lower edge but not its upper
#'     one, except that the last bin of continuous values includes both.
#'   * `count` is the number of values in the bin, and `density` is defined above.
#'   * `ccdf` is the complementary cumulative distribution: the share of values that are
#'     at least `lower`.
#'
#'   Networks that are not pooled get a first column `network`.
#'   [plot()][plot.wemnet] draws the density and the `ccdf`. It adds the theoretical curve
#'   if [sample_wem()] grew all the networks under one setting of the paper's rules.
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
