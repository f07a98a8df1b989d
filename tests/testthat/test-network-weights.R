test_that("weights may be an attribute, its name, a vector or NA", {
  g <- igraph::set_edge_attr(graph_t(rep(1, 4)), "flow", value = 1:4)
  expect_equal(assortativity_weighted(g), -5 / 7)
  expect_equal(assortativity_weighted(g, weights = "flow"), -37 / 47)
  expect_equal(assortativity_weighted(g, weights = 1:4), -37 / 47)
  expect_equal(assortativity_weighted(graph_t(), weights = NA_real_), -5 / 7)
  bare <- igraph::delete_edge_attr(graph_t(), "weight")
  expect_equal(expect_silent(assortativity_weighted(bare)), -5 / 7)
})

test_that("bad weights are counted, and the first is shown", {
  with_weights <- function(weights) {
    assortativity_weighted(graph_t(), weights = weights)
  }
  expect_refused(
    with_weights(c(1, -2, -3, 4)),
    "`weights` has 2 negative weights; the first is -2, at link 2.*below 0"
  )
  expect_refused(with_weights(c(1, 2, NA, NaN)), "2 missing weights.* link 3")
  expect_refused(with_weights(c(1, 2, 3, Inf)), "1 infinite weight.* link 4")
  expect_refused(with_weights(1:3), "one value per link \\(4\\), not 3")
  expect_refused(with_weights(NaN), "one value per link")
  expect_refused(with_weights(sum), "`weights` .* a function")
  expect_refused(with_weights("flow"), "\"flow\".* It has \"weight\"")
  expect_refused(
    assortativity_weighted(graph_t(c(NA, 1, 1, 1))),
    "edge attribute `weight` of `graph` has 1 missing"
  )
  expect_refused(
    assortativity_weighted(graph_t(), weight = NA), "Did you mean `weights`"
  )
})

test_that("numbers in any form give the same result", {
  expected <- paper_rw(graph_t(), w = c(2.5, 3, 1000, 0.5))
  text <- c("2.5", " 3 ", "1e3", "\u00a0+.5\r")
  for (weights in list(
    text, factor(text), as.difftime(c(2.5, 3, 1000, 0.5), units = "mins"),
    c(5L, 6L, 2000L, 1L), I(c(2.5, 3, 1000, 0.5))
  )) {
    expect_equal(assortativity_weighted(graph_t(), weights = weights), expected)
    g <- with_edge_attributes(graph_t(), list(weight = weights))
    expect_equal(assortativity_weighted(g), expected)
  }
  expect_equal(
    without_zeros(assortativity_weighted(graph_t(c(TRUE, TRUE, FALSE, TRUE)))),
    paper_rw(graph_t(c(1, 1, 0, 1)))
  )
  expect_equal(weight_distribution(weighted_graph(1:2, 1), weights = "7")$lower, 7)

  skip_if_not_installed("bit64")
  g <- with_edge_attributes(graph_t(), list(weight = bit64::as.integer64(1:4 * 2^33)))
  expect_identical(vertex_measures(g)$strength, c(3, 4, 9, 4) * 2^33)
})

test_that("other text is shown, with its likely cause", {
  refused <- function(text, cause) {
    weights <- factor(c("1", text, "2", text))
    expect_refused(
      assortativity_weighted(graph_t(), weights = weights),
      paste0("in 2 places; the first is .*, at link 2\\. .*", cause)
    )
  }
  refused("2,5", "decimal comma")
  refused("", "empty cell")
  refused("n/a", "missing value")
  refused("3 kg", "unit")
  refused("0x1A", "unit")
  refused("weight", "header")
  refused("caf\xe9", "wrong column")
  expect_refused(assortativity_weighted(graph_t(c("1", "2,5", "3", "4"))), "\"2,5\"")
  expect_refused(assortativity_weighted(graph_t(c("1", NA, "3", "4"))), "1 missing")
  expect_refused(assortativity_weighted(graph_t(), weights = Sys.Date() + 1:4), "<Date>")
})

test_that("every function warns of weights under another name", {
  g <- with_edge_attributes(graph_t(), list(label = letters[1:4], value = 1:4))
  for (measure in list(
    assortativity_weighted, assortativity_summary, assortativity_contributions,
    function(...) assortativity_weighted_nominal(..., types = c(1, 1, 2, 2)),
    function(...) assortativity_test(..., null = "configuration"),
    vertex_measures, degree_spectrum, strength_distribution, weight_distribution,
    simplify_weighted, function(...) mixing_matrix(..., types = c(1, 1:3)),
    function(...) sample_null(..., null = "configuration"),
    function(...) {
      null_test(..., statistic = function(g) sum(igraph::which_loop(g)), null = "c")
    }
  )) {
    expect_warning(
      measure(g), "attribute \"value\". Pass `weights = \"value\"`",
      class = "wemnet_unweighted"
    )
    expect_silent(measure(g, weights = NA))
    expect_refused(measure(g, weights = -(1:4)), "negative")
    for (other in list(table_t(), as.matrix(graph_t()[]))) {
      expect_message(measure(other), "undirected", class = "wemnet_message")
    }
  }
  expect_warning(sample_wem(9, start_graph = g), "set E\\(g\\)\\$weight")

  with_only <- function(...) assortativity_weighted(with_edge_attributes(g, list(...)))
  expect_warning(with_only(flow = c("1,5", "2", "n/a", "4")), "\"flow\"")
  expect_warning(with_only(Weight = letters[1:4]), "\"Weight\"")
  expect_silent(with_only(label = letters[1:4]))
})

test_that("tidygraph, bipartite and disconnected graphs work as they are", {
  set.seed(1)
  bipartite <- igraph::make_bipartite_graph(c(0, 0, 1, 1, 1), c(1, 3, 1, 4, 2, 4, 1, 5))
  for (g in list(bipartite, igraph::disjoint_union(bipartite, igraph::make_ring(3)))) {
    weights <- stats::runif(igraph::ecount(g))
    expect_equal(assortativity_weighted(g, weights = weights), paper_rw(g, w = weights))
  }
  skip_if_not_installed("tidygraph")
  tidy <- tidygraph::as_tbl_graph(graph_t())
  expect_equal(assortativity_weighted(tidy), -37 / 47)
  expect_equal(degree_spectrum(tidy), degree_spectrum(graph_t()))
  expect_equal(igraph::vcount(sample_wem(9, start_graph = tidy)), 9)
})
