test_that("known values come out", {
  expect_within(assortativity_weighted(graph_t()), -37 / 47, 1e-15)
  expect_within(assortativity_weighted(graph_t(), weights = NA), -5 / 7, 1e-15)

  bridged <- weighted_graph(
    c(1, 2, 1, 3, 2, 3, 3, 4, 4, 5, 4, 6, 5, 6), c(5, 1, 1, 10, 1, 1, 5)
  )
  expect_equal(assortativity_weighted(bridged), 2 / 3)
  expect_equal(assortativity_weighted(bridged, weights = NA), -1 / 6)

  karate <- real_network("karate")
  expect_within(assortativity_weighted(karate), -0.3689599973, 1e-10)
  expect_within(assortativity_weighted(karate, weights = NA), -0.4756130977, 1e-10)
})

test_that("it is the paper's formula, with loops, parallel links and zeros", {
  set.seed(1)
  for (trial in 1:40) {
    g <- random_multigraph()
    weights <- weights_of(g) * stats::rbinom(50, 1, 0.8)
    values <- stats::rnorm(15)
    expect_within(
      c(
        assortativity_weighted(g),
        assortativity_weighted(g, weights = weights),
        assortativity_weighted(g, values),
        assortativity_weighted(g, weights = NA)
      ),
      c(
        paper_rw(g), paper_rw(g, w = weights), paper_rw(g, values),
        igraph::assortativity_degree(g)
      ),
      1e-12
    )
  }
})

test_that("offset values and scaled weights keep their accuracy", {
  set.seed(2)
  g <- sample_wem(2000, q = 10)
  expected <- paper_rw(g)
  for (scale in c(1, 1e-200, 1e200)) {
    actual <- assortativity_weighted(
      g, igraph::degree(g) + 1e8, weights = weights_of(g) * scale
    )
    expect_within(actual, expected, 1e-12)
  }
})

test_that("an undefined coefficient is NaN, with the reason", {
  for (n in 0:2) {
    empty <- igraph::make_empty_graph(n, directed = FALSE)
    expect_undefined(assortativity_weighted(empty), "no links")
  }
  expect_undefined(assortativity_weighted(graph_t(0)), "weight 0")
  expect_undefined(assortativity_weighted(igraph::make_ring(5)), "are equal")
  expect_undefined(assortativity_weighted(graph_t(), rep(7.001, 4)), "are equal")
})

test_that("the graph and the arguments are left as they were", {
  g <- graph_t()
  values <- c(5, 6, 9, 1)
  assortativity_weighted(g, values)
  expect_identical(list(weights_of(g), values), list(1:4 + 0, c(5, 6, 9, 1)))
})
