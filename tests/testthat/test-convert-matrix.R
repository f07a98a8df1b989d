test_that("every form of a matrix gives the coefficient", {
  m <- matrix_t(letters[1:4])
  with_diagonal <- function(value) `diag<-`(m, value)
  for (x in list(
    m, unname(m), Matrix::Matrix(m, sparse = TRUE), Matrix::Matrix(m, sparse = FALSE),
    as.data.frame(m), as.data.frame(unname(m)), as.table(m),
    stats::addmargins(as.table(m)),
    data.frame(who = rownames(m), m), m[4:1, c(2, 1, 4, 3)],
    `storage.mode<-`(m, "integer"),
    data.frame(matrix_t(c("1", "2", "a b", "4"))), m * (1 + 1e-9 * upper.tri(m))
  )) {
    expect_told(assortativity_weighted(x), -37 / 47, "undirected, since .* symmetric")
  }
  for (x in list(
    with_diagonal(9), with_diagonal(Inf), with_diagonal(NA),
    Matrix::Matrix(with_diagonal(9), sparse = TRUE)
  )) {
    expect_told(assortativity_weighted(x), -37 / 47, "diagonal is dropped \\(`loops`\\)")
  }
  for (x in list(
    m * upper.tri(m), m * lower.tri(m), replace(m, upper.tri(m, TRUE), NA),
    Matrix::Matrix(m * upper.tri(m), sparse = TRUE), (m * upper.tri(m))[4:1, ]
  )) {
    expect_told(assortativity_weighted(x), -37 / 47, "one triangle .*`directed`")
  }
  expect_told(assortativity_weighted(m, weights = NA), -5 / 7, "undirected")
  expect_told(assortativity_weighted(m > 0), -5 / 7, "undirected")
  expect_equal(igraph::ecount(converted(with_diagonal(9), loops = TRUE)), 8)
  expect_equal(igraph::ecount(converted(m, directed = TRUE)), 8)
  with_loops <- igraph::add_edges(graph_t(), c(1, 1), weight = Inf)
  expect_equal(assortativity_weighted(simplify_weighted(with_loops)), -37 / 47)
})

test_that("a random matrix comes back from its graph", {
  set.seed(1)
  for (trial in 1:40) {
    n <- sample(3:70, 1)
    m <- matrix(stats::rexp(n^2) * (stats::runif(n^2) < 0.6), n)
    m[1:2, 1:2] <- 1:4
    if (trial %% 2 == 0) m <- m + t(m)
    x <- if (trial %% 4 < 2) m else Matrix::Matrix(m, sparse = TRUE)
    g <- converted(x, loops = TRUE)
    expect_identical(igraph::is_directed(g), trial %% 2 == 1)
    expected <- which(m != 0 & (upper.tri(m, TRUE) | trial %% 2 == 1), arr.ind = TRUE)
    expect_equal(links_of(g), unname(cbind(expected, m[expected])))
  }
})

test_that("a sparse matrix is never made dense", {
  huge <- Matrix::sparseMatrix(c(1, 1, 2, 3), c(2, 3, 3, 4), x = 1:4, dims = c(3e5, 3e5))
  expect_equal(assortativity_weighted(converted(huge + Matrix::t(huge))), -37 / 47)
})

test_that("negative and missing weights need a word, and density keeps the strongest", {
  m <- matrix_t()
  m[1, 4] <- m[4, 1] <- -0.3
  expect_refused(assortativity_weighted(m), "-0.3, at row 1, column 4.*`sign`")
  expect_refused(assortativity_weighted(m, sign = "positive"), "as_weighted_graph")
  expect_equal(assortativity_weighted(converted(m, sign = "positive")), -37 / 47)
  expect_equal(weights_of(converted(m, sign = "negative")), 0.3)
  expect_setequal(weights_of(converted(m, sign = "absolute")), c(0.3, 1:4))
  expect_setequal(weights_of(converted(m, sign = "absolute", density = 0.5)), 2:4)
  expect_told(
    igraph::ecount(as_weighted_graph(pmin(matrix_t(), 2), density = 1 / 3)), 3, "ties"
  )
  expect_refused(converted(m, density = 2), "`density` .* not 2")
  m[m < 0] <- NA
  expect_refused(converted(m), "missing .*`na.rm = TRUE`")
  expect_equal(assortativity_weighted(converted(m, na.rm = TRUE)), -37 / 47)
})

test_that("rows and columns that differ are two modes, or an error", {
  visits <- matrix(c(1, 0, 2, 3, 0, 4), 2, dimnames = list(c("a", "b"), c("x", "y", "z")))
  for (x in list(visits, as.data.frame(visits), Matrix::Matrix(visits, sparse = TRUE))) {
    g <- converted(x)
    expect_identical(igraph::V(g)$type, rep(c(FALSE, TRUE), 2:3))
    expect_equal(as.matrix(g[1:2, 3:5]), visits)
  }
  crossed <- stats::xtabs(weight ~ from + to, table_t())
  expect_refused(converted(crossed), "share only some names.*`form`")
  expect_equal(assortativity_weighted(converted(crossed, form = "adjacency")), -37 / 47)
  expect_refused(converted(links_of(graph_t())), "links or a two-mode.*`form`")
  expect_equal(
    assortativity_weighted(converted(links_of(graph_t()), form = "l")), -37 / 47
  )
  expect_refused(converted(matrix(1:9, 3), directed = FALSE), "triangles .* differ")
  expect_refused(converted(matrix_t(c("a", "a", "b", "c"))), "repeated .*\"a\"")
})

test_that("distances get a warning, and statnet networks are read", {
  expect_warning(g <- converted(stats::as.dist(matrix_t())), "closeness")
  expect_equal(assortativity_weighted(g), -37 / 47)
  skip_if_not_installed("network")
  net <- network::network(
    matrix_t(letters[1:4]), directed = FALSE, ignore.eval = FALSE, names.eval = "weight"
  )
  network::set.vertex.attribute(net, "age", c(20, 25, 60, 70))
  expect_equal(assortativity_weighted(net), -37 / 47)
  expect_within(assortativity_weighted(net, "age"), 0.0494792, 1e-7)
  expect_identical(vertex_measures(net)$name, letters[1:4])
  network::delete.edges(net, 1)
  expect_setequal(weights_of(converted(net)), 2:4)
  two_mode <- network::network(matrix(c(1, 0, 1, 1, 0, 1), 2), bipartite = 2)
  expect_identical(igraph::V(converted(two_mode))$type, rep(c(FALSE, TRUE), 2:3))
})

test_that("a cohort gives a result per network, under its name", {
  cohort <- list(a = matrix_t(), b = graph_t(4:1))
  expected <- c(a = -37 / 47, b = paper_rw(graph_t(4:1)))
  expect_told(assortativity_weighted(cohort), expected, "\"a\": It is undirected")
  stack <- array(c(matrix_t(), matrix_t() > 0), c(4, 4, 2), list(NULL, NULL, c("x", "y")))
  expect_told(assortativity_weighted(stack), c(x = -37 / 47, y = -5 / 7), "All: ")
  graphs <- converted(cohort)
  for (measure in list(
    vertex_measures, assortativity_summary, function(x) degree_spectrum(x, pool = FALSE),
    function(x) weight_distribution(x, pool = FALSE)
  )) {
    long <- measure(graphs)
    expect_equal(long[long$network == "b", -1], measure(graphs$b), ignore_attr = TRUE)
  }
  expect_told(sum(degree_spectrum(graphs)$count), 8, "pooled.*`pool = FALSE`")
  expect_told(unique(degree_spectrum(stack)$network), c("x", "y"), "undirected")
  expect_named(assortativity_test(graphs), c("a", "b"))
  graphs$b <- graph_t(c(1, -1, 1, 1))
  expect_refused(assortativity_weighted(graphs), "graph\\[\\[\"b\"\\]\\].*negative")
  expect_warning(
    assortativity_weighted(list(graph_t(), igraph::make_ring(4))), "graph\\[\\[2\\]\\]",
    class = "wemnet_undefined"
  )
  expect_equal(
    assortativity_weighted(converted(aperm(stack))), c(x = -37 / 47, y = -5 / 7)
  )
  cube <- aperm(array(matrix_t() %o% 1:4, c(4, 4, 4)))
  expect_equal(assortativity_weighted(converted(cube)), rep(-37 / 47, 4))
  expect_refused(converted(aperm(stack, c(1, 3, 2))), "which dimension")
})

test_that("`weights = NA` does not hide the signs and sizes that choose the links", {
  m <- replace(matrix_t(), c(4, 13), -0.3)
  expect_refused(assortativity_weighted(m, weights = NA), "negative.*`sign`")
  expect_refused(converted(m, weights = NA, sign = "positive"), "`weights` cannot be NA")
  expect_refused(converted(abs(m), weights = NA, density = 0.5), "`weights` cannot be NA")
  positive <- converted(m, sign = "positive")
  expect_equal(assortativity_weighted(positive, weights = NA), -5 / 7)
})

test_that("sightings are not taken for a network unasked", {
  set.seed(2)
  seen <- matrix(stats::rbinom(200, 1, 0.4), 20, dimnames = list(NULL, letters[1:10]))
  for (x in list(seen, as.data.frame(seen))) {
    expect_refused(converted(x), "as_observations.*`form`|`form`.*as_observations")
    expect_equal(igraph::ecount(converted(x, form = "incidence")), sum(seen))
  }
})

test_that("a list with a dim is a list", {
  m <- as.matrix(igraph::as_adjacency_matrix(graph_t(), attr = "weight"))
  cube <- array(c(m, m^2, m^3, m^4), c(4, 4, 4))
  expected <- quietly(assortativity_weighted(list(m, m^2, m^3, m^4), "strength"))
  slices <- asplit(cube, 3)
  for (size in list(4, c(2, 2), c(1, 2, 2))) {
    dim(slices) <- size
    expect_equal(quietly(assortativity_weighted(slices, "strength")), expected)
    expect_length(quietly(as_weighted_graph(slices)), 4)
    test <- quietly(assortativity_test(m, "strength", null = slices))
    expect_equal(test$null_values, expected)
  }
})

test_that("a handler of all conditions meets the error, and nothing of our own", {
  m <- as.matrix(igraph::as_adjacency_matrix(graph_t(), attr = "weight"))
  expect_s3_class(tryCatch(as_weighted_graph(-m), condition = identity), "wemnet_error")
  expect_s3_class(tryCatch(as_weighted_graph(m), condition = identity), "wemnet_message")
})
