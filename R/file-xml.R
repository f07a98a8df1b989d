# What the two XML formats share.

xml_graphs <- function(root) {
  graphs <- xml_at(root, "graph")
  if (length(graphs$at) == 0) wemnet_abort("`file` has no <graph>.")
  lapply(seq_along(graphs$at), xml_subset, elements = graphs)
}

check_xml_parts <- function(graph, parts) {
  for (path in names(parts)) {
    if (length(xml_at(graph, path)$at) > 0) {
      wemnet_abort("`file` has ", parts[[path]], ", which plain links cannot stand for.")
    }
  }
}

xml_ends <- function(edges, ids) {
  match_ends(ids, xml_place, function(end) xml_attribute(edges, end))
}

xml_place <- function(i) paste("edge", i)

# A column of text per name among the `keys`, which have an `id`, `name` and `default`.
# networkx gives one name a key for each type of its values.
xml_columns <- function(keys, owner, key, text, size) {
  unknown <- setdiff(key, keys$id)
  if (length(unknown) > 0) {
    note_decision("Data for the undeclared key ", show_values(unknown), " are text.")
    keys <- vctrs::vec_rbind(keys, data.frame(id = unknown, name = unknown))
  }
  keys$name <- xml_key_names(keys)
  check_attribute_count(nrow(keys), size, length(key))
  names <- factor(keys$name, unique(keys$name))
  Map(function(keys, at) {
    values <- rep(NA_character_, size)
    values[rev(owner[at])] <- rev(text[at]) # The first of several counts.
    replace(values, is.na(values), keys$default[!is.na(keys$default)][1])
  }, split(keys, names), split(seq_along(key), names[match(key, keys$id)]))
}

xml_key_names <- function(keys) replace(keys$name, keys$name %in% c(NA, ""), "unnamed")

# The `columns` in the `type` of their `keys`.
xml_typed_columns <- function(columns, keys, dec) {
  types <- split(keys$type, xml_key_names(keys))[names(columns)]
  Map(xml_typed, with_commas_read(columns, dec), types, names(columns))
}

xml_typed <- function(text, types, name) {
  if (!is.character(text)) {
    return(text)
  }
  types <- types %||% "string"
  numeric_types <- c("int", "integer", "long", "float", "double", "short", "byte")
  is_long_name <- name %in% naming_attributes && any(is_long_integer(text))
  if (all(types == "boolean")) {
    values <- flags_or_text(text)
  } else if (all(types %in% numeric_types) && !is_long_name) {
    values <- numbers_or_text(text)
  } else {
    return(to_nfc(text))
  }
  if (is.character(values)) {
    note_decision(
      "The attribute ", show_values(name), " is text, since not all its values are ",
      "of the type ", show_values(types[1]), "."
    )
    values <- to_nfc(values)
  }
  values
}

flags_or_text <- function(text) {
  flags <- unname(truth_words[tolower(trim_text(text))])
  if (all(is_missing_mark(unique(text[is.na(flags)])))) flags else text
}

xml_defaults <- function(keys) {
  defaults <- xml_children(keys, "default")
  xml_content(defaults)[match(seq_along(keys$at), defaults$owner)]
}
