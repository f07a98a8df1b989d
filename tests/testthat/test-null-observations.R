test_that("tests keep their level on field studies, and find a planted effect", {
  skip_on_cran()
  set.seed(1)
  names <- c(
    "groups: animals join at random", "groups: clans, and one sex seen more",
    "groups: two sites, as strata", "events: some are busier", "series: smooth",
    "events: teams, and managers five times as busy", "samples: 25, normal",
    "flows: log-normal noise"
  )
  for (name in some_of(names, c(2, 4, 7))) {
    expect_lte(rejections(studies[[name]], 120, replicates = 39), 0.11, label = name)
    expect_gte(rejections(studies[[name]], 12, 1, replicates = 99), 0.6, label = name)
  }
  expect_gt(rejections(studies[[1]], 20, null = "weights", replicates = 39), 0.8)
})

test_that("intervals cover what a repeat of the study gives", {
  skip_on_cran()
  set.seed(2)
  for (resample in c("observations", "vertices")) {
    found <- coverage(studies[["groups: clans"]], 60, resample, replicates = 25)
    expect_gte(found[["covered"]], 0.85)
    expect_within(found[["width"]], 1, 0.3)
  }
})

test_that("null networks keep what the observations fix", {
  set.seed(3)
  events <- data.frame(from = sample(8, 60, TRUE), to = sample(9:11, 60, TRUE), day = 1:2)
  events$from[events$day == 2] <- events$from[events$day == 2] + 20
  events$to[events$day == 2] <- events$to[events$day == 2] + 20
  calls <- observed(events, "events", directed = TRUE)
  drawn <- sample_null(calls, strata = "day")
  for (mode in c("in", "out")) {
    expect_equal(
      igraph::strength(drawn, mode = mode), igraph::strength(calls$graph, mode = mode)
    )
  }
  expect_equal(igraph::components(drawn)$no, 2)
  expect_equal(igraph::components(sample_null(calls))$no, 1)
  expect_false(identical(weight_matrix(drawn), weight_matrix(calls)))

  seen <- matrix(stats::rbinom(300, 1, 0.3), 30)
  drawn <- sample_null(observed(seen, "groups", index = "count"))
  expect_equal(sum(weights_of(drawn)), sum(choose(rowSums(seen), 2)))
  cars <- observed(mtcars, "samples", sign = "absolute", density = 0.2)
  expect_equal(sapply(sample_null(cars, count = 3), igraph::ecount), rep(11, 3))
  expect_identical(igraph::V(sample_null(cars))$name, names(mtcars))
})

test_that("the cosine transform is its formula, at any length", {
  set.seed(4)
  for (n in c(1, 2, 7, 16, 101)) {
    x <- matrix(stats::rnorm(2 * n), n)
    basis <- cos(pi * outer(1:n - 1, 1:n - 0.5) / n) * sqrt(c(1, rep(2, n - 1)) / n)
    expect_equal(c(cosine_transform(x)), c(basis %*% x))
  }
})

test_that("the core and a function of the graph see the same replicates", {
  set.seed(5)
  groups <- run_study(studies[["groups: clans"]])
  null_values <- function(test, ...) {
    withr::with_seed(1, test(groups, ..., replicates = 49))$null_values
  }
  by_name <- null_values(assortativity_test, "strength")
  expect_equal(null_values(assortativity_test, igraph::strength), by_name)
  expect_equal(
    null_values(null_test, function(g) paper_rw(g, igraph::strength(g))), by_name
  )
  expect_equal(
    null_values(assortativity_test, function(g) igraph::V(g)$sex),
    null_values(assortativity_test, "sex")
  )
  expect_equal(
    null_values(assortativity_test, types = "sex"), null_values(assortativity_test, "sex")
  )
  clubs <- function(...) withr::with_seed(1, rich_club(groups, ..., replicates = 49))
  expect_equal(clubs(igraph::degree), clubs())
})

test_that("swaps alone find species in the birds; the double permutation does not", {
  data <- birds()
  flocks <- as_observations(data$gbi, "groups", vertices = data$inds)
  set.seed(6)
  test <- assortativity_test(flocks, types = "SPECIES")
  expect_equal(test$statistic[[1]], assortativity_weighted_nominal(flocks, "SPECIES"))
  expect_gt(test$statistic, test$null.value)
  expect_gt(test$p.value, 0.1)
  by_species <- function(g) assortativity_weighted_nominal(g, "SPECIES")
  expect_lte(null_test(flocks, by_species, replicates = 199)$p.value, 0.05)
  expect_output(print(test), "double permutation.*residuals")
  expect_gt(assortativity_test(flocks)$effective_replicates, 500)
  expect_identical(assortativity_test(flocks, null = "weights")$null, "weights")
  sexed <- assortativity_test(flocks, types = "SEX", na.rm = TRUE, replicates = 99)
  expect_equal(
    sexed$statistic[[1]], assortativity_weighted_nominal(flocks, "SEX", na.rm = TRUE)
  )
})

test_that("a rich club by a trait keeps its level, and finds a club", {
  skip_on_cran()
  set.seed(7)
  study <- studies[["groups: the same, with counts and age"]]
  least_p <- function(effect) {
    clubs <- rich_club(run_study(study, effect), "age", replicates = 99)
    expect_identical(
      which(clubs$p_value <= 0.05),
      with(clubs, which(phi < null_lower | phi > null_upper))
    )
    min(clubs$p_value, na.rm = TRUE)
  }
  expect_lte(mean(replicate(100, least_p(0)) <= 0.05), 0.11)
  expect_gte(mean(replicate(10, least_p(2)) <= 0.05), 0.8)
})

test_that("what cannot be drawn again is said", {
  nested <- observed(rbind(c(1, 1, 1, 1), c(1, 1, 1, 0), c(1, 1, 0, 0)), "groups")
  star <- observed(data.frame(from = "a", to = c("b", "c", "c")), "events")
  for (x in list(nested, star)) {
    expect_warning(
      test <- assortativity_test(x, "strength"), "no swap", class = "wemnet_fixed_null"
    )
    expect_identical(test$p.value, 1)
  }
  groups <- observed(six_groups(), "groups")
  expect_refused(assortativity_test(groups, strata = 1:4), "`strata`.* per group \\(6\\)")
  expect_refused(assortativity_test(groups, strata = c(1:5, NA)), "`strata`.* row 6")
  expect_refused(
    assortativity_test(groups, weights = 1:4), "`weights` must be NULL or NA"
  )
  expect_refused(assortativity_test(graph_t(), null = "observations"), "as_observations")
  expect_refused(assortativity_test(graph_t(), null = "events"), "as_observations")
  expect_output(print(assortativity_test(graph_t())), "finished graph.*as_observations")
})

test_that("long tests of observations stop at Ctrl-C", {
  expect_interruptible(assortativity_test(series, replicates = 1e6), seconds = 1, {
    series <- as_observations(
      matrix(rnorm(2e5), 1000), "series", sign = "positive", density = 0.1
    )
  })
})
