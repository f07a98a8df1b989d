# sample_bbv() against igraph's preferential attachment, and at ten times the size.
source(system.file("bench", "harness.R", package = "wemnet"))

for (delta in c(1, 10)) {
  for (n in c(1e5, 1e6)) {
    time <- median_seconds(
      ours = function() sample_bbv(n, 3, delta),
      igraph = function() igraph::sample_pa(n, m = 3, directed = FALSE),
      rounds = 5
    )
    report_cost(
      sprintf("sample_bbv(%g, 3, %g) vs sample_pa()", n, delta), time[[1]], time[[2]], 3
    )
  }
}
