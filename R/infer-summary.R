#' Weighted assortativity with confidence intervals
#'
#' How precise is the coefficient, and does it depend on the definition? This function
#' gives [assortativity_weighted()] with a standard error and a confidence interval, next
#' to the coefficient without weights.
#'
#' Tools disagree on what "weighted assortativity" means. Some correlate the degrees at
#' the two ends of a link, and some the strengths (the sums of the weights). Some count
#' each link by its weight, and some count all links equally. By default you get all four
#' combinations, and `vignette("real-networks")` says which tool uses which. If you give
#' `values` or `types`, you get the coefficient for that trait, without and with weights.
#'
#' @section What the interval means:
#' A confidence interval says how far the coefficient could move if the study were
#' repeated. That depends on what would be new in the repeat, which you choose with
#' `resample`. In each case the interval is the estimate plus and minus a normal quantile
#' times the standard error, cut off at -1 and 1. It is meant to cover the mean
#' coefficient of such repeats, **with as much data as you have**.
#' `vignette("error-rates")` reports how often it does.
#'
#' More data can give a very different coefficient. In a network of correlations, chance
#' adds weak links between all variables, which fade as the samples grow. You get a
#' warning if the bootstrap shows that this bias exceeds the margin of a 95% interval.
#'
#' * `"observations"` imagines that you observe **the same individuals or variables
#'   again**, with the same effort. It needs a result of [as_observations()], and is a
#'   bootstrap. Groups, events and samples are drawn with replacement. Series are drawn in
#'   blocks, whose length depends on their autocorrelation. Encounters and clusters are
#'   drawn whole. The squared standard error is the variance of the bootstrap estimates,
#'   plus half the square of their bias.
#' * `"vertices"` imagines that you study **other vertices from the same population**. It
#'   is a jackknife, which leaves out each vertex in turn and computes the degrees, the
#'   strengths and any `density` threshold again. That counts the noise of each link
#'   twice, once for each end. So half the variance under `"links"` is subtracted, but
#'   never more than half of the jackknife's own variance.
#' * `"links"` imagines that you draw **other links**, independently, among vertices that
#'   keep their degrees and strengths. This is Newman's jackknife,
#'   \eqn{se^2 = \sum_e (r_e - r)^2}{se^2 = sum((r_e - r)^2)}, where \eqn{r_e} is the
#'   coefficient without link \eqn{e}. It is fast and widely
#'   reported, but few studies are repeated in that way. The interval is too narrow for
#'   new vertices, and too wide for the same animals watched again.
#'
#' To ask whether two coefficients differ, use [assortativity_compare()], and do not
#' compare their intervals.
#'
#' @param values The number by which to compare vertices, as in
#'   [assortativity_weighted()]. By default you get rows for both degrees and strengths.
#' @param level The confidence level. For `confint()`, `NULL` means the level that the
#'   summary was made with.
#' @param resample What would be new if the study were repeated: `"observations"`,
#'   `"vertices"` or `"links"`. The default, `NULL`, means `"observations"` for a result
#'   of [as_observations()], and `"links"` for any other network.
#' @param strata For `resample = "observations"`, the day, site or batch of each row of
#'   the data. Rows are then drawn within each of these. It replaces any `strata` that you
#'   gave to [as_observations()].
#' @param replicates For `resample = "observations"`, the number of bootstrap samples.
#' @inheritParams assortativity_weighted
#' @return A data frame. It has 4 rows by default, 16 for a directed graph, and 2 if you
#'   give `values` or `types`. Its columns are:
#'   * `values`: what was correlated, such as `"degree"` or `"strength"`.
#'   * `weighted`: whether links count by their weight.
#'   * `source` and `target`: whether the `"out"` or the `"in"` degree or strength is used
#'     at that end of a link. They are `"all"` for an undirected graph and for a trait.
#'   * `estimate`, its standard error `se`, and the interval from `lower` to `upper`. Any
#'     that is undefined is `NaN`, with a warning.
#'
#'   The usual coefficient \eqn{r} and Leung and Chau's \eqn{r^w} are the two rows for
#'   `"degree"`. In a directed graph they are the rows with the source `"out"` and the
#'   target `"in"`. For a list of networks, a first column `network` says which one a row
#'   belongs to.
#'
#'   `plot()` draws the estimates with their intervals. `confint()` returns the intervals
#'   as a matrix, at any level. [tidy()][tidy.wemnet] gives the table with broom's column
#'   names.
#' @references
#' Newman, M. E. J. (2003). Mixing patterns in networks. *Physical Review E*, 67, 026126.
#' \doi{10.1103/PhysRevE.67.026126}
#'
#' Snijders, T. A. B. and Borgatti, S. P. (1999). Non-parametric standard errors and tests
#' for network statistics. *Connections*, 22(2), 61-70.
#' @export
#' @examples
#' set.seed(1)
#' g <- sample_wem(2000, q = 10)
#'
#' # The four definitions, with intervals for other vertices of the same population
#' estimates <- assortativity_summary(g, resample = "vertices")
#' estimates
#' plot(estimates)
#' confint(estimates, level = 0.9)
assortativity_summary <- function(graph, values = NULL, ..., types = NULL, weights = NULL,
                                  method = "pearson",
                                  na.rm = FALSE, # nolint: object_name_linter.
                                  values_in = NULL, directed = TRUE, level = 0.95,
                                  resample = NULL, strata = NULL, replicates = 199) {
  check_graph_dots(..., .graph = graph)
  said <- if (!missing(directed)) directed
  scoring <- new_scoring(values, types, values_in, method, na.rm, said)
  level <- check_level(level)
  if (!is.null(resample)) resample <- check_choice(resample, names(repeats))
  replicates <- check_number(replicates, min = 10, max = 1e6, whole = TRUE)
  force(strata)
  map_scored(graph, weights, scoring, combine = stack_tables, function(input, scored) {
    inform_of_shared_mean(input, scored, scoring)
    resample <- resample %||% if (input$kind == "graph") "links" else "observations"
    rows <- estimate_rows(input, scored, scoring, resample, strata, replicates)
    with_intervals(rows, level, resample, has_variables(input))
  })
}

repeats <- c(
  links = "other links among vertices with these same values",
  vertices = "other vertices from the same population",
  observations = "as many new observations of the same individuals or variables"
)

estimate_rows <- function(input, scored, scoring, resample, strata, replicates) {
  if (is_given(strata) && resample != "observations") {
    wemnet_abort(
      "`strata` are for drawing observations, but `resample` is \"", resample, "\", so ",
      "leave them out."
    )
  }
  rows <- summary_rows(scored, scoring, with_error = resample != "observations")
  rows <- do.call(rbind, lapply(rows, list2DF))
  estimate <- function(scored) {
    estimates_in(summary_rows(scored, scoring, with_error = FALSE))
  }
  rows$se <- switch(resample,
    links = rows$se,
    vertices = vertex_errors(input, scored, scoring, rows$se),
    observation_errors(input, scored, scoring, estimate, strata, replicates)
  )
  rows$se[is.nan(rows$estimate)] <- NaN
  rows
}

with_intervals <- function(rows, level, resample, are_correlations) {
  rows[c("lower", "upper")] <- normal_bounds(rows$estimate, rows$se, level)
  about <- paste0(
    format(100 * level), "% intervals for a repeat of the study with ",
    repeats[[resample]], " (resample = \"", resample, "\").",
    if (are_correlations) {
      " They cover the mean of such repeats, and not the value that more rows would give."
    }
  )
  columns <- as.list(checked_rows(rows, resample))
  new_table(columns, "wemnet_summary", about = about, level = level)
}

normal_bounds <- function(estimate, se, level) {
  margin <- stats::qnorm((1 + level) / 2) * se
  list(lower = pmax(estimate - margin, -1), upper = pmin(estimate + margin, 1))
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

# What each row is the coefficient of, such as "spring: degree (out-in)".
summary_labels <- function(summary) {
  labels <- summary$values
  if (all(c("source", "target") %in% names(summary))) {
    has_direction <- summary$source != "all" | summary$target != "all"
    ends <- paste0(" (", summary$source, "-", summary$target, ")")
    labels[has_direction] <- paste0(labels, ends)[has_direction]
  }
  # Such as `network`, or a column that the user added when binding summaries.
  leading <- as.list(summary)[seq_len(match("values", names(summary)) - 1)]
  rlang::exec(paste, !!!unname(leading), labels, sep = ": ", recycle0 = TRUE)
}
