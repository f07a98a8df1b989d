# What reading a value per link and a value per vertex have in common. `source`
# names where the values came from, and `unit` is "link" or "vertex".

# A single string is the name of an attribute, unless it can be the one value.
names_attribute <- function(graph, kind, x) {
  rlang::is_string(x) && switch(kind,
    edge = igraph::ecount(graph) != 1 || x %in% igraph::edge_attr_names(graph),
    vertex = igraph::vcount(graph) != 1 || x %in% igraph::vertex_attr_names(graph)
  )
}

# Asking igraph for one attribute by name would paste a label for every link.
read_attribute <- function(graph, kind, attribute, argument) {
  attributes <- with_wemnet_errors(switch(kind,
    edge = igraph::edge_attr(graph),
    vertex = igraph::vertex_attr(graph)
  ))
  if (!attribute %in% names(attributes)) {
    wemnet_abort(
      "`", argument, "` is ", describe(attribute), ", but the graph has no ",
      kind, " attribute of that name. It has ",
      if (length(attributes) > 0) show_values(names(attributes), 20) else "none", "."
    )
  }
  attributes[[attribute]]
}

check_length <- function(x, expected, source, unit) {
  if (length(x) != expected) {
    wemnet_abort(
      source, " must have one value per ", unit, " (", show_values(expected),
      "), not ", length(x), "."
    )
  }
}
