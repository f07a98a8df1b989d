test_that("bad values name their vertices", {
  with_values <- function(values) assortativity_weighted(graph_t(), values)
  expect_refused(with_values(1:3), "`values` .* per vertex \\(4\\), not 3")
  expect_refused(with_values(c(1, NA, 3, NA)), "missing .* 2 vertices: 2, 4")
  expect_refused(with_values(c(1, 2, -Inf, 4)), "infinite for 1 vertex: 3")
  expect_refused(with_values(sum), "`values` .* a function")
})
