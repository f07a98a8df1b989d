# What the weights of a snapshot say before anything is simulated.

check_whole_weights <- function(weights, input, allows_strays) {
  fractions <- weights[weights != floor(weights)]
  if (length(fractions) <= allows_strays * most_strays(length(weights))) {
    return(invisible())
  }
  are_own_weights <- is.null(input$weights) || identical(input$weights, "weight")
  if (are_own_weights && input$kind %in% c("groups", "series", "samples")) {
    abort_computed_weights(input$kind)
  }
  # ceiling() would be 1 too high where the division errs upward, as 2.1 / 0.3 does.
  wemnet_abort(
    "The weights of `graph` must be whole numbers, not ", show_values(fractions, 3),
    ". The model changes a weight in steps of 1, so choose as `unit` the smallest ",
    "change that counts. ",
    rescaling_advice("pmax(floor(igraph::E(g)$weight / unit + 0.5), 1)")
  )
}

abort_computed_weights <- function(kind) {
  are_groups <- kind == "groups"
  wemnet_abort(
    "`graph` cannot be fitted, because its weights are ",
    if (are_groups) "association indices" else "correlations", ". The model's weights ",
    "are whole numbers that change in steps of 1, as counts do. ",
    if (are_groups) {
      paste(
        "To fit the number of groups that each pair shared, pass `index = \"count\"` to",
        "as_observations(). "
      )
    },
    "To fit only which pairs are linked, pass `weights = NA` to wem_fit()."
  )
}

# It goes through an igraph graph, since a matrix takes no `weights`.
rescaling_advice <- function(weights = "ceiling(igraph::E(g)$weight / unit)") {
  paste0(
    "To rescale the weights of a network `x`, run `g <- as_weighted_graph(x)`, adding ",
    "any `weights` that you gave here, and then `wem_fit(g, weights = ", weights, ")`."
  )
}

# The limiting law that explains `weights` best: rising from the least of them, or
# falling from the greatest. Up to `strays` of them may lie beyond that, or be unlikely,
# at a fixed cost each. Weights that are all 1 may be what is left of either.
fit_weight_law <- function(weights, strays = 0) {
  tally <- vctrs::vec_count(weights, sort = "key")
  if (nrow(tally) == 1) {
    w0 <- tally$key
    return(
      list(w0 = w0, ratio = 0, falls = w0 == 1, survival = NA, at_w0 = 1, distance = 0)
    )
  }
  least_share <- if (strays > 0) min(1e-4, 0.01 / nrow(tally)) else 1e-300
  fit <- function(w0, ratio_at, range) {
    likelihood <- function(x) {
      shares <- weight_law(tally$key, 1, ratio_at(x, w0), w0)$probability
      sum(tally$count * log(pmax(shares, least_share)))
    }
    # With strays it is flat far from its peak, so that is bracketed first.
    grid <- seq(range[1], range[2])
    around <- grid[which.max(vapply(grid, likelihood, numeric(1)))] + c(-1, 1)
    best <- stats::optimize(likelihood, around, maximum = TRUE, tol = 1e-6)
    list(w0 = w0, ratio = ratio_at(best$maximum, w0), likelihood = best$objective)
  }
  # A law has its most common weight at or near w0, so few candidates need trying.
  candidates <- function(rows) {
    rows <- rows[cumsum(tally$count[rows]) - tally$count[rows] <= strays]
    tally$key[unique(c(rows[1], utils::head(rows[order(-tally$count[rows])], 3)))]
  }
  rows <- seq_len(nrow(tally))
  laws <- c(
    lapply(candidates(rows), fit, function(x, w0) w0 * exp(x), c(-24, 9)),
    lapply(candidates(rev(rows)), fit, function(x, w0) -w0 * stats::plogis(x), c(-24, 4))
  )
  law <- laws[[which.max(vapply(laws, `[[`, numeric(1), "likelihood"))]]
  describe_weight_law(law$w0, law$ratio, tally)
}

# `distance` is Kolmogorov's, and `survival` the share of all links born that is left.
describe_weight_law <- function(w0, ratio, tally) {
  law <- weight_law(tally$key, 1, ratio, w0)
  seen <- tally$count / sum(tally$count)
  gap <- rev(cumsum(rev(seen))) - law$tail
  falls <- ratio < 0
  list(
    w0 = w0, ratio = ratio, falls = falls,
    survival = if (falls) shrinking_tail(1, weight_per_update(1, ratio, w0), w0) else 1,
    at_w0 = law$probability[tally$key == w0],
    distance = max(abs(gap), abs(gap - seen + law$probability))
  )
}

# All that a snapshot fixes of the growth that made it: its size, its weight law as from
# describe_weight_law(), and its start. `n0` is NULL if the user does not know that.
new_family <- function(snapshot, n0, core) {
  law <- fit_weight_law(snapshot$weights)
  links <- length(snapshot$weights)
  # Unless weights fall, the start is still there, and has no higher core.
  largest <- largest_start(snapshot$vertex_count, links, if (law$falls) Inf else core)
  usual <- n0 %||% min(5, largest[["core"]] + 1, snapshot$vertex_count %/% 3)
  list(
    n = snapshot$vertex_count, links = links, weight = sum(snapshot$weights),
    w0 = law$w0, ratio = law$ratio, falls = law$falls, survival = law$survival,
    at_w0 = law$at_w0, distance = law$distance,
    n0 = n0, start = c(vertices = usual, links = choose(usual, 2)),
    largest_start = largest
  )
}

# A point of the search is theta and the root of the number of links removed, whose
# error is the same at any size. The weight that is left then fixes both totals.
totals_at <- function(family, root) {
  born <- family$links + round(root^2)
  c(
    links = born - family$start[["links"]],
    updates = abs(family$w0 * born - family$weight)
  )
}

growth_without_rates <- function(family, theta = 0) {
  new_growth(
    family$n, list(p = 1, q = 0, theta = theta, w0 = family$w0),
    family$start[["vertices"]]
  )
}

# The growth with these totals. A `side` of -1 or 1 gives the least or the greatest rates
# that round to them.
growth_at <- function(family, theta, root, side = 0) {
  growth <- growth_without_rates(family, theta)
  totals <- totals_at(family, root) + side / 2
  rates <- rates_cpp(growth, totals[["links"]], totals[["updates"]])
  growth$p <- rates[1]
  growth$q <- if (family$falls) -rates[2] else rates[2]
  growth
}
