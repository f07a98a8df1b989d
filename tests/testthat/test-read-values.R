test_that("bad values name their vertices", {
  with_values <- function(values) assortativity_weighted(graph_t(), values)
  expect_refused(with_values(1:3), "`values` .* per vertex \\(4\\), not 3")
  expect_refused(with_values(c(1, NA, 3, NA)), "missing .* 2 vertices: 2, 4")
  expect_refused(with_values(c(1, 2, -Inf, 4)), "infinite for 1 vertex: 3")
  expect_refused(with_values(sum), "`values` .* a function")
})

named_t <- function() {
  igraph::set_vertex_attr(graph_t(), "name", value = c("a", "b", "c", "d"))
}

test_that("values may be an attribute, text, or a vector named in any order", {
  g <- igraph::set_vertex_attr(named_t(), "age", value = c(30, 20, 70, 50))
  expected <- paper_rw(g, c(30, 20, 70, 50))
  for (values in list(
    "age", c(d = 50, a = 30, c = 70, b = 20), factor(c("30", "20", "70", "50")),
    table(rep(c("b", "a", "d", "c"), c(2, 3, 5, 7)))
  )) {
    expect_equal(assortativity_weighted(g, values), expected)
  }
  expect_equal(
    assortativity_weighted_nominal(g, factor(c(d = "x", b = "y", a = "x", c = "x"))),
    assortativity_weighted_nominal(g, c(1, 2, 1, 1))
  )
})

test_that("names that do not match are an error", {
  with_values <- function(values) assortativity_weighted(named_t(), values)
  expect_refused(
    with_values(c(a = 1, b = 2, c = 3, D = 4)),
    "without a value: \"d\". Names that are no vertex: \"D\""
  )
  expect_refused(with_values(c(a = 1, b = 2, c = 3, d = 4, a = 5)), "Repeated.*\"a\"")
  expect_refused(with_values(c(d = NA, a = 1, b = 2, c = 3)), "1 vertex: \"d\"")
  expect_refused(with_values("age"), "no vertex attribute.* It has \"name\"")
  expect_refused(with_values("name"), "assortativity_weighted_nominal")
  expect_refused(
    assortativity_weighted(graph_t(), c(a = 1, b = 2, c = 3, d = 4)), "has none.*unname"
  )
})
