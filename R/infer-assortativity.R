#' Test whether the weighted assortativity is more than chance
#'
#' Is your network more assortative, or less, than it would be by chance? This function
#' computes [assortativity_weighted()] for your network and for many random networks, the
#' *replicates*. The p-value says how unusual your coefficient is among theirs.
#'
#' What "by chance" means is set by a *null model*, a recipe for random networks that
#' keeps some features of yours and randomises the rest. [sample_null()] describes the
#' null models, and `vignette("which-test")` helps you choose. Compare your coefficient
#' with the mean under the null model, which is printed, and not with 0.
#'
#' If you computed the weights from sightings, events or signals, test the result of
#' [as_observations()] and not the graph. A test of the graph alone can give many false
#' alarms on such data.
#'
#' @section Which test is run:
#' It depends on whether you give a graph or observations, and on what is correlated.
#' "Structure" means degrees, strengths or another function of the links. "Numbers" and
#' "categories" are traits, and "density" is [rich_club()] without weights. Any other
#' `null` gets a Monte Carlo test, which compares the coefficient with the replicates.
#'
#' `r test_choices_as_markdown()`
#'
#' A *trait* is a property of a vertex that does not depend on the links, such as age or
#' sex. Shuffling the weights asks only whether the heavy links are more assorted by it
#' than the light ones. To ask whether a graph is assorted by a numeric trait at all,
#' give `null = "vertices"`. [null_test()] defines the p-value.
#'
#' **Do not give a vector that you computed from the network**, such as a centrality. It
#' would be taken for a trait and stay the same in every replicate, and the p-value could
#' not be trusted. Give `"degree"`, `"strength"` or a function of the graph, so that each
#' replicate computes its own values. On observations, a function that returns the same
#' values for the network without its links counts as a trait. To test communities, use
#' [null_test()] with a function that finds them.
#'
#' @section Testing a trait on observations:
#' Shuffling the observations would reject whenever individuals have regular partners,
#' whatever their traits. Permuting the trait is misled if it is related to how often an
#' individual is seen, or to how smooth a series is. So a trait gets a double permutation,
#' which builds on that of Farine and Carter:
#'
#' 1. Up to 99 networks are built from shuffled observations. Their mean is scaled to the
#'    observed strengths and subtracted from the observed weights. This leaves a residual
#'    \eqn{E} for each pair of vertices.
#' 2. Let \eqn{h} be the product of the traits of a pair, centred within any strata. The
#'    score is \eqn{\sum h E / \sqrt{\sum h^2 E^2}}{sum(h E) / sqrt(sum(h^2 E^2))}, whose
#'    denominator allows for the larger residuals of individuals who are often seen.
#' 3. The score is compared with two references: the scores of the permuted trait, and
#'    those of the real trait in further shuffled networks. The test reports the larger
#'    p-value. Only 199 networks are drawn for the second if the first is far from
#'    significant.
#'
#' The element `references` has both, on the scale of the coefficient, and `plot()` draws
#' both. `null_values` takes each tail from the wider of the two, and `null.value` is the
#' mean coefficient of the shuffled networks.
#'
#' You get a warning if a few often-seen individuals decide the result, or if a common
#' signal could pass for assortment. Nothing can warn you if the trait goes with another
#' cause of the links, such as a second trait or space. `vignette("which-test")` has
#' recipes for these.
#'
#' For samples, `strata` are batches, and the variables are correlated within each batch.
#'
#' @inheritParams assortativity_weighted
#' @inheritParams null_test
#' @param null The null model. The default, `NULL`, takes it from the table below. You
#'   can give anything that [sample_null()] takes, or a matrix of randomised versions of
#'   the trait, with a row for each vertex and a column for each replicate.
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
