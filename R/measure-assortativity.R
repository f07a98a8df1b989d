#' Weighted assortativity coefficient
#'
#' Do the heavy links of a network join vertices that are alike? A network is
#' *assortative* if linked vertices tend to be similar, and *disassortative* if they tend
#' to differ. igraph measures this with every link (edge) counting the same.
#' `assortativity_weighted()` counts each link in proportion to its weight, which gives
#' Leung and Chau's coefficient \eqn{r^w}. `assortativity_contributions()` splits it into
#' one term for each link.
#'
#' By default, vertices are compared by their degree. Use `values` for another number,
#' such as their age or their *strength*, which is the sum of the weights of their links.
#' Use `types` for a category, such as their sex.
#'
#' @section Definition:
#' \eqn{r^w} is the Pearson correlation between the values \eqn{x} and \eqn{y} at the two
#' ends of a link, where each link counts in proportion to its weight \eqn{w}:
#' \deqn{r^w = \frac{\sum w (x - \bar x)(y - \bar y)}
#'   {\sqrt{\sum w (x - \bar x)^2 \sum w (y - \bar y)^2}}.}{
#'   r^w = sum(w (x - mx)(y - my)) / sqrt(sum(w (x - mx)^2) sum(w (y - my)^2)).}
#' The sums run over the links, and the means are weighted in the same way. An undirected
#' link counts once in each direction. With `weights = NA` this is Newman's coefficient,
#' as [igraph::assortativity_degree()] computes it. For `types`, see
#' [assortativity_weighted_nominal()].
#'
#' Degrees count loops, parallel links and links of weight 0, as in igraph. In a directed
#' graph, degrees and strengths count the outgoing links of the source and the incoming
#' links of the target.
#'
#' An undirected two-mode network, such as one of plants and pollinators, pools both kinds
#' of vertices, so a difference between their means counts as disassortativity. To
#' correlate one kind with the other, use `as_weighted_graph(graph, directed = TRUE)`.
#'
#' @section Ranks and excess strength:
#' A few hubs can dominate a Pearson correlation. `method = "spearman"` replaces the value
#' at each end of a link by its weighted mid-rank: the total weight of the ends with a
#' lower value, plus half the weight of those with the same value. Sources and targets of
#' directed links are ranked separately. Strengths that agree to 11 digits are tied.
#'
#' A heavy link adds to the strength of both its ends, which by itself makes them similar.
#' `values = "excess_strength"`, from Pigorsch and Sabek, avoids this by leaving that
#' link's weight out of both strengths.
#'
#' @section Weights and values that are accepted:
#' These rules hold throughout the package.
#' * Weights cannot be negative, infinite or missing. Without an edge attribute `weight`,
#'   or with `weights = NA`, all links have weight 1, and strengths equal degrees.
#' * Weights and values may be logical, durations, or numbers written as text or as the
#'   labels of a factor. Values may also be dates. An ordered factor of words counts as
#'   the numbers of its levels.
#' * `values` may also be a function that takes the graph and returns a number for each
#'   vertex. If you write `"degree"`, `"strength"` or `"excess_strength"` and a vertex
#'   attribute has that name, the attribute is used.
#' * Named values or types are matched to the names of the vertices. Unnamed ones must be
#'   in the order of the vertices.
#' * With `na.rm = TRUE`, blank text and the text `"NA"` count as missing too.
#' * If you write `directed = TRUE` yourself, a table of links or a symmetric matrix is
#'   read as directed.
#'
#' @param graph An igraph graph, anything else that [as_weighted_graph()] takes, or a list
#'   of networks.
#' @param values The number by which to compare vertices, by default their degree. Give
#'   `"strength"`, the name of a vertex attribute, or a vector. The section "Weights and
#'   values that are accepted" of [assortativity_weighted()] has the rules.
#' @param types A category to use in place of `values`: the name of a vertex attribute, or
#'   a vector.
#' @param ... Must be empty.
#' @param weights The name of an edge attribute (by default `weight`), a number for each
#'   link, or `NA` to count all links equally.
#' @param method `"pearson"` correlates the values, and `"spearman"` their ranks.
#' @param na.rm Whether to leave out vertices with a missing value or type, and their
#'   links.
#' @param values_in The values at the target of each directed link, if they differ from
#'   `values`.
#' @param directed Whether to follow the directions of the links.
#' @return A number between -1 and 1, which is positive for an assortative network, or a
#'   vector of them for a list of networks. It is `NaN`, with a warning, if the links have
#'   no weight or the values do not vary.
#'
#'   `assortativity_contributions()` returns a number for each edge of the graph, and
#'   these add up to the coefficient. A term is positive if the two ends lie on the same
#'   side of the mean, or have the same type. It is 0 if `na.rm` left the link out.
#' @seealso [assortativity_summary()] adds a confidence interval, and
#'   [assortativity_test()] a p-value. `vignette("real-networks")` compares the
#'   definitions of other tools, and credits them.
#' @references
#' Leung, C. C. and Chau, H. F. (2007). Weighted assortative and disassortative networks
#' model. *Physica A*, 378, 591-602. \doi{10.1016/j.physa.2006.12.022}
#'
#' Newman, M. E. J. (2002). Assortative mixing in networks. *Physical Review Letters*, 89,
#' 208701. \doi{10.1103/PhysRevLett.89.208701}
#'
#' Pigorsch, U. and Sabek, M. (2022). Assortative mixing in weighted directed networks.
#' arXiv:2201.07502.
#' @export
#' @examples
#' # A triangle with a tail, whose heaviest link joins the two most different degrees
#' g <- igraph::make_graph(c(1, 2, 1, 3, 2, 3, 3, 4), directed = FALSE)
#' igraph::E(g)$weight <- c(1, 2, 3, 4)
#' assortativity_weighted(g)
#'
#' # The same without the weights, as igraph computes it
#' assortativity_weighted(g, weights = NA)
#'
#' # By a number, and by a category
#' assortativity_weighted(g, values = c(20, 25, 60, 70))
#' assortativity_weighted(g, types = c("young", "young", "old", "old"))
#'
#' # Links that raise the coefficient are blue, and those that lower it are orange
#' terms <- assortativity_contributions(g, values = c(20, 25, 60, 70))
#' plot(g, edge.color = ifelse(terms > 0, "#0072B2", "#D55E00"), edge.width = 3)
assortativity_weighted <- function(graph, values = NULL, ..., weights = NULL,
                                   method = "pearson",
                                   na.rm = FALSE, # nolint: object_name_linter.
                                   values_in = NULL, directed = TRUE, types = NULL) {
  # The short way takes a network and its values, and nothing else.
  is_plain_call <- !missing(graph) && nargs() == 1 + !missing(values)
  quick <- if (is_plain_call) quick_coefficient(graph, values)
  if (!is.null(quick)) {
    return(quick)
  }
  check_graph_dots(..., .graph = graph)
  said <- if (!missing(directed)) directed
  scoring <- new_scoring(values, types, values_in, method, na.rm, said)
  coefficients_of(graph, weights, scoring)
}

coefficients_of <- function(graph, weights, scoring) {
  work <- function(input, scored) {
    inform_of_shared_mean(input, scored, scoring)
    coefficient_of(scored)
  }
  map_scored(graph, weights, scoring, work, combine = unlist)
}

# The `value`, and the reason if it is `undefined`.
core_coefficient <- function(scored) {
  if (scored$nominal) {
    nominal_cpp(scored$network, scored$source)
  } else {
    assortativity_cpp(scored$network, scored)
  }
}

coefficient_of <- function(scored) value_or_warn(core_coefficient(scored), scored)

contributions_of <- function(scored) {
  if (scored$nominal) {
    nominal_terms(scored)
  } else {
    value_or_warn(contributions_cpp(scored$network, scored), scored)
  }
}

# Each link's share of the weight, less its share of what is lost between types. This form
# stays exact if one type has nearly all the weight.
nominal_terms <- function(scored) {
  coefficient <- coefficient_of(scored)
  ends <- scored$network$ends
  if (is.nan(coefficient)) {
    return(rep(NaN, nrow(ends)))
  }
  weights <- weights_or_ones(scored$network)
  weights <- weights / max(weights)
  between <- weights * (scored$source[ends[, 1]] != scored$source[ends[, 2]])
  lost <- if (any(between > 0)) (1 - coefficient) * between / sum(between) else 0
  weights / sum(weights) - lost
}

#' @rdname assortativity_weighted
#' @export
assortativity_contributions <- function(graph, values = NULL, ..., weights = NULL,
                                        method = "pearson",
                                        na.rm = FALSE, # nolint: object_name_linter.
                                        types = NULL) {
  check_graph_dots(..., .graph = graph)
  scoring <- new_scoring(values, types, method = method, drops_missing = na.rm)
  map_scored(graph, weights, scoring, function(input, scored) {
    terms <- contributions_of(scored)
    if (all(scored$kept)) {
      return(terms)
    }
    kept_links <- links_among(input$network, scored$kept)
    replace(numeric(length(kept_links)), kept_links, terms)
  })
}

#' Weighted assortativity for categories
#'
#' Do heavy links join vertices of the same category, such as the same sex? This is
#' `assortativity_weighted(graph, types = types)`, under a name that matches
#' [igraph::assortativity_nominal()].
#'
#' The coefficient is Newman's, with shares of the total weight in place of shares of the
#' links:
#' \deqn{r^w = \frac{\sum_i e_{ii} - \sum_i a_i b_i}{1 - \sum_i a_i b_i}.}{
#'   r^w = (sum(e_ii) - sum(a_i b_i)) / (1 - sum(a_i b_i)).}
#' Here \eqn{e} is the [mixing_matrix()], and \eqn{a} and \eqn{b} are the sums of its rows
#' and of its columns.
#'
#' @inheritParams assortativity_weighted
#' @param types The category of each vertex: the name of a vertex attribute, or a vector.
#' @return A number, or a vector for a list of networks. It is 1 if all the weight lies
#'   within categories, 0 if as much does as expected by chance, and negative if less
#'   does. It is `NaN`, with a warning, if there is no weight or only one category.
#' @references
#' Newman, M. E. J. (2003). Mixing patterns in networks. *Physical Review E*, 67, 026126.
#' \doi{10.1103/PhysRevE.67.026126}
#' @export
#' @examples
#' # A ring of four, whose heavy links lie within the two categories
#' g <- igraph::make_ring(4)
#' igraph::E(g)$weight <- c(5, 1, 5, 1)
#' assortativity_weighted_nominal(g, c("a", "a", "b", "b"))
assortativity_weighted_nominal <- function(graph, types, ..., weights = NULL,
                                           na.rm = FALSE, # nolint: object_name_linter.
                                           directed = TRUE) {
  check_graph_dots(..., .graph = graph)
  said <- if (!missing(directed)) directed
  check_that(types, !is.null(types), "a vector of categories")
  scoring <- new_scoring(types = types, drops_missing = na.rm, directed = said)
  coefficients_of(graph, weights, scoring)
}
