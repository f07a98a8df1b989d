# Finite numbers, one per vertex, or NULL for the degrees.
read_values <- function(graph, values, name = "values") {
  if (is.null(values)) {
    return(NULL)
  }
  source <- paste0("`", name, "`")
  values <- as_numbers(values, source, "vertex")
  check_length(values, igraph::vcount(graph), source, "vertex")
  check_vertices(graph, is.na(values), source, "is missing (NA)")
  check_vertices(graph, is.infinite(values), source, "is infinite")
  values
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
