source(system.file("bench", "fit-cases.R", package = "wemnet"), local = TRUE)

covers <- function(fit, truth) {
  bounds <- confint(fit)
  bounds[, 1] <= truth & truth <= bounds[, 2]
}

test_that("rising, falling and constant weights are recovered", {
  set.seed(1)
  for (q in c(10, -4, 0)) {
    fit <- wem_fit(sample_wem(3000, q = q), replicates = 39)
    found <- coef(fit)
    expect_named(found, c("p", "q", "theta", "w0"))
    expect_identical(found[["w0"]], 10)
    expect_equal(found[["q"]] / found[["p"]], q, tolerance = 0.02)
    expect_within(found[["theta"]], 0.3, 0.025)
    expect_lt(diff(confint(fit, "theta")[1, ]), 0.06)
    expect_true(all(covers(fit, found)))
    expect_lt(diff(confint(fit, 3, 0.5)[1, ]), diff(confint(fit, 3, 0.99)[1, ]))
  }
})

test_that("intervals and the test hold their levels", {
  skip_on_cran()
  set.seed(2)
  results <- sapply(rep(c(6, -4, 0), quick_or_full(5, 12)), function(q) {
    fit <- wem_fit(sample_wem(400, q = q), replicates = 39)
    c(covers(fit, c(1, q, 0.3, 10)), p_value = fit$p.value)
  })
  expect_gte(min(rowSums(results[1:4, ])), quick_or_full(13, 32))
  expect_lte(sum(results["p_value", ] <= 0.05), quick_or_full(2, 4))
  # Three standard errors of the mean of uniform p-values.
  expect_within(mean(results["p_value", ]), 0.5, 0.9 / sqrt(ncol(results)))
})

test_that("intervals cover all that rounds to the same counts", {
  set.seed(3)
  fit <- wem_fit(sample_wem(1000, p = 3.3, q = 1.8, theta = 0), replicates = 19)
  expect_identical(coef(fit), c(p = 3, q = 2, theta = 0, w0 = 10))
  expect_true(
    all(covers(fit, c(2.501, 1.501, 0, 10)), covers(fit, c(3.499, 2.499, 0, 10)))
  )
  fit <- wem_fit(
    sample_wem(1000, p = 3, theta = 0, w0 = 1), weights = NA, replicates = 19
  )
  expect_identical(coef(fit), c(p = 3, q = 0, theta = 0, w0 = 1))
  expect_true(all(covers(fit, c(3, -0.49, 0, 1)), covers(fit, c(3, 0.49, 0, 1))))
})

test_that("rates are the inverse of the counts, by a literal reading of the rules", {
  set.seed(4)
  for (trial in 1:30) {
    model <- list(p = stats::runif(1, 0.5, 4), q = 7, theta = stats::runif(1), w0 = 1)
    growth <- new_growth(105, model, 5)
    counts <- function(rate) floor(rate * (1:100)^model$theta + 0.5)
    totals <- function(rates) c(sum(pmin(counts(rates[1]), 5:104)), sum(counts(rates[2])))
    wanted <- totals(c(model$p, 7))
    expect_identical(totals(rates_cpp(growth, wanted[1], wanted[2])), wanted)
    least <- rates_cpp(growth, wanted[1] - 0.5, wanted[2] - 0.5)
    expect_true(all(least <= c(model$p, 7), totals(least * (1 - 1e-9)) < wanted))
  }
})

test_that("wrong models are rejected, and the summary shows where", {
  set.seed(5)
  g <- sample_wem(1500, q = 10)
  fit <- wem_fit(with_weights(g, sample(weights_of(g))), replicates = 99)
  expect_lte(fit$p.value, 0.02)
  expect_output(print(fit), "rejected at the 5% level.*too.low")
  table <- summary(fit)
  expect_identical(
    table$p_value <= 0.05, with(table, observed < lower | observed > upper)
  )
  expect_lte(table$p_value[table$statistic == "strength_slope"], 0.05)
  random <- with_weights(igraph::sample_gnm(1500, igraph::ecount(g)), weights_of(g))
  expect_lte(wem_fit(random, replicates = 99)$p.value, 0.02)
})

test_that("the observed statistics are igraph's, in any order of vertices and links", {
  set.seed(6)
  g <- sample_wem(400, q = 5)
  fit <- wem_fit(g, replicates = 19, seed = 1)
  line <- stats::lm(log(igraph::strength(g)) ~ log(igraph::degree(g)))
  expect_equal(summary(fit)$observed[c(1, 2, 4, 5)], c(
    igraph::assortativity_degree(g), paper_rw(g),
    igraph::transitivity(g, "localaverage", isolates = "zero", weights = NA),
    coef(line)[[2]]
  ))
  order <- sample(400)
  matrix <- igraph::as_adjacency_matrix(g, attr = "weight")[order, order]
  again <- suppressMessages(wem_fit(matrix, replicates = 19, seed = 1))
  expect_equal(again[c("coefficients", "p.value")], fit[c("coefficients", "p.value")])
  expect_named(wem_fit(list(a = g, b = g), replicates = 19), c("a", "b"))
})

test_that("what the model cannot make is rejected with its reason", {
  set.seed(7)
  g <- sample_wem(300, q = 10)
  for (case in list(
    list(igraph::disjoint_union(g, g), "2 separate parts"),
    list(with_weights(g, 4 * weights_of(g)), "multiples of 4"),
    list(
      with_weights(g, ceiling(stats::rlnorm(igraph::ecount(g), 15))), "far from every law"
    )
  )) {
    fit <- wem_fit(case[[1]], replicates = 19)
    expect_identical(fit$p.value, 0)
    expect_match(fit$reason, case[[2]], all = FALSE)
    expect_output(print(fit), "cannot make")
    expect_match(drawing_of(plot(fit)), "observed")
  }
  ring <- with_weights(igraph::make_ring(300), 10)
  expect_match(wem_fit(ring, n0 = 5, replicates = 19)$reason, "`n0`")
  expect_true(all(is.na(confint(fit)[1:3, ])))
  expect_refused(simulate(fit), "no estimates")
})

test_that("odd networks end in a verdict", {
  skip_on_cran()
  set.seed(8)
  for (g in list(
    igraph::make_star(40, "undirected"), igraph::make_full_graph(20),
    igraph::make_lattice(c(6, 6)), igraph::make_graph(1:60, n = 200, directed = FALSE),
    igraph::sample_gnp(30, 0.9)
  )) {
    links <- igraph::ecount(g)
    weightings <- list(1, 7, sample(3, links, TRUE), c(500, rep(1, links - 1)))
    for (weights in some_of(weightings, c(1, 4))) {
      fit <- suppressWarnings(
        wem_fit(with_weights(g, weights), replicates = 19),
        classes = "wemnet_warning"
      )
      expect_within(fit$p.value, 0.5, 0.5001)
      expect_output(print(fit), "rejected")
    }
  }
})

test_that("a seed fixes the fit under any plan, and leaves R's generator alone", {
  skip_on_cran()
  set.seed(9)
  g <- sample_wem(300, q = -4)
  before <- .Random.seed
  fit <- wem_fit(g, replicates = 19, seed = 3)
  expect_identical(.Random.seed, before)
  expect_identical(withr::with_seed(3, wem_fit(g, replicates = 19)), fit)
  previous <- future::plan(future::multisession, workers = 2)
  withr::defer(future::plan(previous))
  expect_identical(wem_fit(g, replicates = 19, seed = 3), fit)
})

test_that("a fit is simulated from and drawn", {
  set.seed(10)
  g <- sample_wem(500, q = 4)
  fit <- wem_fit(g, replicates = 19)
  graphs <- simulate(fit, 3, seed = 1)
  expect_length(graphs, 3)
  for (h in graphs) {
    expect_equal(
      c(igraph::ecount(h), sum(weights_of(h))), c(igraph::ecount(g), sum(weights_of(g)))
    )
  }
  expect_identical(links_of(simulate(fit, seed = 1)[[1]]), links_of(graphs[[1]]))
  expect_false(identical(links_of(graphs[[2]]), links_of(graphs[[1]])))
  expect_match(drawing_of(plot(fit)), "Strength s.*model.*Weight w.*Degree k")
  expect_refused(confint(fit, "r"), "`parm`")
  expect_refused(confint(fit, level = 95), "`level`")
  expect_refused(simulate(fit, 0), "`nsim`")
})

test_that("what cannot be fitted, or tells little, is said", {
  set.seed(11)
  g <- sample_wem(100, q = 4)
  expect_warning(wem_fit(g, replicates = 19), "too small", class = "wemnet_too_small")
  expect_refused(wem_fit(graph_t()), "too small to tell", "wemnet_too_small")
  expect_refused(wem_fit(g, weights = weights_of(g) / 3), "whole numbers.*rescale")
  expect_refused(wem_fit(g, weights = weights_of(g) - 10), "zero")
  expect_refused(wem_fit(random_multigraph(directed = TRUE)), "simplify_weighted")
  expect_refused(wem_fit(g, replicates = 5), "`replicates`")
  uniform <- sample(1e8, igraph::ecount(g))
  expect_refused(wem_fit(g, weights = uniform), "rescale", "wemnet_too_large")
  falling <- sample_wem(2000, q = -8)
  linked <- igraph::delete_vertices(falling, igraph::degree(falling) == 0)
  expect_warning(wem_fit(linked, replicates = 19), class = "wemnet_no_isolated")
})

test_that("a long fit shows its progress, and stops at Ctrl-C", {
  shown <- expect_interruptible(wem_fit(g, replicates = 1e5), seconds = 3, {
    options(wemnet.progress = TRUE)
    g <- sample_wem(5000, q = 10)
  })
  expect_match(shown, "\\| +[0-9]+%")
})

test_that("what the network does not determine is said, and q / p is given", {
  set.seed(12)
  fit <- wem_fit(grow_from("complete, 5", 1000, q = -8), replicates = 19)
  shown <- utils::capture.output(fit)
  expect_identical(
    sub(" .*", "", grep("not determined", shown, value = TRUE)), c("p", "q", "theta")
  )
  expect_match(shown, "^q/p +-[78]", all = FALSE)
  expect_false(anyNA(coef(fit)))
  expect_identical(rownames(confint(fit)), names(coef(fit)))
  bounds <- confint(fit, "q/p")
  expect_true(-10 < bounds[1] && bounds[1] < -8 && -8 < bounds[2] && bounds[2] < -7)

  # All rates that round to 3 and 2 grow the same network.
  steady <- wem_fit(grow_from("ring, 20", 1000, p = 3, q = 2, theta = 0), replicates = 19)
  expect_false(any(grepl("not determined", utils::capture.output(steady))))
  bounds <- confint(steady, "q/p")
  expect_true(bounds[1] <= 1.501 / 3.499 && 2.499 / 2.501 <= bounds[2])
  bounds <- confint(wem_fit(sample_wem(300, q = 0), replicates = 19), "q/p")
  expect_true(bounds[1] < 0 && 0 < bounds[2])
})
