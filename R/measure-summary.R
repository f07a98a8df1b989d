#' All definitions of degree assortativity, with standard errors
#'
#' Tools disagree on what "weighted assortativity" correlates, degrees or
#' strengths, and on whether links count equally or by weight. This gives all four
#' combinations, by the formula of [assortativity_weighted()].
#' `vignette("real-networks")` says which tool means which.
#'
#' @section The standard error:
#' It is Newman's jackknife over links,
#' \deqn{\sigma^2 = \sum_e (r_e - r)^2,}{se^2 = sum((r_e - r)^2),}
#' where \eqn{r_e} is the coefficient without link \eqn{e}, and with every degree
#' and strength held at its value in the whole graph. It is exact, does not depend
#' on the order of vertices or links, and takes time linear in the links.
#'
#' It assumes that links are independent observations of fixed vertex values. It
#' leaves out that degrees and strengths are themselves measured, and that links
#' share vertices, so it can be too small where a few hubs dominate. To ask whether
#' a value is more than chance, use [assortativity_test()].
#'
#' @inheritParams assortativity_weighted
#' @return A data frame with 4 rows, or 16 for a directed graph:
#'   * `values`: `"degree"` or `"strength"`;
#'   * `weighted`: whether links count by their weight;
#'   * `source`, `target`: whether the `"out"` or the `"in"` value is taken at that
#'     end of a link; `"all"` in an undirected graph;
#'   * `estimate` and `se`, which are `NaN`, with a warning, where undefined.
#'
#'   \eqn{r} and \eqn{r^w} are the rows for `"degree"`, and in a directed graph for
#'   `"out"` against `"in"`.
#' @references M. E. J. Newman, Phys. Rev. E 67, 026126 (2003).
#' @export
#' @examples
#' set.seed(1)
#' assortativity_summary(sample_wem(10005, q = 10))
assortativity_summary <- function(graph, ..., weights = NULL) {
  check_dots_empty(...)
  network <- read_network(graph, weights)
  rows <- do.call(rbind, lapply(guarded(summary_cpp(network)), list2DF))
  for (reason in setdiff(rows$undefined, "")) {
    warn_undefined(in_rows("`estimate`", rows$undefined == reason), reason)
  }
  without_error <- is.nan(rows$se) & !is.nan(rows$estimate)
  if (any(without_error)) {
    warn_undefined(in_rows("`se`", without_error), "deletion")
  }
  rows[names(rows) != "undefined"]
}

in_rows <- function(column, rows) {
  paste(column, if (sum(rows) > 1) "in rows" else "in row", show_values(which(rows), 16))
}
