source(system.file("bench", "fit-cases.R", package = "wemnet"), local = TRUE)

test_that("the verdict and the estimates do not depend on the start", {
  skip_on_cran()
  set.seed(1)
  fits <- lapply(names(start_graphs), function(start) {
    wem_fit(grow_from(start, 1000, q = 10), replicates = 39)
  })
  expect_lte(sum(vapply(fits, `[[`, 1, "p.value") <= 0.05), 2)
  expect_within(vapply(fits, function(fit) coef(fit)[["theta"]], 1), 0.3, 0.06)
  g <- grow_from("complete, 20", 1000, q = 10)
  expect_lte(wem_fit(g, n0 = 5, replicates = 39)$p.value, 0.05)
  expect_false(anyNA(summary(wem_fit(g, n0 = 20, replicates = 19))$p_value))
  steady <- grow_from("ring, 20", 1000, p = 3, q = 2, theta = 0)
  expect_identical(
    coef(wem_fit(steady, replicates = 19)), c(p = 3, q = 2, theta = 0, w0 = 10)
  )
})

test_that("stray weights are listed, and leave the estimates where they were", {
  set.seed(2)
  for (q in c(6, 0, -3)) {
    g <- sample_wem(1000, q = q, w0 = 8)
    clean <- wem_fit(g, replicates = 19, seed = 1)
    expect_equal(nrow(clean$strays), 0)
    links <- utils::tail(which(weights_of(g) == 8), 100)[c(1, 50, 100)]
    typed <- with_weights(
      g, replace(weights_of(g), links, c(if (q < 0) 88 else 3, 3190, 8.5))
    )
    fit <- wem_fit(typed, replicates = 19, seed = 1)
    expect_equal(
      unname(as.matrix(fit$strays)), unname(cbind(links, links_of(typed)[links, ]))
    )
    # p and q each trade off against theta, whose standard error is 0.02.
    firm <- function(fit) with(as.list(coef(fit)), c(q / p, w0))
    expect_equal(firm(fit), firm(clean), tolerance = 0.01)
    expect_lt(abs(coef(fit)[["theta"]] - coef(clean)[["theta"]]), 0.015)
    expect_output(print(fit), "3 stray weights")
    many <- mistype(sample_wem(1000, q = q, w0 = 12))
    fit <- wem_fit(many, replicates = 19)
    expect_gt(mean(many$mistyped %in% fit$strays$link), 0.8)
    expect_identical(coef(fit)[["w0"]], 12)
    expect_equal(coef(fit)[["q"]] / coef(fit)[["p"]], q, tolerance = 0.05)
  }
})

test_that("rewired links and the rival are rejected, and sample_pa() reaches theta = 0", {
  skip_on_cran()
  set.seed(3)
  g <- sample_wem(1000, q = 10)
  for (make in wrong_models) expect_lte(wem_fit(make(g), replicates = 39)$p.value, 0.05)
  fit <- wem_fit(igraph::sample_pa(1000, m = 3, directed = FALSE), replicates = 19)
  expect_identical(confint(fit, "theta")[1], 0)
})

test_that("the model's own weights are not strays, however fast they grow", {
  set.seed(4)
  # The hubs hold nearly all weight in the first two. In the others, the first vertices
  # are born with one link, which outgrows all that they gain.
  for (model in list(
    list(q = 400, w0 = 1), list(p = 3, q = 3000, theta = 0, w0 = 1),
    list(q = 1000), list(p = 0.05, q = 5, theta = 1)
  )) {
    alarms <- replicate(8, any(strays_in(do.call(sample_wem, c(300, model)))))
    expect_lte(sum(alarms), 1)
  }
  # The many equal links of a large start make rising weights look like falling ones.
  expect_false(any(replicate(8, any(strays_in(grow_from("complete, 20", 100, q = 100))))))
  fit <- wem_fit(sample_wem(300, q = 400, w0 = 1), replicates = 19)
  expect_lt(confint(fit, "q")[1], 400)
  expect_gt(confint(fit, "q")[2], 400)
})

test_that("a weight 1000 times too large is found, and does not hide a lesser one", {
  set.seed(5)
  expect_gte(sum(replicate(10, finds_typo(sample_wem(300, q = 10)))), 9)
  g <- sample_wem(300, q = 5, w0 = 1)
  links <- utils::tail(which(weights_of(g) == 1), 20)[c(1, 20)]
  typed <- with_weights(g, replace(weights_of(g), links, c(1e5, 1e3)))
  expect_identical(which(strays_in(typed)), links)
})

test_that("the share of weight left out is shown, and the search can be switched off", {
  set.seed(6)
  g <- sample_wem(300, q = 5)
  others <- weights_of(g)[-1]
  typed <- c(utils::head(weights_of(g), -1), 0)
  typed[length(typed)] <- sum(typed) / 4
  fit <- wem_fit(g, weights = typed, replicates = 19)
  expect_equal(fit$stray_share, 0.2)
  expect_output(print(fit), "1 stray weight.*20%\\sof\\sall\\sweight")
  fit$stray_share <- NULL
  expect_output(print(fit), "no\\spart.\\s`\\$strays`")
  whole <- ceiling(typed)
  kept <- wem_fit(g, weights = whole, replicates = 19, strays = FALSE)
  expect_identical(kept$strays, fit$strays[0, ])
  expect_identical(c(kept$stray_share, kept$family$weight), c(0, sum(whole)))
  expect_refused(wem_fit(g, weights = c(10.5, others), strays = FALSE), "whole numbers")
  expect_refused(wem_fit(g, strays = "no"), "`strays` must be TRUE or FALSE")
})

test_that("a long tail is not cut off as strays, but a typo in it is found", {
  set.seed(7)
  g <- igraph::sample_gnm(75, 1100)
  # As in counts of contacts, a falling law suits these best, and suits them badly.
  weights <- ceiling(stats::rlnorm(1100, 2, 1.6))
  expect_true(fit_weight_law(weights, most_strays(1100))$falls)
  expect_false(any(strays_in(with_weights(g, weights))))
  expect_identical(which(strays_in(with_weights(g, replace(weights, 5, 1e5)))), 5L)
})
