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
#' On series and samples a trait is permuted over the vertices, and `strata` are then
#' groups of vertices. If it is smooth in space, bring surrogates as `null`.
#'
#' @inheritParams assortativity_weighted
#' @inheritParams null_test
#' @param types Categories to use instead of `values`, as in
#'   [assortativity_weighted_nominal()].
#' @param null The null model; see [sample_null()]. `NULL` means `"observations"` for
#'   those, and otherwise `"weights"`, or `"vertices"` with `types`. It may also be a
#'   matrix of surrogate values, with a row per vertex and a column per replicate.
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
  test_networks(graph, weights, test_assortativity, c(
    check_scoring(
      values, types, method, na.rm, values_in, if (!missing(directed)) directed
    ),
    check_testing(null, strata, if (!missing(replicates)) replicates, alternative),
    list(data_name = data_name)
  ))
}

test_assortativity <- function(input, asked) {
  scored <- read_scored(input$graph, input$weights, asked)
  usual <- if (scored$scoring$nominal) "vertices" else "weights"
  model <- read_null_for(input, scored, asked, read_scored, "values", usual)
  is_trait <- is.numeric(scored$scoring$source) && !asked$has_function
  if (all(is_trait, is.null(asked$null), model$name == "weights")) explain_default()
  observed <- coefficient_of(scored)
  null_values <- null_values_of(model, observed, function() {
    if (is_measured_in_r(model)) {
      return(measure_scored(model, 1, function(drawn) coefficient_in_core(drawn)$value))
    }
    with_draws(model$count, model$seed, function(draws) {
      if (is.null(model$swaps)) {
        return(null_assortativity_cpp(model, scored$scoring, draws))
      }
      excess <- excess_assortativity_cpp(model, scored$scoring, draws)
      on_scale_of(observed, excess$scores[-1], excess)
    })
  })
  new_test(c("r^w" = observed), null_values, model, asked, title_of(asked), scale = 1)
}

title_of <- function(asked) {
  paste0(
    "Weighted ", if (asked$ranked) "rank ", "assortativity",
    if (!is.null(asked$types)) " of categories"
  )
}

explain_default <- function() {
  wemnet_inform(
    "The default, `null = \"weights\"`, asks whether heavy links join similar ",
    "vertices more than the topology explains. For the usual question, whether the ",
    "network is assorted by this trait, use `null = \"vertices\"`."
  )
}
