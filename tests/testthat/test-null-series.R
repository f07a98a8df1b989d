test_that("shifts give each lag of a series equally often", {
  x <- cbind(c(9, 0, 1, 0, 2), c(7, 1, 0, 3, 0))
  series <- observed(x, "series", sign = "absolute", surrogates = "shifts")
  lagged <- vapply(0:4, function(lag) {
    abs(stats::cor(x[, 1], x[(0:4 + lag) %% 5 + 1, 2]))
  }, numeric(1))
  set.seed(1)
  drawn <- null_test(series, weights_of, replicates = 1000)$null_values
  lags <- match(round(drawn, 10), round(lagged, 10))
  expect_false(anyNA(lags))
  expect_gt(stats::chisq.test(tabulate(lags, 5))$p.value, 0.01)
})

test_that("spiky series are shifted unless they drift, and the user can choose", {
  set.seed(2)
  read <- function(x, ...) observed(x, "series", sign = "positive", density = 0.2, ...)
  method <- function(...) assortativity_test(read(...), replicates = 39)$method
  smooth <- replicate(20, smooth_noise(400))
  expect_match(expect_silent(method(smooth)), "random phases")
  expect_message(shifted <- method(spiky(smooth)), "shifted in time.*`surrogates`")
  expect_match(shifted, "shifted in time")
  expect_match(expect_silent(method(spiky(smooth), surrogates = "phases")), "phases")
  expect_match(expect_silent(method(spiky(smooth), method = "spearman")), "phases")
  expect_warning(
    method(spiky(smooth + 1:400 / 40)), "drift.*spearman", class = "wemnet_spiky_series"
  )
  expect_refused(read(smooth, surrogates = "spins"), "`surrogates` must be")
  expect_refused(as_observations(smooth, "samples", surrogates = "shifts"), "surrogates")
})

test_that("tests of spiky series keep their level", {
  skip_on_cran()
  set.seed(3)
  rate <- rejections(studies[["series: spiky"]], quick_or_full(100, 200), replicates = 39)
  expect_lte(rate, quick_or_full(0.1, 0.085))
})
