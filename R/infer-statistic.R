#' Test any statistic against a null model
#'
#' Is some feature of your network, such as its clustering or its modularity, more extreme
#' than it would be by chance? You write a function that computes the feature from a
#' graph. `null_test()` calls it on your network and on many random networks, the
#' *replicates*, and returns a p-value. The *null model* says how those networks are made;
#' [sample_null()] describes the choices.
#'
#' Your function gets each network as an igraph graph, in the form that [sample_null()]
#' returns. It must read weights and traits from that graph. A vector from outside the
#' function would stay the same in every replicate.
#'
#' @section The p-value:
#' Suppose that \eqn{b} of the \eqn{B} replicates are at least as extreme as the observed
#' value. The one-sided p-value is then \eqn{(b + 1) / (B + 1)}. The two-sided p-value is
#' twice the smaller of the two one-sided ones, but at most 1. So with 999 replicates, the
#' smallest two-sided p-value is 0.002. A replicate whose statistic is `NA` or `NaN` is
#' left out, with a warning. If none is left, the p-value is `NaN`.
#'
#' Some null models are Markov chains, which make each replicate by changing the one
#' before. The observed network is put at a random place in the chain, and the chain is
#' run from there in both directions. This is the serial method of Besag and Clifford. Its
#' p-value is valid however similar neighbouring replicates are, but similar replicates
#' make the test less powerful.
#'
#' `effective_replicates` in the result says how many independent replicates yours are
#' worth. It is estimated from their autocorrelations, by Geyer's initial positive
#' sequence.
#'
#' @section Several networks:
#' Each network of a list gets a test of its own. The tests run in parallel if you have
#' set a [future::plan()], and a seed gives the same results under every plan. The
#' p-values are not corrected for the number of tests; [p.adjust()] can do that.
#'
#' @inheritParams sample_null
#' @param graph A network, or a list of networks, in any form that [as_weighted_graph()]
#'   takes. This includes a result of [as_observations()].
#' @param statistic A function that takes an igraph graph and returns one number.
#' @param replicates The number of random networks. If `null` holds replicates that you
#'   made yourself, all of them are used unless you give a number.
#' @param alternative Which values count as extreme: `"two.sided"`, `"greater"` than under
#'   the null model, or `"less"`.
#' @return A test of class `htest`, as from [t.test()]. It is a list that includes:
#'   * `statistic`, the observed value, and `p.value`;
#'   * `null_values`, the value in each replicate, and `null.value`, their mean;
#'   * `effective_replicates`, the number of independent replicates that they are worth;
#'   * `null`, the name of the null model, and `fixed`, what it keeps unchanged;
#'   * `term`, what was correlated or the name of your statistic.
#'
#'   `plot()` draws a histogram of the replicates and marks the observed value.
#'   [tidy()][tidy.wemnet] and `as.data.frame()` give the test as one row of a table. For
#'   a list of networks you get a list of tests, which they turn into a row for each
#'   network.
#' @references
#' Besag, J. and Clifford, P. (1989). Generalized Monte Carlo significance tests.
#' *Biometrika*, 76, 633-642. \doi{10.1093/biomet/76.4.633}
#'
#' Geyer, C. J. (1992). Practical Markov chain Monte Carlo. *Statistical Science*, 7,
#' 473-483. \doi{10.1214/ss/1177011137}
#' @seealso `vignette("which-test")` helps you choose a null model. To test the weighted
#'   assortativity, use [assortativity_test()], which is faster and treats traits
#'   correctly.
#' @export
#' @examples
#' # Does the network have more or fewer triangles than its degrees would give?
#' set.seed(1)
#' g <- sample_wem(200, q = 10)
#' test <- null_test(g, igraph::transitivity, "rewire", replicates = 199)
#' test
#' plot(test, panel.first = grid())
null_test <- function(graph, statistic, null = NULL, ..., weights = NULL,
                      strata = NULL, replicates = 999, alternative = "two.sided") {
  data_name <- deparse(substitute(graph), nlines = 1)
  label <- substitute(statistic)
  check_graph_dots(..., .graph = graph)
  check_that(statistic, is.function(statistic), "a function of a graph")
  is_name <- is.name(label) || rlang::is_call(label, "::")
  label <- if (is_name) sub(".*::", "", deparse(label)) else "statistic"
  testing <- new_testing(null, strata, if (!missing(replicates)) replicates, alternative)
  map_tests(
    graph, run_null_test, list(weights, statistic, label, testing, data_name),
    functions = list(statistic, null)
  )
}

run_null_test <- function(x, seed, weights, statistic, label, testing, data_name) {
  map_inputs(x, weights, function(input) {
    choice <- choose_test(input$kind, "structure", testing$null)
    null <- as_null(choice$null, input, testing$strata)
    warn_of_permuting_within(null, input, testing$strata)
    as_graph <- null_graph_builder(null)
    plan <- new_plan(null, "R", testing, seed)
    observed <- evaluate_statistic(statistic, as_graph(null$build()), "`graph`")
    if (is.na(observed)) {
      wemnet_abort("`statistic` must return a single number, but gave NA for `graph`.")
    }
    null_values <- null_values_of(plan, observed, function() {
      measure_in_r(plan, 1, function(network) {
        evaluate_statistic(statistic, as_graph(network), "a null network")
      })
    })
    title <- paste("Test of", label)
    names(observed) <- label
    new_test(observed, c(null_values), plan, title, data_name, term = label)
  })
}

evaluate_statistic <- function(statistic, graph, where) {
  value <- call_user_function(statistic, graph, paste("`statistic` failed on", where))
  if (!(is.numeric(value) || is.logical(value)) || length(value) != 1) {
    wemnet_abort(
      "`statistic` must return a single number, but gave ", describe(value), " for ",
      where, "."
    )
  }
  as_double(value)
}
