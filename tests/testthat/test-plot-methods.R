test_that("spectra and vertices are drawn with both twins and a legend", {
  set.seed(1)
  g <- sample_wem(500, q = -8)
  for (table in list(degree_spectrum(g), vertex_measures(g))) {
    drawing <- drawing_of(plot(table))
    expect_match(drawing, "Mean neighbour degree.*nn.*w.*Clustering")
  }
  expect_no_match(drawing_of(plot(degree_spectrum(g), which = "knn")), "Clustering")
  expect_refused(plot(degree_spectrum(g), which = "x"), "`which` must be among")
  withr::local_pdf(NULL)
  expect_refused(plot(degree_spectrum(g)[1:3]), "lacks the columns \"knn\"")
})

test_that("graphical arguments are passed on", {
  drawing <- drawing_of(plot(
    degree_spectrum(graph_t()),
    main = "Title", xlab = "Across", col = "red", type = "b", log = "", frame = FALSE
  ))
  for (text in c("Title", "Across", "1.000 0.000 0.000 SCN")) {
    expect_match(drawing, text, fixed = TRUE)
  }
  withr::local_pdf(NULL)
  plot(degree_spectrum(graph_t()), which = "knn", xlim = c(1, 100), xaxs = "i")
  expect_equal(graphics::par("usr")[1:2], c(0, 2))
})

test_that("panel.first and panel.last are drawn in every panel", {
  note <- function(word) graphics::mtext(word)
  drawing <- drawing_of(plot(
    weight_distribution(graph_t()), panel.first = note("under"), panel.last = note("over")
  ))
  expect_match(drawing, "^.*P[\\][(]w.*underover.*Share.*underover")
})

test_that("theory is drawn over the distributions of the model only", {
  set.seed(2)
  for (q in c(-8, 0, 10)) {
    g <- sample_wem(500, q = q)
    expect_match(drawing_of(plot(weight_distribution(list(g, g)))), "exact law")
    expect_match(drawing_of(plot(strength_distribution(g))), "mean field")
  }
  without <- function(...) expect_no_match(drawing_of(plot(...)), "exact law")
  without(weight_distribution(g), theory = FALSE)
  without(weight_distribution(g, weights = 2 * weights_of(g)))
  without(weight_distribution(list(g, sample_wem(50))))
  without(weight_distribution(graph_t()))
  without(weight_distribution(sample_wem(8, q = -11)))
})

test_that("the curves of the theory lie on the data", {
  set.seed(3)
  for (q in c(-7, 10)) {
    g <- sample_wem(20005, q = q)
    for (bins in list(strength_distribution(g), weight_distribution(g))) {
      curve <- theory_curves(attr(bins, "setting"), names(bins)[1], bins)[[1]]
      bulk <- bins[bins$ccdf > 0.2 & bins$ccdf < 0.8, ]
      on_curve <- function(y, at) stats::approx(curve$x, curve[[y]], at)$y
      expect_within(on_curve("ccdf", bulk$lower), bulk$ccdf, 0.04)
      expect_within(on_curve("density", bulk[[1]]) / bulk$density, 1, 0.25)
    }
  }
})

test_that("tables with nothing positive, or nothing at all, are drawn", {
  tree <- igraph::make_tree(20, mode = "undirected")
  empty <- igraph::make_empty_graph(0, directed = FALSE)
  for (g in list(tree, empty)) {
    expect_match(drawing_of(plot(degree_spectrum(g))), "Clustering")
    expect_match(drawing_of(plot(weight_distribution(g))), "Weight")
  }
  expect_match(drawing_of(plot(wem_theory(q = -12:12))), "as published")
})

test_that("a table without our columns is a data frame, and observations are a graph", {
  set.seed(1)
  pair <- list(a = sample_wem(50, q = 3), b = sample_wem(50))
  for (part in list(
    assortativity_summary(pair$a)[c("estimate", "se")],
    vertex_measures(pair)[c("network", "degree", "strength")],
    degree_spectrum(pair, pool = FALSE)[c("network", "degree", "count")],
    weight_distribution(pair, pool = FALSE)[c("network", "lower", "upper")]
  )) {
    drawn <- function(x) grep("Date", pdf_lines_of(plot(x)), invert = TRUE, value = TRUE)
    expect_identical(drawn(part), drawn(plain_table(part)))
  }
  events <- quietly(as_observations(table_t(), "events", count = "weight"))
  withr::local_pdf(NULL)
  expect_silent(plot(events, vertex.color = "white"))
})

test_that("an argument without a name gets one warning, however many the panels", {
  withr::local_pdf(NULL)
  sweep <- wem_sweep(50, q = 0:1, theta = c(0.2, 0.3), runs = 2, seed = 1)
  for (result in list(sweep, degree_spectrum(graph_t()))) {
    warnings <- capture_warnings(plot(result, "knn"))
    expect_length(warnings, 1)
    expect_match(warnings, "without a name.*`which = `")
  }
})

test_that("the legend explains a band, and only where there is one", {
  set.seed(1)
  g <- sample_wem(200, q = 10)
  expect_match(drawing_of(plot(rich_club(g, replicates = 39))), "null model95% band")
  expect_no_match(drawing_of(plot(degree_spectrum(g))), "band")
})

test_that("a logarithmic axis writes short powers of ten in full", {
  spectrum <- degree_spectrum(graph_t())
  ticks <- function(limits) {
    text_boxes_of(plot(spectrum, which = "knn", xlim = limits), c(7, 5))$text
  }
  expect_true(all(c("10", "100", "1000") %in% ticks(c(1, 2000))))
  expect_false("1000" %in% ticks(c(1, 1e6)))
})

test_that("the axis of a test has a tick beyond its lowest and its observed value", {
  set.seed(1)
  test <- assortativity_test(sample_wem(50, q = 10), replicates = 99)
  withr::local_pdf(NULL)
  for (observed in seq(0.05, 0.3, by = 0.008)) {
    test$null_values <- seq(-0.075, 0.04, length.out = 99)
    test$statistic[] <- observed
    plot(test)
    expect_lte(min(graphics::axTicks(1)), -0.075)
    expect_gt(max(graphics::axTicks(1)), observed)
  }
})

test_that("the axes of a mixing matrix name a direction only if it has one", {
  axes <- function(directed) {
    graph <- igraph::make_graph(c(1, 2, 1, 3, 2, 3), directed = directed)
    drawing_of(plot(mixing_matrix(graph, c("a", "a", "b"), weights = NA)))
  }
  expect_match(axes(TRUE), "From")
  expect_match(axes(FALSE), "One end")
})
