test_that("permuting a trait within strata of observed vertices gets a warning", {
  set.seed(1)
  data <- run_study(sized_animals(NULL))
  by_size <- function(graph) assortativity_weighted(graph, "size")
  tests <- list(
    function(x, ...) assortativity_test(x, "size", ...),
    function(x, ...) rich_club(x, "size", ...),
    function(x, ...) null_test(x, by_size, ...)
  )
  for (test in tests) {
    expect_warning(
      test(data, null = "vertices", strata = "sex", replicates = 39),
      "residuals.*matrix regression", class = "wemnet_second_trait"
    )
    expect_silent(test(data$graph, null = "vertices", strata = "sex", replicates = 39))
  }
})

test_that("a trait as the strata of observations points to the recipes", {
  found <- birds()
  flocks <- observed(found$gbi, "groups", vertices = found$inds)
  igraph::V(flocks$graph)$later <- 1
  advice <- "`strata` must .*residuals.*matrix regression"
  for (strata in list("SPECIES", c("SPECIES", "SEX"), "later", found$inds$SPECIES)) {
    expect_refused(assortativity_test(flocks, strata = strata), advice)
  }
  expect_refused(assortativity_summary(flocks, strata = "SPECIES"), advice)
  expect_refused(
    observed(found$gbi, "groups", vertices = found$inds, strata = "SPECIES"), advice
  )
  # A column of the observations wins over a trait of its name.
  seen <- data.frame(group = c(1, 1, 2, 2), id = c("a", "b", "b", "c"))
  seen$site <- seen$group
  homes <- data.frame(name = c("a", "b", "c"), site = c(1, 1, 2))
  data <- observed(seen, "groups", vertices = homes, strata = "site")
  expect_output(print(data), "Strata: 2")
})

test_that("the residuals allow for a second trait, and still find a preference", {
  skip_on_cran()
  set.seed(2)
  rate <- function(test, trials, ...) {
    rejections(sized_animals(test, bias = 3), trials, ..., replicates = 39)
  }
  expect_gte(rate(by_default, 10), 0.5)
  expect_lte(rate(by_residuals, 40), 0.08)
  expect_gte(rate(by_residuals, 10, effect = 3), 0.6)
})
