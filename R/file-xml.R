# What the two XML formats share.

# Without its document type, a file can name no other file, and define no entity that
# grows without end.
read_xml_root <- function(bytes, format) {
  need_package("xml2", format)
  if (length(grepRaw("<!ENTITY", bytes, fixed = TRUE)) > 0) {
    throw("`file` defines XML entities, which are not read: they can name other files.")
  }
  # The text is UTF-8 by now, whatever it declares.
  start <- grepRaw("^[[:space:]]*<[?]xml[^>]*>", utils::head(bytes, 200), value = TRUE)
  if (length(start) > 0) bytes <- bytes[-seq_along(start)]
  root <- tryCatch(
    suppressWarnings(xml2::read_xml(bytes, "UTF-8", options = c("NONET", "NOBLANKS"))),
    error = function(error) {
      throw("`file` cannot be read as ", format, ": ", conditionMessage(error))
    }
  )
  if (xml2::xml_name(root) != format) {
    throw(
      "`file` cannot be read as ", format, ": it starts with <", xml2::xml_name(root),
      ">."
    )
  }
  root
}

# The elements at a path such as "nodes/node", in any namespace.
xml_at <- function(node, path) xml2::xml_find_all(node, xml_path(path), ns = character())

xml_count <- function(node, path) {
  xml2::xml_find_num(node, paste0("count(", xml_path(path), ")"), ns = character())
}

xml_path <- function(path) gsub("([a-z]+)", "*[local-name()='\\1']", path)

# The `nodes` at `path`/`name`, each with its `owner` among the `parents` at `path`.
xml_children_at <- function(node, path, parents, name) {
  children <- xml_at(node, paste0(path, "/*"))
  owner <- rep(seq_along(parents), if (length(parents) > 0) xml2::xml_length(parents))
  kept <- which(xml2::xml_name(children) == name)
  list(nodes = children[kept], owner = owner[kept])
}

refuse_xml_parts <- function(graph, parts) {
  for (path in names(parts)) {
    if (xml_count(graph, path) > 0) {
      throw("`file` has ", parts[[path]], ", which a network of pairs cannot hold.")
    }
  }
}

xml_ends <- function(edges, ids) {
  lapply(c(from = "source", to = "target"), function(end) {
    match_ends(xml2::xml_attr(edges, end), ids, xml_place)
  })
}

xml_place <- function(i) paste("edge", i)

# A column per name among the `keys`, which have an `id`, `name`, `type` and `default`.
# networkx gives one name a key for each type of its values.
xml_columns <- function(keys, owner, key, text, size) {
  unknown <- setdiff(key, keys$id)
  if (length(unknown) > 0) {
    note_decision("Data for the undeclared key ", show_values(unknown), " are text.")
    keys <- vctrs::vec_rbind(
      keys, data.frame(id = unknown, name = unknown, type = "string")
    )
  }
  keys$name[is.na(keys$name) | keys$name == ""] <- "unnamed"
  check_attribute_count(nrow(keys), size, length(key))
  names <- factor(keys$name, unique(keys$name))
  Map(function(keys, at) {
    values <- text[at][match(seq_len(size), owner[at])]
    values[is.na(values)] <- keys$default[!is.na(keys$default)][1]
    xml_typed(values, keys$type, keys$name[1])
  }, split(keys, names), split(seq_along(key), names[match(key, keys$id)]))
}

xml_typed <- function(text, types, name) {
  if (all(types == "boolean")) {
    return(match(tolower(trim_text(text)), c("true", "1", "false", "0")) <= 2)
  }
  if (!all(types %in% c("int", "integer", "long", "float", "double", "short", "byte"))) {
    return(to_nfc(text))
  }
  text <- sub("^([-+]?)inf(inity)?$", "\\11e999", trim_text(text), ignore.case = TRUE)
  text[is_missing_mark(text)] <- NA
  as_numbers(text, paste0("The attribute ", show_values(name), " of `file`"), "element")
}

xml_defaults <- function(keys) {
  vapply(keys, function(key) xml2::xml_text(xml_at(key, "default"))[1], "")
}
