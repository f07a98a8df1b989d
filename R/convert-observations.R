#' A network together with the observations that it was computed from
#'
#' Weights are seldom seen as such. They are computed from who was in which group, who
#' wrote to whom, or signals over time, and that step alone leaves structure in the links.
#' A test of the finished graph takes it for a finding. Given the result of this function,
#' tests and error bars draw the observations again instead, and build the network anew
#' each time. Every function that takes a network takes it, and [as_weighted_graph()]
#' gives its igraph graph.
#'
#' @section The four kinds:
#' | `kind` | `x` | Weight | The null keeps |
#' |---|---|---|---|
#' | `"groups"` | who was in which group | `index` | group sizes, sightings of each |
#' | `"events"` | a row per contact or message | the count | events sent and received |
#' | `"series"` | time by variables | correlation | the spectrum of each series |
#' | `"samples"` | samples by variables | correlation | the values of each variable |
#'
#' * **Groups** are a matrix with a row per group and a column per individual, or a table
#'   with a row per sighting. With \eqn{x} groups that hold both, and \eqn{n_i} sightings
#'   of \eqn{i}, the simple ratio is \eqn{x / (n_i + n_j - x)}, and the half-weight is
#'   \eqn{2 x / (n_i + n_j)}. The null swaps individuals between groups.
#' * **Events** with the same individual at both ends are left out, with a message. The
#'   null swaps partners. Between two modes, such as bees and flowers, give
#'   `directed = TRUE`, or a logical `type` in `vertices`, so that the modes stay apart.
#' * **Series** must be evenly spaced. The null gives each series random phases. It
#'   continues the series by its mirror image first, which makes the phases the signs of
#'   its cosine transform, so that trends and unequal ends do no harm. For Spearman's
#'   correlation it does so with the ranks, which is the safe choice for spiky signals.
#' * **Samples** are shuffled, apart for each variable. Counts that add up to a fixed
#'   total in each sample, as from sequencing, correlate for that reason alone, and this
#'   null does not allow for it. Transform them first.
#'
#' Groups, events and samples are taken to be independent. Merge a burst of records of one
#' encounter into one row, or thin them, or the null will be too narrow.
#'
#' These nulls say that there is no structure at all among the individuals or variables.
#' A trait needs another question; see [assortativity_test()].
#'
#' @param x The observations: a matrix, a `Matrix` or a data frame.
#' @param kind `"groups"`, `"events"`, `"series"` or `"samples"`. It is never guessed.
#' @param ... Must be empty. The arguments after it are named in full.
#' @param index For groups, `"simple_ratio"` (the default), `"half_weight"` or `"count"`.
#'   asnipe's `"SRI"` and `"HWI"` will do too.
#' @param group,member For a table of sightings, the names or numbers of those columns.
#' @param from,to For events, the names or numbers of the columns with the two ends.
#' @param directed Whether events have a direction. By default they have if some pair
#'   occurs in both orders.
#' @param method For series and samples, `"pearson"` (the default) or `"spearman"`.
#' @param sign,density Which correlations become links, as in [as_weighted_graph()].
#' @param vertices A data frame of all individuals: their names in the first column, and
#'   their traits in the others. If the columns of `x` have no names, it has a row for
#'   each, in their order. Individuals without a link are kept.
#' @param na.rm Whether to leave out, with a message, groups, events and samples that have
#'   a missing value. Constant variables and series with gaps then get no links.
#' @return An object of class `wemnet_observations`, which prints what it holds.
#' @references L. Bejder, D. Fletcher and S. Brager, Anim. Behav. 56, 719 (1998), for
#'   groups. A. Zalesky, A. Fornito and E. Bullmore, NeuroImage 60, 2096 (2012), for
#'   series.
#' @seealso `vignette("which-test")` for the measured false alarms and coverage.
#' @export
#' @examples
#' seen <- data.frame(
#'   group = c(1, 1, 2, 2, 2, 3, 3, 4, 4, 5, 5, 6),
#'   member = c("a", "b", "a", "b", "c", "b", "c", "c", "d", "c", "d", "a")
#' )
#' flocks <- as_observations(seen, "groups")
#' flocks
#' assortativity_weighted(flocks)
#'
#' set.seed(1)
#' cars <- as_observations(mtcars, "samples", sign = "absolute", density = 0.5)
#' assortativity_test(cars)
as_observations <- function(x, kind, ..., index = NULL, group = NULL, member = NULL,
                            from = NULL, to = NULL, directed = NULL, method = NULL,
                            sign = NULL, density = NULL, vertices = NULL,
                            na.rm = FALSE) { # nolint: object_name_linter.
  check_no_dots(...)
  check_given(x)
  kinds <- observation_kinds()
  if (missing(kind)) {
    wemnet_abort("`kind` must be given: one of ", show_values(names(kinds)), ".")
  }
  kind <- check_choice(kind, names(kinds))
  if (!is.data.frame(x) && !is.matrix(x) && !inherits(x, "Matrix")) {
    wemnet_abort("`x` must be a matrix or a data frame, not ", describe(x), ".")
  }
  asked <- list(
    index = index, group = group, member = member, from = from, to = to,
    directed = directed, method = method, sign = sign, density = density
  )
  others <- setdiff(names(asked), kinds[[kind]]$arguments)
  asked <- c(asked, list(
    name = "x", kind = kind, vertices = vertices, na.rm = check_flag(na.rm, "na.rm")
  ))
  check_unused(asked, others, kind)
  telling_decisions("x", {
    observations <- c(list(kind = kind), kinds[[kind]]$read(x, asked))
    observations$graph <- observed_graph(observations)
    structure(observations, class = "wemnet_observations")
  })
}

# read(x, asked) returns the number of `rows`, which of them each row of `x` belongs to as
# `row_of`, the `size` and the `vertices` of the network, and what core_observations()
# needs.
observation_kinds <- function() {
  variables <- list(read = read_variables, arguments = c("method", "sign", "density"))
  list(
    groups = list(
      read = read_groups, arguments = c("index", "group", "member"), row = "group"
    ),
    events = list(
      read = read_events, arguments = c("from", "to", "directed"), row = "event"
    ),
    series = c(variables, row = "time point"), samples = c(variables, row = "sample")
  )
}

is_correlated <- function(observations) !is.null(observations$cells)

# The network of some `rows`, which may repeat.
observed_network <- function(observations, rows = seq_len(observations$rows)) {
  drawn <- observed_network_cpp(core_observations(observations, rows))
  new_network(
    matrix(drawn$ends, ncol = 2, byrow = TRUE), observations$size, drawn$weights,
    isTRUE(observations$directed)
  )
}

observed_graph <- function(observations, network = observed_network(observations)) {
  order <- order(network$ends[, 1], network$ends[, 2])
  ends <- as.vector(t(network$ends[order, , drop = FALSE]))
  graph <- new_graph(ends, network$vertices, network$directed)
  graph <- with_edge_attributes(graph, list(weight = network$weights[order]))
  with_vertex_attributes(graph, observations$vertices)
}

# The list that the core reads, of `rows` that come in strata of these `sizes`. Only the
# individuals that are `kept` become vertices.
core_observations <- function(observations, rows, sizes = length(rows), kept = TRUE) {
  kept <- rep_len(kept, observations$size)
  core <- list(
    layout = match(observations$kind, c("groups", "events"), nomatch = 3) - 1,
    stratum_begin = c(0, cumsum(sizes)),
    vertex_of = replace(cumsum(kept) - 1, !kept, 2^32 - 1),
    counts_equally = FALSE, members = NULL, group_begin = NULL, cells = NULL,
    index = match(observations$index %||% "count", association_indices) - 1,
    has_sides = isTRUE(observations$has_sides),
    most_links = observations$most_links %||% 0,
    sign = match(
      observations$sign %||% "positive", c("positive", "negative", "absolute")
    ) - 1
  )
  if (is_correlated(observations)) {
    return(settled(core, cells = centred_cells(observations, rows)))
  }
  counts <- observations$group_sizes[rows]
  first <- (cumsum(observations$group_sizes) - observations$group_sizes)[rows] + 1
  settled(
    core,
    members = observations$members[sequence(counts, first)] - 1,
    group_begin = c(0, cumsum(counts))
  )
}

# The `size` and the `vertices` of the network, and the `place` of each individual.
place_individuals <- function(names, count, vertices) {
  if (is.null(names)) {
    return(list(
      size = count, vertices = vertices_by_position(vertices, count),
      place = seq_len(count)
    ))
  }
  warn_similar_names(names, "`x` has names")
  vertices <- listed_vertices(vertices, names) %||% list(name = names)
  list(
    size = length(vertices$name), vertices = vertices, place = match(names, vertices$name)
  )
}

vertices_by_position <- function(vertices, count) {
  if (is.null(vertices)) {
    return(NULL)
  }
  if (!is.data.frame(vertices) || nrow(vertices) != count || ncol(vertices) == 0) {
    wemnet_abort(
      "The columns of `x` have no names, so `vertices` must be a data frame with a row ",
      "for each of the ", count, ", not ",
      if (is.data.frame(vertices)) nrow(vertices) else describe(vertices), "."
    )
  }
  first <- vertices[[1]]
  are_names <- anyDuplicated(first) == 0 && !anyNA(first) &&
    (is_text(first) || is_counted_from_one(first))
  c(
    if (are_names) list(name = as_names(first)),
    as.list(vertices)[names(vertices) != "name"]
  )
}

# Which of the rows to keep, where `is_missing` ones are an error unless `na.rm` is set.
complete_rows <- function(is_missing, asked, fault) {
  if (any(is_missing)) {
    rows <- paste0(count_of(sum(is_missing), "row"), " ", fault)
    if (!asked$na.rm) {
      wemnet_abort(
        "`x` has ", rows, "; the first is row ", which.max(is_missing),
        ". `na.rm = TRUE` leaves them out."
      )
    }
    note_decision("Left out ", rows, " (`na.rm`).")
  }
  !is_missing
}

column_label <- function(x, column) {
  paste("column", show_values(colnames(x)[column] %||% column))
}

#' @export
print.wemnet_observations <- function(x, ...) {
  weights <- switch(x$kind,
    groups = paste("the", sub("_", " ", x$index), "of the groups that two share"),
    events = "the number of events",
    paste0(
      x$sign, " ", if (x$method == "pearson") "Pearson" else "Spearman", " correlations",
      if (!is.null(x$density)) paste(", the strongest", format(x$density), "of all pairs")
    )
  )
  traits <- setdiff(names(x$vertices), "name")
  writeLines(strwrap(exdent = 2, c(
    paste0(
      "Observations: ", count_of(x$rows, observation_kinds()[[x$kind]]$row),
      if (x$kind == "series") " of series", "."
    ),
    paste0("Network: ", size_of(x$graph), if (isTRUE(x$directed)) ", directed", "."),
    paste0("Weights: ", weights, "."),
    if (length(traits) > 0) paste0("Traits: ", paste(traits, collapse = ", "), ".")
  )))
  invisible(x)
}
