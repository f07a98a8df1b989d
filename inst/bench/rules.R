# The wider rules, histories and snapshots, against their peers and the paper's rules.
source(system.file("bench", "harness.R", package = "wemnet"))

# What any generator must pay to return a weighted igraph graph.
links_of <- function(graph) {
  list(
    ends = as.vector(t(igraph::as_edgelist(graph))), size = igraph::vcount(graph),
    weights = igraph::edge_attr(graph)[["weight"]]
  )
}
make_bare <- function(one) igraph::make_graph(one$ends, n = one$size, directed = FALSE)
make_weighted <- function(one) {
  graph <- make_bare(one)
  igraph::edge.attributes(graph) <- list(weight = one$weights)
  graph
}

out_seq <- c(0:4, floor(seq_len(10000)^0.3 + 0.5))
links <- links_of(sample_wem(10005, power = 0.8))
time <- median_seconds(
  ours = function() sample_wem(10005, power = 0.8),
  igraph = function() {
    igraph::sample_pa(10005, power = 0.8, out.seq = out_seq, directed = FALSE)
  },
  floor = function() make_weighted(links),
  rounds = 41
)
report_speedup("n = 10005, power = 0.8, vs sample_pa()", time[[1]], time[[2]], 2.5)
report_speedup("building its graph alone vs sample_pa()", time[[3]], time[[2]], 2.5)

grow_large <- function() sample_wem(1e6, p = 5, theta = 0, w0 = 1, power = 0.8)
time <- median_seconds(
  ours = grow_large,
  igraph = function() igraph::sample_pa(1e6, power = 0.8, m = 5, directed = FALSE),
  rounds = 3
)
report_speedup("n = 1e6, power = 0.8, vs sample_pa()", time[[1]], time[[2]], 1.5)

if (requireNamespace("wdnet", quietly = TRUE)) {
  rpanet_like <- function(new_links) {
    control <- wdnet::rpa_control_newedge(sampler = function(steps) new_links) +
      wdnet::rpa_control_preference(ftype = "default", params = c(0.8, 0))
    start <- list(edgelist = t(utils::combn(5, 2)), directed = FALSE)
    function() wdnet::rpanet(length(new_links), start, control)
  }
  time <- median_seconds(
    function() sample_wem(10005, power = 0.8), rpanet_like(out_seq[-(1:5)]), rounds = 21
  )
  report_speedup("n = 10005, power = 0.8, vs wdnet::rpanet()", time[[1]], time[[2]], 1)
  time <- median_seconds(grow_large, rpanet_like(rep(5, 1e6 - 5)), rounds = 3)
  report_speedup("n = 1e6, power = 0.8, vs wdnet::rpanet()", time[[1]], time[[2]], 1)
}

time <- median_seconds(
  paper = function() sample_wem(10005, q = 10),
  power = function() sample_wem(10005, q = 10, power = 0.8),
  both = function() sample_wem(10005, q = 10, power = 0.8, weight_power = 0.8),
  history = function() wem_history(10005, q = 10),
  rounds = 41
)
report_cost("q = 10, power = 0.8, vs the paper's rules", time[["power"]], time[[1]], 2)
report_cost("the same with weight_power = 0.8", time[["both"]], time[[1]], 4)
report_cost("wem_history() vs sample_wem()", time[["history"]], time[[1]], 2)

history <- wem_history(10005, q = 10)
at <- seq(100, 10000, by = 100)
links <- lapply(network_snapshots(history, at), links_of)
time <- median_seconds(
  ours = function() network_snapshots(history, at),
  bare = function() lapply(links, make_bare),
  weighted = function() lapply(links, make_weighted),
  rounds = 9
)
report_cost("100 snapshots vs make_graph()", time[["ours"]], time[["bare"]], 1.5)
report_cost("the same vs that and the weights", time[["ours"]], time[["weighted"]], 1.5)

# One vertex or link that takes nearly everything must not slow the draws.
steep <- function(power, ...) {
  function() sample_wem(20005, q = 10, power = power, weight_power = power, ...)
}
for (inner in c(0, 2)) {
  time <- median_seconds(steep(5, inner = inner), steep(0.8, inner = inner), rounds = 5)
  report_cost(paste("both powers 5 vs 0.8, inner =", inner), time[[1]], time[[2]], 10)
}

fitnesses <- list(
  "log-normal" = stats::rlnorm(10005, 0, 5), falling = exp(-(1:10005) / 100),
  ageing = exp((1:10005 - 5000) / 8)
)
with_fitness <- function(fitness) {
  function() sample_wem(10005, inner = 2, fitness = fitness)
}
for (name in names(fitnesses)) {
  time <- median_seconds(with_fitness(fitnesses[[name]]), with_fitness(NULL), rounds = 3)
  report_cost(paste("inner = 2,", name, "fitness vs none"), time[[1]], time[[2]], 10)
}

usual <- peak_megabytes(quote(sample_wem(1e5, q = 10)))
for (wider in expression(
  sample_wem(1e5, q = 10, power = 0.8, weight_power = 0.8),
  sample_wem(1e5, q = 100, power = 0.8, weight_power = 0.8)
)) {
  report_cost(paste("memory, q =", wider$q), peak_megabytes(wider), usual, 2, "MB")
}
per_row <- function(n) {
  1e6 * peak_megabytes(bquote(wem_history(.(n), q = 10))) / nrow(wem_history(n, q = 10))
}
for (n in c(10005, 60005)) {
  report_cost(paste("a history's memory vs its rows, n =", n), per_row(n), 24, 2, "B/row")
}
