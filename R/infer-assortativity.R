#' Is the weighted assortativity more than chance?
#'
#' A Monte Carlo test of [assortativity_weighted()], or with `types` of
#' [assortativity_weighted_nominal()]. [sample_null()] lists the null models, and
#' `vignette("which-test")` leads from what you recorded to the right one. Null values
#' need not lie around 0: those of `"weights"` lie around the unweighted coefficient.
#' [null_test()] defines the p-value.
#'
#' Values that are given by name, such as `"strength"`, or as a function, are computed
#' again in each replicate, and so are ranks. A vector or an attribute stays as it is.
#' That is right for a trait, but strengths that are held fixed while the weights change
#' give false alarms, so a vector that is ordered like them gets a warning.
#'
#' @section Which test is run:
#' That depends on what you give, a finished graph or a kind of [as_observations()], and
#' on what is correlated. "Structure" is degrees, strengths, or any function of the links.
#' "Numbers" and "categories" are traits, given as `values` and as `types`. "Density" is
#' for [rich_club()] of a graph without weights.
#'
#' `r test_choices_as_markdown()`
#'
#' A Monte Carlo test compares the coefficient with those of the null's networks. If you
#' name another `null` than that of the row, you get such a test against it. On
#' observations, a function as `values` is first called once on the network without its
#' links. If it gives the same values there, they are a trait.
#'
#' @section A trait on observations:
#' Drawing the observations again tests for any structure at all, so it would reject
#' whenever there are clans, whatever the trait. Permuting the trait is misled by who is
#' seen more. On groups and events a trait therefore gets Farine and Carter's double
#' permutation: the mean of up to 99 null networks is taken from the weights, and the
#' trait is permuted over the residuals \eqn{E}. With \eqn{h} the product of the centred
#' traits of a pair, the test is of \eqn{\sum h E / \sqrt{\sum h^2 E^2}}{sum(h E) /
#' sqrt(sum(h^2 E^2))}, whose divisor allows for the larger residuals of busy individuals.
#' For the same reason it is permuted within classes of about equal sightings, some
#' \eqn{\sqrt{3 n / 4}}{sqrt(3 n / 4)} of them for \eqn{n} individuals.
#' The null values are shown on the scale of \eqn{r^w}, around what the sightings alone
#' would give.
#'
#' Every variable of series or samples is observed equally often, so there a trait is
#' simply permuted over the vertices, and `strata` are then groups of vertices.
#' If it is smooth in space, bring surrogates as `null`. Vertices that were never seen or
#' measured keep their trait, so they take no part in either test.
#'
#' @inheritParams assortativity_weighted
#' @inheritParams null_test
#' @param types Categories to use instead of `values`, as in
#'   [assortativity_weighted_nominal()].
#' @param null The null model; see [sample_null()]. `NULL` means the one in the table
#'   below. It may also be a matrix of surrogate values,
#'   with a row per vertex and a column per replicate.
#' @inherit null_test return
#' @references D. R. Farine and G. G. Carter, Methods Ecol. Evol. 13, 144 (2022).
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(2000, q = 10)
#' test <- assortativity_test(g)
#' test
#' plot(test)
#' assortativity_test(g, "strength", null = "rewire", replicates = 199)$p.value
#'
#' age <- cut(seq_len(2000), 4)
#' assortativity_test(g, types = age)$p.value
assortativity_test <- function(graph, values = NULL, ..., types = NULL, weights = NULL,
                               method = "pearson",
                               na.rm = FALSE, # nolint: object_name_linter.
                               null = NULL, strata = NULL, replicates = 999,
                               alternative = "two.sided", values_in = NULL,
                               directed = TRUE) {
  data_name <- deparse(substitute(graph), nlines = 1)
  check_no_dots(...)
  said <- if (!missing(directed)) directed
  scoring <- new_scoring(values, types, values_in, method, na.rm, said)
  testing <- new_testing(null, strata, if (!missing(replicates)) replicates, alternative)
  map_tests(
    graph, run_assortativity_test, list(weights, scoring, testing, data_name),
    functions = list(values, values_in, null)
  )
}

run_assortativity_test <- function(x, seed, weights, scoring, testing, data_name) {
  map_tested(x, weights, scoring, testing, function(input, scored, correlated, testing) {
    inform_of_shared_mean(input, scored, scoring)
    plan <- plan_test(input, scored, scoring, correlated, testing, seed)
    has_trait <- is.numeric(scored$source) && !scoring$has_function
    if (has_trait && is.null(testing$null) && plan$null$name == "weights") {
      wemnet_inform(
        "The default, `null = \"weights\"`, asks whether heavy links join similar ",
        "vertices more than the topology explains. For the usual question, whether the ",
        "network is assorted by this trait, use `null = \"vertices\"`."
      )
    }
    observed <- coefficient_of(scored)
    null_values <- null_values_of(plan, observed, function() {
      null_coefficients(plan, scored, observed)
    })
    title <- coefficient_title(scored)
    test <- new_test(c("r^w" = observed), null_values, plan, title, data_name, scale = 1)
    if (plan$route == "double permutation" && test$effective_replicates > 0) {
      test$null.value[] <- redrawn_mean(plan, scored)
    }
    test
  })
}

coefficient_title <- function(scored) {
  paste0(
    "Weighted ", if (scored$ranked) "rank ", "assortativity",
    if (scored$nominal) " of categories"
  )
}

# The null values of a double permutation stand for scores, so their mean is only near it.
redrawn_mean <- function(plan, scored) {
  mean(na.rm = TRUE, with_draws(min(plan$count, 99), plan$seed, function(draws) {
    null_assortativity_cpp(plan$null$sampler$swaps, scored, draws)
  }))
}

null_coefficients <- function(plan, scored, observed) {
  sampler <- plan$null$sampler
  switch(plan$route,
    core = with_draws(plan$count, plan$seed, function(draws) {
      null_assortativity_cpp(sampler, scored, draws)
    }),
    "double permutation" = with_draws(plan$count, plan$seed, function(draws) {
      excess <- excess_assortativity_cpp(sampler, scored, draws)
      on_scale_of(observed, wider_scores(excess), excess)
    }),
    R = measure_in_r(plan, 1, function(replicate) core_coefficient(replicate)$value)
  )
}
