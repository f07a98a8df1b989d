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
