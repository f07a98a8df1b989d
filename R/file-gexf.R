# Gephi's GEXF: one graph, with lists of attributes, nodes and edges.

read_gexf <- function(bytes, conversion, dialect) {
  graphs <- xml_at(parse_xml(bytes, "gexf"), "graph")
  if (length(graphs$at) == 0) wemnet_abort("`file` has no <graph>.")
  lapply(xml_each(graphs), gexf_network, conversion)
}

gexf_network <- function(graph, conversion) {
  check_xml_parts(graph, c(
    "nodes/node/nodes" = "nested nodes", "nodes/node/edges" = "nested edges"
  ))
  nodes <- xml_at(graph, "nodes/node")
  edges <- xml_at(graph, "edges/edge")
  check_file_size(length(edges$at), length(nodes$at))
  ids <- xml_attribute(nodes, "id")
  ends <- xml_ends(edges, ids)
  labels <- xml_attribute(nodes, "label")
  names <- ifelse(is.na(labels) | labels == "", ids, labels)
  vertices <- list(name = unique_names(as.character(names)), id = ids, label = labels)
  traits <- gexf_columns(graph, "node", nodes)
  attributes <- gexf_columns(graph, "edge", edges)
  weight <- xml_typed(xml_attribute(edges, "weight"), "double", "weight")
  if (!all(is.na(weight))) {
    # An attribute of that name overrules it.
    given <- attributes[["weight"]] %||% weight
    attributes[["weight"]] <- ifelse(is.na(given), weight, given)
  }
  default <- xml_attribute(graph, "defaultedgetype", default = "undirected")
  is_arc <- tolower(xml_attribute(edges, "type", default = default)) == "directed"
  if (identical(xml_attribute(graph, "mode"), "dynamic")) {
    note_decision("It changes over time, and all its links are read as one network.")
  }
  network <- new_network(
    ends, length(ids),
    directed = default == "directed",
    vertex_attributes = c(vertices, traits[!names(traits) %in% names(vertices)]),
    link_attributes = with_default_weights(attributes, conversion$weights)
  )
  declared_draft(network, is_arc, xml_place, conversion)
}

gexf_columns <- function(graph, class, elements) {
  lists <- xml_at(graph, "attributes")
  declared <- xml_at(
    xml_subset(lists, xml_attribute(lists, "class") %in% class), "attribute"
  )
  ids <- xml_attribute(declared, "id", default = "")
  titles <- xml_attribute(declared, "title")
  keys <- data.frame(
    id = c(ids, "weight"), name = c(ifelse(is.na(titles), ids, titles), "weight"),
    type = c(tolower(xml_attribute(declared, "type", default = "string")), "double"),
    default = c(xml_defaults(declared), NA)
  )
  keys$name[keys$id == "weight"] <- "weight"
  holders <- xml_children(elements, "attvalues")
  values <- xml_children(holders, "attvalue")
  owner <- holders$owner[values$owner]
  key <- xml_attribute(values, "for")
  key[is.na(key)] <- xml_attribute(values, "id")[is.na(key)]
  is_repeat <- vctrs::vec_duplicate_detect(data.frame(owner, key))
  changing <- unique(keys$name[match(key[is_repeat], keys$id)])
  if (class == "edge" && "weight" %in% changing) {
    wemnet_abort(
      "`file` has weights that change over time. Export one period, or their sum."
    )
  }
  if (length(changing) > 0) {
    note_decision("Left out ", show_values(changing), ", which changes over time.")
  }
  keys <- keys[keys$id != "weight" | "weight" %in% key, ]
  columns <- xml_columns(
    keys, owner, key, xml_attribute(values, "value"), length(elements$at)
  )
  columns[!names(columns) %in% changing]
}
