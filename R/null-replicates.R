# The loops that measure one null network after another in R.

# A row per replicate, of the `size` numbers that measure(place) gives.
repeat_measure <- function(count, size, measure) {
  with_wemnet_errors(with_progress_bar(function(report) {
    values <- matrix(0, count, size)
    for (place in seq_len(count)) {
      values[place, ] <- measure(place)
      if (!is.null(report)) report(place / count)
    }
    values
  }))
}

# The same for measure(graph) on the null graphs.
measure_graphs <- function(model, size, measure) {
  if (!is.null(model$graph_at)) {
    return(
      repeat_measure(model$count, size, function(place) measure(model$graph_at(place)))
    )
  }
  with_draws(model$count, model$seed, function(draws) {
    values <- matrix(0, model$count, size)
    visit_replicates_cpp(model, draws, function(drawn, place) {
      values[place, ] <<- measure(model$build(drawn))
    })
    values
  })
}

# The same for measure(scored), where the core cannot work the scores out by itself.
measure_scored <- function(model, size, measure) {
  if (!is.null(model$scored_at)) {
    return(
      repeat_measure(model$count, size, function(place) measure(model$scored_at(place)))
    )
  }
  measure_graphs(model, size, function(graph) measure(model$rescore(graph)))
}

is_measured_in_r <- function(model) !is.null(model$scored_at) || !is.null(model$rescore)

# A function from what the core has `drawn` to an igraph graph. Without that it gives the
# observed graph in the same form, so that a statistic sees no other difference. The null
# may be of `part` of the network `whole`, whose other vertices and links then stay.
null_graph_builder <- function(input, model, whole = model$network, part = NULL) {
  graph <- input$graph
  of_graph <- if (!is_grown(graph)) igraph::graph_attr(graph)
  of_vertices <- igraph::vertex_attr(graph)
  moves <- names(of_vertices) != "name"
  of_links <- if (!model$changes$links) igraph::edge_attr(graph)
  holders <- c("weight", if (names_attribute(graph, "edge", input$weights)) input$weights)
  of_links <- as.list(of_links)[setdiff(names(of_links), holders)]
  bare <- function(ends) {
    result <- new_graph(ends, whole$vertices, whole$directed)
    if (length(of_graph) > 0) igraph::graph_attr(result) <- of_graph
    result
  }
  observed <- bare(as.vector(t(whole$ends)))
  has_weights <- any(
    !is.null(whole$weights), model$changes$set_of_weights & !model$changes$links
  )

  function(drawn = NULL) {
    drawn <- within_whole(drawn, whole, part)
    result <- if (model$changes$links && !is.null(drawn)) bare(drawn$ends) else observed
    if (model$changes$traits && !is.null(drawn)) {
      of_vertices[moves] <- lapply(of_vertices[moves], `[`, drawn$traits + 1)
    }
    if (has_weights) of_links[holders] <- list(drawn$weights %||% weights_or_ones(whole))
    if (length(of_links) > 0) result <- with_edge_attributes(result, of_links)
    with_vertex_attributes(result, of_vertices)
  }
}

within_whole <- function(drawn, whole, part) {
  if (is.null(drawn) || is.null(part)) {
    return(drawn)
  }
  kept <- which(part$kept)
  list(
    ends = replace(c(t(whole$ends)), rep(part$kept_links, each = 2), kept[drawn$ends]),
    weights = replace(weights_or_ones(whole), part$kept_links, drawn$weights),
    traits = replace(seq_len(whole$vertices), kept, kept[drawn$traits + 1]) - 1
  )
}
