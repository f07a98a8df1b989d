# Standard errors from repeating part of a study. estimate(scored) gives a number per row
# of the summary.

# The jackknife over vertices. `of_links` are the errors of that over links.
vertex_errors <- function(input, scored, scoring, of_links) {
  values <- without_each_vertex(input, scored, scoring)
  values <- values[takes_part_in(input) & scored$kept, , drop = FALSE]
  variance <- apply(values, 2, function(column) sum(jackknife_changes(column)^2))
  error_without_link_noise(variance, of_links^2)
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
  bootstrap <- if (!is.null(observations$clusters)) {
    cluster_bootstrap(observations, strata)
  } else if (!is.null(observations$data$counts)) {
    count_bootstrap(observations, strata)
  } else {
    row_bootstrap(observations, strata)
  }
  observed <- estimate(scored)
  values <- repeat_measure(replicates, length(observed), function(place) {
    estimate(score(bootstrap$draw()))
  })
  # Draws take the noise of the data for structure, so they lie to one side and spread too
  # little. Half the squared shift makes up for that in simulations.
  shift <- colMeans(values, na.rm = TRUE) - observed
  variance <- apply(values, 2, stats::var, na.rm = TRUE) / (1 - bootstrap$lost)
  errors <- replace(sqrt(variance + shift^2 / 2), colMeans(is.na(values)) > 0.1, NaN)
  if (has_variables(observations)) warn_of_bias(observed, shift, errors, observations)
  errors
}

# Chance correlations shrink as the root of the rows, and the bootstrap doubles their
# variance. So it shows at most sqrt(2) - 1 of the bias that they cause, or about a third.
# Under a cut they drop out faster, and in simulations it shows about half.
warn_of_bias <- function(estimates, shift, errors, observations) {
  bias <- shift * if (has_cut_correlations(observations)) 2 else 3
  unbiased <- pmin(pmax(estimates - bias, -1), 1)
  is_biased <- abs(unbiased - estimates) > pmax(stats::qnorm(0.975) * errors, 0.01)
  is_biased[is.na(is_biased)] <- FALSE
  if (any(is_biased)) {
    directions <- unique(ifelse(shift < 0, "above", "below")[is_biased])
    wemnet_warn(
      "Chance correlations bias ", in_rows("`estimate`", is_biased), ". More samples or ",
      "longer series would probably give a value ",
      if (length(directions) == 1) directions else "outside", " the interval, which ",
      "holds only for as much data as you have. Compare such coefficients only between ",
      "equal amounts of data.",
      class = "wemnet_biased"
    )
  }
}

# draw() gives a network. Drawing from the data alone has `lost` a share of the variance.
new_bootstrap <- function(draw, lost) list(draw = draw, lost = lost)

row_bootstrap <- function(observations, strata) {
  block <- if (observations$kind == "series") block_length(observations, strata) else 1
  draw <- function() {
    observed_network(observations, as.integer(unlist(lapply(strata, draw_blocks, block))))
  }
  new_bootstrap(draw, max(block, length(strata)) / observations$rows)
}

# The single events are drawn without listing them.
count_bootstrap <- function(observations, strata) {
  counts <- observations$data$counts
  check_event_total(sum(counts))
  rows <- unlist(strata)
  draw <- function() {
    drawn <- unlist(lapply(strata[lengths(strata) > 0], function(rows) {
      stats::rmultinom(1, sum(counts[rows]), counts[rows])
    }))
    observed_network(observations, rows[drawn > 0], drawn[drawn > 0])
  }
  new_bootstrap(draw, length(strata) / sum(counts))
}

cluster_bootstrap <- function(observations, strata) {
  clusters <- lapply(strata, function(rows) {
    unname(split(rows, observations$clusters[rows]))
  })
  if (all(lengths(clusters) <= 1)) {
    wemnet_abort(
      "There is only one `cluster`", if (length(strata) > 1) " in each of the `strata`",
      ", so there is nothing to draw again."
    )
  }
  if (sum(lengths(clusters) - 1) < 9) {
    wemnet_warn(
      "There are only ", sum(lengths(clusters)), " clusters to draw from, so the ",
      "intervals are too narrow. They need some twenty.",
      class = "wemnet_few_clusters"
    )
  }
  draw <- function() {
    observed_network(observations, unlist(lapply(clusters, draw_blocks, 1)))
  }
  new_bootstrap(draw, length(strata) / sum(lengths(clusters)))
}

# As many `rows`, in runs of `block` that go round the end.
draw_blocks <- function(rows, block) {
  count <- length(rows)
  first <- sample.int(count, ceiling(count / block), replace = TRUE)
  rows[(outer(seq_len(block) - 2, first, `+`) %% count + 1)[seq_len(count)]]
}

# Blocks are about three times as long as an independent point, and a quarter of a run at
# most.
block_length <- function(observations, strata) {
  wanted <- round(3 * points_per_independent(longest_run(observations, strata)) - 2)
  max(min(wanted, max(lengths(strata)) %/% 4), 1)
}

# The centred series, in the longest of the `strata`.
longest_run <- function(observations, strata) {
  longest <- strata[[which.max(lengths(strata))]]
  cells <- centred_cells(observations$data, longest, which(is_observed(observations)))
  matrix(cells, nrow = length(longest))
}

# Bartlett's: a correlation forgets as fast as the product of its two series does.
points_per_independent <- function(cells) {
  count <- nrow(cells)
  padded <- rbind(cells, matrix(0, stats::nextn(2 * count) - count, ncol(cells)))
  power <- Mod(stats::mvfft(padded))^2
  spectrum <- rowSums(sweep(power, 2, pmax(colSums(power), 1e-300), "/"))
  length(spectrum) * sum(spectrum^2) / max(sum(spectrum)^2, 1e-300)
}
