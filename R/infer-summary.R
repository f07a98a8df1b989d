#' All definitions of degree assortativity, with error bars
#'
#' Tools disagree on what "weighted assortativity" correlates, degrees or
#' strengths, and on whether links count equally or by weight. This gives all four
#' combinations, by the formula of [assortativity_weighted()].
#' `vignette("real-networks")` says which tool means which. With `values` or `types`, it
#' gives their coefficient instead, with links counting equally and by weight.
#'
#' @section Error bars:
#' An interval says how far the coefficient would move if the study were repeated, so it
#' depends on what would be new in that repeat. It is the estimate plus and minus a normal
#' quantile times `se`, within -1 and 1. `vignette("which-test")` has the measured
#' coverage.
#'
#' * `"observations"`: the same individuals or variables are observed again, with the same
#'   effort. Groups, events or samples are drawn with replacement, and series in blocks
#'   whose length follows their autocorrelation. Encounters and clusters are drawn whole.
#'   \eqn{se^2} is the variance of the draws, plus half their squared shift from the
#'   estimate.
#' * `"vertices"`: other vertices are drawn from the same population. Each is left out in
#'   turn, and degrees, strengths and any `density` are taken anew. That jackknife counts
#'   the noise of a link at both its ends, so half the variance under `"links"` is taken
#'   off, but never more than half its own. Pearson's coefficients and that of `types`
#'   take about as long as listing the triangles. For ranks, a function as `values`, or
#'   variables with a `density`, time is the vertices times the links.
#' * `"links"`: other links are drawn, independently, among vertices with these very
#'   degrees and strengths. This is Newman's jackknife, \eqn{se^2 = \sum_e (r_e -
#'   r)^2}{se^2 = sum((r_e - r)^2)}, where \eqn{r_e} lacks link \eqn{e}; ranks are taken
#'   anew. It is exact and takes linear time, but few studies are repeated that way: it is
#'   too narrow for new vertices, and too wide for the same animals watched again.
#'
#' None of them is the spread between the networks of a model, which [wem_sweep()]
#' measures. To ask whether a value is more than chance, use [assortativity_test()]. To
#' ask whether two differ, use [assortativity_compare()], and not their error bars.
#'
#' @param level The confidence level.
#' @param resample `"links"`, `"vertices"` or `"observations"`. `NULL` means the last for
#'   observations, and otherwise the first.
#' @param strata,replicates For `"observations"`: the day, site or batch of each row, to
#'   draw within in place of any that [as_observations()] was given, and the number of
#'   draws.
#' @inheritParams assortativity_test
#' @inheritParams assortativity_weighted
#' @return A data frame with 4 rows, or 16 for a directed graph, or 2 with `values` or
#'   `types`:
#'   * `values`: `"degree"`, `"strength"`, or what was asked for;
#'   * `weighted`: whether links count by their weight;
#'   * `source`, `target`: whether the `"out"` or the `"in"` value is taken at that
#'     end of a link; `"all"` in an undirected graph, or for a trait;
#'   * `estimate`, `se`, and the interval from `lower` to `upper`, which are `NaN`, with a
#'     warning, where undefined.
#'
#'   \eqn{r} and \eqn{r^w} are the rows for `"degree"`, and in a directed graph for
#'   `"out"` against `"in"`.
#' @references M. E. J. Newman, Phys. Rev. E 67, 026126 (2003). T. A. B. Snijders and
#'   S. P. Borgatti, Connections 22(2), 161 (1999).
#' @export
#' @examples
#' set.seed(1)
#' assortativity_summary(sample_wem(10005, q = 10))
assortativity_summary <- function(graph, values = NULL, ..., types = NULL, weights = NULL,
                                  method = "pearson",
                                  na.rm = FALSE, # nolint: object_name_linter.
                                  values_in = NULL, directed = TRUE, level = 0.95,
                                  resample = NULL, strata = NULL, replicates = 199) {
  check_no_dots(...)
  said <- if (!missing(directed)) directed
  scoring <- new_scoring(values, types, values_in, method, na.rm, said)
  level <- check_number(level, min = 0.01, max = 0.9999)
  if (!is.null(resample)) resample <- check_choice(resample, names(repeats))
  replicates <- check_number(replicates, min = 10, max = 1e6, whole = TRUE)
  force(strata)
  stack <- function(tables) as_summary(stack_tables(tables), tables)
  map_scored(graph, weights, scoring, combine = stack, function(input, scored) {
    inform_of_shared_mean(input, scored, scoring)
    resample <- resample %||% if (input$kind == "graph") "links" else "observations"
    rows <- estimate_rows(input, scored, scoring, resample, strata, replicates)
    with_intervals(rows, level, resample)
  })
}

repeats <- c(
  links = "other links among vertices with these same values",
  vertices = "other vertices from the same population",
  observations = "new observations of the same individuals or variables"
)

estimate_rows <- function(input, scored, scoring, resample, strata, replicates) {
  if (!is.null(strata) && resample != "observations") {
    wemnet_abort(
      "`strata` are for drawing observations, but `resample` is \"", resample, "\"."
    )
  }
  rows <- summary_rows(scored, scoring, with_error = resample != "observations")
  rows <- do.call(rbind, lapply(rows, list2DF))
  estimate <- function(scored) {
    rows <- summary_rows(scored, scoring, with_error = FALSE)
    vapply(rows, `[[`, numeric(1), "estimate")
  }
  rows$se <- switch(resample,
    links = rows$se,
    vertices = vertex_errors(input, scored, scoring, rows$se),
    observation_errors(input, scored, scoring, estimate, strata, replicates)
  )
  rows$se[is.nan(rows$estimate)] <- NaN
  rows
}

with_intervals <- function(rows, level, resample) {
  margin <- stats::qnorm((1 + level) / 2) * rows$se
  rows$lower <- pmax(rows$estimate - margin, -1)
  rows$upper <- pmin(rows$estimate + margin, 1)
  new_table(as.list(checked_rows(rows, resample)), "wemnet_summary", about = paste0(
    format(100 * level), "% intervals for a repeat of the study with ",
    repeats[[resample]], " (resample = \"", resample, "\")."
  ))
}

# A list per row. `with_error` adds that of the jackknife over links.
summary_rows <- function(scored, scoring, with_error) {
  given <- scoring$values %||% scoring$types
  if (is.null(given) && is.null(scoring$values_in)) {
    return(summary_cpp(scored$network, scored$ranked, with_error))
  }
  # The values stay the same when the links count equally, as in the rows for strengths.
  label <- given %||% "degree"
  if (!rlang::is_string(label)) label <- if (scored$nominal) "types" else "values"
  is_total <- c(is.character(scored$source), is.character(scored$target))
  ends <- ifelse(scored$network$directed & is_total, c("out", "in"), "all")
  lapply(c(FALSE, TRUE), function(weighted) {
    c(
      list(values = label, weighted = weighted, source = ends[1], target = ends[2]),
      estimate_cpp(scored$network, scored, weighted, with_error)
    )
  })
}

checked_rows <- function(rows, resample) {
  for (reason in setdiff(rows$undefined, "")) {
    warn_undefined(in_rows("`estimate`", rows$undefined == reason), reason)
  }
  without_error <- is.nan(rows$se) & !is.nan(rows$estimate)
  if (any(without_error)) warn_undefined(in_rows("`se`", without_error), resample)
  rows[names(rows) != "undefined"]
}

in_rows <- function(column, rows) {
  paste(column, if (sum(rows) > 1) "in rows" else "in row", show_values(which(rows), 16))
}

as_summary <- function(table, sources) {
  about <- unique(unlist(lapply(sources, attr, "about"), use.names = FALSE))
  structure(table, class = c("wemnet_summary", "data.frame"), about = about)
}
