#' Grow a network by the Weight Evolution Model
#'
#' What does a weighted network look like if newcomers prefer well-connected vertices, and
#' heavy links change their weight fastest? `sample_wem()` grows one random network by
#' these rules, which are Leung and Chau's Weight Evolution Model. Use it to study the
#' model, or to make weighted networks of any size on which to try a method.
#'
#' You give the final number of vertices and the model's parameters, and get an igraph
#' graph with weights on its links (igraph's edges). The paper uses `n = 10005` and the
#' defaults of `p`, `w0` and `n0`. [set.seed()] fixes the result, whichever version of
#' igraph is installed.
#'
#' @section The rules:
#' Growth starts from a complete graph on `n0` vertices, in which every link has the
#' weight `w0`. The *strength* of a vertex is the sum of the weights of its links. Below,
#' \eqn{[x]} is \eqn{x} rounded to the nearest whole number. Halves are rounded upward,
#' whereas [round()] rounds them to the even number. Each step \eqn{t = 1, 2, \ldots} has
#' two parts.
#'
#' 1. **A vertex is added**, with \eqn{m = [p t^\theta]}{m = [p t^theta]} links of weight
#'    `w0`. The vertices that it links to are drawn one after another, without
#'    replacement, with chances in proportion to their strengths at the start of the step.
#'    If no more than \eqn{m} vertices have any link, the new vertex is linked to all of
#'    them.
#' 2. **The weights are updated** \eqn{[|q| t^\theta]}{[|q| t^theta]} times. In each
#'    *update*, one link is drawn with a chance in proportion to its current weight. Its
#'    weight rises by 1 if `q` is positive, and falls by 1 if `q` is negative. A link
#'    whose weight reaches 0 or less is removed.
#'
#' A vertex without links stays in the graph, and is never drawn again.
#'
#' Two older models are special cases, both with `q = 0` and `w0 = 1`. With `theta = 0`
#' this is the model of Barabási and Albert (1999), and with `p = 1` it is Sen's model of
#' accelerated growth, for which Leung and Chau give the source.
#'
#' @section Changing the rules:
#' Six arguments vary the paper's rules, in any combination. `vignette("rules")` shows
#' how much they matter. Vertices and links are drawn in proportion to their *attraction*:
#'
#' * for a vertex, `fitness * (strength^power + appeal)`;
#' * for a link, `weight^weight_power`.
#'
#' Zero to any power counts as 0, so a vertex without links can be drawn only if `appeal`
#' is positive. If no more than \eqn{m} vertices have any attraction, the new vertex is
#' linked to all of them.
#'
#' With `inner`, each step begins by adding about `inner * t^theta` links of
#' weight `w0` between the vertices that are there. One end is drawn by attraction among
#' the vertices that have a possible partner. The other is drawn by attraction among those
#' not yet linked to it. Each link sees the one before, and a link that was removed can be
#' made again. If no pair is possible, the step goes on.
#'
#' Ageing needs no rule of its own. For odds that fall like `exp(-age / tau)`, give
#' `fitness = exp((1:n - n / 2) / tau)`. That overflows unless `tau` is above `n / 1400`.
#'
#' @section Collapse:
#' If `q` is negative, the updates can remove every link. No new vertex could then attach,
#' and we say that the network has *collapsed*. `sample_wem()` stops with an error of
#' class `wemnet_collapse`, whose element `step` is the step at which this happened.
#'
#' For `theta > 0`, collapse is certain in the long run if `q < -ceiling(w0) * p`. It can
#' also happen at a less negative `q`, because the numbers of links and updates are
#' rounded. For example, `q = -9, theta = 0.1` always collapses at step 48.
#'
#' @section Time and memory:
#' The time is proportional to the number of links plus the number of updates, however
#' large the weights are. An inner link takes longer, up to some thirty times, when its
#' end's neighbours hold nearly all the attraction. The memory is proportional to the
#' number of links.
#' [wem_theory()] predicts the number of links, and [wemnet-package] lists the limits
#' above which a request is refused.
#'
#' @param n The number of vertices at the end, including those that growth starts from.
#' @param p The rate at which links are added: the vertex that is added in step `t` gets
#'   about `p * t^theta` links, rounded to a whole number. It must be positive. With
#'   `theta = 0`, a `p` below 0.5 adds no links at all, and the theory refuses it.
#' @param q The rate at which weights change: in step `t` there are about
#'   `abs(q) * t^theta` changes, each by 1. Weights grow if `q` is positive and shrink if
#'   it is negative. With `q = 0` they never change.
#' @param theta How fast both rates rise with time, from 0 to 1. With 0, every step adds
#'   the same number of links and makes the same number of changes.
#' @param w0 The weight with which every link begins. It must be positive, and need not be
#'   a whole number.
#' @param ... Must be empty. Give the arguments after it by their full names.
#' @param n0 The number of vertices in the complete graph that growth starts from. It must
#'   be at least 2.
#' @param start_graph A network to start from in place of the complete graph, such as an
#'   earlier result. It must be undirected and simple, that is, without loops or parallel
#'   links. Its weights must be positive; if it has none, every link gets `w0`. Growth
#'   goes on with the parameters of this call, not with any that are stored in the graph.
#'   A message tells you if a default differs from the graph's own value.
#'
#'   The attributes of its vertices and of its surviving links are kept, and are `NA` for
#'   new vertices and links. If its vertices have names, a new vertex is named by its
#'   number.
#' @param start_time The number of steps that count as already taken, so that the first
#'   new step is `start_time + 1`. By default it is the graph attribute `time` of
#'   `start_graph`, so an earlier result goes on where it stopped. Without that attribute
#'   the default is 0.
#' @param power The power of its strength by which a vertex attracts links. Above 1, a few
#'   hubs take most links. With 0, all vertices that have a link attract equally.
#' @param appeal An attraction that every vertex has whatever its strength, 0 or more.
#' @param weight_power The power of its weight by which a link attracts updates.
#' @param inner The rate at which links are added between vertices that are already there.
#'   It is rounded in each step as `p` is.
#' @param fitness A number for each of the `n` vertices, 0 or more, that multiplies its
#'   attraction. By default all are 1.
#' @param out_seq The number of links of each vertex that this call adds, in place of
#'   `p * t^theta`. Unlike `out.seq` in [igraph::sample_pa()], it has no entries for the
#'   vertices that growth starts from.
#' @return A simple undirected igraph graph with the edge attribute `weight`. Its vertices
#'   and links are in the order in which they were added. Its graph attributes are `name`,
#'   `p`, `q`, `theta`, `w0`, `n0` (the number of vertices that the very first step
#'   started from) and `time` (the number of the last step).
#'
#'   `power`, `appeal`, `weight_power` and `inner` are graph attributes too if you changed
#'   them, and `fitness` is a vertex attribute. If the graph did not grow from a complete
#'   graph under one setting of the paper's rules, the graph attribute `varied` names the
#'   rules that were changed, or `"start"`. The predictions of [wem_theory()] then do not
#'   apply, and plots leave them out.
#' @seealso [wem_history()] shows how the network came to be, [wem_sweep()] grows many,
#'   [wem_fit()] fits the model to a network of yours, and [sample_bbv()] is a related
#'   model.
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
#' # The count of steps has gone on from 10,000.
#' later$time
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
