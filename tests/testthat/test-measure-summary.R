test_that("the four definitions have their known values", {
  summary <- assortativity_summary(graph_t())
  expect_identical(class(summary), "data.frame")
  expect_named(summary, c("values", "weighted", "source", "target", "estimate", "se"))
  expect_identical(summary$values, rep(c("degree", "strength"), each = 2))
  expect_identical(summary$weighted, c(FALSE, TRUE, FALSE, TRUE))
  expect_within(summary$estimate, c(-5 / 7, -37 / 47, -0.55705, -0.77396), 5e-6)
})

test_that("every row is its definition, and its error that of deleting links", {
  set.seed(1)
  for (directed in c(FALSE, TRUE)) {
    g <- random_multigraph(10, 30, directed)
    summary <- assortativity_summary(g)
    expect_equal(nrow(unique(summary[1:4])), if (directed) 16 else 4)
    for (row in split(summary, seq_len(nrow(summary)))) {
      meant <- row_definition(g, row)
      whole <- end_correlation(g, meant$x, meant$y, meant$w)
      without <- vapply(1:30, function(link) {
        end_correlation(igraph::delete_edges(g, link), meant$x, meant$y, meant$w[-link])
      }, 1)
      expect_within(
        c(row$estimate, row$se), c(whole, sqrt(sum((without - whole)^2))), 1e-12
      )
    }
  }
})

test_that("the order of vertices and links, and the scale, do not matter", {
  set.seed(2)
  g <- sample_wem(500, q = 10)
  links <- links_of(g)[sample(igraph::ecount(g)), ]
  moved <- weighted_graph(sample(500)[t(links[, 1:2])], links[, 3] * 1e-200)
  expect_equal(assortativity_summary(moved), assortativity_summary(g), tolerance = 1e-11)
})

test_that("undefined rows are NaN, with the reason", {
  ring <- weighted_graph(c(1, 2, 2, 3, 3, 4, 4, 1), 1:4)
  expect_warning(
    summary <- assortativity_summary(ring), "`estimate` in rows 1, 2 .*equal"
  )
  expect_identical(is.nan(summary$se), c(TRUE, TRUE, FALSE, FALSE))
  expect_undefined(assortativity_summary(igraph::make_empty_graph(1))$se, "no links")

  # Without the lone link, only a triangle is left.
  hanging <- igraph::make_graph(c(1, 2, 2, 3, 3, 1, 4, 5), directed = FALSE)
  expect_undefined(assortativity_summary(hanging)$se, "deleting one of the links")
})
