test_that("each null meets the target and keeps what it should", {
  set.seed(1)
  for (directed in c(FALSE, TRUE)) {
    for (g in list(
      random_simple_graph(40, 0.15, directed), random_multigraph(30, 150, directed)
    )) {
      igraph::V(g)$x <- stats::rnorm(igraph::vcount(g))
      igraph::V(g)$kind <- sample(letters[1:3], igraph::vcount(g), TRUE)
      for (null in c("rewire", "weights", "vertices")) {
        target <- stats::runif(1, -0.15, 0.2)
        h <- sample_assortative(g, target, "x", null = null)
        expect_within(end_correlation(h, igraph::V(h)$x), target, 0.005)
        expect_equal(igraph::degree(h, mode = "out"), igraph::degree(g, mode = "out"))
        expect_equal(igraph::degree(h, mode = "in"), igraph::degree(g, mode = "in"))
        expect_equal(sort(weights_of(h)), sort(weights_of(g)))
        expect_equal(sort(igraph::count_multiple(h)), sort(igraph::count_multiple(g)))
        expect_identical(
          identical(links_of(h)[, 1:2], links_of(g)[, 1:2]), null != "rewire"
        )
        expect_identical(identical(igraph::V(h)$x, igraph::V(g)$x), null != "vertices")
        h <- sample_assortative(g, 0.15, types = "kind", null = null)
        expect_within(assortativity_weighted_nominal(h, "kind"), 0.15, 0.005)
      }
      expect_within(assortativity_weighted(sample_assortative(g, -0.2)), -0.2, 0.005)
    }
  }
})

test_that("two modes stay apart, holes stay put, and a vector comes back", {
  set.seed(2)
  g <- true_null_graph("rewire", "two-mode")
  h <- sample_assortative(g, 0.2, "x", tolerance = 1e-3)
  expect_within(suppressMessages(assortativity_weighted(h, "x")), 0.2, 1e-3)
  expect_true(
    all(rowSums(matrix(igraph::V(h)$type[igraph::as_edgelist(h)], ncol = 2)) == 1)
  )
  g <- random_simple_graph(30, 0.6)
  x <- replace(stats::rnorm(30), 1:3, NA)
  h <- sample_assortative(g, 0.1, x, null = "vertices", na.rm = TRUE)
  expect_identical(which(is.na(igraph::V(h)$values)), 1:3)
  expect_within(assortativity_weighted(h, "values", na.rm = TRUE), 0.1, 0.005)
  expect_true(igraph::is_simple(sample_assortative(g, 0.1)))
})

expect_uniform_over <- function(drawn, allowed) {
  testthat::expect_gt(length(allowed), 4)
  testthat::expect_setequal(drawn, allowed)
  testthat::expect_gt(stats::chisq.test(table(drawn))$p.value, 1e-3)
}

orders_of <- function(n) {
  all <- as.matrix(expand.grid(rep(list(seq_len(n)), n)))
  asplit(unname(all[apply(all, 1, anyDuplicated) == 0, ]), 1)
}

test_that("on tiny graphs the draws are uniform over all that is allowed", {
  skip_on_cran()
  set.seed(3)
  x <- c(1, 2, 4, 7, 11)
  for (directed in c(FALSE, TRUE)) {
    g <- weighted_graph(
      c(1, 2, 2, 3, 3, 1, 3, 4, 4, 5), c(1, 1, 1, 2, 5), directed = directed
    )
    igraph::V(g)$x <- x
    key <- function(g) {
      links <- links_of(g)
      links <- links[order(links[, 1], links[, 2]), ]
      paste(c(links, igraph::vertex_attr(g, "x")), collapse = " ")
    }
    pairs <- which(if (directed) diag(5) == 0 else upper.tri(diag(5)), arr.ind = TRUE)
    totals <- function(ends) tabulate(ends + 5 * directed * (col(ends) - 1), 10)
    link_sets <- Filter(
      function(ends) identical(totals(ends), totals(links_of(g)[, 1:2])),
      lapply(asplit(utils::combn(nrow(pairs), 5), 2), function(chosen) pairs[chosen, ])
    )
    weightings <- unique(lapply(orders_of(5), function(order) weights_of(g)[order]))
    weighted <- function(ends) {
      lapply(weightings, function(w) {
        igraph::set_vertex_attr(weighted_graph(t(ends), w, 5, directed), "x", value = x)
      })
    }
    allowed <- list(
      rewire = do.call(c, lapply(link_sets, weighted)),
      weights = weighted(links_of(g)[, 1:2]),
      vertices = lapply(
        orders_of(5), function(order) igraph::set_vertex_attr(g, "x", value = x[order])
      )
    )
    for (null in names(allowed)) {
      r <- vapply(allowed[[null]], function(h) end_correlation(h, igraph::V(h)$x), 1)
      band <- stats::quantile(r, c(0.6, 0.95)) + c(-1e-4, 1e-4)
      inside <- allowed[[null]][r >= band[1] & r <= band[2]]
      drawn <- sample_assortative(
        g, mean(band), "x", null = null, tolerance = diff(band) / 2,
        count = 25 * length(inside)
      )
      expect_uniform_over(vapply(drawn, key, ""), vapply(inside, key, ""))
      ends <- lapply(
        c(-Inf, Inf), sample_assortative, graph = g, values = "x", null = null
      )
      expect_equal(assortativity_weighted(ends, "x"), range(r))
    }
  }
})

test_that("it forgets a graph that already meets the target", {
  set.seed(4)
  g <- sample_wem(1000, q = 10)
  shared <- function(h) igraph::ecount(igraph::intersection(g, h)) / igraph::ecount(g)
  h <- sample_assortative(g, assortativity_weighted(g))
  expect_within(shared(h), shared(sample_null(g, "rewire")), 0.02)
  both <- withr::with_seed(1, sample_assortative(g, 0.1, count = 2))
  expect_equal(
    links_of(both[[1]]), links_of(withr::with_seed(1, sample_assortative(g, 0.1)))
  )
  expect_false(identical(links_of(both[[1]]), links_of(both[[2]])))
})

test_that("at a far target the walk goes on until it has settled, or warns", {
  skip_on_cran()
  set.seed(6)
  # The first networks in the band give about -0.08 and 0.15.
  g <- sample_wem(1000, q = 10)
  unweighted <- function(...) {
    drawn <- sample_assortative(g, 0.25, ..., count = 4)
    mean(assortativity_weighted(drawn, weights = NA))
  }
  expect_within(unweighted(), unweighted(effort = 20), 0.008)
  lattice <- igraph::make_lattice(c(20, 20))
  apart <- which(igraph::distances(lattice) == 5, arr.ind = TRUE)
  x <- stats::rnorm(400)
  drawn <- sample_assortative(lattice, 0.7, x, null = "vertices", count = 4)
  far <- vapply(drawn, function(h) {
    stats::cor(igraph::V(h)$values[apart[, 1]], igraph::V(h)$values[apart[, 2]])
  }, numeric(1))
  expect_gt(mean(far), 0.25)

  ring <- igraph::make_ring(3000)
  expect_warning(
    h <- sample_assortative(ring, 0.97, stats::rnorm(3000), null = "vertices"),
    "had not settled", class = "wemnet_slow_mixing"
  )
  expect_within(assortativity_weighted(h, "values"), 0.97, 0.005)
})

test_that("what cannot be had is refused, with the reason", {
  set.seed(5)
  g <- sample_wem(200, q = 10)
  highest <- assortativity_weighted(sample_assortative(g, Inf))
  error <- expect_error(
    sample_assortative(g, 0.99), "out of reach", class = "wemnet_out_of_reach"
  )
  expect_within(error$reached, highest, 0.02)
  expect_match(error$message, as.character(signif(error$reached, 4)), fixed = TRUE)
  expect_refused(sample_assortative(g, 0, "strength"), "strength, which the moves would")
  expect_refused(sample_assortative(g, 0, igraph::degree), "function")
  expect_refused(sample_assortative(g, 0, null = "vertices"), "is the degree")
  expect_refused(sample_assortative(g, 0, effort = 0), "`effort`")
  expect_refused(sample_assortative(g, NA), "`target`")
  expect_refused(sample_assortative(g, 0, null = "strengths"), "`null`")
  expect_refused(
    quietly(sample_assortative(igraph::make_star(5, "undirected"), 0)), "out of reach"
  )
})

test_that("a long search stops at Ctrl-C", {
  expect_interruptible(
    sample_assortative(g, Inf, count = 100), g <- sample_wem(10005, q = 10)
  )
})
