# The coefficients of the summary without each vertex in turn.

# A row per vertex of the input, and a column per row of summary_rows(). A vertex that has
# no score or takes no part gets NA. An undefined coefficient is NaN, and so is every one
# in a column that is undefined for the whole network.
without_each_vertex <- function(input, scored, scoring) {
  rows <- summary_rows(scored, scoring, with_error = FALSE)
  is_defined <- !is.nan(estimates_in(rows))
  is_thresholded <- has_variables(input) && input$given$data$is_thresholded
  values <- matrix(NaN, input$network$vertex_count, length(rows))
  if (!is_thresholded && !scoring$has_function && !scored$ranked) {
    values[scored$kept, is_defined] <- by_subtraction(scored, rows[is_defined])
  }
  takes_part <- takes_part_in(input) & scored$kept
  left <- which(takes_part & is.na(rowSums(values[, is_defined, drop = FALSE])))
  without <- if (is_thresholded) {
    without_variable(input$given, observation_scorer(input, scored, scoring))
  } else if (scoring$has_function) {
    without_links_of(input, rescorer(input, scoring))
  } else {
    without_scored_vertex(scored)
  }
  values[left, ] <- repeat_measure(length(left), length(rows), function(place) {
    estimates_in(summary_rows(without(left[place]), scoring, with_error = FALSE))
  })
  values[, !is_defined] <- NaN
  values[!takes_part, ] <- NA_real_
  values
}

# Their squares add up to the jackknife's variance.
jackknife_changes <- function(values) {
  (values - mean(values)) * sqrt(1 - 1 / length(values))
}

# The jackknife over vertices counts the noise of each link twice, once for each end,
# which Snijders and Borgatti mend by halving its `variance`. That is too much where the
# vertices themselves matter, so only half the variance `of_links` is taken off, up to
# that.
error_without_link_noise <- function(variance, of_links) {
  sqrt(variance - pmin(variance, of_links, na.rm = TRUE) / 2)
}

estimates_in <- function(rows) vapply(rows, `[[`, numeric(1), "estimate")

# Column after column, with NaN where subtracting from the sums would lose digits.
by_subtraction <- function(scored, rows) {
  if (scored$nominal) {
    return(as.double(unlist(lapply(rows, function(row) {
      network <- with_weights(scored$network, if (row$weighted) scored$network$weights)
      nominal_without_each_vertex_cpp(network, scored$source)
    }))))
  }
  # The default rows are for strengths too, though only the degree was scored.
  goes_by_row <- identical(scored$source, "degree") && identical(scored$target, "degree")
  rows <- lapply(rows, function(row) {
    if (goes_by_row) scored$source <- scored$target <- row$values
    c(row, list(scored = scored))
  })
  without_each_vertex_cpp(scored$network, rows)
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
