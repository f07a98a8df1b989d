test_that("the law is the recursion's, for both signs of q", {
  for (q in c(0.01, 3, 500)) {
    law <- recursive_weight_law(2, q, 7.5, terms = 40)
    expect_within(wem_weight_law(law$w, 2, q, 7.5) / law$share, 1, 1e-9)
  }
  for (q in c(-0.01, -5, -9, -9.999)) {
    law <- recursive_weight_law(1, q, 10)
    expect_within(wem_weight_law(law$w, q = q) / law$share * sum(law$share), 1, 1e-9)
  }
})

test_that("it is accurate far into the tail", {
  # For a = 2 the beta function is a rational one.
  w <- 10^c(3, 8, 15, 50)
  exact <- 2 * 10 * 11 / (w * (w + 1) * (w + 2))
  expect_within(wem_weight_law(w, q = 10) / exact, 1, 1e-12)
})

test_that("weights that cannot occur have probability 0", {
  expect_identical(wem_weight_law(c(-1, 0, 9, 10.5), q = 3), rep(0, 4))
  expect_identical(wem_weight_law(c(-1, 0, 11, 2.5), q = -3), rep(0, 4))
  expect_identical(wem_weight_law(9:11, q = 0), c(0, 1, 0))
  expect_refused(wem_weight_law(1, q = -10), "above -10.* not -10", "wemnet_collapse")
  expect_refused(wem_weight_law(1), "`q` is missing")
  expect_refused(wem_weight_law(c(1, NA), q = 1), "`w` .* not NA")
})

test_that("simulation follows it, also with a fractional w0", {
  set.seed(1)
  for (setting in list(c(4, 0.1), c(-7, 10), c(-2, 3.3), c(-3.6, 3.3))) {
    weights <- weights_of(sample_wem(20005, q = setting[1], w0 = setting[2]))
    counts <- table(round(weights, 6))
    law <- wem_weight_law(as.numeric(names(counts)), q = setting[1], w0 = setting[2])
    expect_within(cumsum(counts) / length(weights), cumsum(law), 0.006)
  }
})
