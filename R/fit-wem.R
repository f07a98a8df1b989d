#' Fit the Weight Evolution Model to a network
#'
#' `wem_fit()` estimates the parameters `p`, `q`, `theta` and `w0` of [sample_wem()] from
#' one network, with confidence intervals. It then tests whether networks grown from those
#' estimates resemble yours. A small p-value means that they do not, and the estimates
#' then say nothing about how your network arose.
#'
#' The model changes weights in steps of 1, so they must be whole numbers, such as counts
#' of contacts, and their unit is part of what is tested. `vignette("fit")` has worked
#' examples, and shows how far to trust the results.
#'
#' @section How the parameters are estimated:
#' 1. The distribution of the weights gives `w0` and the sign of `q`, by a fit of
#'    [wem_weight_law()].
#' 2. The number of links and the total weight give `p` and `q`, once `theta` and the
#'    number of removed links are known.
#' 3. Those two are found by growing a few hundred networks, leaving out any that
#'    collapse. Their degrees and weights are compared with yours by a *synthetic
#'    likelihood* (Wood, 2010), which treats summary statistics as normally distributed.
#'
#' The intervals assume that the model is true. They contain all values that this
#' likelihood does not rule out, and all rates that the model rounds to the same counts.
#' The estimate is `q = 0` where the data allow it, and `theta = 0` if whole rates then
#' give exactly your total weight.
#'
#' A higher `theta` with lower `p` and `q` gives nearly the same network. Where the 95%
#' interval for `theta` is wider than 1/3, these three are printed as "not determined",
#' and `coef()` gives only one of many models that fit. The ratio `q / p` is usually much
#' more certain.
#'
#' Unless you give `n0`, each simulation draws its own start, with 2 to 30 vertices and
#' anything from a tree to a complete graph as its links.
#'
#' @section How the model is tested:
#' A further `replicates` networks are grown, with parameters from the confidence region,
#' and each is fitted as yours was. The model is rejected if your network stands out from
#' them in any statistic below. The p-values are adjusted by the method of Westfall and
#' Young (1993).
#'
#' | Statistic | What it measures |
#' |---|---|
#' | `strength_slope` | The slope of log strength against log degree. |
#' | `strength_scatter` | The spread of the vertices around that line. |
#' | `outer_r` | The assortativity of the log degrees. |
#' | `outer_r_w` | The same, with each link counted by its weight. |
#' | `outer_clustering` | The mean local clustering coefficient. |
#' | `misfit` | How far the degrees and weights are from those of the best fit. |
#' | `r`, `r_w` | The assortativity by degree, without and with weights. |
#' | `r_w_less_r` | Their difference. |
#' | `clustering` | The mean local clustering coefficient of all vertices. |
#'
#' The `outer` statistics leave out the *hubs*, which are the 40 vertices of highest
#' degree, or the top tenth if that is fewer. The last four statistics depend mostly on
#' the hubs, which reflect how the network began. They are tested only if you give `n0`.
#'
#' If no parameters could give your network, the p-value is 0 and the fit prints the
#' reason. If its weights are also very large, the simulations are skipped, and `p`, `q`
#' and `theta` are `NA`.
#'
#' The time grows with the number of links and with the total weight. The simulations use
#' your [future::plan()], and a seed gives the same result under any plan.
#'
#' @section Errors in the weights:
#' A weight is a *stray* if it is not a whole number, if it lies on the wrong side of
#' `w0`, or if it is far too heavy for the other links of its two vertices. Strays are
#' reported, and are replaced by ordinary weights for the fit. About 1.5% of the weights
#' may be strays, but none in a network of under 100 links. If more are out of line, they
#' count against the model.
#'
#' An error that results in a plausible weight cannot be found. This is common if weights
#' grow from a `w0` of 1 or 2, if `q` is many times `w0 * p`, or if the vertices have few
#' links.
#'
#' @references Westfall, P. H. and Young, S. S. (1993). *Resampling-Based Multiple
#'   Testing: Examples and Methods for p-Value Adjustment*. Wiley, New York.
#'
#' Wood, S. N. (2010). Statistical inference for noisy nonlinear ecological dynamic
#' systems. *Nature*, 466, 1102-1104. \doi{10.1038/nature09319}
#' @param graph A network, in any form that [as_weighted_graph()] takes, or a list of
#'   them. It must be undirected, without loops or parallel links; see
#'   [simplify_weighted()]. Include any vertices without links, because their number is
#'   part of the evidence. Below 300 vertices a fit can tell little.
#' @param ... Must be empty, except for `plot()`; see [plot.wemnet].
#' @param weights Positive whole numbers, by default the network's own weights. Give the
#'   name of an edge attribute or column, a number for each link, or `NA` for all 1.
#' @param n0 The number of vertices in the complete graph that growth started from, if you
#'   know it. This makes the test more sensitive.
#' @param replicates The number of networks to simulate for the test, at least 19.
#' @param seed A whole number that fixes the result. By default [set.seed()] fixes it.
#' @param strays Whether to set aside weights that look like errors. With `FALSE`, every
#'   weight is fitted as it is.
#' @return A list of class `wemnet_fit`, or a list of such fits. It includes the
#'   `coefficients`, the `p.value`, any `reason` why the model cannot have made the
#'   network, the table of `strays`, and `stray_share`, their share of all weight.
#'
#'   * `coef()` and `confint()` give the estimates and their intervals. For a data frame,
#'     see [tidy.wemnet]. If the model is rejected, they do not describe your network.
#'   * `summary()` shows where the model fails. For each statistic it gives the `observed`
#'     value, the `mean` of the simulations and the adjusted `p_value`. The ranges from
#'     `lower` to `upper` contain all tested statistics at once in 95% of the simulations.
#'   * `plot()` draws the distributions of strengths and weights, and two curves of
#'     [degree_spectrum()]. Your network is shown as points, and the bands contain 95% of
#'     the simulations at each point.
#'   * `simulate()` gives a list of igraph graphs grown from the estimates, replacing any
#'     that collapse. Without `n0`, they start from a complete graph of at most five
#'     vertices.
#' @order 1
#' @export
#' @examples
#' # Grow a network with known parameters, and fit the model to it.
#' set.seed(1)
#' g <- sample_wem(1000, p = 1, q = 5, theta = 0.3, w0 = 10)
#' fit <- wem_fit(g, replicates = 99)
#'
#' # Print the estimates, their intervals, and the verdict of the test.
#' fit
#'
#' # Compare the network with the simulations, in numbers and in a figure.
#' summary(fit)
#' plot(fit)
wem_fit <- function(graph, ..., weights = NULL, n0 = NULL, replicates = 199,
                    seed = NULL, strays = TRUE) {
  check_graph_dots(..., .graph = graph)
  if (!is.null(n0)) n0 <- check_number(n0, min = 2, whole = TRUE)
  replicates <- check_number(replicates, min = 19, max = 1e5, whole = TRUE)
  seed <- check_seed(seed)
  strays <- check_flag(strays)
  map_inputs(graph, weights, function(input) {
    snapshot <- as_model_network(input$network, "graph", equal_weight = 1)
    check_whole_weights(snapshot$weights, input, strays)
    check_fit_size(snapshot, n0)
    fit <- with_rng_from(seed_from(seed), fit_snapshot(snapshot, n0, replicates, strays))
    warn_about_fit(fit)
    fit
  }, combine = new_result_list)
}

fit_snapshot <- function(snapshot, n0, replicates, allows_strays) {
  shape <- shape_of(snapshot)
  is_stray <- if (allows_strays) find_strays(snapshot) else FALSE
  strays <- stray_table(snapshot, which(is_stray))
  stray_share <- sum(strays$weight) / sum(snapshot$weights)
  if (any(is_stray)) snapshot$weights[is_stray] <- stand_in_weights(snapshot, is_stray)
  check_total_weight(snapshot)
  family <- new_family(snapshot, n0, shape$core)
  bins <- fit_bins(snapshot, family$w0)
  observed <- c(
    list(features = fit_features(snapshot, family)), fit_checks(snapshot, bins)
  )
  reason <- c(
    if (!family$falls) lasting_link_faults(shape, n0), step_fault(snapshot, family)
  )
  updates <- totals_at(family, mean(first_box(family)[, "root"]))[["updates"]]
  updates <- updates * (400 + replicates)
  # A slow fit is skipped if there is a reason to reject without it, so seek one more.
  if (updates > slow_updates) reason <- c(reason, weight_law_fault(family))
  fit <- list(
    coefficients = c(p = NA, q = NA, theta = NA, w0 = family$w0), reason = reason,
    statistics = statistics_table(observed$statistics),
    curves = curves_table(list(observed), bins), family = family, replicates = 0,
    strays = strays, stray_share = stray_share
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
    test_fit(family, emulator, profile, observed, replicates, bins)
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
    "If a change of 1 is too small to count, choose a larger `unit`.", rescaling_advice()
  )
  check_size(updates, "updates", cost, advice = paste0(" ", advice))
  if (updates > slow_updates) wemnet_inform(cost, ", which takes minutes. ", advice)
}

check_fit_size <- function(snapshot, n0) {
  least <- c(n0 %||% 5, choose(n0 %||% 5, 2)) + 10
  if (snapshot$vertex_count < least[1] || length(snapshot$weights) < least[2]) {
    wemnet_abort(
      "`graph` is too small to tell: it has ",
      count_of(snapshot$vertex_count, "vertex", "vertices"), " and ",
      count_of(length(snapshot$weights), "link"), ", and",
      if (!is.null(n0)) paste(" with `n0` =", show_values(n0)), " a fit needs ",
      show_values(least[1]), " and ", show_values(least[2]), ".",
      class = "wemnet_too_small"
    )
  }
}

check_total_weight <- function(snapshot) {
  if (sum(snapshot$weights) >= 2^52) {
    wemnet_abort(
      "The weights of `graph` add up to ", format(sum(snapshot$weights), digits = 3),
      ", where a step of 1 is lost in rounding. Choose as `unit` the smallest change ",
      "that counts. ", rescaling_advice(),
      class = "wemnet_too_large"
    )
  }
}

warn_about_fit <- function(fit) {
  if (is_too_small(fit)) {
    wemnet_warn(
      "`graph` is too small to tell much: with ", fit$family$n, " vertices the ",
      "intervals are wide, and a model that is wrong may well pass the test.",
      class = "wemnet_too_small"
    )
  }
  if (isTRUE(fit$lacks_isolated)) {
    wemnet_warn(
      "`graph` has no isolated vertices, but the fitted model leaves some. If they were ",
      "lost, as happens in a table of links, add them and fit again. For a network `x` ",
      "that lacks `k` of them, use `igraph::add_vertices(as_weighted_graph(x), k)`.",
      class = "wemnet_no_isolated"
    )
  }
}

is_too_small <- function(fit) fit$family$n < 300 && !is.null(fit$profile)
