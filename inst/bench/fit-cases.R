# Networks for the fit: starts, typing errors and wrong models. The tests use them too.

start_graphs <- list(
  "complete, 2" = function() igraph::make_full_graph(2),
  "complete, 5" = function() igraph::make_full_graph(5),
  "complete, 9" = function() igraph::make_full_graph(9),
  "complete, 15" = function() igraph::make_full_graph(15),
  "complete, 20" = function() igraph::make_full_graph(20),
  "ring, 20" = function() igraph::make_ring(20),
  "star, 15" = function() igraph::make_star(15, "undirected"),
  "random, 12" = function() {
    igraph::union(igraph::sample_gnm(12, 20), igraph::make_ring(12))
  }
)

# A network that has not collapsed.
grow_from <- function(start, ...) {
  start <- igraph::make_graph(
    t(igraph::as_edgelist(start_graphs[[start]]())), directed = FALSE
  )
  graph <- NULL
  while (is.null(graph)) {
    graph <- tryCatch(
      sample_wem(..., start_graph = start), wemnet_collapse = function(e) NULL
    )
  }
  graph
}

with_weights <- function(graph, weights) {
  igraph::set_edge_attr(graph, "weight", value = weights)
}

# A digit is lost, or one is added. The graph attribute `mistyped` lists the links.
mistype <- function(graph, share = 0.01) {
  weights <- igraph::E(graph)$weight
  links <- sample(length(weights), round(share * length(weights)))
  is_longer <- weights[links] < 10 | stats::runif(length(links)) < 0.5
  weights[links] <- ifelse(
    is_longer, 10 * weights[links] + sample(0:9, length(links), TRUE),
    weights[links] %/% 10
  )
  igraph::set_graph_attr(with_weights(graph, weights), "mistyped", links)
}

# The links that wem_fit() would set aside, without the cost of the fit.
strays_in <- function(graph) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  wemnet:::find_strays(
    wemnet:::new_network(ends, igraph::vcount(graph), igraph::edge_attr(graph, "weight"))
  )
}

# Whether a random link is among them once its weight is 1000 times too large.
finds_typo <- function(graph) {
  weights <- igraph::edge_attr(graph, "weight")
  link <- sample(length(weights), 1)
  strays_in(with_weights(graph, replace(weights, link, 1000 * weights[link])))[link]
}

# Each makes a network that is like `graph`, but not from the model.
wrong_models <- list(
  shuffled = function(graph) with_weights(graph, sample(igraph::E(graph)$weight)),
  rewired = function(graph) suppressWarnings(sample_null(graph, "rewire")),
  rival = function(graph) {
    m <- round(igraph::ecount(graph) / igraph::vcount(graph))
    delta <- abs(mean(igraph::E(graph)$weight) - graph$w0)
    rival <- sample_bbv(igraph::vcount(graph), m, delta, graph$w0)
    with_weights(rival, round(igraph::E(rival)$weight))
  }
)
