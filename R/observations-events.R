# Observations of who met, called or wrote to whom.

observe_events <- function(x, from, to, directed, vertices, drops_missing) {
  x <- as.data.frame(if (is.data.frame(x)) x else as.matrix(x), stringsAsFactors = FALSE)
  if (ncol(x) < 2) wemnet_abort("`x` must have a column for each end of an event.")
  columns <- unlist(link_columns(x, "x", from, to, weights = NA))
  if (is.null(from)) note_end_columns(names(x)[columns])
  warn_of_event_counts(x[-columns])
  ends <- number_names(x[columns], "x")
  kept <- usable_events(ends, drops_missing)
  names <- in_number_order(ends$names[!is.na(ends$names)])
  individuals <- place_individuals(names, length(names), vertices)
  place <- as.double(individuals$place[match(ends$names, names)])
  events <- new_network(
    matrix(place[ends$codes[kept, ]], ncol = 2), individuals$size, rep(1, sum(kept)),
    vertex_attributes = individuals$vertices
  )
  directed <- check_flag(directed %||% guess_event_direction(events), "directed")
  has_modes <- !directed && is_two_mode(events)
  if (has_modes) {
    is_turned <- individuals$vertices[["type"]][events$ends[, 1]]
    events$ends[is_turned, ] <- events$ends[is_turned, 2:1]
  } else if (!directed) {
    warn_if_ends_differ(events$ends)
  }
  data <- new_sightings(
    as.integer(t(events$ends)), rep(2L, sum(kept)),
    directed = directed, has_sides = directed || has_modes
  )
  row_of <- places_among(kept)
  new_observations("events", individuals, sum(kept), row_of, x[-columns], data)
}

usable_events <- function(ends, drops_missing) {
  from <- ends$codes[, 1]
  to <- ends$codes[, 2]
  is_blank <- is.na(ends$names)
  kept <- complete_rows(is_blank[from] | is_blank[to], drops_missing, "with one end only")
  is_alone <- kept & from == to
  if (any(is_alone)) {
    events <- count_of(sum(is_alone), "event")
    note_decision("Left out ", events, " of someone with themselves.")
  }
  kept & !is_alone
}

guess_event_direction <- function(events) {
  pairs <- reciprocity_cpp(events)
  directed <- pairs$mirrored + pairs$unequal > 0
  cause <- if (directed) "some pairs occur" else "no pair occurs"
  kind <- if (directed) "directed" else "undirected"
  note_decision("It is ", kind, ", since ", cause, " in both orders (`directed`).")
  directed
}

warn_of_event_counts <- function(others) {
  name <- names(others)[usual_weight_column(names(others))]
  if (length(name) > 0 && !all(others[[name[1]]] %in% 1)) {
    wemnet_warn(
      "Each row of `x` counts as one event, whatever column ", show_values(name[1]),
      " says. If that counts events, repeat each row as often, with rep().",
      class = "wemnet_unweighted"
    )
  }
}

warn_if_ends_differ <- function(ends) {
  if (nrow(ends) >= 20 && !any(ends[, 1] %in% ends[, 2])) {
    wemnet_warn(
      "Nobody is in both columns of `x`, but the null would pair any two. If there are ",
      "two modes, pass `directed = TRUE`, or a logical `type` in `vertices`.",
      class = "wemnet_two_mode"
    )
  }
}
