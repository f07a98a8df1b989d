#' Distributions of strength and weight
#'
#' The paper's \eqn{P(s)} and \eqn{P(w)}, as a density on logarithmic bins and
#' as the complementary cumulative distribution.
#'
#' The density of a bin is its share of the values divided by its width. For
#' whole numbers the edges are whole too (and multiples of 10 if all values are,
#' and so on), so that uneven numbers of possible values make no false ripples.
#' Zeros have a row of their own.
#'
#' Any graph will do. As in [igraph::strength()], strength counts links in both
#' directions, and a loop twice. Time and memory are linear in the links.
#'
#' @inheritParams assortativity_weighted
#' @inheritParams degree_spectrum
#' @param bins The most bins to use. Whole numbers may get fewer.
#' @return A data frame with a row per bin:
#'   * `strength` or `weight`, the geometric centre of the bin;
#'   * `lower` (included) and `upper` (excluded, but for the largest of
#'     continuous values), its edges;
#'   * `count`, the number of values in it, and `density`;
#'   * `ccdf`, the share of values that are at least `lower`.
#'
#'   It has a [plot()][plot.wemnet] method, which adds the theory if all the
#'   graphs come from one setting of [sample_wem()].
#' @seealso [wem_theory()], [wem_weight_law()]
#' @references C. C. Leung and H. F. Chau, Physica A 378, 591 (2007).
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(10005, q = 10)
#' head(weight_distribution(g))
#' plot(weight_distribution(g))
#' plot(strength_distribution(g))
strength_distribution <- function(graph, ..., weights = NULL, bins = 30, pool = NULL) {
  check_no_dots(...)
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
  check_no_dots(...)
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
    binned <- log_bins(values, bins)
    count <- tabulate(binned$index, length(binned$lower))
    columns <- list(
      as.double(binned$centre),
      lower = binned$lower, upper = binned$upper, count = count,
      density = count / length(values) / binned$width,
      ccdf = rev(cumsum(rev(count / length(values))))
    )
    names(columns)[1] <- quantity
    new_table(
      columns, "wemnet_distribution", setting = if (length(settings) == 1) settings[[1]]
    )
  })
}

# The arguments of wem_theory() for a grown graph with its own weights, or else NULL.
setting_of <- function(input) {
  has_own_weights <- is.null(input$weights) || identical(input$weights, "weight")
  if (is_wem(input$network) && has_own_weights) {
    attributes <- input$network$graph_attributes
    c(attributes[model_names], t = attributes[["time"]])
  }
}
