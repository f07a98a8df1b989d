# Stray weights: the few that the model cannot have made, such as typing errors.

most_strays <- function(links) if (links < 100) 0 else max(2, floor(0.015 * links))

# Which links they are. Where more are out of line than errors would be, the model is, and
# none count as strays.
find_strays <- function(snapshot) {
  weights <- snapshot$weights
  most <- most_strays(length(weights))
  is_stray <- weights != floor(weights)
  law <- fit_weight_law(weights[!is_stray], most - sum(is_stray))
  add <- function(is_odd) is_stray | (is_odd & sum(is_stray | is_odd) <= most)
  if (law$falls && !fall_as_by_law(weights, law)) {
    # Its w0 is then no ceiling, but a cut through a long tail. Weights may have risen.
    law <- list(w0 = min(weights[!is_stray]), ratio = 0)
  } else {
    is_stray <- add(is_outside_law(weights, law))
    if (law$ratio <= 0) {
      return(is_stray)
    }
  }
  # A huge stray raises the mean weight and so hides lesser ones, until it is set aside.
  is_odd <- is_stray
  while (sum(is_odd) <= most) {
    is_new <- is_too_heavy(snapshot, law, !is_odd) & !is_odd
    if (!any(is_new)) break
    is_odd <- is_odd | is_new
  }
  add(is_odd)
}

# Weights that rose from a large start can look like falling ones, but they have a floor.
fall_as_by_law <- function(weights, law) {
  above_least <- weight_law(ceiling(min(weights)), 1, law$ratio, law$w0)$tail
  !is_far_from_law(law$distance, length(weights)) && above_least^length(weights) > 1e-6
}

# Beyond w0, or in a tail that holds ten thousand times what the law puts there.
is_outside_law <- function(weights, law) {
  distinct <- unique(weights)
  shares <- weight_law(distinct, 1, law$ratio, law$w0)
  tail <- if (law$ratio < 0) pmax(1 - shares$tail, shares$probability) else shares$tail
  chance <- (tail * (shares$probability > 0))[match(weights, distinct)]
  stats::p.adjust(chance, "BH") < 1e-4
}

# Rising weights have a heavy tail, but a heavy link is old, and so are both its ends.
is_too_heavy <- function(snapshot, law, is_known) {
  weights <- snapshot$weights
  # q / p is the mean gain of a link. The law's own ratio is far too low where a few old
  # links hold most of the weight, as its shape then hardly changes with q / p.
  law$ratio <- max(law$ratio, mean(weights[is_known]) - law$w0)
  ends <- t(snapshot$ends)
  degree <- tabulate(ends, snapshot$vertex_count)
  least_degree <- pmin(degree[ends[1, ]], degree[ends[2, ]])
  per_vertex <- ncol(ends) / snapshot$vertex_count
  # New vertices would choose a hub twice, so it gains fewer links than its due.
  is_hub <- least_degree > core_degree(degree)
  links <- ifelse(is_hub, max(per_vertex, 4), 1.5) * least_degree
  chance <- few_links_chance(floor(links), round(weights - law$w0), law)
  is_heavy <- is_significant(chance)
  # Two strays at one vertex hide each other. A vertex that looks young has more peers.
  for (rank in c(2, 3)[per_vertex >= c(2.5, 6)]) {
    peer <- peer_weights(ends, weights * is_known, rank)
    is_compared <- !is_hub & weights > 4 * peer & peer >= law$w0 &
      (rank == 2 | peer <= stats::quantile(weights, 0.8))
    split <- split_chance(weights[is_compared], peer[is_compared], law$w0)
    either <- replace(chance, is_compared, pmin(chance[is_compared], split))
    odd <- which(is_compared & is_significant(either))
    early <- (rank - 1) * count_born_with_fewer(rank, snapshot, degree)
    is_heavy[odd[is_beyond_early(weights[odd], peer[odd], rank, early, law)]] <- TRUE
  }
  is_heavy
}

is_significant <- function(chance) stats::p.adjust(chance, "BH") < 0.01

# A vertex gains a link for about every 2 q / p updates of its own. This is the chance of
# no more than `links` in the time of so many `updates`.
few_links_chance <- function(links, updates, law) {
  stats::pnbinom(links, pmax(updates, 1), 1 - 1 / (1 + 2 * law$ratio))
}

# Most vertices are born with peers for their heaviest link, but the first few are not,
# and have `early` links in all. A later link outgrows `peer` if it comes before the first
# has reached w0 * weight / (peer + 1), so a light peer may only mean a long wait. These
# are the links whose waits are too long, or too many, for the early ones.
is_beyond_early <- function(weight, peer, rank, early, law) {
  wait <- few_links_chance(rank - 2, law$w0 * (weight / (peer + 1) - 1), law)
  as_long <- base::rank(wait, ties.method = "max")
  is_excess <- stats::pbinom(as_long - 1, early, wait, lower.tail = FALSE) < 0.01
  wait <= max(wait[is_excess], -1)
}

# How many vertices were born with fewer than `links`: a usual start, and the first steps.
# The youngest vertices have the lightest links, and 1 + theta times the mean number.
count_born_with_fewer <- function(links, snapshot, degree) {
  n <- snapshot$vertex_count
  mean_weight <- snapshot_vertices(snapshot)$strength / degree
  youngest <- which(mean_weight <= stats::quantile(mean_weight, 0.1, na.rm = TRUE))
  last_links <- stats::median(degree[youngest]) + 0.5
  theta <- clamp(last_links * n / length(snapshot$weights) - 1, c(least_theta, 1))
  5 + ceiling(n * min((links - 0.5) / last_links, 1)^(1 / theta))
}

# By link, the weight of that `rank` at its ends; the lower of the two, and 0 if neither
# has so many links.
peer_weights <- function(ends, weights, rank) {
  weights <- rep(weights, each = 2)
  order <- order(c(ends), -weights)
  ranked <- order[occurrence(c(ends)[order]) == rank]
  peers <- replace(rep(Inf, max(ends)), ends[ranked], weights[ranked])
  lower <- pmin(peers[ends[1, ]], peers[ends[2, ]])
  replace(lower, is.infinite(lower), 0)
}

# Two links of one age share their updates as Polya's urn does, whatever the parameters.
# This is the chance that the lighter gets no more than it has: a beta-binomial sum,
# bounded by its 30 largest terms.
split_chance <- function(heavier, lighter, w0) {
  updates <- heavier + lighter - 2 * w0
  rowSums(matrix(nrow = length(heavier), vapply(0:29, function(fewer) {
    own <- lighter - w0 - fewer
    ways <- lchoose(updates, own) + lbeta(pmax(own, 0) + w0, updates - own + w0)
    exp(ways - lbeta(w0, w0))
  }, numeric(length(heavier))))) * pmax((lighter - w0 + 1) / 30, 1)
}

# Quantiles of the other weights, so that their law stays as it is. The heavier ones go to
# the links that lie among heavier ones.
stand_in_weights <- function(snapshot, is_stray) {
  ends <- t(snapshot$ends)
  known <- ifelse(is_stray, 0, snapshot$weights)
  vertex <- factor(ends, seq_len(snapshot$vertex_count))
  total <- function(x) vapply(split(rep(x, each = 2), vertex), sum, numeric(1))
  typical <- total(known) / pmax(total(!is_stray), 1)
  around <- pmin(typical[ends[1, is_stray]], typical[ends[2, is_stray]])
  shares <- (rank(around, ties.method = "first") - 0.5) / length(around)
  stats::quantile(known[!is_stray], shares, type = 1, names = FALSE)
}

stray_table <- function(snapshot, strays) {
  ends <- t(snapshot$ends[strays, , drop = FALSE])
  names <- vertex_names(snapshot) %||% seq_len(snapshot$vertex_count)
  data.frame(
    link = strays, from = names[ends[1, ]], to = names[ends[2, ]],
    weight = snapshot$weights[strays]
  )
}
