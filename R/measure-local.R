#' Local assortativity of each vertex
#'
#' Which parts of a network are assortative? The coefficient of the whole network is an
#' average, which can hide parts that differ. This function gives every vertex a
#' coefficient for its own surroundings. It extends the local assortativity of Peel,
#' Delvenne and Lambiotte to weighted and directed networks.
#'
#' The surroundings are explored by a random walker, who prefers heavy links and now and
#' then jumps back to the vertex where the walk began. The local value says how
#' assortative the links are that this walker meets. The mean of the local values,
#' weighted by the strength of each vertex (the sum of the weights of all its links),
#' equals [assortativity_weighted()] of the whole network. If `na.rm` leaves vertices out,
#' this holds for the network that remains.
#'
#' @section Definition:
#' Each link has a term in the coefficient, which [assortativity_contributions()] returns.
#' Half of that term goes to each end of the link. A vertex's own value \eqn{u} is the sum
#' of what it gets, divided by its share of the total strength. With `types`, the term of
#' a link is its share of the weight times
#' \eqn{(\delta - c) / (1 - c)}{(d - c) / (1 - c)}. Here \eqn{\delta}{d} is 1 if both ends
#' have the same type and 0 otherwise, and \eqn{c} is the share of the weight that would
#' lie within types by chance.
#'
#' Let \eqn{P} be the transition matrix of a walk that follows links in proportion to
#' their weights and ignores their directions. With `damping` \eqn{a}, the local values
#' are \eqn{(1 - a) (I - a P)^{-1} u}{(1 - a) (I - a P)^-1 u}. By default they are
#' averaged over all \eqn{a} from 0 to 1, so that you need not choose a scale.
#'
#' The values for all vertices and all dampings come from one run of the Lanczos method,
#' which also bounds their error. If the bound is above 1e-6, a warning of class
#' `wemnet_inaccurate` reports it. Memory grows in proportion to the number of links, and
#' so does the time of each iteration. Most networks need a few dozen iterations, but a
#' long path needs thousands.
#'
#' @inheritParams assortativity_weighted
#' @param damping The probability that the walker takes another step instead of jumping
#'   back, from 0 up to but not including 1. With 0, only a vertex's own links count.
#'   Larger values reach further. The default, `NULL`, averages over all dampings.
#' @return A vector with a number for each vertex, under its name if it has one. Unlike
#'   the coefficient of the whole network, a local value can lie below -1 or above 1. It
#'   is `NaN` for a vertex of strength 0, and `NA` for one that `na.rm` leaves out. For a
#'   list of networks you get a list of such vectors.
#' @references
#' Peel, L., Delvenne, J.-C. and Lambiotte, R. (2018). Multiscale mixing patterns in
#' networks. *Proceedings of the National Academy of Sciences*, 115, 4057-4062.
#' \doi{10.1073/pnas.1713019115}
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(60, q = 20, theta = 0.2)
#' local <- assortativity_local(g)
#'
#' # The weighted mean of the local values is the coefficient of the whole network
#' c(weighted.mean(local, igraph::strength(g)), assortativity_weighted(g))
#'
#' # Vertices in assortative surroundings are blue, and the others orange
#' plot(g, vertex.label = NA, vertex.color = ifelse(local > 0, "#0072B2", "#D55E00"))
assortativity_local <- function(graph, values = NULL, ..., types = NULL, weights = NULL,
                                damping = NULL, method = "pearson",
                                na.rm = FALSE, # nolint: object_name_linter.
                                values_in = NULL, directed = TRUE) {
  check_graph_dots(..., .graph = graph)
  said <- if (!missing(directed)) directed
  scoring <- new_scoring(values, types, values_in, method, na.rm, said)
  if (!is.null(damping)) {
    damping <- check_number(damping, min = 0, max = 1)
    if (damping == 1) {
      wemnet_abort("`damping` must be below 1, or the walker never returns.")
    }
  }
  map_scored(graph, weights, scoring, function(input, scored) {
    local <- rep(NA_real_, input$network$vertex_count)
    local[rep_len(scored$kept, length(local))] <- local_values(scored, damping)
    stats::setNames(local, vertex_names(input$network))
  })
}

local_values <- function(scored, damping) {
  terms <- contributions_of(scored)
  if (length(terms) == 0 || anyNA(terms)) {
    return(rep(NaN, scored$network$vertex_count))
  }
  local <- local_cpp(scored$network, terms, damping %||% NA)
  if (local$error > 1e-6) {
    wemnet_warn(
      "The local values are accurate only to ", signif(local$error, 2), ", not to ",
      "1e-6. A lower `damping` is easier to solve for.",
      class = "wemnet_inaccurate", fields = list(error = local$error)
    )
  }
  local$values
}
