# From the arguments that say what to correlate, to what the core reads.

computed_values <- c("degree", "strength", "excess_strength")

# The part of those arguments that can be checked without a graph.
check_scoring <- function(values = NULL, types = NULL, method = "pearson",
                          drops_missing = FALSE, values_in = NULL) {
  ranked <- check_choice(method, "method", c("pearson", "spearman")) == "spearman"
  if (!is.null(values) && !is.null(types)) {
    throw("Give `values` (numbers) or `types` (categories), not both.")
  }
  if (ranked && !is.null(types)) {
    throw("`method = \"spearman\"` ranks `values`, but `types` have no order.")
  }
  list(
    values = values, values_in = values_in, types = types, ranked = ranked,
    drops_missing = check_flag(drops_missing, "na.rm")
  )
}

# Returns the `network`, its `scoring`, and which vertices and links of `graph` are
# `kept` and `kept_links` in it. Each end is scored by a name from `computed_values`,
# or by a number per vertex.
read_scored <- function(graph, weights, asked, directed = TRUE) {
  network <- read_network(graph, weights, directed)
  if (!is.null(asked$values_in) && !network$directed) {
    throw(
      "`values_in` is for the targets of directed links, but ",
      if (directed) "the graph is undirected." else "`directed` is FALSE."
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
  is_computed <- rlang::is_string(values, computed_values) &&
    !values %in% igraph::vertex_attr_names(graph)
  if (is_computed) {
    if (values != "degree" && is.null(network$weights) && igraph::is_weighted(graph)) {
      tell(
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
  values <- call_users(compute, graph, paste0("`", name, "` failed"))
  if (is.null(values) || is.function(values)) {
    throw("`", name, "` must return a number per vertex, not ", describe(values), ".")
  }
  values
}

without_missing <- function(scored) {
  missing <- is.na(scored$scoring$source) | is.na(scored$scoring$target)
  if (!any(missing)) {
    return(scored)
  }
  ends <- scored$network$ends
  scored$kept <- !missing
  scored$kept_links <- !(missing[ends[, 1]] | missing[ends[, 2]])
  ends <- ends[scored$kept_links, , drop = FALSE]
  ends[] <- cumsum(scored$kept)[ends]
  scored$network <- new_network(
    ends, sum(scored$kept), scored$network$weights[scored$kept_links],
    scored$network$directed
  )
  for (end in c("source", "target")) {
    if (is.numeric(scored$scoring[[end]])) {
      scored$scoring[[end]] <- scored$scoring[[end]][scored$kept]
    }
  }
  scored
}

coefficient_of <- function(scored) {
  value_or_warn(scoring = scored$scoring, if (scored$scoring$nominal) {
    nominal_cpp(scored$network, scored$scoring$source)
  } else {
    assortativity_cpp(scored$network, scored$scoring)
  })
}
