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

few_pairs <- flow_study(log_normal(0.7), density = 0.125, n = 160)
every_pair <- function(noise, ...) flow_study(noise, ..., density = 1, n = 60)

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
    with_effect(above_floor(returned(every_pair(log_normal(0.7))), 0.7), 0.26)
)
