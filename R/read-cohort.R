map_networks <- function(graph, weights, work, combine = identity) {
  check_graph(graph)
  work(graph, weights)
}
