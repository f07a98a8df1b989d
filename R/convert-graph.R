# Links from an igraph graph or a statnet network.

links_from_graph <- function(graph, asked) {
  check_unused(asked, c("form", "from", "to", "vertices"), "a graph")
  if (isTRUE(asked$directed) && !igraph::is_directed(graph)) {
    wemnet_abort(
      "`directed` is TRUE, but the links of `", asked$name, "` have no direction."
    )
  }
  others <- igraph::edge_attr(graph)
  weights <- asked$weights
  if (is.null(weights) && !"weight" %in% names(others)) {
    weights <- names(others)[usual_weight_column(names(others))]
    if (length(weights) == 1) {
      note_decision(
        "The weights are the attribute ", show_values(weights), " (`weights`)."
      )
    } else {
      weights <- NULL
    }
  }
  ends <- igraph::as_edgelist(graph, names = FALSE)
  found <- find_weights(graph, weights, asked$name, isTRUE(asked$na.rm))
  list(
    from = ends[, 1], to = ends[, 2], weight = found$weights %||% rep(1, nrow(ends)),
    size = igraph::vcount(graph),
    directed = asked$directed %||% igraph::is_directed(graph),
    vertices = igraph::vertex_attr(graph), others = others[names(others) != "weight"],
    attributes = igraph::graph_attr(graph), place = function(i) paste("link", i)
  )
}

# statnet marks a link that was not observed by `na`; its weight is then missing.
graph_from_statnet <- function(x) {
  check_installed_for("network", "a statnet network")
  if (network::is.hyper(x)) {
    wemnet_abort("The network is a hypergraph, but a link here has two ends.")
  }
  size <- network::network.size(x)
  ends <- network::as.matrix.network.edgelist(x, na.rm = FALSE)
  graph <- new_graph(t(ends), size, network::is.directed(x))
  columns <- function(names, read) {
    sapply(setdiff(names, "na"), simplify = FALSE, function(name) {
      values <- read(name)
      if (all(lengths(values) == 1)) do.call(c, values) else values
    })
  }
  vertices <- columns(network::list.vertex.attributes(x), function(name) {
    network::get.vertex.attribute(x, name, unlist = FALSE)
  })
  if (!is.null(vertices[["vertex.names"]])) {
    vertices[["name"]] <- as_names(vertices[["vertex.names"]])
    vertices[["vertex.names"]] <- NULL
  }
  if (network::is.bipartite(x)) {
    vertices[["type"]] <- seq_len(size) > network::get.network.attribute(x, "bipartite")
  }
  of_links <- function(name) {
    network::get.edge.attribute(
      x, name, unlist = FALSE, null.na = TRUE, deleted.edges.omit = TRUE
    )
  }
  others <- columns(network::list.edge.attributes(x), of_links)
  unseen <- as.logical(unlist(of_links("na")))
  if (any(unseen)) {
    if (length(others) == 0) others$weight <- rep(1, length(unseen))
    others <- lapply(others, replace, unseen, NA)
  }
  if (length(others) > 0) graph <- with_edge_attributes(graph, others)
  with_vertex_attributes(graph, vertices)
}
