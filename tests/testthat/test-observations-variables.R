random_signals <- function(rows = 24, columns = 5) {
  matrix(stats::rnorm(rows * columns), rows, dimnames = list(NULL, letters[1:columns]))
}

correlated <- function(x, kind = "series", ...) observed(x, kind, sign = "absolute", ...)

strength_of_correlations <- function(x) unname(abs(stats::cor(x)) - diag(ncol(x)))

test_that("a column of times is no variable, if `time` names it", {
  set.seed(1)
  x <- random_signals()
  expected <- strength_of_correlations(x)
  numbered <- data.frame(X = 1:24, x)
  for (kind in c("series", "samples")) {
    expect_warning(
      correlated(numbered, kind), "`time = \"X\"`", class = "wemnet_unclear_layout"
    )
    expect_equal(weight_matrix(correlated(numbered, kind, time = "X")), expected)
    expect_equal(dim(weight_matrix(correlated(numbered, kind, time = NA))), c(6, 6))
  }
  months <- data.frame(x, month = seq(as.Date("2023-01-01"), by = "month", length = 24))
  expect_equal(weight_matrix(correlated(months, time = "month")), expected)
  drawn <- lapply(list(months, months[sample.int(24), ]), function(x) {
    withr::with_seed(1, weight_matrix(sample_null(correlated(x, time = "month"))))
  })
  expect_equal(drawn[[1]], drawn[[2]])
  expect_warning(correlated(months[24:1, 6:1]), "`time = \"month\"`")
  expect_no_warning(correlated(months[6:1]))
  expect_refused(correlated(months), "\"month\".*`time`")
  expect_warning(correlated(cbind(numbered, t = 24:1), time = "X"), "Column \"t\"")
  for (rows in list(-7, c(1:6, 6:24))) {
    expect_refused(
      correlated(numbered[rows, ], time = "X"), "\"X\".*evenly spaced: row 7.*`strata`"
    )
  }
  runs <- correlated(numbered[-7, ], time = "X", strata = rep(1:2, c(6, 17)))
  expect_equal(weight_matrix(runs), strength_of_correlations(x[-7, ]))
  expect_refused(correlated(numbered[1, ]), "at least 3 rows")
  expect_refused(correlated(x, cluster = 1:24), "`cluster` does not apply")
})

test_that("a matrix of correlations gets a warning", {
  for (kind in c("series", "samples")) {
    expect_warning(
      correlated(stats::cor(mtcars), kind), "as_weighted_graph",
      class = "wemnet_unclear_layout"
    )
  }
  set.seed(2)
  expect_no_warning(correlated(random_signals(5, 5)))
})

test_that("a constant series does not hide that a time point is missing", {
  x <- cbind(a = c(1, 3, NA, 2, 5), b = c(2, 4, NA, 1, 6), c = c(3, 5, NA, 4, 9), d = 0)
  expect_output(print(observed(x, "series", na.rm = TRUE)), "4 time points.*3 links")
})

test_that("samples are correlated within their strata", {
  set.seed(3)
  batch <- rep(c("p", "q", "r"), 8)
  x <- random_signals() + 10 * (batch == "q")
  within <- correlated(data.frame(x, batch), "samples", strata = "batch")
  expect_equal(
    weight_matrix(within), strength_of_correlations(stats::resid(stats::lm(x ~ batch)))
  )
  expect_output(print(within), "within strata.*Strata: 3")
  ranks <- apply(x, 2, function(values) stats::ave(values, batch, FUN = rank))
  expect_equal(
    weight_matrix(correlated(x, "samples", strata = batch, method = "spearman")),
    strength_of_correlations(ranks)
  )
  shifted <- correlated(x + 5 * (batch == "r"), "samples", strata = batch)
  for (draw in list(assortativity_test, assortativity_summary)) {
    results <- lapply(list(within, shifted), function(samples) {
      withr::with_seed(1, quietly(draw(samples, "strength", replicates = 99)))
    })
    expect_equal(results[[1]], results[[2]])
  }
  expect_refused(correlated(x, "samples", strata = 1:24), "too few to compare")
})

test_that("`threshold` keeps the correlations that reach it", {
  set.seed(4)
  x <- random_signals(12, 10)
  full <- strength_of_correlations(x)
  cut <- correlated(x, threshold = 0.3)
  expect_equal(weight_matrix(cut), full * (full >= 0.3))
  expect_output(print(cut), "at least 0.3")
  expect_gte(min(weights_of(sample_null(cut))), 0.3)
  for (density in list(NULL, 0.1, 0.9)) {
    expect_equal(
      weight_matrix(correlated(x, threshold = 0.3, density = density)),
      weight_matrix(
        converted(stats::cor(x), sign = "absolute", threshold = 0.3, density = density)
      )
    )
  }
  expect_equal(weights_of(converted(table_t(), threshold = 3)), 3:4)
  expect_refused(correlated(x, threshold = 1.5), "`threshold` must be")
  expect_refused(converted(table_t(), threshold = -1), "`threshold` must be")
})

test_that("variables that were not measured take no part", {
  set.seed(5)
  x <- random_signals(20, 12) + stats::rnorm(20)
  listed <- data.frame(name = letters, size = c(stats::rnorm(12), rep(50, 14)))
  both <- lapply(list(1:12, 1:26), function(rows) {
    correlated(x, "samples", vertices = listed[rows, ], density = 0.5)
  })
  expect_output(print(both[[2]]), "26 vertices.*14 vertices\\s+without")
  for (draw in list(
    function(x) assortativity_test(x, replicates = 99)$null_values,
    function(x) assortativity_summary(x, "size", resample = "vertices")$se
  )) {
    results <- lapply(both, function(x) withr::with_seed(1, draw(x)))
    expect_equal(results[[1]], results[[2]])
  }
  moved <- igraph::V(sample_null(both[[2]], "vertices"))$size
  expect_equal(sort(moved[1:12]), sort(listed$size[1:12]))
  expect_false(identical(moved, listed$size))
})

test_that("no advice sends observations to a finished graph's test", {
  cars <- correlated(mtcars, "samples")
  for (x in list(cars, list(cars, cars))) {
    expect_refused(assortativity_test(x, density = 0.2), "belongs to as_observations")
    expect_refused(assortativity_summary(x, cluster = 1), "belongs to as_observations")
  }
  expect_refused(assortativity_test(cars$graph, threshold = 0.2), "as_weighted_graph")
  expect_refused(assortativity_test(cars, weights = 1:55), "in as_observations")
  expect_refused(assortativity_test(cars, null = "vertices"), "null = \"observations\"")
  expect_message(as_weighted_graph(cars, density = 0.2), "in as_observations")
  sparse <- correlated(mtcars, "samples", density = 0.2)
  expect_identical(assortativity_test(sparse, replicates = 99)$null, "observations")
})

test_that("the limit on links counts the correlations that pass the threshold", {
  set.seed(1)
  x <- matrix(stats::rnorm(30 * 40), 30)
  passing <- sum(stats::cor(x)[upper.tri(diag(40))] >= 0.4)
  observe <- function(...) quietly(as_observations(x, "samples", sign = "positive", ...))
  withr::local_options(wemnet.max_links = passing)
  expect_equal(igraph::ecount(observe(threshold = 0.4)$graph), passing)
  expect_refused(observe(threshold = 0.1), "at least .* links", "wemnet_too_large")
  expect_refused(observe(), "780 links", "wemnet_too_large")
  withr::local_options(wemnet.max_products = 30 * 780 - 1)
  expect_refused(observe(threshold = 0.4), "max_products", "wemnet_too_large")
})
