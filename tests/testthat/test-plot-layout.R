two_seasons <- function() {
  set.seed(1)
  list(spring = sample_wem(300, q = 10), autumn = sample_wem(300, q = -5))
}

test_that("no text collides or leaves the page, on a small device or a wide one", {
  both <- two_seasons()
  g <- both$spring
  arcs <- igraph::sample_gnm(40, 300, directed = TRUE)
  igraph::E(arcs)$weight <- 1:300
  school <- cut(1:300, 4, c("engineering", "humanities", "medicine", "law"))
  results <- suppressWarnings(list(
    assortativity_test(g, "strength", null = "activity", replicates = 39),
    assortativity_test(both, replicates = 9999),
    assortativity_compare(g, both$autumn, paired = FALSE),
    assortativity_summary(arcs), assortativity_summary(both),
    rich_club(g, replicates = 39), rich_club(both, replicates = 39),
    vertex_measures(g), degree_spectrum(g), degree_spectrum(both, pool = FALSE),
    strength_distribution(g), weight_distribution(both, pool = FALSE),
    mixing_matrix(g, school), mixing_matrix(both, school), wem_theory(q = -12:12),
    wem_sweep(100, q = c(0, 5), theta = c(0.1, 0.3, 0.5), runs = 2),
    wem_sweep(100, q = c(0, 5), runs = 2), wem_fit(g, replicates = 19)
  ))
  for (inches in list(c(7, 4), c(4, 3))) {
    for (result in results) {
      boxes <- text_boxes_of(plot(result), inches)
      expect_gt(nrow(boxes), 5)
      expect_identical(colliding_texts(boxes, inches), character())
    }
  }
})

test_that("text that collides or is cut off is found", {
  boxes <- text_boxes_of(inches = c(4, 3), {
    plot(1:2, main = strrep("long ", 20), xlab = "clear", ylab = "")
    graphics::text(1.5, 1.5, c("over", "under"))
  })
  colliding <- colliding_texts(boxes, c(4, 3))
  expect_setequal(colliding, c(strrep("long ", 20), "over", "under"))
})

test_that("a test's axis has ticks around the observed value, and names its parts", {
  both <- two_seasons()
  age <- cut(1:300, 3)
  tests <- c(
    assortativity_test(both, replicates = 99),
    list(assortativity_compare(both$spring, both$autumn, paired = FALSE))
  )
  for (test in tests) {
    withr::with_pdf(NULL, {
      plot(test)
      ticks <- graphics::axTicks(1)
    })
    expect_lt(min(ticks), test$statistic)
    expect_gt(max(ticks), test$statistic)
  }
  expect_match(drawing_of(plot(tests$spring)), "degree, p = .*shuffled weights")
  by_age <- assortativity_test(both, types = age, replicates = 99)
  expect_match(drawing_of(plot(by_age)), "spring: age, p.*traits permuted.*autumn: age")
})

test_that("each network of a list has its own curve, colour and name", {
  both <- two_seasons()
  tables <- list(
    rich_club(both, replicates = 39), vertex_measures(both),
    degree_spectrum(both, pool = FALSE), strength_distribution(both, pool = FALSE)
  )
  for (table in tables) {
    drawing <- drawing_of(plot(table, col = c("red", "green")))
    expect_match(drawing, "spring.*autumn")
    expect_match(drawing, "1.000 0.000 0.000 SCN", fixed = TRUE)
    expect_match(drawing, "0.000 1.000 0.000 SCN", fixed = TRUE)
    expect_no_match(drawing_of(plot(table[table$network == "spring", ])), "autumn")
  }
  many <- degree_spectrum(rep(unname(both), 6), pool = FALSE)
  expect_match(drawing_of(plot(many)), "Clustering")
})

test_that("a summary is drawn as estimates with bars, which the axis holds", {
  summary <- assortativity_summary(two_seasons(), level = 0.9)
  expect_match(drawing_of(plot(summary)), "90% interval.*spring: degree.*weighted")
  withr::local_pdf(NULL)
  plot(summary, panel.last = expect_lt(graphics::par("usr")[1], min(summary$lower)))
  plot(summary, panel.last = expect_gt(graphics::par("usr")[2], max(summary$upper)))
  twice <- summary_lines(rbind(summary[1:2, ], summary[1:2, ]))
  expect_identical(twice$height, c(2, 2, 1, 1))
  expect_refused(plot(summary[0, ]), "no rows")
})

test_that("small margins keep the title, and long names of types are all shown", {
  g <- two_seasons()$spring
  clubs <- rich_club(g, replicates = 39)
  for (top in 1:3) {
    boxes <- text_boxes_of(inches = c(7, 4), {
      graphics::par(mar = c(4, 4, top, 1))
      plot(clubs, main = "Title")
    })
    expect_identical(colliding_texts(boxes, c(7, 4)), character())
  }
  posts <- c("Senior lecturer", "Postdoctoral researcher", "Administrative staff")
  for (inches in list(c(7, 4), c(4, 3))) {
    boxes <- text_boxes_of(plot(mixing_matrix(g, rep(posts, 100))), inches)
    expect_identical(colliding_texts(boxes, inches), character())
    expect_identical(sum(boxes$text %in% posts), 6L)
  }
})

test_that("styles may be names or NULL, and go to each network alike", {
  both <- two_seasons()
  clubs <- rich_club(both, replicates = 39)
  expect_match(drawing_of(plot(clubs, lty = "dashed", pch = "+", col = NULL)), "autumn")
  twins <- function(rows) lapply(1:2, function(i) new_series(1, 1, "a", plain_style))
  series <- series_of_networks(split_by_network(clubs), twins, list(pch = 3:6))
  expect_identical(vapply(series[1:4], function(one) one$style$pch, 1L), c(3:4, 3:4))
})

test_that("an undefined test in a list gets an empty panel", {
  networks <- c(list(ring = igraph::make_ring(8)), two_seasons())
  tests <- suppressWarnings(assortativity_test(networks, replicates = 39))
  expect_match(drawing_of(plot(tests)), "undefinedring.*spring.*autumn")
})

test_that("a list of mixing matrices is drawn on one scale of colours", {
  ring <- igraph::make_ring(4)
  typed <- function(types) igraph::set_vertex_attr(ring, "kind", value = types)
  # The first has a quarter of the weight in each cell, and the second half in two.
  matrices <- mixing_matrix(list(typed(c(1, 1, 2, 2)), typed(c(1, 2, 1, 2))), "kind")
  fills_of <- function(code) unique(grep("scn$", pdf_lines_of(code), value = TRUE))
  expect_length(setdiff(fills_of(plot(matrices)), fills_of(plot(matrices[[2]]))), 1)
})

test_that("a double permutation shows its two references, and each has its p-value", {
  set.seed(2)
  test <- assortativity_test(run_study(group_study("sex"), 0.2), "sex", replicates = 199)
  expect_match(drawing_of(plot(test)), "trait permuted.*observations shuffled.*observed")
  tails <- vapply(test$references, function(values) {
    (1 + min(sum(values >= test$statistic), sum(values <= test$statistic))) / 200
  }, numeric(1))
  expect_equal(test$p.value, 2 * max(tails))
})

test_that("a histogram keeps its bars on a logarithmic axis", {
  test <- assortativity_test(two_seasons()$spring, replicates = 199)
  bars <- function(...) {
    rectangles <- grep(" re$", pdf_lines_of(plot(test, ...)), value = TRUE)
    sum(utils::read.table(text = rectangles)[[4]] > 0)
  }
  expect_gt(bars(), 10)
  expect_identical(bars(log = "y"), bars())
})

test_that("several panels have room for a subtitle", {
  both <- two_seasons()
  results <- list(
    degree_spectrum(both$spring), assortativity_test(both, replicates = 39),
    wem_sweep(100, q = c(0, 5), theta = c(0.1, 0.3), runs = 2)
  )
  for (result in results) {
    boxes <- text_boxes_of(plot(result, sub = "a note"), c(7, 4))
    expect_gt(sum(boxes$text == "a note"), 1)
    expect_identical(colliding_texts(boxes, c(7, 4)), character())
  }
})

test_that("nine tests on a low page have titles that can be read", {
  tests <- assortativity_test(rep(two_seasons(), length.out = 9), replicates = 39)
  boxes <- text_boxes_of(plot(tests), c(7, 4))
  titles <- boxes[grepl("p = ", boxes$text), ]
  expect_identical(nrow(titles), 9L)
  # The capitals of 8 points.
  expect_gte(min(titles$top - titles$bottom), 0.72 * 8 / 72 - 1e-6)
  expect_identical(colliding_texts(boxes, c(7, 4)), character())
})
