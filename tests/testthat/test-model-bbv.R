# One step of the rules on a matrix of weights, with the targets given.
bbv_step <- function(w, targets, delta, w0) {
  gain <- (seq_len(nrow(w)) %in% targets) * delta / rowSums(w)
  w <- w * (1 + outer(gain, gain, "+"))
  new <- w0 * (seq_len(nrow(w)) %in% targets)
  unname(rbind(cbind(w, new), c(new, 0)))
}

targets_in <- function(g, vertex) {
  which(as.matrix(g[])[vertex, seq_len(vertex - 1)] > 0)
}

test_that("the weights are those that the rules give for the same targets", {
  set.seed(1)
  for (trial in 1:12) {
    m <- sample(4, 1)
    delta <- sample(c(0, 0.3, 2, 1e6), 1)
    w0 <- stats::runif(1, 0.1, 5)
    g <- sample_bbv(40, m, delta, w0)
    w <- w0 * (1 - diag(m + 1))
    for (vertex in (m + 2):40) w <- bbv_step(w, targets_in(g, vertex), delta, w0)
    expect_equal(unname(as.matrix(g[])) / pmax(w, w0), 1 * (w > 0), tolerance = 1e-12)
    expect_true(igraph::is_simple(g))
  }
})

test_that("the targets follow the exact law of the rules", {
  set.seed(2)
  delta <- 3
  law_from <- function(w, steps) {
    if (steps == 0) {
      return(stats::setNames(1, paste(which(w > 0), collapse = " ")))
    }
    s <- rowSums(w) / sum(w)
    unlist(lapply(asplit(utils::combn(nrow(w), 2), 2), function(pair) {
      prod(s[pair]) * sum(1 / (1 - s[pair])) * law_from(
        bbv_step(w, pair, delta, 1), steps - 1
      )
    }))
  }
  law <- law_from(1 - diag(3), 3)
  drawn <- replicate(30000, {
    grown <- grow_bbv_cpp(6, 2, delta, 1, draw_seeds(), NULL)
    ends <- matrix(grown$ends, 2)
    paste(
      sort(c(ends[1, ] + 6 * ends[2, ], ends[2, ] + 6 * ends[1, ]) - 6), collapse = " "
    )
  })
  expect_true(all(drawn %in% names(law)))
  expect_gt(stats::chisq.test(table(factor(drawn, names(law))), p = law)$p.value, 1e-3)
})

test_that("the total weight is exact, and the exponents are the known ones", {
  set.seed(3)
  for (delta in c(0.5, 2)) {
    g <- sample_bbv(1e5, 3, delta)
    expect_equal(sum(weights_of(g)), 6 + (1e5 - 4) * 3 * (1 + delta), tolerance = 1e-12)
    hill <- function(x, tail) {
      top <- sort(x, decreasing = TRUE)[seq_len(tail + 1)]
      1 + 1 / mean(log(top[-(tail + 1)] / top[tail + 1]))
    }
    expected <- (4 * delta + 3) / (2 * delta + 1)
    expect_within(
      c(hill(igraph::strength(g), 1000), hill(igraph::degree(g), 500)), expected, 0.15
    )
    expect_within(hill(weights_of(g), 1500), 2 + 1 / delta, 0.25)
  }
})

test_that("it is seeded, limited and checked as sample_wem() is", {
  g <- withr::with_seed(1, sample_bbv(50))
  expect_equal(links_of(withr::with_seed(1, sample_bbv(50))), links_of(g))
  expect_equal(igraph::graph_attr(g)[-1], list(m = 3, delta = 1, w0 = 1))
  expect_equal(weights_of(sample_bbv(4, w0 = 2)), rep(2, 6))
  expect_identical(unique(weights_of(sample_bbv(50, delta = 0, w0 = 0.1))), 0.1)
  expect_refused(sample_bbv(3), "`n` .* at least `m` \\+ 1")
  expect_refused(sample_bbv(10, delta = -1), "`delta`")
  expect_refused(sample_bbv(10, m = 1.5), "`m`")
  expect_refused(sample_bbv(10, delta = 1e300), "overflow")
  expect_refused(sample_bbv(1e9), "Lower `n` or `m`", "wemnet_too_large")
  expect_interruptible(sample_bbv(6000, m = 1500))
})
