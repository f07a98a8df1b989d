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
  one_way <- mixing_matrix(weighted_graph(1:2, 1, 3, directed = TRUE), c(2, 10, 10))
  expect_equal(one_way["2", "10"], 1)
  expect_match(drawing_of(plot(one_way, main = "Mine")), "Mine.*100.0%")
  expect_no_match(capture_output(print(one_way)), "attr")
  expect_undefined(mixing_matrix(graph_t(0), c(1, 1:3)), "weight 0")
})

test_that("a table of mixing gets a warning, whose advice gives Newman's coefficient", {
  table <- matrix(c(40, 10, 10, 20), 2)
  for (x in list(table, converted(table, loops = TRUE))) {
    expect_warning(
      suppressMessages(assortativity_weighted(x, types = 1:2)),
      "loops = TRUE, directed = TRUE", class = "wemnet_unclear_layout"
    )
  }
  expect_warning(suppressMessages(mixing_matrix(table, 1:2)), "type of its own")
  g <- converted(table, loops = TRUE, directed = TRUE)
  expect_equal(expect_silent(assortativity_weighted(g, types = 1:2)), 7 / 15)
})

test_that("categories with accents are sorted, though their encoding is not marked", {
  types <- c("\u00c9cole", "Usine", "Bureau", "Usine")
  Encoding(types) <- "unknown"
  expect_identical(rownames(mixing_matrix(graph_t(), types)), types[3:1])
})
