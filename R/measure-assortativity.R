#' Weighted assortativity coefficient
#'
#' Leung and Chau's \eqn{r^w}: whether heavy links tend to join vertices of
#' similar degree. `assortativity_contributions()` splits it into a term per link.
#'
#' @section Definition:
#' \eqn{r^w} is the Pearson correlation of the values \eqn{x} and \eqn{y} at the
#' two ends of a link, with each link counted in proportion to its weight:
#' \deqn{r^w = \frac{\sum w (x - \bar x)(y - \bar y)}
#'   {\sqrt{\sum w (x - \bar x)^2 \sum w (y - \bar y)^2}}.}{
#'   r^w = sum(w (x - mx)(y - my)) / sqrt(sum(w (x - mx)^2) sum(w (y - my)^2)).}
#' The means are weighted too, and an undirected link counts in both directions.
#' The values are the degrees by default, not the strengths; see
#' [assortativity_summary()] for the other definitions in use.
#'
#' A few hubs can decide Pearson's formula. `method = "spearman"` first replaces each
#' end's value by its weighted mid-rank: the weight of the ends with lower values, plus
#' half that of the ends with equal ones. Sources and targets of directed links are ranked
#' apart. Strengths that agree to 11 digits are tied.
#'
#' A heavy link makes both its ends strong, and so correlates strengths by itself. The
#' excess strength of Pigorsch and Sabek removes that: it is an end's strength less the
#' link's own weight.
#'
#' As in igraph, a loop adds 2 to the undirected degree, parallel links count
#' separately, and a link of weight 0 still counts in the degree, with a warning.
#' With `weights = NA` the result is that of [igraph::assortativity_degree()] or
#' [igraph::assortativity()].
#'
#' Time and memory are linear in the vertices and links. The sums are centred and
#' rescaled, so a large offset in the values or any scale of the weights costs no
#' accuracy.
#'
#' @section Data as it arrives:
#' These rules hold throughout the package.
#' * If `weights` is `NULL` and the graph has no `weight` attribute, links count
#'   equally. There is a warning if another edge attribute holds numbers.
#' * Weights and values may be numeric, logical, `integer64` or `difftime`, or
#'   plain numbers as text or as the labels of a factor. Other text is an error.
#' * Values may also be dates, date-times, an ordered factor of words, which goes by its
#'   levels, or a one-column matrix.
#' * Weights cannot be negative, infinite or `NA`.
#' * A named vector of values, or a matrix with row names, is matched to the vertex
#'   names, and must have exactly those.
#' * A `tbl_graph` from tidygraph is an igraph graph, and works as it is.
#'
#' @param graph An igraph graph, a matrix, a table of links, observations, or a list of
#'   them: anything that [as_weighted_graph()] takes.
#' @param values What to correlate: `"degree"` (the same as `NULL`), `"strength"`,
#'   `"excess_strength"`, a number per vertex, the name of a vertex attribute, or a
#'   function of the graph that gives a number per vertex. An attribute wins over the
#'   first three names. In a directed graph those three set the source's outgoing links
#'   against the target's incoming ones.
#' @param method `"pearson"`, or `"spearman"` for the coefficient of the ranks.
#' @param na.rm Whether to leave out the vertices whose value or type is missing, with
#'   their links. Blank text and the text "NA" then count as missing. Otherwise `NA` is an
#'   error, and those two are categories, with a warning.
#' @param ... Must be empty. The arguments after it are named in full.
#' @param weights `NULL` for the edge attribute `weight`, `NA` for no weights, the
#'   name of another edge attribute, or a number per link.
#' @param values_in In a directed graph, other values for the targets of links.
#'   `values` is then for their sources.
#' @param directed Whether to follow the directions of a directed graph. Said outright,
#'   `TRUE` also makes a table or a matrix directed.
#' @return `assortativity_weighted()` gives a number from -1 to 1.
#'   `assortativity_contributions()` gives a number per link, in edge order, that
#'   add up to it; a term is positive if both ends lie on the same side of the mean,
#'   and 0 for a link that `na.rm` leaves out.
#'
#'   Without links, weight or variation in the values the result is `NaN`, with a
#'   warning of class `wemnet_undefined` that says which.
#' @seealso [assortativity_weighted_nominal()] for categories,
#'   [assortativity_summary()] for errors, [assortativity_test()] for a test.
#' @references C. C. Leung and H. F. Chau, Physica A 378, 591 (2007). M. E. J. Newman,
#'   Phys. Rev. Lett. 89, 208702 (2002), for the coefficient without weights. U. Pigorsch
#'   and M. Sabek (2022), for the excess strength.
#' @export
#' @examples
#' g <- igraph::make_graph(c(1, 2, 1, 3, 2, 3, 3, 4), directed = FALSE)
#' igraph::E(g)$weight <- c(1, 2, 3, 4)
#' assortativity_weighted(g)
#' assortativity_weighted(g, weights = NA)
#' assortativity_weighted(g, values = c(20, 25, 60, 70))
#'
#' terms <- assortativity_contributions(g)
#' plot(g, edge.color = ifelse(terms > 0, "#0072B2", "#D55E00"), edge.width = 3)
assortativity_weighted <- function(graph, values = NULL, ..., weights = NULL,
                                   method = "pearson",
                                   na.rm = FALSE, # nolint: object_name_linter.
                                   values_in = NULL, directed = TRUE) {
  # The short way takes a network and its values, and nothing else.
  is_plain_call <- !missing(graph) && nargs() == 1 + !missing(values)
  quick <- if (is_plain_call) quick_coefficient(graph, values)
  if (!is.null(quick)) {
    return(quick)
  }
  check_no_dots(...)
  said <- if (!missing(directed)) directed
  scoring <- new_scoring(values, NULL, values_in, method, na.rm, said)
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
  value_or_warn(contributions_cpp(scored$network, scored), scored)
}

#' @rdname assortativity_weighted
#' @export
assortativity_contributions <- function(graph, values = NULL, ..., weights = NULL,
                                        method = "pearson",
                                        na.rm = FALSE) { # nolint: object_name_linter.
  check_no_dots(...)
  scoring <- new_scoring(values, method = method, drops_missing = na.rm)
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
#' Whether the weight of a graph lies within categories of vertices more than
#' chance would put it there:
#' \deqn{r = \frac{\sum_i e_{ii} - \sum_i a_i b_i}{1 - \sum_i a_i b_i},}{
#'   r = (sum(e_ii) - sum(a_i b_i)) / (1 - sum(a_i b_i)),}
#' where \eqn{e_{ii}}{e_ii}, \eqn{a_i} and \eqn{b_i} are the shares of the total
#' weight on links within, out of and into category \eqn{i}.
#'
#' An undirected link, a loop too, counts in both directions. With `weights = NA`
#' the result is that of [igraph::assortativity_nominal()]. Time and memory are
#' linear in the vertices and links, however many categories there are.
#'
#' @inheritParams assortativity_weighted
#' @param types The category of each vertex, as a factor, text, logical values or
#'   whole numbers, or the name of a vertex attribute. A named vector is matched to
#'   the vertex names.
#' @return A number that is 1 if all weight is within categories and 0 if it is as
#'   by chance. `NaN`, with a warning, without links, weight or a second category.
#' @references M. E. J. Newman, Phys. Rev. E 67, 026126 (2003).
#' @export
#' @examples
#' g <- igraph::make_ring(4)
#' igraph::E(g)$weight <- c(5, 1, 5, 1)
#' assortativity_weighted_nominal(g, c("a", "a", "b", "b"))
assortativity_weighted_nominal <- function(graph, types, ..., weights = NULL,
                                           na.rm = FALSE, # nolint: object_name_linter.
                                           directed = TRUE) {
  check_no_dots(...)
  said <- if (!missing(directed)) directed
  check_that(types, !is.null(types), "a vector of categories")
  scoring <- new_scoring(types = types, drops_missing = na.rm, directed = said)
  coefficients_of(graph, weights, scoring)
}
