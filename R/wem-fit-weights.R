# What the weights of a snapshot say before anything is simulated.

# A snapshot is laid out like the result of grow_cpp(), with its number of `vertices`.
read_snapshot <- function(graph, weights) {
  network <- read_model_network(graph, weights, "graph", equal_weight = 1)
  weights <- network$weights
  if (any(weights != floor(weights))) {
    throw(
      "The weights of `graph` must be whole numbers, not ",
      show_values(weights[weights != floor(weights)], 3), ". The model changes a weight ",
      "in steps of 1, so rescale them until 1 is the smallest change that counts, and ",
      "round: `weights = ceiling(E(graph)$weight / unit)`."
    )
  }
  list(ends = c(t(network$ends)), weights = weights, vertices = network$vertices)
}

# The limiting law that explains `weights` best: rising from the least of them, or
# falling from the greatest. Weights that are all 1 may be what is left of either.
fit_weight_law <- function(weights) {
  tally <- vctrs::vec_count(weights, sort = "key")
  if (nrow(tally) == 1) {
    w0 <- tally$key
    return(list(w0 = w0, falls = w0 == 1, survival = NA, at_w0 = 1, distance = 0))
  }
  fit <- function(w0, ratio_at, range) {
    best <- stats::optimize(interval = range, maximum = TRUE, tol = 1e-6, function(x) {
      shares <- weight_law(tally$key, 1, ratio_at(x), w0)$probability
      sum(tally$count * log(pmax(shares, 1e-300)))
    })
    list(w0 = w0, ratio = ratio_at(best$maximum), likelihood = best$objective)
  }
  least <- min(weights)
  most <- max(weights)
  rising <- fit(least, function(x) least * exp(x), c(-25, 10))
  falling <- fit(most, function(x) -most * stats::plogis(x), c(-25, 5))
  law <- if (falling$likelihood > rising$likelihood) falling else rising
  describe_weight_law(law$w0, law$ratio, tally)
}

# `distance` is Kolmogorov's, and `survival` the share of all links born that is left.
describe_weight_law <- function(w0, ratio, tally) {
  law <- weight_law(tally$key, 1, ratio, w0)
  seen <- tally$count / sum(tally$count)
  gap <- rev(cumsum(rev(seen))) - law$tail
  falls <- ratio < 0
  list(
    w0 = w0, falls = falls,
    survival = if (falls) shrinking_tail(1, weight_per_update(1, ratio, w0), w0) else 1,
    at_w0 = law$probability[tally$key == w0],
    distance = max(abs(gap), abs(gap - seen + law$probability))
  )
}

# All that a snapshot fixes of the growth that made it.
new_family <- function(snapshot, n0) {
  c(fit_weight_law(snapshot$weights), list(
    n = snapshot$vertices, n0 = n0, links = length(snapshot$weights),
    weight = sum(snapshot$weights)
  ))
}

# A point of the search is theta and the root of the number of links removed, whose
# error is the same at any size. The weight that is left then fixes both totals.
totals_at <- function(family, root) {
  born <- family$links + round(root^2)
  c(links = born - choose(family$n0, 2), updates = abs(family$w0 * born - family$weight))
}

growth_without_rates <- function(family, theta = 0) {
  new_growth(family$n, list(p = 1, q = 0, theta = theta, w0 = family$w0), family$n0)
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
