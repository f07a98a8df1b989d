#' Do the richest vertices keep the heavy links among themselves?
#'
#' Vertices are *rich* if they have a high degree, a high strength, or a high value of
#' whatever you give as `richness`. They form a *rich club* if the links among them are
#' heavier than chance would make them. This function measures that for every threshold of
#' richness, and tests it against a null model (see [sample_null()]).
#'
#' The club for a threshold is the set of vertices that are richer than the threshold.
#' Suppose that there are \eqn{E} links within the club. The weighted rich-club
#' coefficient \eqn{\phi}{phi} of Opsahl and others is the weight of those links, divided
#' by the weight of the \eqn{E} heaviest links in the whole network. It is 1 if the club
#' holds the heaviest links.
#'
#' If all weights are equal, \eqn{\phi}{phi} is instead the density of links in the club,
#' as in Colizza and others, and the default null model is `"rewire"`. If the graph has
#' loops, each vertex then makes a pair with itself too.
#'
#' Degrees, strengths and functions are computed again in each random network. Where that
#' changes the richness, a club is compared with the random clubs of the same size, or the
#' next smaller one. A trait on observations gets the double permutation that
#' [assortativity_test()] describes.
#'
#' @section The p-values and the band:
#' Looking at many thresholds gives many chances of a false alarm, and the p-values are
#' corrected for that. If the null model is true, the chance that any of them is 0.05 or
#' less is 5%. So `min(p_value, na.rm = TRUE)` is a p-value for the whole curve. The
#' correction is the single-step method of Westfall and Young, applied to the rank of
#' \eqn{\phi}{phi} among the random networks.
#'
#' The band is corrected in the same way. \eqn{\phi}{phi} lies outside it at exactly those
#' thresholds where the p-value is 0.05 or less. Many thresholds need many `replicates`.
#' If the edge of the band runs along the observed curve, draw more.
#'
#' The number of possible clubs times `replicates` may be at most 2e8.
#'
#' @inheritParams null_test
#' @inheritParams assortativity_weighted
#' @param richness What makes a vertex rich: `"degree"`, `"strength"`, the name of a
#'   vertex attribute, a vector with a number for each vertex, or a function that takes
#'   the graph and returns such a vector. If you leave it out, the degree is computed from
#'   the links even if the graph has an attribute called `degree`.
#' @param null The null model. The choices and the default are those of
#'   [assortativity_test()].
#' @param mode For a directed graph, whether degrees and strengths count `"all"` links,
#'   only those that go `"out"`, or only those that come `"in"`.
#' @return A data frame with a row for each distinct value of richness, and these columns:
#'   * `threshold` is that value. `vertices` and `links` are the size of the club above
#'     it.
#'   * `phi` is the coefficient. It is `NaN` for a club without links, such as the last.
#'   * `null_mean` is its mean under the null model, and `null_lower` and `null_upper` are
#'     the edges of the band.
#'   * `ratio` is `phi / null_mean`, and `p_value` is the corrected p-value. It is
#'     `NaN` if the club has no link in any random network.
#'
#'   For a list of networks, a first column `network` says which one a row belongs to.
#'   `print()` names the null model below the table. `plot()` draws the curve of each
#'   network with its band, and returns `x` invisibly. [tidy()][tidy.wemnet] gives the
#'   table with broom's column names.
#' @references
#' Opsahl, T., Colizza, V., Panzarasa, P. and Ramasco, J. J. (2008). Prominence and
#' control: the weighted rich-club effect. *Physical Review Letters*, 101, 168702.
#' \doi{10.1103/PhysRevLett.101.168702}
#'
#' Colizza, V., Flammini, A., Serrano, M. A. and Vespignani, A. (2006). Detecting
#' rich-club ordering in complex networks. *Nature Physics*, 2, 110-115.
#' \doi{10.1038/nphys209}
#'
#' Westfall, P. H. and Young, S. S. (1993). *Resampling-Based Multiple Testing: Examples
#' and Methods for p-Value Adjustment*. Wiley.
#' @export
#' @examples
#' # Do vertices of high degree hold more weight than shuffled weights would give them?
#' set.seed(1)
#' clubs <- rich_club(sample_wem(1000, q = 10))
#' head(clubs)
#' plot(clubs)
#'
#' # One p-value for the whole curve
#' min(clubs$p_value, na.rm = TRUE)
rich_club <- function(graph, richness = "degree", ..., weights = NULL, mode = "all",
                      na.rm = FALSE, # nolint: object_name_linter.
                      null = NULL, strata = NULL, replicates = 999,
                      alternative = "two.sided") {
  check_graph_dots(..., .graph = graph)
  values <- if (!missing(richness)) richness
  scoring <- new_scoring(values, drops_missing = na.rm, name = "richness")
  testing <- new_testing(null, strata, if (!missing(replicates)) replicates, alternative)
  map_tests(
    graph, run_rich_club_test, list(weights, scoring, check_mode(mode), testing),
    functions = list(values, null), combine = stack_tables
  )
}

run_rich_club_test <- function(x, seed, weights, scoring, mode, testing) {
  map_tested(x, weights, scoring, testing, function(input, scored, correlated, testing) {
    if (identical(scored$source, "excess_strength")) {
      wemnet_abort(
        "`richness` must belong to a vertex, but excess strength is of a link's end."
      )
    }
    check_finite_sums(2 * sum(input$network$weights))
    is_density <- lacks_weights(scored$network, input$weights)
    pairs <- if (is_density) possible_pairs(scored$network)
    clubs <- clubs_of(scored, mode, pairs)
    if (is_density && input$kind == "graph") correlated <- "density"
    plan <- plan_test(input, scored, scoring, correlated, testing, seed)
    tested <- test_clubs(clubs, scored, plan, mode, pairs)
    columns <- c(
      list(threshold = thresholds_of(scored, clubs$level, mode)),
      clubs[c("vertices", "links", "phi")], tested[names(tested) != "p_value"],
      list(ratio = clubs$phi / tested$null_mean), tested["p_value"]
    )
    new_table(columns, "wemnet_rich_club", about = describe_null(plan$null))
  })
}

describe_null <- function(null) {
  c(
    paste0("Null model: ", null$title, "."), paste0("Held fixed: ", null$fixed, "."),
    null$about
  )
}

# Opsahl's phi would be 1 for every club. `weights` is the user's argument.
lacks_weights <- function(network, weights) {
  each <- weights_or_ones(network)
  are_equal <- length(each) > 0 && each[1] > 0 && all(each == each[1])
  if (are_equal && !is_unweighted(weights)) {
    wemnet_inform(
      "All links of `graph` count equally, so `phi` is their density among the rich."
    )
  }
  are_equal
}

# In a club of 0, 1, 2 or more vertices. The observed `network` decides for its replicates
# too whether loops are possible.
possible_pairs <- function(network) {
  sizes <- 0:network$vertex_count
  pairs <- choose(sizes, 2) * (1 + network$directed) + sizes * has_loops_cpp(network$ends)
  replace(pairs, pairs == 0, NaN)
}

# With `pairs`, phi is the density of links.
clubs_of <- function(scored, mode, pairs) {
  clubs <- clubs_cpp(scored$network, scored$source, mode)
  if (!is.null(pairs)) clubs$phi <- clubs$links / pairs[clubs$vertices + 1]
  clubs
}

thresholds_of <- function(scored, level, mode) {
  values <- scored$source
  if (is.character(values)) {
    network <- scored$network
    if (values == "degree") network <- with_weights(network, NULL)
    totals <- strengths_cpp(network)
    values <- switch(if (network$directed) mode else "out",
      all = totals$source + totals$target, out = totals$source, totals$target
    )
  }
  as.double(tapply(values, as.integer(level), max))
}
