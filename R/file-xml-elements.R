# Sets of XML elements, as positions `at` in the `outline` of their document.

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
  outline <- tryCatch(
    outline_of(bytes),
    error = function(error) refuse(conditionMessage(error))
  )
  if (outline$names[1] != format) refuse("it starts with <", outline$names[1], ">.")
  list(outline = outline, at = 1L)
}

outline_of <- function(bytes) {
  options <- c("NONET", "NOBLANKS", "NOCDATA", "COMPACT")
  document <- suppressWarnings(xml2::read_xml(bytes, "UTF-8", options = options))
  root <- xml2::xml_find_first(document, "/*", ns = character())
  bytes <- charToRaw(as.character(root, options = "as_xml"))
  outline <- c(list(bytes = bytes), outline_xml_cpp(bytes))
  names <- field_text_cpp(outline, outline$first_field)
  fields <- diff(c(outline$first_field, length(outline$start) + 1L))
  c(outline, list(
    names = names$distinct, name = names$code, attributes = fields %/% 2L - 1L
  ))
}

# The children of the `elements` with that `name`, or with any for "*", in any namespace.
# Each has its `owner` among the `elements`.
xml_children <- function(elements, name) {
  outline <- elements$outline
  counts <- outline$last_descendant[elements$at] - elements$at
  code <- match(name, outline$names, 0L)
  at <- if (name == "*" || code > 0) sequence(counts, elements$at + 1L) else integer()
  if (name != "*") at <- at[outline$name[at] == code]
  owner <- findInterval(at - 1L, elements$at)
  kept <- which(outline$parent[at] == elements$at[owner])
  list(outline = outline, at = at[kept], owner = owner[kept])
}

# The elements at a path such as "nodes/node".
xml_at <- function(elements, path) {
  Reduce(xml_children, strsplit(path, "/", fixed = TRUE)[[1]], elements)
}

xml_subset <- function(elements, kept) {
  list(outline = elements$outline, at = elements$at[kept])
}

xml_each <- function(elements) {
  lapply(seq_along(elements$at), xml_subset, elements = elements)
}

xml_attribute <- function(elements, name, default = NA_character_) {
  outline <- elements$outline
  counts <- outline$attributes[elements$at]
  keys <- sequence(counts, outline$first_field[elements$at] + 2L, by = 2L)
  owner <- rep(seq_along(counts), counts)
  alike <- which(outline$size[keys] == nchar(name))
  names <- field_text_cpp(outline, keys[alike])
  found <- alike[names$code == match(name, names$distinct, 0L)]
  values <- field_text_cpp(outline, keys[found] + 1L)
  result <- rep(default, length(counts))
  result[owner[found]] <- without_entities(values$distinct)[values$code]
  result
}

xml_content <- function(elements) {
  outline <- elements$outline
  content <- field_text_cpp(outline, outline$first_field[elements$at] + 1L)
  markup <- "(?s)<!--.*?-->|<[?].*?[?]>|<[^>]*>"
  text <- stringi::stri_replace_all_regex(content$distinct, markup, "")
  without_entities(text)[content$code]
}
