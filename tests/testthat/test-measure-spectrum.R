test_that("the spectrum holds plain means by degree", {
  spectrum <- degree_spectrum(graph_t())
  expect_named(spectrum, c(
    "degree", "count", "probability", "strength", "knn", "knn_w", "clustering",
    "clustering_w"
  ))
  expect_equal(spectrum$degree, 1:3)
  expect_equal(spectrum$probability, c(1, 2, 1) / 4)
  expect_equal(spectrum$knn_w, c(3, 65 / 24, 14 / 9))
  expect_equal(summary(spectrum)[c("C", "C_w")], data.frame(C = 7 / 12, C_w = 41 / 72))
  expect_output(print(spectrum), "C = 0.5833, C^w = 0.5694", fixed = TRUE)
  expect_output(print(spectrum["knn"]), "knn")
})

test_that("a list of graphs is pooled like their disjoint union", {
  set.seed(1)
  runs <- list(sample_wem(300, q = -8), sample_wem(500, q = 5))
  union <- igraph::disjoint_union(runs)
  expect_equal(degree_spectrum(runs), degree_spectrum(union))
  measures <- vertex_measures(union)
  expect_equal(
    degree_spectrum(runs)$clustering_w,
    as.vector(tapply(measures$clustering_w, measures$degree, mean))
  )
  expect_refused(degree_spectrum(list(union, 3)), "`graph\\[\\[2\\]\\]` must be an ig")
  expect_refused(degree_spectrum(list()), "empty list")
})

test_that("bins pool the vertices between their edges", {
  set.seed(2)
  g <- sample_wem(3000, q = -8)
  measures <- vertex_measures(g)
  binned <- degree_spectrum(g, bins = 6)
  inside <- Map(function(lower, upper) {
    measures$degree >= lower & measures$degree < upper
  }, binned$lower, binned$upper)
  expect_equal(binned$count, vapply(inside, sum, 1))
  expect_equal(binned$knn, vapply(inside, function(i) mean(measures$knn[i]), 1))
  expect_equal(sum(binned$probability * (binned$upper - binned$lower)), 1)
  expect_equal(c(binned$degree[1], nrow(binned)), c(0, 7))
  expect_equal(summary(binned), summary(degree_spectrum(g)))
  expect_refused(degree_spectrum(g, bins = 0), "`bins` .* not 0")
})

test_that("graphs without vertices or links have a spectrum", {
  for (bins in list(NULL, 5)) {
    empty <- function(n) degree_spectrum(igraph::make_empty_graph(n, FALSE), bins = bins)
    expect_identical(nrow(empty(0)), 0L)
    expect_equal(c(empty(3)$degree, empty(3)$probability), c(0, 1))
  }
})
