#' Draw a network with a chosen assortativity
#'
#' A network whose coefficient is within `tolerance` of `target`, and which is otherwise
#' as random as a null model of [sample_null()] allows. With it, an analysis can be
#' repeated along a range of assortativities.
#'
#' @section Method:
#' It begins with a draw from the null model, so it forgets `graph` even if that meets the
#' target. It then makes the null's small moves by Metropolis's rule, against a wall
#' around the band that steepens until the chain is often inside. In the long run that
#' walk is uniform over the networks in the band that the moves can reach. Far more of
#' those lie on the side of the null's own mean, so a large network ends near that edge;
#' lower `tolerance` to be closer.
#'
#' The first networks in the band are not typical of it, so the walk goes on until it has
#' settled: the mean value around each vertex must change nearly as much in a small part
#' of the walk as in most of it. That takes ten trials per link at a near target, and can
#' take thousands per vertex to move a trait far on a lattice. If 500 per link, or ten
#' million on a small graph, are not enough, there is a warning of class
#' `wemnet_slow_mixing`. The check can miss a trapped walk, or the slow moves of a few
#' very heavy weights: on `sample_wem(2005, q = 10)`, other coefficients of the draws
#' were still up to 0.006 from those of a long walk. Where that matters, raise `effort`.
#'
#' The search for the band takes at most 500 trials per link, or per vertex for
#' `"vertices"`, and two million on a small graph. `Inf` and `-Inf` give the extreme that
#' 400 of them find by annealing. That is the range that your degrees allow, or a little
#' less. A target beyond it is an error of class `wemnet_out_of_reach`, whose element
#' `reached` is the value at the end. If `graph` itself is nearer than the search gets,
#' the walk begins there instead, with a warning. Memory is linear in the links.
#'
#' @inheritParams assortativity_test
#' @inheritParams sample_null
#' @param target The coefficient, from -1 to 1; or `Inf` or `-Inf`.
#' @param values `"degree"` (the same as `NULL`), a number per vertex, or the name of a
#'   vertex attribute. Strengths and functions are refused, since the moves change them.
#' @param null `"rewire"` keeps the degrees, the set of weights and the kind of graph.
#'   `"weights"` keeps the links, and moves only the weights. `"vertices"` keeps both, and
#'   moves the traits.
#' @param tolerance How far from `target` the coefficient may be.
#' @param strata For `"vertices"`, groups of vertices within which traits move.
#' @param effort A factor, 1 or more, on both the least and the greatest length of the
#'   walk inside the band.
#' @return An igraph graph, or a list of `count`, as from [sample_null()]. A trait that
#'   was given as a vector and has moved is the vertex attribute `values` or `types`.
#' @references M. E. J. Newman, Phys. Rev. E 67, 026126 (2003), for rewiring by
#'   Metropolis's rule.
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(300, q = 10)
#' h <- sample_assortative(g, 0.2)
#' assortativity_weighted(h)
#' all(igraph::degree(h) == igraph::degree(g))
#'
#' # The range that these degrees and weights allow.
#' sapply(c(-Inf, Inf), function(end) assortativity_weighted(sample_assortative(g, end)))
sample_assortative <- function(graph, target, values = NULL, ..., types = NULL,
                               weights = NULL, null = "rewire", tolerance = 0.005,
                               na.rm = FALSE, # nolint: object_name_linter.
                               strata = NULL, count = NULL, effort = 1) {
  check_no_dots(...)
  scoring <- new_scoring(values, types, drops_missing = na.rm)
  check_that(target, is.numeric(target) && isTRUE(!is.na(target)), "a single number")
  target <- as_double(target)
  null <- check_choice(null, c("rewire", "weights", "vertices"))
  tolerance <- check_number(tolerance, min = 1e-9, max = 2)
  effort <- check_number(effort, min = 1, max = 1e6)
  force(strata)
  size <- if (is.null(count)) 1 else check_count(count)
  if (scoring$has_function) abort_moving_values("is a function of the graph")
  map_scored(graph, weights, scoring, function(input, scored) {
    check_steerable(scored, null)
    check_graph_count(size, scored$network)
    if (null == "vertices") input$network <- with_trait_attribute(input$network, scoring)
    model <- as_null(null, input, strata, scored$kept)
    warn_if_structural(scored, model, "values")
    graphs <- draw_assortative(model, scored, target, tolerance, effort, size)
    if (is.null(count)) graphs[[1]] else graphs
  })
}

abort_moving_values <- function(what) {
  wemnet_abort(
    "`values` ", what, ", which the moves would change. Use the degree, or a trait: a ",
    "vector or a vertex attribute."
  )
}

check_steerable <- function(scored, null) {
  if (null == "vertices") {
    check_is_trait(scored, "values")
  } else if (is.character(scored$source) && scored$source != "degree") {
    abort_moving_values(paste("is the", sub("_", " ", scored$source)))
  }
  if (is.nan(coefficient_of(scored))) {
    wemnet_abort(
      "`target` is out of reach, since `graph` has no coefficient.",
      class = "wemnet_out_of_reach"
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
      "not be a uniform draw among such networks. Raise `effort` or `tolerance`.",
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
    show_values(null), "`: the search reached ", signif(reached, 4), ". `Inf` and ",
    "`-Inf` give the range, and a small graph may need a larger `tolerance`.",
    class = "wemnet_out_of_reach", fields = list(reached = reached)
  )
}
