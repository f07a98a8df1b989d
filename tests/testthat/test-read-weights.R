test_that("weights may be an attribute, its name, a vector or NA", {
  g <- igraph::set_edge_attr(graph_t(rep(1, 4)), "flow", value = 1:4)
  expect_equal(assortativity_weighted(g), -5 / 7)
  expect_equal(assortativity_weighted(g, weights = "flow"), -37 / 47)
  expect_equal(assortativity_weighted(g, weights = 1:4), -37 / 47)
  expect_equal(assortativity_weighted(graph_t(), weights = NA_real_), -5 / 7)
  bare <- igraph::delete_edge_attr(graph_t(), "weight")
  expect_equal(expect_silent(assortativity_weighted(bare)), -5 / 7)
})

test_that("bad weights are counted, and the first is shown", {
  with_weights <- function(weights) {
    assortativity_weighted(graph_t(), weights = weights)
  }
  expect_refused(
    with_weights(c(1, -2, -3, 4)),
    "`weights` has 2 negative weights; the first is -2, at link 2.*below 0"
  )
  expect_refused(with_weights(c(1, 2, NA, NaN)), "2 missing weights.* link 3")
  expect_refused(with_weights(c(1, 2, 3, Inf)), "1 infinite weight.* link 4")
  expect_refused(with_weights(1:3), "one value per link \\(4\\), not 3")
  expect_refused(with_weights(NaN), "one value per link")
  expect_refused(with_weights(sum), "`weights` .* a function")
  expect_refused(with_weights("flow"), "\"flow\".* It has \"weight\"")
  expect_refused(
    assortativity_weighted(graph_t(c(NA, 1, 1, 1))),
    "edge attribute `weight` of `graph` has 1 missing"
  )
  expect_refused(
    assortativity_weighted(graph_t(), weight = NA), "Did you mean `weights`"
  )
})
