#' Fit the Weight Evolution Model to a network
#'
#' Estimates `p`, `q`, `theta` and `w0` of [sample_wem()] from one snapshot, and tests
#' whether the model can have made it. The order of vertices and links plays no part, nor
#' does any attribute but the weights. `vignette("fit")` has examples and the measured
#' errors.
#'
#' @section The estimates:
#' The law of [wem_weight_law()] is fitted by maximum likelihood, as rising from the least
#' weight and as falling from the greatest. The better fit gives `w0` and the sign of `q`.
#' Given `theta` and the number of links that were removed, the links and weight that are
#' left then fix `p` and `q` up to rounding. Those two unknowns are found by simulation,
#' in ever smaller ranges, by a Gaussian synthetic likelihood of the distributions of
#' degrees and weights. Runs that collapse are left out, since the observed one did not.
#'
#' The intervals invert that likelihood, with a critical value from the simulations, and
#' cover all rates that round to the same counts. They assume that the model is true.
#' Where the data allow it, the estimates are the simple values `q = 0` and `theta = 0`.
#'
#' @section The test:
#' `replicates` networks are grown from parameters that fit, and each is fitted in turn.
#' These statistics are adjusted for the estimates, and then tested all at once by
#' Westfall and Young's method:
#'
#' * `r`, `r_w` and `r_w_less_r`: the plain and the weighted assortativity of the
#'   degrees, and their difference;
#' * `clustering`: the mean local clustering, without weights;
#' * `strength_slope` and `strength_scatter`: the slope of log strength on log degree, and
#'   the spread around that line;
#' * `misfit`: the deviance of the degrees and weights that the fit has left.
#'
#' A network that the model cannot make has the p-value 0 and a `reason`: separate parts
#' or no start graph although no link was removed, weights in steps above 1, or weights
#' that only collapsing growth gives.
#'
#' @section Cost:
#' A fit grows about 400 networks besides the replicates, on the [future::plan()] that is
#' set. A seed gives the same result under any plan. Time grows with the total weight.
#' Above 3e9 updates in all, a network is not simulated if it has a `reason`, or if its
#' weights are further than \eqn{0.05 + 2 / \sqrt{\mathrm{links}}}{0.05 + 2 / sqrt(links)}
#' from the fitted law in Kolmogorov distance; `p`, `q` and `theta` are then `NA`. Above
#' the option `wemnet.max_updates`, other networks are refused.
#'
#' @param graph A simple undirected network, in any form that [as_weighted_graph()] takes,
#'   with its isolated vertices. A list of networks gives a list of fits.
#' @param ... Must be empty. For `plot()`, graphical arguments as in [plot.wemnet].
#' @param weights Positive whole numbers, given as in [assortativity_weighted()].
#' @param n0 The size of the complete graph that growth started from. It is not estimated.
#' @param replicates The number of simulations for the test; at least 19.
#' @param seed A whole number that fixes the result, or `NULL` to use R's generator.
#' @return An object of class `wemnet_fit`: a list with the `coefficients`, the `p.value`
#'   and any `reason`.
#'
#'   * `coef()` and `confint()` give the estimates and their intervals.
#'   * `summary()` gives a data frame with each `statistic`, its `observed` value, its
#'     simulated `mean`, the range `lower` to `upper` in which the model keeps all of them
#'     at once 95% of the time, and a `p_value` that allows for the others.
#'   * `plot()` draws the distributions of strengths and weights and the mean neighbour
#'     degrees, in bands that hold 95% of the simulations at each point.
#'   * `simulate()` gives a list of `nsim` igraph graphs, none of them collapsed.
#' @export
#' @examples
#' set.seed(1)
#' fit <- wem_fit(sample_wem(1000, q = 5, theta = 0.3), replicates = 99)
#' fit
#' summary(fit)
#' plot(fit)
wem_fit <- function(graph, ..., weights = NULL, n0 = 5, replicates = 199, seed = NULL) {
  check_no_dots(...)
  n0 <- check_number(n0, "n0", min = 2, whole = TRUE)
  replicates <- check_number(replicates, "replicates", min = 19, max = 1e5, whole = TRUE)
  seed <- check_seed(seed)
  map_networks(graph, weights, function(graph, weights) {
    snapshot <- read_snapshot(graph, weights)
    check_fit_size(snapshot, n0)
    fit <- with_default_rng(
      seed_from(seed) %% .Machine$integer.max,
      fit_snapshot(graph, snapshot, n0, replicates)
    )
    warn_about_fit(fit)
    fit
  })
}

fit_snapshot <- function(graph, snapshot, n0, replicates) {
  family <- new_family(snapshot, n0)
  bins <- fit_bins(snapshot, family)
  observed <- c(
    list(features = fit_features(snapshot, family)), fit_checks(snapshot, family, bins)
  )
  reason <- impossibilities(graph, snapshot, family)
  updates <- totals_at(family, mean(first_box(family)[, "root"]))[["updates"]]
  updates <- updates * (400 + replicates)
  if (updates > slow_updates) reason <- c(reason, weight_law_fault(family))
  fit <- list(
    coefficients = c(p = NA, q = NA, theta = NA, w0 = family$w0), reason = reason,
    statistics = statistics_table(observed$statistics),
    curves = curves_table(list(observed), bins), family = family, replicates = 0
  )
  if (updates <= slow_updates || is.null(reason)) {
    check_fit_cost(updates)
    found <- tryCatch(
      fit_by_simulation(family, observed, replicates, bins),
      wemnet_unreachable = function(error) list(reason = c(reason, error$message))
    )
    fit[names(found)] <- found
  }
  if (!is.null(fit$reason)) fit$p.value <- 0
  structure(fit, class = "wemnet_fit")
}

fit_by_simulation <- function(family, observed, replicates, bins) {
  emulator <- search_points(family, observed$features)
  profile <- new_profile(emulator, observed$features)
  c(
    list(
      coefficients = estimate_model(family, profile), profile = profile,
      replicates = replicates
    ),
    check_fit(family, emulator, profile, observed, replicates, bins)
  )
}

# About a minute of work.
slow_updates <- 3e9

check_fit_cost <- function(updates) {
  cost <- paste0(
    "The weights of `graph` are so large that the fit needs about ",
    format(updates, digits = 2), " updates"
  )
  advice <- paste(
    "If a change of 1 is too small to count, rescale them:",
    "`weights = ceiling(E(graph)$weight / unit)`."
  )
  if (updates > growth_limit("updates")) {
    throw(
      cost, ", above options(wemnet.max_updates = ", format(growth_limit("updates")),
      "). ", advice,
      class = "wemnet_too_large"
    )
  }
  if (updates > slow_updates) tell(cost, ", which takes minutes. ", advice)
}

check_fit_size <- function(snapshot, n0) {
  least <- c(n0, choose(n0, 2)) + 10
  if (snapshot$vertices < least[1] || length(snapshot$weights) < least[2]) {
    throw(
      "`graph` is too small to tell: it has ",
      count_of(snapshot$vertices, "vertex", "vertices"), " and ",
      count_of(length(snapshot$weights), "link"), ", and with `n0` = ", show_values(n0),
      " a fit needs ", show_values(least[1]), " and ", show_values(least[2]), ".",
      class = "wemnet_too_small"
    )
  }
  if (sum(snapshot$weights) >= 2^52) {
    throw(
      "The weights of `graph` add up to ", format(sum(snapshot$weights), digits = 3),
      ", where a step of 1 is lost in rounding. Divide them by their unit.",
      class = "wemnet_too_large"
    )
  }
}

warn_about_fit <- function(fit) {
  if (is_too_small(fit)) {
    caution(
      "`graph` is too small to tell much: with ", fit$family$n, " vertices the ",
      "intervals are wide, and a model that is wrong may well pass the test.",
      class = "wemnet_too_small"
    )
  }
  if (isTRUE(fit$lacks_isolated)) {
    caution(
      "`graph` has no isolated vertices, but the fitted model leaves some. If they were ",
      "lost, as in a table of links, restore them with as_weighted_graph(vertices = ).",
      class = "wemnet_no_isolated"
    )
  }
}

is_too_small <- function(fit) fit$family$n < 300 && !is.null(fit$profile)
