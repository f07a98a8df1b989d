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

# The reference BLAS is the one that R and Debian come with.
cat("# BLAS:", basename(dirname(extSoftVersion()[["BLAS"]])), "\n")
dense <- igraph::sample_gnp(1000, 0.7)
dense <- igraph::set_edge_attr(
  dense, "weight", value = stats::rexp(igraph::ecount(dense))
)
m <- igraph::as_adjacency_matrix(dense, attr = "weight", sparse = FALSE)
time <- median_seconds(
  barrat = function() vertex_measures(dense),
  onnela = function() vertex_measures(dense, clustering = "onnela"),
  blas = function() rowSums((m %*% m) * m),
  rounds = 7
)
report_speedup(
  "density 0.7 vs rowSums((m %*% m) * m)", time[["barrat"]], time[["blas"]], 15
)
report_speedup("the same, Onnela's clustering", time[["onnela"]], time[["blas"]], 3)
