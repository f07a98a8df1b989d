#' All definitions of degree assortativity, with standard errors
#'
#' Tools disagree on what "weighted assortativity" correlates, degrees or
#' strengths, and on whether links count equally or by weight. This gives all four
#' combinations, by the formula of [assortativity_weighted()].
#' `vignette("real-networks")` says which tool means which. With `values` or `types`, it
#' gives their coefficient instead, with links counting equally and by weight.
#'
#' @section The standard error:
#' It is Newman's jackknife over links,
#' \deqn{\sigma^2 = \sum_e (r_e - r)^2,}{se^2 = sum((r_e - r)^2),}
#' where \eqn{r_e} is the coefficient without link \eqn{e}, and with every degree
#' and strength held at its value in the whole graph. Ranks depend on the links, so they
#' are taken anew without each. It is exact, does not depend on the order of vertices or
#' links, and takes time linear in the links, or a logarithm more for ranks.
#'
#' It answers how far the coefficient would move if the links were another independent
#' sample, among vertices with these same values. That fits links that were sampled, as
#' in observations of animals. It leaves out that links share vertices, so it can be too
#' small where the vertices are the sample.
#'
#' It is not the spread between networks from one process, which [wem_sweep()] measures.
#' Where the process itself puts the heaviest links between the hubs, as the model does,
#' the jackknife takes those few links for luck and is several times too wide;
#' `vignette("reproduction")` has the figures. To ask whether a value is more than chance,
#' use [assortativity_test()].
#'
#' @inheritParams assortativity_test
#' @inheritParams assortativity_weighted
#' @return A data frame with 4 rows, or 16 for a directed graph, or 2 with `values` or
#'   `types`:
#'   * `values`: `"degree"`, `"strength"`, or what was asked for;
#'   * `weighted`: whether links count by their weight;
#'   * `source`, `target`: whether the `"out"` or the `"in"` value is taken at that
#'     end of a link; `"all"` in an undirected graph, or for a trait;
#'   * `estimate` and `se`, which are `NaN`, with a warning, where undefined.
#'
#'   \eqn{r} and \eqn{r^w} are the rows for `"degree"`, and in a directed graph for
#'   `"out"` against `"in"`.
#' @references M. E. J. Newman, Phys. Rev. E 67, 026126 (2003).
#' @export
#' @examples
#' set.seed(1)
#' assortativity_summary(sample_wem(10005, q = 10))
assortativity_summary <- function(graph, values = NULL, ..., types = NULL, weights = NULL,
                                  method = "pearson",
                                  na.rm = FALSE) { # nolint: object_name_linter.
  check_no_dots(...)
  asked <- check_scoring(values, types, method, na.rm)
  map_networks(graph, weights, combine = stack_tables, function(graph, weights) {
    scored <- read_scored(graph, weights, asked)
    rows <- with_wemnet_errors(if (is.null(values) && is.null(types)) {
      summary_cpp(scored$network, asked$ranked)
    } else {
      trait_rows(scored, values %||% types)
    })
    checked_rows(do.call(rbind, lapply(rows, list2DF)))
  })
}

# The values stay the same when the links count equally, as in the rows for strengths.
trait_rows <- function(scored, given) {
  has_modes <- scored$network$directed && is.character(scored$scoring$source)
  ends <- if (has_modes) c("out", "in") else c("all", "all")
  kind <- if (scored$scoring$nominal) "types" else "values"
  lapply(c(FALSE, TRUE), function(weighted) {
    c(
      list(
        values = if (rlang::is_string(given)) given else kind, weighted = weighted,
        source = ends[1], target = ends[2]
      ),
      estimate_cpp(scored$network, scored$scoring, weighted)
    )
  })
}

checked_rows <- function(rows) {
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
