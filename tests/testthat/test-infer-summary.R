test_that("the four definitions have their known values", {
  summary <- assortativity_summary(graph_t())
  expect_s3_class(summary, "data.frame")
  expect_named(
    summary,
    c("values", "weighted", "source", "target", "estimate", "se", "lower", "upper")
  )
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

test_that("the error over vertices is that of deleting each", {
  set.seed(3)
  for (method in c("pearson", "spearman")) {
    g <- random_simple_graph(14, 0.5, directed = method == "spearman")
    summary_of <- function(g, ...) assortativity_summary(g, ..., method = method)
    without <- sapply(
      1:14, function(v) summary_of(igraph::delete_vertices(g, v))$estimate
    )
    variance <- 13 * rowMeans((without - rowMeans(without))^2)
    expected <- sqrt(pmax(variance / 2, variance - summary_of(g)$se^2 / 2))
    expect_equal(summary_of(g, resample = "vertices")$se, expected)
  }
  g <- random_simple_graph(14, 0.5)
  expect_equal(
    assortativity_summary(g, igraph::strength, resample = "vertices")$se,
    assortativity_summary(g, "strength", resample = "vertices")$se
  )
})

test_that("intervals follow the level, and the print says what they are about", {
  set.seed(4)
  g <- sample_wem(300, q = 5)
  rows <- assortativity_summary(g, level = 0.5)
  expect_equal(rows$upper - rows$estimate, stats::qnorm(0.75) * rows$se)
  expect_equal(rows$estimate - rows$lower, stats::qnorm(0.75) * rows$se)
  expect_output(print(rows), "50% intervals .* other links")
  groups <- run_study(studies[["groups: clans"]])
  expect_output(print(assortativity_summary(groups, replicates = 10)), "new observations")
  both <- rbind(rows, assortativity_summary(g, resample = "vertices"))
  expect_output(print(both), "other links.*other vertices")
  expect_refused(assortativity_summary(g, resample = "observations"), "as_observations")
  expect_refused(assortativity_summary(g, level = 95), "`level`")
  expect_refused(assortativity_summary(g, strata = 1:300), "`strata`")
})
