#' Local assortativity of each vertex
#'
#' Which parts of a network are assortative? This function gives every vertex a
#' coefficient for its own surroundings. It extends the local assortativity of Peel,
#' Delvenne and Lambiotte to weighted and directed networks.
#'
#' A random walker starts at the vertex, prefers heavy links, and now and then jumps back.
#' The local value says how assortative the links are that it meets. The mean of the local
#' values, weighted by the vertices' strengths, equals [assortativity_weighted()].
#'
#' @section Definition:
#' Half of each link's term in [assortativity_contributions()] goes to each of its ends. A
#' vertex's own value \eqn{u} is the sum of what it gets, divided by its share of the
#' total strength. With `types`, a link's term is its share of the weight times
#' \eqn{(d - c) / (1 - c)}, where \eqn{d} is 1 within a type and otherwise 0, and \eqn{c}
#' is the share expected within types by chance.
#'
#' Let \eqn{P} be the transition matrix of a walk that follows links in proportion to
#' their weights and ignores their directions. With `damping` \eqn{a}, the local values
#' are
#' \eqn{(1 - a) (I - a P)^{-1} u}{(1 - a) (I - a P)^-1 u}. They come from the Lanczos
#' method, with a warning if their error may exceed 1e-6. Most networks need a few dozen
#' passes over the links, but a long path needs thousands.
#'
#' @inheritParams assortativity_weighted
#' @param damping The probability, below 1, that the walker goes on instead of jumping
#'   back. With 0, only a vertex's own links count. The default averages over all
#'   dampings.
#' @return A number for each vertex, which can lie below -1 or above 1. It is `NaN` for a
#'   vertex of strength 0, and `NA` for one that `na.rm` leaves out. A list of networks
#'   gives a list.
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
