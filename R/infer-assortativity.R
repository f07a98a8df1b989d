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
#' That is right for a trait, but wrong for anything that was computed from the network,
#' such as clustering, centrality or communities. As a vector, those pass for a trait and
#' are significant by construction. Give numbers of that kind as a function of the graph,
#' and test communities with [null_test()], finding them anew in each replicate. A vector
#' that is ordered like the strengths gets a warning, but no check can find them all.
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
#' whenever there are clans, whatever the trait. Permuting the trait is misled when the
#' trait goes with how often one is seen, or with how smooth a series is. So on every kind
#' of observations a trait gets a double permutation, which builds on that of Farine and
#' Carter:
#'
#' 1. The mean of up to 99 null networks is scaled to the observed strengths and taken
#'    from the weights. That leaves a residual \eqn{E} for each pair.
#' 2. With \eqn{h} the product of the centred traits of a pair, the score is
#'    \eqn{\sum h E / \sqrt{\sum h^2 E^2}}{sum(h E) / sqrt(sum(h^2 E^2))}. Its divisor
#'    allows for the larger residuals of busy individuals. With strata, the trait is
#'    centred among those who were seen in the same ones.
#' 3. The score is compared with those of the permuted trait, and with those of the real
#'    trait in other null networks. The p-value is the larger of the two. If the first is
#'    above 0.1, or 0.05 for one side, only 199 null networks are drawn for the second.
#'
#' `null.value` is the mean coefficient of the null networks. `null_values` are the
#' scores on the scale of the coefficient, and each of their tails is the wider of the
#' two. If correlations have a `threshold`, null networks instead get as many links as
#' the observed one. Vertices that were never seen or measured take no part.
#'
#' If a few busy individuals hold most of a trait's variance, false alarms are somewhat
#' more frequent, so a p-value between 0.01 and 0.05 then gets a warning.
#'
#' Take out any signal that all variables follow. With a `threshold` it links the closest
#' followers to everyone, and a trait that goes with following then seems to sort them.
#'
#' For samples, `strata` are batches, and the variables are correlated within them, as
#' [as_observations()] does. For series and samples, `strata` with a value per variable
#' ask instead for a plain permutation of the trait within those groups. If a trait is
#' smooth in space, bring surrogates as `null`.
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
#' @seealso [assortativity_compare()] for whether two networks differ.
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
      if (test$p.value > 0.01 && test$p.value <= 0.05) warn_if_few_decide(scored)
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
