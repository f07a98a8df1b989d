test_that("growth goes on from an earlier result's time", {
  set.seed(1)
  early <- sample_wem(105, q = 2)
  late <- sample_wem(305, p = 2, q = 5, w0 = 3, start_graph = early)
  added <- sum(step_counts(2, 0.3, 101:300))
  expect_equal(igraph::ecount(late), igraph::ecount(early) + added)
  expect_equal(
    sum(weights_of(late)) - sum(weights_of(early)),
    3 * added + sum(step_counts(5, 0.3, 101:300))
  )
  expect_identical(c(late$time, late$n0, late$q), c(300, 5, 5))
  old <- seq_len(igraph::ecount(early))
  expect_identical(links_of(late)[old, 1:2], links_of(early)[, 1:2])
})

test_that("growth in two parts has the distribution of growth in one", {
  set.seed(2)
  largest <- function(g) max(weights_of(g)) + stats::runif(1)
  whole <- replicate(400, largest(sample_wem(60, q = 8)))
  parts <- replicate(400, largest(
    sample_wem(60, q = 8, start_graph = sample_wem(20, q = 8))
  ))
  expect_gt(stats::ks.test(whole, parts)$p.value, 0.01)
})

test_that("start_time sets the clock, and missing weights are w0", {
  set.seed(3)
  ring <- igraph::make_ring(30)
  g <- sample_wem(31, theta = 0.5, w0 = 2.5, start_graph = ring, start_time = 99)
  expect_identical(weights_of(g), rep(2.5, 40))
  expect_identical(c(g$time, g$n0), c(100, 30))
  expect_identical(sample_wem(31, start_graph = ring)$time, 1)
  expect_identical(sample_wem(7, start_time = 10)$time, 12)
  expect_identical(
    links_of(sample_wem(4, start_graph = graph_t())), links_of(graph_t())
  )
})

test_that("isolated vertices are never drawn", {
  set.seed(4)
  g <- sample_wem(30, p = 50, start_graph = weighted_graph(c(2, 4), 1, n = 5))
  expect_identical(which(igraph::degree(g) == 0), c(1L, 3L, 5L))
  expect_equal(igraph::ecount(g), choose(27, 2))
})

test_that("attributes stay with their vertices and surviving links", {
  set.seed(5)
  start <- igraph::make_full_graph(8)
  igraph::vertex_attr(start) <- list(
    name = c(letters[1:7], "9"), group = factor(rep(c("x", "y"), 4))
  )
  pair <- function(g) do.call(paste, data.frame(igraph::as_edgelist(g)))
  igraph::edge_attr(start) <- list(pair = pair(start), weight = rep(1, 28))
  g <- sample_wem(14, q = -3, theta = 0, w0 = 2, start_graph = start)

  expect_identical(igraph::V(g)$name, c(letters[1:7], "9", "9.1", 10:14))
  expect_identical(
    igraph::vertex_attr(g)$group, factor(c(rep(c("x", "y"), 4), rep(NA, 6)))
  )
  old <- links_of(g)[, 2] <= 8
  expect_true(sum(old) %in% 1:27)
  expect_identical(igraph::E(g)$pair, ifelse(old, pair(g), NA))
})

test_that("a start graph that the model cannot use is refused", {
  from <- function(graph, ...) sample_wem(10, start_graph = graph, ...)
  expect_refused(from(1:3), "`start_graph` must be an igraph graph")
  expect_refused(from(igraph::make_ring(3, directed = TRUE)), "is directed")
  expect_refused(from(weighted_graph(c(1, 1, 1, 2), 1)), "has 1 loop")
  expect_refused(from(weighted_graph(c(1, 2, 1, 2), 1)), "1 parallel link")
  expect_refused(from(graph_t(c(1, 0, 0, 1))), "2 zero weights.* link 2")
  expect_refused(from(graph_t(c(1, 1, -3, 1))), "`start_graph` has 1 negative")
  expect_refused(from(igraph::make_ring(11)), "`start_graph` \\(11\\), not 10")
  expect_refused(from(graph_t(), n0 = 4), "`n0` \\(4\\) or `start_graph`")
  expect_refused(from(graph_t(), start_time = -1), "`start_time` .* not -1")
  expect_refused(
    from(igraph::set_graph_attr(graph_t(), "time", "noon")),
    "`start_graph\\$time` .* \"noon\""
  )
  expect_refused(
    from(igraph::make_empty_graph(3, directed = FALSE)),
    "`start_graph` has no links", "wemnet_collapse"
  )
})
