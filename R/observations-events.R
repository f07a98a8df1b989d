# Observations of who met, called or wrote to whom.

# `records` are from as_record_table().
observe_events <- function(records, drops_missing) {
  x <- records$x
  roles <- new_roles(x, records$said, drops_missing)
  found <- find_events(x, roles, records, drops_missing)
  kept <- found$kept
  others <- found$others
  has_modes <- is_two_mode(found$events) && link_count(found$events) > 0
  events <- with_event_direction(found$events, records$directed, has_modes)
  if (!roles$is_said[["count"]]) warn_of_event_counts(others, x[found$columns], "count")
  if (!roles$is_said[["gap"]] && is.null(roles$clusters)) {
    warn_of_runs(events, which(kept), roles, others)
  }
  units <- event_units(events, roles, kept)
  data <- new_sightings(
    as.integer(t(events$ends[units$first, , drop = FALSE])), rep(2L, length(units$first)),
    directed = events$directed, has_sides = events$directed || has_modes,
    counts = units$counts, durations = units$durations, gap = roles$gap,
    cell_rows = records$cell_rows
  )
  row_of <- if (all(kept)) units$row_of else units$row_of[places_among(kept)]
  table <- if (is.null(records$cell_rows)) without_columns(x, found$columns[1:2])
  new_observations(
    "events", found$individuals, length(units$first), row_of, table, data, roles
  )
}

# The `events` as a network with a link for each row that is `kept`, their `individuals`,
# the `columns` that have a role, with the two ends first, and the `others`.
find_events <- function(x, roles, records, drops_missing) {
  columns <- event_columns(x, roles, records$from, records$to)
  ends <- number_names(x[columns], "x")
  kept <- usable_events(ends, roles, drops_missing)
  names <- in_number_order(ends$names[!is.na(ends$names)])
  individuals <- place_individuals(names, length(names), records$vertices)
  place <- as.double(individuals$place[match(ends$names, names)])
  pairs <- keep_rows(ends$codes, kept)
  if (!identical(place, as.double(seq_along(place)))) pairs[] <- place[pairs]
  columns <- c(columns, roles$columns)
  list(
    events = new_network(
      pairs, individuals$size, vertex_attributes = individuals$vertices
    ),
    kept = kept, individuals = individuals, columns = columns,
    others = without_columns(x, columns)
  )
}

event_columns <- function(x, roles, from, to) {
  if (!is.null(from) || !is.null(to)) {
    return(unlist(link_columns(x, "x", from, to, weights = NA)))
  }
  if (ncol(x) < 2) wemnet_abort("`x` must have a column for each end of an event.")
  free <- setdiff(seq_along(x), roles$columns)
  if (length(free) < 2) {
    wemnet_abort("Name the two ends of each event in `from` and `to`.")
  }
  columns <- tryCatch(
    free[unlist(link_columns(x[free], "x", weights = NA))],
    wemnet_error = function(error) {
      wemnet_abort(conditionMessage(error), count_matrix_advice)
    }
  )
  note_end_columns(names(x)[columns])
  columns
}

# Most tables have none of these faults, and are spared a pass over their rows.
usable_events <- function(ends, roles, drops_missing) {
  kept <- roles$kept
  if (anyNA(ends$names)) {
    is_blank <- is.na(ends$names)
    has_one_end <- is_blank[ends$codes[, 1]] | is_blank[ends$codes[, 2]]
    kept <- kept & complete_rows(has_one_end, drops_missing, "with one end only")
  }
  if (!is.null(roles$counts)) kept <- kept & roles$counts > 0
  if (has_loops_cpp(ends$codes)) {
    is_alone <- kept & ends$codes[, 1] == ends$codes[, 2]
    events <- count_of(sum(roles$counts[is_alone] %||% is_alone), "event")
    if (any(is_alone)) note_decision("Left out ", events, " of someone with themselves.")
    kept <- kept & !is_alone
  }
  kept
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
  if (!events$directed && !has_modes) warn_if_ends_differ(events)
  events
}

guess_event_direction <- function(events) {
  pairs <- reciprocity_cpp(with_weights(events, weights_or_ones(events)))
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
  counts <- keep_rows(roles$counts, kept)
  if (is.null(roles$gap)) {
    records <- seq_len(link_count(events))
    return(list(first = records, row_of = records, counts = counts))
  }
  units <- number_encounters(events, roles, kept)
  units$durations <- if (is.null(counts)) {
    as.double(tabulate(units$row_of, length(units$first)))
  } else {
    c(rowsum(counts, units$row_of))
  }
  units
}
