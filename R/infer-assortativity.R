#' Test whether the weighted assortativity is more than chance
#'
#' Is your network more assortative, or less, than it would be by chance? This function
#' computes [assortativity_weighted()] for your network and for many random networks, the
#' *replicates*. The p-value says how unusual your coefficient is among theirs.
#'
#' What "by chance" means is set by a *null model*, a recipe for random networks that
#' keeps some features of yours and randomises the rest. [sample_null()] describes the
#' null models, and `vignette("which-test")` helps you choose. Compare your coefficient
#' with the mean under the null model, which is printed, and not with 0. For example, if
#' the weights are shuffled over the links, the replicates lie around the unweighted
#' coefficient.
#'
#' If you computed the weights from sightings, events or signals, test the result of
#' [as_observations()] and not the graph. A test of the graph alone can give many false
#' alarms on such data.
#'
#' @section Traits, and values that come from the network:
#' A *trait* is a property of a vertex that does not depend on the links, such as age or
#' sex. Give it as a vector or as the name of an attribute. It is not computed again in
#' the replicates.
#'
#' For a numeric trait on a graph, the default null model shuffles the weights. It asks
#' only whether the heavy links are more assorted than the light ones. To ask whether the
#' network is assorted by the trait at all, give `null = "vertices"`, which shuffles the
#' trait. For categories, that is the default.
#'
#' Degrees, strengths, clustering and centralities do depend on the links, so each
#' replicate must compute its own. That happens if you give `"degree"`, `"strength"` or
#' `"excess_strength"`, or a function of the graph. Ranks are computed again too.
#'
#' **Do not give a vector that you computed from the network.** It would be taken for a
#' trait, and the p-value could not be trusted. Communities, for example, would nearly
#' always be significant. You get a warning if a vector is ordered like the strengths, but
#' no check can recognise every such vector. To test communities, use [null_test()] with a
#' function that finds them in each replicate.
#'
#' @section Which test is run:
#' The test depends on what you give and on what is correlated. You give either a graph
#' (which includes a matrix or a table of links), or one of the four kinds of
#' [as_observations()]. In the second column of the table, "structure" means degrees,
#' strengths or any other function of the links. "Numbers" is a trait that you give as
#' `values`, and "categories" is a trait that you give as `types`. "Density" applies only
#' to [rich_club()] of a graph without weights.
#'
#' `r test_choices_as_markdown()`
#'
#' A Monte Carlo test compares the coefficient directly with those of the replicates, and
#' [null_test()] defines its p-value. You get this kind of test whenever you name a `null`
#' other than the one in the table. The next section explains the double permutation.
#'
#' If you test observations and give a function as `values`, the function is first called
#' once on the network without its links. If it returns the same values there, they are
#' treated as a trait.
#'
#' @section Testing a trait on observations:
#' Neither of the two simple tests works for a trait on observations. Randomising the
#' observations tests for any structure at all, so it would reject whenever individuals
#' have regular partners, whatever their traits. Permuting the trait over the vertices is
#' misled if the trait is related to how often an individual is seen, or to how smooth a
#' series is. So a trait gets a double permutation, which builds on that of Farine and
#' Carter:
#'
#' 1. Up to 99 networks are built from randomised observations. Their mean is scaled to
#'    the observed strengths and subtracted from the observed weights. This leaves a
#'    residual \eqn{E} for each pair of vertices.
#' 2. Let \eqn{h} be the product of the centred traits of a pair. The score is
#'    \eqn{\sum h E / \sqrt{\sum h^2 E^2}}{sum(h E) / sqrt(sum(h^2 E^2))}, whose
#'    denominator allows for the larger residuals of individuals who are often seen. If
#'    there are strata, the trait is centred among the individuals who were seen in the
#'    same strata.
#' 3. The score gets two p-values. The first compares it with the scores of the permuted
#'    trait. The second compares it with the scores of the real trait in further
#'    randomised networks. The test reports the larger p-value. To save time, only 199
#'    networks are drawn for the second if the first is already above 0.1, or 0.05 in a
#'    one-sided test.
#'
#' In the result, `null.value` is the mean coefficient of the randomised networks.
#' `null_values` holds the scores, converted to the scale of the coefficient. Each of
#' their two tails comes from whichever of the two comparisons was wider on that side, so
#' their histogram can have a dip in the middle.
#'
#' Vertices that were never seen or measured take no part in the test.
#'
#' The double permutation has three limits, and `vignette("which-test")` has the remedies:
#' * If a few often-seen individuals hold most of the variance of the trait, false alarms
#'   are somewhat more frequent than the stated level. A p-value between 0.01 and 0.05
#'   then gets a warning.
#' * All variables may follow a common signal, and how closely may go with the trait.
#'   Under a `threshold` or `density`, the close followers then hold the links, and the
#'   trait seems to sort the network. You get a warning.
#' * The trait may go with another cause of the links, such as a second trait or space.
#'   Nothing can warn of that. Permuting the trait within `strata` of vertices is no
#'   remedy on observations, and gets a warning.
#'
#' For samples, `strata` are batches, and the variables are correlated within each batch,
#' as [as_observations()] would do. For series and samples you may instead give `strata`
#' with one value for each variable. The trait is then simply permuted within those groups
#' of variables, with that warning.
#'
#' @inheritParams assortativity_weighted
#' @inheritParams null_test
#' @param null The null model. The default, `NULL`, takes it from the table under "Which
#'   test is run". You can give anything that [sample_null()] takes, such as `"weights"`,
#'   `"rewire"` or `"vertices"`. You can also give a matrix of surrogates, that is,
#'   randomised versions of the trait, with a row for each vertex and a column for each
#'   replicate.
#' @inherit null_test return
#' @references
#' Farine, D. R. and Carter, G. G. (2022). Permutation tests for hypothesis testing with
#' animal social network data: problems and potential solutions. *Methods in Ecology and
#' Evolution*, 13, 144-156. \doi{10.1111/2041-210X.13741}
#' @seealso [assortativity_compare()] tests whether two networks differ.
#' @export
#' @examples
#' # Do the heavy links join similar degrees more than shuffled weights would?
#' set.seed(1)
#' g <- sample_wem(2000, q = 10)
#' test <- assortativity_test(g)
#' test
#' plot(test)
#'
#' # Are strengths more alike than in rewired networks?
#' assortativity_test(g, "strength", null = "rewire", replicates = 199)$p.value
#'
#' # Is the network assorted by a category? The vertices are in order of birth.
#' age <- cut(seq_len(2000), 4)
#' tidy(assortativity_test(g, types = age))
assortativity_test <- function(graph, values = NULL, ..., types = NULL, weights = NULL,
                               method = "pearson",
                               na.rm = FALSE, # nolint: object_name_linter.
                               null = NULL, strata = NULL, replicates = 999,
                               alternative = "two.sided", values_in = NULL,
                               directed = TRUE) {
  data_name <- deparse(substitute(graph), nlines = 1)
  check_graph_dots(..., .graph = graph)
  said <- if (!missing(directed)) directed
  scoring <- new_scoring(values, types, values_in, method, na.rm, said)
  testing <- new_testing(null, strata, if (!missing(replicates)) replicates, alternative)
  term <- term_of(scoring, substitute(values), substitute(types))
  map_tests(
    graph, run_assortativity_test, list(weights, scoring, testing, data_name, term),
    functions = list(values, values_in, null)
  )
}

run_assortativity_test <- function(x, seed, weights, scoring, testing, data_name, term) {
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
    test <- new_test(
      c("r^w" = observed), c(null_values), plan, title, data_name, scale = 1, term = term
    )
    test$references <- attr(null_values, "references")
    if (plan$route == "double permutation" && test$effective_replicates > 0) {
      test$null.value[] <- redrawn_mean(plan, scored)
      if (test$p.value > 0.01 && test$p.value <= 0.05) warn_if_few_decide(scored)
    }
    test
  })
}

# What is correlated, as the user knows it: its name, or else the code that gave it.
term_of <- function(scoring, values_code, types_code) {
  given <- scoring$values %||% scoring$types %||% "degree"
  if (rlang::is_string(given)) {
    return(unname(given))
  }
  code <- if (scoring$nominal) types_code else values_code
  text <- deparse(code, nlines = 2)
  is_short <- is.language(code) && length(text) == 1 && nchar(text) <= 40
  if (is_short) text else if (scoring$nominal) "types" else "values"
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
      rescale <- function(scores) on_scale_of(observed, c(scores), excess)
      structure(rescale(wider_scores(excess)), references = list(
        "trait permuted" = rescale(excess$permuted),
        "observations shuffled" = rescale(excess$redrawn)
      ))
    }),
    R = measure_in_r(plan, 1, function(replicate) core_coefficient(replicate)$value)
  )
}
