#' Draw networks from a null model
#'
#' A null model keeps part of a network as it is, and draws the rest at random.
#' `vignette("which-test")` leads from a question to a null model.
#'
#' @section The null models:
#' | `null` | Stays fixed | Is drawn |
#' |---|---|---|
#' | `"weights"` | links, the set of weights | which link has which weight |
#' | `"vertices"` | links and weights | which vertex has which traits |
#' | `"rewire"` | degrees, the set of weights, the kind of graph | links, and weights |
#' | `"configuration"` | degrees, the set of weights | the same, by matching link ends |
#' | `"strengths"` | links, each vertex's strength | the weights |
#'
#' In a directed graph, in- and out-degrees or -strengths are kept apart. A graph is
#' two-mode if its logical vertex attribute `type` differs across every link. It then
#' stays so, and traits are permuted within each mode.
#'
#' * `"vertices"` moves all vertex attributes together, except `name`.
#' * `"rewire"` swaps the ends of two links, and reverses directed triangles. A simple
#'   graph stays simple. In any other, loops stay in place, and the parallel links of a
#'   pair move as one bundle that swaps only with bundles of its size. Bundles can
#'   block each other, so the law is uniform over the graphs that swaps can reach.
#' * `"configuration"` makes loops and parallel links freely. Use it only if your data
#'   could have had any number of them.
#' * `"strengths"` is uniform over all non-negative weights that give the observed
#'   strengths. They become fractions, and their histogram is not kept. A null for
#'   counts (Poisson with fixed margins) is another law, and gives other answers.
#'
#' If a null model can change nothing, or no link, there is a warning of class
#' `wemnet_fixed_null`. [set.seed()] fixes the result under every version of igraph.
#'
#' @section Chains:
#' `"rewire"` and `"strengths"` are Markov chains, with steps that take time and memory
#' linear in the links. A step of `"rewire"` makes two or more trials per link.
#' `sample_null()` doubles a trial run until its distance from `graph` stops growing,
#' and leaves as many steps, 32 at least, before each network that it returns. It warns
#' if 4,096 steps were not enough.
#'
#' @inheritParams assortativity_weighted
#' @param null The null model: `"weights"`, `"vertices"`, `"rewire"`,
#'   `"configuration"` or `"strengths"`.
#' @param strata For `"vertices"`, a group for each vertex, or the name of a vertex
#'   attribute. Traits then move only within groups.
#' @param count `NULL` for one network, or the length of a list of them.
#' @return An igraph graph with the vertex attributes of `graph`, or a list of `count`.
#'   The drawn weights are in `weight`, and in the attribute that `weights` names. Other
#'   edge attributes are kept if the links are.
#' @references K. Puolamaki, A. Henelius and A. Ukkonen's CycleSampler draws from the
#'   law of `"strengths"`.
#' @seealso [null_test()], [assortativity_test()]
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(200, q = 10)
#' h <- sample_null(g, "strengths")
#' all.equal(igraph::strength(h), igraph::strength(g))
#' sapply(sample_null(g, "rewire", count = 5), assortativity_weighted)
sample_null <- function(graph, null = "weights", ..., weights = NULL, strata = NULL,
                        count = NULL) {
  check_no_dots(...)
  null <- check_null(null)
  size <- if (is.null(count)) 1 else check_count(count, "count")
  map_networks(graph, weights, function(graph, weights) {
    model <- read_null(null, graph, read_network(graph, weights), strata)
    build <- null_graph_builder(graph, weights, model)
    graphs <- vector("list", size)
    has_settled <- with_draws(size, function(draws) {
      visit_samples_cpp(model, draws, function(ends, weights, traits, place) {
        graphs[[place]] <<- build(ends, weights, traits)
      })
    })
    if (!has_settled) {
      caution(
        "The chain was still drifting after 4,096 steps, so these networks may be ",
        "more like `graph` than they should. null_test() stays valid.",
        class = "wemnet_slow_mixing"
      )
    }
    if (is.null(count)) graphs[[1]] else graphs
  })
}

# Calls work(draws) with the `count`, a `seed` and a way to `report` progress.
with_draws <- function(count, work) {
  seed <- draw_seeds()
  with_wemnet_errors(with_progress_bar(function(report) {
    work(list(count = count, seed = seed, report = report))
  }))
}

# A function from what the core draws to an igraph graph. Without arguments it gives
# the observed graph in that same form, so that a statistic sees no other difference.
null_graph_builder <- function(graph, weights, model) {
  network <- model$network
  of_graph <- if (!is_wem(graph)) igraph::graph_attr(graph)
  of_vertices <- igraph::vertex_attr(graph)
  moves <- names(of_vertices) != "name"
  of_links <- if (!model$changes$links) igraph::edge_attr(graph)
  holders <- c("weight", if (names_attribute(graph, "edge", weights)) weights)
  of_links <- as.list(of_links)[setdiff(names(of_links), holders)]
  bare <- function(ends) {
    result <- new_graph(ends, network$vertices, network$directed)
    if (length(of_graph) > 0) igraph::graph_attr(result) <- of_graph
    result
  }
  observed <- bare(as.vector(t(network$ends)))
  has_weights <- !is.null(network$weights) || model$changes$set_of_weights

  function(ends = NULL, weights = weights_or_ones(network), traits = NULL) {
    result <- if (model$changes$links && !is.null(ends)) bare(ends) else observed
    if (model$changes$traits && !is.null(traits)) {
      of_vertices[moves] <- lapply(of_vertices[moves], `[`, traits + 1)
    }
    if (has_weights) {
      of_links[holders] <- list(weights)
    }
    if (length(of_links) > 0) result <- with_edge_attributes(result, of_links)
    with_vertex_attributes(result, of_vertices)
  }
}
