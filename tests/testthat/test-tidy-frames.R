named_pair <- function() {
  set.seed(1)
  list(spring = sample_wem(300, q = 10), autumn = sample_wem(300, q = 3))
}

test_that("a test is one row, which names what was correlated and the null", {
  g <- named_pair()$spring
  igraph::V(g)$age <- 300:1
  test <- assortativity_test(g, "age", null = "vertices", replicates = 99)
  expect_equal(tidy(test), data.frame(
    term = "age", estimate = assortativity_weighted(g, "age"),
    null.value = mean(test$null_values), statistic = assortativity_weighted(g, "age"),
    p.value = test$p.value, parameter = 99, null = "vertices", method = test$method,
    alternative = "two.sided"
  ))
  expect_identical(as.data.frame(test), tidy(test))
  expect_output(print(test), "Correlated: age.")

  term <- function(...) tidy(assortativity_test(g, ..., replicates = 39))$term
  sex <- rep(1:2, 150)
  expect_identical(term(), "degree")
  expect_identical(tidy(assortativity_test(g, types = sex, replicates = 39))$term, "sex")
  expect_identical(do.call(term, list(types = sex)), "types")
  own <- null_test(g, igraph::transitivity, "rewire", replicates = 39)
  expect_identical(tidy(own)$term, "transitivity")
})

test_that("tidy() keeps every column that broom gives any htest", {
  skip_if_not_installed("broom")
  both <- named_pair()
  tests <- list(
    assortativity_test(both$spring, replicates = 39),
    assortativity_compare(both$spring, both$autumn, paired = FALSE)
  )
  for (test in tests) {
    theirs <- lapply(broom::tidy(structure(test, class = "htest")), unname)
    expect_equal(as.list(broom::tidy(test)[names(theirs)]), theirs)
  }
})

test_that("every kind of comparison gives the same columns", {
  both <- named_pair()
  x <- replicate(5, sample_wem(60, q = 10), simplify = FALSE)
  y <- replicate(5, sample_wem(60), simplify = FALSE)
  seen <- matrix(stats::rbinom(1000, 1, 0.3), 100)
  sets <- lapply(list(seen[1:50, ], seen[51:100, ]), as_observations, "groups")
  comparisons <- list(
    assortativity_compare(both$spring, both$autumn, paired = FALSE),
    assortativity_compare(x, y), assortativity_compare(sets[[1]], sets[[2]], "strength")
  )
  table <- do.call(rbind, lapply(comparisons, as.data.frame))
  expect_equal(table$estimate, table$estimate1 - table$estimate2)
  expect_true(all(table$conf.low < table$estimate & table$estimate < table$conf.high))
  welch <- stats::t.test(
    assortativity_weighted(x), assortativity_weighted(y), conf.level = 0.8
  )
  row <- tidy(comparisons[[2]], conf.level = 0.8)
  expect_equal(c(row$conf.low, row$conf.high), c(welch$conf.int))
  expect_equal(row$std.error, welch$stderr)
  expect_null(tidy(comparisons[[2]], conf.int = FALSE)$conf.low)
})

test_that("a list of tests is a list, and a table with a row per network", {
  both <- named_pair()
  tests <- assortativity_test(both, replicates = 39)
  table <- as.data.frame(tests)
  expect_identical(table, tidy(tests))
  expect_identical(table$network, c("spring", "autumn"))
  expect_equal(table$estimate, unname(assortativity_weighted(both)))
  expect_identical(table$p.value, c(tests$spring$p.value, tests[[2]]$p.value))
  expect_identical(tidy(tests["autumn"])$network, "autumn")
  expect_identical(tidy(assortativity_test(unname(both), replicates = 39))$network, 1:2)
  expect_identical(vctrs::vec_size(tests), 2L)
  expect_identical(capture_output(print(tests)), capture_output(print(unclass(tests))))
  expect_refused(glance(tests), "wem_fit.*tidy")
})

test_that("a fit gives a row per parameter, and a list of fits a row per network", {
  fits <- wem_fit(named_pair(), replicates = 19)
  fit <- fits$autumn
  bounds <- unname(confint(fit, level = 0.8))
  expect_identical(tidy(fit, conf.level = 0.8), data.frame(
    term = names(coef(fit)), estimate = unname(coef(fit)),
    conf.low = bounds[, 1], conf.high = bounds[, 2]
  ))
  expect_identical(as.data.frame(fit), tidy(fit))
  expect_named(tidy(fit, conf.int = FALSE), c("term", "estimate"))
  expect_refused(tidy(fit, level = 0.8), "Did you mean `conf.level`")
  expect_refused(tidy(fit, conf.level = 1), "`conf.level` must be")

  table <- as.data.frame(fits)
  expect_identical(table, glance(fits))
  expect_identical(table$network, c("spring", "autumn"))
  expect_identical(unlist(table[2, names(coef(fit))]), coef(fit))
  expect_equal(table$nobs, c(300, 300))
  expect_identical(table$p.value[2], fit$p.value)
  expect_identical(tidy(fits)$network, rep(c("spring", "autumn"), each = 4))
  expect_match(drawing_of(plot(fits)), "spring.*autumn")
})

test_that("a fit without estimates has its row too, with the reason", {
  g <- named_pair()$spring
  fit <- wem_fit(g, weights = 1e6 * weights_of(g), replicates = 19)
  expect_identical(glance(fit)$reason, paste(fit$reason, collapse = " "))
  expect_identical(glance(fit)$p.value, 0)
  expect_identical(is.na(tidy(fit)$estimate), c(TRUE, TRUE, TRUE, FALSE))
})

test_that("a summary has intervals at any level, under broom's names too", {
  both <- named_pair()
  summary <- assortativity_summary(both, level = 0.9)
  other <- assortativity_summary(both, level = 0.5)
  expect_equal(unname(confint(summary)), cbind(summary$lower, summary$upper))
  expect_equal(unname(confint(summary, level = 0.5)), cbind(other$lower, other$upper))
  expect_identical(colnames(confint(summary)), c("5 %", "95 %"))
  expect_identical(confint(summary, "autumn: degree, weighted"), confint(summary, 6))
  expect_refused(confint(summary, 9), "`parm` must be")
  expect_refused(confint(summary, level = 95), "`level` must be")
  expect_identical(colnames(confint(rbind(summary, other))), c("2.5 %", "97.5 %"))

  expect_identical(tidy(summary, conf.level = 0.5), data.frame(
    network = other$network, term = other$values, weighted = other$weighted,
    source = "all", target = "all", estimate = other$estimate, std.error = other$se,
    conf.low = other$lower, conf.high = other$upper
  ))
  expect_identical(tidy(summary)$conf.low, summary$lower)
  expect_named(as.data.frame(summary), names(summary))
})

test_that("the other results become plain data frames", {
  g <- graph_t()
  tables <- list(
    vertex_measures(g), degree_spectrum(g), weight_distribution(g), wem_theory(q = 1:2)
  )
  for (table in tables) {
    expect_identical(tidy(table), data.frame(as.list(table)))
  }
  clubs <- rich_club(named_pair()$spring, replicates = 39)
  expect_identical(
    unname(as.list(tidy(clubs)[c("estimate", "null.value", "null.high", "p.value")])),
    list(clubs$phi, clubs$null_mean, clubs$null_upper, clubs$p_value)
  )
  arcs <- weighted_graph(c(1, 2, 2, 1), 3:2, n = 3, directed = TRUE)
  expect_equal(tidy(mixing_matrix(list(one = arcs), c("a", "b", "b"))), data.frame(
    network = "one", from = c("a", "a", "b", "b"), to = c("a", "b", "a", "b"),
    estimate = c(0, 0.6, 0.4, 0)
  ))
  calls <- data.frame(from = c("a", "a", "b"), to = c("b", "b", "c"))
  expect_equal(
    as.data.frame(quietly(as_observations(calls, "events", directed = TRUE))),
    data.frame(from = c("a", "b"), to = c("b", "c"), weight = 2:1)
  )
})

test_that("a sweep gives a mean and its error for each setting and measure", {
  sweep <- wem_sweep(60, q = c(0, 5), runs = 4, seed = 1)
  rows <- tidy(sweep)
  expect_identical(rows$term, rep(c("edges", "r", "r_w"), 2))
  values <- sweep$r_w[sweep$q == 5]
  expect_equal(rows$estimate[rows$q == 5 & rows$term == "r_w"], mean(values))
  expect_equal(rows$std.error[6], stats::sd(values) / 2)
})

test_that("a table of several networks keeps its class while it tells them apart", {
  both <- named_pair()
  measures <- list(
    vertex_measures, assortativity_summary, function(x) rich_club(x, replicates = 39),
    function(x) degree_spectrum(x, pool = FALSE),
    function(x) weight_distribution(x, pool = FALSE)
  )
  for (measure in measures) {
    table <- measure(both)
    expect_identical(class(table), class(measure(both$spring)))
    expect_identical(class(table[table$network == "autumn", ]), class(table))
    expect_identical(tidy(table)$network, table$network)
  }
  spectra <- degree_spectrum(both, pool = FALSE)
  expect_s3_class(spectra[-1], "data.frame", exact = TRUE)
  averages <- summary(spectra)
  expect_identical(averages$network, names(both))
  expect_equal(averages$C[2], mean(vertex_measures(both$autumn)$clustering))
  expect_output(print(spectra), "spring, over these 300.*autumn, over these 300")
})

test_that("a printed rich club names its null, also in part and for several networks", {
  both <- named_pair()
  clubs <- rich_club(both, null = "rewire", replicates = 39)
  expect_output(print(utils::head(clubs)), "Null model: rewired links.\nHeld fixed: ")
  expect_output(print(rich_club(both$spring, replicates = 39)), "shuffled weights")
})

test_that("networks that share a name are not taken for one", {
  twins <- stats::setNames(named_pair(), c("a", "a"))
  expect_message(spectra <- degree_spectrum(twins, pool = FALSE), "called \"a\"")
  expect_s3_class(spectra, "data.frame", exact = TRUE)
  expect_length(summary_lines(assortativity_summary(twins))$labels, 4)
})

test_that("bound summaries never claim the level of the first for all", {
  skip_if_not_installed("dplyr")
  parts <- lapply(c(low = 0.5, high = 0.99), function(level) {
    assortativity_summary(named_pair()$spring, level = level)
  })
  expect_output(print(dplyr::filter(parts$low, weighted)), "50% intervals")
  expect_output(print(do.call(rbind, parts)), "50% intervals.*99% intervals")
  bound <- dplyr::bind_rows(parts, .id = "level")
  expect_no_match(capture_output(print(bound)), "intervals")
  expect_no_match(capture_output(print(vctrs::vec_rbind(!!!parts))), "intervals")
  expect_match(drawing_of(plot(bound)), "Assortativityhigh: strength.*low: degree")
})

test_that("a list of results combines as any list does", {
  both <- named_pair()
  tests <- assortativity_test(both, replicates = 39)
  expect_identical(tidy(c(tests, tests))$network, rep(names(both), 2))
  expect_identical(c(tests, list(1)), c(unclass(tests), list(1)))
  expect_identical(vctrs::vec_c(list(1), tests), c(list(1), unclass(tests)))
  expect_identical(vctrs::vec_c(tests, list(1)), c(unclass(tests), list(1)))
  matrices <- mixing_matrix(both, rep(1:2, 150))
  expect_identical(as.data.frame(matrices), as.data.frame(unclass(matrices)))
})

test_that("mixing matrices of different types are not set under one another's names", {
  ring <- igraph::make_ring(4)
  typed <- function(types) igraph::set_vertex_attr(ring, "kind", value = types)
  networks <- list(a = typed(c("f", "f", "m", "m")), b = typed(c("x", "y", "x", "y")))
  matrices <- mixing_matrix(networks, "kind")
  expect_error(as.data.frame(matrices), "different types.*tidy", class = "wemnet_error")
  expect_equal(tidy(matrices)$from, rep(c("f", "m", "x", "y"), each = 2))
})

test_that("a part of a summary keeps its level", {
  summary <- assortativity_summary(named_pair()$spring, level = 0.8)
  for (part in list(subset(summary, weighted), summary[2:3, ], summary[names(summary)])) {
    expect_equal(unname(confint(part)), cbind(part$lower, part$upper))
  }
})

test_that("tidy() accepts what it does not use, as broom's methods do", {
  g <- named_pair()$spring
  for (x in list(
    vertex_measures(g), rich_club(g, replicates = 39), wem_sweep(40, runs = 2),
    assortativity_summary(g), mixing_matrix(graph_t(), c(1, 1, 2, 2))
  )) {
    expect_identical(tidy(x, conf.int = TRUE, exponentiate = FALSE), tidy(x))
  }
})

test_that("a test has every column that broom gives an htest", {
  skip_if_not_installed("broom")
  test <- assortativity_test(named_pair()$spring, replicates = 39)
  plain <- lapply(broom::tidy(structure(test, class = "htest")), unname)
  for (ours in list(broom::tidy(test), broom::glance(test))) {
    expect_equal(as.list(ours[names(plain)]), plain)
  }
})

test_that("confint() gives what intervals there are, or says that there are none", {
  set.seed(1)
  pair <- list(a = sample_wem(200, q = 5), b = sample_wem(200, q = -3))
  fits <- quietly(wem_fit(pair, replicates = 19))
  expect_identical(confint(fits, level = 0.8)$b, confint(fits$b, level = 0.8))
  compare <- function(...) assortativity_compare(pair$a, pair$b, paired = FALSE, ...)
  expect_equal(c(confint(compare(), level = 0.8)), c(compare(level = 0.8)$conf.int))
  expect_equal(c(confint(compare(level = 0.8))), c(compare(level = 0.8)$conf.int))
  tests <- assortativity_test(pair, replicates = 39)
  for (x in list(tests, tests$a)) expect_refused(confint(x), "assortativity_summary")
})
