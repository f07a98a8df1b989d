compared <- function(...) suppressMessages(assortativity_compare(...))

# Two seasons of 10 birds.
two_seasons <- function(rows = c(30, 60), ...) {
  who <- data.frame(name = letters[1:10], age = 1:10, sex = c("f", "m"))
  lapply(rows, function(count) {
    seen <- matrix(stats::rbinom(10 * count, 1, 0.25), count)
    observed(named_columns(seen, who), "groups", vertices = who, ...)
  })
}

test_that("dealing draws every division of the rows equally often", {
  set.seed(1)
  pairs <- data.frame(from = c(1, 2, 3, 1, 2, 1, 4), to = c(2, 3, 4, 3, 4, 4, 5))
  who <- data.frame(name = 1:5, age = c(1, 2, 4, 8, 16))
  read <- function(rows) {
    observed(pairs[rows, ], "events", directed = FALSE, vertices = who)
  }
  exact <- utils::combn(7, 3, function(rows) {
    assortativity_weighted(read(rows), "age") - assortativity_weighted(read(-rows), "age")
  })
  expect_warning(
    test <- compared(read(1:3), read(4:7), "age", replicates = 3500), "only 35 ways"
  )
  expect_equal(test$statistic[[1]], exact[1])
  found <- tabulate(match(round(test$null_values, 9), round(exact, 9)), 35)
  expect_identical(sum(found), 3500L)
  expect_gt(stats::chisq.test(found)$p.value, 0.01)
})

test_that("the estimates are those of each set, however the individuals are listed", {
  set.seed(2)
  calls <- lapply(c(200, 300), function(count) {
    who <- sample(letters[1:15])
    events <- data.frame(from = sample(who, count, TRUE), to = sample(who, count, TRUE))
    observed(cbind(events, n = 1:2), "events", directed = TRUE, count = "n")
  })
  genes <- lapply(c(20, 30), function(count) {
    x <- matrix(stats::rexp(12 * count), count, dimnames = list(NULL, sample(12)))
    observed(x, "samples", sign = "absolute", method = "spearman", strata = 1:count %% 2)
  })
  for (sets in list(two_seasons(), calls, genes)) {
    test <- compared(sets[[1]], sets[[2]], "strength", replicates = 39)
    expect_s3_class(test, "htest")
    expect_equal(unname(test$estimate), assortativity_weighted(sets, "strength"))
    expect_identical(findInterval(test$statistic, test$conf.int), 1L)
    seeded <- function(...) {
      set.seed(1)
      compared(sets[[1]], sets[[2]], ..., replicates = 39)$null_values
    }
    if (sets[[1]]$kind != "events") {
      expect_equal(seeded(igraph::strength), seeded("strength"))
    }
  }
  sets <- two_seasons()
  expect_equal(
    unname(compared(sets[[1]], sets[[2]], types = "sex")$estimate),
    assortativity_weighted_nominal(sets, "sex")
  )
})

test_that("counts are dealt as single events, and clusters whole within their strata", {
  set.seed(3)
  events <- data.frame(from = sample(6, 40, TRUE), to = sample(7:12, 40, TRUE), n = 3)
  events <- cbind(events, site = rep(c("wood", "park"), 20), bout = 1:40)
  read <- function(rows, ...) {
    observed(events[rows, ], "events", directed = TRUE, count = "n", ...)
  }
  weights_dealt <- function(x, y, ...) {
    seen <- list()
    quietly(assortativity_compare(x, y, replicates = 39, ..., values = function(g) {
      seen[[length(seen) + 1]] <<- weight_matrix(g)
      seq_len(12)
    }))
    # The halves for the standard error come last.
    seen[2 + 1:78]
  }
  singly <- weights_dealt(read(1:10), read(11:40))
  expect_identical(vapply(singly, sum, numeric(1)), rep(c(30, 90), each = 39))
  expect_length(unique(Map(`+`, singly[1:39], singly[40:78])), 1)
  expect_false(all(unlist(singly) %% 3 == 0))
  whole <- weights_dealt(read(1:10, cluster = "bout"), read(11:40, cluster = "bout"))
  expect_true(all(unlist(whole) %% 3 == 0))

  # The sites come in another order in `y`, and only the wood has counts of 1000.
  events$n[events$site == "wood"] <- 1000
  told <- function(rows, ...) read(rows, cluster = "bout", ...)
  stored <- weights_dealt(told(1:11, strata = "site"), told(12:40, strata = "site"))
  expect_setequal(vapply(stored[1:39], sum, numeric(1)), 6015)
  for (strata in list("site", list(events$site[1:11], events$site[12:40]))) {
    given <- weights_dealt(told(1:11), told(12:40), strata = strata)
    expect_setequal(vapply(given[1:39], sum, numeric(1)), 6015)
  }
  days <- list(told(1:11, strata = rep(1, 11)), told(12:40, strata = rep(2, 29)))
  expect_refused(compared(days[[1]], days[[2]]), "No stratum is in both.*`strata = NA`")
  across <- weights_dealt(days[[1]], days[[2]], strata = NA)
  expect_gt(stats::sd(vapply(across[1:39], sum, numeric(1))), 0)
})

test_that("subjects are permuted or flipped, with the interval of t.test()", {
  set.seed(4)
  x <- replicate(5, sample_wem(60, q = 10), simplify = FALSE)
  y <- replicate(7, sample_wem(60, q = 5), simplify = FALSE)
  r <- assortativity_weighted(c(x, y))
  welch <- function(first) stats::t.test(r[first], r[-first], conf.level = 0.9)
  test <- assortativity_compare(x, y, level = 0.9, replicates = 9999)
  expect_equal(test$conf.int, welch(1:5)$conf.int)
  expect_equal(unname(test$estimate), unname(welch(1:5)$estimate))
  all_t <- utils::combn(12, 5, function(first) welch(first)$statistic)
  tails <- c(mean(all_t >= all_t[1]), mean(all_t <= all_t[1]))
  expect_within(test$p.value, 2 * min(tails), 0.03)

  x <- stats::setNames(c(x, y[1]), letters[1:6])
  y <- stats::setNames(y[2:7], letters[6:1])
  differences <- r[1:6] - r[12:7]
  expect_message(
    test <- assortativity_compare(x, y, alternative = "greater", replicates = 9999),
    "paired"
  )
  expected <- stats::t.test(differences, alternative = "greater")$conf.int
  expect_equal(c(test$conf.int), c(expected[1], 2))
  flipped <- as.matrix(expand.grid(rep(list(c(1, -1)), 6))) %*% differences
  expect_within(test$p.value, mean(flipped >= flipped[1]), 0.02)
  expect_match(compared(x, y, paired = FALSE)$method, "permuted")
  expect_warning(compared(unname(x[1:3]), y[1:3]), "only 20 ways")
  expect_refused(compared(x, y[-1], paired = TRUE), "only one of `x` and `y` has \"f\"")
  expect_refused(compared(unname(x), y[-1], paired = TRUE), "6 subjects and `y` has 5")
  expect_refused(compared(x[1], y), "two subjects")
})

test_that("subjects with less effective data get a warning", {
  set.seed(5)
  subjects <- function(memory) {
    replicate(5, simplify = FALSE, {
      x <- stats::filter(matrix(stats::rnorm(1000), 100), memory, "recursive")
      observed(matrix(x, 100), "series", sign = "positive")
    })
  }
  expect_warning(compared(subjects(0.2), subjects(0.9)), class = "wemnet_unequal_data")
  expect_silent(compared(subjects(0.5), subjects(0.5)))
})

test_that("graphs get the jackknife over the vertices of both", {
  set.seed(6)
  study <- survey_study("age", is_paired = TRUE, n = 40)
  graphs <- run_study(study, 0.3)
  graphs$y <- igraph::permute(igraph::delete_vertices(graphs$y, 1:5), sample(35))
  changes <- lapply(graphs, function(g) {
    without <- vapply(igraph::V(g)$name, function(vertex) {
      rest <- igraph::delete_vertices(g, vertex)
      end_correlation(rest, igraph::V(rest)$age)
    }, numeric(1))
    (without - mean(without)) * sqrt(1 - 1 / length(without))
  })
  errors <- function(...) {
    vapply(graphs, function(g) assortativity_summary(g, "age", ...)$se[2], numeric(1))
  }
  joint <- changes$x
  joint[names(changes$y)] <- joint[names(changes$y)] - changes$y
  variance <- sum(joint^2) - min(sum(joint^2), sum(errors()^2)) / 2
  expect_message(test <- assortativity_compare(graphs$x, graphs$y, "age"), "35 vertices")
  expect_equal(test$stderr, sqrt(variance))
  expect_equal(test$p.value, 2 * stats::pnorm(-abs(test$statistic[[1]]) / test$stderr))
  expect_equal(c(test$conf.int), test$statistic[[1]] + c(-1, 1) * 1.959964 * test$stderr)
  apart <- expect_silent(assortativity_compare(graphs$x, graphs$y, "age", paired = FALSE))
  expect_equal(apart$stderr, sqrt(sum(errors(resample = "vertices")^2)), tolerance = 0.05)
  expect_identical(compared(graphs$x, graphs$x)$p.value, 1)
  expect_output(print(test), "paired jackknife.*confidence interval.*Assumed")
  expect_match(drawing_of(plot(test)), "p = .*null model.*observed")
})

test_that("comparisons keep their level, and find a difference", {
  skip_on_cran()
  set.seed(7)
  for (name in c(
    "compare samples: 40 and 120, by a trait and ranks", "compare groups: in bouts",
    "compare graphs: the same people, by age"
  )) {
    study <- compare_studies[[name]]
    expect_lte(rejections(study, 60, replicates = 39), 0.12, label = name)
    expect_gte(rejections(study, 10, 1.5, replicates = 99), 0.8, label = name)
  }
})

test_that("what cannot be compared is refused, with the cause", {
  set.seed(8)
  sets <- two_seasons()
  x <- sets[[1]]
  expect_match(drawing_of(plot(compared(x, sets[[2]], "age"))), "difference.*observed")
  expect_refused(compared(x, x$graph), "`x` is observations, but `y` is a finished")
  expect_refused(compared(sets, x), "`x` is a list")
  expect_refused(
    compared(x, two_seasons(index = "count")[[2]]), "differ in `index` \\(simple_ratio"
  )
  cells <- matrix(stats::rnorm(400), 40)
  series <- observed(cells, "series", sign = "positive")
  expect_refused(compared(x, series), "differ in `kind`")
  expect_refused(compared(series, series), "series.*a list for each")
  expect_refused(compared(list(x, x), list(x, series)), "`y\\[\\[2\\]\\]` differ")
  expect_refused(compared(x, x, paired = TRUE), "`paired` is for lists")
  expect_refused(compared(x$graph, x$graph, strata = 1), "`strata` are for two sets")
  expect_refused(compared(x$graph, x$graph, weights = 1:3), "`weights` must be NULL, NA")
  expect_refused(compared(x, two_seasons(30, cluster = 1:30)[[1]]), "Only one.*`cluster`")
  ring <- igraph::make_ring(30)
  expect_refused(compared(x$graph, ring), "differ in `weights` \\(some and none")
  expect_refused(compared(x$graph, ring, weights = NA), "no coefficient.*do not vary")
  expect_refused(compared(x$graph, x$graph, sign = "positive"), "as_weighted_graph")
  web <- matrix(1:20, 4, dimnames = list(letters[1:4], letters[5:9]))
  webs <- lapply(list(web, t(web)), function(web) observed(as.table(web), "events"))
  expect_refused(compared(webs[[1]], webs[[2]], "strength"), "two modes .* not the same")
  expect_identical(compared(webs[[1]], webs[[1]], "strength")$statistic[[1]], 0)
  older <- sets[[2]]
  igraph::V(older$graph)$age[1] <- 5
  expect_refused(compared(x, older, "age"), "`age` differs .* 1 individual")
  igraph::V(older$graph)$name[1:5] <- LETTERS[1:5]
  expect_warning(compared(x, older), "10 individuals", class = "wemnet_other_individuals")
  igraph::V(older$graph)$name <- LETTERS[1:10]
  expect_refused(compared(x, older), "no individual in common")
  samples <- function(x) observed(as.data.frame(x), "samples", sign = "positive")
  expect_refused(compared(samples(cells), samples(cells[, -1])), "the same variables")
})

test_that("a vector of traits follows the names of the vertices, or is refused", {
  set.seed(9)
  x <- run_study(survey_study("age", is_paired = TRUE, n = 40))$x
  y <- igraph::permute(igraph::delete_vertices(x, 1), sample(39))
  ages <- stats::setNames(igraph::V(x)$age, igraph::V(x)$name)
  expect_equal(compared(x, y, ages)[1:4], compared(x, y, "age")[1:4])
  y <- igraph::permute(x, sample(40))
  expect_refused(compared(x, y, unname(ages)), "`values` goes by position")
  expect_refused(compared(list(x, x), list(x, y), unname(ages)), "goes by position")
  sets <- two_seasons()
  igraph::V(sets[[2]]$graph)$name <- letters[10:1]
  expect_refused(compared(sets[[1]], sets[[2]], types = 1:10 %% 2), "`types` goes by")
})

test_that("comparisons that would give false alarms get a warning", {
  set.seed(10)
  days <- function(groups) two_seasons(20 * groups, cluster = rep(1:20, groups))[[1]]
  expect_warning(compared(days(2), days(6), "age"), class = "wemnet_unequal_data")
  expect_silent(compared(days(3), days(3), "age"))
  genes <- function() as_weighted_graph(run_study(batch_study()))
  expect_warning(compared(genes(), genes(), "kind"), class = "wemnet_shared_noise")
  samples <- function(strata) {
    observed(matrix(stats::rnorm(400), 40), "samples", sign = "positive", strata = strata)
  }
  expect_warning(
    compared(samples(1:40 %% 20), samples(1:40 %% 20)), class = "wemnet_small_strata"
  )
  grown <- function(n) replicate(4, sample_wem(n, q = 5), simplify = FALSE)
  expect_warning(compared(grown(60), grown(200)), "60 vertices each")
})

test_that("a long comparison stops at Ctrl-C", {
  expect_interruptible(assortativity_compare(x, x, replicates = 1e6), seconds = 1, {
    x <- as_observations(matrix(rnorm(2e4), 100), "samples", sign = "positive")
  })
})
