history_and_graph <- function(arguments) {
  lapply(list(history = wem_history, graph = sample_wem), function(grow) {
    set.seed(1)
    do.call(grow, arguments)
  })
}

start_t <- function(weights) igraph::add_vertices(graph_t(weights), 2)

settings <- list(
  uniform = list(200), growing = list(200, q = 10), shrinking = list(200, q = -9),
  growing_fractions = list(200, q = 5, w0 = 2.25), remnants = list(200, q = -2, w0 = 3.3),
  groups = list(200, q = -400, w0 = 1000.1), light = list(200, q = 1, w0 = 0.0625),
  stalling = list(60, q = 3, theta = 1), isolated = list(200, p = 0.2, q = 1),
  mixed_start = list(90, q = -2, start_graph = start_t(1:4 + 1:4 / 7), start_time = 40),
  powers = list(200, q = -3, w0 = 2.5, power = 0.5, weight_power = 2, inner = 2),
  made_again = list(40, q = -3, w0 = 1, inner = 3, appeal = 1),
  sequences = list(9, q = 2, fitness = 1:9, out_seq = c(2, 0, 3, 0))
)

test_that("a history adds up to the graph of its seed, under every sampler", {
  for (arguments in settings) {
    grown <- history_and_graph(arguments)
    history <- grown$history
    pair <- paste(pmin(history$from, history$to), pmax(history$from, history$to))
    sums <- vapply(split(history$weight, pair), function(x) Reduce(`+`, x), 1)
    links <- links_of(grown$graph)
    expect_identical(sum(sums != 0), nrow(links))
    expect_equal(unname(sums[paste(links[, 1], links[, 2])]), weights_of(grown$graph))

    last <- network_snapshots(history, grown$graph$time)[[1]]
    expect_equal(links_of(last), links)
    expect_equal(igraph::vcount(last), igraph::vcount(grown$graph))
  }
})

test_that("the rows of each step are its new links, and then its updates", {
  history <- history_and_graph(list(105, p = 2, q = 3, w0 = 7, n0 = 5))$history
  expect_named(history, c("time", "from", "to", "weight"))
  expect_s3_class(history, "data.frame")
  counts <- rbind(step_counts(2, 0.3, 1:100), step_counts(3, 0.3, 1:100))
  expect_identical(history$time, rep(0:100, c(10, colSums(counts))) + 0)
  expect_identical(history$weight, c(rep(7, 10), rep(rep(c(7, 1), 100), counts)))
  arrivals <- history[history$weight == 7 & history$time > 0, ]
  expect_equal(arrivals$from, arrivals$time + 5)
  expect_true(all(history$from > history$to))
})

test_that("a history that goes on from a graph has that graph at time 0", {
  start <- igraph::set_vertex_attr(start_t(1:4), "name", value = letters[1:6])
  grown <- history_and_graph(list(9, q = 1, start_graph = start, start_time = 20))
  expect_identical(unique(grown$history$time), c(0, 21, 22, 23))
  stages <- network_snapshots(grown$history, c(-1, 0, 20, 21.5, 99))
  expect_equal(unname(sapply(stages, igraph::vcount)), c(0, 6, 6, 7, 9))
  expect_equal(links_of(stages[["20"]]), links_of(start))
  expect_identical(igraph::V(stages[["99"]])$name, igraph::V(grown$graph)$name)
})

test_that("a history stays one when rows are chosen or its columns are named", {
  arguments <- list(60, q = -3, w0 = 2, inner = 3, out_seq = rep(0:4, 11))
  history <- history_and_graph(arguments)$history
  expected <- network_snapshots(history, 51)[[1]]
  expect_equal(igraph::vcount(expected), 56)
  for (found in expect_silent(c(
    network_snapshots(subset(history, time <= 51), 51),
    network_snapshots(history, 51, time = "time", weights = "weight")
  ))) {
    expect_true(igraph::identical_graphs(found, expected))
  }
  expect_message(counted <- network_snapshots(history, 51, weights = NA), "another way")
  expect_false(igraph::is_directed(counted[[1]]))
})

test_that("a history is refused as its graph would be, or if it has too many rows", {
  expect_identical(formals(wem_history), formals(sample_wem))
  expect_refused(wem_history(100, q = -9, theta = 0.1), "step 48", "wemnet_collapse")
  expect_refused(wem_history(100, power = "a"), "`power`")
  expect_refused(wem_history(1e4, q = 1e4), "rows of history", "wemnet_too_large")
})

test_that("a history is not measured as if each change were a link", {
  set.seed(1)
  for (q in c(10, -3)) {
    history <- wem_history(100, q = q)
    for (call in c(assortativity_weighted, as_weighted_graph, vertex_measures, wem_fit)) {
      expect_refused(call(history), "is a history.*network_snapshots")
    }
  }
})
