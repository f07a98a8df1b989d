test_that("a trait that is added to the graph of observations is used", {
  links <- data.frame(from = c(1, 1, 2, 3, 3), to = c(2, 3, 3, 4, 4))
  events <- quietly(as_observations(links, "events"))
  igraph::V(events$graph)$age <- c(5, 1, 4, 2)
  expected <- assortativity_weighted(events, c(5, 1, 4, 2))
  expect_identical(assortativity_weighted(events, "age"), expected)
})

test_that("an error in an argument stays the user's own", {
  fail <- function() rlang::abort("out of memory", "my_error")
  g <- graph_t()
  for (code in expression(
    assortativity_weighted(g, fail()), assortativity_weighted(g, weights = fail()),
    assortativity_summary(g, strata = fail()), sample_null(g, strata = fail()),
    sample_assortative(g, 0, strata = fail()), mixing_matrix(g, fail())
  )) {
    expect_identical(class(tryCatch(eval(code), error = identity))[1], "my_error")
  }
})

test_that("a list within a list is refused by its place", {
  nested <- list(graph_t(), list(graph_t(), graph_t()))
  for (f in list(assortativity_weighted, vertex_measures, assortativity_test)) {
    expect_refused(f(nested), "`graph\\[\\[2\\]\\]` must be one network")
  }
  expect_length(as_weighted_graph(nested)[[2]], 2)
})
