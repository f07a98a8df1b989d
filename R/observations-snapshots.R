#' The network at several times
#'
#' `network_snapshots()` takes records with times, such as a [wem_history()] or your own
#' messages or contacts. It gives the network that they make up to each time that you ask
#' for, in a list that every measure of wemnet takes.
#'
#' Each record adds its weight to the link between its two ends. A negative weight takes
#' some away, and a link that is left with none is removed. Records with the weight 0, or
#' with one vertex at both ends, are left out.
#'
#' A snapshot holds every vertex that has appeared by its time, even without links, and a
#' vertex has the same number in all snapshots. If you give `vertices`, or `x` is a graph,
#' every snapshot holds them all.
#'
#' @param x A data frame with a row for each record, or an igraph graph with a link for
#'   each. They are sorted by time, and those of one time keep their order.
#' @param at The times of the snapshots, each of which includes the records of its own
#'   time. Among date-times, a date means the start of that day.
#' @param ... Must be empty.
#' @param window Keep only the records that are later than `at - window`. Give a
#'   `difftime` or a number, which means days for dates and seconds for date-times.
#' @param from,to The columns of the two ends, by name or number. By default they are
#'   found as in [as_weighted_graph()].
#' @param time The column of times, by default one with a name such as "time". Text like
#'   `"2024-03-31 14:05:20"` is in UTC unless it gives an offset.
#' @param weights The column of each record's weight, by default one with a name such as
#'   "weight". Without one, or with `NA`, every record counts 1.
#' @param directed Whether the records have a direction. A history has none, and a graph
#'   keeps its own. By default other records have one if some pair occurs in both orders.
#' @param vertices A data frame with the name of each vertex in its first column, and its
#'   traits in the others.
#' @param na.rm Whether to leave out records that lack an end, a time or a weight.
#' @return A list of igraph graphs with the edge attribute `weight`, named by `at`.
#' @export
#' @examples
#' # Follow the weighted assortativity of one network of the model.
#' set.seed(1)
#' history <- wem_history(2005, q = 10)
#' assortativity_weighted(network_snapshots(history, at = c(20, 200, 2000)))
#'
#' # Your own records: who wrote to whom, in the week up to each of two days.
#' mail <- data.frame(
#'   date = as.Date("2024-03-01") + c(0, 1, 1, 5, 9, 12),
#'   from = c("a", "b", "a", "c", "d", "d"), to = c("b", "a", "c", "b", "a", "c")
#' )
#' weeks <- network_snapshots(
#'   mail, at = as.Date(c("2024-03-07", "2024-03-14")), window = 7, directed = FALSE
#' )
#' lapply(weeks, igraph::as_data_frame)
network_snapshots <- function(x, at, ..., window = NULL, from = NULL, to = NULL,
                              time = NULL, weights = NULL, directed = NULL,
                              vertices = NULL,
                              na.rm = FALSE) { # nolint: object_name_linter.
  check_no_dots(...)
  check_given(x)
  check_given(at)
  said <- mget(c("from", "to", "time", "weights", "vertices", "directed", "na.rm"))
  with_decisions("x", describe_result = describe_graphs, {
    timed <- as_timed_records(x, said)
    moments <- as_moments(at, timed$clock)
    note_seconds(window, timed$clock)
    if (!is.null(window)) window <- as_duration(window, timed$clock)
    order <- order(moments)
    graphs <- snapshots_of(timed, moments[order], window)[order(order)]
    stats::setNames(graphs, moment_names(at))
  })
}

# `moments` must not fall.
snapshots_of <- function(timed, moments, window) {
  records_back <- function(span) {
    times <- moments - span + rounding_of(abs(moments) + span)
    as.double(findInterval(times, timed$times))
  }
  lasts <- records_back(0)
  skips <- if (!is.null(window)) records_back(window)
  events <- timed$events
  sizes <- vertices_by(timed, moments, lasts)
  check_snapshot_sizes(timed, lasts, skips, sizes)
  all_losers <- 0
  graphs <- map_snapshots_cpp(timed, skips, lasts, function(i, ends, weights, losers) {
    all_losers <<- all_losers + losers
    graph <- new_graph(ends, sizes[i], events$directed)
    graph <- with_edge_attributes(graph, list(weight = weights))
    attributes <- lapply(events$vertex_attributes, vctrs::vec_slice, seq_len(sizes[i]))
    with_vertex_attributes(graph, attributes)
  })
  if (all_losers > 0) {
    note_decision(
      "Pairs that lost weight within a `window` have no link there: ",
      show_values(all_losers), " in all."
    )
  }
  graphs
}

vertices_by <- function(timed, moments, lasts) {
  ends <- timed$events$ends
  if (!is.null(timed$arrivals)) {
    arrived_by(timed$arrivals, moments)
  } else if (timed$lists_all) {
    rep(timed$events$vertex_count, length(moments))
  } else {
    c(0, cummax(pmax(ends[, 1], ends[, 2])))[lasts + 1]
  }
}

# Counting the pairs takes a pass over the records, which few calls need.
check_snapshot_sizes <- function(timed, lasts, skips, vertices) {
  links <- lasts - (skips %||% 0)
  if (sum(links) > size_limit("links")) {
    links <- pmin(links, pairs_so_far_cpp(timed, lasts))
  }
  subject <- paste("The", count_of(length(lasts), "snapshot"), "of `at` would hold up to")
  check_network_size(sum(links), subject)
  # An empty graph takes as much memory as a hundred vertices.
  check_network_size(sum(pmax(vertices, 100)), subject, "vertices")
}
