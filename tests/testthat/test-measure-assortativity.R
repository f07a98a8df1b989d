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
        without_zeros(assortativity_weighted(g, weights = weights)),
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

test_that("without weights a directed graph gives igraph's numbers", {
  set.seed(3)
  for (trial in 1:20) {
    g <- random_multigraph(directed = TRUE)
    x <- stats::rnorm(15)
    y <- stats::rnorm(15)
    ours <- function(...) assortativity_weighted(g, ..., weights = NA)
    # The name of igraph's argument for the targets differs between versions.
    targets <- intersect(c("values.in", "types2"), names(formals(igraph::assortativity)))
    expect_within(
      c(
        ours(), ours(directed = FALSE), ours(x), ours(x, directed = FALSE),
        ours(x, values_in = y)
      ),
      c(
        igraph::assortativity_degree(g),
        igraph::assortativity_degree(g, directed = FALSE),
        igraph::assortativity(g, x),
        igraph::assortativity(g, x, directed = FALSE),
        do.call(
          igraph::assortativity, stats::setNames(list(g, x, y), c("", "", targets[1]))
        )
      ),
      1e-12
    )
    expect_within(
      assortativity_weighted(g, values_in = y),
      end_correlation(g, igraph::degree(g, mode = "out"), y), 1e-12
    )
  }
})

test_that("arguments about direction are never ignored", {
  g <- igraph::make_star(4, "out")
  expect_undefined(assortativity_weighted(g), "at the sources")
  expect_undefined(assortativity_weighted(igraph::make_star(4), 1:4), "at the targets")
  expect_refused(assortativity_weighted(graph_t(), values_in = 1:4), "is undirected")
  expect_refused(
    assortativity_weighted(g, values_in = 1:4, directed = FALSE), "`directed` is FALSE"
  )
  expect_refused(assortativity_weighted(g, directed = NA), "`directed` .* not NA")
})

test_that("labels, scale and repeated links change nothing", {
  set.seed(4)
  for (trial in 1:30) {
    directed <- trial %% 2 == 0
    g <- random_multigraph(directed = directed)
    ends <- igraph::as_edgelist(g)
    weights <- stats::rpois(50, 2)
    values <- stats::rpois(15, 3)
    labels <- sample(15)
    shuffled <- sample(50)
    on_links <- function(rows, weights, labels = 1:15) {
      graph <- weighted_graph(labels[t(ends[rows, ])], weights, 15, directed)
      moved <- values[order(labels)]
      c(
        assortativity_weighted(graph, moved), assortativity_weighted_nominal(graph, moved)
      )
    }
    expected <- on_links(1:50, weights)
    expect_within(on_links(shuffled, weights[shuffled], labels), expected, 1e-13)
    expect_within(
      on_links(1:50, weights * 10^stats::runif(1, -200, 200)), expected, 1e-13
    )
    expect_within(on_links(rep(1:50, weights), 1), expected, 1e-13)
  }
})

test_that("the bounds are reached and not passed", {
  set.seed(5)
  for (trial in 1:50) {
    weights <- stats::rexp(3)
    star <- weighted_graph(c(1, 2, 1, 3, 1, 4), weights)
    pairs <- weighted_graph(1:6, weights)
    extremes <- c(
      -assortativity_weighted(star),
      assortativity_weighted(pairs, rep(stats::rnorm(3), each = 2))
    )
    expect_true(all(extremes <= 1 & extremes > 1 - 1e-14))
  }
})

test_that("contributions are the terms of the formula, in edge order", {
  set.seed(6)
  g <- random_multigraph()
  ends <- igraph::as_edgelist(g)
  w <- weights_of(g)
  centred <- matrix(igraph::degree(g)[ends], ncol = 2)
  centred <- centred - stats::weighted.mean(centred, c(w, w))
  expect_within(
    assortativity_contributions(g),
    2 * w * centred[, 1] * centred[, 2] / sum(w * centred^2), 1e-14
  )
  directed <- random_multigraph(directed = TRUE)
  expect_within(
    sum(assortativity_contributions(directed, 1:15)), end_correlation(directed, 1:15),
    1e-13
  )
  expect_undefined(assortativity_contributions(igraph::make_ring(4)), "are equal")
})
