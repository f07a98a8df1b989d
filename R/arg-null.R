# NULL for the default. The choices of 0.1.0, passed on whole, mean that too.
check_null <- function(null) {
  if (is.null(null) || identical(null, c("weights", "rewire"))) {
    return(NULL)
  }
  if (is.data.frame(null)) null <- as.matrix(null)
  if (is.list(null) && is.array(null)) null <- lapply(null, identity)
  if (is.function(null) || is.matrix(null) || is_network_list(null)) {
    return(null)
  }
  names <- setdiff(names(null_kinds_cpp()), names(observation_kinds()))
  if (rlang::is_string(null, names(observation_kinds()))) {
    wemnet_abort(
      "`null` cannot be ", show_values(null),
      ", which is a `kind` of as_observations(). ",
      "Make `graph` with that, and its observations are drawn again by default."
    )
  }
  check_choice(null, union("weights", c(names, "observations")))
}

# What all tests take. `replicates` is NULL unless the user gave it.
check_testing <- function(null, strata, replicates, alternative) {
  list(
    null = check_null(null), strata = strata,
    replicates = if (!is.null(replicates)) check_count(replicates),
    alternative = check_choice(
      alternative, c("two.sided", "less", "greater")
    )
  )
}

default_null <- function(input, usual = "weights") {
  if (is.null(input$observations)) usual else "observations"
}

# The model with the `count` of its replicates and their `seed`.
ready_to_draw <- function(model, asked) {
  count <- asked$replicates %||% model$count %||% 999
  if (count > (model$count %||% Inf) || count == 0) {
    wemnet_abort("`null` has ", count_of(model$count, "replicate"), ", which is too few.")
  }
  settled(model, count = count, seed = asked$seed)
}

# The list that the core reads. `kind` is the core's name for it.
new_null <- function(name, kind, network) {
  c(null_kinds_cpp()[[kind]], list(
    name = name, kind = kind, network = network, modes = NULL, strata = NULL,
    is_density = FALSE
  ))
}

# A null model with the network that it starts from. `kept` says which vertices of the
# input are in `network`.
read_null <- function(null, input, network, strata = NULL, kept = TRUE) {
  if (!rlang::is_string(null) || is.matrix(null)) {
    return(read_own_null(null, input, network, strata))
  }
  if (null == "observations") {
    return(read_observation_null(input, network, strata, kept))
  }
  graph <- input$graph
  model <- new_null(null, null, network)
  if (!is.null(strata) && !model$changes$traits) {
    wemnet_abort(
      "`strata` are groups to permute traits or draw observations within, so they ",
      "need `null = \"vertices\"` or observations, not ", show_values(null), "."
    )
  }
  check_finite_sums(2 * sum(network$weights))
  modes <- read_modes(graph, warns = model$changes$links)[kept]
  if (!is.null(strata)) {
    strata <- read_strata(graph, strata, kept)
  }
  model <- settled(model, modes = modes, strata = strata, about = if (is.null(
    input$observations
  )) {
    "About the finished graph; for weights from observations, see ?as_observations."
  } else {
    "About the finished graph, whatever the observations behind it."
  })
  if (null == "activity") warn_of_small_counts(network$weights)
  free <- unlist(with_wemnet_errors(null_freedom_cpp(model)))
  warn_if_fixed(model, free)
  c(model, list(is_fixed = !any(free)))
}

read_strata <- function(graph, strata, kept) {
  codes <- read_per_vertex(graph, strata, "strata", function(strata, source) {
    codes <- category_codes(graph, strata, source)
    check_vertices(graph, is.na(codes) & kept, source, "is missing (NA)")
    codes
  })[kept]
  match(codes, unique(codes)) - 1
}

# 0 or 1 per vertex if the graph is two-mode by igraph's convention, or else NULL.
read_modes <- function(graph, warns) {
  type <- with_wemnet_errors(igraph::vertex_attr(graph))[["type"]]
  is_flag <- (is.logical(type) || is.numeric(type)) && all(type %in% 0:1)
  if (is_flag && igraph::ecount(graph) > 0) {
    ends <- with_wemnet_errors(igraph::as_edgelist(graph, names = FALSE))
    within <- sum(type[ends[, 1]] == type[ends[, 2]])
    if (within == 0) {
      return(as.double(type))
    }
    if (warns) {
      wemnet_warn(
        "`graph` is taken as one-mode, because its `type` is the same at both ends of ",
        count_of(within, "link"), ". Delete those links if it has two modes, or ",
        "rename the attribute if it has not.",
        class = "wemnet_two_mode"
      )
    }
  } else if (warns) {
    warn_if_two_colourable(graph)
  }
  NULL
}

# Each independent cycle is even with a chance of about a half.
warn_if_two_colourable <- function(graph, least_cycles = 7) {
  # igraph 2.3 fails on a graph with names that is not two-colourable.
  if (igraph::is_named(graph)) graph <- igraph::delete_vertex_attr(graph, "name")
  if (!with_wemnet_errors(igraph::bipartite_mapping(graph))$res) {
    return(invisible())
  }
  ends <- igraph::as_edgelist(graph, names = FALSE)
  pairs <- vctrs::vec_unique_count(
    cbind(pmin(ends[, 1], ends[, 2]), pmax(ends[, 1], ends[, 2]))
  )
  parts <- with_wemnet_errors(igraph::components(graph))$no
  cycles <- pairs - igraph::vcount(graph) + parts
  if (cycles >= least_cycles) {
    wemnet_warn(
      "No link of `graph` closes an odd cycle, which is unlikely to be chance, but it ",
      "has no logical `type`, so the null links any two vertices. If it has two modes, ",
      "declare them: V(graph)$type <- igraph::bipartite_mapping(graph)$type.",
      class = "wemnet_two_mode"
    )
  }
}

warn_if_fixed <- function(model, free) {
  first <- names(which(unlist(model$changes)))[1]
  if (free[[first]]) {
    return(invisible())
  }
  cause <- if (first == "links") {
    "No other graph of this kind has these degrees, so no link can move."
  } else if (first == "traits") {
    "No two vertices share a stratum and a mode, so no trait can move."
  } else if (model$changes$set_of_weights) {
    paste(
      if (model$keeps_strengths) "The strengths determine" else "Activity determines",
      "every weight, as in a tree."
    )
  } else {
    "All links have the same weight. Pass `weights`, or use `null = \"rewire\"`."
  }
  effect <- if (any(free)) "only shuffles the weights" else "can change nothing"
  wemnet_warn(
    "`null = ", show_values(model$name), "` ", effect, " here. ", cause,
    class = "wemnet_fixed_null"
  )
}

# Pairs whose count was 0 are missing from the fit, which gives false alarms.
warn_of_small_counts <- function(weights) {
  is_counted <- length(weights) > 0 && all(weights == floor(weights)) && max(weights) > 1
  if (is_counted && mean(weights <= 2) > 0.05) {
    wemnet_warn(
      "The weights of `graph` are small counts, on which `null = \"activity\"` gives ",
      "false alarms. They are \"events\": use as_observations(x, \"events\"), with a ",
      "row for each.",
      class = "wemnet_small_counts"
    )
  }
}
