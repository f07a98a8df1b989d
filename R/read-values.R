# What the core correlates: finite numbers per vertex for the `source` and the
# `target` of a link, or NULL for the degrees.
read_end_values <- function(graph, values, values_in = NULL) {
  values <- read_values(graph, values, "values")
  values_in <- read_values(graph, values_in, "values_in")
  list(source = values, target = if (is.null(values_in)) values else values_in)
}

read_values <- function(graph, values, name) {
  if (is.null(values)) {
    return(NULL)
  }
  read_per_vertex(graph, values, name, function(values, source) {
    numbers <- as_numbers(values, source, "vertex")
    check_vertices(graph, is.infinite(numbers), source, "is infinite")
    numbers
  })
}

# A code from 0 for the category of each vertex.
read_types <- function(graph, types) {
  check_given(types, "types")
  read_per_vertex(graph, types, "types", function(types, source) {
    if (!is.atomic(types)) {
      abort(source, " must be a vector of categories, not ", describe(types), ".")
    }
    if (is.numeric(types)) {
      numbers <- as_double(types)
      check_vertices(
        graph, !is.na(numbers) & numbers != floor(numbers), source,
        "is not a category but a fraction, which assortativity_weighted() takes,"
      )
    }
    labels <- if (is.object(types)) as.character(types) else as.vector(types)
    match(labels, unique(labels[!is.na(labels)])) - 1
  })
}

# Finds the value of each vertex, and returns convert(values, source) if that has
# no NA.
read_per_vertex <- function(graph, values, name, convert) {
  source <- paste0("`", name, "`")
  if (is.null(names(values)) && names_attribute(graph, "vertex", values)) {
    source <- paste0("The vertex attribute `", values, "` (", source, ")")
    values <- read_attribute(graph, "vertex", values, name)
  } else if (is.atomic(values) && !is.null(names(values))) {
    values <- values[match_names(graph, names(values), source)]
  }
  if (is.atomic(values)) {
    check_length(values, igraph::vcount(graph), source, "vertex")
  }
  values <- convert(values, source)
  check_vertices(graph, is.na(values), source, "is missing (NA)")
  values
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
  listed <- function(fault, found) {
    if (length(found) > 0) paste0(fault, ": ", show_values(found), ".")
  }
  faults <- c(
    listed("Vertices without a value", setdiff(wanted, names)),
    listed("Names that are no vertex", setdiff(names, wanted)),
    listed("Repeated names", union(names[duplicated(names)], wanted[duplicated(wanted)]))
  )
  if (length(faults) > 0) {
    abort(
      "The names of ", source, " do not match the vertex names",
      if (!igraph::is_named(graph)) ", for the graph has none", ". ",
      paste(faults, collapse = " "), " To go by position instead, use unname()."
    )
  }
  match(wanted, names)
}

check_vertices <- function(graph, bad, source, fault) {
  if (any(bad)) {
    labels <- vertex_names(graph)
    abort(
      source, " ", fault, " for ", count_of(sum(bad), "vertex", "vertices"),
      ": ", show_values(if (is.null(labels)) which(bad) else labels[bad]), "."
    )
  }
}

vertex_names <- function(graph) {
  if (igraph::is_named(graph)) {
    as.character(igraph::vertex_attr(graph, "name"))
  }
}
