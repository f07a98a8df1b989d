# Observations of who met, called or wrote to whom.

# `records` are from as_record_table().
observe_events <- function(records, drops_missing) {
  x <- records$x
  roles <- new_roles(x, records$said, drops_missing)
  columns <- event_columns(x, roles, records$from, records$to)
  ends <- number_names(x[columns], "x")
  kept <- usable_events(ends, roles, drops_missing)
  names <- in_number_order(ends$names[!is.na(ends$names)])
  individuals <- place_individuals(names, length(names), records$vertices)
  place <- as.double(individuals$place[match(ends$names, names)])
  events <- new_network(
    matrix(place[ends$codes[kept, ]], ncol = 2), individuals$size, rep(1, sum(kept)),
    vertex_attributes = individuals$vertices
  )
  has_modes <- is_two_mode(events) && link_count(events) > 0
  events <- with_event_direction(events, records$directed, has_modes)
  others <- without_columns(x, c(columns, roles$columns))
  if (!roles$is_said[["count"]]) warn_of_event_counts(others, x[c(columns, roles$columns)])
  if (!roles$is_said[["gap"]] && is.null(roles$clusters)) {
    warn_of_runs(events, which(kept), roles, others)
  }
  units <- event_units(events, roles, kept)
  data <- new_sightings(
    as.integer(t(events$ends[units$first, , drop = FALSE])), rep(2L, length(units$first)),
    directed = events$directed, has_sides = events$directed || has_modes,
    counts = units$counts, durations = units$durations, gap = roles$gap
  )
  row_of <- replace(rep(NA_integer_, nrow(x)), kept, units$row_of)
  new_observations(
    "events", individuals, length(units$first), row_of, without_columns(x, columns), data,
    roles
  )
}

event_columns <- function(x, roles, from, to) {
  if (!is.null(from) || !is.null(to)) {
    return(unlist(link_columns(x, "x", from, to, weights = NA)))
  }
  free <- setdiff(seq_along(x), roles$columns)
  if (length(free) < 2) wemnet_abort("`x` must have a column for each end of an event.")
  check_not_labelled_counts(x[free])
  columns <- free[unlist(link_columns(x[free], "x", weights = NA))]
  note_end_columns(names(x)[columns])
  columns
}

usable_events <- function(ends, roles, drops_missing) {
  from <- ends$codes[, 1]
  to <- ends$codes[, 2]
  is_blank <- is.na(ends$names)
  kept <- roles$kept &
    complete_rows(is_blank[from] | is_blank[to], drops_missing, "with one end only")
  if (!is.null(roles$counts)) kept <- kept & roles$counts > 0
  is_alone <- kept & from == to
  if (any(is_alone)) {
    events <- count_of(sum(roles$counts[is_alone] %||% is_alone), "event")
    note_decision("Left out ", events, " of someone with themselves.")
  }
  kept & !is_alone
}

# `directed` is what the user said, or NULL.
with_event_direction <- function(events, directed, has_modes) {
  if (has_modes && !isTRUE(directed)) {
    events$ends <- first_mode_first(events)
    if (is.null(directed)) {
      note_decision("Events go from the mode of `type` FALSE to the other (`directed`).")
    }
  }
  events$directed <- directed %||% (has_modes || guess_event_direction(events))
  if (!events$directed && !has_modes) warn_if_ends_differ(events$ends)
  events
}

guess_event_direction <- function(events) {
  pairs <- reciprocity_cpp(events)
  directed <- pairs$mirrored + pairs$unequal > 0
  if (directed) {
    wemnet_warn(
      "Some pairs in `x` occur in both orders, so the events are taken as directed. But ",
      "contacts are often written in either order, and the result depends on it. Pass ",
      "`directed = FALSE` for those, or else `directed = TRUE`.",
      class = "wemnet_direction"
    )
  }
  cause <- if (directed) "some pairs occur" else "no pair occurs"
  kind <- if (directed) "directed" else "undirected"
  note_decision("It is ", kind, ", since ", cause, " in both orders (`directed`).")
  directed
}

# The rows of the observations, from the records that are `kept`: the `first` record of
# each, the row of each record, and the `counts` or `durations` for new_sightings().
event_units <- function(events, roles, kept) {
  counts <- roles$counts[kept]
  if (is.null(roles$gap)) {
    records <- seq_len(link_count(events))
    return(list(first = records, row_of = records, counts = counts))
  }
  ends <- with_lower_end_first(events)$ends
  keys <- list(roles$strata[kept], roles$clusters[kept], ends[, 1], ends[, 2])
  runs <- number_encounters(keys[lengths(keys) == sum(kept)], roles$times[kept], roles$gap)
  durations <- if (is.null(counts)) {
    as.double(tabulate(runs$run_of, length(runs$first)))
  } else {
    c(rowsum(counts, runs$run_of))
  }
  list(first = runs$first, row_of = runs$run_of, durations = durations)
}
