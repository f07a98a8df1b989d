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
#' | `"activity"` | links, how busy each vertex is | which link has which residual |
#' | `"observations"` | see [as_observations()] | the observations, and so the network |
#'
#' In a directed graph, in- and out-degrees or -strengths are kept apart. A graph is
#' two-mode if its logical vertex attribute `type` differs across every link. It then
#' stays so, and traits are permuted within each mode.
#'
#' * `"vertices"` moves all vertex attributes together, except `name`.
#' * `"rewire"` swaps the ends of two links, and reverses directed triangles. A simple
#'   graph stays simple. In any other, loops stay in place, and the parallel links of a
#'   pair move as one bundle that swaps only with bundles of its size. Bundles can
#'   block each other, so the draws are uniform over the graphs that swaps can make.
#' * `"configuration"` makes loops and parallel links freely. Use it only if your data
#'   could have had any number of them.
#' * `"strengths"` is uniform over all non-negative weights that give the observed
#'   strengths. They become fractions, and their histogram is not kept. A null for
#'   counts (Poisson with fixed margins) is another distribution, and gives other answers.
#' * `"activity"` fits \eqn{\log w_{ij} = a_i + a_j}{log w_ij = a_i + a_j}, or
#'   \eqn{a_i + b_j} if directed, and permutes the residuals. Unlike `"strengths"`, it
#'   keeps the noise of the data, so it suits flows and other measured weights. See the
#'   section on flows.
#'
#' If a null model can change nothing, or no link, there is a warning of class
#' `wemnet_fixed_null`. [set.seed()] fixes the result under every version of igraph.
#'
#' @section Flows:
#' Small flows often go unreported. So `"activity"` assumes a floor, as far below the
#' smallest logarithm of a weight as the next is above it. It fits normal noise that is
#' cut off there, and allows only the permutations that leave every weight above it. Where
#' the weights are far above the floor, as when links are missing at random, that is least
#' squares with free permutations. In a directed graph, the residuals of a link and of its
#' return move together. Weights of 0 stay.
#'
#' It has two limits, and warns of each:
#'
#' * Under a floor it misses many real effects (`wemnet_floor`), for it takes the links as
#'   given, although an effect also decides which flows are reported.
#'   `vignette("which-test")` has the figures.
#' * Small counts give false alarms (`wemnet_small_counts`). They are events: see
#'   [as_observations()].
#'
#' @section Your own null:
#' `null` may be a function from a graph to a graph, or a list or an array of null
#' networks in any form. Their vertices are matched by name, or else by position, and get
#' the traits of `graph` that they lack. The p-value is only as good as that null.
#'
#' @section Chains:
#' `"rewire"`, `"strengths"`, `"activity"` and the swaps of groups and events are Markov
#' chains, with steps that take time and memory linear in their size. A step of `"rewire"`
#' makes two or more trials per link. `sample_null()` doubles a trial run until its
#' distance from `graph` stops growing, and leaves as many steps, 32 at least, before each
#' network that it returns. It warns if 4,096 steps were not enough.
#'
#' @inheritParams assortativity_weighted
#' @param null The name of a null model in [sample_null()], or your own. `NULL` means
#'   `"observations"` for those, and otherwise `"weights"`.
#' @param strata For `"vertices"`, a group for each vertex, or the name of a vertex
#'   attribute; traits then move only within groups. For observations, the day, site or
#'   batch of each row, or the names of those columns; they are then drawn only within
#'   those. This replaces any `strata` that [as_observations()] was given.
#' @param count `NULL` for one network, or the length of a list of them.
#' @return An igraph graph with the vertex attributes of `graph`, or a list of `count`.
#'   The drawn weights are in `weight`, and in the attribute that `weights` names. Other
#'   edge attributes are kept if the links are.
#' @references K. Puolamaki, A. Henelius and A. Ukkonen's CycleSampler draws from the
#'   distribution of `"strengths"`.
#' @seealso [null_test()], [assortativity_test()]
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(200, q = 10)
#' h <- sample_null(g, "strengths")
#' all.equal(igraph::strength(h), igraph::strength(g))
#' sapply(sample_null(g, "rewire", count = 5), assortativity_weighted)
sample_null <- function(graph, null = NULL, ..., weights = NULL, strata = NULL,
                        count = NULL) {
  check_no_dots(...)
  null <- check_null(null)
  force(strata)
  size <- if (is.null(count)) 1 else check_count(count)
  map_inputs(graph, weights, function(input) {
    usual <- if (input$kind == "graph") "weights" else "observations"
    model <- as_null(null %||% usual, input, strata)
    check_graph_count(size, input$network)
    graphs <- if (model$name == "own") {
      lapply(seq_len(replicate_count(model, size)), function(place) {
        as_igraph(model$sampler(place))
      })
    } else {
      draw_samples(model, size)
    }
    if (is.null(count)) graphs[[1]] else graphs
  })
}

# Even an empty igraph graph takes the memory of about twenty links.
check_graph_count <- function(count, network) {
  if (count > 1) {
    links <- count * (max(link_count(network), network$vertex_count) + 20)
    check_network_size(links, "`count` asks for graphs with the memory of")
  }
}

draw_samples <- function(null, count) {
  as_graph <- null_graph_builder(null)
  graphs <- vector("list", count)
  has_settled <- with_draws(count, NULL, function(draws) {
    visit_samples_cpp(null$sampler, draws, function(drawn, place) {
      graphs[[place]] <<- as_graph(null$build(drawn))
    })
  })
  if (!has_settled) {
    wemnet_warn(
      "The chain was still drifting after 4,096 steps, so these networks may be ",
      "more like `graph` than they should. null_test() stays valid.",
      class = "wemnet_slow_mixing"
    )
  }
  graphs
}
