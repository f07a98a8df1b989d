literal_phi <- function(graph, club) {
  links <- links_of(graph)
  inside <- club[links[, 1]] & club[links[, 2]]
  sum(links[inside, 3]) / sum(sort(links[, 3], decreasing = TRUE)[seq_len(sum(inside))])
}

test_that("phi follows its formula for any richness", {
  set.seed(1)
  for (trial in 1:6) {
    g <- random_multigraph(directed = trial %% 2 == 0)
    trait <- sample(6, 15, TRUE)
    for (case in list(
      list("degree", "out", igraph::degree(g, mode = "out")),
      list("strength", "all", igraph::strength(g)), list(trait, "all", trait)
    )) {
      clubs <- rich_club(g, case[[1]], mode = case[[2]], replicates = 19)
      expect_equal(clubs$threshold, sort(unique(case[[3]])))
      members <- lapply(sort(unique(case[[3]])), `<`, case[[3]])
      expect_equal(clubs$vertices, sapply(members, sum))
      expect_equal(clubs$phi, sapply(members, literal_phi, graph = g))
      expect_identical(is.nan(clubs$phi), clubs$links == 0)
      expect_equal(clubs$ratio, clubs$phi / clubs$null_mean)
    }
  }
})

test_that("the null means are those of the same replicates, one club at a time", {
  set.seed(2)
  g <- true_null_graph("weights", "undirected")
  for (null in all_nulls) {
    richness <- if (null == "vertices") function(h) igraph::V(h)$x else igraph::strength
    seeded <- function(test, ...) {
      withr::with_seed(1, without_few(test(g, ..., null = null, replicates = 30)))
    }
    clubs <- seeded(rich_club, if (null == "vertices") "x" else "strength")
    top_twenty <- function(h) literal_phi(h, rank(-richness(h)) <= 20)
    expect_equal(
      clubs$null_mean[clubs$vertices == 20],
      unname(seeded(null_test, top_twenty)$null.value)
    )
    expect_equal(seeded(rich_club, richness)$null_mean, clubs$null_mean)
  }
})

test_that("the chance of any false alarm is the level", {
  skip_on_cran()
  set.seed(3)
  for (i in some_of(seq_along(all_nulls), c(1, 3))) {
    richness <- c("strength", "x", "degree", "degree", "degree")[i]
    least_p <- function(g) {
      min(
        rich_club(g, richness, null = all_nulls[i], replicates = 19)$p_value, na.rm = TRUE
      )
    }
    expect_uniform_p(
      null_p_values(400, least_p, all_nulls[i], graph_kinds[i]), all_nulls[i]
    )
  }
})

test_that("a club is found, and is significant exactly where it leaves the band", {
  set.seed(4)
  clubs <- rich_club(sample_wem(600, q = 10))
  expect_lt(min(clubs$p_value, na.rm = TRUE), 0.02)
  expect_identical(
    clubs$p_value <= 0.05, with(clubs, phi > null_upper | phi < null_lower)
  )
  expect_gt(
    min(rich_club(sample_wem(600, q = 10), alternative = "less")$p_value[1:20]), 0.5
  )
  expect_match(drawing_of(plot(clubs, log = "x")), "Richer than.*observed.*null model")
})

test_that("what cannot be tested is said", {
  expect_undefined(rich_club(weighted_graph(c(1, 2, 1, 3), 1:2))$phi, "no club")
  set.seed(5)
  g <- random_simple_graph(30, 0.2)
  expect_warning(
    rich_club(g, null = identity, weights = NA, replicates = 19), "same in every",
    class = "wemnet_fixed_null"
  )
  expect_refused(rich_club(g, null = "vertices"), "`richness` is the degree")
  expect_refused(rich_club(g, "excess_strength"), "`richness` must belong")
  expect_refused(rich_club(g, 1:3), "`richness` must have one value")
  expect_refused(rich_club(graph_t(), replicates = 1e9), "limit", "wemnet_too_large")
})

test_that("without weights phi is the density among the rich, against rewiring", {
  set.seed(6)
  for (directed in c(FALSE, TRUE)) {
    g <- random_simple_graph(30, 0.2, directed)
    clubs <- withr::with_seed(1, rich_club(g, weights = NA))
    expect_equal(clubs$phi, vapply(clubs$threshold, function(threshold) {
      igraph::edge_density(igraph::induced_subgraph(g, igraph::degree(g) > threshold))
    }, 1))
    expect_equal(clubs, withr::with_seed(1, rich_club(g, weights = NA, null = "rewire")))
    expect_gt(max(clubs$null_upper - clubs$null_lower, na.rm = TRUE), 0.05)
  }
})

test_that("the default richness is the degree, whatever the attributes", {
  g <- withr::with_seed(7, sample_wem(60, q = 5))
  marked <- igraph::set_vertex_attr(g, "degree", value = 1:60)
  expect_equal(withr::with_seed(1, rich_club(marked)), withr::with_seed(1, rich_club(g)))
  expect_told(nrow(rich_club(marked, "degree")), 60, "vertex attribute \"degree\"")
})

test_that("where loops count, they are possible pairs too", {
  ends <- c(1, 2, 1, 1, 2, 2, 1, 3, 2, 4, 3, 5)
  density <- function(directed, ...) {
    g <- igraph::make_graph(ends, directed = directed)
    set.seed(1)
    quietly(rich_club(g, c(4, 4, 2, 1, 1), weights = NA, replicates = 39, ...))
  }
  expect_equal(density(FALSE)$phi, c(4 / 6, 1, NaN))
  expect_equal(density(TRUE)$phi, c(4 / 9, 3 / 4, NaN))
  expect_lte(max(density(FALSE, null = "vertices")$null_upper, na.rm = TRUE), 1)
  own <- function(g) igraph::delete_edges(g, 2:3)
  expect_equal(density(FALSE, null = own)$null_mean[1:2], c(2 / 6, 1 / 3))
})
