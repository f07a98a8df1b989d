# A network's way from and to igraph, through its public functions only.

# Asking igraph for one attribute by name would paste a label for every link.
network_from_igraph <- function(graph) {
  new_network(
    igraph::as_edgelist(graph, names = FALSE), igraph::vcount(graph),
    directed = igraph::is_directed(graph),
    vertex_attributes = igraph::vertex_attr(graph),
    link_attributes = igraph::edge_attr(graph),
    graph_attributes = igraph::graph_attr(graph)
  )
}

# Networks that have the same links can share one `bare` graph.
as_igraph <- function(network, bare = bare_graph(network)) {
  graph <- with_edge_attributes(bare, network$link_attributes)
  with_vertex_attributes(graph, network$vertex_attributes)
}

# Without the attributes of vertices and links.
bare_graph <- function(network) {
  ends <- ends_in_pairs_cpp(network$ends)
  graph <- new_graph(ends, network$vertex_count, network$directed)
  if (length(network$graph_attributes) > 0) {
    igraph::graph_attr(graph) <- network$graph_attributes
  }
  graph
}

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
  keeping_interrupts(igraph::make_graph(ends, n = vertices, directed = directed))
}

# Of igraph's setters, these two copy least and keep the class of each attribute. Set
# the vertices last: once they have names, igraph pastes a label for every link.
with_edge_attributes <- function(graph, attributes) {
  if (length(attributes) > 0) igraph::edge.attributes(graph) <- attributes
  graph
}

with_vertex_attributes <- function(graph, attributes) {
  if (length(attributes) > 0) igraph::vertex.attributes(graph) <- attributes
  graph
}

describe_graphs <- function(x) {
  if (inherits(x, "igraph")) {
    describe_counts(igraph::vcount(x), igraph::ecount(x))
  } else {
    count_of(length(x), "network")
  }
}
