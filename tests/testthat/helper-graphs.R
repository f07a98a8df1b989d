weighted_graph <- function(ends, weights, n = max(ends), directed = FALSE) {
  graph <- igraph::make_graph(ends, n = n, directed = directed)
  igraph::set_edge_attr(graph, "weight", value = weights)
}

# Small enough to check on paper.
graph_t <- function(weights = c(1, 2, 3, 4)) {
  weighted_graph(c(1, 2, 1, 3, 2, 3, 3, 4), weights)
}

# With loops and parallel links.
random_multigraph <- function(n = 15, links = 50, directed = FALSE) {
  ends <- sample.int(n, 2 * links, replace = TRUE)
  weighted_graph(ends, stats::rexp(links), n, directed)
}

weights_of <- function(graph) igraph::edge_attr(graph)[["weight"]]

links_of <- function(graph) {
  cbind(igraph::as_edgelist(graph, names = FALSE), weights_of(graph))
}

real_network <- function(name) {
  testthat::skip_if_not_installed("igraphdata")
  found <- new.env()
  utils::data(list = name, package = "igraphdata", envir = found)
  upgrade <- function(graph) suppressMessages(igraph::upgrade_graph(graph))
  data <- found[[name]]
  if (inherits(data, "igraph")) upgrade(data) else lapply(data, upgrade)
}

table_t <- function() {
  data.frame(from = c("a", "a", "b", "c"), to = c("b", "c", "c", "d"), weight = 1:4)
}

converted <- function(...) suppressMessages(as_weighted_graph(...))

random_simple_graph <- function(n, density, directed = FALSE) {
  g <- igraph::sample_gnp(n, density, directed)
  igraph::set_edge_attr(g, "weight", value = stats::rexp(igraph::ecount(g)))
}

matrix_t <- function(names = NULL) {
  m <- matrix(0, 4, 4, dimnames = if (!is.null(names)) list(names, names))
  m[rbind(c(1, 2), c(1, 3), c(2, 3), c(3, 4))] <- 1:4
  m + t(m)
}
