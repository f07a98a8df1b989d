# Small networks, which users measure in loops, and a plain file of numbered links.
source(system.file("bench", "harness.R", package = "wemnet"))

# The median seconds of one call of each function, from loops of `calls`.
seconds_per_call <- function(..., calls, rounds = 15) {
  loops <- lapply(list(...), function(work) function() for (i in seq_len(calls)) work())
  do.call(median_seconds, c(loops, rounds = rounds)) / calls
}

karate <- real_graph("karate")
plain_formula <- function(graph) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  weights <- rep(igraph::edge_attr(graph)[["weight"]], 2)
  degree <- tabulate(ends)
  x <- degree[c(ends[, 1], ends[, 2])]
  y <- degree[c(ends[, 2], ends[, 1])]
  centre <- sum(weights * x) / sum(weights)
  sum(weights * (x - centre) * (y - centre)) / sum(weights * (x - centre)^2)
}
stopifnot(all.equal(assortativity_weighted(karate), plain_formula(karate)))
time <- seconds_per_call(
  ours = function() assortativity_weighted(karate),
  plain = function() plain_formula(karate),
  # Any further argument takes the long way; see R/measure-quick.R.
  long = function() assortativity_weighted(karate, method = "pearson"),
  calls = 2000
)
report_cost("karate vs the formula in plain R", time[["ours"]], time[["plain"]], 2)
report_cost("the same, by the long way", time[["long"]], time[["plain"]], 2)

# Our time includes the message that says how the matrix was read.
against_assortnet <- function(label, m, calls, target, ...) {
  trait <- stats::rnorm(nrow(m))
  ours <- function() suppressMessages(assortativity_weighted(m, trait, ...))
  theirs <- function() assortnet::assortment.continuous(m, trait)$r
  stopifnot(all.equal(ours(), theirs()))
  time <- seconds_per_call(ours = ours, theirs = theirs, calls = calls)
  report_speedup(paste(label, "vs assortnet"), time[["ours"]], time[["theirs"]], target)
}
dense <- function(size, is_symmetric) {
  m <- matrix(stats::runif(size^2), size) * (1 - diag(size))
  if (is_symmetric) m + t(m) else m
}
club <- igraph::as_adjacency_matrix(karate, attr = "weight", sparse = FALSE)
against_assortnet("karate's 34 by 34, with names", club, 500, 1)
against_assortnet("karate's 34 by 34, without", unname(club), 500, 1)
against_assortnet("the same, by the long way", unname(club), 500, 1, method = "pearson")
against_assortnet("dense 34 by 34, symmetric", dense(34, TRUE), 500, 1)
against_assortnet("dense 34 by 34, asymmetric", dense(34, FALSE), 500, 1)
against_assortnet("dense 400 by 400, symmetric", dense(400, TRUE), 10, 10)
against_assortnet("dense 400 by 400, asymmetric", dense(400, FALSE), 10, 10)

# Why that one message does not go through rlang.
time <- seconds_per_call(
  ours = function() suppressMessages(wemnet:::inform_decisions("x", "1 link", "Choice.")),
  rlang = function() suppressMessages(rlang::inform("A choice.", "wemnet_message")),
  calls = 200
)
report_speedup("inform_decisions() vs rlang::inform()", time[[1]], time[[2]], 1.1)

file <- tempfile()
data.table::fwrite(file = file, list(
  from = sample(1e5, 1e6, TRUE), to = sample(1e5, 1e6, TRUE),
  weight = round(stats::rexp(1e6), 4)
))
time <- median_seconds(
  ours = function() suppressMessages(read_weighted(file)),
  base = function() igraph::graph_from_data_frame(utils::read.csv(file)),
  rounds = 7
)
report_speedup(
  "a million numbered links vs read.csv() and so on", time[["ours"]], time[["base"]], 3
)
