# With 19 replicates, a one-sided p-value under the null is uniform on 1/20, ..., 1.
expect_uniform_p <- function(draw_graph, null, trials) {
  p <- replicate(trials, {
    g <- draw_graph()
    weights <- stats::rexp(igraph::ecount(g))^2
    assortativity_test(
      g, weights = weights, null = null, replicates = 19, alternative = "greater"
    )$p.value
  })
  counts <- tabulate(ceiling(round(p * 20) / 2), 10)
  testthat::expect_gt(stats::chisq.test(counts)$p.value, 0.001)
  testthat::expect_lt(abs(mean(p) - 0.525), 3.3 * sqrt(1 / 12 / trials))
}

test_that("p-values are uniform when the weights are random", {
  set.seed(1)
  disassortative <- sample_wem(60, q = 30)
  expect_uniform_p(function() disassortative, "weights", 2000)
  directed <- random_multigraph(directed = TRUE)
  expect_uniform_p(function() directed, "weights", 1000)
})

test_that("p-values are uniform when the links are random too", {
  set.seed(2)
  # Given its degrees, each of these is uniform on the graphs of its null model.
  expect_uniform_p(function() igraph::sample_gnm(20, 40), "rewire", 400)
  expect_uniform_p(function() igraph::sample_gnm(10, 60, directed = TRUE), "rewire", 400)
  expect_uniform_p(function() random_multigraph(), "rewire", 400)
  expect_uniform_p(function() random_multigraph(directed = TRUE), "rewire", 400)
})

test_that("the test finds the effect in the model", {
  set.seed(3)
  g <- sample_wem(10005, q = 10)
  test <- assortativity_test(g)
  expect_s3_class(test, "htest")
  expect_identical(unname(test$statistic), assortativity_weighted(g))
  expect_length(test$null_values, 999)
  expect_equal(test$p.value, 2 / 1000)
  expect_within(test$null.value, igraph::assortativity_degree(g), 0.002)
  expect_output(print(test), "shuffled weights.*data:  g.*p-value = 0.002")
  expect_match(drawing_of(plot(test, main = "Mine")), "Mine.*null model.*observed")

  p <- function(...) assortativity_test(g, replicates = 19, ...)$p.value
  expect_equal(p(alternative = "less"), 1)
  expect_equal(p(alternative = "greater", null = "rewire"), 1 / 20)
})

test_that("only rewiring sees assortativity that is in the topology", {
  set.seed(4)
  cliques <- igraph::disjoint_union(lapply(rep(3:6, 3), igraph::make_full_graph))
  expect_warning(test <- assortativity_test(cliques), "same weight.*\"rewire\"")
  expect_equal(test$p.value, 1)
  expect_match(drawing_of(plot(test)), "p = 1")
  expect_equal(
    assortativity_test(cliques, null = "rewire", replicates = 99)$p.value, 0.02
  )
})

test_that("set.seed() fixes the result", {
  for (null in c("weights", "rewire")) {
    draw <- function(seed) {
      set.seed(seed)
      assortativity_test(graph_t(), c(1, 2, 4, 9), null = null, replicates = 30)
    }
    expect_identical(draw(1), draw(1))
    expect_false(identical(draw(1), draw(2)))
  }
})

test_that("tiny and undefined cases are handled", {
  set.seed(5)
  path <- weighted_graph(c(1, 2, 2, 3), 1:2)
  expect_equal(assortativity_test(path, null = "rewire", replicates = 9)$p.value, 1)
  expect_undefined(assortativity_test(graph_t(0))$p.value, "weight 0")
  expect_warning(
    test <- assortativity_test(graph_t(c(0, 0, 0, 1))), "leaves out [0-9]+ replicates"
  )
  expect_within(length(test$null_values), 750, 50)
  expect_refused(assortativity_test(path, null = "none"), "`null` .* \"none\"")
  expect_refused(assortativity_test(path, replicates = 0), "`replicates` .* not 0")
  expect_refused(assortativity_test(path, alternative = 1), "`alternative` .* not 1")
})

test_that("both tests show progress and answer Ctrl-C", {
  shown <- c(
    expect_interruptible(
      assortativity_test(sample_wem(3000, q = 5), replicates = 1e7),
      options(wemnet.progress = TRUE), seconds = 2.5
    ),
    expect_interruptible(
      assortativity_test(sample_wem(3000, q = 5), null = "rewire", replicates = 1e5),
      options(wemnet.progress = TRUE), seconds = 2.5
    )
  )
  expect_match(shown, "[0-9]%")
})
