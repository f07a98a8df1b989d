#' Do the richest vertices keep the heavy links among themselves?
#'
#' The weighted rich club of Opsahl and others. The club of a threshold is the vertices
#' that are richer than it. If it has \eqn{E} links, \eqn{\phi}{phi} is their weight over
#' the sum of the \eqn{E} largest weights in the graph. That is compared with a null
#' model, at all thresholds at once.
#'
#' Without weights, or if all are equal, that would be 1 for every club. \eqn{\phi}{phi}
#' is then the density of Colizza and others: \eqn{E} over the number of pairs in the
#' club, and the default null is `"rewire"`.
#'
#' Any graph will do; loops and parallel links count as links. Richness that is given by
#' name or as a function is computed again in each replicate. Where that changes it, as
#' for strengths under shuffled weights, a club is compared with the null clubs of its
#' size, or with the next smaller ones where there are ties.
#'
#' A trait as the richness of observations gets the double permutation of
#' [assortativity_test()]. It asks whether each club holds more weight than the strengths
#' of its members and the null explain. The band is that test's, on the scale of
#' \eqn{\phi}{phi}.
#'
#' @section The p-values and the band:
#' They allow for looking at every threshold: if the null holds, the chance that any
#' p-value is 0.05 or less is 5%, so `min(p_value, na.rm = TRUE)` tests the whole curve.
#' This is Westfall and Young's single-step method, on the rank of \eqn{\phi}{phi} among
#' the replicates. \eqn{\phi}{phi} lies outside the band exactly where its p-value is 0.05
#' or less. `vignette("which-test")` has the measured rates.
#'
#' Time is linear in the links times the replicates. The replicates times the distinct
#' values of richness, or the vertices if richness changes, may be up to 2e8.
#'
#' @inheritParams null_test
#' @inheritParams assortativity_weighted
#' @param richness `"degree"`, `"strength"`, a number per vertex, the name of a vertex
#'   attribute, or a function of the graph. The default is the degree, whatever attributes
#'   the graph has.
#' @param null The null model, as in [assortativity_test()].
#' @param mode In a directed graph, whether degrees and strengths count `"all"` links, or
#'   those that go `"out"` or come `"in"`.
#' @return A data frame with a row per distinct richness:
#'   * `threshold`, and the numbers of `vertices` and `links` in the club above it;
#'   * `phi`, which is `NaN` for a club without links, such as the last;
#'   * `null_mean`, and the band from `null_lower` to `null_upper`;
#'   * `ratio`, which is `phi / null_mean`, and `p_value`.
#'
#'   `plot()` draws the curve in its band, and returns `x`.
#' @references T. Opsahl, V. Colizza, P. Panzarasa and J. J. Ramasco, Phys. Rev. Lett.
#'   101, 168702 (2008). V. Colizza, A. Flammini, M. A. Serrano and A. Vespignani, Nat.
#'   Phys. 2, 110 (2006).
#' @export
#' @examples
#' set.seed(1)
#' clubs <- rich_club(sample_wem(1000, q = 10))
#' head(clubs)
#' plot(clubs)
rich_club <- function(graph, richness = "degree", ..., weights = NULL, mode = "all",
                      na.rm = FALSE, # nolint: object_name_linter.
                      null = NULL, strata = NULL, replicates = 999,
                      alternative = "two.sided") {
  check_no_dots(...)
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
    clubs <- clubs_of(scored, mode, is_density)
    if (is_density && input$kind == "graph") correlated <- "density"
    plan <- plan_test(input, scored, scoring, correlated, testing, seed)
    tested <- test_clubs(clubs, scored, plan, mode, is_density)
    columns <- c(
      list(threshold = thresholds_of(scored, clubs$level, mode)),
      clubs[c("vertices", "links", "phi")], tested[names(tested) != "p_value"],
      list(ratio = clubs$phi / tested$null_mean), tested["p_value"]
    )
    new_table(columns, "wemnet_rich_club")
  })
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

clubs_of <- function(scored, mode, is_density) {
  clubs <- clubs_cpp(scored$network, scored$source, mode)
  if (is_density) clubs$phi <- clubs$density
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
