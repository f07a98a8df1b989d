# The coefficients against the floor, which is reading the links out of igraph, and
# the test against a loop in R.
source(system.file("bench", "harness.R", package = "wemnet"))

graph <- sample_wem(100005, q = 10)
time <- median_seconds(
  floor = function() igraph::as_edgelist(graph),
  coefficient = function() assortativity_weighted(graph),
  summary = function() assortativity_summary(graph),
  ranks = function() assortativity_weighted(graph, method = "spearman"),
  rounds = 15
)
report_cost("ranks of degrees vs Pearson's", time[["ranks"]], time[["coefficient"]], 1.5)
report_cost(
  "assortativity_weighted() vs as_edgelist(), 2.4M links",
  time[["coefficient"]], time[["floor"]], 1.3
)
report_cost(
  "assortativity_summary() vs as_edgelist(), 2.4M links",
  time[["summary"]], time[["floor"]], 3
)

directed <- igraph::make_graph(as.vector(t(igraph::as_edgelist(graph))))
igraph::edge.attributes(directed) <- igraph::edge_attr(graph)
time <- median_seconds(
  floor = function() igraph::as_edgelist(directed),
  summary = function() assortativity_summary(directed),
  rounds = 7
)
report_cost("the same, directed: 16 rows", time[["summary"]], time[["floor"]], 3)

for (n in c(1005, 10005, 100005)) {
  graph <- sample_wem(n, q = 10)
  time <- median_seconds(
    jackknife = function() assortativity_summary(graph, resample = "vertices"),
    measures = function() vertex_measures(graph),
    rounds = if (n < 1e5) 15 else 3
  )
  label <- paste("jackknife over vertices vs vertex_measures(), n =", n)
  report_cost(label, time[[1]], time[[2]], 10)
}

# The loop in R gets its edge list ready made; ours has to read the graph.
for (n in c(10005, 100005)) {
  graph <- sample_wem(n, q = 10)
  ends <- igraph::as_edgelist(graph)
  degrees <- matrix(igraph::degree(graph)[rbind(ends, ends[, 2:1])], ncol = 2)
  weights <- igraph::edge_attr(graph)[["weight"]]
  replicates <- if (n == 10005) 999 else 99
  time <- median_seconds(
    ours = function() assortativity_test(graph, replicates = replicates),
    loop = function() {
      replicate(replicates, {
        stats::cov.wt(degrees, rep(sample(weights), 2), cor = TRUE)$cor[1, 2]
      })
    },
    rounds = 1, warm_up = FALSE
  )
  report_speedup(
    paste("assortativity_test() vs sample() + cov.wt(), n =", n),
    time[["ours"]], time[["loop"]], 20
  )
}
