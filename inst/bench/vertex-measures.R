# All six vertex measures against igraph's two weighted ones.
source(system.file("bench", "harness.R", package = "wemnet"))

for (n in c(10005, 100005)) {
  graph <- sample_wem(n, q = 10)
  time <- median_seconds(
    ours = function() vertex_measures(graph),
    igraph = function() {
      igraph::knn(graph)
      igraph::transitivity(graph, type = "barrat")
    },
    rounds = if (n == 10005) 15 else 3
  )
  report_speedup(
    paste("vertex_measures() vs knn() + transitivity(), n =", n),
    time[["ours"]], time[["igraph"]], if (n == 10005) 10 else 40
  )
}
