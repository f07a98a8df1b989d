jackknife_of <- function(g, ...) {
  scoring <- new_scoring(...)
  quietly(map_scored(g, NULL, scoring, function(input, scored) {
    without_each_vertex(input, scored, scoring)
  }))
}

# Each vertex loses its links in igraph, and all is computed anew.
expect_literal <- function(g, ...) {
  estimates <- function(g) {
    scoring <- new_scoring(...)
    quietly(map_scored(g, NULL, scoring, function(input, scored) {
      estimates_in(summary_rows(scored, scoring, with_error = FALSE))
    }))
  }
  ends <- igraph::as_edgelist(g)
  expected <- t(sapply(seq_len(igraph::vcount(g)), function(vertex) {
    estimates(igraph::delete_edges(g, which(rowSums(ends == vertex) > 0)))
  }))
  expected[, is.nan(estimates(g))] <- NaN
  actual <- jackknife_of(g, ...)
  testthat::expect_identical(is.nan(actual), is.nan(expected))
  testthat::expect_lt(max(abs(actual - expected), 0, na.rm = TRUE), 1e-10)
}

expect_all_literal <- function(g, x = stats::rnorm(igraph::vcount(g))) {
  expect_literal(g)
  expect_literal(g, "excess_strength")
  expect_literal(g, x)
  expect_literal(g, types = rank(x, ties.method = "min") %% 3)
  if (igraph::is_directed(g)) {
    expect_literal(g, x, values_in = "strength")
    expect_literal(g, "excess_strength", values_in = "degree")
    expect_literal(g, directed = FALSE)
  }
}

test_that("subtracting a vertex equals deleting it, with loops and parallel links", {
  set.seed(1)
  for (directed in c(FALSE, TRUE)) {
    for (links in c(3, 8, 20, 60)) {
      expect_all_literal(random_multigraph(8, links, directed))
    }
    expect_all_literal(random_simple_graph(12, 0.5, directed), 1e9 + stats::rnorm(12))
  }
})

test_that("a vertex may take nearly all the weight or the variance with it", {
  set.seed(2)
  for (directed in c(FALSE, TRUE)) {
    g <- random_multigraph(8, 30, directed)
    for (heavy in c(2^9, 2^20, 2^40)) {
      igraph::E(g)$weight <- c(heavy, sample(0:4, 29, TRUE))
      expect_all_literal(g, c(heavy, stats::rnorm(7)))
    }
    # Without its hub a wheel is a ring, whose values are all equal.
    ends <- c(rbind(1:6, c(2:6, 1)), rbind(7, 1:6))
    wheel <- weighted_graph(ends, c(rep(0.1, 6), stats::runif(6)), 7, directed)
    expect_all_literal(wheel, c(rep(0.3, 6), 1))
    expect_true(all(is.nan(jackknife_of(wheel)[7, ])))
  }
})

test_that("a vertex without a score gets NA, and the others keep their places", {
  set.seed(3)
  g <- random_simple_graph(12, 0.6)
  x <- replace(stats::rnorm(12), c(2, 5), NA)
  for (method in c("pearson", "spearman")) {
    values <- jackknife_of(g, x, method = method, drops_missing = TRUE)
    rest <- igraph::delete_vertices(g, c(2, 5))
    expect_equal(values[-c(2, 5), ], jackknife_of(rest, x[-c(2, 5)], method = method))
    expect_true(all(is.na(values[c(2, 5), ]) & !is.nan(values[c(2, 5), ])))
  }
})

test_that("in ordinary networks no vertex is measured anew", {
  set.seed(4)
  subtracted <- function(g, ...) {
    scoring <- new_scoring(...)
    map_scored(g, NULL, scoring, function(input, scored) {
      rows <- summary_rows(scored, scoring, with_error = FALSE)
      by_subtraction(scored, rows[!is.nan(estimates_in(rows))])
    })
  }
  g <- sample_wem(300, q = 10)
  for (values in list(NULL, "excess_strength", 1e9 + stats::rnorm(300))) {
    expect_false(anyNA(subtracted(g, values)))
  }
  expect_false(anyNA(subtracted(g, types = sample(3, 300, TRUE))))
  expect_false(anyNA(subtracted(igraph::sample_pa(300))))
})

test_that("the sums over many triangles stop at Ctrl-C", {
  expect_interruptible(
    assortativity_summary(g, resample = "vertices"),
    g <- igraph::sample_gnp(1200, 0.5, directed = TRUE)
  )
})
