# Time and memory per link at 1, 10 and 100 times the paper's 10,000 steps. The
# largest size needs about 8 GB.
source(system.file("bench", "harness.R", package = "wemnet"))

for (n in c(1e4, 1e5, 1e6) + 5) {
  links <- 10 + wem_theory(t = n - 5)$links
  grow <- bquote(graph <- sample_wem(.(n), q = 10))
  costs <- rbind(
    wem_sweep = fresh_footprint(bquote(wem_sweep(.(n), q = 10, runs = 1))),
    sample_wem = fresh_footprint(grow),
    assortativity_weighted = fresh_footprint(quote(assortativity_weighted(graph)), grow),
    vertex_measures = fresh_footprint(quote(vertex_measures(graph)), grow)
  )
  cat(sprintf(
    "%9.0f links  %-24s %6.0f ns and %4.0f bytes per link\n",
    links, rownames(costs), costs[, "seconds"] * 1e9 / links,
    costs[, "megabytes"] * 1e6 / links
  ), sep = "")
}
