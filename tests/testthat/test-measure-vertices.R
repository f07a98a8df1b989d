test_that("known values come out", {
  measures <- vertex_measures(graph_t())
  expect_s3_class(measures, "data.frame")
  expect_equal(as.list(measures), list(
    degree = c(2, 2, 3, 1), strength = c(3, 4, 9, 4),
    knn = c(5 / 2, 5 / 2, 5 / 3, 3), knn_w = c(8 / 3, 11 / 4, 14 / 9, 3),
    clustering = c(1, 1, 1 / 3, 0), clustering_w = c(1, 1, 5 / 18, 0)
  ))
})

test_that("every column equals igraph's, isolated vertices included", {
  set.seed(1)
  graphs <- lapply(c(0.02, 0.1, 0.5, 1), function(density) {
    g <- igraph::sample_gnp(60, density)
    igraph::set_edge_attr(g, "weight", value = stats::rexp(igraph::ecount(g)))
  })
  for (g in c(graphs, list(sample_wem(800, q = 10), sample_wem(800, q = -8)))) {
    expect_equal(as.list(vertex_measures(g)), tolerance = 1e-12, list(
      degree = igraph::degree(g), strength = igraph::strength(g),
      knn = igraph::knn(g, weights = NA)$knn, knn_w = igraph::knn(g)$knn,
      clustering = igraph::transitivity(g, "local", isolates = "zero"),
      clustering_w = igraph::transitivity(g, "barrat", isolates = "zero")
    ))
  }
})

test_that("names come first, and without weights the twins agree", {
  g <- igraph::set_vertex_attr(graph_t(), "name", value = letters[1:4])
  measures <- vertex_measures(g, weights = NA)
  expect_identical(measures[[1]], letters[1:4])
  expect_identical(names(measures)[1], "name")
  expect_identical(measures$knn_w, measures$knn)
  expect_identical(measures$clustering_w, measures$clustering)
})

test_that("a hub does not overflow", {
  star <- igraph::add_edges(igraph::make_star(100001, "undirected"), 2:3)
  hub <- vertex_measures(star)[1, ]
  expect_equal(1 / c(hub$clustering, hub$clustering_w), rep(choose(1e5, 2), 2))
})

test_that("empty graphs and vertices without strength have documented values", {
  expect_identical(dim(vertex_measures(igraph::make_empty_graph(0, FALSE))), c(0L, 6L))
  first <- without_zeros(vertex_measures(graph_t(c(0, 0, 3, 4))))[1, ]
  expect_identical(c(first$knn, first$knn_w, first$clustering_w), c(2.5, NaN, 0))
  expect_refused(vertex_measures(graph_t(1e308)), "too large to add up")
})

test_that("a graph that is not simple is refused, with the fault and remedy", {
  refused <- function(ends, fault, directed = FALSE) {
    g <- igraph::make_graph(ends, directed = directed)
    expect_refused(vertex_measures(g), paste0("but it ", fault, ". simplify_weighted"))
  }
  refused(c(1, 2, 1, 2), "has 1 parallel link", directed = TRUE)
  refused(c(1, 2, 2, 2), "has 1 loop")
  refused(c(1, 2, 2, 1, 1, 2), "has 2 parallel links")
  refused(c(1, 1, 1, 2, 1, 2), "has 1 loop and has 1 parallel link")
})

test_that("Ctrl-C stops the count of triangles", {
  expect_interruptible(
    wemnet:::vertex_measures_cpp(network, options, NULL),
    {
      network <- wemnet:::complete_start(5000, 1)
      options <- wemnet:::check_vertex_options("all", "all", "onnela")
    },
    seconds = 1.5
  )
})

test_that("both forms of clustering follow their formulas, sparse or dense", {
  set.seed(2)
  for (density in c(0.03, 0.08, 0.3, 0.9)) {
    for (directed in c(TRUE, FALSE)) {
      g <- random_simple_graph(140, density, directed)
      w <- as.matrix(g[])
      a <- 1 * (w > 0)
      s <- a + t(a)
      d <- rowSums(s)
      share <- function(part, whole) ifelse(whole > 1e-9, part / whole, 0)
      fagiolo <- function(roots) {
        both <- roots + t(roots)
        share(diag(both %*% both %*% both) / 2, d * (d - 1) - 2 * diag(a %*% a))
      }
      barrat <- share(
        diag((w + t(w)) %*% s %*% s) / 2,
        rowSums(w + t(w)) * (d - 1) - diag(w %*% a + a %*% w)
      )
      measures <- vertex_measures(g)
      expect_equal(measures$clustering, fagiolo(a))
      expect_equal(measures$clustering_w, barrat)
      expect_equal(
        vertex_measures(g, clustering = "onnela")$clustering_w,
        fagiolo((w / max(w))^(1 / 3))
      )
    }
  }
  expect_refused(vertex_measures(g, clustering = "zhang"), "`clustering`")
})

test_that("directed neighbour degrees follow both modes", {
  set.seed(3)
  g <- random_simple_graph(30, 0.08, directed = TRUE)
  w <- as.matrix(g[])
  sides <- function(m) list(out = m, `in` = t(m), all = m + t(m))
  for (mode in c("out", "in", "all")) {
    for (neighbor_mode in c("out", "in", "all")) {
      a <- sides(w > 0)[[mode]]
      theirs <- igraph::degree(g, mode = neighbor_mode)
      measures <- vertex_measures(g, mode = mode, neighbor_mode = neighbor_mode)
      expect_equal(as.list(measures)[1:4], list(
        degree = igraph::degree(g, mode = mode),
        strength = igraph::strength(g, mode = mode),
        knn = drop(a %*% theirs) / rowSums(a),
        knn_w = drop(sides(w)[[mode]] %*% theirs) / rowSums(sides(w)[[mode]])
      ))
      spectrum <- degree_spectrum(g, mode = mode, neighbor_mode = neighbor_mode)
      expect_equal(spectrum$knn, as.vector(tapply(measures$knn, measures$degree, mean)))
    }
  }
  expect_refused(vertex_measures(g, neighbor_mode = "up"), "`neighbor_mode`")
})
