# The null model that deals the rows of pooled observations to two hands again.

# It draws the hand that now has the rows `in_hand`, of the pool that `input` was given.
deal_null <- function(input, in_hand, kept, network) {
  pool <- input$given
  clusters <- pool$clusters
  counts <- pool$data$counts
  strata <- rows_by_stratum(pool, NULL)
  if (!is.null(clusters)) {
    strata <- lapply(strata, function(rows) rows[order(clusters[rows])])
  } else if (!is.null(counts)) {
    strata <- once_per_event(strata, counts)
    counts <- NULL
  }
  rows <- unlist(strata)
  core <- core_observations(pool, rows, lengths(strata), kept, counts[rows])
  core$counts_equally <- is.null(network$weights)
  core$in_hand <- as.double(in_hand[rows])
  if (!is.null(clusters)) {
    core$cluster_sizes <- as.double(tabulate(clusters)[clusters[rows]])
  }
  within <- describe_moves(pool, core, has_strata = length(strata) > 1)
  new_core_null(
    "observations", new_sampler("deal", network, observations = core),
    is_fixed = FALSE, input, kept, within,
    about = paste(
      "Assumed: what is dealt is independent, and under the null one process gave both",
      "sets. They may differ in their number of",
      if (is.null(clusters)) "rows." else "clusters."
    )
  )
}

# The log of the number of different deals.
log_deals <- function(pool) {
  units <- if (is.null(pool$clusters)) counts_of(pool) else 1 * !duplicated(pool$clusters)
  sizes <- rowsum(cbind(units, units * (pool$side == "x")), pool$strata %||% (0 * units))
  sum(lchoose(sizes[, 1], sizes[, 2]))
}
