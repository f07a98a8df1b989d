test_that("every form of a table gives the coefficient", {
  t <- table_t()
  mirrored <- rbind(t, stats::setNames(t[c(2, 1, 3)], names(t)))
  renamed <- function(...) stats::setNames(t, c(...))
  for (x in list(
    t, mirrored, t[3:1], renamed("FROM", "To", "WEIGHT"), renamed("who", "whom", "hours"),
    renamed("who", "whom", "hours")[c(3, 1, 2)], as.data.frame(links_of(graph_t())),
    data.table::as.data.table(t), as.matrix(t),
    data.frame(X = 1:4, renamed("a", "b", "c")),
    data.frame(lapply(t, factor)), cbind(t, year = 2001:2004)
  )) {
    expect_told(assortativity_weighted(x), -37 / 47, "undirected.*\\(`directed`\\)")
  }
  long <- as.data.frame(as.table(cor(mtcars[1:4])))
  expect_equal(igraph::ecount(converted(long, sign = "absolute")), 6)
  expect_told(assortativity_weighted(t[1:2]), -5 / 7, "every link has weight 1")
  expect_told(
    assortativity_weighted(cbind(t, n = 1), weights = "n"), -5 / 7, "undirected"
  )
  expect_identical(igraph::E(converted(cbind(t, year = 1:4)))$year, 1:4)
  skip_if_not_installed("dplyr")
  expect_equal(assortativity_weighted(converted(dplyr::as_tibble(t))), -37 / 47)
})

test_that("direction is found, or asked for", {
  t <- table_t()
  gephi <- data.frame(
    Source = t$from, Target = t$to, Type = "Directed", Id = 0:3, Weight = t$weight
  )
  expect_told(igraph::is_directed(as_weighted_graph(gephi)), TRUE, "column \"Type\"")
  expect_equal(weights_of(converted(gephi)), 1:4)
  gephi$Type <- "Undirected"
  expect_equal(assortativity_weighted(converted(gephi)), -37 / 47)
  gephi$Type[1] <- "Directed"
  expect_refused(converted(gephi), "both directed and undirected.*`directed`")
  expect_true(igraph::is_directed(converted(rbind(t, list("b", "a", 5)))))
  expect_true(igraph::is_directed(converted(t, directed = TRUE)))
  expect_refused(converted(rbind(t, list("b", "a", 1))), "1 pair in both.*`directed`")
  expect_told(igraph::ecount(as_weighted_graph(t[c(1, 1:4), ])), 5, "parallel links")
})

test_that("an unclear or damaged table is refused, with the way out", {
  t <- table_t()
  expect_refused(converted(cbind(t[1:2], a = 1:4, b = 1:4)), "\"a\", \"b\".*`weights`")
  words <- data.frame(x = t$from, y = t$to, z = t$to, n = 1:4)
  expect_refused(converted(words), "`from` and `to`")
  expect_equal(assortativity_weighted(converted(words, from = "x", to = 3)), -37 / 47)
  expect_refused(converted(t, weights = "mass"), "`weights` .* not \"mass\"")
  expect_refused(converted(data.frame(a = 1:4 / 2, b = 1:4, c = 2:5)), "fractions")
  expect_refused(converted(rbind(list("a", NA, 1), t)), "without two ends.*row 1")
  expect_refused(converted(rbind(t, list("a", "d", NA))), "row 5.*`na.rm = TRUE`")
  expect_equal(weights_of(converted(rbind(t, list("a", "d", NA)), na.rm = TRUE)), 1:4)
  expect_refused(converted("links.csv"), "read_weighted")
  expect_equal(igraph::vcount(converted(t[0, ])), 0)
})

test_that("names that look alike are shown, and numbers keep their digits", {
  with_name <- function(first, second) {
    converted(data.frame(from = c(first, "x"), to = c("y", second)))
  }
  for (other in c("BOB", "Bob.", "B ob", "\uff22\uff4f\uff42")) {
    expect_warning(
      with_name("Bob", other), "\"Bob\" and ", class = "wemnet_similar_names"
    )
  }
  expect_equal(igraph::vcount(with_name("Ren\u00e9", "Rene\u0301")), 3)
  expect_silent(with_name("1.1", "11"))
  expect_silent(with_name("-1", "1"))

  links <- data.frame(from = c(1, 1, 2, 3) * 1e5, to = c(2, 3, 3, 4) * 1e5, weight = 1:4)
  ages <- c("400000" = 70, "300000" = 60, "200000" = 25, "100000" = 20)
  for (g in list(converted(links), igraph::graph_from_data_frame(links, FALSE))) {
    expect_within(assortativity_weighted(g, ages), 0.0494792, 1e-7)
  }
  people <- data.frame(id = c("e", "d", "c", "b", "a"), age = c(1, 70, 60, 25, 20))
  g <- converted(table_t(), vertices = people)
  expect_identical(igraph::V(g)$name, people$id)
  expect_within(assortativity_weighted(g, "age"), 0.0494792, 1e-7)
  expect_refused(converted(table_t(), vertices = people[-2, ]), "lacks \"d\"")
})

test_that("a table of links can have two modes", {
  numbers <- as.data.frame(links_of(graph_t()))
  for (x in list(numbers, stats::setNames(numbers, c("from", "to", "weight")))) {
    g <- converted(x, form = "two-mode")
    expect_identical(igraph::V(g)$type, 1:6 > 3)
    expect_equal(assortativity_weighted(g), 1 / 6)
  }
  expect_equal(igraph::vcount(converted(numbers, form = "incidence")), 7)
  visits <- data.frame(who = c("a", "b"), x = 1:2, y = 3:4)
  expect_refused(converted(visits), "\"incidence\"")
  for (form in c("incidence", "two-mode")) {
    expect_equal(weights_of(converted(visits, form = form)), 1:4)
  }
})

test_that("a table means what its graph would", {
  quiet_rw <- function(...) suppressMessages(assortativity_weighted(table_t(), ...))
  expect_equal(quiet_rw(directed = TRUE), rw_t_directed, tolerance = 1e-6)
  expect_equal(quiet_rw(igraph::strength, weights = NA), -0.557047, tolerance = 1e-6)
  expect_equal(nrow(quietly(assortativity_summary(table_t(), directed = TRUE))), 16)
})

test_that("another package's class needs only a method", {
  registerS3method("as_weighted_graph", "wemnet_trial", function(x, ...) {
    converted(x$links)
  }, asNamespace("wemnet"))
  x <- structure(list(links = table_t(), more = 1), class = "wemnet_trial")
  expect_equal(assortativity_weighted(x), rw_t)
  expect_equal(assortativity_weighted(list(a = x), weights = NA), c(a = -5 / 7))
})

test_that("a column that is named like a time can still be an end", {
  for (names in list(c("s", "t", "hours"), c("author", "year", "n"))) {
    expect_equal(
      assortativity_weighted(converted(stats::setNames(table_t(), names))), rw_t
    )
  }
  dated <- stats::setNames(table_t(), c("who", "whom", "year"))
  expect_equal(weights_of(converted(dated)), rep(1, 4))
  expect_equal(weights_of(converted(dated, weights = "year")), 1:4)
})
