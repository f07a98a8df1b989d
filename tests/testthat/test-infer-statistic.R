test_that("any statistic sees the replicates that the native test sees", {
  set.seed(1)
  g <- true_null_graph("weights", "directed")
  for (null in all_nulls) {
    set.seed(2)
    native <- without_few(assortativity_test(g, "x", null = null, replicates = 40))
    set.seed(2)
    general <- without_few(null_test(
      g, function(h) end_correlation(h, igraph::V(h)$x), null, replicates = 40
    ))
    expect_equal(general$null_values, native$null_values)
    expect_identical(class(general), class(native))
    expect_identical(names(general), names(native))
  }
})

test_that("a ring lattice has longer paths than its rewirings", {
  set.seed(2)
  ring <- igraph::connect(igraph::make_ring(60), 2)
  test <- null_test(ring, igraph::mean_distance, "rewire", replicates = 199)
  expect_equal(test$statistic, c(mean_distance = igraph::mean_distance(ring)))
  expect_equal(test$p.value, 0.01)
  expect_output(print(test), "mean_distance against rewired.*Held fixed: the degrees")
  expect_match(drawing_of(plot(test)), "mean_distance")
})

test_that("a statistic on a tiny or a huge scale has no false ties", {
  set.seed(3)
  g <- sample_wem(100, q = 20)
  for (scale in c(1e-20, 1e20)) {
    statistic <- function(h) scale * assortativity_weighted(h)
    expect_equal(p_of_19(g, statistic, test = null_test), 0.05)
  }
})

test_that("a bad statistic gets a clear error", {
  test <- function(statistic) null_test(graph_t(), statistic, replicates = 50)
  expect_refused(test("diameter"), "`statistic` must be a function")
  expect_refused(test(igraph::degree), "single number, but gave a numeric vector")
  expect_refused(test(function(g) NA), "gave NA for `graph`")
  expect_refused(test(function(g) stop("no memory")), "failed on `graph`: no memory")
  set.seed(4)
  expect_refused(
    test(function(g) if (weights_of(g)[1] == 1) 1 else stop("odd")),
    "`statistic` failed on a null network: odd"
  )
  expect_warning(test(igraph::vcount), "same in every", class = "wemnet_fixed_null")
})

test_that("a test of any statistic shows progress and answers Ctrl-C", {
  shown <- expect_interruptible(
    null_test(sample_wem(3000, q = 5), igraph::transitivity, "rewire", replicates = 1e6),
    options(wemnet.progress = TRUE), seconds = 2
  )
  expect_match(shown, "[0-9]%")
})
