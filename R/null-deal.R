# The null model that deals the rows of pooled observations to two hands again.

# It draws the hand that now has the rows `in_hand`, of the pool that `input` was given.
# Rows stay within their `blocks`, a code per row or NULL. With `half` as 0 or 1, the hand
# has only every other one of its events, rows or clusters.
deal_null <- function(input, in_hand, kept, network, blocks, half = NULL) {
  pool <- input$given
  clusters <- pool$clusters
  counts <- pool$data$counts
  everything <- seq_len(pool$rows)
  parts <- if (is.null(blocks)) list(everything) else unname(split(everything, blocks))
  if (!is.null(clusters)) {
    parts <- lapply(parts, function(rows) rows[order(clusters[rows])])
  } else if (!is.null(counts)) {
    parts <- once_per_event(parts, counts)
    counts <- NULL
  }
  rows <- unlist(parts)
  core <- core_observations(pool, rows, lengths(parts), kept, counts[rows])
  core$counts_equally <- is.null(network$weights)
  core$centres_strata <- identical(blocks, pool$strata)
  core$in_hand <- as.double(in_hand[rows])
  if (!is.null(half)) {
    is_first <- if (is.null(clusters)) rows > 0 else !duplicated(clusters[rows])
    core$in_hand[cumsum(is_first) %% 2 != half] <- 0
  }
  if (!is.null(clusters)) {
    core$cluster_sizes <- as.double(tabulate(clusters)[clusters[rows]])
  }
  within <- paste0(
    describe_moves(pool, core, has_strata = length(parts) > 1 && core$centres_strata),
    if (!is.null(pool$subjects)) "; and which rows belong to one subject"
  )
  new_core_null(
    "observations", new_sampler("deal", network, observations = core),
    is_fixed = FALSE, input, kept, within
  )
}

# The log of the number of different deals within these `blocks`.
log_deals <- function(pool, blocks) {
  units <- if (is.null(pool$clusters)) counts_of(pool) else 1 * !duplicated(pool$clusters)
  sizes <- rowsum(cbind(units, units * (pool$side == "x")), blocks %||% (0 * units))
  sum(lchoose(sizes[, 1], sizes[, 2]))
}
