strong_cars <- function(...) {
  observed(datasets::mtcars, "samples", sign = "absolute", threshold = 0.7, ...)
}

test_that("above a threshold, null networks have as many links as the observed one", {
  cars <- strong_cars()
  links <- sum(abs(stats::cor(datasets::mtcars))[upper.tri(diag(11))] >= 0.7)
  expect_identical(
    vapply(sample_null(cars, count = 5), igraph::ecount, numeric(1)), rep(1 * links, 5)
  )
  # So they are those of the density that gives the same network.
  twin <- observed(datasets::mtcars, "samples", sign = "absolute", density = links / 55)
  seeded <- function(test, x, ...) {
    set.seed(1)
    test(x, ..., replicates = 99)
  }
  test <- expect_silent(seeded(assortativity_test, cars))
  expect_identical(test$parameter[[1]], 99L)
  expect_identical(test$null_values, seeded(assortativity_test, twin)$null_values)
  expect_match(test$fixed, "and the number of links$")
  expect_identical(seeded(rich_club, cars), seeded(rich_club, twin))
  expect_identical(
    seeded(null_test, cars, igraph::transitivity)$null_values,
    seeded(null_test, twin, igraph::transitivity)$null_values
  )
  judges <- datasets::USJudgeRatings
  most <- observed(judges, "samples", sign = "positive", threshold = 0.5)
  test <- seeded(assortativity_test, most, "strength")
  expect_match(test$fixed, "unless fewer .* positive")
})

test_that("the test above a threshold keeps its level, and finds modules", {
  skip_on_cran()
  set.seed(2)
  study <- correlation_studies[["threshold: 25 samples, by degree"]]
  expect_lte(rejections(study, 100, replicates = 39), 0.1)
  expect_gte(rejections(study, 10, effect = 1.5, replicates = 39), 0.8)
})

test_that("no test gives a p-value without a usable replicate", {
  set.seed(3)
  g <- sample_wem(50, q = 5)
  empty <- function(graph) igraph::delete_edges(graph, igraph::E(graph))
  expect_undefined_p <- function(code) {
    expect_warning(p <- code, "every replicate", class = "wemnet_undefined")
    expect_true(length(p) > 0 && all(is.nan(p)))
  }
  expect_undefined_p(assortativity_test(g, null = empty, replicates = 39)$p.value)
  expect_undefined_p(null_test(g, igraph::transitivity, empty, replicates = 39)$p.value)
  expect_undefined_p(rich_club(g, null = empty, replicates = 39)$p_value)
})

test_that("a club that no replicate has gets no p-value, and the others keep theirs", {
  set.seed(4)
  g <- weighted_graph(c(1, 2, 2, 3, 3, 4, 4, 5, 5, 6), c(1, 2, 3, 4, 5))
  apart <- function(graph) {
    weighted_graph(c(6, 1, 5, 4, 4, 6, 2, 3, 3, 5), sample(5))
  }
  clubs <- silently(rich_club(g, 1:6, null = apart, replicates = 39))
  expect_identical(is.nan(clubs$p_value), 1:6 >= 4)
  expect_equal(clubs$phi[4], 1)
})

signal_warnings <- function(study, trials, effect = 0, test = assortativity_test) {
  mean(replicate(trials, {
    data <- run_study(study, effect)
    noting_warnings(test(data, "kind", replicates = 1), "wemnet_common_signal")$has_warned
  }))
}

test_that("a common signal that goes with the trait gets a warning, if links are cut", {
  set.seed(5)
  uneven <- function(...) common_signal_study(2, ...)
  expect_identical(signal_warnings(uneven(threshold = 0.3), 5), 1)
  expect_identical(signal_warnings(uneven(density = 0.4), 5, test = rich_club), 1)
  expect_identical(signal_warnings(uneven(density = 0.4, kind = "series"), 5), 1)
  expect_identical(signal_warnings(uneven(kind = "series"), 5), 1)
  expect_identical(signal_warnings(uneven(), 3), 0)
  expect_identical(signal_warnings(smoothness_study(), 10, effect = 0.3), 0)
  expect_lte(signal_warnings(common_signal_study(1, density = 0.4), 60, effect = 1), 0.2)
  # A signal of each kind alone is what the test is meant to find.
  expect_identical(signal_warnings(batch_study(threshold = 0.25), 20, effect = 0.5), 0)
})

test_that("the warning sees through reversed variables, and its advice works", {
  set.seed(6)
  who <- data.frame(name = paste0("v", 1:30), size = 1:30, kind = rep(1:3, each = 10))
  loadings <- seq(0.3, 1.3, length.out = 30) * sample(c(-1, 1), 30, TRUE)
  x <- named_columns(matrix(stats::rnorm(4500), 150), who) +
    outer(stats::rnorm(150), loadings)
  test_of <- function(sign, density, ...) {
    data <- observed(x, "samples", sign = sign, density = density, vertices = who)
    assortativity_test(data, ..., replicates = 39)
  }
  for (sign in c("positive", "absolute")) {
    expect_warning(test_of(sign, 0.3, types = "kind"), class = "wemnet_common_signal")
    expect_warning(test_of(sign, 0.3, "size"), "all correlations")
    expect_gt(expect_silent(test_of(sign, NULL, "size"))$p.value, 0.05)
  }
  without_values <- silently(test_of("positive", 0.3, rep(NA_real_, 30), na.rm = TRUE))
  expect_identical(without_values$p.value, NaN)
})

test_that("an interval warns if more samples would give a value outside it", {
  set.seed(7)
  summary_of <- function(observe) {
    assortativity_summary(observe(100), "module", replicates = 49)
  }
  modules <- module_study(sign = "absolute")
  expect_warning(found <- summary_of(modules), "row 2.* above ", class = "wemnet_biased")
  expect_gt(assortativity_weighted(modules(1e4), "module"), found$upper[2])
  expect_output(print(found), "not\\s+the\\s+value\\s+that\\s+more\\s+rows")
  strong <- module_study(common = 0.8, sign = "positive")
  found <- expect_silent(summary_of(strong))
  expect_within(found$estimate[2], assortativity_weighted(strong(1e4), "module"), 0.1)
})
