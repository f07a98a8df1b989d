# Flows as they are reported. These build on flow_study(), in studies.R.

# The same study, after `report` has turned each true graph into the one that is seen.
reported_as <- function(study, report) {
  observe <- study$observe
  study$observe <- function(who, effect) report(observe(who, effect))
  study
}

# As in trade statistics, only the largest `share` of the flows is on record.
above_floor <- function(study, share) {
  reported_as(study, function(graph) {
    flow <- igraph::edge_attr(graph, "weight")
    igraph::delete_edges(graph, which(flow < stats::quantile(flow, 1 - share)))
  })
}

# As with passengers, nearly all that goes one way comes back.
returned <- function(study) {
  reported_as(study, function(graph) {
    pairs <- igraph::as_edgelist(graph)
    flow <- log_normal(0.1)(rep(igraph::edge_attr(graph, "weight"), 2))
    both <- igraph::make_graph(t(rbind(pairs, pairs[, 2:1])), n = igraph::vcount(graph))
    igraph::set_edge_attr(both, "weight", value = flow)
  })
}

# As in trade, the noise in the logarithms falls from the smallest flow to the largest.
falling_noise <- function(smallest, largest) {
  function(mean) {
    log_normal(smallest + (largest - smallest) * rank(mean) / length(mean))(mean)
  }
}

by_ranks <- function(study) replace(study, "method", "spearman")

# The test correlates the size of a place, which is known from outside the graph.
by_size <- function(study) {
  observe <- study$observe
  study$observe <- function(who, effect) {
    igraph::set_vertex_attr(observe(who, effect), "size", value = who$size)
  }
  replace(study, "values", "size")
}

few_pairs <- flow_study(log_normal(0.7), density = 0.125, n = 160)
every_pair <- function(noise, ...) flow_study(noise, ..., density = 1, n = 60)

# With a `spread` of 2, flows differ in size about as much as in world trade. Which
# few links are there then decides r^w, so `best_power()`, which draws the links again,
# is far from 95% at any moderate effect and is no ceiling on the power.
steep_noise <- falling_noise(3.5, 1)
mild_noise <- falling_noise(1.5, 0.5)
like_trade <- flow_study(steep_noise, spread = 2)
like_reported_trade <- above_floor(every_pair(steep_noise, spread = 2), 0.7)
heavy_tailed <- flow_study(log_normal(0.7), spread = 2)

flow_studies <- list(
  "flows: 70% above a floor, log-normal noise" =
    with_effect(above_floor(every_pair(log_normal(0.7)), 0.7), 0.26),
  "flows: 40% above a floor, log-normal noise" =
    with_effect(above_floor(every_pair(log_normal(0.7)), 0.4), 0.26),
  "flows: 70% above a floor, gamma noise" =
    with_effect(above_floor(every_pair(gamma_noise), 0.7), 0.23),
  "flows: 40% above a floor, gamma noise" =
    with_effect(above_floor(every_pair(gamma_noise), 0.4), 0.23),
  "flows: 40% above a floor, eight links per place" =
    with_effect(above_floor(few_pairs, 0.4), 0.6),
  "flows: 60% missing at random, log-normal noise" =
    with_effect(flow_study(log_normal(0.7)), 0.42),
  "flows: 60% missing at random, gamma noise" =
    with_effect(flow_study(gamma_noise), 0.43),
  "flows: nearly equal returns" =
    with_effect(returned(flow_study(log_normal(0.7))), 0.48),
  "flows: nearly equal returns, 70% above a floor" =
    with_effect(above_floor(returned(every_pair(log_normal(0.7))), 0.7), 0.26),
  "flows: noise falls steeply with size" =
    with_effect(like_trade, 0.3),
  "flows: noise falls steeply, by ranks" =
    with_effect(by_ranks(like_trade), 0.3),
  "flows: noise falls steeply, by an outside trait" =
    with_effect(by_size(like_trade), 0.3),
  "flows: noise falls steeply, directed" =
    with_effect(flow_study(steep_noise, "directed", spread = 2), 0.3),
  "flows: noise falls steeply, nearly equal returns" =
    with_effect(returned(like_trade), 0.3),
  "flows: noise falls steeply, 70% above a floor" =
    with_effect(like_reported_trade, 0.3),
  "flows: noise falls steeply, and swamps the sizes" =
    with_effect(flow_study(steep_noise), 1.5),
  "flows: noise falls mildly with size" =
    with_effect(flow_study(mild_noise, spread = 1), 0.7),
  "flows: noise falls mildly, 70% above a floor" =
    with_effect(above_floor(every_pair(mild_noise, spread = 1), 0.7), 0.18),
  "flows: heavy-tailed sizes" =
    with_effect(heavy_tailed, 0.3),
  "flows: heavy-tailed sizes, by ranks" =
    with_effect(by_ranks(heavy_tailed), 0.3)
)

# The noise in the logarithms is `noise(from, to)`, of the two places' rows in `who`. A
# place's `care` in reporting has nothing to do with its size.
noisy_places <- function(noise, values = "strength", kind = "directed", density = 1) {
  study <- flow_study(identity, kind, spread = 1, density = density, n = 60)
  list(
    values = values, null = "activity",
    population = function() {
      who <- study$population()
      cbind(who, care = stats::rnorm(nrow(who)))
    },
    observe = function(who, effect) {
      graph <- study$observe(who, effect)
      ends <- igraph::as_edgelist(graph)
      spread <- noise(lapply(who, `[`, ends[, 1]), lapply(who, `[`, ends[, 2]))
      igraph::vertex_attr(graph)[c("size", "care")] <- who[c("size", "care")]
      flow <- log_normal(spread)(igraph::edge_attr(graph, "weight"))
      igraph::set_edge_attr(graph, "weight", value = flow)
    }
  )
}

both_ends <- function(from, to) 0.5 * sqrt(exp(-from$size) + exp(-to$size))
smaller_end <- function(from, to) 0.8 * exp(-0.3 * pmin(from$size, to$size))
careless_ends <- function(from, to) 0.5 * sqrt(exp(-from$care) + exp(-to$care))
middle_sizes <- function(from, to) 0.4 + 1.2 * exp(-(from$size + to$size)^2 / 2)

place_studies <- list(
  "flows: small places are noisy" = noisy_places(both_ends),
  "flows: small places are noisy, by ranks" = by_ranks(noisy_places(both_ends)),
  "flows: small places are noisy, 60% missing" =
    noisy_places(both_ends, kind = "undirected", density = 0.4),
  "flows: the smaller end sets the noise" = noisy_places(smaller_end),
  "flows: the smaller end sets the noise, by size" =
    noisy_places(smaller_end, values = "size"),
  "flows: careless places are noisy" = noisy_places(careless_ends),
  "flows: noise peaks at middle sizes" = noisy_places(middle_sizes)
)
flow_studies <- c(flow_studies, lapply(place_studies, with_effect, 0.1))

# A floor hides most of the noisiest flows, and the fit misjudges what it hides.
deep_floor <- with_effect(above_floor(every_pair(steep_noise, spread = 2), 0.4), 0.3)
floor_studies <- list(
  "noisy small flows, 70% above a floor: by degree" =
    replace(like_reported_trade, "values", "degree"),
  "noisy small flows, 70% above a floor: by size" = by_size(like_reported_trade),
  "noisy small flows, 40% above a floor: by degree" =
    replace(deep_floor, "values", "degree"),
  "noisy small flows, 40% above a floor: by strength" = deep_floor,
  # No floor here. The trait tells more about the noise than the weights do.
  "noisy careless places: by their care" =
    with_effect(noisy_places(careless_ends, values = "care"), 0.1)
)
