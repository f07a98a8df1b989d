# From the choice of test to its null model, and to where its replicates are measured.

# The arguments that all tests take. `replicates` is NULL unless the user gave it.
new_testing <- function(null, strata, replicates, alternative) {
  list(
    null = check_null(null), strata = strata,
    replicates = if (!is.null(replicates)) check_count(replicates),
    alternative = check_choice(alternative, c("two.sided", "less", "greater"))
  )
}

#   null         from new_null()
#   route        "core", where the core draws and measures; "double permutation", where it
#                does that; or "R", where measure_in_r() must
#   rescore      for "R", a function from a replicate to what is correlated in it
#   count, seed  of the replicates; a seed of NULL is drawn when it is needed
#   alternative  the side or sides that count as extreme
new_plan <- function(null, route, testing, seed, rescore = identity) {
  list(
    null = null, route = route, rescore = rescore,
    count = replicate_count(null, testing$replicates), seed = seed,
    alternative = testing$alternative
  )
}

plan_test <- function(input, scored, scoring, correlated, testing, seed) {
  choice <- choose_test(input$kind, correlated, testing$null)
  strata <- testing$strata
  if (identical(choice$null, "vertices")) {
    check_is_trait(scored, scoring$name, input$kind)
  }
  is_trait <- correlated %in% c("numbers", "categories")
  plan <- if (choice$method == "double permutation") {
    null <- double_permutation_null(input, strata, scored$kept, scored$network)
    new_plan(null, "double permutation", testing, seed)
  } else if (is.matrix(choice$null)) {
    null <- surrogate_null(choice$null, input, strata, scored, scoring$name)
    new_plan(null, "R", testing, seed)
  } else if (!rlang::is_string(choice$null) || (scoring$has_function && !is_trait)) {
    plan_rescoring(choice$null, input, scored$kept, scoring, testing, seed)
  } else {
    null <- as_null(choice$null, input, strata, scored$kept, scored$network)
    new_plan(null, "core", testing, seed)
  }
  warn_of_permuting_within(plan$null, input, strata)
  if (!scoring$has_function && plan$null$name != "own") {
    warn_if_structural(scored, plan$null, scoring$name, input$kind)
  }
  plan
}

# For a null or a function of the user's: each replicate is scored anew, as a whole.
plan_rescoring <- function(null, input, kept, scoring, testing, seed) {
  rescore <- rescorer(input, scoring)
  if (scoring$has_function) input <- as_seen_by_function(input)
  # Individuals without a value still take part in the observations.
  null <- as_null(null, input, testing$strata, kept | identical(null, "observations"))
  as_graph <- null_graph_builder(null)
  score <- function(network) rescore(network, as_graph(network))
  new_plan(null, "R", testing, seed, score)
}

# A function sees the weights of the graph even where links count equally.
as_seen_by_function <- function(input) {
  if (!is_unweighted(input$weights) || !has_weight_attribute(input$network)) {
    return(input)
  }
  new_input(with_chosen_weights(input$network, NULL), input$kind, input$given, NULL)
}

# A row per replicate, of the `size` numbers that measure(scored) gives.
measure_in_r <- function(plan, size, measure) {
  measure_replicates(plan$null, plan$count, plan$seed, size, function(replicate) {
    measure(plan$rescore(replicate))
  })
}

# Nothing is drawn where the answer is known.
null_values_of <- function(plan, observed, draw) {
  if (is.nan(observed)) {
    numeric()
  } else if (plan$null$is_fixed) {
    rep(observed, plan$count)
  } else {
    draw()
  }
}
