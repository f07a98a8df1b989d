# The exponent that the shares of values above two thresholds imply.
tail_exponent <- function(x, low, high) {
  1 + log(sum(x >= low) / sum(x >= high)) / log(high / low)
}

test_that("the formulas are the paper's, a row per setting", {
  q <- c(-9, 2, 10)
  theory <- wem_theory(p = 2, q = q, theta = 0.3)
  expect_equal(theory$gamma_s, 1 - 2 * (20 + q) / (-0.7 * 20 - 2 * q))
  expect_equal(theory$gamma_w_published, 1 + (20 + q) / (1.3 * q))
  expect_equal(theory$regime, c("subcritical", "supercritical", "supercritical"))
  paper <- wem_theory(q = 10, theta = c(0, 0.3, 0.5))
  expect_equal(paper$gamma_w, rep(3, 3))
  expect_equal(round(paper$gamma_w_published, 2), c(3, 2.54, 2.33))
  expect_equal(c(paper$q_c[2], round(paper$s_n[2], 1)), c(-3.5, 158.5))
})

test_that("special settings have their documented values", {
  theory <- wem_theory(q = c(0, -3.5, -10, -50))
  expect_identical(is.na(theory$gamma_s), c(FALSE, TRUE, TRUE, TRUE))
  expect_identical(theory$gamma_w[-2], rep(NA_real_, 3))
  expect_identical(theory$gamma_w_published[-2], rep(NA_real_, 3))
  expect_identical(theory$regime, c("supercritical", "critical", "collapse", "collapse"))
  expect_identical(c(theory$surviving_links[3:4], theory$total_weight[3:4]), rep(0, 4))
  expect_identical(wem_theory(q = -1.5, theta = 0.7)$regime, "critical")
  expect_identical(wem_theory(p = 1.4, q = 2.5, theta = 0)$gamma_w, 2 + 10 / 3)
  expect_refused(wem_theory(p = 0.2, theta = 0), "`p` must be at least 0.5.* 0.2")
  expect_refused(wem_theory(p = 1:2, q = 1:3), "`p` has length 2.*`q` \\(3\\)")
  expect_refused(wem_theory(theta = c(0.1, 2)), "`theta` .* not 2")
})

test_that("simulation has the corrected weight exponent, not the published one", {
  set.seed(1)
  theory <- wem_theory(q = 10)
  fitted <- tail_exponent(weights_of(sample_wem(50005, q = 10)), 40, 200)
  expect_within(fitted, theory$gamma_w, 0.06)
  expect_gt(fitted - theory$gamma_w_published, 0.4)
})

test_that("simulation has the strength exponent, and the regimes their sides", {
  set.seed(2)
  for (q in c(0, 10)) {
    theory <- wem_theory(q = q, t = 50000)
    s <- igraph::strength(sample_wem(50005, q = q)) / theory$s_n
    expect_within(tail_exponent(s, 2, 6), theory$gamma_s, if (q == 0) 0.2 else 0.06)
  }
  relative <- vapply(c(-7, -3.5, 0), function(q) {
    mean(igraph::strength(sample_wem(10005, q = q))) / wem_theory(q = q)$s_n
  }, 1)
  expect_identical(sign(round(relative - 1, 1)), c(-1, 0, 1))
})

test_that("simulation has the expected sizes", {
  set.seed(3)
  theory <- wem_theory(
    q = c(10, -9, -5, -2.7), theta = c(0.1, 0.3, 0, 0.3), w0 = c(10, 10, 10, 2.25)
  )
  expect_identical(theory$links[1], sum(step_counts(1, 0.1, 1:10000)))
  for (row in split(theory, 1:4)) {
    g <- sample_wem(10005, row$p, row$q, row$theta, row$w0)
    expect_equal(igraph::ecount(g), row$surviving_links, tolerance = 0.01)
    expect_equal(sum(weights_of(g)), row$total_weight, tolerance = 0.01)
  }
})

test_that("simulation follows the mean-field paths", {
  set.seed(4)
  born <- 1000:3000
  for (q in c(-5, 10)) {
    g <- sample_wem(10005, q = q)
    expect_equal(
      mean(igraph::strength(g)[born + 5]), mean(wem_strength_path(born, 10000, q = q)),
      tolerance = 0.03
    )
    weights <- weights_of(g)[(links_of(g)[, 2] - 5) %in% born]
    expected <- step_counts(1, 0.3, born) * wem_weight_path(1, born, 10000, q = q)
    expect_equal(sum(weights), sum(expected), tolerance = 0.03)
  }
})

test_that("a path starts at birth", {
  expect_equal(wem_strength_path(100, c(99, 100), q = 3), c(NA, 10 * 100^0.3))
  expect_equal(wem_weight_path(c(5, 50), c(50, 5), 50, q = 3), c(10, 10))
  expect_identical(wem_weight_path(1, 2, 9, q = -10), NA_real_)
  expect_refused(wem_strength_path(0, 10), "`i` .* not 0")
  expect_refused(wem_weight_path(1, 2), "`t` is missing")
})
