#' Test whether two networks differ in their weighted assortativity
#'
#' Did the assortativity change between two seasons or two treatments, or does it differ
#' between two groups of subjects? This function tests the difference in
#' [assortativity_weighted()] between `x` and `y`.
#'
#' Do not judge a difference by whether two confidence intervals overlap. The coefficient
#' depends on the amount of data, so a small and a large sample of the same population
#' often seem to differ.
#'
#' There are three methods, and the form of `x` and `y` decides which is used. The printed
#' result says what is tested and what is assumed. `vignette("error-rates")` reports the
#' rate of false alarms and the power of each.
#'
#' @section Two sets of observations:
#' `x` and `y` are results of [as_observations()], made with the same settings, for the
#' same individuals or variables. Their rows are pooled and dealt out at random, like
#' cards, into two sets of the original sizes. Encounters and clusters are dealt whole,
#' and within their stratum. Strata of `x` and `y` with the same label are one stratum,
#' but clusters stay apart. Samples are first standardised within each set.
#'
#' The real sets can be noisier than the dealt ones, as when one has smaller groups. So
#' each set is also split into random halves, once for every five `replicates`, and so are
#' mixed sets of the same sizes. The ratio of the two spreads turns the spread of the
#' deals into the standard error of the difference. The p-value is the larger of two: that
#' of the deals, and that of this standard error.
#'
#' If the sets differ in size, the expected difference is not 0. The result prints it, and
#' the interval is widened to cover the difference both with and without that part. A
#' significant result does not tell you whether preferences changed, or only the partners,
#' the size of the groups, or how often each individual was seen.
#'
#' If two sets of samples are of the same subjects, give `paired = TRUE`. The two samples
#' of each subject are then swapped at random, which can find much smaller changes.
#' Subjects are matched by `cluster` if the sets have one, or else by the names of the
#' rows if the sets share any, or else by the order of the rows.
#'
#' Series cannot be dealt, because their rows depend on each other. Give two lists
#' instead, with a network for each subject or independent run.
#'
#' @section Two lists of networks:
#' Each network stands for one subject, and the test compares the mean coefficients of the
#' two lists. It permutes the subjects between the lists and uses Welch's t statistic. If
#' the lists are `paired`, it flips the sign of each subject's difference at random. The
#' interval is that of [t.test()]. If it disagrees with the p-value, as it can with few
#' subjects, trust the p-value.
#'
#' Both groups need about the same amount of data per subject, because shorter or smoother
#' series change the coefficient by themselves. That can be checked for observations, but
#' not for graphs.
#'
#' @section Two graphs:
#' The test asks whether the difference would remain if you studied other vertices from
#' the same populations. Its standard error comes from the jackknife over vertices that
#' [assortativity_summary()] describes. If the graphs are `paired`, each vertex is left
#' out of both at once.
#'
#' This needs some dozens of vertices, equal effort in recording the two networks, and
#' links whose errors are independent. Correlations have no such links, so compare their
#' observations instead.
#'
#' @param x,y What to compare: two results of [as_observations()], two lists of networks,
#'   or two networks in any form that [as_weighted_graph()] takes. For `plot()`, `x` is
#'   the result of the comparison.
#' @param ... Must be empty, except that `plot()` takes graphical arguments such as
#'   `main`.
#' @param values The number by which to compare vertices, as in
#'   [assortativity_weighted()]. One vector serves all the networks, so it needs the names
#'   of the vertices unless all networks have the same vertices in the same order.
#' @param paired Whether two lists or two sets of samples hold the same subjects, or two
#'   graphs the same vertices. By default, lists with the same names are paired, and so
#'   are graphs that share vertex names or have equally many unnamed vertices. A message
#'   says how they were matched.
#' @param replicates The number of random deals, permutations or flips of signs.
#' @param alternative `"two.sided"` tests for any difference. `"greater"` tests whether
#'   `x` has the larger coefficient, and `"less"` whether it has the smaller one.
#' @param weights `NULL` uses the weights of each network. You can also give the name of
#'   an edge attribute that all networks have, or `NA` to count all links equally.
#' @param strata For two sets of observations, the days, sites or batches within which
#'   rows are dealt, in place of those that you gave to [as_observations()]. Give the
#'   names of columns that both sets have, or a list with a vector for each set. `NA`
#'   deals across all rows.
#' @param level The confidence level of the interval.
#' @inheritParams assortativity_weighted
#' @return A test of class `htest`, as from [t.test()]. It is a list that includes:
#'   * `estimate`, the two coefficients, and `statistic`, that of `x` minus that of `y`;
#'   * `p.value`, and `null.value`, the difference that is expected by chance;
#'   * `stderr` and `conf.int` of the difference, which can lie between -2 and 2;
#'   * for observations and for lists, `null_values`, the difference in each replicate.
#'
#'   `plot()` draws the distribution of the difference under the null hypothesis, and
#'   marks the observed one. [tidy()][tidy.wemnet] and `as.data.frame()` give the result
#'   as one row of a table, and `confint()` gives the interval at any level.
#' @references
#' Snijders, T. A. B. and Borgatti, S. P. (1999). Non-parametric standard errors and tests
#' for network statistics. *Connections*, 22(2), 61-70.
#' @export
#' @examples
#' # Two groups of eight networks each
#' set.seed(1)
#' rising <- replicate(8, sample_wem(300, q = 10), simplify = FALSE)
#' constant <- replicate(8, sample_wem(300, q = 0), simplify = FALSE)
#' comparison <- assortativity_compare(rising, constant)
#' comparison
#' plot(comparison)
#'
#' # Two seasons of unequal length, in which the same 20 animals form groups at random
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
  check_graph_dots(..., .graph = y)
  check_given(x)
  check_given(y)
  said <- if (!missing(directed)) directed
  scoring <- new_scoring(values, types, values_in, method, na.rm, said)
  testing <- new_testing(NULL, strata, replicates, alternative)
  if (!is.null(paired)) paired <- check_flag(paired)
  level <- check_level(level)
  is_shared <- is.null(weights) || is_unweighted(weights) || rlang::is_string(weights)
  check_that(weights, is_shared, "NULL, NA or a name, for it serves every network")
  compare <- choose_comparison(x, y, paired, strata)
  test <- with_wemnet_errors(
    compare(list(x = x, y = y), weights, scoring, testing, paired)
  )
  title <- paste("Difference in", tolower(coefficient_title(scoring)))
  test$method <- paste0(title, test$method)
  test$data.name <- data_name
  test$term <- term_of(scoring, substitute(values), substitute(types))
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
      "`x` is ", form, ", but `y` is ", form_of(y), ". They must be of one form.",
      if (!is_network_list(x) && !is_network_list(y)) {
        " as_weighted_graph() turns observations into a finished network."
      }
    )
  }
  if (form != "observations" && !is.null(strata)) {
    wemnet_abort("`strata` are for two sets of observations, but `x` is ", form, ".")
  }
  switch(form,
    "a list of networks" = compare_subjects,
    observations = compare_observations,
    compare_graphs
  )
}

difference_of <- function(estimate) c(difference = estimate[[1]] - estimate[[2]])

# For a `departure` from the null value, by the `stderr` and `df` of the `test`.
p_value_from_error <- function(departure, test) {
  # Equal networks differ by rounding only.
  t <- if (abs(departure) > 1e-12) departure / test$stderr else 0
  tails <- c(less = stats::pt(t, test$df), greater = stats::pt(-t, test$df))
  c(tails, two.sided = 2 * min(tails))[[test$alternative]]
}

# Unequal amounts of data give a difference by themselves, the null value. The interval
# covers the difference both with and without that, so that it can be compared with 0.
interval_of <- function(test, level) {
  tail <- (1 - level) / if (test$alternative == "two.sided") 2 else 1
  margin <- stats::qt(tail, test$df, lower.tail = FALSE) * test$stderr
  centres <- test$statistic[[1]] - c(0, test$null.value[[1]])
  bounds <- range(centres) + c(-1, 1) * margin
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
