#' Is the weighted assortativity more than chance?
#'
#' A Monte Carlo test of [assortativity_weighted()], or with `types` of
#' [assortativity_weighted_nominal()]. "Chance" has five meanings here, and
#' `vignette("which-test")` helps to choose.
#'
#' | `null` | Asks |
#' |---|---|
#' | `"weights"` | Do heavy links join similar vertices more than the topology explains? |
#' | `"vertices"` | Is the network assorted by this trait? |
#' | `"rewire"` | Is there more than the degrees explain? |
#' | `"configuration"` | The same, where any pair may be linked any number of times |
#' | `"strengths"` | Is there more than busy and quiet vertices explain? |
#'
#' Null values need not lie around 0: those of `"weights"` lie around the unweighted
#' coefficient. [sample_null()] defines the null models, and [null_test()] the p-value.
#'
#' Values that are given by name, such as `"strength"`, or as a function, are computed
#' again in each replicate, and so are ranks. A vector or an attribute stays as it is.
#' That is right for a trait, but strengths that are held fixed while the weights change
#' give false alarms, so a vector that is ordered like them gets a warning.
#'
#' @inheritParams assortativity_weighted
#' @inheritParams null_test
#' @param types Categories to use instead of `values`, as in
#'   [assortativity_weighted_nominal()].
#' @param null The null model. `NULL` means `"weights"`, or `"vertices"` with `types`.
#' @inherit null_test return
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(2000, q = 10)
#' test <- assortativity_test(g)
#' test
#' plot(test)
#' assortativity_test(g, "strength", null = "rewire", replicates = 199)$p.value
#'
#' cohort <- cut(seq_len(2000), 4)
#' assortativity_test(g, types = cohort)$p.value
assortativity_test <- function(graph, values = NULL, ..., types = NULL, weights = NULL,
                               method = "pearson",
                               na.rm = FALSE, # nolint: object_name_linter.
                               null = NULL, strata = NULL, replicates = 999,
                               alternative = "two.sided") {
  data_name <- deparse(substitute(graph), nlines = 1)
  check_no_dots(...)
  asked <- check_scoring(values, types, method, na.rm)
  is_default <- is.null(null)
  null <- check_null(null, if (is.null(types)) "weights" else "vertices")
  replicates <- check_count(replicates, "replicates")
  alternative <- check_alternative(alternative)

  map_networks(graph, weights, function(graph, weights) {
    scored <- read_scored(graph, weights, asked)
    if (is_default && is.numeric(scored$scoring$source) && is.null(types) &&
          !is.function(values)) {
      explain_default()
    }
    model <- read_null_for(null, graph, weights, strata, scored, values, "values")
    observed <- coefficient_of(scored)
    draw <- function() {
      if (!is.function(values)) {
        return(with_draws(replicates, function(draws) {
          null_assortativity_cpp(model, scored$scoring, draws)
        }))
      }
      replicate_in_r(model, replicates, 1, function(...) {
        drawn <- quietly(read_scored(model$build(...), model$equal_links, asked))
        assortativity_cpp(drawn$network, drawn$scoring)$value
      })
    }
    new_test(
      c("r^w" = observed), null_values_of(model, observed, replicates, draw), model,
      alternative, title_of(asked), data_name,
      scale = 1
    )
  })
}

title_of <- function(asked) {
  paste0(
    "Weighted ", if (asked$ranked) "rank ", "assortativity",
    if (!is.null(asked$types)) " of categories"
  )
}

explain_default <- function() {
  tell(
    "The default, `null = \"weights\"`, asks whether heavy links join similar ",
    "vertices more than the topology explains. For the usual question, whether the ",
    "network is assorted by this trait, use `null = \"vertices\"`."
  )
}
