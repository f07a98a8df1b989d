#' Grow a network by the model of Barrat, Barthelemy and Vespignani
#'
#' The usual baseline for weighted growth, and the source of the attachment rule of
#' [sample_wem()]. Here weights grow only where a new link arrives.
#'
#' @section The rules:
#' Growth starts from the complete graph on `m + 1` vertices, with all weights `w0`. Each
#' new vertex picks `m` different targets, one after another, in proportion to their
#' strengths. Each target \eqn{i} spreads `delta` over its old links, adding
#' \eqn{\delta w_{ij} / s_i}{delta w_ij / s_i} to each; a link between two targets gains
#' from both. All this reads the weights as they were before the step. The `m` new links
#' have weight `w0`.
#'
#' So a step adds `m * (w0 + delta)` to the total weight. With `d = delta / w0`, degrees
#' and strengths have the exponent \eqn{(4 d + 3) / (2 d + 1)}, and weights
#' \eqn{2 + 1 / d}.
#'
#' Time is `n * m^2`, however large the hubs grow, and counts as weight updates for the
#' limits in [wemnet-package]. Memory is linear in the links. [set.seed()] fixes the
#' result.
#'
#' @inheritParams sample_wem
#' @param m The number of links of each new vertex.
#' @param delta The weight that each target adds to its old links; 0 or more.
#' @return A simple undirected igraph graph with the edge attribute `weight`, and its
#'   vertices and links in order of birth. Its graph attributes are `name`, `m`, `delta`
#'   and `w0`.
#' @references A. Barrat, M. Barthelemy and A. Vespignani, Phys. Rev. Lett. 92, 228701
#'   (2004).
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_bbv(1000, m = 3, delta = 1)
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
