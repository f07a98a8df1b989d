# Observations of who met, called or wrote to whom.

read_events <- function(x, asked) {
  x <- as.data.frame(if (is.data.frame(x)) x else as.matrix(x), stringsAsFactors = FALSE)
  if (ncol(x) < 2) wemnet_abort("`x` must have a column for each end of an event.")
  columns <- unlist(link_columns(x, settled(asked, weights = NA)))
  if (is.null(asked$from)) note_end_columns(names(x)[columns])
  warn_of_event_counts(x[-columns])
  ends <- number_ends(x[[columns[1]]], x[[columns[2]]], asked)
  is_blank <- is.na(ends$names)
  kept <- complete_rows(
    is_blank[ends$from] | is_blank[ends$to], asked, "with one end only"
  )
  is_alone <- kept & ends$from == ends$to
  if (any(is_alone)) {
    note_decision(
      "Left out ", count_of(sum(is_alone), "event"), " of someone with themselves."
    )
    kept <- kept & !is_alone
  }
  names <- in_number_order(ends$names[!is_blank])
  placed <- place_individuals(names, length(names), asked$vertices)
  place <- placed$place[match(ends$names, names)]
  members <- rbind(place[ends$from[kept]], place[ends$to[kept]])
  directed <- event_direction(members, placed$size, asked)
  type <- placed$vertices[["type"]]
  is_two_mode <- !directed && is.logical(type) &&
    isTRUE(all(type[members[1, ]] != type[members[2, ]]))
  if (is_two_mode) {
    is_turned <- type[members[1, ]]
    members[, is_turned] <- members[2:1, is_turned]
  } else if (!directed) {
    warn_if_ends_differ(members)
  }
  c(placed[c("size", "vertices")], list(
    rows = sum(kept), row_of = places_among(kept), table = x[-columns],
    members = c(members),
    group_sizes = rep(2L, sum(kept)), directed = directed,
    has_sides = directed || is_two_mode
  ))
}

event_direction <- function(members, size, asked) {
  if (!is.null(asked$directed)) {
    return(check_flag(asked$directed, "directed"))
  }
  pairs <- reciprocity_of(list(
    from = members[1, ], to = members[2, ], size = size, weight = rep(1, ncol(members))
  ))
  directed <- pairs$mirrored + pairs$unequal > 0
  note_decision(
    if (directed) "It is directed, since some pairs occur" else
      "It is undirected, since no pair occurs", " in both orders (`directed`)."
  )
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

warn_if_ends_differ <- function(members) {
  if (ncol(members) >= 20 && !any(members[1, ] %in% members[2, ])) {
    wemnet_warn(
      "Nobody is in both columns of `x`, but the null would pair any two. If there are ",
      "two modes, pass `directed = TRUE`, or a logical `type` in `vertices`.",
      class = "wemnet_two_mode"
    )
  }
}
