# The coefficients of the summary without each vertex in turn.

# A row per vertex of the input, and a column per row of summary_rows(). A vertex that has
# no score or takes no part gets NA, and an undefined coefficient is NaN.
without_each_vertex <- function(input, scored, scoring) {
  estimate <- function(scored) {
    rows <- summary_rows(scored, scoring, with_error = FALSE)
    vapply(rows, `[[`, numeric(1), "estimate")
  }
  without <- if (has_variables(input) && input$given$data$is_thresholded) {
    without_variable(input$given, observation_scorer(input, scored, scoring))
  } else if (scoring$has_function) {
    without_links_of(input, rescorer(input, scoring))
  } else {
    without_scored_vertex(scored)
  }
  vertices <- which(takes_part_in(input) & scored$kept)
  values <- matrix(NA_real_, input$network$vertex_count, length(estimate(scored)))
  values[vertices, ] <- repeat_measure(length(vertices), ncol(values), function(place) {
    estimate(without(vertices[place]))
  })
  values
}

without_scored_vertex <- function(scored) {
  places <- cumsum(scored$kept)
  function(vertex) {
    if (!all(scored$kept)) vertex <- places[vertex]
    scored$network[c("ends", "weights")] <- without_vertex_cpp(scored$network, vertex)
    scored
  }
}

without_links_of <- function(input, rescore) {
  network <- input$network
  if (!is.null(network$weights)) network$link_attributes$weight <- network$weights
  graph <- igraph_of(input)
  function(vertex) {
    own <- rowSums(network$ends == vertex) > 0
    rescore(keep_links(network, which(!own)), igraph::delete_edges(graph, which(own)))
  }
}

# Without a variable, the density is a share of the other pairs, and lets other links in.
without_variable <- function(observations, score) {
  size <- sum(is_observed(observations))
  wanted <- round_half_up(observations$data$most_links * (size - 2) / size)
  observations$data$most_links <- wanted + size
  spare <- observed_network(observations)
  order <- order(-spare$weights)
  function(vertex) {
    kept <- order[spare$ends[order, 1] != vertex & spare$ends[order, 2] != vertex]
    kept <- kept[spare$weights[kept] >= spare$weights[kept[min(wanted, length(kept))]]]
    score(keep_links(spare, kept))
  }
}
