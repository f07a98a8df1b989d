# The coefficient against the floor: reading the links out of igraph.
source(system.file("bench", "harness.R", package = "wemnet"))

graph <- sample_wem(100005, q = 10)
time <- median_seconds(
  floor = function() igraph::as_edgelist(graph),
  coefficient = function() assortativity_weighted(graph),
  rounds = 15
)
report_cost(
  "assortativity_weighted() vs as_edgelist(), 2.4M links",
  time[["coefficient"]], time[["floor"]], 1.3
)
