#' Weighted assortativity coefficient
#'
#' Do the heavy links of a network join vertices that are alike? A network is
#' *assortative* if linked vertices tend to be similar, and *disassortative* if they tend
#' to differ. igraph measures this with every link (edge) counting the same.
#' `assortativity_weighted()` counts each link in proportion to its weight, which gives
#' Leung and Chau's coefficient \eqn{r^w}.
#'
#' By default, vertices are alike if they have a similar degree. Use `values` to compare
#' them by another number, such as their age or their *strength*, which is the sum of the
#' weights of their links. Use `types` to compare them by a category, such as their sex.
#'
#' `assortativity_contributions()` splits the coefficient into one term for each link, so
#' that you can see which links produce it.
#'
#' @section Definition:
#' \eqn{r^w} is the Pearson correlation between the values \eqn{x} and \eqn{y} at the two
#' ends of a link, where each link counts in proportion to its weight \eqn{w}:
#' \deqn{r^w = \frac{\sum w (x - \bar x)(y - \bar y)}
#'   {\sqrt{\sum w (x - \bar x)^2 \sum w (y - \bar y)^2}}.}{
#'   r^w = sum(w (x - mx)(y - my)) / sqrt(sum(w (x - mx)^2) sum(w (y - my)^2)).}
#' The sums run over the links, and the means are weighted in the same way. An undirected
#' link counts once in each direction. With `types`, the formula is the one in
#' [assortativity_weighted_nominal()].
#'
#' A two-mode network, which has two kinds of vertices such as plants and pollinators,
#' needs care. If it is undirected, the coefficient pools both kinds, so any difference
#' between their means counts as disassortativity. To correlate one kind with the other,
#' convert it with `as_weighted_graph(graph, directed = TRUE)`. [as_observations()] does
#' this by default.
#'
#' Other tools use the name "weighted assortativity" for other quantities.
#' [assortativity_summary()] computes all four that are in use.
#'
#' Degrees are counted as in igraph. A loop adds 2 to the degree in an undirected graph,
#' and parallel links count separately. A link of weight 0 also counts in the degree, and
#' you get a warning about it. With `weights = NA` the result equals that of
#' [igraph::assortativity_degree()] or [igraph::assortativity()].
#'
#' Time and memory grow in proportion to the number of vertices and links. The result
#' stays accurate if the values have a large offset, or the weights are very large or
#' very small.
#'
#' @section Ranks and excess strength:
#' A few vertices of very high degree can dominate a Pearson correlation. To check whether
#' they do, use `method = "spearman"`. It replaces the value at each end of a link by its
#' weighted mid-rank: the total weight of the ends with a lower value, plus half the
#' weight of the ends with the same value. In a directed graph, sources and targets are
#' ranked separately. Strengths that agree to 11 digits count as tied.
#'
#' A heavy link adds to the strength of both its ends, so it makes their strengths similar
#' by itself. `values = "excess_strength"`, from Pigorsch and Sabek, avoids this. It takes
#' the strength of each end without the weight of the link in question.
#'
#' @section Weights and values that are accepted:
#' These rules hold for every function in the package.
#' * Weights cannot be negative, infinite or `NA`.
#' * If `weights` is `NULL` and the graph has no edge attribute `weight`, all links count
#'   equally. You get a warning if another edge attribute holds numbers, since it may be
#'   the weight under another name.
#' * Weights and values may be numeric, logical, `integer64` or `difftime`. They may also
#'   be numbers written as text, or as the labels of a factor. Other text is an error.
#' * Values may also be dates, date-times or a matrix with one column. An ordered factor
#'   of words, such as "low" and "high", counts as the numbers of its levels.
#' * If a vector of values or types has names, they are matched to the names of the
#'   vertices, and there must be exactly one for each vertex. The same holds for the row
#'   names of a matrix. A vector without names must be in the order of the vertices.
#'
#' @param graph A network. This may be an igraph graph (or tidygraph's `tbl_graph`), a
#'   matrix, a table of links, a result of [as_observations()], or anything else that
#'   [as_weighted_graph()] takes. It may also be a list of networks.
#' @param values The number by which to compare vertices. By default it is the degree,
#'   computed from the links. You can also give `"degree"`, `"strength"`,
#'   `"excess_strength"`, the name of a vertex attribute, a vector with a number for each
#'   vertex, or a function that takes the graph and returns such a vector. If a vertex
#'   attribute is called `degree`, `strength` or `excess_strength`, that name means the
#'   attribute. In a directed graph, degrees and strengths count the outgoing links of the
#'   source and the incoming links of the target.
#' @param types The category by which to compare vertices, in place of `values`. Give the
#'   name of a vertex attribute, or a vector with a category for each vertex: a factor,
#'   text, logical values or whole numbers.
#' @param ... Must be empty. You must give the arguments that follow by their full names.
#' @param weights The weights of the links. The default, `NULL`, means the edge attribute
#'   `weight`. You can also give the name of another edge attribute, a vector with a
#'   number for each link, or `NA` to count all links equally, in which case strengths
#'   equal degrees. A matrix takes only `NULL` or `NA`, and so do tests and intervals that
#'   draw observations again.
#' @param method `"pearson"` correlates the values, and `"spearman"` their ranks.
#' @param na.rm What to do about a vertex whose value or type is missing. With `TRUE`,
#'   such vertices and their links are left out, and blank text and the text `"NA"` count
#'   as missing too. By default a missing value is an error, except that those two texts
#'   are taken as categories, with a warning, wherever categories are expected.
#' @param values_in For a directed graph, the values to use at the target of each link, if
#'   they differ from those at the source. `values` then applies to the source only.
#' @param directed Whether to follow the directions of the links in a directed graph. If
#'   you write `directed = TRUE` yourself, a table of links or a symmetric matrix is read
#'   as directed too.
#' @return `assortativity_weighted()` returns a number between -1 and 1, which is positive
#'   for an assortative network. For a list of networks it returns a vector with a number
#'   for each.
#'
#'   `assortativity_contributions()` returns a number for each link, in the order of the
#'   graph's edges, and these add up to the coefficient. A link's term is positive if its
#'   two ends lie on the same side of the mean, or have the same type. It is 0 if `na.rm`
#'   left the link out. For a list of networks you get a list of such vectors.
#'
#'   The coefficient is undefined if there are no links, if all weights are 0, or if the
#'   values do not vary. The result is then `NaN`, and a warning of class
#'   `wemnet_undefined` gives the cause.
#' @seealso [assortativity_summary()] adds a confidence interval, and
#'   [assortativity_test()] a p-value.
#' @references
#' Leung, C. C. and Chau, H. F. (2007). Weighted assortative and disassortative networks
#' model. *Physica A*, 378, 591-602. \doi{10.1016/j.physa.2006.12.022}
#'
#' Newman, M. E. J. (2002). Assortative mixing in networks. *Physical Review Letters*, 89,
#' 208701. \doi{10.1103/PhysRevLett.89.208701}
#'
#' Pigorsch, U. and Sabek, M. (2022). Assortative mixing in weighted directed networks.
#' arXiv:2201.07502.
#'
#' Farine, D. R. (2014). Measuring phenotypic assortment in animal social networks:
#' weighted associations are more robust than binary edges. *Animal Behaviour*, 89,
#' 141-153. \doi{10.1016/j.anbehav.2014.01.001}
#'
#' Yuan, Y., Yan, J. and Zhang, P. (2021). Assortativity measures for weighted and
#' directed networks. *Journal of Complex Networks*, 9, cnab017.
#' \doi{10.1093/comnet/cnab017}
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
#' Do heavy links join vertices of the same category, such as the same sex or species?
#' This function is the same as `assortativity_weighted(graph, types = types)`, under a
#' name that matches [igraph::assortativity_nominal()].
#'
#' The coefficient is Newman's, with shares of the total weight in place of shares of the
#' links:
#' \deqn{r^w = \frac{\sum_i e_{ii} - \sum_i a_i b_i}{1 - \sum_i a_i b_i}.}{
#'   r^w = (sum(e_ii) - sum(a_i b_i)) / (1 - sum(a_i b_i)).}
#' Here \eqn{e_{ii}}{e_ii} is the share of the weight on links within category \eqn{i}.
#' \eqn{a_i} is the share on links that start in that category, and \eqn{b_i} the share on
#' links that end in it. [mixing_matrix()] shows these shares.
#'
#' An undirected link counts once in each direction, and so does a loop. With
#' `weights = NA` the result equals that of [igraph::assortativity_nominal()]. Time and
#' memory grow in proportion to the number of vertices and links, however many categories
#' there are.
#'
#' @inheritParams assortativity_weighted
#' @param types The category of each vertex. Give the name of a vertex attribute, or a
#'   vector: a factor, text, logical values or whole numbers. If the vector has names,
#'   they are matched to the names of the vertices.
#' @return A number, or for a list of networks a vector with a number for each. It is 1 if
#'   all the weight lies within categories, 0 if as much does as expected by chance, and
#'   negative if less does. It is `NaN`, with a warning, if there are no links, if all
#'   weights are 0, or if there is only one category.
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
