test_that("without weights it is igraph's, on every kind of graph", {
  set.seed(1)
  for (trial in 1:20) {
    g <- random_multigraph(directed = trial %% 2 == 0)
    types <- sample(4, 15, replace = TRUE)
    for (directed in c(TRUE, FALSE)) {
      expect_within(
        assortativity_weighted_nominal(g, types, weights = NA, directed = directed),
        igraph::assortativity_nominal(g, types, directed = directed), 1e-12
      )
    }
  }
})

test_that("every form of two categories gives the correlation of 0 and 1", {
  g <- igraph::set_vertex_attr(graph_t(), "side", value = c("x", "y", "x", "x"))
  expected <- end_correlation(g, c(0, 1, 0, 0))
  for (types in list(
    "side", c("b", "?", "b", "b"), c(FALSE, TRUE, FALSE, FALSE), c(-7L, 0L, -7L, -7L),
    c(1e15, 1e15 + 1, 1e15, 1e15), factor(c("u", "v", "u", "u"), c("w", "v", "u"))
  )) {
    expect_equal(assortativity_weighted_nominal(g, types), expected)
  }
})

test_that("a category per vertex needs no table of categories", {
  n <- 3e5
  expect_warning(r <- assortativity_weighted_nominal(igraph::make_ring(n), 1:n), "own")
  expect_equal(r, -1 / (n - 1))
})

test_that("undefined and bad categories are reported", {
  nominal <- function(...) assortativity_weighted_nominal(...)
  expect_undefined(nominal(graph_t(), rep("a", 4)), "are equal")
  expect_undefined(nominal(graph_t(0), c(1, 1:3)), "weight 0")
  expect_undefined(nominal(igraph::make_empty_graph(1), "a"), "no links")
  expect_undefined(nominal(igraph::make_empty_graph(0), character()), "no links")
  expect_refused(nominal(graph_t()), "`types` is missing")
  expect_refused(nominal(graph_t(), NULL), "`types`")
  expect_refused(nominal(graph_t(), c("a", NA, "b", "b")), "missing .* 1 vertex: 2")
  expect_refused(nominal(graph_t(), c(1, 2, NaN, 2)), "missing .* 1 vertex: 3")
  expect_refused(nominal(graph_t(), c(1, 2.5, 1, 1)), "fraction.* 1 vertex: 2")
  expect_refused(nominal(graph_t(), as.list(1:4)), "vector of categories")
})

test_that("a link's contribution by `types` is its share of the weight beyond chance", {
  set.seed(4)
  for (is_directed in c(FALSE, TRUE)) {
    g <- igraph::sample_gnm(20, 60, is_directed, loops = TRUE)
    igraph::E(g)$weight <- stats::rexp(60)
    types <- sample(letters[1:3], 20, replace = TRUE)
    mixing <- mixing_matrix(g, types)
    chance <- sum(rowSums(mixing) * colSums(mixing))
    ends <- igraph::as_edgelist(g)
    is_within <- types[ends[, 1]] == types[ends[, 2]]
    expected <- prop.table(weights_of(g)) * (is_within - chance) / (1 - chance)
    expect_equal(assortativity_contributions(g, types = types), expected)
    expect_equal(assortativity_weighted(g, types = types), sum(expected))

    types[1] <- NA
    terms <- assortativity_contributions(g, types = types, na.rm = TRUE)
    expect_identical(terms == 0, rowSums(ends == 1) > 0)
    expect_equal(sum(terms), assortativity_weighted_nominal(g, types, na.rm = TRUE))
  }
  expect_undefined(terms <- assortativity_contributions(g, types = rep(1, 20)), "equal")
  expect_length(terms, 60)
  expect_refused(assortativity_weighted(g, 1:20, types = types), "not both")
})
