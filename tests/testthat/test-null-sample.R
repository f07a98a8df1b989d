test_that("each null keeps what it says, and changes the rest", {
  set.seed(1)
  totals <- function(g, total) c(total(g, mode = "out"), total(g, mode = "in"))
  for (kind in graph_kinds) {
    g <- true_null_graph("weights", kind)
    drawn <- sapply(all_nulls, sample_null, graph = g, simplify = FALSE)
    for (null in all_nulls) {
      h <- drawn[[null]]
      expect_equal(totals(h, igraph::degree), totals(g, igraph::degree))
      expect_identical(
        c(
          links = identical(igraph::as_edgelist(h), igraph::as_edgelist(g)),
          set = identical(sort(weights_of(h)), sort(weights_of(g))),
          strengths = isTRUE(
            all.equal(totals(h, igraph::strength), totals(g, igraph::strength))
          ),
          traits = identical(igraph::vertex_attr(h), igraph::vertex_attr(g))
        ),
        c(
          links = !null %in% c("rewire", "configuration"), set = null != "strengths",
          strengths = null %in% c("vertices", "strengths"), traits = null != "vertices"
        )
      )
      expect_identical(igraph::V(h)$type, igraph::V(g)$type)
    }
    bundles <- function(g) sort(igraph::count_multiple(g))
    expect_equal(bundles(drawn$rewire), bundles(g))
    expect_equal(sum(igraph::which_loop(drawn$rewire)), sum(igraph::which_loop(g)))
    expect_false(igraph::is_simple(drawn$configuration))
    expect_identical(igraph::V(drawn$vertices)$group, igraph::V(drawn$vertices)$x > 0)
  }
})

test_that("samples stand alone, even where the chain is slow", {
  set.seed(2)
  cliques <- igraph::disjoint_union(lapply(rep(3:8, 5), igraph::make_full_graph))
  clustering <- sapply(sample_null(cliques, "rewire", count = 30), igraph::transitivity)
  expect_lt(max(clustering), 0.07)
  g <- sample_wem(500, q = 10)
  long_run <- assortativity_test(g, null = "strengths", replicates = 1500)$null_values
  first <- replicate(25, assortativity_weighted(sample_null(g, "strengths")))
  expect_gt(stats::t.test(first, long_run[seq(1, 1500, 10)])$p.value, 0.001)
})

test_that("names, strata and other attributes stay in place", {
  set.seed(3)
  g <- igraph::set_vertex_attr(graph_t(), "name", value = letters[1:4])
  g <- igraph::set_vertex_attr(g, "age", value = 1:4)
  g <- with_edge_attributes(g, list(flow = 1:4, label = LETTERS[1:4]))
  h <- sample_null(g, weights = "flow", count = 1)[[1]]
  expect_identical(igraph::E(h)$flow, igraph::E(h)$weight)
  expect_identical(igraph::E(h)$label, LETTERS[1:4])
  drawn <- sample_null(g, "vertices", weights = NA, strata = c(1, 1, 2, 2), count = 40)
  expect_setequal(
    sapply(drawn, function(h) paste(igraph::V(h)$name, igraph::V(h)$age, collapse = "")),
    c("a 1b 2c 3d 4", "a 2b 1c 3d 4", "a 1b 2c 4d 3", "a 2b 1c 4d 3")
  )
  expect_refused(sample_null(g, count = 0), "`count` .* not 0")
})

test_that("a seed gives the same networks under every igraph", {
  g <- weighted_graph(c(rbind(1:12, c(2:12, 1)), 1, 3, 2, 6, 1, 9), 1:15)
  fingerprint <- function(null) {
    set.seed(1)
    links <- links_of(sample_null(g, null))
    sum(links[, 1] * links[, 2] * links[, 3])
  }
  expect_equal(
    vapply(all_nulls[-2], fingerprint, 1, USE.NAMES = FALSE),
    c(3862, 3313, 3733, 5350.3437967)
  )
})

test_that("more graphs than the memory holds are refused", {
  expect_refused(sample_null(graph_t(), count = 1e9), "`count`", "wemnet_too_large")
})
