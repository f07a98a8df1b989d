#' Grow a network by the Weight Evolution Model
#'
#' Leung and Chau's model adds one vertex at a time, links it to strong
#' vertices, and lets heavy links change their weight fastest.
#'
#' @section The rules:
#' Growth starts from the complete graph on `n0` vertices with all weights
#' `w0`. The *strength* of a vertex is the sum of the weights of its links, and
#' \eqn{[x]} is \eqn{x} rounded to the nearest whole number, halves upward
#' (unlike [round()]). Step \eqn{t = 1, 2, \ldots} has two parts.
#'
#' 1. A new vertex gets \eqn{m = [p t^\theta]}{m = [p t^theta]} links of weight
#'    `w0`. Their targets are drawn one after another, without replacement, in
#'    proportion to the strengths at the start of the step. If at most \eqn{m}
#'    vertices have a link, it is linked to them all.
#' 2. \eqn{[|q| t^\theta]}{[|q| t^theta]} times, a link is drawn in proportion
#'    to its current weight, which then rises by 1 if `q` is positive and falls
#'    by 1 if `q` is negative. A link with weight 0 or less is removed.
#'
#' A vertex without links stays in the graph and is never drawn again. With
#' `q = 0` and `w0 = 1`, `theta = 0` is the Barabasi-Albert model and `p = 1` is
#' Sen's. The paper uses `n = 10005` and the defaults of `p`, `w0` and `n0`.
#'
#' @section Collapse:
#' With negative `q` the last link can vanish. That is an error of class
#' `wemnet_collapse`, whose element `step` says when. For `theta > 0` it is
#' certain in the long run if `q < -ceiling(w0) * p`. Rounding can bring it on
#' above that: `q = -9, theta = 0.1` collapses at step 48.
#'
#' @section Cost and limits:
#' Time is linear in the links and the weight updates, whatever the weights, and
#' memory is linear in the links. [wemnet-package] has the limits.
#'
#' [set.seed()] fixes the result, whichever version of igraph is installed.
#'
#' @param n The final number of vertices.
#' @param p The rate at which links are added; positive.
#' @param q The rate at which weights change: they grow if it is positive and
#'   shrink if it is negative.
#' @param theta How fast both rates rise with time, from 0 to 1.
#' @param w0 The weight of a new link; positive.
#' @param ... Must be empty. The arguments after it are named in full.
#' @param n0 The number of vertices in the complete graph that growth starts
#'   from; at least 2.
#' @param start_graph A simple undirected graph to start from instead, such as
#'   an earlier result. Its `weight` attribute must be positive; without one,
#'   all weights are `w0`. The parameters are those of this call, not those
#'   stored in the graph. Its vertex attributes, and the edge attributes of its
#'   surviving links, are kept. New vertices and links get `NA` there, except
#'   that in a named graph a new vertex is named by its number.
#' @param start_time The last step already taken. The default is the graph
#'   attribute `time` of `start_graph`, or 0 if there is none.
#' @return A simple undirected igraph graph with the edge attribute `weight`,
#'   and its vertices and links in order of birth. Its graph attributes are
#'   `name`, `p`, `q`, `theta`, `w0`, `n0` (the size of the first start graph)
#'   and `time` (the last step).
#' @references C. C. Leung and H. F. Chau, "Weighted assortative and
#'   disassortative networks model", Physica A 378, 591 (2007).
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(10005, q = 10, theta = 0.3)
#' summary(igraph::E(g)$weight)
#'
#' # Go on from there, now with weights that shrink.
#' later <- sample_wem(12005, q = -5, start_graph = g)
#' later$time
sample_wem <- function(n, p = 1, q = 0, theta = 0.3, w0 = 10, ..., n0 = 5,
                       start_graph = NULL, start_time = NULL) {
  check_no_dots(...)
  n <- check_number(n, min = 2, whole = TRUE)
  model <- check_model(p, q, theta, w0)
  if (is.null(start_graph)) {
    n0 <- check_number(n0, min = 2, whole = TRUE)
    check_final_size(n, n0, "`n0`")
    growth <- new_growth(n, model, n0, check_start_time(start_time))
    check_growth(growth, choose(n0, 2))
    start <- with_wemnet_errors(complete_start(n0, model$w0))
  } else {
    if (!missing(n0)) {
      wemnet_abort("Give `n0` (", describe(n0), ") or `start_graph`, not both.")
    }
    start <- as_input(start_graph, NULL, "start_graph")$network
    start <- with_wemnet_errors(as_model_network(start, "start_graph", model$w0))
    check_final_size(n, start$vertex_count, "the size of `start_graph`")
    start_time <- if (is.null(start_time)) {
      check_start_time(start$graph_attributes[["time"]], "start_graph$time")
    } else {
      check_start_time(start_time)
    }
    growth <- new_growth(n, model, start$vertex_count, start_time)
    check_growth(growth, link_count(start), sum(start$weights))
  }
  grow_graph(growth, start, draw_seeds())
}

grow_graph <- function(growth, start, seed) {
  grown <- with_draws(1, seed, function(draws) {
    grow_cpp(growth, start, seed, draws$report)
  })
  if (!is.null(grown$collapse_step)) {
    abort_collapse(grown$collapse_step, growth)
  }
  with_wemnet_errors(as_wem_graph(grown, growth, start))
}

# Each of igraph's setters copies the graph, so the weights go on last.
as_wem_graph <- function(grown, growth, start) {
  graph <- new_graph(grown$ends, growth$n)
  n0 <- if (is_wem(start)) start$graph_attributes[["n0"]] else growth$start_vertices + 0
  igraph::graph_attr(graph) <- c(
    name = wem_name, growth[model_names], n0 = n0,
    time = growth$start_time + growth$n - growth$start_vertices
  )
  inherited <- start$link_attributes[names(start$link_attributes) != "weight"]
  inherited <- pad_attributes(inherited, grown$start_links_kept, length(grown$weights))
  graph <- with_edge_attributes(graph, c(list(weight = grown$weights), inherited))
  with_vertex_attributes(graph, inherited_vertex_attributes(start, growth$n))
}

abort_collapse <- function(step, growth) {
  cause <- if (step == growth$start_time) {
    "`start_graph` has no links, so no vertex can be drawn."
  } else {
    paste0(
      "no link is left. With ", describe_setting(growth), ", `q` removes ",
      "weight faster than new links bring it",
      if (growth$q > -ceiling(growth$w0) * growth$p) " once the counts are rounded",
      ". Raise `q`, `p` or `w0`."
    )
  }
  wemnet_abort(
    "The network collapsed at step ", show_values(step), ": ", cause,
    class = "wemnet_collapse", fields = list(step = step)
  )
}
