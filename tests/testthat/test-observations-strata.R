test_that("stored strata serve every test and interval, unless others are given", {
  set.seed(1)
  events <- data.frame(from = sample(9, 120, TRUE), to = sample(10:19, 120, TRUE))
  events <- cbind(events, day = 1:2, site = rep(c("wood", "field", "park"), each = 40))
  read <- function(...) observed(events, "events", directed = TRUE, count = NA, ...)
  plain <- read()
  stored <- read(strata = c("day", "site"))
  expect_output(print(stored), "Strata: 6")
  for (draw in list(
    function(...) assortativity_test(..., replicates = 49)$null_values,
    function(...) assortativity_summary(..., replicates = 20)$se,
    function(...) rich_club(..., replicates = 49)$null_upper,
    function(...) weight_matrix(sample_null(...))
  )) {
    seeded <- function(...) withr::with_seed(1, quietly(draw(...)))
    expected <- seeded(plain, strata = paste(events$day, events$site))
    expect_equal(seeded(stored), expected)
    expect_equal(seeded(read(strata = events[3:4])), expected)
    expect_equal(seeded(plain, strata = c("day", "site")), expected)
    expect_equal(seeded(stored, strata = "day"), seeded(plain, strata = "day"))
    expect_false(identical(seeded(plain), expected))
  }
  expect_identical(assortativity_test(stored, null = "weights")$null, "weights")
  expect_refused(read(strata = "year"), "`strata` must have one value per row.*\"site\"")
  expect_refused(read(cluster = c(1:119, NA)), "`cluster` is missing.*row 120")
  expect_refused(read(strata = "site", cluster = "day"), "both columns in `cluster`")
  nested <- read(strata = "site", cluster = c("site", "day"))
  expect_output(print(nested), "Strata: 3.*Clusters: 6")
  expect_warning(assortativity_summary(nested, 1:19), class = "wemnet_few_clusters")
  expect_refused(
    assortativity_summary(read(strata = "day", cluster = "day")), "only one `cluster`"
  )
})

test_that("rows that are repeated within their cluster add nothing", {
  set.seed(2)
  who <- data.frame(name = 1:12, age = stats::rnorm(12))
  seen <- matrix(stats::rbinom(480, 1, 0.3), 40)
  events <- data.frame(from = sample(6, 40, TRUE), to = sample(7:12, 40, TRUE))
  samples <- matrix(stats::rnorm(480), 40)
  bout <- rep(1:40, 4)
  for (make in list(
    function(rows, ...) observed(seen[rows, ], "groups", vertices = who, ...),
    function(rows, ...) {
      observed(events[rows, ], "events", vertices = who, directed = TRUE, ...)
    },
    function(rows, ...) {
      observed(samples[rows, ], "samples", vertices = who, sign = "positive", ...)
    }
  )) {
    both <- list(make(1:40), make(bout, cluster = bout))
    errors <- lapply(both, function(x) {
      withr::with_seed(1, assortativity_summary(x, "age", replicates = 50)$se)
    })
    expect_equal(errors[[1]], errors[[2]])
    drawn <- lapply(both, function(x) {
      assortativity_test(x, "strength", replicates = 4999)$null_values
    })
    spread <- stats::sd(drawn[[1]])
    expect_within(stats::sd(drawn[[2]]) / spread, 1, 0.08)
    expect_within(mean(drawn[[2]]), mean(drawn[[1]]), 0.12 * spread)
  }
})

test_that("strata that mean nothing leave the error as it is, however small", {
  set.seed(6)
  events <- data.frame(from = sample(12, 600, TRUE), to = sample(13:25, 600, TRUE))
  calls <- observed(events, "events", directed = TRUE)
  age <- stats::rnorm(25)
  errors <- sapply(list(NULL, rep(1:300, 2)), function(strata) {
    assortativity_summary(calls, age, strata = strata, replicates = 400)$se[2]
  })
  expect_within(errors[2] / errors[1], 1, 0.15)
})

test_that("the null of clusters keeps strengths and strata", {
  set.seed(3)
  events <- data.frame(
    from = sample(8, 200, TRUE), to = sample(8, 200, TRUE), seen = sample(2, 200, TRUE),
    bout = sample(60, 200, TRUE)
  )
  events[1:2] <- events[1:2] + 10 * (events$bout > 30)
  for (directed in c(FALSE, TRUE)) {
    calls <- observed(
      events, "events",
      directed = directed, count = "seen", cluster = "bout", strata = events$bout > 30
    )
    drawn <- sample_null(calls)
    for (mode in c("in", "out")) {
      expect_equal(
        igraph::strength(drawn, mode = mode), igraph::strength(calls$graph, mode = mode)
      )
    }
    expect_equal(igraph::components(drawn)$no, 2)
    expect_true(igraph::is_simple(drawn))
    expect_false(identical(weight_matrix(drawn), weight_matrix(calls)))
  }
})

test_that("tests keep their level on bursts, counts, bouts and unmeasured variables", {
  skip_on_cran()
  set.seed(4)
  for (name in c(
    "bursts of records", "a web of counts", "bouts of sightings",
    "several samples of each subject", "180 of 200 variables not measured"
  )) {
    study <- record_studies[[name]]
    expect_lte(rejections(study, 80, replicates = 39), 0.125, label = name)
    expect_gte(rejections(study, 10, 1, replicates = 99), 0.6, label = name)
  }
  bursts <- without_telling(record_studies[["bursts of records"]])
  expect_gte(rejections(bursts, 20, replicates = 39), 0.25)
})

test_that("the fit of who lingers finds planted effects, and none in chance", {
  set.seed(5)
  members <- c(replicate(4000, sample.int(20, 2)))
  planted <- stats::rnorm(20, 1, 0.3)
  noise <- stats::rnorm(4000, 0, 0.5)
  fit <- fit_lingering(exp(colSums(matrix(planted[members], 2)) + noise), members, 20)
  expect_within(fit$lingering, planted, 0.1)
  expect_within(fit$variance, 0.25, 0.02)
  fit <- fit_lingering(exp(noise), members, 20)
  expect_within(c(0, fit$lingering), 0, 0.05)
  expect_null(fit_lingering(rep(3, 4000), members, 20))
})
