# What the two XML formats share.

check_xml_parts <- function(graph, parts) {
  for (path in names(parts)) {
    if (length(xml_at(graph, path)$at) > 0) {
      wemnet_abort(
        "`file` has ", parts[[path]], ", which a network of pairs cannot hold."
      )
    }
  }
}

xml_ends <- function(edges, ids) {
  match_ends(ids, xml_place, function(end) xml_attribute(edges, end))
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
    values <- rep(NA_character_, size)
    values[rev(owner[at])] <- rev(text[at]) # The first of several counts.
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
  source <- paste0("The attribute ", show_values(name), " of `file`")
  origin <- new_origin(function(i) paste("element", i))
  cells_as_numbers(text, source, origin, allows_missing = TRUE, allows_inf = TRUE)
}

xml_defaults <- function(keys) {
  defaults <- xml_children(keys, "default")
  xml_content(defaults)[match(seq_along(keys$at), defaults$owner)]
}
