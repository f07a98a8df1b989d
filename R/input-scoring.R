# From the arguments that say what to correlate, to a score for each end of a link.

computed_values <- c("degree", "strength", "excess_strength")

# Those arguments, as far as they can be checked without a network. `directed` is NULL
# unless the user said it outright, and only then does it bear on converting a table.
# `name` is what the user knows `values` as.
new_scoring <- function(values = NULL, types = NULL, values_in = NULL, method = "pearson",
                        drops_missing = FALSE, directed = NULL, name = "values") {
  ranked <- check_choice(method, c("pearson", "spearman")) == "spearman"
  if (!is.null(types)) {
    if (!is.null(values)) {
      wemnet_abort("Give `values` (numbers) or `types` (categories), not both.")
    }
    if (ranked) {
      wemnet_abort("`method = \"spearman\"` ranks `values`, but `types` have no order.")
    }
    if (!is.null(values_in)) {
      wemnet_abort("`values_in` goes with `values`, not with `types`.")
    }
  }
  list(
    values = values, values_in = values_in, types = types, name = name, ranked = ranked,
    nominal = !is.null(types),
    has_function = is.function(values) || is.function(values_in),
    drops_missing = check_flag(drops_missing, "na.rm"),
    follows_direction = is.null(directed) || check_flag(directed),
    is_directed = !is.null(directed) && directed
  )
}

# What the core correlates.
#   network         the links among the vertices that have a score
#   source, target  the score at each end: one of `computed_values`, or one per vertex
#   ranked          whether scores are replaced by their ranks
#   nominal         whether they are codes of categories
#   kept            which vertices of the input are in `network`; TRUE for all
new_scored <- function(network, source, target, ranked, nominal = FALSE) {
  kept <- TRUE
  if (anyNA(source) || anyNA(target)) {
    kept <- !is.na(source) & !is.na(target)
    if (is.numeric(source)) source <- source[kept]
    if (is.numeric(target)) target <- target[kept]
    network <- subnetwork(network, kept)
  }
  list(
    network = network, source = source, target = target, ranked = ranked,
    nominal = nominal, kept = kept
  )
}

# map_inputs() for work(input, scored).
map_scored <- function(graph, weights, scoring, work, combine = identity) {
  map_inputs(
    graph, weights,
    function(input) work(input, score_network(input$network, scoring, igraph_of(input))),
    combine,
    is_directed = scoring$is_directed, keeps_weights = scoring$has_function
  )
}

inform_of_shared_mean <- function(input, scored, scoring) {
  network <- input$network
  is_trait <- is.numeric(scored$source) && !scoring$has_function
  lacks_direction <- !network$directed && scoring$follows_direction
  if (is_trait && lacks_direction && is_two_mode(network)) {
    wemnet_inform(
      "`graph` has two modes and no direction, so the trait is pooled over both, and ",
      "a difference between the modes counts as disassortativity. To correlate one ",
      "mode with the other, ", if (input$kind == "graph") {
        "convert it with as_weighted_graph(graph, directed = TRUE)."
      } else {
        "leave `directed` out of as_observations()."
      }
    )
  }
}

# `graph` is the same network in igraph. Only a function of the user's has it evaluated.
score_network <- function(network, scoring, graph) {
  if (!scoring$follows_direction) network$directed <- FALSE
  if (!is.null(scoring$values_in) && !network$directed) {
    wemnet_abort(
      "`values_in` is for the targets of directed links, but ",
      if (scoring$follows_direction) "the graph is undirected" else "`directed` is FALSE",
      "."
    )
  }
  drops_missing <- scoring$drops_missing
  source <- target <- if (scoring$nominal) {
    vertex_types(network, scoring$types, drops_missing)
  } else {
    score_of(network, scoring$values, scoring$name, drops_missing, graph)
  }
  if (scoring$nominal) warn_of_own_types(network, source)
  if (!is.null(scoring$values_in)) {
    target <- score_of(network, scoring$values_in, "values_in", drops_missing, graph)
  }
  if (identical(source, "degree") || identical(target, "degree")) {
    warn_zero_weights(network)
  }
  new_scored(network, source, target, scoring$ranked, scoring$nominal)
}

warn_of_own_types <- function(network, codes) {
  has_own_types <- length(codes) > 1 && length(attr(codes, "labels")) == length(codes)
  if (has_own_types && !(network$directed && has_loops_cpp(network$ends))) {
    warn_layout(
      "Each vertex has a type of its own. If `graph` is a table of mixing, ",
      "its diagonal and both its triangles count, so pass as_weighted_graph(graph, ",
      "loops = TRUE, directed = TRUE)."
    )
  }
}

score_of <- function(network, values, name, drops_missing, graph) {
  if (is.null(values)) {
    return("degree")
  }
  if (is.function(values)) {
    values <- values_by_function(values, graph, network$weights, name)
  } else if (is.character(values) && is_computed(network, values, name)) {
    return(unname(values))
  }
  vertex_values(network, values, name, drops_missing)
}

# Whether `values` asks for a score that the core computes. An attribute comes first.
is_computed <- function(network, values, name) {
  if (!rlang::is_string(values, computed_values)) {
    return(FALSE)
  }
  if (values %in% names(network$vertex_attributes)) {
    wemnet_inform(
      "`", name, "` is the vertex attribute ", show_values(values), " of `graph`. To ",
      "have it computed from the links, delete that attribute."
    )
    return(FALSE)
  }
  if (values != "degree" && is.null(network$weights) && has_weight_attribute(network)) {
    wemnet_inform(
      "With `weights = NA`, strengths are degrees. For the strengths of the weighted ",
      "graph, pass `", name, " = igraph::strength`."
    )
  }
  TRUE
}

values_by_function <- function(compute, graph, weights, name) {
  if (!is.null(weights)) graph <- igraph::set_edge_attr(graph, "weight", value = weights)
  values <- call_user_function(compute, graph, paste0("`", name, "` failed"))
  if (is.null(values) || is.function(values)) {
    wemnet_abort(
      "`", name, "` must return a number per vertex, not ", describe(values), "."
    )
  }
  values
}

# A function that scores another network, by its attribute `weight`, as the `input` was
# scored. What there was to say was said then.
rescorer <- function(input, scoring) {
  weights <- if (is_unweighted(input$weights)) NA
  function(network, graph = as_igraph(network)) {
    quietly(score_network(with_chosen_weights(network, weights), scoring, graph))
  }
}
