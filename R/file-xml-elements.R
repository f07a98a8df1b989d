# Sets of XML elements, as positions `at` among all those at one `depth` of a `tree`.

# Without its document type, a file can name no other file, and define no entity that
# grows without end.
parse_xml <- function(bytes, format) {
  check_installed_for("xml2", format)
  if (length(grepRaw("<!ENTITY", bytes, fixed = TRUE)) > 0) {
    wemnet_abort(
      "`file` defines XML entities, which are not read: they can name other files."
    )
  }
  # The text is UTF-8 by now, whatever it declares.
  start <- grepRaw("^[[:space:]]*<[?]xml[^>]*>", utils::head(bytes, 200), value = TRUE)
  bytes[seq_along(start)] <- charToRaw(" ")
  refuse <- function(...) wemnet_abort("`file` cannot be read as ", format, ": ", ...)
  options <- c("NONET", "NOBLANKS", "NOCDATA", "COMPACT")
  # Other warnings are about namespaces, which are ignored.
  on_warning <- function(w) {
    if (grepl("Entity", w$message)) stop(w$message) else rlang::cnd_muffle(w)
  }
  document <- tryCatch(error = function(e) refuse(e$message), withCallingHandlers(
    xml2::read_xml(bytes, "UTF-8", options = options), warning = on_warning
  ))
  tree <- rlang::env(emptyenv(), document = document, levels = list())
  root <- xml_level(tree, 1)$names
  if (root != format) refuse("it starts with <", root, ">.")
  list(tree = tree, depth = 1, at = 1L)
}

# The `nodes` at a `depth`, their `names`, and the `parent` of each. xml2 is quick on a
# whole set of nodes, but slow if it is asked for the children of one after another.
xml_level <- function(tree, depth) {
  if (length(tree$levels) < depth) {
    sizes <- if (depth > 1) xml2::xml_length(xml_level(tree, depth - 1)$nodes) else 1
    nodes <- xml2::xml_find_all(tree$document, strrep("/*", depth), ns = character())
    tree$levels[[depth]] <- list(
      nodes = nodes, names = xml2::xml_name(nodes), parent = rep(seq_along(sizes), sizes)
    )
  }
  tree$levels[[depth]]
}

# The children of the `elements` with that `name`, or with any for "*", in any namespace.
# Each has its `owner` among the `elements`.
xml_children <- function(elements, name) {
  level <- xml_level(elements$tree, elements$depth + 1)
  owner <- match(level$parent, elements$at)
  at <- which(!is.na(owner) & (name == "*" | level$names == name))
  list(tree = elements$tree, depth = elements$depth + 1, at = at, owner = owner[at])
}

# The elements at a path such as "nodes/node".
xml_at <- function(elements, path) {
  Reduce(xml_children, strsplit(path, "/", fixed = TRUE)[[1]], elements)
}

xml_subset <- function(elements, kept) replace(elements, "at", list(elements$at[kept]))

# xml2's own `[` would search the nodes for duplicates.
xml_nodes <- function(elements) {
  nodes <- xml_level(elements$tree, elements$depth)$nodes
  structure(.subset(nodes, elements$at), class = class(nodes))
}

# Given any namespace, xml2 no longer takes y:id for id.
xml_attribute <- function(elements, name, default = NA_character_) {
  xml2::xml_attr(xml_nodes(elements), name, ns = c(none = "none"), default = default)
}

xml_content <- function(elements) xml2::xml_text(xml_nodes(elements))
