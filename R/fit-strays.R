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
  is_stray <- add(is_outside_law(weights, law))
  if (law$ratio > 0) add(is_too_heavy(snapshot, law, !is_stray)) else is_stray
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
  ends <- t(snapshot$ends)
  degree <- tabulate(ends, snapshot$vertex_count)
  least_degree <- pmin(degree[ends[1, ]], degree[ends[2, ]])
  gained <- pmax(round(snapshot$weights - law$w0), 0)
  per_vertex <- ncol(ends) / snapshot$vertex_count
  # A vertex gains a link for about every 2 q / p updates of its own, unless it is a hub
  # that new vertices would choose twice.
  is_hub <- least_degree > core_degree(degree)
  links <- ifelse(is_hub, max(per_vertex, 4), 1.5) * least_degree
  chance <- stats::pnbinom(floor(links), pmax(gained, 1), 1 - 1 / (1 + 2 * law$ratio))
  if (per_vertex >= 2.5) {
    peer <- peer_weights(ends, snapshot$weights * is_known, 2)
    # Two strays at one vertex hide each other. A vertex that looks young has more peers.
    third <- peer_weights(ends, snapshot$weights * is_known, 3)
    is_young <- per_vertex >= 6 & third <= stats::quantile(snapshot$weights, 0.8)
    peer[is_young] <- third[is_young]
    is_compared <- !is_hub & snapshot$weights > 4 * peer & peer >= law$w0
    chance[is_compared] <- pmin(chance[is_compared], split_chance(
      snapshot$weights[is_compared], peer[is_compared], law$w0
    ))
  }
  stats::p.adjust(chance, "BH") < 0.01
}

# By link, the weight of that `rank` at its ends; the lower of the two, and 0 if neither
# has so many links. Each vertex is born with several, as old as any other that it has.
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
