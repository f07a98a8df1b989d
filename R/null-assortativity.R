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
#' @param types Categories to test instead of `values`, as in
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
  check_dots_empty(...)
  asked <- check_scoring(values, types, method, na.rm)
  is_default <- is.null(null)
  null <- check_null(null, if (is.null(types)) "weights" else "vertices")
  replicates <- check_count(replicates, "replicates")
  alternative <- check_alternative(alternative)

  map_networks(graph, weights, function(graph, weights) {
    scored <- read_scored(graph, weights, asked)
    check_question(scored, null, is_default && !is.function(values))
    observed <- coefficient_of(scored)
    if (is.function(values)) {
      carried <- if (!is_unweighted(weights) || !igraph::is_weighted(graph)) weights
      model <- read_null(null, graph, read_network(graph, carried), strata)
      draw <- function() {
        build <- null_graph_builder(graph, carried, model)
        replicate_with_function(model, replicates, build, weights, asked)
      }
    } else {
      model <- read_null(null, graph, scored$network, strata, scored$kept)
      warn_if_structural(scored, model)
      draw <- function() {
        with_draws(replicates, function(draws) {
          null_assortativity_cpp(model, scored$scoring, draws)
        })
      }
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

replicate_with_function <- function(model, replicates, build, weights, asked) {
  weights <- if (is_unweighted(weights)) NA
  replicate_in_r(model, replicates, function(ends, drawn, traits, place) {
    scored <- suppressMessages(suppressWarnings(
      read_scored(build(ends, drawn, traits), weights, asked),
      classes = "wemnet_warning"
    ))
    assortativity_cpp(scored$network, scored$scoring)$value
  })
}

check_question <- function(scored, null, is_default) {
  score <- scored$scoring$source
  if (is.character(score)) {
    check_not_permuted(score, null, "values")
  } else if (is_default && !scored$scoring$nominal) {
    inform(
      "The default, `null = \"weights\"`, asks whether heavy links join similar ",
      "vertices more than the topology explains. For the usual question, whether the ",
      "network is assorted by this trait, use `null = \"vertices\"`."
    )
  }
}

check_not_permuted <- function(score, null, name) {
  if (null_kinds_cpp()[[null]]$changes$traits) {
    abort(
      "`null = ", show_values(null), "` permutes a trait, but `", name, "` is the ",
      sub("_", " ", score), ", which the links determine. Use `null = ",
      if (score == "degree") "\"rewire\"" else "\"strengths\"", "`, or give a trait."
    )
  }
}

# A vector that was computed from the network is no trait: it should follow the null.
warn_if_structural <- function(scored, model, name = "values") {
  values <- scored$scoring$source
  if (is.character(values) || scored$scoring$nominal || length(unique(values)) < 3) {
    return(invisible())
  }
  network <- scored$network
  ranks <- rank(values)
  likeness <- function(weights) {
    network["weights"] <- list(weights)
    totals <- guarded(strengths_cpp(network))
    if (network$directed) totals$all <- totals$source + totals$target
    max(vapply(totals, function(total) {
      if (length(unique(total)) > 1) abs(stats::cor(ranks, rank(total))) else 0
    }, numeric(1)))
  }
  like_strength <- likeness(network$weights)
  if (model$changes$traits && max(like_strength, likeness(NULL)) > 0.99) {
    warn(
      "`", name, "` is ordered like the degrees or the strengths. If it was computed ",
      "from them, permuting it tests nothing: use `null = \"rewire\"` or \"strengths\".",
      class = "wemnet_fixed_values"
    )
  } else if (!model$keeps_strengths && like_strength > max(0.99, likeness(NULL))) {
    warn(
      "`", name, "` is ordered like the strengths, which `null = ",
      show_values(model$name), "` changes. Holding it fixed gives false alarms. Use `",
      name, " = \"strength\"`, or a function of the graph.",
      class = "wemnet_fixed_values"
    )
  }
}
