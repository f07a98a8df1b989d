# Clustering in a dense graph, against a product of matrices.
source(system.file("bench", "harness.R", package = "wemnet"))

# The reference BLAS is the one that R and Debian come with.
cat("# BLAS:", basename(dirname(extSoftVersion()[["BLAS"]])), "\n")
dense <- igraph::sample_gnp(1000, 0.7)
dense <- igraph::set_edge_attr(
  dense, "weight", value = stats::rexp(igraph::ecount(dense))
)
m <- as.matrix(igraph::as_adjacency_matrix(dense, attr = "weight"))
time <- median_seconds(
  barrat = function() vertex_measures(dense),
  onnela = function() vertex_measures(dense, clustering = "onnela"),
  floor = function() igraph::as_edgelist(dense, names = FALSE),
  blas = function() rowSums((m %*% m) * m),
  rounds = 15
)
report_speedup(
  "density 0.7 vs rowSums((m %*% m) * m)", time[["barrat"]], time[["blas"]], 15
)
report_speedup("the same, Onnela's clustering", time[["onnela"]], time[["blas"]], 3)
report_speedup("as_edgelist() alone", time[["floor"]], time[["blas"]], 15)
