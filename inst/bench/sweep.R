# The paper's ensemble at theta = 0.3: 1,000 networks of 10,005 vertices.
source(system.file("bench", "harness.R", package = "wemnet"))

cluster <- parallel::makePSOCKcluster(2)
sweep_on <- function(...) {
  future::plan(...)
  seconds_of(function() wem_sweep(10005, q = -9:10, theta = 0.3, runs = 50))
}
# The workers are started, and have run once, before they are timed.
times <- replicate(8, c(
  one = sweep_on(future::sequential), two = sweep_on(future::cluster, workers = cluster)
))
time <- apply(times[, -1], 1, stats::median)
future::plan(future::sequential)
parallel::stopCluster(cluster)

grow <- sample_pa_like(10005)
peer <- seconds_of(function() {
  for (run in 1:1000) igraph::assortativity_degree(grow())
})
report_speedup(
  "wem_sweep() vs sample_pa() + assortativity_degree()", time[["one"]], peer, 5
)
report_speedup("wem_sweep(), two workers vs one", time[["two"]], time[["one"]], 1.7)

peak <- function(runs) peak_megabytes(bquote(wem_sweep(10005, q = -9:10, runs = .(runs))))
report_cost("wem_sweep(), 500 runs vs 50, peak memory", peak(500), peak(50), 1.5, "MB")
