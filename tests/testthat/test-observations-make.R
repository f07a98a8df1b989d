test_that("groups give the known indices, from a matrix or a table", {
  seen <- which(six_groups() == 1, arr.ind = TRUE)
  table <- data.frame(group = seen[, 1], member = seen[, 2])
  known <- list(
    count = c(2, 1, 2, 2, -0.7303370787),
    simple_ratio = c(1 / 2, 1 / 6, 2 / 5, 1 / 2, -0.7529668201),
    half_weight = c(2 / 3, 2 / 7, 4 / 7, 2 / 3, -0.7420675537)
  )
  for (x in list(
    six_groups(), six_groups() == 1, as.data.frame(six_groups()), table, table[2:1],
    Matrix::Matrix(six_groups(), sparse = TRUE), stats::setNames(table, c("day", "bird"))
  )) {
    for (index in names(known)) {
      groups <- observed(x, "groups", index = index)
      expect_equal(
        links_of(as_weighted_graph(groups)), links_of(graph_t(known[[index]][1:4]))
      )
      expect_equal(assortativity_weighted(groups), known[[index]][5])
    }
  }
  expect_output(
    print(observed(table, "groups")), "6 groups.*4 vertices and 4 links.*simple"
  )
})

test_that("the indices are asnipe's", {
  data <- birds()
  for (index in c("SRI", "HWI")) {
    utils::capture.output(
      theirs <- asnipe::get_network(data$gbi, association_index = index)
    )
    ours <- as_observations(data$gbi, "groups", index = index, vertices = data$inds)
    expect_equal(weight_matrix(ours), unname(theirs))
  }
  expect_identical(igraph::V(as_weighted_graph(ours))$SPECIES, data$inds$SPECIES)
})

test_that("events are counted, and individuals without a link are kept", {
  events <- table_t()[rep(1:4, 1:4), 1:2]
  expect_equal(assortativity_weighted(observed(events, "events")), rw_t)
  people <- data.frame(id = c("e", "d", "c", "b", "a"), age = c(1, 70, 60, 25, 20))
  calls <- observed(events, "events", vertices = people, directed = TRUE)
  expect_identical(vertex_measures(calls)$name, people$id)
  expect_equal(assortativity_weighted(calls), rw_t_directed, tolerance = 1e-6)
  both_ways <- rbind(events, list("b", "a"), list("d", "d"))
  expect_message(
    calls <- as_observations(both_ways, "events", directed = TRUE), "1 event of some"
  )
  expect_equal(igraph::ecount(as_weighted_graph(calls)), 5)
  merged <- observed(both_ways, "events", directed = FALSE)
  expect_equal(weights_of(as_weighted_graph(merged)), c(2, 2:4))
  expect_warning(observed(table_t(), "events"), "one event", class = "wemnet_unweighted")
})

test_that("series and samples give what cor() and as_weighted_graph() give", {
  set.seed(1)
  for (trial in 1:24) {
    x <- matrix(stats::rnorm(17 * 11), 17) * 10^sample(-100:100, 1)
    asked <- list(
      sign = sample(c("positive", "negative", "absolute"), 1),
      density = if (trial %% 3 > 0) stats::runif(1)
    )
    method <- sample(c("pearson", "spearman"), 1)
    kind <- sample(c("series", "samples"), 1)
    expect_equal(
      weight_matrix(do.call(observed, c(list(x, kind, method = method), asked))),
      weight_matrix(do.call(converted, c(list(stats::cor(x, method = method)), asked)))
    )
  }
})

test_that("bad observations are named, or obey na.rm", {
  groups <- six_groups()
  expect_output(print(observed(table_t()[0, 1:2], "events")), "0 events")
  expect_refused(as_observations(groups), "`kind` must be given")
  expect_refused(observed(groups, "groups", sign = "positive"), "`sign` does not apply")
  expect_refused(observed(replace(groups, 8, 2), "groups"), "2 in row 2, column 2")
  expect_refused(observed(replace(groups, 8, NA), "groups"), "row 2, column 2.*`na.rm")
  expect_equal(
    weight_matrix(observed(replace(groups, 8, NA), "groups", na.rm = TRUE)),
    weight_matrix(observed(groups[-2, ], "groups"))
  )
  expect_refused(observed(data.frame(group = 1, member = c("a", "a")), "groups"), "Row 2")
  events <- data.frame(from = c("a", "b", "c"), to = c("b", NA, "a"))
  expect_refused(observed(events, "events"), "one end only.*row 2")
  expect_output(print(observed(events, "events", na.rm = TRUE)), "2 events")

  cars <- mtcars[1:5]
  correlated <- function(x, kind, ...) observed(x, kind, sign = "absolute", ...)
  expect_refused(observed(cars, "samples"), "negative.*`sign`")
  expect_refused(
    correlated(replace(cars, "hp", 1), "series"), "constant in column \"hp\""
  )
  cars$hp[3] <- NA
  expect_refused(correlated(cars, "series"), "missing in row 3, column \"hp\"")
  expect_equal(
    weight_matrix(correlated(cars, "samples", na.rm = TRUE)),
    weight_matrix(correlated(cars[-3, ], "samples"))
  )
  gapped <- weight_matrix(correlated(cars, "series", na.rm = TRUE))
  expect_equal(gapped[-4, -4], weight_matrix(correlated(cars[-4], "series")))
  expect_equal(gapped[4, ], numeric(5))
})
