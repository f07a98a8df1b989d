# The null models that move the links, the weights or the traits of a finished graph.

graph_null <- function(name, input, strata, kept, network) {
  changes <- null_kinds_cpp()[[name]]$changes
  if (!is_given(strata)) strata <- NULL
  if (!is.null(strata) && !changes$traits) {
    wemnet_abort(
      "`strata` does not apply to `null = ", show_values(name), "`. Leave it out, ",
      "unless you mean to permute a trait within groups of vertices: then you need ",
      "`null = \"vertices\"`.",
      if (input$kind != "graph") {
        " Days or sites need `null = \"observations\"`, in a test or in sample_null()."
      }
    )
  }
  check_finite_sums(2 * sum(network$weights))
  sampler <- new_sampler(
    name, network,
    modes = modes_of(input$network, warns = changes$links)[kept],
    strata = if (changes$traits) trait_strata(input, strata, kept)
  )
  if (name == "activity") warn_about_flows(sampler, input)
  is_free <- unlist(null_freedom_cpp(sampler))
  within <- paste0(if (!is.null(strata)) ", within each stratum", within_modes(sampler))
  about <- if (input$kind == "graph") {
    paste(
      "This tests the finished graph. If its weights were computed from observations,",
      "see ?as_observations."
    )
  } else {
    "This tests the finished graph, whatever the observations behind it."
  }
  null <- new_core_null(name, sampler, !any(is_free), input, kept, within, about)
  warn_if_fixed(null, is_free)
  null
}

within_modes <- function(sampler) if (length(sampler$modes) > 0) "; and the two modes"

# The groups of vertices within which a trait moves, or NULL for all.
trait_strata <- function(input, strata, kept) {
  takes_part <- takes_part_in(input)
  codes <- if (!is.null(strata)) vertex_strata(input$network, strata, kept & takes_part)
  if (all(takes_part[kept])) {
    return(codes)
  }
  apart_from_unobserved(codes %||% 0, takes_part[kept])
}

# Whoever was never observed keeps their trait, in a stratum of their own. `codes` are
# those of the others.
apart_from_unobserved <- function(codes, takes_part) {
  own <- max(codes, -1) + cumsum(!takes_part)
  replace(own, takes_part, codes)
}

vertex_strata <- function(network, strata, kept) {
  source <- values_source(network, strata, "strata")
  codes <- category_codes(network, per_vertex(network, strata, "strata"), source)
  check_vertices(network, is.na(codes) & kept, source, "is missing (NA)")
  match(codes[kept], unique(codes[kept])) - 1
}

# 0 or 1 per vertex if the network is two-mode by igraph's convention, or else NULL.
modes_of <- function(network, warns) {
  type <- network$vertex_attributes[["type"]]
  is_flag <- (is.logical(type) || is.numeric(type)) && all(type %in% 0:1)
  if (is_flag && link_count(network) > 0) {
    within <- sum(type[network$ends[, 1]] == type[network$ends[, 2]])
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
    warn_if_two_colourable(network)
  }
  NULL
}

# Each independent cycle is even with a chance of about a half.
warn_if_two_colourable <- function(network, least_cycles = 7) {
  graph <- bare_graph(network)
  if (!keeping_interrupts(igraph::bipartite_mapping(graph))$res) {
    return(invisible())
  }
  pairs <- vctrs::vec_unique_count(lower_end_first_cpp(network$ends))
  parts <- keeping_interrupts(igraph::components(graph))$no
  if (pairs - network$vertex_count + parts >= least_cycles) {
    wemnet_warn(
      "No link of `graph` closes an odd cycle, so it seems to have two modes. But it ",
      "has no logical vertex attribute `type`, so the null links any two vertices. To ",
      "keep the modes apart, run `graph <- as_weighted_graph(graph); ",
      "igraph::V(graph)$type <- igraph::bipartite_mapping(graph)$type` first.",
      class = "wemnet_two_mode"
    )
  }
}

warn_if_fixed <- function(null, is_free) {
  first <- names(which(unlist(null$changes)))[1]
  if (is_free[[first]]) {
    return(invisible())
  }
  cause <- if (first == "links") {
    "No other graph of this kind has these degrees, so no link can move."
  } else if (first == "traits") {
    "No two vertices share a stratum and a mode, so no trait can move."
  } else if (null$changes$set_of_weights) {
    paste(
      if (null$keeps_strengths) "The strengths determine" else "Activity determines",
      "every weight, as in a tree."
    )
  } else {
    paste(
      "All links have the same weight. Give other `weights`, or use `null = \"rewire\"`",
      "to move the links."
    )
  }
  effect <- if (any(is_free)) "only shuffles the weights" else "can change nothing"
  wemnet_warn(
    "`null = ", show_values(null$name), "` ", effect, " here. ", cause,
    class = "wemnet_fixed_null"
  )
}

warn_about_flows <- function(sampler, input) {
  weights <- sampler$network$weights
  if (are_small_counts(weights)) {
    wemnet_warn(
      "The weights of `graph` are small counts, on which `null = \"activity\"` gives ",
      "false alarms. ", counts_advice(input),
      class = "wemnet_small_counts"
    )
  } else if (crowd_at_floor(weights)) {
    wemnet_warn(
      "The weights of `graph` crowd at their smallest value, as if smaller flows went ",
      "unreported. `null = \"activity\"` allows for that, but then misses many real ",
      "effects, so a large p-value says little. If small flows are also noisier than ",
      "large ones, it gives false alarms for degrees and traits. See ?sample_null.",
      class = "wemnet_floor"
    )
  } else if (strays_from_total(sampler)) {
    wemnet_warn(
      "Many networks from `null = \"activity\"` have over twice or under half the total ",
      "weight of `graph`, so a test against them says little. The links are too few to ",
      "show how noisy the heaviest are. See ?sample_null.",
      class = "wemnet_unlike_data"
    )
  }
}

# A large graph shows enough of its noise, and would take long. The seed is fixed so that
# the verdict is the same each time, and the user's random numbers are left alone.
strays_from_total <- function(sampler) {
  weights <- sampler$network$weights
  if (sum(weights > 0) > 500) {
    return(FALSE)
  }
  totals <- numeric(100)
  with_draws(length(totals), 1, function(draws) {
    visit_replicates_cpp(sampler, draws, function(drawn, place) {
      totals[place] <<- sum(drawn$weights)
    })
  })
  mean(totals > 2 * sum(weights) | totals < sum(weights) / 2) >= 0.1
}

counts_advice <- function(input) {
  if (input$kind != "graph" && is.null(input$weights)) {
    return("Leave `null` out, so that the observations are drawn again.")
  }
  paste0(
    "Counts are events, so test `as_observations(as_weighted_graph(graph), \"events\", ",
    "count = \"weight\")` instead, and leave `null` out. Any `weights` then go to ",
    "as_weighted_graph()."
  )
}

# The noise of a count shrinks as it grows, so its residual suits no other link.
are_small_counts <- function(weights) {
  is_counted <- length(weights) > 0 && all(weights == floor(weights)) && max(weights) > 1
  is_counted && mean(weights <= 2) > 0.05
}

# A normal sample that has lost its lowest tenth starts 1.75 standard deviations below its
# mean. A whole one starts lower, unless it is small.
crowd_at_floor <- function(weights) {
  logs <- log(weights[weights > 0])
  length(logs) >= 100 && mean(logs) - min(logs) < 1.75 * stats::sd(logs)
}
