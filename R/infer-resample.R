# Standard errors from repeating part of a study. estimate(scored) gives a number per row
# of the summary.

# The jackknife over vertices. It counts the noise of each link twice, once for each end,
# which Snijders and Borgatti mend by halving it. That is too much where the vertices
# themselves matter, so only half the variance `of_links` is taken off, up to that.
vertex_errors <- function(input, scored, scoring, estimate, of_links) {
  vertices <- seq_len(input$network$vertex_count)[scored$kept]
  without <- if (has_variables(input) && input$given$data$is_thresholded) {
    without_variable(input$given, observation_scorer(input, scored, scoring))
  } else if (scoring$has_function) {
    without_links_of(input, rescorer(input, scoring))
  } else {
    vertices <- seq_along(vertices)
    function(vertex) {
      scored$network[c("ends", "weights")] <- without_vertex_cpp(scored$network, vertex)
      scored
    }
  }
  values <- repeat_measure(length(vertices), length(of_links), function(place) {
    estimate(without(vertices[place]))
  })
  variance <- (length(vertices) - 1) * colMeans(sweep(values, 2, colMeans(values))^2)
  sqrt(variance - pmin(variance, of_links^2, na.rm = TRUE) / 2)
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
  size <- observations$size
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

# A function that scores another network of the same individuals.
observation_scorer <- function(input, scored, scoring) {
  check_own_weights(input)
  if (scoring$has_function) {
    rescore <- rescorer(input, scoring)
    return(function(network) rescore(with_labels(network, input$given)))
  }
  function(network) {
    network$directed <- scored$network$directed
    if (is.null(scored$network$weights)) network <- with_weights(network, NULL)
    scored$network <- subnetwork(network, scored$kept)
    scored
  }
}

# The bootstrap of groups, events or samples, or of blocks of time.
observation_errors <- function(input, scored, scoring, estimate, strata, replicates) {
  observations <- observations_for("resample", input)
  score <- observation_scorer(input, scored, scoring)
  strata <- rows_by_stratum(observations, strata)
  if (length(strata) > 1 && all(lengths(strata) == 1)) {
    wemnet_abort("`strata` has one row in each, so there is nothing to draw again.")
  }
  block <- if (observations$kind == "series") block_length(observations, strata) else 1
  observed <- estimate(scored)
  values <- repeat_measure(replicates, length(observed), function(place) {
    rows <- as.integer(unlist(lapply(strata, draw_blocks, block)))
    estimate(score(observed_network(observations, rows)))
  })
  # Draws take the noise of the data for structure, so they lie to one side and spread too
  # little. Half the squared shift makes up for that in simulations.
  shift <- colMeans(values, na.rm = TRUE) - observed
  variance <- apply(values, 2, stats::var, na.rm = TRUE) / (1 - block / observations$rows)
  replace(sqrt(variance + shift^2 / 2), colMeans(is.na(values)) > 0.1, NaN)
}

# As many `rows`, in runs of `block` that go round the end.
draw_blocks <- function(rows, block) {
  count <- length(rows)
  first <- sample.int(count, ceiling(count / block), replace = TRUE)
  rows[(outer(seq_len(block) - 2, first, `+`) %% count + 1)[seq_len(count)]]
}

# A correlation forgets as fast as the product of its two series does. Blocks are about
# three times Bartlett's number of points per independent one, and a quarter of a run at
# most.
block_length <- function(observations, strata) {
  cells <- centred_cells(observations$data, strata[[which.max(lengths(strata))]])
  cells <- matrix(cells, ncol = observations$size)
  count <- nrow(cells)
  padded <- rbind(cells, matrix(0, stats::nextn(2 * count) - count, ncol(cells)))
  power <- Mod(stats::mvfft(padded))^2
  spectrum <- rowSums(sweep(power, 2, pmax(colSums(power), 1e-300), "/"))
  bartlett <- length(spectrum) * sum(spectrum^2) / max(sum(spectrum)^2, 1e-300)
  max(min(round(3 * bartlett - 2), count %/% 4), 1)
}
