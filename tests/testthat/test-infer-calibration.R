test_that("each null has its level and finds an effect, on each kind of graph", {
  skip_on_cran()
  set.seed(1)
  for (null in all_nulls) {
    for (kind in some_of(graph_kinds, all_nulls == null)) {
      values <- if (null == "vertices") "x"
      test <- function(g, values) suppressMessages(p_of_19(g, values, null = null))
      p <- null_p_values(300, function(g) test(g, values), null, kind)
      expect_uniform_p(p, paste(null, kind))
      p <- null_p_values(20, function(g) test(g, "x"), null, kind, 2)
      expect_gte(mean(p <= 0.05), 0.75, label = paste(null, kind))
    }
  }
})

test_that("strengths as values, and one doubled link among hubs, keep the level", {
  skip_on_cran()
  set.seed(2)
  g <- igraph::sample_gnm(50, 170)
  expect_uniform_p(label = "strengths", replicate(400, {
    p_of_19(g, "strength", weights = stats::rlnorm(170, sdlog = 1.5))
  }))
  expect_uniform_p(label = "doubled", null_p_values(
    400, function(g) p_of_19(g, null = "rewire", weights = NA), "rewire", "multigraph",
    doubled = 1, loops = 0
  ))
  expect_uniform_p(label = "two-mode", replicate(400, {
    two_mode <- igraph::make_bipartite_graph(rep(0:1, c(12, 45)), numeric())
    ends <- which(matrix(stats::runif(540) < 0.25, 12), arr.ind = TRUE)
    two_mode <- igraph::add_edges(two_mode, rbind(ends[, 1], ends[, 2] + 12))
    without_few(p_of_19(two_mode, null = "rewire", weights = stats::rexp(nrow(ends))))
  }))
})

test_that("categories, ranks and other statistics keep the level", {
  skip_on_cran()
  set.seed(3)
  check <- function(null, ...) {
    test <- function(g) p_of_19(g, ..., null = null)
    expect_uniform_p(null_p_values(300, test, null, "undirected"), null)
  }
  cases <- list(
    list("vertices", types = "group"),
    list("weights", "excess_strength", method = "spearman"),
    list("strengths", "strength", method = "spearman"),
    list("rewire", igraph::mean_distance, test = null_test)
  )
  for (case in some_of(cases, 1:2)) do.call(check, case)
})

test_that("strata remove a trait that only follows the groups", {
  set.seed(4)
  block <- rep(1:2, each = 15)
  g <- igraph::sample_sbm(30, matrix(c(0.5, 0.05, 0.05, 0.5), 2), c(15, 15))
  p <- function(...) p_of_19(g, stats::rnorm(30, 3 * block), null = "vertices", ...)
  expect_uniform_p(replicate(400, p(strata = block)), "strata")
  expect_equal(replicate(10, p()), rep(0.05, 10))
})

test_that("kept strengths give the reference values", {
  set.seed(5)
  summarise <- function(g) {
    test <- assortativity_test(g, null = "strengths")
    expect_gt(test$effective_replicates, 200)
    c(test$statistic, test$null.value, stats::sd(test$null_values))
  }
  expect_within(summarise(real_network("karate")), c(-0.369, -0.403, 0.054), 0.007)
  airports <- simplify_weighted(real_network("USairports"), "Passengers")
  expect_within(summarise(airports), c(-0.195, -0.002, 0.023), 0.004)
})

test_that("the effective size is that of a known autocorrelation", {
  set.seed(6)
  for (rho in c(0, 0.5, 0.9)) {
    series <- as.vector(stats::filter(stats::rnorm(1e5), rho, "recursive"))
    expect_within(effective_size(series, TRUE) / 1e5 * (1 + rho) / (1 - rho), 1, 0.12)
  }
})
