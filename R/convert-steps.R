# What every conversion goes through. Its steps pass on `links`, a list of `from`, `to`
# and `weight`, with `size`, `directed`, `vertices` (their attributes), `others` (those of
# the links), and place(i) for messages.

# The checked arguments of as_weighted_graph(), and the `name` of the input.
conversion_settings <- function(..., .name = "x") {
  asked <- list(...)
  is_known <- rlang::names2(asked) %in% conversion_arguments
  do.call(check_no_dots, c(asked[!is_known], list(.of = as_weighted_graph)))
  checked <- function(argument, check, ...) {
    if (!is.null(asked[[argument]])) check(asked[[argument]], ...)
  }
  asked <- settled(
    asked,
    name = .name,
    form = checked(
      "form", check_choice, c("links", "adjacency", "two-mode", "incidence"), name = "form"
    ),
    sign = checked("sign", check_sign), density = checked("density", check_density),
    directed = checked("directed", check_flag, "directed"),
    loops = checked("loops", check_flag, "loops"),
    na.rm = checked("na.rm", check_flag, "na.rm")
  )
  if (is_unweighted(asked$weights) && length(c(asked$sign, asked$density)) > 0) {
    wemnet_abort(
      "`sign` and `density` choose links by weight, so `weights` cannot be NA. Convert ",
      "with the weights, and pass `weights = NA` to the measure."
    )
  }
  asked
}

check_sign <- function(sign) check_choice(sign, c("positive", "negative", "absolute"))

check_density <- function(density) check_number(density, min = 0, max = 1, positive = TRUE)

# A copy of the settings with these changed.
settled <- function(asked, ...) replace(asked, names(list(...)), list(...))

convert_by <- function(links_from, x, ...) {
  asked <- conversion_settings(...)
  telling_decisions(asked$name, graph_from_links(links_from(x, asked), asked))
}

# A table or a matrix.
links_from_cells <- function(x, asked) {
  links <- if (is_link_table(x, asked)) {
    links_from_table(as.data.frame(x, stringsAsFactors = FALSE), asked)
  } else {
    links_from_matrix(if (is.data.frame(x)) matrix_from_frame(x, asked) else x, asked)
  }
  warn_of_named_totals(links, asked)
  links
}

graph_from_links <- function(links, asked) {
  links <- filter_links(links, asked)
  ends <- link_ends_cpp(links$from, links$to, TRUE)
  graph <- new_graph(ends, links$size, links$directed)
  if (length(links$attributes) > 0) igraph::graph_attr(graph) <- links$attributes
  graph <- with_edge_attributes(graph, c(list(weight = links$weight), links$others))
  with_vertex_attributes(graph, links$vertices)
}

# The choices that the conversion under way has made for the user. They are no conditions,
# which the user's handlers would catch.
decisions <- new.env(parent = emptyenv())

note_decision <- function(...) decisions$made <- c(decisions$made, paste0(...))

# Evaluates `code`, which gives a graph or a list of them, and tells all decisions in one
# message.
telling_decisions <- function(name, code) {
  outer <- decisions$made
  on.exit(decisions$made <- outer)
  decisions$made <- NULL
  result <- with_wemnet_errors(code)
  made <- unique(decisions$made)
  if (length(made) > 0) {
    wemnet_inform(
      "`", name, "` gives ",
      size_of(result),
      ".",
      if (grepl("graph", name)) " To change a choice, call as_weighted_graph() first.",
      paste0("\n* ", made, collapse = ""),
      fields = list(decisions = made)
    )
  }
  result
}

size_of <- function(x) {
  if (is_network_list(x)) {
    return(count_of(length(x), "network"))
  }
  graph <- read_input(x, NULL)$graph
  paste(
    count_of(igraph::vcount(graph), "vertex", "vertices"), "and",
    count_of(igraph::ecount(graph), "link")
  )
}

# Only as_weighted_graph() and read_weighted() take the arguments that errors name.
abort_unclear <- function(asked, ...) {
  wemnet_abort(
    ..., if (grepl("graph", asked$name)) " Convert it first, with as_weighted_graph()."
  )
}

check_unused <- function(asked, arguments, kind) {
  for (argument in arguments) {
    if (!is.null(asked[[argument]])) {
      wemnet_abort(
        "`", argument, "` does not apply, because `", asked$name, "` is ", kind, "."
      )
    }
  }
}
