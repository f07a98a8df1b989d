# A default that lists choices means the first, as with match.arg().
check_null <- function(null, default = "weights") {
  if (is.null(null) || identical(null, c("weights", "rewire"))) {
    return(default)
  }
  check_choice(null, "null", union("weights", names(null_kinds_cpp())))
}

# A null model with the network that it starts from: the list that the core reads.
# `kept` says which vertices of `graph` are in `network`.
read_null <- function(null, graph, network, strata = NULL, kept = TRUE) {
  model <- c(list(name = null), null_kinds_cpp()[[null]])
  if (!is.null(strata) && !model$changes$traits) {
    throw(
      "`strata` are groups to permute traits within, so they need ",
      "`null = \"vertices\"`, not ", show_values(null), "."
    )
  }
  check_finite_sums(2 * sum(network$weights))
  modes <- read_modes(graph, warns = model$changes$links)[kept]
  if (!is.null(strata)) {
    strata <- read_strata(graph, strata, kept)
  }
  model <- c(model, list(network = network, modes = modes, strata = strata))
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
      caution(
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
  cycles <- pairs - igraph::vcount(graph) + with_wemnet_errors(
    igraph::components(graph)
  )$no
  if (cycles >= least_cycles) {
    caution(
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
  } else if (model$keeps_strengths) {
    "The strengths determine every weight, as they do in a tree."
  } else {
    "All links have the same weight. Pass `weights`, or use `null = \"rewire\"`."
  }
  effect <- if (any(free)) "only shuffles the weights" else "can change nothing"
  caution(
    "`null = ", show_values(model$name), "` ", effect, " here. ", cause,
    class = "wemnet_fixed_null"
  )
}
