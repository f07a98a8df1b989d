# The door: the argument `graph` of any function, in any form, to a network.

#   network  with the weights in use
#   kind     "graph" for a finished network, or else the kind of observations
#   given    the igraph graph, the matrix or the table, or the observations
#   weights  the argument `weights`, as far as it still applies to `network`
new_input <- function(network, kind, given, weights) {
  list(network = network, kind = kind, given = given, weights = weights)
}

# A matrix or a table `is_directed` if the user has said so outright. With `keeps_weights`
# it is converted with them although links count equally, for a function of the user's.
as_input <- function(x, weights, name = "graph", is_directed = FALSE,
                     keeps_weights = FALSE, ignores_loops = FALSE) {
  if (!inherits(x, c("igraph", "wemnet_observations"))) {
    return(converted_input(x, weights, name, is_directed, keeps_weights))
  }
  is_graph <- inherits(x, "igraph")
  network <- with_wemnet_errors(network_from_igraph(if (is_graph) x else x$graph))
  network <- with_chosen_weights(network, weights, name, ignores_loops)
  if (is_graph) {
    new_input(network, "graph", x, weights)
  } else {
    new_input(network, x$kind, upgrade_observations(x), weights)
  }
}

converted_input <- function(x, weights, name, is_directed, keeps_weights) {
  are_equal <- is_unweighted(weights)
  conversion <- new_conversion(
    name,
    weights = if (!are_equal || !keeps_weights) weights,
    directed = if (is_directed && length(dim(x)) == 2) TRUE
  )
  # A foreign method need take only `x`.
  cells <- if (has_foreign_method(x)) as_weighted_graph(x) else x
  network <- with_lower_end_first(convert_network(cells, conversion))
  if (are_equal) network <- with_weights(network, NULL)
  new_input(network, "graph", x, if (are_equal) NA)
}

# check_no_dots() for a function of a `.graph`, which users often give the arguments of
# the function that makes one. A finished graph would lose observations, and their tests.
check_graph_dots <- function(..., .graph) {
  if (...length() == 0) {
    return(invisible())
  }
  graph <- tryCatch(.graph, error = function(error) NULL)
  if (rlang::is_bare_list(graph) && length(graph) > 0) graph <- graph[[1]]
  is_observed <- inherits(graph, "wemnet_observations")
  maker <- if (is_observed) "as_observations" else "as_weighted_graph"
  name <- c(...names(), "")[1]
  if (name %in% setdiff(names(formals(maker)), "x")) {
    wemnet_abort(
      "Unknown argument `", name, "`. It belongs to ", maker, "(), so give it there, ",
      "and pass the result."
    )
  }
  check_no_dots(..., .arguments = names(formals(sys.function(sys.parent()))))
}

# For a function of the user's. Their own graph keeps its class.
igraph_of <- function(input) {
  if (inherits(input$given, "igraph")) input$given else as_igraph(input$network)
}

# Calls work(input). For several networks it does so on each, and returns combine() of the
# list of results. The dots go to as_input().
map_inputs <- function(graph, weights, work, combine = identity, ...) {
  check_given(graph, "graph")
  one <- function(x) {
    input <- as_input(x, weights, ...)
    with_wemnet_errors(work(input))
  }
  if (!is_network_list(graph)) {
    return(one(graph))
  }
  combine(map_elements(networks_in(graph, "graph"), "graph", one))
}

# A flag per vertex. In a finished graph all take part, with or without links.
takes_part_in <- function(input) {
  if (input$kind != "graph") {
    return(is_observed(input$given))
  }
  rep(TRUE, input$network$vertex_count)
}

# The observations that `argument` asks to draw again.
observations_for <- function(argument, input) {
  if (input$kind == "graph") {
    wemnet_abort(
      "`", argument, " = \"observations\"` draws them again, but `graph` is a finished ",
      "network. Make it with as_observations()."
    )
  }
  input$given
}

check_own_weights <- function(input) {
  weights <- input$weights
  if (!is.null(weights) && !is_unweighted(weights) && !identical(weights, "weight")) {
    wemnet_abort(
      "`weights` must be NULL or NA, because the weights are computed from the ",
      "observations again each time. `count`, `index` and `method` in ",
      "as_observations() say how."
    )
  }
}
