# The weights that the argument `weights` stands for: valid doubles, one per
# link, or NULL when links count equally. Those of `ignored` links become 0.
read_weights <- function(graph, weights, graph_name = "graph", ignored = NULL) {
  found <- find_weights(graph, weights, graph_name)
  if (is.null(found)) {
    return(NULL)
  }
  weights <- if (any(ignored)) replace(found$weights, ignored, 0) else found$weights
  if (!are_valid_weights_cpp(weights)) {
    abort_invalid_weights(weights, found$source)
  }
  weights
}

# The `weights` as doubles of any value, and their `source`; or NULL.
find_weights <- function(graph, weights, graph_name, drops_missing = FALSE) {
  if (is_unweighted(weights)) {
    return(NULL)
  }
  if (is.null(weights)) {
    if (!"weight" %in% igraph::edge_attr_names(graph)) {
      warn_unused_attributes(graph, graph_name)
      return(NULL)
    }
    weights <- "weight"
  }
  source <- "`weights`"
  if (names_attribute(graph, "edge", weights)) {
    source <- paste0("The edge attribute `", weights, "` of `", graph_name, "`")
    weights <- read_attribute(graph, "edge", weights, "weights")
  }
  if (drops_missing && is_text(weights)) {
    weights[is_missing_mark(as.character(weights))] <- NA
  }
  weights <- as_numbers(weights, source, "link")
  check_length(weights, igraph::ecount(graph), source, "link")
  list(weights = weights, source = source)
}

is_unweighted <- function(weights) {
  is.atomic(weights) && length(weights) == 1 && is.na(weights) &&
    !(is.double(weights) && is.nan(weights))
}

# Files often call their weights something else. Numbers that were read as text
# count too, and so does a misspelt `weight`, whatever it holds.
warn_unused_attributes <- function(graph, graph_name) {
  attributes <- with_wemnet_errors(igraph::edge_attr(graph))
  candidates <- names(attributes)[
    vapply(attributes, looks_numeric, logical(1)) |
      tolower(trimws(names(attributes))) %in% c("weight", "weights")
  ]
  if (length(candidates) == 0 || igraph::ecount(graph) == 0) {
    return(invisible())
  }
  first <- show_values(candidates[1])
  wemnet_warn(
    "`", graph_name, "` has no `weight` attribute, so all its links count equally, ",
    "but it has the edge ", if (length(candidates) > 1) "attributes " else "attribute ",
    show_values(candidates, 20), ". ",
    if (graph_name == "start_graph") {
      paste0("To use one, set E(g)$weight <- edge_attr(g, ", first, ").")
    } else {
      paste0("Pass `weights = ", first, "` to use one, or `weights = NA` for none.")
    },
    class = "wemnet_unweighted"
  )
}

abort_invalid_weights <- function(weights, source) {
  refuse <- function(bad, kind, ...) {
    if (any(bad)) abort_bad_weights(weights, bad, source, kind, ...)
  }
  refuse(
    is.na(weights), "missing",
    " Fill them in, or drop those links with as_weighted_graph() and `na.rm = TRUE`."
  )
  refuse(weights < 0, "negative", sign_advice, " as_weighted_graph() takes it.")
  refuse(is.infinite(weights), "infinite")
}

abort_bad_weights <- function(weights, bad, source, kind, ...) {
  first <- which(bad)[1]
  wemnet_abort(
    source, " has ", count_of(sum(bad), paste(kind, "weight")),
    "; the first is ", show_values(weights[first]), ", at link ", first, ".", ...
  )
}
