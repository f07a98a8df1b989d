# Records with times: a history of the model, or a user's own messages or contacts.

#   events     a network with a link per record, in order of time and without loops, whose
#              weights are the changes
#   times      a number per record
#   clock      the `unit` of those, an `example` of the user's, and their `origin`
#   rows       the row of `x` that each record stood in
#   arrivals   from new_arrivals() for a history, or else NULL
#   lists_all  whether the vertices were given. If not, and in a history, they are
#              numbered in the order in which they came.
#   gap        in the unit of `times`, or NULL
#   tolerance  how much of a link's peak weight may be left of it by rounding
new_timed_records <- function(events, times, clock = list(), rows = seq_along(times),
                              arrivals = NULL, lists_all = FALSE, gap = NULL,
                              tolerance = 0) {
  list(
    events = events, times = times, clock = clock, rows = rows, arrivals = arrivals,
    lists_all = lists_all, gap = gap, tolerance = tolerance
  )
}

# `said` has the arguments `from`, `to`, `time`, `weights`, `directed`, `vertices`, `gap`,
# `encounter` and `na.rm`. Without `directed`, direction plays no part.
as_timed_records <- function(x, said) {
  is_table <- is.data.frame(x) || is.matrix(x) || inherits(x, "igraph")
  check_that(x, is_table && !is.table(x), "a data frame or an igraph graph of records")
  drops_missing <- check_flag(said$na.rm, "na.rm")
  if (!is.null(said$directed)) said$directed <- check_flag(said$directed, "directed")
  timed <- history_records(x, said) %||% own_records(x, said, drops_missing)
  if (is.unsorted(timed$times)) timed <- keep_records(timed, order(timed$times))
  if (is.null(timed$arrivals) && !timed$lists_all) {
    timed$events <- in_order_of_arrival(timed$events)
  }
  check_no_overdraft(timed)
  if (is.null(timed$gap)) timed else as_encounters(timed, said$encounter)
}

count_of_records <- function(timed) {
  count_of(length(timed$times), if (is.null(timed$gap)) "record" else "encounter")
}

weight_tolerance <- 1e-12

# NULL unless `x` is from wem_history(), though some of its rows may be gone.
history_records <- function(x, said) {
  arrivals <- attr(x, "arrivals", exact = TRUE)
  if (!is.list(arrivals)) {
    return(NULL)
  }
  types <- c(time = "double", from = "integer", to = "integer", weight = "double")
  is_plain <- function(name) typeof(x[[name]]) == types[[name]] && !is.object(x[[name]])
  named <- unlist(said[c("time", "from", "to", "weights")])
  is_as_made <- all(vapply(names(types), is_plain, logical(1))) &&
    is.null(said$vertices) && isTRUE(all(named == sub("s$", "", names(named))))
  ends <- if (is_as_made) history_ends_cpp(x, arrivals)
  if (is.null(ends)) {
    note_decision(
      "The history is changed, or read in another way, so vertices appear with their ",
      "first records."
    )
    return(NULL)
  }
  events <- new_network(
    ends, arrivals$count, x$weight, isTRUE(said$directed), arrivals$vertex_attributes
  )
  gap <- if (is_given(said$gap)) as_duration(said$gap, list(), "gap")
  new_timed_records(events, x$time, list(example = 0), arrivals = arrivals, gap = gap)
}

own_records <- function(x, said, drops_missing) {
  directed <- said$directed %||% if (is.list(attr(x, "arrivals", exact = TRUE))) FALSE
  records <- new_records(x, said$from, said$to, directed, said$vertices, list())
  records <- if (inherits(x, "igraph")) graph_as_records(records) else records
  x <- as.data.frame(as_frame(records$x))
  time <- time_column(x, said$time)
  weight <- change_column(x, said$weights)
  roles <- new_roles(x, list(time = time, gap = said$gap), drops_missing)
  note_seconds(said$gap, roles$clock, "gap")
  roles$columns <- c(roles$columns, weight)
  changes <- changes_in(x, weight)
  has_weight <- complete_rows(is.na(changes), drops_missing, "without a weight")
  roles$kept <- roles$kept & has_weight & changes != 0
  found <- find_events(x, roles, records, drops_missing)
  events <- with_weights(found$events, keep_rows(changes, found$kept))
  if (is.null(said$weights) && is.null(weight)) {
    warn_of_event_counts(found$others, x[found$columns], "weights")
  }
  if ("directed" %in% names(said)) {
    events$directed <- records$directed %||% guess_event_direction(found$events)
  }
  origin <- if (inherits(x[[time]], "integer64")) min(x[[time]], na.rm = TRUE)
  new_timed_records(
    events, keep_rows(roles$times, found$kept), c(roles$clock, list(origin = origin)),
    which(found$kept),
    lists_all = !is.null(records$vertices), gap = roles$gap, tolerance = weight_tolerance
  )
}

time_column <- function(x, time) {
  if (!is.null(time)) {
    return(column_at(x, time, "time"))
  }
  found <- time_columns(x)
  if (length(found) != 1) {
    wemnet_abort(
      "`x` needs one column of times, and has ", length(found), " with a usual name ",
      "among ", show_values(names(x), 20), ". Name it in `time`."
    )
  }
  note_decision("The times are column ", show_values(names(x)[found]), " (`time`).")
  found
}

change_column <- function(x, weights) {
  if (!is.null(weights)) {
    return(if (is_given(weights)) column_at(x, weights, "weights"))
  }
  found <- usual_weight_column(names(x))
  check_one_weight(names(x)[found], "x")
  if (length(found) == 0) {
    note_decision("No column holds weights, so every row counts 1 (`weights`).")
    return(NULL)
  }
  note_decision("The weights are column ", show_values(names(x)[found]), " (`weights`).")
  found
}

changes_in <- function(x, column) {
  if (is.null(column)) {
    return(rep(1, nrow(x)))
  }
  source <- role_source(names(x)[column], "weights")
  changes <- cells_as_numbers(x[[column]], source, new_origin(), allows_missing = TRUE)
  if (any(is.infinite(changes))) {
    wemnet_abort(source, " is infinite in row ", which.max(is.infinite(changes)), ".")
  }
  check_finite_sums(2 * sum(abs(changes), na.rm = TRUE))
  changes
}

keep_records <- function(timed, kept) {
  timed$events <- keep_links(timed$events, kept)
  timed[c("times", "rows")] <- list(timed$times[kept], timed$rows[kept])
  timed
}

# Those who are only in rows that were left out are dropped.
in_order_of_arrival <- function(events) {
  order <- vctrs::vec_unique(ends_in_pairs_cpp(events$ends))
  place <- replace(double(events$vertex_count), order, seq_along(order))
  events$ends[] <- place[events$ends]
  events$vertex_count <- length(order)
  events$vertex_attributes <- lapply(events$vertex_attributes, vctrs::vec_slice, order)
  events
}

# An encounter takes the place of its first record.
as_encounters <- function(timed, weight) {
  if (weight == "first" && any(timed$events$weights < 0)) {
    wemnet_abort(
      "`x` has negative weights, which `gap` would drop or leave too large. Pass ",
      "`encounter = \"sum\"`, or no `gap`."
    )
  }
  units <- number_encounters(timed$events, timed[c("times", "gap")], TRUE)
  kept <- units$first
  note_decision(
    "The ", count_of(length(timed$times), "record"), " make ",
    count_of(length(kept), "encounter"), " (`gap`), each with the weight of ",
    if (weight == "sum") "all its records" else "its first record", " (`encounter`)."
  )
  if (weight == "sum") {
    changes <- timed$events$weights
    sums <- unname(rowsum(cbind(changes, abs(changes)), units$row_of))
    timed$events$weights[kept] <- sums[, 1]
    timed$tolerance <- weight_tolerance
    kept <- kept[abs(sums[, 1]) > weight_tolerance * sums[, 2]]
  }
  keep_records(timed, sort(kept))
}

check_no_overdraft <- function(timed) {
  changes <- timed$events$weights
  found <- if (length(changes) > 0 && min(changes) < 0) first_overdraft_cpp(timed)
  if (length(found) > 0) {
    wemnet_abort(
      "Row ", show_values(timed$rows[found[1]]), " of `x` changes the weight of its ",
      "link by ", show_values(changes[found[1]]), ", to ", format(found[2], digits = 6),
      ". A weight cannot go below 0. Each row must hold a change of weight, and the ",
      "earlier rows of the link must be there too."
    )
  }
}
