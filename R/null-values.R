# How vertex values go with a null model.

# The null model for a statistic of `scored`, whose argument `name` was `values`. A
# function needs whole graphs: the model can then `build` them, and `equal_links` is the
# `weights` to read them with.
read_null_for <- function(null, graph, weights, strata, scored, values, name) {
  if (is.character(scored$scoring$source)) {
    check_not_permuted(scored$scoring$source, null, name)
  }
  if (!is.function(values)) {
    model <- read_null(null, graph, scored$network, strata, scored$kept)
    warn_if_structural(scored, model, name)
    return(model)
  }
  # The function sees the weights of the graph even where links count equally.
  is_equal <- is_unweighted(weights)
  carried <- if (!is_equal || !igraph::is_weighted(graph)) weights
  model <- read_null(null, graph, read_network(graph, carried), strata)
  c(model, list(
    build = null_graph_builder(graph, carried, model), equal_links = if (is_equal) NA
  ))
}

# What there was to say was said for the observed graph.
quietly <- function(code) {
  suppressMessages(suppressWarnings(code, classes = "wemnet_warning"), "wemnet_message")
}

check_not_permuted <- function(score, null, name) {
  if (null_kinds_cpp()[[null]]$changes$traits) {
    throw(
      "`null = ", show_values(null), "` permutes a trait, but `", name, "` is the ",
      sub("_", " ", score), ", which the links determine. Use `null = ",
      if (score == "degree") "\"rewire\"" else "\"strengths\"", "`, or give a trait."
    )
  }
}

# A vector that was computed from the network is no trait: it should follow the null.
warn_if_structural <- function(scored, model, name) {
  values <- scored$scoring$source
  if (is.character(values) || scored$scoring$nominal || length(unique(values)) < 3) {
    return(invisible())
  }
  network <- scored$network
  likeness <- function(weights) likeness_to_strength(values, network, weights)
  like_strength <- likeness(network$weights)
  if (model$changes$traits && max(like_strength, likeness(NULL)) > 0.99) {
    caution(
      "`", name, "` is ordered like the degrees or the strengths. If it was computed ",
      "from them, permuting it tests nothing: use `null = \"rewire\"` or \"strengths\".",
      class = "wemnet_fixed_values"
    )
  } else if (!model$keeps_strengths && like_strength > max(0.99, likeness(NULL))) {
    caution(
      "`", name, "` is ordered like the strengths, which `null = ",
      show_values(model$name), "` changes. Holding it fixed gives false alarms. Use `",
      name, " = \"strength\"`, or a function of the graph.",
      class = "wemnet_fixed_values"
    )
  }
}

# The greatest size of a rank correlation with the in-, out- or total strengths.
likeness_to_strength <- function(values, network, weights) {
  network["weights"] <- list(weights)
  totals <- with_wemnet_errors(strengths_cpp(network))
  if (network$directed) totals$all <- totals$source + totals$target
  ranks <- rank(values)
  max(vapply(totals, function(total) {
    if (length(unique(total)) > 1) abs(stats::cor(ranks, rank(total))) else 0
  }, numeric(1)))
}
