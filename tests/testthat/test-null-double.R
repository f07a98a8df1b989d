# The score of the double permutation, read literally. `mean` is the mean null network.
literal_score <- function(weights, mean, trait) {
  scale <- function(sums) sums(weights) / sums(mean)
  fitted <- mean * outer(scale(rowSums), scale(colSums)) / scale(sum)
  centred <- function(sums) trait - stats::weighted.mean(trait, sums(weights))
  terms <- outer(centred(rowSums), centred(colSums)) * (weights - fitted)
  sum(terms) / sqrt(sum((terms + t(terms))^2) / 2)
}

excess_of <- function(observations, trait, strata = NULL) {
  input <- as_input(observations, NULL)
  scored <- score_network(input$network, new_scoring(trait), NULL)
  null <- double_permutation_null(input, strata, TRUE, scored$network)
  with_draws(39, 1, function(draws) excess_assortativity_cpp(null$sampler, scored, draws))
}

test_that("the score is its formula, with and without directions", {
  set.seed(1)
  for (directed in c(FALSE, TRUE)) {
    calls <- run_study(event_study("team", directed, teams = 2, n = 20), 0.3)
    trait <- igraph::V(calls$graph)$team + stats::rnorm(20, 0, 0.2)
    mean <- Reduce(`+`, lapply(sample_null(calls, count = 100), weight_matrix)) / 100
    expected <- literal_score(weight_matrix(calls), mean, trait)
    expect_gt(expected, 1.5)
    expect_equal(excess_of(calls, trait)$observed, expected, tolerance = 0.05)
  }
})

test_that("a difference between closed sites does not change the score", {
  set.seed(2)
  study <- closed_site_study("age")
  sites <- run_study(study, 0.5)
  who <- igraph::vertex_attr(sites$graph)
  score <- function(trait, strata) excess_of(sites, trait, strata)$observed
  expect_equal(score(who$age + 10 * who$home, study$strata), score(who$age, study$strata))
  expect_gt(score(who$age + 10 * who$home, NULL), 2 * score(who$age, study$strata))
})

test_that("the p-value is the larger of the two", {
  set.seed(3)
  for (trial in 1:50) {
    excess <- list(
      permuted = cbind(stats::rnorm(39)), redrawn = cbind(stats::rexp(39) - 1)
    )
    score <- stats::rnorm(1, 0, 2)
    p <- function(scores) monte_carlo_p(score, scores, "two.sided", 0)
    larger <- max(p(excess$permuted), p(excess$redrawn))
    if (larger < 0.5) expect_equal(p(wider_scores(excess)), larger)
    expect_identical(order(wider_scores(excess)), order(excess$redrawn))
  }
})

test_that("the printed null mean is that of the redrawn observations", {
  set.seed(4)
  groups <- run_study(group_study("sex", bias = 5), 2)
  test <- assortativity_test(groups, "sex")
  swapped <- assortativity_weighted(sample_null(groups, count = 100), "sex")
  expect_within(test$null.value, mean(swapped), 0.01)
  expect_within(mean(test$null_values), mean(swapped), 0.03)
  expect_gt(test$statistic - mean(swapped), 0.1)
  expect_identical(test$p.value, 0.002)
})

test_that("traits that go with sightings, smoothness, batches or sites are tested well", {
  skip_on_cran()
  set.seed(5)
  names <- c(
    "groups: one sex seen five times as often", "groups: closed sites that differ in age",
    "series: smoothness goes with the trait", "samples: the same, above a threshold"
  )
  for (name in some_of(names, c(1, 3))) {
    study <- trait_studies[[name]]
    expect_lte(rejections(study, 60, replicates = 39), 0.12, label = name)
    expect_gte(rejections(study, 10, 1.5, replicates = 99), 0.8, label = name)
  }
  smooth <- trait_studies[["series: the same, strongest tenth"]]
  expect_gt(rejections(smooth, 30, null = "vertices", replicates = 39), 0.2)
})

test_that("a trait whose variance lies with a few busy individuals is noticed", {
  set.seed(7)
  calls <- as_input(run_study(event_study("manager", TRUE, managers = 8)), NULL)
  check <- function(...) {
    warn_if_few_decide(score_network(calls$network, new_scoring(...), NULL))
  }
  expect_warning(check("manager"), "busy individuals", class = "wemnet_few_vertices")
  expect_warning(check(types = "manager"), class = "wemnet_few_vertices")
  expect_silent(check(types = rep(1:2, 30)))
})

test_that("strata of a test are batches of samples, or else groups of variables", {
  set.seed(6)
  who <- data.frame(name = letters[1:12], kind = 0:1, module = rep(1:2, each = 6))
  batch <- rep(1:3, 10)
  x <- named_columns(matrix(stats::rnorm(360), 30) + outer(batch, 4 * who$kind - 2), who)
  read <- function(x, ...) observed(x, "samples", sign = "positive", vertices = who, ...)
  test <- function(...) {
    withr::with_seed(1, assortativity_test(..., values = "kind", replicates = 99))[1:4]
  }
  within <- test(read(x, strata = batch))
  expect_told(test(read(x), strata = batch), within, "correlated within `strata`")
  expect_identical(expect_silent(test(read(x, strata = batch), strata = batch)), within)
  expect_gt(test(read(x))$statistic, within$statistic + 0.2)
  clubs <- function(...) withr::with_seed(1, quietly(rich_club(..., richness = "kind")))
  expect_equal(clubs(read(x), strata = batch), clubs(read(x, strata = batch)))

  warned <- function(...) {
    expect_warning(result <- test(...), class = "wemnet_second_trait")
    result
  }
  permuted <- warned(read(x), strata = "module", null = "vertices")
  expect_told(warned(read(x), strata = "module"), permuted, "simply permuted")
  expect_told(warned(read(x), strata = who$module), permuted, "simply permuted")
  expect_warning(
    warned(read(x[1:12, ]), strata = who$module), class = "wemnet_unclear_strata"
  )
  expect_refused(test(read(x), strata = 1:7), "`strata`.* per sample \\(30\\)")
})
