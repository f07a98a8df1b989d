test_that("a graph comes back from its record", {
  set.seed(1)
  for (directed in c(FALSE, TRUE)) {
    g <- igraph::sample_gnm(8, 20, directed, loops = TRUE)
    g <- igraph::set_edge_attr(g, "day", value = as.Date("2020-01-01") + 1:20)
    g <- igraph::set_vertex_attr(g, "name", value = letters[1:8])
    back <- as_igraph(network_from_igraph(g))
    tables <- lapply(list(back, g), igraph::as_data_frame, "both")
    expect_identical(tables[[1]], tables[[2]])
    expect_identical(igraph::graph_attr(back), igraph::graph_attr(g))
    expect_identical(igraph::is_directed(back), directed)
  }
})

test_that("a table gives a seed's null values as its graph does", {
  set.seed(1)
  links <- igraph::as_data_frame(sample_wem(30, q = 5))[c("to", "from", "weight")]
  names(links) <- c("from", "to", "weight")
  null_values <- function(x) {
    set.seed(2)
    quietly(assortativity_test(x, null = "rewire", replicates = 39))$null_values
  }
  expect_identical(null_values(links), null_values(quietly(as_weighted_graph(links))))
})

test_that("no igraph graph is built unless the user or their function gets one", {
  links <- data.frame(from = c(1, 1, 2, 3, 3), to = c(2, 3, 3, 4, 4))
  events <- quietly(as_observations(links, "events"))
  built <- 0
  namespace <- asNamespace("wemnet")
  count <- function() built <<- built + 1
  tracer <- as.call(list(count))
  suppressMessages(trace("new_graph", tracer, print = FALSE, where = namespace))
  withr::defer(suppressMessages(untrace("new_graph", where = namespace)))
  m <- as.matrix(igraph::as_adjacency_matrix(graph_t(), attr = "weight"))
  for (x in list(m, links[1:4, ], events)) {
    quietly(list(
      assortativity_summary(x), vertex_measures(x), assortativity_test(x, replicates = 9),
      assortativity_test(x, null = list(m, m))
    ))
  }
  expect_identical(built, 0)
  quietly(assortativity_weighted(m, igraph::strength))
  expect_identical(built, 1)
})

test_that("numbered vertices keep their names as they were written", {
  names_in <- function(text) igraph::V(read_quietly(paste("from,to /", text)))$name
  expect_identical(names_in("100000,0 / 9,10"), c("0", "9", "10", "100000"))
  expect_warning(names <- names_in("7,007 / 1e2,100"), class = "wemnet_similar_names")
  expect_setequal(names, c("7", "007", "1e2", "100"))
  expect_identical(names_in("-1,2000000000 / 3,-1"), c("-1", "3", "2000000000"))
})
