test_that("the mixing matrix holds the shares behind the coefficient", {
  expect_equal(
    unclass(mixing_matrix(graph_t(), c("M", "F", "M", "F"))),
    matrix(c(0, 0.4, 0.4, 0.2), 2, dimnames = list(from = c("F", "M"), to = c("F", "M")))
  )
  set.seed(1)
  for (directed in c(TRUE, FALSE)) {
    g <- random_multigraph(directed = directed)
    types <- factor(sample(c("z", "y", "x"), 15, TRUE), c("z", "unused", "y", "x"))
    e <- mixing_matrix(g, types)
    chance <- sum(rowSums(e) * colSums(e))
    expect_equal(sum(e), 1)
    expect_identical(rownames(e), c("z", "y", "x"))
    expect_equal(
      (sum(diag(e)) - chance) / (1 - chance), assortativity_weighted_nominal(g, types)
    )
  }
  one_way <- mixing_matrix(weighted_graph(1:2, 1, directed = TRUE), c(2, 10))
  expect_equal(one_way["2", "10"], 1)
  expect_match(drawing_of(plot(one_way, main = "Mine")), "Mine.*100.0%")
  expect_no_match(capture_output(print(one_way)), "attr")
  expect_undefined(mixing_matrix(graph_t(0), 1:4), "weight 0")
})
