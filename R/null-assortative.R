#' Draw a random network with a chosen assortativity
#'
#' Draws a random network that resembles yours, but whose [assortativity_weighted()] is
#' within `tolerance` of a `target`. By default it has the same degrees and the same set
#' of weights. Use it to repeat an analysis or a simulation along a range of targets.
#'
#' The degrees and weights often allow much less than the range from -1 to 1. A target
#' that is not reached is an error of class `wemnet_out_of_reach`, whose element `reached`
#' holds the nearest coefficient found.
#'
#' @section Method:
#' The search starts from a random network of the null model (see [sample_null()]). It
#' accepts or refuses small moves by the Metropolis rule, as Newman (2003) did, with a
#' rising penalty on networks that miss the target. In the long run, every network within
#' `tolerance` that the moves can reach is equally likely. Most of those lie on the side
#' of the null model's average, so a large network ends up nearly `tolerance` away from
#' `target`.
#'
#' Once on target, the walk goes on until it has settled, and warns if it has not after
#' 500 moves per link, or ten million if that is more. This check can miss a walk that is
#' trapped, or in which a few very heavy weights move slowly.
#' `system.file("bench", "README.md", package = "wemnet")` measures the small bias that
#' remains. If it matters to you, raise `effort`.
#'
#' @inheritParams assortativity_weighted
#' @inheritParams sample_null
#' @param target The coefficient to reach. `Inf` and `-Inf` ask for the highest and the
#'   lowest that simulated annealing finds; the true limits may lie a little further out.
#' @param values A trait, as a vector or the name of a vertex attribute. By default it is
#'   the degree. Strengths and functions of the graph are refused.
#' @param null What may move. `"rewire"` moves links and weights, `"weights"` only the
#'   weights, and `"vertices"` only the trait in `values` or `types`.
#' @param tolerance How far from `target` the coefficient may be.
#' @param strata For `null = "vertices"`, the groups within which traits move, as a vector
#'   or the name of a vertex attribute.
#' @param effort A number, 1 or more, that multiplies the length of the walk on target.
#' @return An igraph graph, or a list of `count` graphs, as from [sample_null()]. A trait
#'   that was given as a vector and moved is in the vertex attribute `values` or `types`.
#' @references
#' Newman, M. E. J. (2003). Mixing patterns in networks. *Physical Review E*, 67, 026126.
#' \doi{10.1103/PhysRevE.67.026126}
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(300, q = 10)
#' assortativity_weighted(g)
#'
#' # Rewire the network until its coefficient is about 0.2. The degrees stay.
#' h <- sample_assortative(g, 0.2)
#' assortativity_weighted(h)
#' all(igraph::degree(h) == igraph::degree(g))
#'
#' # Find the range that these degrees and weights allow.
#' assortativity_weighted(sample_assortative(g, -Inf))
#' assortativity_weighted(sample_assortative(g, Inf))
#'
#' # Keep the network, and move a trait until linked vertices tend to share it.
#' igraph::V(g)$sex <- rep(c("female", "male"), 150)
#' sorted <- sample_assortative(g, 0.3, types = "sex", null = "vertices")
#' assortativity_weighted(sorted, types = "sex")
sample_assortative <- function(graph, target, values = NULL, ..., types = NULL,
                               weights = NULL, null = "rewire", tolerance = 0.005,
                               na.rm = FALSE, # nolint: object_name_linter.
                               strata = NULL, count = NULL, effort = 1) {
  check_graph_dots(..., .graph = graph)
  scoring <- new_scoring(values, types, drops_missing = na.rm)
  check_that(target, is.numeric(target) && isTRUE(!is.na(target)), "a single number")
  target <- as_double(target)
  null <- check_choice(null, c("rewire", "weights", "vertices"))
  tolerance <- check_number(tolerance, min = 1e-9, max = 2)
  effort <- check_number(effort, min = 1, max = 1e6)
  force(strata)
  size <- if (is.null(count)) 1 else check_count(count)
  if (scoring$has_function) abort_moving_values("a function of the graph", null)
  map_scored(graph, weights, scoring, function(input, scored) {
    check_steerable(scored, null)
    check_graph_count(size, scored$network)
    if (null == "vertices") input$network <- with_trait_attribute(input$network, scoring)
    model <- as_null(null, input, strata, scored$kept)
    warn_if_values_detach(scored, model)
    graphs <- draw_assortative(model, scored, target, tolerance, effort, size)
    if (is.null(count)) graphs[[1]] else graphs
  })
}

abort_moving_values <- function(what, null) {
  moves_traits <- null == "vertices"
  wemnet_abort(
    "`values` is ", what, ", which the moves would ",
    if (moves_traits) "not carry along" else "change",
    ". Give a trait, as a vector or as the name of a vertex attribute",
    if (!moves_traits) ", or use `values = \"degree\"`", "."
  )
}

check_steerable <- function(scored, null) {
  if (is.character(scored$source) && scored$source != "degree") {
    abort_moving_values(paste("the", sub("_", " ", scored$source)), null)
  }
  if (null == "vertices") check_is_trait(scored, "values")
  fault <- "`target` is out of reach, since `graph` has no coefficient"
  defined_coefficient(scored, fault, class = "wemnet_out_of_reach")
}

warn_if_values_detach <- function(scored, null) {
  total <- resembled_total(scored, null)
  if (!is.null(total)) {
    wemnet_warn(
      "`values` is ordered like the ", total, "s of `graph`, but will not be in the ",
      "drawn networks. They reach `target` for these numbers, and not for their own ",
      total, "s. To draw by degree, use `values = \"degree\", null = \"rewire\"`.",
      class = "wemnet_fixed_values"
    )
  }
}

# A trait that moves must come back with the graph.
with_trait_attribute <- function(network, scoring) {
  name <- if (scoring$nominal) "types" else "values"
  if (!names_vertex_attribute(network, scoring[[name]])) {
    trait <- per_vertex(network, scoring[[name]], name)
    network$vertex_attributes[[name]] <- unname(trait)
  }
  network
}

draw_assortative <- function(null, scored, target, tolerance, effort, count) {
  as_graph <- null_graph_builder(null)
  graphs <- vector("list", count)
  remembers <- drifts <- FALSE
  keep <- function(drawn, place, is_forgetful, has_settled) {
    reached <- coefficient_of_drawn(drawn, scored)
    if (is.finite(target) && !isTRUE(abs(reached - target) <= tolerance)) {
      abort_out_of_reach(target, null$name, reached)
    }
    remembers <<- remembers || !is_forgetful
    drifts <<- drifts || !has_settled
    graphs[[place]] <<- as_graph(null$build(drawn))
  }
  with_draws(count, NULL, function(draws) {
    visit_steered_cpp(null$sampler, scored, target, tolerance, effort, draws, keep)
  })
  if (remembers) {
    wemnet_warn(
      "No search from a random network got as far as `graph` itself, so the walk began ",
      "there, and the result may resemble it.",
      class = "wemnet_slow_mixing"
    )
  } else if (drifts && is.finite(target)) {
    wemnet_warn(
      "The walk reached `target` but had not settled when it ended, so the result may ",
      "not be a uniform draw among such networks. Raise `effort` tenfold or more, which ",
      "takes as much longer, or choose a less extreme `target`.",
      class = "wemnet_slow_mixing"
    )
  }
  graphs
}

# By the formula itself, not by the running sums.
coefficient_of_drawn <- function(drawn, scored) {
  scored$network[c("ends", "weights")] <- drawn[c("ends", "weights")]
  if (is.numeric(scored$source)) {
    scored$source <- scored$target <- scored$source[drawn$traits + 1]
  }
  core_coefficient(scored)$value
}

abort_out_of_reach <- function(target, null, reached) {
  wemnet_abort(
    "`target` (", show_values(target), ") is out of reach under `null = ",
    show_values(null), "`: the search reached ", signif(reached, 4), ". To see the ",
    "range, measure the networks that `target = -Inf` and `target = Inf` give. Within ",
    "that range, a small graph may need a larger `tolerance`.",
    class = "wemnet_out_of_reach", fields = list(reached = reached)
  )
}
