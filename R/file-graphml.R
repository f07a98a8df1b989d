# GraphML: keys, and one or several graphs whose nodes and edges have data for them.

read_graphml <- function(bytes, conversion, dialect) {
  warn_unused_in_markup(bytes, dialect, "GraphML")
  root <- parse_xml(bytes, "graphml")
  graphs <- xml_graphs(root)
  declared <- xml_at(root, "key")
  ids <- xml_attribute(declared, "id", default = "")
  names <- xml_attribute(declared, "attr.name")
  keys <- data.frame(
    id = ids, name = replace(names, is.na(names), ids[is.na(names)]),
    default = xml_defaults(declared),
    type = xml_attribute(declared, "attr.type", default = "string"),
    scope = xml_attribute(declared, "for", default = "all")
  )
  names(graphs) <- vapply(graphs, xml_attribute, "", "id", default = "")
  lapply(graphs, graphml_network, keys, conversion, dialect$dec)
}

graphml_network <- function(graph, keys, conversion, dec) {
  check_xml_parts(graph, c(
    hyperedge = "hyperedges", "*/graph" = "a nested graph",
    locator = "a graph that lies in another file"
  ))
  columns_of <- function(scope, parents) {
    data <- xml_children(parents, "data")
    used <- xml_attribute(data, "key")
    own <- keys$scope == scope |
      keys$scope == "all" & (keys$id %in% used | !is.na(keys$default) & scope != "graph")
    size <- length(parents$at)
    columns <- xml_columns(keys[own, ], data$owner, used, xml_content(data), size)
    xml_typed_columns(columns, keys[own, ], dec)
  }
  nodes <- xml_at(graph, "node")
  edges <- xml_at(graph, "edge")
  check_file_size(length(edges$at), length(nodes$at))
  ids <- xml_attribute(nodes, "id")
  vertices <- columns_of("node", nodes)
  vertices[["id"]] <- vertices[["id"]] %||% to_nfc(ids)
  directions <- declared_directions(
    xml_attribute(edges, "directed"), xml_attribute(graph, "edgedefault"),
    c(truth_words, direction_words), TRUE, conversion
  )
  network <- new_network(
    xml_ends(edges, ids), length(ids),
    directed = directions$graph, vertex_attributes = vertices,
    link_attributes = with_weights_read(
      columns_of("edge", edges), conversion$weights, dec, xml_place
    ),
    graph_attributes = columns_of("graph", graph)
  )
  declared_draft(network, directions$links, xml_place, conversion)
}
