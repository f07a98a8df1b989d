# Whole tests against the loops that a user of igraph would write.
source(system.file("bench", "harness.R", package = "wemnet"))

graphs <- list(
  karate = real_graph("karate"), airports = airports(),
  "n = 10005" = sample_wem(10005, q = 10)
)
rewire_loop <- function(graph, replicates) {
  swaps <- igraph::keeping_degseq(niter = 2 * igraph::ecount(graph))
  function() for (i in seq_len(replicates)) graph <- igraph::rewire(graph, swaps)
}
test_of <- function(...) function() suppressWarnings(assortativity_test(...))

for (i in 1:3) {
  replicates <- c(999, 999, 49)[i]
  time <- median_seconds(
    ours = test_of(graphs[[i]], null = "rewire", replicates = replicates),
    igraph = rewire_loop(graphs[[i]], replicates), rounds = 3, warm_up = FALSE
  )
  report_speedup(
    paste("\"rewire\" vs rewire() alone,", names(graphs)[i]),
    time[["ours"]], time[["igraph"]], c(20, 12, 8)[i]
  )
}

for (i in 1:3) {
  graph <- graphs[[i]]
  trait <- stats::rnorm(igraph::vcount(graph))
  time <- median_seconds(
    ours = test_of(graph, trait, null = "vertices"),
    igraph = function() replicate(999, igraph::assortativity(graph, sample(trait))),
    rounds = 3, warm_up = FALSE
  )
  report_speedup(
    paste("\"vertices\" vs sample() + assortativity(),", names(graphs)[i]),
    time[["ours"]], time[["igraph"]], 5
  )
}

time <- median_seconds(
  ours = test_of(graphs$airports, null = "strengths"),
  igraph = rewire_loop(graphs$airports, 999), rounds = 3, warm_up = FALSE
)
report_speedup("\"strengths\" vs rewire(), airports", time[["ours"]], time[["igraph"]], 1)
share <- mean(replicate(5, {
  assortativity_test(graphs$airports, null = "strengths")$effective_replicates / 999
}))
report("its effective replicates", share, "of all", 0.2, share >= 0.2, share, 1, "")

# Ten times the paper's steps make twenty times its links.
for (null in c("weights", "vertices", "rewire", "configuration", "strengths")) {
  bytes <- vapply(c(10005, 100005), function(n) {
    megabytes <- fresh_footprint(
      bquote(suppressWarnings(
        assortativity_test(graph, trait, null = .(null), replicates = 3)
      )),
      bquote({
        graph <- sample_wem(.(n), q = 10)
        trait <- stats::runif(.(n))
      })
    )[["megabytes"]]
    megabytes * 1e6 / wem_theory(t = n - 5)$links
  }, numeric(1))
  cat(sprintf(
    "%-14s %4.0f and %4.0f bytes per link at 0.12 and 2.4 million links\n",
    null, bytes[1], bytes[2]
  ))
}
