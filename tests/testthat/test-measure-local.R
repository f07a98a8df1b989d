# The definition, with dense matrices and the eigenvalues of the walk.
dense_local <- function(graph, terms = assortativity_contributions(graph),
                        damping = NULL) {
  n <- igraph::vcount(graph)
  ends <- igraph::as_edgelist(graph, names = FALSE)
  both_ways <- function(x) {
    one_way <- as.matrix(
      Matrix::sparseMatrix(ends[, 1], ends[, 2], x = x, dims = c(n, n))
    )
    one_way + t(one_way)
  }
  w <- both_ways(weights_of(graph))
  s <- rowSums(w)
  u <- rowSums(both_ways(terms)) / 2 * sum(s) / s
  if (!is.null(damping)) {
    return((1 - damping) * solve(diag(n) - damping * w / s, u))
  }
  walk <- eigen(w / sqrt(outer(s, s)), symmetric = TRUE)
  l <- pmin(walk$values, 1 - 1e-16)
  mean_over_dampings <- ifelse(
    abs(l) < 1e-4, 1 / 2 + l / 6, (l + (1 - l) * log1p(-l)) / l^2
  )
  c(
    walk$vectors %*% (mean_over_dampings * crossprod(walk$vectors, sqrt(s) * u))
  ) / sqrt(s)
}

test_that("the small graph has its known values", {
  local <- function(...) assortativity_local(graph_t(), ...)
  expect_within(
    local(damping = 0), c(-0.1773050, -0.2127660, -0.8865248, -1.5957447), 1e-7
  )
  expect_within(
    local(damping = 0.5), c(-0.4499317, -0.4792114, -0.8442319, -1.2199883), 1e-7
  )
  expect_within(local(), c(-0.4606638, -0.4861051, -0.8418167, -1.2104797), 1e-7)
  expect_named(suppressMessages(assortativity_local(table_t())), letters[1:4])
})

test_that("it is the dense solution, and its mean is the coefficient", {
  set.seed(1)
  for (trial in 1:16) {
    g <- igraph::disjoint_union(
      random_multigraph(8, 40, trial %% 2 == 0), random_multigraph(4, 20, trial %% 2 == 0)
    )
    damping <- if (trial %% 4 > 1) stats::runif(1)
    x <- stats::rnorm(12)
    expect_within(
      assortativity_local(g, x, damping = damping),
      dense_local(g, assortativity_contributions(g, x), damping), 1e-6
    )
    mean_of <- function(...) {
      stats::weighted.mean(
        assortativity_local(g, ..., damping = damping), igraph::strength(g)
      )
    }
    types <- sample(3, 12, TRUE)
    expect_within(
      c(mean_of(), mean_of(types = types), mean_of("strength", method = "spearman")),
      c(
        assortativity_weighted(g), assortativity_weighted_nominal(g, types),
        assortativity_weighted(g, "strength", method = "spearman")
      ), 1e-7
    )
  }
})

test_that("types give what a personalised PageRank meets", {
  set.seed(2)
  g <- sample_wem(40, q = 10)
  types <- sample(3, 40, TRUE)
  w <- as.matrix(g[])
  chance <- sum((rowsum(rowSums(w), types) / sum(w))^2)
  within <- rowSums(w * outer(types, types, "==")) / rowSums(w)
  expected <- vapply(1:40, function(v) {
    visits <- igraph::page_rank(
      g, damping = 0.7, personalized = as.numeric(1:40 == v)
    )$vector
    (sum(visits * within) - chance) / (1 - chance)
  }, 1)
  expect_within(assortativity_local(g, types = types, damping = 0.7), expected, 1e-6)
})

test_that("long paths, two modes and weights of any size keep the accuracy", {
  set.seed(3)
  path <- igraph::make_ring(400, circular = FALSE)
  for (g in list(
    path, igraph::make_full_bipartite_graph(7, 30), igraph::make_lattice(c(15, 15))
  )) {
    for (orders in c(0, 6)) {
      igraph::E(g)$weight <- 10^stats::runif(igraph::ecount(g), 0, orders)
      x <- stats::rnorm(igraph::vcount(g)) + seq_len(igraph::vcount(g)) / 50
      for (damping in list(NULL, 0.9999)) {
        expect_within(
          expect_silent(assortativity_local(g, x, damping = damping)),
          dense_local(g, assortativity_contributions(g, x), damping), 1e-6
        )
      }
    }
  }
  expect_warning(
    assortativity_local(path, 1:400, damping = 1 - 1e-13), "accurate only to",
    class = "wemnet_inaccurate"
  )
})

test_that("vertices without a value or a link have no local one", {
  g <- igraph::add_vertices(graph_t(), 2) + igraph::edge(1, 6, weight = 1)
  local <- assortativity_local(g, c(2, 2, 3, 1, 0, NA), na.rm = TRUE)
  expect_identical(is.nan(local), 1:6 == 5)
  expect_equal(local[-5], c(assortativity_local(graph_t()), NA))
  expect_undefined(assortativity_local(igraph::make_ring(4)), "equal")
  expect_undefined(assortativity_local(graph_t(), types = rep(1, 4)), "equal")
  expect_refused(assortativity_local(g, damping = 1), "`damping` must be below 1")
})
