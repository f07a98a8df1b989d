# How vertex values go with a null model.

# The null model for the statistic of `scored`, which read(graph, weights, asked) gave
# from the argument `name`. Where the core cannot score a replicate, the model can
# `rescore` its graph, or has it `scored_at` each place.
read_null_for <- function(input, scored, asked, read, name, usual) {
  rescore <- rereading(read, input, asked)
  is_fixed <- has_fixed_values(input, scored, asked, rescore)
  kind <- if (is_fixed) input$observations$kind
  is_permuted <- any(kind %in% c("series", "samples"))
  null <- asked$null %||% if (is_permuted) "vertices" else default_null(input, usual)
  if (rlang::is_string(null, "vertices")) check_not_permuted(scored$scoring, name)
  model <- if (all(
    identical(null, "observations"), any(kind %in% c("groups", "events"))
  )) {
    read_double_permutation(input, scored, asked$strata)
  } else if (is.matrix(null)) {
    c(read_null(null, input, scored$network, asked$strata), list(
      scored_at = surrogate_scorer(null, input$graph, scored, name)
    ))
  } else if (any(!is.character(null), asked$has_function & !is_fixed)) {
    c(read_null_of_graphs(null, input, scored, asked), list(rescore = rescore))
  } else {
    read_null(null, input, scored$network, asked$strata, scored$kept)
  }
  if (!asked$has_function && is.null(model$own)) warn_if_structural(scored, model, name)
  ready_to_draw(model, asked)
}

# Whether the values are a trait. For observations that decides the test, so a function of
# the user's is tried out: a trait is the same without any link.
has_fixed_values <- function(input, scored, asked, rescore) {
  are_given <- is.numeric(scored$scoring$source) && is.numeric(scored$scoring$target)
  if (!are_given || !asked$has_function) {
    return(are_given)
  }
  !is.null(input$observations) && tryCatch({
    bare <- igraph::delete_edges(input$graph, seq_len(igraph::ecount(input$graph)))
    identical(suppressWarnings(rescore(bare))$scoring, scored$scoring)
  }, wemnet_error = function(error) FALSE)
}

# A model that can `build` whole graphs. Vertices without a value take no part, as when
# the trait is given by name.
read_null_of_graphs <- function(null, input, scored, asked) {
  # A function sees the weights of the graph even where links count equally.
  if (is_unweighted(
    input$weights
  ) && asked$has_function && igraph::is_weighted(input$graph)) {
    input["weights"] <- list(NULL)
  }
  whole <- quietly(read_network(input$graph, input$weights))
  is_partial <- is.character(null) && null != "observations" && !all(scored$kept)
  part <- among_vertices(whole, if (is_partial) scored$kept else TRUE)
  model <- read_null(null, input, part$network, asked$strata, part$kept)
  c(model, list(build = null_graph_builder(input, model, whole, if (is_partial) part)))
}

check_not_permuted <- function(scoring, name) {
  if (is.character(scoring$source)) {
    wemnet_abort(
      "`null = \"vertices\"` permutes a trait, but `", name, "` is the ",
      sub("_", " ", scoring$source), ", which the links determine. Use `null = ",
      if (scoring$source == "degree") "\"rewire\"" else "\"strengths\"",
      "`, or give a trait."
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
    wemnet_warn(
      "`", name, "` is ordered like the degrees or the strengths. If it was computed ",
      "from them, permuting it tests nothing: use `null = \"rewire\"` or \"strengths\".",
      class = "wemnet_fixed_values"
    )
  } else if (!model$keeps_strengths && like_strength > max(0.99, likeness(NULL))) {
    wemnet_warn(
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
