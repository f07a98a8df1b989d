complete_start <- function(n0, w0) {
  older_count <- seq_len(n0 - 1)
  ends <- as.double(c(sequence(older_count), rep(older_count + 1, older_count)))
  new_network(matrix(ends, ncol = 2), n0, rep(w0, choose(n0, 2)))
}

read_start_graph <- function(graph, w0) {
  read_model_network(graph, weights = NULL, "start_graph", equal_weight = w0)
}

# A network as the model has them: simple, undirected, and with positive weights.
read_model_network <- function(graph, weights, name, equal_weight) {
  network <- read_network(graph, weights, name = name)
  if (network$directed || !igraph::is_simple(graph)) {
    abort_not_simple(graph, name)
  }
  if (is.null(network$weights)) {
    network$weights <- rep(equal_weight, nrow(network$ends))
  }
  if (any(network$weights == 0)) {
    abort_bad_weights(
      network$weights, network$weights == 0, paste0("`", name, "`"), "zero",
      " The model has no links of weight 0; simplify_weighted() deletes them."
    )
  }
  network
}

read_start_time <- function(start_time, graph) {
  name <- "start_time"
  if (is.null(start_time) && !is.null(graph)) {
    start_time <- igraph::graph_attr(graph, "time")
    name <- "start_graph$time"
  }
  if (is.null(start_time)) {
    return(0)
  }
  check_number(start_time, min = 0, max = last_step, whole = TRUE, name = name)
}

# The entries `kept` of each attribute, followed by NA up to `size`.
pad_attributes <- function(attributes, kept, size) {
  lapply(attributes, function(values) {
    values[c(kept, rep(NA_real_, size - length(kept)))]
  })
}

# New vertices get NA, but igraph needs every vertex to have its own name.
inherit_vertex_attributes <- function(graph, start_graph) {
  old <- seq_len(igraph::vcount(start_graph))
  attributes <- pad_attributes(
    igraph::vertex_attr(start_graph), old, igraph::vcount(graph)
  )
  if ("name" %in% names(attributes)) {
    attributes[["name"]] <- name_new_vertices(attributes[["name"]], old)
  }
  with_vertex_attributes(graph, attributes)
}

name_new_vertices <- function(names, old) {
  names <- as.character(names)
  names[-old] <- as.character(seq_along(names)[-old])
  names[-old] <- make.unique(names)[-old]
  names
}
