# Observations whose rows come in clusters, for a null that moves those whole.

# For core_observations(), from the `rows` of each stratum.
clustered_core <- function(observations, rows, kept) {
  clusters <- observations$clusters
  if (observations$kind == "samples") {
    sizes <- tabulate(clusters)[clusters]
    rows <- split_each(lapply(rows, function(rows) rows[order(clusters[rows])]), sizes)
    core <- core_observations(observations, unlist(rows), lengths(rows), kept)
    core$cluster_sizes <- as.double(sizes[unlist(rows)])
    return(core)
  }
  strata <- rep(seq_along(rows), lengths(rows))
  rows <- unlist(rows)
  counts <- observations$data$counts[rows]
  core <- core_observations(observations, rows, kept = kept, counts = counts)
  row_of <- rep(seq_along(rows), observations$data$group_sizes[rows])
  times <- counts_of(observations)[rows[row_of]]
  is_receiver <- core$has_sides & seq_along(row_of) %% 2 == 0
  type <- observations$vertices[["type"]]
  modes <- if (core$has_sides && has_two_modes(observations)) type[core$members + 1]
  utils::modifyList(core, visits_of(
    core$members, clusters[rows][row_of],
    totals = cbind(times * !is_receiver, times * is_receiver),
    kept_apart = cbind(strata[row_of], modes)
  ))
}

# A visit is all that one of the `members` did in one of the `clusters`. Visits are of one
# class if they agree in the sums of `totals` and in `kept_apart`, so trades within a
# class keep how often each individual was seen. All four have a row per sighting.
visits_of <- function(members, clusters, totals, kept_apart) {
  visit <- c(vctrs::vec_group_id(cbind(members, clusters)))
  first <- which(!duplicated(visit))
  class <- vctrs::vec_group_id(
    cbind(unname(rowsum(totals, visit)), kept_apart[first, , drop = FALSE])
  )
  order <- order(class)
  list(
    visit_of = order(order)[visit] - 1, visit_cluster = as.double(clusters[first][order]),
    class_begin = c(0, cumsum(tabulate(class)))
  )
}
