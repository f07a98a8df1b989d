#' The share of weight between each pair of types
#'
#' The table behind [assortativity_weighted_nominal()]: the entry for types \eqn{i} and
#' \eqn{j} is the share of all weight on links from \eqn{i} to \eqn{j}. An undirected
#' link counts half in each direction, so the matrix is then symmetric.
#'
#' @inheritParams assortativity_weighted_nominal
#' @return A matrix that sums to 1, with a row and a column per type, in the order of a
#'   factor's levels or else sorted. There may be up to 5,000 types. Without weight it is
#'   `NaN`, with a warning. `plot()` shades each cell by its share, and returns `x`.
#' @references M. E. J. Newman, Phys. Rev. E 67, 026126 (2003).
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(300, q = 10)
#' mixing <- mixing_matrix(g, cut(1:300, 3, labels = c("old", "middle", "young")))
#' mixing
#' plot(mixing)
mixing_matrix <- function(graph, types, ..., weights = NULL,
                          na.rm = FALSE, # nolint: object_name_linter.
                          directed = TRUE) {
  check_no_dots(...)
  check_that(types, !is.null(types), "a vector of categories")
  drops_missing <- check_flag(na.rm, "na.rm")
  is_said <- !missing(directed)
  directed <- check_flag(directed)
  map_inputs(graph, weights, is_directed = is_said && directed, function(input) {
    network <- input$network
    network$directed <- directed && network$directed
    mixing_of(network, vertex_types(network, types, drops_missing))
  })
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
  order <- order(attr(codes, "order") %||% labels, method = "radix")
  structure(
    shares[order, order, drop = FALSE] / sum(shares),
    class = c("wemnet_mixing", "matrix", "array")
  )
}
