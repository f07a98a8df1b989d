links_t <- data.frame(
  from = c("a", "a", "b", "c"), to = c("b", "c", "c", "d"), weight = 1:4
)

expect_totals <- function(x, pattern) {
  warnings <- list()
  withCallingHandlers(converted(x), wemnet_totals = function(warning) {
    warnings <<- c(warnings, conditionMessage(warning))
    invokeRestart("muffleWarning")
  })
  testthat::expect_length(warnings, 1)
  testthat::expect_match(unlist(warnings), pattern)
}

test_that("totals that leave no doubt are left out", {
  with_total <- rbind(links_t, list("Total", "", 10))
  expect_told(weights_of(as_weighted_graph(with_total)), 1:4, "row 5")
  with_margins <- stats::addmargins(matrix_t(letters[1:4]))
  expect_told(assortativity_weighted(with_margins), -37 / 47, "last row and column")
})

test_that("other totals in a table get one warning that names the row", {
  expect_totals(rbind(links_t, list("x", "y", 10)), "row 5 .*10")
  expect_totals(rbind(links_t, list("Total", "x", 11)), "row 5 .*11")
  expect_totals(rbind(list("Total", "all", 10), links_t), "row 1 .*10")
  expect_totals(rbind(links_t, list("SUM", "x", 10), list("Mean", "x", 2.5)), "row 5")
  subtotals <- data.frame(from = c("a", "b", "c"), to = "Subtotal", weight = c(3, 3, 4))
  expect_totals(rbind(links_t, subtotals)[c(1, 2, 5, 3, 6, 4, 7), ], "row 3 .*Subtotal")
  with_margins <- stats::addmargins(as.table(matrix_t(letters[1:4])))
  expect_totals(as.data.frame(with_margins), "Sum")
})

test_that("other totals in a matrix get one warning too", {
  m <- matrix_t(letters[1:4])
  expect_totals(stats::addmargins(m)[5:1, 5:1], "Sum")
  visits <- matrix(c(1:11, 0), 3, dimnames = list(c("p", "q", "r"), letters[1:4]))
  expect_totals(cbind(Total = rowSums(visits), visits), "column 1 .*Total")
  expect_totals(rbind(visits, Gesamt = colSums(visits)), "last row .*Gesamt")
  sparse <- Matrix::Matrix(cbind(visits, Suma = rowSums(visits)), sparse = TRUE)
  expect_totals(sparse, "last column .*Suma")
})

test_that("an ordinary vertex may be called total", {
  set.seed(1)
  words <- c("all", "sum", "total", letters[1:9])
  m <- matrix(stats::rexp(144), 12, dimnames = list(words, words))
  for (x in list(m, m[12:1, 12:1], as.data.frame(as.table(m)))) {
    expect_equal(igraph::vcount(expect_silent(converted(x))), 12)
  }
  presence <- rbind(diag(3), 1)
  dimnames(presence) <- list(letters[1:4], letters[24:26])
  expect_equal(igraph::ecount(expect_silent(converted(presence))), 6)
})
