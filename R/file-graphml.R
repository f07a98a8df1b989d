# GraphML: keys, and one or several graphs whose nodes and edges have data for them.

read_graphml <- function(bytes, asked) {
  root <- read_xml_root(bytes, "graphml")
  graphs <- xml_at(root, "graph")
  if (length(graphs) == 0) throw("`file` has no <graph>.")
  declared <- xml_at(root, "key")
  ids <- xml2::xml_attr(declared, "id", default = "")
  names <- xml2::xml_attr(declared, "attr.name")
  keys <- data.frame(
    id = ids, name = replace(names, is.na(names), ids[is.na(names)]),
    default = xml_defaults(declared),
    type = xml2::xml_attr(declared, "attr.type", default = "string"),
    scope = xml2::xml_attr(declared, "for", default = "all")
  )
  networks <- lapply(graphs, graphml_network, keys, asked)
  stats::setNames(networks, xml2::xml_attr(graphs, "id", default = ""))
}

graphml_network <- function(graph, keys, asked) {
  refuse_xml_parts(graph, c(
    hyperedge = "hyperedges", "*/graph" = "a nested graph",
    locator = "a graph that lies in another file"
  ))
  check_file_size(xml_count(graph, "edge"), xml_count(graph, "node"))
  columns_of <- function(scope, path, parents) {
    data <- xml_children_at(graph, path, parents, "data")
    used <- xml2::xml_attr(data$nodes, "key")
    own <- keys$scope == scope |
      keys$scope == "all" & (keys$id %in% used | !is.na(keys$default) & path != ".")
    xml_columns(
      keys[own, ], data$owner, used, xml2::xml_text(data$nodes), length(parents)
    )
  }
  nodes <- xml_at(graph, "node")
  edges <- xml_at(graph, "edge")
  ids <- xml2::xml_attr(nodes, "id")
  vertices <- columns_of("node", "node", nodes)
  vertices[["id"]] <- vertices[["id"]] %||% to_nfc(ids)
  attributes <- columns_of("edge", "edge", edges)
  is_directed <- xml2::xml_attr(
    graph, "edgedefault", default = "directed"
  ) != "undirected"
  is_arc <- xml2::xml_attr(edges, "directed", default = tolower(is_directed))
  declared_links(
    c(
      xml_ends(edges, ids),
      list(is_arc = is_arc %in% c("true", "1"), attributes = attributes)
    ),
    length(ids), vertices, xml_place, asked, is_directed,
    columns_of("graph", ".", xml_at(graph, "."))
  )
}
