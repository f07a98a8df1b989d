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
#'   whose length follows their autocorrelation. \eqn{se^2} is the variance of the draws,
#'   plus half their squared shift from the estimate.
#' * `"vertices"`: other vertices are drawn from the same population. Each is left out in
#'   turn, and degrees, strengths and any `density` are taken anew. That jackknife counts
#'   the noise of a link at both its ends, so half the variance under `"links"` is taken
#'   off, but never more than half its own. Time is the vertices times the links.
#' * `"links"`: other links are drawn, independently, among vertices with these very
#'   degrees and strengths. This is Newman's jackknife, \eqn{se^2 = \sum_e (r_e -
#'   r)^2}{se^2 = sum((r_e - r)^2)}, where \eqn{r_e} lacks link \eqn{e}; ranks are taken
#'   anew. It is exact and takes linear time, but few studies are repeated that way: it is
#'   too narrow for new vertices, and too wide for the same animals watched again.
#'
#' None of them is the spread between the networks of a model, which [wem_sweep()]
#' measures. To ask whether a value is more than chance, use [assortativity_test()].
#'
#' @param level The confidence level.
#' @param resample `"links"`, `"vertices"` or `"observations"`. `NULL` means the last for
#'   observations, and otherwise the first.
#' @param strata,replicates For `"observations"`: the day, site or batch of each row, to
#'   draw within, and the number of draws.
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
  check_given(graph)
  if (!is.null(resample)) resample <- check_choice(resample, names(repeats))
  asked <- c(
    check_scoring(
      values, types, method, na.rm, values_in, if (!missing(directed)) directed
    ),
    list(
      level = check_number(level, min = 0.01, max = 0.9999), strata = strata,
      resample = resample,
      replicates = check_number(
        replicates, min = 10, max = 1e6, whole = TRUE
      )
    )
  )
  stack <- function(tables) as_summary(stack_tables(tables), tables)
  map_list(graph, "graph", stack, function(x) {
    summarise_network(read_input(x, weights, asked$hints), asked)
  })
}

repeats <- c(
  links = "other links among vertices with these same values",
  vertices = "other vertices from the same population",
  observations = "new observations of the same individuals or variables"
)

summarise_network <- function(input, asked) {
  resample <- asked$resample %||% default_null(input, "links")
  if (!is.null(asked$strata) && resample != "observations") {
    wemnet_abort(
      "`strata` are for drawing observations, but `resample` is \"", resample, "\"."
    )
  }
  scored <- read_scored(input$graph, input$weights, asked)
  rows <- with_wemnet_errors(
    summary_rows(scored, asked, with_error = resample != "observations")
  )
  rows <- do.call(rbind, lapply(rows, list2DF))
  estimate <- function(scored) {
    vapply(summary_rows(scored, asked, with_error = FALSE), `[[`, numeric(1), "estimate")
  }
  rescore <- if (asked$has_function) rereading(read_scored, input, asked)
  rows$se <- switch(resample,
    links = rows$se,
    vertices = vertex_errors(input, scored, rescore, estimate, rows$se),
    observation_errors(
      input, scored, rescore, estimate, asked$strata, asked$replicates
    )
  )
  rows$se[is.nan(rows$estimate)] <- NaN
  margin <- stats::qnorm((1 + asked$level) / 2) * rows$se
  rows$lower <- pmax(rows$estimate - margin, -1)
  rows$upper <- pmin(rows$estimate + margin, 1)
  new_table(as.list(checked_rows(rows, resample)), "wemnet_summary", about = paste0(
    format(100 * asked$level), "% intervals for a repeat of the study with ",
    repeats[[resample]], " (resample = \"", resample, "\")."
  ))
}

summary_rows <- function(scored, asked, with_error) {
  if (is.null(asked$values) && is.null(asked$types) && is.null(asked$values_in)) {
    return(summary_cpp(scored$network, asked$ranked, with_error))
  }
  # The values stay the same when the links count equally, as in the rows for strengths.
  given <- asked$values %||% asked$types %||% "degree"
  is_total <- vapply(scored$scoring[c("source", "target")], is.character, logical(1))
  ends <- ifelse(scored$network$directed & unname(is_total), c("out", "in"), "all")
  kind <- if (scored$scoring$nominal) "types" else "values"
  lapply(c(FALSE, TRUE), function(weighted) {
    c(
      list(
        values = if (rlang::is_string(given)) given else kind, weighted = weighted,
        source = ends[1], target = ends[2]
      ),
      estimate_cpp(scored$network, scored$scoring, weighted, with_error)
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
