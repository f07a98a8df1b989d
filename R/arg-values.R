# Finite numbers per vertex. With `drops_missing`, NA for those that have none.
read_values <- function(graph, values, name, drops_missing = FALSE) {
  read_per_vertex(graph, values, name, function(values, source) {
    numbers <- as_vertex_numbers(values, source, drops_missing)
    check_vertices(graph, is.infinite(numbers), source, "is infinite")
    check_complete(graph, numbers, source, drops_missing)
  })
}

# Only the order and the spacing of values matter, so any unit of time will do.
as_vertex_numbers <- function(values, source, drops_missing) {
  if (inherits(values, c("Date", "POSIXt"))) {
    return(as.double(values))
  }
  if (is_text(values)) {
    text <- as.character(values)
    if (drops_missing) text[is_blank(text, source, announces = TRUE)] <- NA
    if (is.ordered(values) && !all(is_plain_number(levels(values)))) {
      warn_blank(text, source, "level")
      return(ifelse(is.na(text), NA_real_, as.double(values)))
    }
    values <- text
  }
  as_numbers(values, source, "vertex")
}

# A code from 0 for the category of each vertex, with the attribute `labels`.
read_types <- function(graph, types, drops_missing = FALSE) {
  check_given(types)
  read_per_vertex(graph, types, "types", function(types, source) {
    if (is_text(types)) {
      if (drops_missing) types[is_blank(types, source, announces = TRUE)] <- NA
      warn_blank(types, source, "category")
      warn_similar_names(unique(as.character(types)), paste(source, "has categories"))
    }
    check_complete(graph, category_codes(graph, types, source), source, drops_missing)
  })
}

category_codes <- function(graph, types, source) {
  if (!is.atomic(types) || is.null(types)) {
    wemnet_abort(source, " must be a vector of categories, not ", describe(types), ".")
  }
  if (is.numeric(types)) {
    numbers <- as_double(types)
    check_vertices(
      graph, !is.na(numbers) & numbers != floor(numbers), source,
      "is not a category but a fraction, which `values` takes,"
    )
  }
  labels <- if (is.object(types)) as.character(types) else as.vector(types)
  distinct <- unique(labels[!is.na(labels)])
  structure(
    match(labels, distinct) - 1,
    labels = distinct, order = if (is.factor(types)) match(distinct, levels(types))
  )
}

# Files mark a missing trait by an empty cell or by "NA", which may also be a word.
is_blank <- function(text, source, announces = FALSE) {
  text <- as.character(text)
  distinct <- unique(text)
  trimmed <- trim_text(distinct)[match(text, distinct)]
  if (announces && "NA" %in% trimmed) {
    wemnet_inform(source, " has the text \"NA\", which `na.rm = TRUE` takes as missing.")
  }
  !is.na(text) & trimmed %in% c("", "NA")
}

warn_blank <- function(text, source, unit) {
  blank <- is_blank(text, source)
  if (any(blank)) {
    wemnet_warn(
      source, " is ", show_values(unique(as.character(text[blank]))), " for ",
      count_of(sum(blank), "vertex", "vertices"), ", and that counts as a ", unit,
      ". Pass `na.rm = TRUE` to leave them out.",
      class = "wemnet_blank_values"
    )
  }
}

check_complete <- function(graph, values, source, drops_missing) {
  if (!drops_missing) {
    check_vertices(
      graph, is.na(values), source, "is missing (NA)",
      " Pass `na.rm = TRUE` to leave them out."
    )
  }
  values
}

# Finds the value of each vertex, and returns convert(values, source).
read_per_vertex <- function(graph, values, name, convert) {
  source <- paste0("`", name, "`")
  if (inherits(values, "POSIXlt")) {
    values <- as.POSIXct(values)
  }
  if (is.matrix(values) && min(dim(values)) == 1) {
    labels <- dimnames(values)[[if (ncol(values) == 1) 1 else 2]]
    values <- stats::setNames(as.vector(values), labels)
  }
  if (is.null(names(values)) && names_attribute(graph, "vertex", values)) {
    source <- paste0("The vertex attribute `", values, "` (", source, ")")
    values <- read_attribute(graph, "vertex", values, name)
  } else if (is.atomic(values) && !is.null(names(values))) {
    values <- values[match_names(graph, names(values), source)]
  }
  if (is.atomic(values) && !is.null(values)) {
    check_length(values, igraph::vcount(graph), source, "vertex")
  }
  convert(values, source)
}

# Where each vertex is among `names`. A vertex without a name goes by its number.
match_names <- function(graph, names, source) {
  wanted <- vertex_names(graph)
  if (is.null(wanted)) {
    wanted <- as.character(seq_len(igraph::vcount(graph)))
  }
  if (identical(names, wanted)) {
    return(seq_along(names))
  }
  if (!setequal(names, wanted)) {
    names <- comparable_names(names)
    wanted <- comparable_names(wanted)
  }
  listed <- function(fault, found) {
    if (length(found) > 0) paste0(fault, ": ", show_values(found), ".")
  }
  faults <- c(
    listed("Vertices without a value", setdiff(wanted, names)),
    listed("Names that are no vertex", setdiff(names, wanted)),
    listed("Repeated names", union(names[duplicated(names)], wanted[duplicated(wanted)]))
  )
  if (length(faults) > 0) {
    wemnet_abort(
      "The names of ", source, " do not match the vertex names",
      if (!igraph::is_named(graph)) ", for the graph has none", ". ",
      paste(faults, collapse = " "), " To go by position instead, use unname()."
    )
  }
  match(wanted, names)
}

check_vertices <- function(graph, bad, source, fault, remedy = NULL) {
  if (any(bad)) {
    labels <- vertex_names(graph)
    wemnet_abort(
      source, " ", fault, " for ", count_of(sum(bad), "vertex", "vertices"),
      ": ", show_values(if (is.null(labels)) which(bad) else labels[bad]), ".", remedy
    )
  }
}

vertex_names <- function(graph) {
  if (igraph::is_named(graph)) {
    as.character(igraph::vertex_attr(graph, "name"))
  }
}
