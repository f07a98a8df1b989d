# A draft from a network that has its links already: igraph's, statnet's or a file's.

draft_from_network <- function(network, conversion, place = name_link) {
  name <- conversion$name
  check_unused(conversion[c("form", "from", "to", "vertices")], name, "a graph")
  if (isTRUE(conversion$directed) && !network$directed) {
    if (!is_two_mode(network)) {
      wemnet_abort("`directed` is TRUE, but the links of `", name, "` have no direction.")
    }
    network$ends <- first_mode_first(network)
  }
  weights <- conversion$weights
  attributes <- names(network$link_attributes)
  usual <- attributes[usual_weight_column(attributes)]
  if (is.null(weights) && !has_weight_attribute(network) && length(usual) == 1) {
    note_decision("The weights are the attribute ", show_values(usual), " (`weights`).")
    weights <- usual
  }
  weights <- find_weights(network, weights, name, conversion$drops_missing)
  network$weights <- weights %||% rep(1, link_count(network))
  network$link_attributes <- network$link_attributes[attributes != "weight"]
  network$directed <- conversion$directed %||% network$directed
  new_draft(network, place)
}

# statnet lists a pair that was not observed as a link, marked `na`. Its weight is
# missing, whatever the weights of the others are.
draft_from_statnet <- function(x, conversion) {
  check_installed_for("network", "a statnet network")
  if (network::is.hyper(x)) {
    wemnet_abort("The network is a hypergraph, but a link here has two ends.")
  }
  size <- network::network.size(x)
  ends <- network::as.matrix.network.edgelist(x, na.rm = FALSE)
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
  draft <- draft_from_network(conversion = conversion, new_network(
    matrix(as.double(ends), ncol = 2), size,
    directed = network::is.directed(x), vertex_attributes = vertices,
    link_attributes = others
  ))
  draft$network$weights[as.logical(unlist(of_links("na")))] <- NA
  draft
}
