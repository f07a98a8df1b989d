# From the arguments that say what to correlate, to what the core reads.

computed_values <- c("degree", "strength", "excess_strength")

# The part of those arguments that can be checked without a graph. `directed` is NULL
# unless the user said it outright, and only then does it bear on reading a table.
check_scoring <- function(values = NULL, types = NULL, method = "pearson",
                          drops_missing = FALSE, values_in = NULL, directed = NULL) {
  ranked <- check_choice(method, c("pearson", "spearman")) == "spearman"
  if (!is.null(values) && !is.null(types)) {
    wemnet_abort("Give `values` (numbers) or `types` (categories), not both.")
  }
  if (ranked && !is.null(types)) {
    wemnet_abort("`method = \"spearman\"` ranks `values`, but `types` have no order.")
  }
  if (!is.null(values_in) && !is.null(types)) {
    wemnet_abort("`values_in` goes with `values`, not with `types`.")
  }
  has_function <- is.function(values) || is.function(values_in)
  list(
    values = values, values_in = values_in, types = types, ranked = ranked,
    drops_missing = check_flag(drops_missing, "na.rm"), has_function = has_function,
    directed = check_flag(directed %||% TRUE, "directed"),
    hints = list(is_directed = isTRUE(directed), keeps_weights = has_function)
  )
}

# Returns the `network`, its `scoring`, and which vertices and links of `graph` are
# `kept` and `kept_links` in it. Each end is scored by a name from `computed_values`,
# or by a number per vertex.
read_scored <- function(graph, weights, asked) {
  network <- read_network(graph, weights, asked$directed)
  if (!is.null(asked$values_in) && !network$directed) {
    wemnet_abort(
      "`values_in` is for the targets of directed links, but ",
      if (asked$directed) "the graph is undirected." else "`directed` is FALSE."
    )
  }
  read <- function(values, name) {
    read_score(graph, values, name, network, asked$drops_missing)
  }
  nominal <- !is.null(asked$types)
  source <- if (nominal) {
    read_types(graph, asked$types, asked$drops_missing)
  } else {
    read(asked$values, "values")
  }
  target <- if (is.null(asked$values_in)) source else read(asked$values_in, "values_in")
  new_scored(network, source, target, asked$ranked, nominal)
}

new_scored <- function(network, source, target, ranked, nominal) {
  if (identical(source, "degree") || identical(target, "degree")) {
    warn_zero_weights(network)
  }
  without_missing(list(
    network = network, kept = TRUE, kept_links = TRUE,
    scoring = list(source = source, target = target, ranked = ranked, nominal = nominal)
  ))
}

read_score <- function(graph, values, name, network, drops_missing) {
  if (is.null(values)) {
    return("degree")
  }
  is_computed <- rlang::is_string(values, computed_values)
  if (is_computed && values %in% igraph::vertex_attr_names(graph)) {
    wemnet_inform(
      "`", name, "` is the vertex attribute ", show_values(values),
      " of `graph`. To have ",
      "it computed from the links, delete that attribute."
    )
  } else if (is_computed) {
    if (values != "degree" && is.null(network$weights) && igraph::is_weighted(graph)) {
      wemnet_inform(
        "With `weights = NA`, strengths are degrees. For the strengths of the weighted ",
        "graph, pass `", name, " = igraph::strength`."
      )
    }
    return(unname(values))
  }
  if (is.function(values)) {
    values <- values_by_function(graph, values, name, network)
  }
  read_values(graph, values, name, drops_missing)
}

values_by_function <- function(graph, compute, name, network) {
  if (!is.null(network$weights)) {
    graph <- igraph::set_edge_attr(graph, "weight", value = network$weights)
  }
  values <- call_user_function(compute, graph, paste0("`", name, "` failed"))
  if (is.null(values) || is.function(values)) {
    wemnet_abort(
      "`", name, "` must return a number per vertex, not ", describe(values), "."
    )
  }
  values
}

without_missing <- function(scored) {
  missing <- is.na(scored$scoring$source) | is.na(scored$scoring$target)
  if (!any(missing)) {
    return(scored)
  }
  scored[c("network", "kept", "kept_links")] <- among_vertices(scored$network, !missing)
  for (end in c("source", "target")) {
    if (is.numeric(scored$scoring[[end]])) {
      scored$scoring[[end]] <- scored$scoring[[end]][scored$kept]
    }
  }
  scored
}

# The `network` of the vertices that are `kept`, and which links are `kept_links`.
among_vertices <- function(network, kept) {
  if (all(kept)) {
    return(list(network = network, kept = TRUE, kept_links = TRUE))
  }
  kept_links <- kept[network$ends[, 1]] & kept[network$ends[, 2]]
  ends <- network$ends[kept_links, , drop = FALSE]
  ends[] <- cumsum(kept)[ends]
  list(
    network = new_network(ends, sum(kept), network$weights[kept_links], network$directed),
    kept = kept, kept_links = kept_links
  )
}

# A function that reads another graph, with its own weights, as read(graph, weights) read
# the observed one. What there was to say was said then.
rereading <- function(read, input, asked) {
  function(graph) quietly(read(graph, if (is_unweighted(input$weights)) NA, asked))
}

coefficient_in_core <- function(scored) {
  if (scored$scoring$nominal) {
    nominal_cpp(scored$network, scored$scoring$source)
  } else {
    assortativity_cpp(scored$network, scored$scoring)
  }
}

coefficient_of <- function(scored) {
  value_or_warn(coefficient_in_core(scored), scored$scoring)
}
