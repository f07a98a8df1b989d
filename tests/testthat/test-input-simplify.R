test_that("the result is the symmetrised matrix without its diagonal", {
  set.seed(1)
  for (directed in c(TRUE, FALSE)) {
    g <- random_multigraph(directed = directed)
    links <- links_of(g)
    expected <- matrix(0, 15, 15)
    for (row in which(links[, 1] != links[, 2])) {
      cells <- rbind(links[row, 1:2], links[row, 2:1])
      expected[cells] <- expected[cells] + links[row, 3]
    }
    simple <- simplify_weighted(g)
    expect_true(igraph::is_simple(simple) && !igraph::is_directed(simple))
    expect_equal(unname(as.matrix(simple[])), expected)
  }
})

test_that("weights are combined as asked, and zeros go", {
  g <- weighted_graph(c(1, 2, 2, 1, 1, 2, 2, 3), c(1, 2, 6, 0), directed = TRUE)
  merged <- function(...) weights_of(simplify_weighted(g, ...))
  combined <- vapply(c("sum", "mean", "median", "min", "max"), function(combine) {
    merged(combine = combine)
  }, 1)
  expect_equal(unname(combined), c(9, 3, 2, 1, 6))
  expect_equal(merged(weights = NA), c(3, 1))
  expect_refused(merged(combine = "first"), "`combine` must be one of .* \"first\"")
})

test_that("vertices and their attributes stay", {
  g <- igraph::make_graph(c(1, 1), n = 3)
  attributes <- list(name = letters[1:3], group = factor(c("x", "y", "x")))
  igraph::vertex_attr(g) <- attributes
  simple <- simplify_weighted(g)
  expect_identical(igraph::vertex_attr(simple), attributes)
  expect_equal(igraph::ecount(simple), 0)
  expect_equal(igraph::vcount(simplify_weighted(igraph::make_empty_graph(0))), 0)
})

test_that("the user's own functions are not used to combine, and directions can stay", {
  g <- weighted_graph(c(1, 2, 2, 1, 1, 2), c(1, 2, 6), directed = TRUE)
  rules <- c("sum", "mean", "median", "min", "max")
  withr::defer(rm(list = rules, envir = globalenv()))
  for (rule in rules) assign(rule, function(...) 99, globalenv())
  merged <- vapply(
    rules, function(rule) weights_of(simplify_weighted(g, combine = rule)), 1
  )
  expect_equal(unname(merged), c(9, 3, 2, 1, 6))
  expect_equal(
    links_of(simplify_weighted(g, directed = TRUE)), rbind(c(1, 2, 7), c(2, 1, 2))
  )
})
