path_with <- function(weights) {
  path <- igraph::make_ring(length(weights) + 1, circular = FALSE)
  igraph::set_edge_attr(path, "weight", value = weights)
}

test_that("counts, density and ccdf follow their definitions", {
  set.seed(1)
  samples <- list(
    stats::rexp(500), stats::rpois(500, 3), 10 * stats::rgeom(500, 0.1),
    c(0, stats::runif(50)), 0.1 + stats::rgeom(500, 0.1), rep(7, 3), rep(0.3, 3),
    c(0, 0), c(1e-200, 1, 1e200)
  )
  for (weights in samples) {
    bins <- weight_distribution(path_with(weights), bins = 12)
    at_least <- function(edges) vapply(edges, function(edge) mean(weights >= edge), 1)
    expect_equal(bins$ccdf, at_least(bins$lower))
    expect_equal(bins$count / length(weights), -diff(c(bins$ccdf, 0)))
    expect_equal(sum(bins$density * (bins$upper - bins$lower)), 1)
    expect_true(all(bins$weight >= bins$lower & bins$weight <= bins$upper))
    expect_lte(nrow(bins), 13)
  }
})

test_that("evenly spread whole numbers have a flat density", {
  for (weights in list(1:200, 10 * (3:200), 2.5 + 0:200, 0.1 + 0:200)) {
    for (bins in c(5, 30, 100)) {
      density <- weight_distribution(path_with(weights), bins = bins)$density
      expect_within(density / density[1], 1, 1e-6)
    }
  }
})

test_that("strengths are igraph's on any graph, and lists are pooled", {
  set.seed(2)
  graphs <- list(random_multigraph(directed = TRUE), random_multigraph())
  strengths <- unlist(lapply(graphs, igraph::strength))
  expect_equal(
    unname(strength_distribution(graphs)),
    unname(weight_distribution(path_with(strengths)))
  )
  expect_equal(weight_distribution(graphs, weights = NA)$count, 100)
})

test_that("a graph without links has an empty table of weights", {
  bare <- igraph::make_empty_graph(2)
  expect_identical(dim(weight_distribution(bare)), c(0L, 6L))
  expect_equal(strength_distribution(bare)$count, 2)
})

test_that("no bin of fractional weights is a sliver", {
  set.seed(9)
  sets <- c(list(c(0.19, 0.71, 0.58, 0.18)), replicate(100, stats::runif(4), FALSE))
  for (weights in c(sets, list(0.3 + c(0, 0, 0, 1e-16)))) {
    bins <- weight_distribution(graph_t(weights))
    expect_equal(diff(range(log(bins$upper / bins$lower))), 0)
    expect_equal(sum(bins$count), 4)
    expect_equal(nrow(bins), 30)
  }
})

test_that("given edges are used as they are, and values outside them are named", {
  g <- graph_t(c(1, 2, 4, 8))
  found <- weight_distribution(g, bins = c(0, 2, 18))
  expect_identical(found$count, c(1L, 3L))
  expect_equal(found$density, c(1 / 4 / 2, 3 / 4 / 16))
  expect_equal(found$weight, c(1, 6))
  expect_warning(
    expect_identical(weight_distribution(g, bins = c(1, 8))$count, 3L), "1 of 4"
  )
  expect_identical(weight_distribution(graph_t(1:4 / 3), bins = c(1, 4) / 3)$count, 4L)
  expect_warning(
    part <- weight_distribution(g, bins = c(2, 3, 5)), "2 of 4 values \\(1 to 8\\)",
    class = "wemnet_outside_bins"
  )
  expect_equal(part$density, c(1 / 4, 1 / 8))
  expect_equal(part$ccdf, c(3 / 4, 2 / 4))
  expect_warning(spectrum <- degree_spectrum(g, bins = c(2, 3, 9)), "1 of 4")
  expect_equal(spectrum$probability, c(2 / 4, 1 / 4 / 6))
  expect_warning(expect_equal(nrow(degree_spectrum(g, bins = 8:9)), 0), "4 of 4")
  expect_refused(weight_distribution(g, bins = c(3, 1)), "`bins`.*rising")
  expect_refused(degree_spectrum(g, bins = c(1, NA)), "`bins`")
})
