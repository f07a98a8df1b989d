#' Test any statistic against a null model
#'
#' A Monte Carlo test of any function of a graph.
#'
#' `statistic` gets the observed graph and each null network in the form that
#' [sample_null()] returns. It must read weights and traits from that graph: a vector
#' from outside does not change with the null.
#'
#' @section The p-value:
#' With \eqn{b} of \eqn{B} null values at least as extreme as the observed one, it
#' is \eqn{(b + 1) / (B + 1)}. The two-sided p-value is twice the smaller one-sided
#' one, and at most 1. Replicates that are undefined are left out, with a warning.
#'
#' The replicates of a chain are one step apart, with
#' the observed graph at a random place in it. This is Besag and Clifford's serial
#' method, whose p-value is valid however slowly the chain mixes. Slow mixing costs
#' power instead. `effective_replicates` says how many independent draws the null values
#' are worth, by Geyer's initial positive sequence of their autocorrelations. If that is
#' too few for a p-value of 0.05, there is a warning of class `wemnet_slow_mixing`, or
#' `wemnet_few_replicates` if `replicates` itself is.
#'
#' @section Several networks:
#' A list of networks is tested on the workers of the [future::plan()] that is set, with
#' the same result under every plan.
#'
#' @inheritParams sample_null
#' @param statistic A function that takes an igraph graph and returns one number.
#' @param replicates The number of null values to draw. By default a list or a matrix as
#'   `null` is used whole.
#' @param alternative `"two.sided"`, `"greater"` or `"less"`.
#' @return An object of class `htest`, with the observed `statistic`, its `p.value`,
#'   all the `null_values`, their mean `null.value`, `effective_replicates`, the name of
#'   the `null`, and what it held `fixed`. `plot()` draws the histogram of the null
#'   values, and marks the observed one.
#' @references J. Besag and P. Clifford, Biometrika 76, 633 (1989). C. J. Geyer, Stat.
#'   Sci. 7, 473 (1992).
#' @seealso `vignette("which-test")`. [assortativity_test()] is faster for its
#'   statistic.
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(200, q = 10)
#' test <- null_test(g, igraph::transitivity, "rewire", replicates = 199)
#' test
#' plot(test, panel.first = grid())
null_test <- function(graph, statistic, null = NULL, ..., weights = NULL,
                      strata = NULL, replicates = 999, alternative = "two.sided") {
  data_name <- deparse(substitute(graph), nlines = 1)
  label <- substitute(statistic)
  check_no_dots(...)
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
    new_test(stats::setNames(observed, label), null_values, plan, title, data_name)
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
