#' Draw random networks from a null model
#'
#' @description
#' What would your network look like if chance alone were at work? A *null model* answers
#' that question. It keeps some features of the network as they are, such as the degree of
#' every vertex, and draws everything else at random. A pattern that also appears in these
#' random networks needs no further explanation than the features that were kept.
#'
#' `sample_null()` takes a network and returns random networks as igraph graphs. Use it to
#' look at them, or to analyse them in your own way. For a p-value, use
#' [assortativity_test()], [rich_club()] or [null_test()], which take the same null
#' models.
#'
#' @section Which null model asks which question:
#' | `null` | What stays as it is | What is drawn at random |
#' |---|---|---|
#' | `"weights"` | the links, the set of weights | which link has which weight |
#' | `"vertices"` | the links and their weights | which vertex has which traits |
#' | `"rewire"` | the degrees, the set of weights | the links, and the weight of each |
#' | `"configuration"` | as for `"rewire"` | the same, with loops and parallel links |
#' | `"strengths"` | the links, every strength | new weights |
#' | `"activity"` | the links, how busy each vertex is | the noise on each weight |
#' | `"observations"` | see [as_observations()] | the data, and so the whole network |
#'
#' If you computed the weights from sightings, contacts, signals or samples, use
#' `"observations"`. The other null models can mistake the traces of that computation for
#' a finding, and `vignette("error-rates")` shows how often they do.
#'
#' * `"vertices"` moves all vertex attributes except `name` together.
#' * `"rewire"` swaps the ends of two links again and again. A graph without loops or
#'   parallel links stays without them. Any loops stay where they are, and the parallel
#'   links of a pair move as a bundle. Bundles can block each other, so swaps may not
#'   reach every graph with the same degrees.
#' * `"configuration"` cuts every link in two and joins the ends at random. Use it only if
#'   your data could have had any number of loops and parallel links.
#' * `"strengths"` makes every set of non-negative weights that gives the observed
#'   strengths equally likely, as in Puolamäki, Henelius and Ukkonen (2019). The new
#'   weights are fractions with another histogram, so it suits neither counts nor flows.
#'
#' In a directed graph, incoming and outgoing degrees or strengths are kept separately. A
#' graph is *two-mode* (bipartite) if its logical vertex attribute `type` differs between
#' the ends of every link. Its random networks are then two-mode too, and traits are
#' shuffled within each mode.
#'
#' @section Flows:
#' `"activity"` asks whether a link is heavier or lighter than its two vertices would lead
#' one to expect. It fits \eqn{\log w_{ij} = a_i + a_j}{log w_ij = a_i + a_j}, with one
#' number for a sender and another for a receiver if the graph is directed. It then
#' shuffles the *residuals*, the differences between the observed and the fitted log
#' weights. Those of a link and its return move together, and weights of 0 stay 0. The
#' fitted weights are held fixed, but the strengths are not.
#'
#' Small flows, and those of some vertices, are often much noisier than others. If the
#' noise is uneven beyond chance, each link gets its own level of noise, from its fitted
#' weight and its two vertices, and a residual is rescaled to the link that receives it.
#' Rescaling cannot lift a link above the heaviest real one. If the noise has a trend with
#' the fitted weight, a residual also stays within a band of similar fitted weights.
#'
#' Small flows also often go unreported, so the model assumes a *floor* just below the
#' smallest weight. The fit takes the noise to be normal and cut off there, and no shuffle
#' may put a weight below it. If the weights lie far above the floor, it has no effect.
#'
#' A test against this null model has these limits:
#'
#' * If many weights lie close to the floor, it misses many real effects. If small flows
#'   are also noisier, it is significant too often for degrees and traits. You get a
#'   warning.
#' * On small counts it is significant too often, and warns. Treat counts as `"events"`.
#' * If vertices have only a few links each, the fit absorbs most of an effect.
#' * If flows span many orders of magnitude, a few heavy links decide the coefficient, and
#'   most effects are missed. `method = "spearman"` helps a little. In a small graph of
#'   that kind, the total weight of the random networks can be far off. You get a warning
#'   of this if the graph has at most 500 links.
#' * If the tested trait itself makes vertices noisy, whatever their size, the test is
#'   significant too often. There is no warning for this.
#'
#' @section Your own null model:
#' `null` may be a function that takes an igraph graph and returns a random one. It may
#' also be a list or a three-way array of random networks that you have made, in any form
#' that [as_weighted_graph()] takes. Their vertices are matched to those of `graph` by
#' name, or by position if either has no names. They get any vertex attributes of `graph`
#' that they lack.
#'
#' @section How the networks are drawn:
#' `"rewire"`, `"strengths"`, `"activity"` and the null models for groups and events are
#' Markov chains: they start from your data and change them in many small random moves. To
#' make the networks nearly independent, a trial run is doubled until its distance from
#' `graph` stops growing, and that many steps are then taken before each network. You get
#' a warning if 4,096 steps are not enough.
#'
#' [set.seed()] makes the result reproducible, whichever version of igraph is installed.
#'
#' @inheritParams assortativity_weighted
#' @param null The name of a null model, from the table in [sample_null()], or a function
#'   or a list of networks of your own. By default it is `"observations"` for a result of
#'   [as_observations()], and otherwise `"weights"`.
#' @param strata Groups within which to shuffle: the day, site or batch of each row of
#'   observations, or for `null = "vertices"` the group of each vertex. Give a vector or
#'   a name. They replace any that [as_observations()] was given, and `NA` asks for none.
#' @param count How many networks to draw. The default, `NULL`, returns one graph. A
#'   number returns a list of that many graphs.
#' @return An igraph graph, or a list of `count` graphs. If `graph` is a list of networks,
#'   the result is a list with one such element for each.
#'
#'   A graph has the vertex attributes of `graph`. Its weights are in the edge attribute
#'   `weight`, and also in the attribute that `weights` names, if any. Other edge
#'   attributes are kept only by the null models that keep the links.
#' @references
#' Puolamäki, K., Henelius, A. and Ukkonen, A. (2019). Randomization algorithms for large
#' sparse networks. *Physical Review E*, 99, 053311. \doi{10.1103/PhysRevE.99.053311}
#' @seealso [null_test()] and [assortativity_test()] for tests against a null model, and
#'   [sample_assortative()] for random networks with a chosen assortativity.
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(200, q = 10)
#'
#' # Draw new weights. Every vertex keeps its strength.
#' h <- sample_null(g, "strengths")
#' all.equal(igraph::strength(h), igraph::strength(g))
#'
#' # Compare the observed assortativity with that of five rewired networks.
#' assortativity_weighted(g)
#' assortativity_weighted(sample_null(g, "rewire", count = 5))
#'
#' # Shuffle a trait, but only among the vertices of the same site.
#' igraph::V(g)$age <- 1:200
#' site <- rep(c("north", "south"), each = 100)
#' shuffled <- sample_null(g, "vertices", strata = site)
#' tapply(igraph::V(shuffled)$age, site, range)
sample_null <- function(graph, null = NULL, ..., weights = NULL, strata = NULL,
                        count = NULL) {
  check_graph_dots(..., .graph = graph)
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
      "more like `graph` than they should. For a p-value, use null_test() with the name ",
      "of the null: it stays valid however slowly the chain mixes.",
      class = "wemnet_slow_mixing"
    )
  }
  graphs
}
