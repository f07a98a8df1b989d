#' Where a network is assortative
#'
#' Peel, Delvenne and Lambiotte's local assortativity, with weights and directions: how
#' assortative the links are that a random walker meets who keeps returning to each
#' vertex.
#'
#' @section Definition:
#' Each end of a link gets half of that link's term in \eqn{r^w}; see
#' [assortativity_contributions()]. A vertex's own share \eqn{u} is what it gets, divided
#' by its part of the total strength. With `types`, a link's term is its share of the
#' weight times \eqn{(\delta - c) / (1 - c)}{(d - c) / (1 - c)}, where \eqn{\delta}{d} is
#' 1 within a type and \eqn{c} is the chance of that.
#'
#' With \eqn{P} the walk along the weights, without directions, the local values at
#' damping \eqn{a} are \eqn{(1 - a) (I - a P)^{-1} u}{(1 - a) (I - a P)^-1 u}. By default
#' they are integrated over \eqn{a} from 0 to 1. Their mean, weighted by the total
#' strength, is the coefficient of the whole graph. A single one may lie outside -1 and 1.
#'
#' One run of Lanczos's method gives all vertices and dampings, with a bound on the error.
#' If that is above 1e-6, a warning of class `wemnet_inaccurate` gives it. Memory is
#' linear in the links, and so is each round: a few dozen do for most networks, and
#' thousands for a long path.
#'
#' @inheritParams assortativity_test
#' @inheritParams assortativity_weighted
#' @param damping The chance that the walker goes on, from 0 to below 1, or `NULL` for the
#'   integral. At 0 only a vertex's own links count.
#' @return A number per vertex, with their names if they have any. It is `NaN` for a
#'   vertex of strength 0, and `NA` for one that `na.rm` leaves out.
#' @references L. Peel, J.-C. Delvenne and R. Lambiotte, Proc. Natl. Acad. Sci. U.S.A.
#'   115, 4057 (2018).
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(60, q = 20, theta = 0.2)
#' local <- assortativity_local(g)
#' c(weighted.mean(local, igraph::strength(g)), assortativity_weighted(g))
#' plot(g, vertex.label = NA, vertex.color = ifelse(local > 0, "#0072B2", "#D55E00"))
assortativity_local <- function(graph, values = NULL, ..., types = NULL, weights = NULL,
                                damping = NULL, method = "pearson",
                                na.rm = FALSE, # nolint: object_name_linter.
                                values_in = NULL, directed = TRUE) {
  check_no_dots(...)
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
  terms <- if (scored$nominal) nominal_terms(scored) else contributions_of(scored)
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

# 1 less each link's share of what lies between types, which stays exact if one type has
# nearly all the weight.
nominal_terms <- function(scored) {
  coefficient <- coefficient_of(scored)
  if (is.nan(coefficient)) {
    return(NaN)
  }
  ends <- scored$network$ends
  weights <- weights_or_ones(scored$network)
  weights <- weights / max(weights)
  between <- weights * (scored$source[ends[, 1]] != scored$source[ends[, 2]])
  lost <- if (any(between > 0)) (1 - coefficient) * between / sum(between) else 0
  weights / sum(weights) - lost
}
