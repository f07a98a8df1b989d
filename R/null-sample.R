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
#' A *link* is what igraph calls an edge. The *strength* of a vertex is the sum of the
#' weights of its links. A *trait* is a property of a vertex that does not come from the
#' network, such as age or sex.
#'
#' If you computed the weights from sightings, contacts, signals or samples, give those
#' data to [as_observations()] and use `"observations"`. The other null models know only
#' the network, and can mistake the traces of that computation for a finding.
#' `vignette("error-rates")` shows how often they do.
#'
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
#' * `"weights"` asks whether it matters which links are the heavy ones, given who is
#'   linked to whom. It shuffles the weights over the links.
#' * `"vertices"` asks whether a trait is related to the network at all. It shuffles the
#'   traits over the vertices. All vertex attributes except `name` move together.
#' * `"rewire"` asks whether the network has more structure than its degrees explain. It
#'   repeatedly swaps the ends of two links, and it also shuffles the weights. A graph
#'   without loops or parallel links stays without them.
#' * `"configuration"` asks the same question, but it cuts every link in two and joins the
#'   ends at random, which creates loops and parallel links. Use it only if your data
#'   could have had any number of those.
#' * `"strengths"` asks whether the weights have more structure than the strengths of the
#'   vertices explain. Every set of non-negative weights that gives the observed strengths
#'   is equally likely, as in Puolamäki, Henelius and Ukkonen (2019). The new weights are
#'   fractions, and their histogram differs from the observed one. This is not the usual
#'   null model for counts (Poisson counts with fixed margins), and it gives other
#'   answers.
#' * `"activity"` asks whether a link is heavier or lighter than one would expect from how
#'   busy its two vertices are. Unlike `"strengths"`, it keeps the amount of noise in the
#'   data, so it suits flows and other measured weights. See the section on flows.
#' * `"observations"` asks whether the individuals or variables have any structure beyond
#'   what the way of observing them creates. It shuffles the observations, and computes
#'   the network from them again.
#'
#' In a directed graph, a null model that keeps degrees or strengths keeps the incoming
#' and the outgoing ones separately.
#'
#' A *two-mode* (bipartite) network has two kinds of vertices, such as bees and flowers,
#' and links only between the kinds. As in igraph, a graph counts as two-mode if its
#' logical vertex attribute `type` differs between the two ends of every link. Its random
#' networks are then two-mode as well, and traits are shuffled within each mode.
#'
#' Some networks leave a null model no freedom. Shuffling changes nothing if all weights
#' are equal, and the links of a star cannot be rewired. You then get a warning of class
#' `wemnet_fixed_null`.
#'
#' @section Flows:
#' `"activity"` gives each vertex a number \eqn{a_i} that says how busy it is, by fitting
#' \eqn{\log w_{ij} = a_i + a_j}{log w_ij = a_i + a_j} to the weights. In a directed graph
#' a vertex has one number as a sender and another as a receiver. The *residual* of a link
#' is the difference between its observed and its fitted log weight. The null model
#' shuffles the residuals over the links. In a directed graph, the residuals of a link and
#' of the link in the opposite direction move together. Weights of 0 stay 0.
#' The fitted weights are held fixed, but the strengths are not. In a replicate of world
#' trade, a typical country's strength is off by a factor of 1.5.
#'
#' Small flows are often much noisier than large ones. If the size of the residuals rises
#' or falls with the fitted weight, by more than three standard errors, the fit gives
#' noisy links less say, and a residual moves only within a *band* of similar fitted
#' weights. The steeper the trend and the more links there are, the narrower the bands. A
#' link that is alone in its band keeps its weight. Without a trend there is one band.
#'
#' Small flows often go unreported, so the model assumes that there is a *floor*, below
#' which no weight would have been recorded. On the log scale, the floor lies as far below
#' the smallest weight as the second smallest lies above it. The fit assumes normal noise
#' that is cut off at the floor, and only shuffles that leave every weight above the floor
#' are allowed. If the weights lie far above the floor, as they do when links are missing
#' at random, the fit is least squares and every shuffle is allowed.
#'
#' A test against this null model has four limits. `vignette("error-rates")` has the
#' measured error rates.
#'
#' * If many weights lie close to the floor, the test misses many real effects. An effect
#'   also decides which flows are large enough to be reported, but the null model takes
#'   the links as given. You get a warning of class `wemnet_floor`. If small flows are
#'   also noisier, a test of degrees or of a trait is significant too often.
#' * If the weights are small counts, the test is significant too often when there is
#'   nothing to find. You get a warning of class `wemnet_small_counts`. Treat counts as
#'   `"events"` in [as_observations()] instead.
#' * If vertices have only a few links each, the test also misses most effects. The fitted
#'   numbers \eqn{a_i} can then follow the weights so closely that little of an effect is
#'   left in the residuals. There is no warning for this.
#' * If flows span many orders of magnitude, a few heavy links decide the coefficient, and
#'   the test misses most effects. `method = "spearman"` finds about half as many again.
#'   That is still few, because the heavy links count for most among ranks too.
#'
#' @section Your own null model:
#' `null` may be a function that takes an igraph graph and returns a random one. It may
#' also be a list or a three-way array of random networks that you have made, in any form
#' that [as_weighted_graph()] takes. Their vertices are matched to those of `graph` by
#' name, or by position if either has no names. They get any vertex attributes of `graph`
#' that they lack. wemnet cannot check whether your null model suits your question, and a
#' p-value is only as good as its null model.
#'
#' @section How the networks are drawn:
#' `"rewire"`, `"strengths"`, `"activity"` and the null models for groups and events are
#' Markov chains: they start from your data and change them in many small random moves.
#' One step of a chain takes time and memory in proportion to the number of links or
#' observations.
#'
#' To make the networks nearly independent of `graph` and of each other, `sample_null()`
#' first makes a trial run. It doubles the length of this run until the distance from
#' `graph` stops growing. It then takes that many steps, and at least 32, before each
#' network that it returns. If the distance still grows after 4,096 steps, you get a
#' warning of class `wemnet_slow_mixing`.
#'
#' A step of `"rewire"` tries two or more swaps per link. In a directed graph it also
#' reverses triangles. If the graph has loops, they stay where they are. If it has
#' parallel links, those of one pair move as a bundle, which swaps only with bundles of
#' the same size. Bundles can block each other, so the draws are uniform over the graphs
#' that swaps can reach, and these may not be all graphs with the same degrees.
#'
#' [set.seed()] makes the result reproducible, whichever version of igraph is installed.
#'
#' @inheritParams assortativity_weighted
#' @param null The null model, which says what stays as it is and what is drawn at random:
#'   `"weights"`, `"vertices"`, `"rewire"`, `"configuration"`, `"strengths"`, `"activity"`
#'   or `"observations"`. It may also be your own function, or your own list of random
#'   networks. The help page of [sample_null()] has a table of the choices. The default,
#'   `NULL`, means `"observations"` if `graph` comes from [as_observations()], and
#'   otherwise `"weights"`.
#' @param strata Groups within which the null model shuffles, so that nothing moves from
#'   one group (a *stratum*) to another. With `null = "vertices"`, give the group of each
#'   vertex, as a vector or as the name of a vertex attribute. When observations are drawn
#'   again, give the day, site or batch of each row, as a vector or as the names of
#'   columns. Other null models take no strata. The default, `NULL`, draws observations
#'   within any strata that [as_observations()] was given. Strata that you give here
#'   replace those, and `NA` asks for none.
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
