#' The share of weight between each pair of categories
#'
#' Which categories of vertices are tied to which? The entry in row \eqn{i} and column
#' \eqn{j} of the mixing matrix is the share of the total weight on links from category
#' \eqn{i} to category \eqn{j}. An undirected link counts half in each direction.
#' [assortativity_weighted_nominal()] sums the matrix up in one number.
#'
#' @inheritParams assortativity_weighted_nominal
#' @return A matrix whose entries sum to 1, or a list of them for a list of networks. It
#'   has up to 5,000 categories, in the order of a factor's levels or else sorted.
#'   `plot()` shades each cell by its share, and [tidy()][tidy.wemnet] gives a row for
#'   each cell.
#' @references
#' Newman, M. E. J. (2003). Mixing patterns in networks. *Physical Review E*, 67, 026126.
#' \doi{10.1103/PhysRevE.67.026126}
#' @export
#' @examples
#' # The vertices of this model are in order of birth, so this splits them by age
#' set.seed(1)
#' g <- sample_wem(300, q = 10)
#' age <- cut(1:300, 3, labels = c("old", "middle", "young"))
#'
#' mixing <- mixing_matrix(g, age)
#' mixing
#' plot(mixing)
mixing_matrix <- function(graph, types, ..., weights = NULL,
                          na.rm = FALSE, # nolint: object_name_linter.
                          directed = TRUE) {
  check_graph_dots(..., .graph = graph)
  check_that(types, !is.null(types), "a vector of categories")
  said <- if (!missing(directed)) directed
  scoring <- new_scoring(drops_missing = na.rm, directed = said)
  work <- function(input) {
    network <- input$network
    network$directed <- scoring$follows_direction && network$directed
    codes <- vertex_types(network, types, scoring$drops_missing)
    if (!inherits(input$given, "igraph")) warn_of_own_types(network, codes)
    mixing_of(network, codes)
  }
  map_inputs(graph, weights, work, new_result_list, is_directed = scoring$is_directed)
}

mixing_of <- function(network, codes) {
  labels <- attr(codes, "labels")
  size <- length(labels)
  if (size > 5000) {
    wemnet_abort(
      "`types` has ", size, " categories, above the limit of 5000 for a matrix.",
      class = "wemnet_too_large"
    )
  }
  cell <- codes[network$ends[, 1]] + size * codes[network$ends[, 2]] + 1
  weights <- weights_or_ones(network)[!is.na(cell)]
  cell <- cell[!is.na(cell)]
  shares <- matrix(0, size, size, dimnames = list(from = labels, to = labels))
  shares[sort(unique(cell))] <- rowsum(weights / max(weights, 1), cell)
  if (!network$directed) shares[] <- shares + t(shares)
  if (sum(shares) == 0) {
    warn_undefined("The mixing matrix", if (length(cell) > 0) "no_weight" else "no_links")
  }
  keys <- attr(codes, "order") %||% if (is.character(labels)) as_bytes(labels) else labels
  order <- order(keys, method = "radix")
  structure(
    shares[order, order, drop = FALSE] / sum(shares),
    class = c("wemnet_mixing", "matrix", "array")
  )
}
