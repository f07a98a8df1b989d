# rich_club() against tnet, both with shuffled weights.
source(system.file("bench", "harness.R", package = "wemnet"))

graph <- airports()
ends <- igraph::as_edgelist(graph, names = FALSE)
net <- cbind(rbind(ends, ends[, 2:1]), igraph::E(graph)$weight)
# The first call of each loads packages.
invisible(list(rich_club(graph), loadNamespace("tnet")))
time <- median_seconds(
  ours = function() rich_club(graph, null = "weights", replicates = 999),
  tnet = function() {
    utils::capture.output(tnet::weighted_richclub_w(
      net, "k",
      reshuffle = "weights", NR = 999, directed = FALSE
    ))
  },
  rounds = 1, warm_up = FALSE
)
report_speedup(
  "rich_club() vs weighted_richclub_w(), airports", time[["ours"]], time[["tnet"]], 1000
)
