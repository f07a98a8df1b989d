as_tnet <- function(graph) {
  links <- links_of(graph)
  if (!igraph::is_directed(graph)) links <- rbind(links, links[, c(2, 1, 3)])
  tnet::as.tnet(links, "weighted one-mode tnet")
}

test_that("strengths and Barrat's clustering are tnet's", {
  skip_if_not_installed("tnet")
  set.seed(1)
  g <- sample_wem(80, p = 2, q = 10)
  expect_equal(
    vertex_measures(g)$clustering_w, unname(tnet::clustering_local_w(as_tnet(g))[, "am"])
  )
  ends <- igraph::as_edgelist(g)
  turned <- stats::runif(nrow(ends)) < 0.5
  ends[turned, ] <- ends[turned, 2:1]
  directed <- with_edge_attributes(igraph::make_graph(t(ends)), igraph::edge_attr(g))
  for (mode in c("in", "out")) {
    theirs <- tnet::degree_w(as_tnet(directed), type = mode)
    ours <- vertex_measures(directed, mode = mode)[theirs[, "node"], ]
    expect_equal(c(ours$degree, ours$strength), c(theirs[, c("degree", "output")]))
  }
})

test_that("the ratio of a rich club to shuffled weights is tnet's", {
  skip_if_not_installed("tnet")
  skip_on_cran()
  set.seed(2)
  g <- sample_wem(100, p = 2, q = 20)
  utils::capture.output(theirs <- tnet::weighted_richclub_w(
    as_tnet(g), "k",
    reshuffle = "weights", NR = 200, nbins = 8, directed = FALSE
  ))
  ours <- rich_club(g)
  row <- findInterval(theirs$x, ours$threshold)
  is_large <- row > 0 & ours$links[pmax(row, 1)] >= 30
  expect_gte(sum(is_large), 3)
  expect_within(ours$ratio[row[is_large]] / theirs$y[is_large], 1, 0.03)
})
