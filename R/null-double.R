# The double permutation, which tests a trait on observations of any kind.

# Its sampler has that of the `traits`, that of the `swaps` which draw the observations
# again, and the `presence` of the vertices in the strata.
double_permutation_null <- function(input, strata, kept, network) {
  swaps <- observation_null(input, strata, kept, network)
  null <- graph_null("vertices", input, NULL, kept, network)
  about <- paste0(
    "Tested: whether the trait sorts the residuals, that is, the weights beyond the ",
    "mean of ", swaps$title,
    ". The p-value is the larger of two: from permuting the trait, and from putting the ",
    "null's own networks in the place of yours."
  )
  new_null(
    "observations", "the double permutation",
    paste0(swaps$fixed, within_modes(null$sampler)), about, null$changes,
    null$keeps_strengths, swaps$is_chain,
    is_fixed = swaps$is_fixed || null$is_fixed, build = null$build,
    sampler = list(
      traits = null$sampler, swaps = swaps$sampler,
      presence = presence_in(input$given, strata, kept)
    )
  )
}

# Which of the `kept` vertices were seen in which stratum; see src/measures/residuals.h.
presence_in <- function(observations, strata, kept) {
  kept <- rep_len(kept, observations$size)
  rows <- rows_by_stratum(observations, strata)
  seen <- if (has_variables(observations) || length(rows) == 1) {
    list(vertex = seq_along(kept), stratum = 1, times = 1)
  } else {
    data <- observations$data
    stratum_of <- rep(seq_along(rows), lengths(rows))[order(unlist(rows))]
    list(
      vertex = data$members, stratum = rep(stratum_of, data$group_sizes),
      times = if (is.null(data$counts)) 1 else rep(data$counts, each = 2)
    )
  }
  counts <- Matrix::sparseMatrix(
    seen$vertex, rep_len(seen$stratum, length(seen$vertex)), x = as.double(seen$times),
    dims = c(length(kept), max(seen$stratum))
  )[kept, , drop = FALSE]
  list(
    stratum_begin = as.double(counts@p), vertex = as.double(counts@i),
    share = counts@x / Matrix::rowSums(counts)[counts@i + 1]
  )
}

# One set of scores for each column of the core's `excess`, against which a p-value is the
# larger of its two. Each quantile is whichever of theirs lies further out. They are in
# the order of the redrawn networks, which may be a chain.
wider_scores <- function(excess) {
  scores <- excess$redrawn
  is_upper <- seq_len(nrow(scores)) > nrow(scores) / 2
  for (point in seq_len(ncol(scores))) {
    order <- order(scores[, point])
    redrawn <- scores[order, point]
    permuted <- sort(excess$permuted[, point])
    scores[order, point] <-
      ifelse(is_upper, pmax(redrawn, permuted), pmin(redrawn, permuted))
  }
  scores
}

# The `scores` of a double permutation, as the values of the measure that they stand for.
on_scale_of <- function(observed, scores, excess) {
  observed + (scores - excess$observed) * excess$units
}
