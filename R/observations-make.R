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
                            na.rm = FALSE, # nolint: object_name_linter.
                            count = NULL, time = NULL, gap = NULL, strata = NULL,
                            cluster = NULL, threshold = NULL) {
  check_no_dots(...)
  check_given(x)
  if (missing(kind)) {
    wemnet_abort(
      "`kind` must be given: one of ", show_values(names(observation_kinds)), "."
    )
  }
  kind <- check_choice(kind, names(observation_kinds))
  check_that(x, can_hold_observations(x, kind), "a matrix or a data frame")
  if (is.data.frame(x)) x <- as.data.frame(x)
  drops_missing <- check_flag(na.rm)
  if (!is.null(directed)) directed <- check_flag(directed)
  arguments <- unlist(lapply(observation_kinds, `[[`, "arguments"))
  others <- setdiff(arguments, observation_kinds[[kind]]$arguments)
  check_unused(mget(others, environment()), "x", kind)
  said <- list(count = count, time = time, gap = gap, strata = strata, cluster = cluster)
  with_decisions("x", describe_result = function(x) describe_graphs(x$graph), {
    observations <- if (kind == "events") {
      records <- new_records(x, from, to, directed, vertices, said)
      observe_events(as_record_table(records, drops_missing), drops_missing)
    } else if (kind == "groups") {
      roles <- new_roles(x, said, drops_missing)
      observe_groups(x, roles, index, group, member, vertices, drops_missing)
    } else {
      links <- list(method = method, sign = sign, density = density, threshold = threshold)
      roles <- new_roles(x, said, drops_missing)
      observe_variables(x, kind, roles, links, vertices, drops_missing)
    }
    network <- with_labels(observed_network(observations), observations)
    observations$graph <- as_igraph(network)
    structure(observations, class = "wemnet_observations")
  })
}

can_hold_observations <- function(x, kind) {
  is.data.frame(x) || is.matrix(x) || inherits(x, "Matrix") ||
    (kind == "events" && inherits(x, c("igraph", "table")))
}
