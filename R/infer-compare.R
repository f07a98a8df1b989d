#' Do two networks differ in their weighted assortativity?
#'
#' A test of whether [assortativity_weighted()], or with `types`
#' [assortativity_weighted_nominal()], differs between two seasons, two treatments or two
#' groups of subjects. Do not judge that from two error bars. The coefficient depends on
#' the amount of data, so unequal samples of one population often seem to differ.
#'
#' The method follows from what `x` and `y` are. The result names it, and says what it
#' assumes. `vignette("which-test")` has the false alarms and the power of each.
#'
#' @section Two sets of observations:
#' Both are from [as_observations()], made in the same way, of the same individuals or
#' variables. Their rows are pooled and dealt again at the same sizes, and both networks
#' are built anew. Encounters and clusters stay whole, and rows stay within their stratum.
#' Strata are matched by their labels. A cluster of `x` is never taken for one of `y`.
#' Samples are first standardised within each set, so that a variable may have another
#' mean or spread in each.
#'
#' The null hypothesis is that one process gave both sets. If they differ in size, it
#' expects a difference other than 0, which is printed. A rejection does not say what
#' changed: preferences, or who is seen how often. There is no interval. You are warned
#' where dealing gives false alarms: if individuals came or went, if the clusters of one
#' set are larger, or if strata hold only a few samples.
#'
#' Series are refused, for their rows depend on each other. Give a list of runs or of
#' subjects for each side instead.
#'
#' @section Two lists of networks:
#' Each network is one subject, and the difference is that of the mean coefficients. The
#' subjects are permuted between the lists, and compared by Welch's t, so the groups may
#' differ in spread. If they are `paired`, the signs of their differences are flipped
#' instead. The interval is that of [t.test()], so with few subjects it can exclude 0
#' although the p-value is above 0.05. Trust the p-value then.
#'
#' Subjects must have about equal amounts of data in both groups. Shorter or smoother
#' series alone change the coefficient. Subjects that are observations get a warning if
#' their amounts differ. A finished network shows only its number of vertices.
#'
#' @section Two finished graphs:
#' The standard error is that of the jackknife over vertices, as in
#' [assortativity_summary()], and the p-value and the interval are from the normal
#' distribution. If the graphs are `paired`, a vertex is left out of both at once. The
#' question is whether the difference would remain with other vertices from the same
#' populations. It needs some dozens of them, and cannot allow for unequal effort.
#'
#' It also takes the noise of different links as independent. Correlations share the noise
#' of their samples, and give far too many false alarms. So weights that all lie between
#' 0 and 1 get a warning: compare the observations, or lists of subjects.
#'
#' @param x,y Two sets of observations, two lists of networks, or two networks, in any
#'   form that [as_weighted_graph()] takes. For `plot()`, `x` is the result.
#' @param ... Must be empty. For `plot()`, graphical arguments such as `main`.
#' @param values What to correlate, as in [assortativity_weighted()]. A vector serves
#'   every network, so it needs names unless all have the same vertices in the same order.
#' @param paired Whether two lists have the same subjects, or two graphs the same
#'   vertices. These are matched by name, or else by position. `NULL` pairs lists that
#'   have the same names, graphs that share vertex names, and graphs of one size without
#'   names. A message tells when it does.
#' @param replicates The number of deals, permutations or flips.
#' @param alternative `"two.sided"`, or whether `x` has the `"greater"` or the `"less"`
#'   coefficient.
#' @param weights `NULL` for the weights of each network, the name of an edge attribute,
#'   or `NA` for none.
#' @param strata For two sets of observations, strata in place of their own: the names of
#'   columns that both have, a list of a vector for each, or `NA` to deal across all rows.
#' @param level The confidence level of the interval.
#' @inheritParams assortativity_test
#' @inheritParams assortativity_weighted
#' @return An object of class `htest`, with both coefficients as `estimate`, that of `x`
#'   less that of `y` as `statistic`, its `p.value`, and the difference that the null
#'   expects as `null.value`. Lists and graphs have `conf.int` and `stderr` for the
#'   difference, which lies between -2 and 2. Observations and lists have `null_values`,
#'   as in [null_test()]. `plot()` marks the difference on its distribution under the
#'   null.
#' @export
#' @examples
#' set.seed(1)
#' rising <- replicate(8, sample_wem(300, q = 10), simplify = FALSE)
#' constant <- replicate(8, sample_wem(300, q = 0), simplify = FALSE)
#' comparison <- assortativity_compare(rising, constant)
#' comparison
#' plot(comparison)
#'
#' seen <- matrix(rbinom(3000, 1, 0.2), 150, dimnames = list(NULL, letters[1:20]))
#' spring <- as_observations(seen[1:50, ], "groups")
#' summer <- as_observations(seen[51:150, ], "groups")
#' assortativity_compare(spring, summer, "strength")
assortativity_compare <- function(x, y, values = NULL, ..., types = NULL, paired = NULL,
                                  replicates = 999, alternative = "two.sided",
                                  weights = NULL, method = "pearson",
                                  na.rm = FALSE, # nolint: object_name_linter.
                                  strata = NULL, values_in = NULL, directed = TRUE,
                                  level = 0.95) {
  data_name <- paste(
    deparse(substitute(x), nlines = 1), "and", deparse(substitute(y), nlines = 1)
  )
  check_no_dots(...)
  check_given(x)
  check_given(y)
  said <- if (!missing(directed)) directed
  scoring <- new_scoring(values, types, values_in, method, na.rm, said)
  testing <- new_testing(NULL, strata, replicates, alternative)
  if (!is.null(paired)) paired <- check_flag(paired)
  level <- check_number(level, min = 0.01, max = 0.9999)
  is_shared <- is.null(weights) || is_unweighted(weights) || rlang::is_string(weights)
  check_that(weights, is_shared, "NULL, NA or a name, for it serves every network")
  compare <- choose_comparison(x, y, paired, strata)
  test <- with_wemnet_errors(
    compare(list(x = x, y = y), weights, scoring, testing, paired)
  )
  title <- paste("Difference in", tolower(coefficient_title(scoring)))
  test$method <- paste0(title, test$method)
  test$data.name <- data_name
  if (!is.null(test$stderr)) test$conf.int <- interval_of(test, level)
  structure(test, class = c("wemnet_comparison", "wemnet_test", "htest"))
}

# Each returns a test as from new_test(), with the `estimate`, and a `method` that goes on
# from the name of the coefficient. With a `stderr` and its `df` it gets an interval.
choose_comparison <- function(x, y, paired, strata) {
  form_of <- function(x) {
    if (is_network_list(x)) {
      "a list of networks"
    } else if (inherits(x, "wemnet_observations")) {
      "observations"
    } else {
      "a finished network"
    }
  }
  form <- form_of(x)
  if (form != form_of(y)) {
    wemnet_abort(
      "`x` is ", form, ", but `y` is ", form_of(y), ". They must be of one form. ",
      "as_weighted_graph() turns observations into a finished network."
    )
  }
  if (form != "observations" && !is.null(strata)) {
    wemnet_abort("`strata` are for two sets of observations, but `x` is ", form, ".")
  }
  if (form == "observations" && isTRUE(paired)) {
    wemnet_abort(
      "`paired` is for lists and finished networks. Observations always have the same ",
      "individuals, and `strata` says which of their rows belong together."
    )
  }
  switch(form,
    "a list of networks" = compare_subjects,
    observations = compare_observations,
    compare_graphs
  )
}

difference_of <- function(estimate) c(difference = estimate[[1]] - estimate[[2]])

interval_of <- function(test, level) {
  tail <- (1 - level) / if (test$alternative == "two.sided") 2 else 1
  margin <- stats::qt(tail, test$df, lower.tail = FALSE) * test$stderr
  bounds <- test$statistic[[1]] + c(-1, 1) * margin
  if (test$alternative == "less") bounds[1] <- -2
  if (test$alternative == "greater") bounds[2] <- 2
  structure(pmin(pmax(bounds, -2), 2), conf.level = level)
}

# `log_ways` is the log of the number of ways to deal, permute or flip.
warn_if_few_ways <- function(log_ways, what, alternative) {
  ways <- round(exp(log_ways))
  if (ways < if (alternative == "two.sided") 40 else 20) {
    wemnet_warn(
      "There are only ", ways, " ways to ", what, ", so no difference can be ",
      "significant at 0.05.",
      class = "wemnet_few_replicates"
    )
  }
}
