#' Grow a network by the Weight Evolution Model
#'
#' `sample_wem()` grows one random network by Leung and Chau's Weight Evolution Model, in
#' which newcomers prefer well-connected vertices, and heavy links change their weight
#' fastest. You give the final number of vertices and the model's parameters, and get an
#' igraph graph with weights on its links (igraph's edges).
#'
#' The paper uses `n = 10005` and the defaults of `p`, `w0` and `n0`. [set.seed()] fixes
#' the result, whichever version of igraph is installed.
#'
#' @section The rules:
#' Growth starts from a complete graph on `n0` vertices, in which every link has the
#' weight `w0`. The *strength* of a vertex is the sum of the weights of its links. Below,
#' \eqn{[x]} is \eqn{x} rounded to the nearest whole number, with halves rounded upward.
#' Each step \eqn{t = 1, 2, \ldots} has two parts.
#'
#' 1. **A vertex is added**, with \eqn{m = [p t^\theta]}{m = [p t^theta]} links of weight
#'    `w0`. The vertices that it links to are drawn one after another, without
#'    replacement, with chances in proportion to their strengths at the start of the step.
#'    If no more than \eqn{m} vertices can be drawn, it is linked to all of them.
#' 2. **The weights are updated** \eqn{[|q| t^\theta]}{[|q| t^theta]} times. In each
#'    *update*, one link is drawn with a chance in proportion to its current weight. Its
#'    weight rises by 1 if `q` is positive, and falls by 1 if `q` is negative. A link
#'    whose weight reaches 0 or less is removed.
#'
#' A vertex without links stays in the graph, and is never drawn again.
#'
#' With `q = 0` and `w0 = 1`, `theta = 0` gives the model of Barabási and Albert (1999),
#' and `p = 1` gives Sen's model of accelerated growth, which Leung and Chau cite.
#'
#' The time is proportional to the number of links plus the number of updates, and the
#' memory to the number of links. [wemnet-package] lists the limits.
#'
#' @section Changing the rules:
#' The last six arguments vary the paper's rules, in any combination; see
#' `vignette("rules")`. Vertices and links are drawn in proportion to their *attraction*:
#'
#' * for a vertex, `fitness * (strength^power + appeal)`;
#' * for a link, `weight^weight_power`.
#'
#' Zero to any power counts as 0, so a vertex without links can be drawn only if `appeal`
#' is positive.
#'
#' With `inner`, each step begins by adding `[inner * t^theta]` links of
#' weight `w0` between existing vertices, one after another, as long as a pair is
#' possible. One end is drawn by attraction among the vertices that have a possible
#' partner, and the other among those not yet linked to it. A link that was removed can be
#' made again.
#'
#' For an attraction that falls with age like `exp(-age / tau)`, give
#' `fitness = exp((1:n - n / 2) / tau)`. That overflows unless `tau` is above `n / 1400`.
#'
#' @section Starting from another network:
#' Growth from a `start_graph` uses the parameters of this call, not those stored in the
#' graph. If it has no weights, every link gets `w0`. The attributes of its vertices and
#' surviving links are kept, and are `NA` for new ones. If its vertices have names, a new
#' vertex is named by its number. A GraphML file keeps the weights and the number of steps
#' taken, so a network that you saved as one can grow on later.
#'
#' @section Collapse:
#' If `q` is negative, the updates can remove every link. The network has then
#' *collapsed*, and you get an error of class `wemnet_collapse`, whose element `step` says
#' when. For `theta > 0`, this is certain in the long run if `q < -ceiling(w0) * p`.
#' Rounding can cause it at a less negative `q` too.
#'
#' @param n The number of vertices at the end, including those that growth starts from.
#' @param p The rate at which links are added, above 0. Step `t` adds about `p * t^theta`,
#'   and none if that is below 0.5.
#' @param q The rate at which weights change. They grow if `q` is positive, and shrink if
#'   it is negative.
#' @param theta How fast both rates rise with time, from 0 (not at all) to 1.
#' @param w0 The weight with which every link begins, any positive number.
#' @param ... Must be empty.
#' @param n0 The number of vertices in the complete graph that growth starts from, at
#'   least 2.
#' @param start_graph A network to start from instead. It must be undirected, with
#'   positive weights and no loops or parallel links.
#' @param start_time The number of steps that count as already taken. By default it is the
#'   graph attribute `time` of `start_graph`, or else 0.
#' @param power The power of its strength by which a vertex attracts links.
#' @param appeal An attraction that every vertex has whatever its strength, 0 or more.
#' @param weight_power The power of its weight by which a link attracts updates.
#' @param inner The rate at which links are added between existing vertices.
#' @param fitness A number for each of the `n` vertices, 0 or more, that multiplies its
#'   attraction.
#' @param out_seq The number of links of each added vertex, in place of `p * t^theta`.
#'   Unlike in [igraph::sample_pa()], the starting vertices have no entries.
#' @return A simple undirected igraph graph with the edge attribute `weight`. Its vertices
#'   and links are in the order in which they were added. Its graph attributes are `name`,
#'   `p`, `q`, `theta`, `w0`, `n0` and `time`, the number of the last step.
#'
#'   If you change them, `power`, `appeal`, `weight_power` and `inner` are graph
#'   attributes too, and `fitness` is a vertex attribute. The graph attribute `varied`
#'   then names the changed rules. It has `"start"` if the graph did not grow from a
#'   complete graph under one setting. [wem_theory()] does not apply to a varied graph,
#'   and plots leave its predictions out.
#' @seealso [wem_history()] records the growth, [wem_sweep()] grows many networks, and
#'   [wem_fit()] fits the model to yours.
#' @references Leung, C. C. and Chau, H. F. (2007). Weighted assortative and
#'   disassortative networks model. *Physica A*, 378, 591-602.
#'   \doi{10.1016/j.physa.2006.12.022}
#'
#'   Barabási, A.-L. and Albert, R. (1999). Emergence of scaling in random networks.
#'   *Science*, 286, 509-512. \doi{10.1126/science.286.5439.509}
#' @export
#' @examples
#' # Grow a network of the paper's size, with weights that grow.
#' set.seed(1)
#' g <- sample_wem(10005, q = 10, theta = 0.3)
#'
#' # Most links stay near their first weight of 10, and a few become very heavy.
#' summary(igraph::E(g)$weight)
#'
#' # Add 2,000 more vertices, now with weights that shrink.
#' later <- sample_wem(12005, q = -5, start_graph = g)
#'
#' # Let strength count for less than in the paper. Heavy links now join like degrees.
#' assortativity_weighted(g)
#' assortativity_weighted(sample_wem(10005, q = 10, power = 0.5))
sample_wem <- function(n, p = 1, q = 0, theta = 0.3, w0 = 10, ..., n0 = 5,
                       start_graph = NULL, start_time = NULL, power = 1, appeal = 0,
                       weight_power = 1, inner = 0, fitness = NULL, out_seq = NULL) {
  check_no_dots(...)
  request <- new_growth_request(environment())
  grow_graph(request$growth, request$start, draw_seeds())
}

# An inner link takes up to some thirty times as long as another, when the neighbours of
# its first end hold nearly all the attraction.
grow_graph <- function(growth, start, seed) {
  grown <- run_growth(grow_cpp, growth, start, seed)
  with_wemnet_errors(as_wem_graph(grown, growth, start))
}

run_growth <- function(core, growth, start, seed) {
  result <- with_draws(1, seed, function(draws) core(growth, start, seed, draws$report))
  if (!is.null(result$collapse_step)) {
    abort_collapse(result$collapse_step, growth, start)
  }
  result
}

# Each of igraph's setters copies the graph, so the weights go on last.
as_wem_graph <- function(grown, growth, start) {
  graph <- new_graph(grown$ends, growth$n)
  n0 <- if (is_wem(start)) start$graph_attributes[["n0"]] else growth$start_vertices + 0
  varied <- what_is_varied(growth, start)
  igraph::graph_attr(graph) <- c(
    name = wem_name, growth[model_names], n0 = n0,
    time = growth$start_time + growth$n - growth$start_vertices,
    growth[names(growth) %in% rule_names],
    if (length(varied) > 0) list(varied = varied)
  )
  inherited <- start$link_attributes[names(start$link_attributes) != "weight"]
  inherited <- pad_attributes(inherited, grown$start_links_kept, length(grown$weights))
  graph <- with_edge_attributes(graph, c(list(weight = grown$weights), inherited))
  with_vertex_attributes(graph, grown_vertex_attributes(start, growth))
}

# What keeps one setting of the paper's rules from holding in every step.
what_is_varied <- function(growth, start) {
  is_usual_start <- if (growth$start_time > 0) {
    identical(paper_setting(start), c(growth[model_names], t = growth$start_time))
  } else {
    link_count(start) == choose(start$vertex_count, 2) && all(start$weights == growth$w0)
  }
  c(wider_rules_of(growth), if (!is_usual_start) "start")
}

abort_collapse <- function(step, growth, start) {
  cause <- if (step == growth$start_time) {
    "`start_graph` has no links, so no vertex can be drawn."
  } else if (link_count(start) == 0 && step == growth$start_time + 1 && growth$q >= 0) {
    "`start_graph` has no links, and the first step adds none."
  } else {
    is_by_rounding <- !has_wider_rules(growth) &&
      growth$q > -ceiling(growth$w0) * growth$p
    paste0(
      "no link is left. With ", describe_setting(growth), ", `q` removes ",
      "weight faster than new links bring it",
      if (is_by_rounding) " once the counts are rounded",
      ". Move `q` towards 0, or raise ",
      if (is.null(growth[["out_seq"]])) "`p`" else "`out_seq`", " or `w0`.",
      if (any(growth[["fitness"]] == 0)) " Vertices with `fitness` 0 attract no links."
    )
  }
  wemnet_abort(
    "The network collapsed at step ", show_values(step), ": ", cause,
    class = "wemnet_collapse", fields = list(step = step)
  )
}
