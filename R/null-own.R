# The user's own null: a function of the graph, a list of networks, or surrogate values.

read_own_null <- function(null, input, network, strata) {
  if (!is.null(strata)) wemnet_abort("`strata` does not apply to a `null` of your own.")
  kind <- if (is.function(null)) "function" else "networks"
  if (is.matrix(null)) kind <- "values"
  model <- list(
    name = "own", title = paste("your own null", kind), network = network,
    fixed = "whatever your null holds fixed", is_fixed = FALSE,
    is_chain = kind != "function",
    keeps_strengths = kind == "values", changes = list(links = FALSE, traits = FALSE),
    own = kind
  )
  if (kind == "values") {
    return(c(model, list(surrogates = null, count = ncol(null))))
  }
  start <- null_graph_builder(input, model)()
  networks <- if (kind == "networks") networks_in(null, "null")
  graph_at <- function(place) {
    if (kind == "function") {
      drawn <- call_user_function(null, start, "`null` failed")
      as_null_graph(drawn, start, input$weights, "null(graph)")
    } else {
      as_null_graph(
        networks[[place]], start, input$weights, paste0("null[[", place, "]]")
      )
    }
  }
  c(model, list(graph_at = graph_at, count = if (kind == "networks") length(networks)))
}

# The network `x` with the vertices of `start`, in their order and with their traits.
as_null_graph <- function(x, start, weights, name) {
  directed <- igraph::is_directed(start)
  if (!igraph::is_igraph(x)) {
    if (is_network_list(x)) wemnet_abort("`", name, "` must be one network, not several.")
    x <- quietly(read_input(x, NULL, list(is_directed = directed), name)$graph)
  }
  if (igraph::is_directed(x) != directed) {
    wemnet_abort("`", name, "` must be ", if (!directed) "un", "directed, as `graph` is.")
  }
  place <- null_vertex_places(x, start, name)
  links <- igraph::edge_attr(x)
  if (rlang::is_string(weights) && weights %in% names(links)) {
    links$weight <- links[[weights]]
  }
  lacks_weights <- !"weight" %in% names(links) && igraph::ecount(x) > 0
  if (igraph::is_weighted(start) && lacks_weights) {
    wemnet_abort(
      "`", name,
      "` has no `weight` attribute, but `graph` has weights. igraph's rewire() ",
      "may drop them; `weights = NA` does without."
    )
  }
  size <- igraph::vcount(start)
  traits <- igraph::vertex_attr(start)
  own <- if (length(place) == size) igraph::vertex_attr(x)
  own <- own[names(own) != "name"]
  traits[names(own)] <- lapply(own, `[`, order(place))
  graph <- new_graph(place[t(igraph::as_edgelist(x, names = FALSE))], size, directed)
  if (length(links) > 0) graph <- with_edge_attributes(graph, links)
  with_vertex_attributes(graph, traits)
}

null_vertex_places <- function(x, start, name) {
  if (igraph::is_named(x) && igraph::is_named(start) &&
        !identical(vertex_names(x), vertex_names(start))) {
    place <- match(
      comparable_names(vertex_names(x)), comparable_names(vertex_names(start))
    )
    if (anyNA(place) || anyDuplicated(place) > 0) {
      wemnet_abort(
        "`", name, "` has vertices that `graph` lacks, or twice: ",
        show_values(vertex_names(x)[is.na(place) | duplicated(place)]), "."
      )
    }
    return(place)
  }
  if (igraph::vcount(x) != igraph::vcount(start)) {
    wemnet_abort(
      "`", name, "` must have the ", igraph::vcount(start), " vertices of `graph`, not ",
      igraph::vcount(x), "."
    )
  }
  seq_len(igraph::vcount(x))
}

# A function from a replicate to `scored` with that column of surrogate values.
surrogate_scorer <- function(surrogates, graph, scored, name) {
  if (!is.numeric(scored$scoring$source)) {
    wemnet_abort(
      "A matrix as `null` holds surrogates of a trait, so `", name,
      "` must be that trait. ",
      "For null networks, pass a list of them."
    )
  }
  if (nrow(surrogates) != igraph::vcount(graph)) {
    wemnet_abort(
      "`null` must have a row per vertex (", igraph::vcount(graph), ") and a column per ",
      "replicate, not ", count_of(nrow(surrogates), "row"), "."
    )
  }
  rows <- seq_len(nrow(surrogates))
  if (!is.null(rownames(surrogates))) {
    rows <- match_names(graph, rownames(surrogates), "`null`")
  }
  rows <- rows[scored$kept]
  is_shared <- identical(scored$scoring$source, scored$scoring$target)
  function(place) {
    values <- surrogates[rows, place]
    source <- paste("Column", place, "of `null`")
    if (!scored$scoring$nominal) values <- as_numbers(values, source, "row")
    if (anyNA(values) || any(is.infinite(values))) {
      wemnet_abort(
        source, " is missing or infinite in row ",
        rows[is.na(values) | is.infinite(values)][1], "."
      )
    }
    if (scored$scoring$nominal) values <- match(values, unique(values)) - 1
    scored$scoring[c("source", if (is_shared) "target")] <- list(values)
    scored
  }
}
