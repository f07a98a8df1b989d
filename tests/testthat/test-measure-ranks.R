test_that("ranks and excess strength have their known values", {
  both <- function(g) {
    c(
      assortativity_weighted(g, method = "spearman"),
      assortativity_weighted(g, "excess_strength")
    )
  }
  expect_within(both(graph_t()), c(-0.8339160839, -0.8816388467), 1e-10)
  expect_within(both(real_network("karate")), c(-0.3455933422, -0.3992806803), 1e-10)
  expect_refused(assortativity_weighted(graph_t(), method = "kendall"), "`method`")
  expect_refused(assortativity_summary(graph_t(), types = 1:4, method = "s"), "no order")
  expect_told(
    assortativity_weighted(graph_t(), "strength", weights = NA), -5 / 7, "degrees"
  )
})

test_that("every value and method follows its formula, and so does its error", {
  set.seed(1)
  for (trial in some_of(1:12, 7:10)) {
    g <- random_multigraph(directed = trial %% 2 == 0)
    # Whole weights make ties exact, and one link may hold nearly all the weight.
    igraph::E(g)$weight <- c(if (trial > 8) 1e6 else 1, sample(6, 49, TRUE))
    trait <- sample(5, 15, TRUE) / 3
    ends_of <- function(total, ...) {
      link_ends(g, total(g, mode = "out"), total(g, mode = "in"), ...)
    }
    cases <- list(
      list("degree", ends_of(igraph::degree)),
      list("strength", ends_of(igraph::strength)),
      list("excess_strength", ends_of(igraph::strength, less = weights_of(g))),
      list(trait, link_ends(g, trait))
    )
    for (case in cases) {
      for (method in c("pearson", "spearman")) {
        literal <- function(ends) correlation_of(ends, method)
        r <- literal(case[[2]])
        expect_equal(assortativity_weighted(g, case[[1]], method = method), r)
        expect_equal(sum(assortativity_contributions(g, case[[1]], method = method)), r)
        rows <- assortativity_summary(g, case[[1]], method = method)
        expect_equal(rows$estimate, c(literal(transform(case[[2]], w = 1)), r))
        expect_equal(rows$se[2], literal_jackknife(case[[2]], literal), tolerance = 1e-6)
      }
    }
    all_rows <- assortativity_summary(g, method = "spearman")
    expect_equal(
      all_rows[all_rows$values == "strength" & all_rows$weighted, ][1, ],
      assortativity_summary(g, "strength", method = "spearman")[2, ],
      ignore_attr = TRUE
    )
  }
})

test_that("without weights it is Spearman's, and rounding breaks no tie", {
  set.seed(2)
  g <- random_multigraph()
  ends <- link_ends(g, igraph::degree(g))
  expect_equal(
    assortativity_weighted(g, weights = NA, method = "spearman"),
    stats::cor(ends$x, ends$y, method = "spearman")
  )
  whole <- sample(3, 50, TRUE)
  for (values in c("strength", "excess_strength")) {
    expect_equal(
      assortativity_weighted(g, values, weights = whole / 10, method = "spearman"),
      assortativity_weighted(g, values, weights = whole, method = "spearman")
    )
  }
})

test_that("the error of categories is that of deleting each link", {
  set.seed(3)
  nominal <- function(ends) {
    e <- prop.table(stats::xtabs(w ~ factor(x, 1:3) + factor(y, 1:3), ends))
    chance <- sum(rowSums(e) * colSums(e))
    (sum(diag(e)) - chance) / (1 - chance)
  }
  for (trial in 1:4) {
    g <- random_multigraph(directed = trial %% 2 == 0)
    if (trial > 2) igraph::E(g)$weight[1:2] <- c(1e4, 50)
    types <- sample(3, 15, TRUE)
    ends <- link_ends(g, types)
    row <- assortativity_summary(g, types = types)[2, ]
    expect_equal(
      c(row$estimate, row$se), c(nominal(ends), literal_jackknife(ends, nominal))
    )
  }
})

test_that("the errors match the spread over independent samples of links", {
  set.seed(4)
  trait <- stats::rexp(60)
  for (asked in list(list(trait, method = "spearman"), list(types = trait > 1))) {
    rows <- replicate(300, {
      from <- sample(60, 300, TRUE)
      to <- ifelse(stats::runif(300) < 0.4, from, sample(60, 300, TRUE))
      g <- weighted_graph(rbind(from, to), stats::rexp(300), n = 60)
      unlist(do.call(assortativity_summary, c(list(g), asked))[2, c("estimate", "se")])
    })
    expect_within(mean(abs(rows[1, ] - mean(rows[1, ])) < 1.96 * rows[2, ]), 0.95, 0.04)
  }
})
