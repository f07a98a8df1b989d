grown_with <- function(seed, ...) {
  set.seed(seed)
  sample_wem(...)
}

test_that("the paper's rules give the paper's graph, also when they are spelt out", {
  for (q in c(10, 0, -6)) {
    spelt_out <- grown_with(
      1, 300, q = q, power = 1L, appeal = 0, weight_power = 1, inner = 0,
      fitness = rep(1, 300)
    )
    expect_true(igraph::identical_graphs(spelt_out, grown_with(1, 300, q = q)))
  }
})

test_that("ensembles agree with a simulation that was written apart", {
  reference <- utils::read.csv(test_path("wider-ensembles.csv"))
  runs <- quick_or_full(40, 200)
  measures <- c("r", "r_w", "links", "log_max_degree", "log_max_weight")
  for (row in seq_len(nrow(reference))) {
    setting <- as.list(reference[row, c("n", model_names, rule_names)])
    sweep <- rlang::exec(
      wem_sweep, !!!setting, runs = runs, seed = row, measure = function(g) {
        c(
          links = igraph::ecount(g), log_max_degree = log(max(igraph::degree(g))),
          log_max_weight = log(max(weights_of(g)))
        )
      }
    )
    error <- unlist(reference[row, paste0(measures, "_sd")]) * sqrt(1 / runs + 1 / 200)
    gap <- colMeans(as.data.frame(sweep)[measures]) - unlist(reference[row, measures])
    expect_lt(max(abs(gap) / (error + 1e-5)), 3.5)
  }
})

test_that("without weights, the degrees are those of igraph's sample_pa()", {
  out_seq <- rep(c(1, 3, 2), 20)
  start <- igraph::make_full_graph(4)
  summarise <- function(g) {
    degrees <- igraph::degree(g)
    c(log(max(degrees)), mean(degrees <= 2), degrees[c(1, 10)])
  }
  largest_gap <- function(ours, theirs, appeal) {
    a <- replicate(500, summarise(sample_wem(
      64, w0 = 1, n0 = 4, power = ours, appeal = appeal, out_seq = out_seq
    )))
    b <- replicate(500, summarise(igraph::sample_pa(
      64, power = theirs, out.seq = out_seq, zero.appeal = appeal, directed = FALSE,
      start.graph = start
    )))
    errors <- sqrt((apply(a, 1, stats::var) + apply(b, 1, stats::var)) / 500)
    max(abs(rowMeans(a) - rowMeans(b)) / errors)
  }
  set.seed(2)
  expect_lt(largest_gap(0.5, 0.5, appeal = 1e-9), 3.5)
  expect_lt(largest_gap(1.5, 1.5, appeal = 3), 3.5)
  expect_gt(largest_gap(1.5, 1.4, appeal = 3), 3.5)
})

test_that("any mix of rules gives a simple graph with the right totals", {
  set.seed(3)
  for (trial in 1:60) {
    q <- sample(c(0, 7, -2), 1)
    w0 <- sample(c(4, 3.5, 1e6), 1)
    out_seq <- sample(1:4, 55, replace = TRUE)
    inner <- sample(c(0, 0.4), 1)
    g <- sample_wem(
      60, q = q, w0 = w0, power = stats::runif(1, -2, 6), appeal = sample(0:1, 1),
      weight_power = sample(c(1, 0, -1, 5), 1), inner = inner,
      fitness = exp(stats::rnorm(60, sd = sample(c(1, 100), 1))), out_seq = out_seq
    )
    expect_true(igraph::is_simple(g))
    expect_true(all(weights_of(g) > 0))
    if (q >= 0) {
      made <- 10 + sum(out_seq) + sum(step_counts(inner, 0.3, 1:55))
      expect_equal(igraph::ecount(g), made)
      expect_identical(sum(weights_of(g)), made * w0 + sum(step_counts(q, 0.3, 1:55)))
    }
  }
})

test_that("a vertex without attraction is never drawn, and too many links are capped", {
  set.seed(4)
  g <- sample_wem(50, inner = 1e15, p = 1e15, fitness = rep(0:1, 25))
  ends <- igraph::as_edgelist(g)[-(1:10), ]
  expect_equal(nrow(ends), sum((5:49) %/% 2))
  expect_true(all(ends[, 1] %% 2 == 0))
  expect_equal(igraph::ecount(sample_wem(50, inner = 1e15)), choose(49, 2) + 3)
  expect_equal(igraph::ecount(sample_wem(50, fitness = rep(0, 50))), 10)
})

test_that("hubs that take everything do not stall the draws", {
  set.seed(5)
  g <- sample_wem(20005, 2, q = 5, theta = 0, power = 20, weight_power = 20, inner = 2)
  expect_equal(igraph::ecount(g), 10 + 4 * 20000 - 2)
  expect_gt(sort(igraph::degree(g), decreasing = TRUE)[2], 19900)
  expect_gt(max(weights_of(g)), 99000)
})

test_that("hubs whose neighbours hold nearly everything fill up in order", {
  set.seed(9)
  g <- sample_wem(4005, inner = 2, fitness = exp(-(1:4005) / 8))
  expect_true(igraph::is_simple(g))
  expect_true(all(igraph::degree(g)[1:10] >= 4003))
})

test_that("a seed's graph under wider rules is the same everywhere", {
  # A change here changes users' graphs, and belongs in NEWS.md.
  fingerprint <- function(...) {
    links <- links_of(grown_with(1, 300, ...))
    sum(links %*% c(1, 3, 14) * seq_len(nrow(links)))
  }
  expect_identical(
    c(
      fingerprint(q = 10, power = 0.5, weight_power = 2),
      fingerprint(q = -9, appeal = 3, inner = 1, fitness = 1:300)
    ),
    c(685243057, 2234637855)
  )
})

test_that("with appeal, growth can start without links", {
  set.seed(6)
  empty <- igraph::make_empty_graph(3, directed = FALSE)
  g <- sample_wem(10, q = 1, theta = 0, start_graph = empty, appeal = 1)
  expect_identical(sum(weights_of(g)), 77)
  expect_refused(
    sample_wem(5, start_graph = empty, power = 2), "no links", "wemnet_collapse"
  )
  expect_refused(
    sample_wem(5, start_graph = empty, appeal = 1, out_seq = 0:1), "first step adds none"
  )
  expect_refused(
    sample_wem(100, q = -50, weight_power = 2, inner = 1), "no link is left",
    "wemnet_collapse"
  )
})

test_that("bad rules are refused by name", {
  expect_refused(sample_wem(1e4, power = 80), "`power` \\(80\\) would overflow")
  expect_refused(sample_wem(99, q = 9, weight_power = -200), "`weight_power`.*overflow")
  expect_refused(sample_wem(99, w0 = 1e-200, power = 2), "`power`.*1e-200")
  expect_refused(sample_wem(99, power = NA), "`power` must be")
  expect_refused(sample_wem(99, appeal = -1), "`appeal` must be")
  expect_refused(sample_wem(99, appeal = 1e308), "`appeal` must be")
  expect_refused(sample_wem(99, inner = -1), "`inner` must be")
  expect_refused(sample_wem(9, fitness = 1:4), "`fitness`.*\\(9\\), not 4")
  expect_refused(sample_wem(9, fitness = -1:7), "`fitness`.*not -1")
  expect_refused(sample_wem(9, out_seq = 1:9), "`out_seq`.*\\(4\\), not 9")
  expect_refused(sample_wem(9, out_seq = 1:4 / 2), "`out_seq`.*whole")
  expect_refused(sample_wem(1e6, inner = 1e4), "`inner`", "wemnet_too_large")
  expect_refused(
    sample_wem(1e5, out_seq = rep(1e5, 99995)), "`out_seq`", "wemnet_too_large"
  )
  expect_refused(sample_wem(), "`n` is missing")
  expect_message(sample_wem(9, p = 2, out_seq = 1:4), "`p` plays no part")
})

test_that("growth that goes on with other defaults says so", {
  first <- grown_with(7, 50, q = 10, theta = 0.5, power = 2, fitness = 1:50)
  expect_identical(igraph::V(first)$fitness, as.double(1:50))
  expect_message(
    sample_wem(60, theta = 0.1, start_graph = first),
    "q = 10, power = 2, its own `fitness`.*defaults: q = 0, power = 1, no `fitness`",
    class = "wemnet_message"
  )
  later <- expect_silent(sample_wem(
    60, q = 0, theta = 0.5, power = 2, fitness = rep(1, 60), start_graph = first
  ))
  expect_null(igraph::V(later)$fitness)
  expect_identical(later$varied, c("power", "start"))
  listed <- sample_wem(7, out_seq = 1:2)
  expect_message(sample_wem(9, start_graph = listed), "no `out_seq`")
  expect_silent(sample_wem(60, start_graph = sample_wem(50)))
})

test_that("only a graph from one setting of the paper's rules gets the exact law", {
  has_law <- function(g) grepl("exact law", drawing_of(plot(weight_distribution(g))))
  go_on <- function(g, ...) sample_wem(igraph::vcount(g) + 50, ..., start_graph = g)
  g <- grown_with(8, 100, q = 10)
  expect_true(has_law(g))
  expect_true(has_law(go_on(g, q = 10)))
  expect_true(has_law(go_on(igraph::make_full_graph(4), q = 10)))
  expect_false(has_law(go_on(g, q = -5)))
  expect_false(has_law(go_on(go_on(g, q = 5), q = 5)))
  expect_false(has_law(go_on(g, q = 10, start_time = 0)))
  expect_false(has_law(go_on(igraph::make_ring(30), q = 10)))
  expect_false(has_law(igraph::delete_vertices(g, 1:3)))
  expect_false(has_law(sample_wem(100, q = 10, start_time = 500)))
  expect_false(has_law(sample_wem(100, q = 10, weight_power = 0.5)))
  expect_false(has_law(sample_wem(100, q = 10, out_seq = rep(2, 95))))
})
