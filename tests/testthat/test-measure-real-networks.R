# Each network with the weights that it comes with.
real_networks <- function() {
  airports <- real_network("USairports")
  counted <- function(g) igraph::set_edge_attr(g, "weight", value = 1)
  c(
    list(
      real_network("karate"), real_network("UKfaculty"),
      igraph::set_edge_attr(airports, "weight", value = igraph::E(airports)$Passengers),
      counted(real_network("rfid")), counted(real_network("enron"))
    ),
    real_network("foodwebs")
  )
}

test_that("USairports has its known values, and says where its weights are", {
  airports <- real_network("USairports")
  expect_within(
    assortativity_weighted(airports, weights = "Passengers"), -0.1709860355, 1e-10
  )
  expect_warning(
    r <- assortativity_weighted(airports),
    "\"Departures\", \"Seats\", \"Passengers\".*weights = \"Departures\"",
    class = "wemnet_unweighted"
  )
  expect_within(r, -0.0552463363, 1e-10)
})

test_that("real networks go through every function", {
  set.seed(1)
  for (g in real_networks()) {
    g <- as_weighted_graph(g, sign = "positive")
    r <- assortativity_weighted(g)
    summary <- assortativity_summary(g)
    expect_equal(summary$estimate[summary$weighted][1], r)
    expect_true(all(summary$se > 0))
    expect_equal(sum(assortativity_contributions(g)), r)
    for (null in c("rewire", "strengths")) {
      test <- without_few(assortativity_test(g, null = null, replicates = 3))
      expect_length(test$null_values, 3)
    }
    expect_equal(sum(weight_distribution(g)$count), igraph::ecount(g))
    expect_equal(sum(degree_spectrum(simplify_weighted(g))$count), igraph::vcount(g))
  }
})

test_that("the coefficients are assortnet's", {
  skip_if_not_installed("assortnet")
  set.seed(2)
  for (g in real_networks()) {
    links <- links_of(g)
    vertices <- seq_len(igraph::vcount(g))
    ends <- list(factor(links[, 1], vertices), factor(links[, 2], vertices))
    adjacency <- tapply(links[, 3], ends, sum, default = 0)
    if (!igraph::is_directed(g)) {
      adjacency <- adjacency + t(adjacency)
    }
    values <- unname(igraph::degree(g))
    types <- sample(letters[1:3], length(values), replace = TRUE)
    expect_within(
      c(assortativity_weighted(g, values), assortativity_weighted_nominal(g, types)),
      c(
        assortnet::assortment.continuous(adjacency, values)$r,
        assortnet::assortment.discrete(adjacency, types)$r
      ),
      1e-10
    )
  }
})
