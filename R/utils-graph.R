# A graph from the ends of its links, in pairs. R igraph 1.3 fails an
# assertion if its C code runs out of memory, so the room is tried out first.
new_graph <- function(ends, vertices, directed = FALSE) {
  bytes <- 40 * length(ends) + 64 * vertices + 1
  if (!can_allocate_cpp(bytes)) {
    gc()
    if (!can_allocate_cpp(bytes)) {
      abort_out_of_memory(paste("igraph needs", ceiling(bytes / 1e6), "MB more"))
    }
  }
  igraph::make_graph(ends, n = vertices, directed = directed)
}

# Of igraph's setters, these two copy least and keep the class of each attribute. Set
# the vertices last: once they have names, igraph pastes a label for every link.
with_edge_attributes <- function(graph, attributes) {
  igraph::edge.attributes(graph) <- attributes
  graph
}

with_vertex_attributes <- function(graph, attributes) {
  if (length(attributes) > 0) {
    igraph::vertex.attributes(graph) <- attributes
  }
  graph
}
