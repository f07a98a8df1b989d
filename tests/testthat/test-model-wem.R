test_that("the result is a simple weighted graph that records its setting", {
  set.seed(1)
  g <- sample_wem(205, p = 2, q = 3, theta = 0.4, w0 = 7)
  expect_equal(igraph::vcount(g), 205)
  expect_false(igraph::is_directed(g))
  expect_true(igraph::is_simple(g))
  expect_type(weights_of(g), "double")
  expect_identical(igraph::graph_attr(g), list(
    name = "Weight Evolution Model", p = 2, q = 3, theta = 0.4, w0 = 7, n0 = 5,
    time = 200
  ))
})

test_that("each vertex brings its exact number of links, with halves up", {
  set.seed(2)
  g <- sample_wem(43, p = 0.5, theta = 1, n0 = 3)
  newer_ends <- igraph::as_edgelist(g)[, 2]
  expect_equal(tabulate(newer_ends), c(0:2, step_counts(0.5, 1, 1:40)))
})

test_that("the totals of links and weight are exact over random settings", {
  set.seed(3)
  for (trial in 1:60) {
    p <- stats::runif(1, 0.6, 3)
    theta <- sample(c(0, 1, stats::runif(2)), 1)
    w0 <- sample(c(10, 1e6, 12.5), 1)
    q <- if (w0 == 12.5) stats::runif(1, 0, 200) else stats::runif(1, -2, 60)
    g <- sample_wem(65, p, q, theta, w0)
    made <- 10 + sum(pmin(step_counts(p, theta, 1:60), 5:64))
    updates <- sum(step_counts(abs(q), theta, 1:60))
    expect_identical(sum(weights_of(g)), made * w0 + sign(q) * updates)
    expect_true(igraph::is_simple(g))
    expect_true(q < 0 || igraph::ecount(g) == made)
  }
})

test_that("the ends of the parameter range work", {
  set.seed(4)
  expect_equal(igraph::ecount(sample_wem(5)), 10)
  expect_equal(igraph::ecount(sample_wem(300, p = 1e300)), choose(300, 2))
  expect_equal(igraph::ecount(sample_wem(300, theta = 1, n0 = 2)), 1 + 149 * 299)
  expect_equal(sum(igraph::degree(sample_wem(50, p = 0.4, theta = 0)) == 0), 45)
  expect_true(all(weights_of(sample_wem(500, q = -3, w0 = 5.1)) > 0))
  hubs <- sample_wem(3000, p = 4, q = 50, theta = 0, w0 = 1e-12)
  expect_equal(igraph::ecount(hubs), 10 + 4 * 2995)
})

test_that("set.seed() fixes the graph, and the generator moves on", {
  set.seed(5)
  first <- links_of(sample_wem(100, q = 2))
  second <- links_of(sample_wem(100, q = 2))
  set.seed(5)
  expect_identical(links_of(sample_wem(100, q = 2)), first)
  expect_false(identical(first, second))
})

test_that("a seed's graph is the same everywhere", {
  # A change here changes users' graphs, and belongs in NEWS.md.
  fingerprint <- function(...) {
    set.seed(1)
    links <- links_of(sample_wem(300, ...))
    sum(links %*% c(1, 3, 14) * seq_len(nrow(links)))
  }
  expect_identical(
    c(
      fingerprint(q = 10), fingerprint(q = -9), fingerprint(q = 3, w0 = 2.5),
      fingerprint(q = -2, theta = 1)
    ),
    c(696463350, 68487117, 586069563, 923459390383)
  )
})

test_that("weights follow the exact limiting law", {
  set.seed(6)
  for (q in c(10, 2, -5, -9)) {
    weights <- weights_of(sample_wem(30005, q = q))
    law <- recursive_weight_law(1, q, 10, terms = if (q > 0) 1e5 else 10)
    seen <- tabulate(match(weights, law$w), nrow(law)) / length(weights)
    expect_within(cumsum(seen), cumsum(law$share / sum(law$share)), 0.004)
  }
})

test_that("Barabasi-Albert degrees follow 2m(m + 1) / k(k + 1)(k + 2)", {
  set.seed(7)
  degrees <- igraph::degree(sample_wem(1e5, p = 3, theta = 0, w0 = 1))
  k <- 3:200
  expect_within(
    stats::ecdf(degrees)(k), cumsum(24 / (k * (k + 1) * (k + 2))), 0.003
  )
})

test_that("ensembles agree with an independent simulation", {
  # Each row holds the mean and standard deviation of 400 runs.
  reference <- utils::read.csv(test_path("reference-ensembles.csv"))
  runs <- 25
  set.seed(8)
  for (row in some_of(split(reference, reference$q), c(2, 6, 10))) {
    means <- rowMeans(replicate(runs, {
      g <- sample_wem(row$n, row$p, row$q, row$theta, row$w0)
      c(igraph::assortativity_degree(g), assortativity_weighted(g), igraph::ecount(g))
    }))
    errors <- with(row, c(r_sd, rw_sd, edges_sd)) * sqrt(1 / runs + 1 / row$runs)
    gaps <- abs(means - with(row, c(r_mean, rw_mean, edges_mean)))
    expect_true(all(gaps <= 3.7 * errors), label = paste("q =", row$q))
  }
})

test_that("a collapse is an error that names the step and the cause", {
  error <- expect_error(
    sample_wem(1000, q = -9, theta = 0.1), "step 48: no link is left.*rounded",
    class = "wemnet_collapse"
  )
  expect_s3_class(error, "wemnet_error")
  expect_identical(error$step, 48)
  expect_identical(error$call, quote(sample_wem()))
  expect_refused(sample_wem(1e4, q = -4, w0 = 2.5), "`q`", "wemnet_collapse")
})

test_that("bad arguments are named, with the value received", {
  expect_refused(sample_wem(), "`n` is missing")
  expect_refused(sample_wem(NA), "`n` must be .* not NA")
  expect_refused(sample_wem(Inf), "`n` must be .* not Inf")
  expect_refused(sample_wem(10.5), "`n` must be a single whole .* not 10.5")
  expect_refused(sample_wem("10"), "`n` must be .* not \"10\"")
  expect_refused(sample_wem(factor(10)), "`n` .* class <factor>")
  expect_refused(sample_wem(4), "`n` .* at least `n0` \\(5\\), not 4")
  expect_refused(sample_wem(9, n0 = 1), "`n0` .* at least 2, not 1")
  expect_refused(sample_wem(9, p = 0), "`p` .* positive .* not 0")
  expect_refused(sample_wem(9, q = NaN), "`q` .* not NaN")
  expect_refused(sample_wem(9, q = 1:2), "`q` .* length 2 \\(1, 2\\)")
  expect_refused(sample_wem(9, q = NULL), "`q` .* not NULL")
  expect_refused(sample_wem(9, theta = 1.01), "`theta` .* 0 to 1, not 1.01")
  expect_refused(sample_wem(9, theta = -1), "`theta` .* not -1")
  expect_refused(sample_wem(9, w0 = -2), "`w0` .* not -2")
  expect_refused(sample_wem(9, w0 = 1e308), "`w0` \\(1e\\+308\\).* overflow")
  expect_refused(sample_wem(9, thata = 1), "`thata = 1`. Did you mean `theta`")
  expect_refused(sample_wem(9, 1, 0, 0, 1, 3), "without a name: 3")
})

test_that("requests above the limits are refused, and options move the limits", {
  too_large <- function(code, pattern) {
    expect_refused(code, pattern, "wemnet_too_large")
  }
  too_large(sample_wem(1e12), "n = 1e\\+12.* links, above the limit of 2e\\+08")
  too_large(sample_wem(1e300), "vertices")
  too_large(sample_wem(1e12, p = 1e-9, theta = 0), "vertices")
  too_large(sample_wem(1e5, n0 = 1e5), "links")
  too_large(sample_wem(3e4, theta = 1), "wemnet.max_links")
  too_large(sample_wem(1e4, q = 1e7), "weight updates.*wemnet.max_updates")
  too_large(sample_wem(10, q = -1e308), "weight updates")

  withr::local_options(wemnet.max_links = 29, wemnet.max_updates = Inf)
  too_large(sample_wem(25, theta = 0), "30 links")
  expect_equal(igraph::ecount(sample_wem(24, theta = 0)), 29)
  withr::local_options(wemnet.max_links = "many")
  expect_refused(sample_wem(9), "`wemnet.max_links` .* not \"many\"")
})

test_that("a refusal names the arguments that cause it, and changing them helps", {
  withr::local_options(wemnet.max_links = 1000, wemnet.max_updates = 1000)
  grows <- function(n, ...) expect_equal(igraph::vcount(sample_wem(n, ...)), n)
  expect_refused(sample_wem(60, n0 = 50), "Lower `n0`,")
  grows(60, n0 = 20)
  expect_refused(
    sample_wem(60, start_graph = igraph::make_full_graph(50)), "Lower the size of `start"
  )
  grows(60, start_graph = igraph::make_full_graph(20))
  expect_refused(sample_wem(2000, p = 0.1, theta = 0), "vertices.*Lower `n`, or raise")
  expect_refused(sample_wem(60, q = -9), "absolute value of `q`")
  grows(60, q = -5)

  withr::local_options(wemnet.max_updates = 1e4)
  expect_refused(sample_wem(60, q = -9, theta = 0.1), "`q` towards 0, or raise `p` or")
  grows(60, q = -5, theta = 0.1)
  grows(60, q = -9, theta = 0.1, p = 2)
  grows(60, q = -9, theta = 0.1, w0 = 20)
})
