#' Grow a network by the model of Barrat, Barthélemy and Vespignani
#'
#' `sample_bbv()` grows one random network by the usual model to compare [sample_wem()]
#' with. In both, a new vertex prefers vertices of high *strength*, the sum of the weights
#' of their links. Here weights never fall, and grow only at the vertices where a new link
#' arrives. [set.seed()] fixes the result.
#'
#' @section The rules:
#' Growth starts from a complete graph on `m + 1` vertices, in which every link has the
#' weight `w0`. Each step adds one vertex, as follows.
#'
#' 1. The new vertex picks `m` different vertices, its *targets*. They are drawn one after
#'    another, with chances in proportion to their strengths.
#' 2. Each target shares out the extra weight `delta` among the links that it already has,
#'    in proportion to their weights. A link between two targets gains from both.
#' 3. The new vertex is joined to each target by a link of weight `w0`.
#'
#' Parts 1 and 2 use the weights and strengths as they were before the step.
#'
#' A large network has power laws. With `d = delta / w0`, the exponent is
#' \eqn{(4 d + 3) / (2 d + 1)} for degrees and strengths, and \eqn{2 + 1 / d} for weights.
#'
#' The time is proportional to `n * m^2`, which counts as the number of updates for the
#' limits in [wemnet-package].
#'
#' @param n The number of vertices at the end, at least `m + 1`.
#' @param m The number of links with which each new vertex arrives.
#' @param delta The weight that a vertex adds to its older links each time it gains a new
#'   one, 0 or more.
#' @param w0 The weight with which every link begins, above 0.
#' @return A simple undirected igraph graph with the edge attribute `weight`, and the
#'   graph attributes `name`, `m`, `delta` and `w0`. Its vertices and links are in the
#'   order in which they were added.
#' @references Barrat, A., Barthélemy, M. and Vespignani, A. (2004). Weighted evolving
#'   networks: coupling topology and weight dynamics. *Physical Review Letters*, 92,
#'   228701.
#' @export
#' @examples
#' # Grow a network in which each new vertex brings three links.
#' set.seed(1)
#' g <- sample_bbv(1000, m = 3, delta = 1)
#'
#' # Compare its assortativity without and with the weights.
#' c(igraph::assortativity_degree(g), assortativity_weighted(g))
sample_bbv <- function(n, m = 3, delta = 1, w0 = 1) {
  n <- check_number(n, min = 2, whole = TRUE)
  m <- check_number(m, min = 1, whole = TRUE)
  delta <- check_number(delta, min = 0)
  w0 <- check_number(w0, positive = TRUE)
  check_final_size(n, m + 1, "`m` + 1")
  links <- m * (n - (m + 1) / 2)
  setting <- list(n = n, m = m)
  check_limit(max(links, n), "links", "links", setting, "`n` or `m`")
  check_limit((n - m - 1) * m^2, "weight updates", "updates", setting, "`n` or `m`")
  if (delta / w0 > 1e100 || !is.finite(4 * links * (w0 + delta))) {
    wemnet_abort(
      "`delta` or `w0` is too large, or their ratio is: the weights would overflow."
    )
  }
  with_draws(1, NULL, function(draws) {
    grown <- grow_bbv_cpp(n, m, delta, w0, draws$seed, draws$report)
    graph <- new_graph(grown$ends, n)
    igraph::graph_attr(graph) <- list(name = bbv_name, m = m, delta = delta, w0 = w0)
    with_edge_attributes(graph, list(weight = grown$weights))
  })
}
