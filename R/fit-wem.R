#' Fit the Weight Evolution Model to a network
#'
#' Could my network have grown by the Weight Evolution Model, and if so, with which
#' parameters? `wem_fit()` estimates the parameters `p`, `q`, `theta` and `w0` of
#' [sample_wem()], with confidence intervals. It then tests whether networks grown from
#' those estimates resemble yours. A small p-value means that they do not, and the
#' estimates then say nothing about how your network arose.
#'
#' You need the network at only one point in time. The fit uses its links and their
#' weights, and not the order in which they are listed. The model changes weights in steps
#' of 1, so the weights must be whole numbers, such as counts of contacts, and their unit
#' is part of what is tested. Association indices and correlations cannot be fitted.
#'
#' `vignette("fit")` has worked examples, and shows how accurate the estimates are and how
#' often the test rejects right and wrong models.
#'
#' @section How the parameters are estimated:
#' 1. **The distribution of the weights gives `w0` and the sign of `q`.** Every link
#'    begins with the weight `w0`, so many links have a weight at or near it. The others
#'    lie above `w0` if weights grow, and below it if they shrink. Both shapes of
#'    [wem_weight_law()] are fitted, and the one with the higher likelihood is chosen.
#' 2. **The totals leave only two unknowns.** These are `theta` and the number of links
#'    that were removed during growth. Given both, the number of links in your network
#'    determines `p`, and its total weight determines `q`.
#' 3. **Simulation finds those two unknowns.** A few hundred networks are grown, over
#'    ranges of values that become ever narrower. The estimate is the point where their
#'    degrees and weights are most like yours. Likeness is measured by a *synthetic
#'    likelihood* (Wood, 2010), which treats summary statistics of the simulated networks
#'    as normally distributed. Simulations that lose all their links are left out, because
#'    your network did not.
#'
#' A confidence interval contains all values that this likelihood does not rule out. The
#' model rounds its numbers of links and of weight changes in each step, so the interval
#' also contains all rates that round to the same numbers. The intervals assume that the
#' model is true.
#'
#' Where the data allow the simple values `q = 0` or `theta = 0`, those are reported as
#' the estimates. Look at the interval to see which other values would fit as well.
#'
#' A higher `theta` with lower `p` and `q` gives nearly the same network, above all if the
#' network is small or has lost many links. Where the 95% interval for `theta` is wider
#' than 1/3, these three are printed as "not determined", and `coef()` gives only one of
#' many models that fit. The ratio `q / p` is usually much more certain. It is printed
#' with its own interval, which `confint(fit, "q/p")` returns.
#'
#' @section How the model is tested:
#' A further `replicates` networks are grown, with parameters drawn from the confidence
#' region, and each is fitted as yours was. The model is rejected if your network stands
#' out from them in any of the statistics below. The p-values are adjusted for looking at
#' several statistics, by the method of Westfall and Young (1993).
#'
#' The *strength* of a vertex is the sum of the weights of its links. The *hubs* are the
#' 40 vertices of highest degree, or the top tenth in a network of under 400 vertices.
#' [assortativity_weighted()] defines assortativity.
#'
#' | Statistic | What it measures |
#' |---|---|
#' | `strength_slope` | The slope of log strength against log degree. |
#' | `strength_scatter` | The spread of the vertices around that line. |
#' | `outer_r` | The assortativity of the log degrees, leaving out the hubs. |
#' | `outer_r_w` | The same, with each link counted by its weight. |
#' | `outer_clustering` | The mean local clustering coefficient, leaving out the hubs. |
#' | `misfit` | How far the degrees and weights are from those of the best fit. |
#' | `r`, `r_w` | The assortativity by degree of all vertices, without and with weights. |
#' | `r_w_less_r` | The difference between `r_w` and `r`. |
#' | `clustering` | The mean local clustering coefficient of all vertices. |
#'
#' `r`, `r_w`, `r_w_less_r` and `clustering` are always shown, but are tested only if you
#' give `n0`. The next section explains why.
#'
#' Some networks cannot come from the model, whatever its parameters. Their fit has the
#' p-value 0, and its element `reason` says which of these faults was found:
#'
#' * The links form separate components, although the weights show that no link was
#'   removed.
#' * The weights change in steps larger than 1.
#' * The model nearly always loses all its links where it would give such weights.
#' * You gave `n0`, but the network cannot contain a complete graph of that size.
#'
#' @section If you do not know how the network began:
#' The first few vertices of a growing network become its hubs, so the way they were
#' linked has a lasting effect. Usually nobody knows what that start was. By default each
#' simulation therefore draws a start of its own, with 2 to 30 vertices and with anything
#' from a tree to a complete graph as its links. The four statistics that depend mostly on
#' the hubs are then not tested. If you do know that growth began from a complete graph,
#' give its number of vertices as `n0`, which makes the test more sensitive.
#'
#' @section Errors in the weights:
#' The fit tolerates a few wrong weights, such as typing errors. A weight is called a
#' *stray* if it is not a whole number, if it lies on the wrong side of `w0`, or if it is
#' far too heavy compared with the other links of its two vertices. Strays are listed in
#' the result, and are replaced by ordinary weights for the fit. Up to 1.5% of the weights
#' may be strays, but none in a network of under 100 links. If more weights are out of
#' line, they count against the model.
#'
#' A few links can hold much of the weight, so the fit prints the share of all weight that
#' the strays hold. If you know that your weights are right, pass `strays = FALSE`, and
#' every weight is fitted as it is. All must then be whole numbers.
#'
#' An error that results in a plausible weight cannot be found. This is common if weights
#' grow from a `w0` of 1 or 2, if `q` is many times `w0 * p`, or if the vertices have few
#' links. `vignette("fit")` shows how often the search errs in either direction.
#'
#' @section Time:
#' The time grows with the number of links and with the total weight. The simulations run
#' in parallel if you have set a [future::plan()], and a seed gives the same result under
#' any plan.
#'
#' With very large weights, the simulations would need over 3e9 changes of a weight, which
#' takes minutes. They are then skipped if the model can be rejected without them, and
#' `p`, `q` and `theta` are `NA`. That happens if the network has separate components,
#' large steps or too small a start, as listed above, or if its weights are far from every
#' distribution that the model gives. "Far" means that the cumulative distributions differ
#' somewhere by more than
#' \eqn{0.05 + 2 / \sqrt{\mathrm{links}}}{0.05 + 2 / sqrt(links)}; this largest difference
#' is the Kolmogorov distance.
#'
#' @references Leung, C. C. and Chau, H. F. (2007). Weighted assortative and
#'   disassortative networks model. *Physica A*, 378, 591-602.
#'   \doi{10.1016/j.physa.2006.12.022}
#'
#' Westfall, P. H. and Young, S. S. (1993). *Resampling-Based Multiple Testing: Examples
#' and Methods for p-Value Adjustment*. Wiley, New York.
#'
#' Wood, S. N. (2010). Statistical inference for noisy nonlinear ecological dynamic
#' systems. *Nature*, 466, 1102-1104. \doi{10.1038/nature09319}
#' @param graph A network, in any form that [as_weighted_graph()] takes, or a list of
#'   networks to fit one by one. It must be undirected, without loops or parallel links;
#'   [simplify_weighted()] makes it so. Include any vertices that have no links, because
#'   their number is part of the evidence. A fit needs at least 15 vertices and 20 links,
#'   and warns that it can tell little below 300 vertices.
#' @param ... Must be empty, except that `plot()` takes graphical arguments as in
#'   [plot.wemnet].
#' @param weights The weights of the links, which must be positive whole numbers. By
#'   default they are the network's own. You may instead give the name of another edge
#'   attribute or column, a number for each link, or `NA` to give every link the weight 1.
#'   The weights of a matrix are always its cells, unless you give `NA`.
#' @param n0 The number of vertices in the complete graph that growth started from, if you
#'   know it. By default the start is treated as unknown.
#' @param replicates The number of networks to simulate for the test, at least 19. The
#'   test's smallest p-value is `1 / (replicates + 1)`.
#' @param seed A whole number that fixes the result. The default, `NULL`, uses R's random
#'   number generator, so that [set.seed()] fixes it.
#' @param strays Whether to search for stray weights and set them aside. See "Errors in
#'   the weights".
#' @return An object of class `wemnet_fit`, which prints its estimates and the verdict of
#'   the test. It is a list that includes the `coefficients`, the `p.value`, the `reason`
#'   if the model cannot have made the network, `strays`, a data frame with the number,
#'   the two vertices and the weight of each link whose weight is a stray, and
#'   `stray_share`, their share of all weight. A list of networks gives a list of such
#'   fits.
#'
#'   * `coef()` gives the estimates, and `confint()` gives their confidence intervals.
#'   * `tidy()`, `glance()` and `as.data.frame()` put a fit, or a list of fits, into a
#'     data frame; see [tidy.wemnet].
#'   * `summary()` shows where the model fails. It gives a data frame with a row for each
#'     `statistic`: its `observed` value, its `mean` in the simulations, and its adjusted
#'     `p_value`. The columns `lower` and `upper` give ranges that contain all the tested
#'     statistics at once in 95% of the simulations.
#'   * `plot()` draws the distributions of the strengths and of the weights, and the mean
#'     degree of a vertex's neighbours against its own degree, without and with weights
#'     (see [degree_spectrum()]). Your network is shown as points. At each point, the band
#'     contains 95% of the simulations.
#'   * `simulate()` grows `nsim` networks from the estimates, and returns a list of igraph
#'     graphs. A network that loses all its links is replaced by another. If you gave no
#'     `n0`, they start from a complete graph of at most five vertices.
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
