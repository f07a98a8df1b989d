test_that("the error of a difference is its spread, though the groups differ in size", {
  skip_on_cran()
  set.seed(1)
  study <- seasons("age", animals, flocks_of_size, 0, c(2, 9))
  who <- study$population()
  tests <- replicate(30, simplify = FALSE, {
    data <- run_study(study, 0, who)
    silently(assortativity_compare(data$x, data$y, "age", replicates = 199))
  })
  spread <- stats::sd(replicate(150, statistic_of(study, run_study(study, 0, who))))
  expect_within(mean(vapply(tests, `[[`, numeric(1), "stderr")) / spread, 1, 0.2)
  # The deals alone would not do.
  dealt <- vapply(tests, function(test) stats::sd(test$null_values), numeric(1))
  expect_lt(mean(dealt) / spread, 0.7)
  for (test in tests) {
    t <- abs(test$statistic[[1]] - test$null.value[[1]]) / test$stderr
    expect_gte(test$p.value, 2 * stats::pt(-t, test$df))
  }
  expect_output(print(tests[[1]]), "Tested: .*change of\\s+partners")
  data <- run_study(study, 0, who)
  expect_warning(
    assortativity_compare(data$x, data$y, "strength", replicates = 39), "size of a group",
    class = "wemnet_unequal_data"
  )
})

test_that("a difference of observations has its interval in confint() and tidy()", {
  set.seed(2)
  data <- run_study(compare_studies[[1]], 1)
  test <- silently(assortativity_compare(data$x, data$y, "age", level = 0.9))
  bounds <- function(level) {
    centres <- sort(c(test$statistic[[1]], test$statistic[[1]] - test$null.value[[1]]))
    centres + stats::qt(0.5 + c(-1, 1) * level / 2, test$df) * test$stderr
  }
  expect_equal(c(confint(test)), bounds(0.9))
  expect_equal(c(confint(test, level = 0.99)), bounds(0.99))
  row <- tidy(test)
  expect_equal(c(row$conf.low, row$conf.high, row$std.error), c(bounds(0.9), test$stderr))
})

test_that("unequal amounts of data do not move the interval off 0", {
  set.seed(7)
  modules <- module_study(sign = "absolute")
  test <- assortativity_compare(modules(15), modules(200), "module", replicates = 199)
  expect_lt(test$statistic[[1]] + 2 * test$stderr, 0)
  expect_true(test$conf.int[1] < test$statistic && test$conf.int[2] > 0)
})

test_that("a function that fails on half a set costs only the interval", {
  set.seed(3)
  events <- function() {
    ends <- data.frame(from = sample(5, 60, TRUE), to = sample(6:10, 60, TRUE))
    observed(ends, "events")
  }
  fussy <- function(graph) if (sum(weights_of(graph)) < 60) NA * 1:10 else c(1:5, 1:5)
  test <- silently(assortativity_compare(events(), events(), fussy, replicates = 39))
  expect_true(test$p.value > 0 && all(is.nan(confint(test))))
  expect_output(print(test), "no interval")
})

# Six subjects answer five items twice.
answers <- function() {
  set.seed(4)
  before <- matrix(stats::rnorm(30), 6, dimnames = list(letters[1:6], NULL))
  lapply(list(x = before, y = before + stats::rnorm(30)), scale)
}
as_samples <- function(x, ...) observed(x, "samples", sign = "absolute", ...)
paired_values <- function(x, y, replicates = 39) {
  set.seed(5)
  assortativity_compare(x, y, 1:5, paired = TRUE, replicates = replicates)$null_values
}

test_that("paired samples are swapped within each subject, every way equally often", {
  both <- answers()
  coefficient <- function(x) assortativity_weighted(abs(stats::cor(x)) - diag(5), 1:5)
  exact <- apply(expand.grid(rep(list(c(FALSE, TRUE)), 6)), 1, function(swaps) {
    quietly(
      coefficient(rbind(both$x[!swaps, ], both$y[swaps, ])) -
        coefficient(rbind(both$y[!swaps, ], both$x[swaps, ]))
    )
  })
  expect_message(
    drawn <- paired_values(as_samples(both$x), as_samples(both$y), 3200),
    "6 subjects .* by the names of their rows"
  )
  found <- tabulate(match(round(drawn, 8), round(exact, 8)), 64)
  expect_identical(sum(found), 3200L)
  expect_gt(stats::chisq.test(found)$p.value, 0.01)
})

test_that("subjects are matched by cluster, by row name or by order", {
  both <- answers()
  possible <- function(x, y, by) {
    expect_message(drawn <- paired_values(x, y, 999), by)
    sort(unique(round(drawn, 8)))
  }
  x <- as_samples(both$x)
  expected <- possible(x, as_samples(both$y), "names of their rows")
  turned <- both$y[6:1, ]
  for (y in list(turned, as.data.frame(turned), data.frame(id = letters[6:1], turned))) {
    names(y) <- if (is.data.frame(y)) c(if (ncol(y) == 6) "id", 1:5)
    expect_identical(possible(x, as_samples(y), "names of their rows"), expected)
  }
  expect_identical(possible(x, as_samples(unname(both$y)), "order"), expected)
  clustered <- function(x) as_samples(unname(x), cluster = rownames(x))
  expect_identical(possible(clustered(both$x), clustered(turned), "cluster"), expected)
  ids <- 1e5 * 1:6
  by_id <- function(x, ids) as_samples(unname(x), cluster = ids)
  expect_identical(
    possible(by_id(both$x, ids), by_id(both$y, as.integer(ids)), "6 subjects"), expected
  )
  numbered <- lapply(both, function(x) as.data.frame(unname(x)))
  expect_identical(
    possible(as_samples(numbered$x), as_samples(numbered$y[6:1, ]), "names"), expected
  )
  # Each occasion may have a batch of its own.
  batched <- Map(function(x, day) as_samples(x, strata = rep(day, 6)), both, 1:2)
  expect_identical(possible(batched$x, batched$y, "names"), expected)

  # A sample that is left out does not shift the pairs after it.
  gapped <- as_samples(unname(replace(both$y, 2, NA)), na.rm = TRUE)
  expect_identical(
    suppressWarnings(possible(x, gapped, "5 subjects .* order.* Another 1")),
    suppressWarnings(possible(x, as_samples(both$y[-2, ]), "5 subjects .* names"))
  )
})

test_that("samples that cannot be paired are refused, with the cause", {
  both <- answers()
  x <- as_samples(both$x)
  expect_refused(paired_values(x, as_samples(unname(both$y[-1, ]))), "6 rows .* has 5")
  expect_refused(paired_values(x, as_samples(both$y[c(1:6, 1), ])), "\"a\" of `y`")
  apart <- lapply(list(1:6, 7:12), function(ids) as_samples(both$x, cluster = ids))
  expect_refused(paired_values(apart[[1]], apart[[2]]), "no subject in common")
  attr(apart[[2]]$clusters, "labels") <- NULL
  expect_refused(paired_values(apart[[1]], apart[[2]]), "earlier version")
  expect_refused(quietly(assortativity_compare(x, x, strata = 1:6)), "`paired = TRUE`")
})

test_that("pairing keeps the level, and finds what the unpaired test misses", {
  skip_on_cran()
  set.seed(6)
  rate <- function(paired, trials, effect) {
    rejections(retest_study(paired), trials, effect, replicates = 99)
  }
  expect_lte(rate(TRUE, 40, 0), 0.1)
  expect_gte(rate(TRUE, 15, 0.22) - rate(FALSE, 15, 0.22), 0.3)
})
