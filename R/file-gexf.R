# Gephi's GEXF: one graph, with lists of attributes, nodes and edges.

read_gexf <- function(bytes, conversion, dialect) {
  warn_unused_in_markup(bytes, dialect, "GEXF")
  lapply(xml_graphs(parse_xml(bytes, "gexf")), gexf_network, conversion, dialect$dec)
}

gexf_network <- function(graph, conversion, dec) {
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
  keys <- gexf_keys(graph, "node")
  traits <- gexf_columns(keys, gexf_values(nodes), length(ids))
  traits <- xml_typed_columns(traits[!names(traits) %in% names(vertices)], keys, dec)
  directions <- declared_directions(
    xml_attribute(edges, "type"), xml_attribute(graph, "defaultedgetype"),
    direction_words, FALSE, conversion
  )
  network <- new_network(
    ends, length(ids),
    directed = directions$graph, vertex_attributes = c(vertices, traits),
    link_attributes = gexf_link_attributes(graph, edges, conversion$weights, dec)
  )
  if (identical(xml_attribute(graph, "mode"), "dynamic")) {
    note_decision("It changes over time, and all its links are read as one network.")
  }
  declared_draft(network, directions$links, xml_place, conversion)
}

gexf_link_attributes <- function(graph, edges, weights, dec) {
  keys <- gexf_keys(graph, "edge")
  values <- gexf_values(edges)
  if ("weight" %in% gexf_changing(keys, values)) {
    wemnet_abort(
      "`file` has weights that change over time. Export one period, or their sum."
    )
  }
  is_weight <- keys$name == "weight"
  default <- keys$default[is_weight & !is.na(keys$default)][1]
  keys$default[is_weight] <- NA
  columns <- gexf_columns(keys, values, length(edges$at))
  columns[["weight"]] <- gexf_weights(
    columns[["weight"]], xml_attribute(edges, "weight"), default
  )
  columns <- xml_typed_columns(with_default_weights(columns, weights), keys, dec)
  with_weights_read(columns, weights, dec, xml_place)
}

# First a value of the `declared` attribute, then the edge's `own`, then the `default`.
gexf_weights <- function(declared, own, default) {
  is_given <- function(text) !is.na(text) & nzchar(text)
  weights <- replace(own, !is_given(own), default)
  at <- which(is_given(declared))
  if (any(is_given(own[at]) & own[at] != declared[at])) {
    note_decision("Values of the attribute \"weight\" overrule the edges' own weights.")
  }
  weights[at] <- declared[at]
  if (!all(is.na(weights))) weights
}

# The key "weight" needs no declaration.
gexf_keys <- function(graph, class) {
  lists <- xml_at(graph, "attributes")
  declared <- xml_at(
    xml_subset(lists, xml_attribute(lists, "class") %in% class), "attribute"
  )
  ids <- xml_attribute(declared, "id", default = "")
  titles <- xml_attribute(declared, "title")
  data.frame(
    id = c(ids, "weight"),
    name = c(ifelse(is.na(titles) | ids == "weight", ids, titles), "weight"),
    type = c(tolower(xml_attribute(declared, "type", default = "string")), "double"),
    default = c(xml_defaults(declared), NA)
  )
}

gexf_values <- function(elements) {
  holders <- xml_children(elements, "attvalues")
  values <- xml_children(holders, "attvalue")
  owner <- holders$owner[values$owner]
  key <- xml_attribute(values, "for")
  key[is.na(key)] <- xml_attribute(values, "id")[is.na(key)]
  list(
    owner = owner, key = key, text = xml_attribute(values, "value"),
    repeated_keys = unique(key[vctrs::vec_duplicate_detect(data.frame(owner, key))])
  )
}

gexf_changing <- function(keys, values) {
  unique(keys$name[match(values$repeated_keys, keys$id)])
}

gexf_columns <- function(keys, values, size) {
  changing <- gexf_changing(keys, values)
  if (length(changing) > 0) {
    note_decision("Left out ", show_values(changing), ", which changes over time.")
  }
  keys <- keys[keys$id != "weight" | "weight" %in% values$key, ]
  columns <- xml_columns(keys, values$owner, values$key, values$text, size)
  columns[!names(columns) %in% changing]
}
