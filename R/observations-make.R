#' A network together with the observations that it was computed from
#'
#' Weights are seldom seen as such. They are computed from who was in which group, who
#' wrote to whom, or signals over time, and that step alone leaves structure in the links.
#' A test of the finished graph takes it for a finding. Given the result of this function,
#' tests and error bars draw the observations again instead, and build the network anew
#' each time. Every function that takes a network takes it, and [as_weighted_graph()]
#' gives its igraph graph.
#'
#' You say what each column means. If you have not, and the data suggest that the answer
#' depends on it, a warning or an error names the argument that settles it. Print the
#' result to see what was understood. No check can find every case: counts that are spread
#' evenly, for example, look like the numbers of sites.
#'
#' @section Groups:
#' Who was in which group. `x` is a table with a row per sighting, or a matrix of 0 and 1
#' with a row per group and a column per individual.
#'
#' ```
#' day flock bird present      as_observations(x, "groups",
#'   1     1    a       1        group = c("day", "flock"), member = "bird",
#'   1     1    b       0        count = "present", strata = "day")
#'   2     1    b       1
#' ```
#'
#' The weight is an association `index`. With \eqn{x} groups that hold both, and \eqn{n_i}
#' sightings of \eqn{i}, the simple ratio is \eqn{x / (n_i + n_j - x)}, and the
#' half-weight is \eqn{2 x / (n_i + n_j)}. The null swaps individuals between groups, and
#' keeps the size of each group and the sightings of each individual.
#'
#' @section Events:
#' Who met, called or visited whom. `x` is a table with a row per record, or an igraph
#' graph with a link per record. The weight is the number of records, or the sum of their
#' `count`. Those with the same individual at both ends are left out, with a message.
#'
#' ```
#' second  i  j                as_observations(x, "events", from = "i", to = "j",
#'     20  a  b                  directed = FALSE, time = "second", gap = 20)
#'     40  b  a
#'    500  a  b
#' ```
#'
#' These are two encounters of one pair, and a link of weight 3. The null swaps partners
#' between events or encounters, and keeps how many each individual sent and received. If
#' the encounters of some individuals last longer than chance explains, swaps that give
#' them long encounters are favoured accordingly.
#'
#' `x` may also be a matrix or a [table()] that counts events from its rows to its
#' columns. These are two modes unless they have the same names, or are equally many and
#' one side has no names.
#'
#' ```
#'         clover  thyme       as_observations(x, "events")
#' bombus      12      0
#' apis         3      7
#' ```
#'
#' A narrow matrix or data frame could also list the ends of events, and gets a warning;
#' `as.table()` marks it as counts. For a list of events between two modes, give
#' `directed = TRUE` or a logical `type` in `vertices`. Either way the modes stay apart,
#' and a trait of one is correlated with that of the other. One name is one individual,
#' so if both modes are numbered from 1, paste a letter to one of them.
#'
#' Each counted event is taken to be independent. If one bee made all twelve visits in a
#' row, record its time, or give the bout as `cluster`. Counts take no memory until a test
#' draws the single events; [wemnet] has the limit on their sum.
#'
#' @section Series:
#' Signals over time, with a column per variable and evenly spaced rows. The weight is
#' their correlation over all rows, also with `strata`. If runs differ in their means,
#' centre each first.
#'
#' ```
#' second   v1   v2   v3       as_observations(x, "series", time = "second",
#'      0  0.3  1.2  0.8         sign = "positive", density = 0.1)
#'      2  0.5  1.1  0.2
#' ```
#'
#' The null replaces each series by one of two `surrogates`. With `"phases"` it keeps the
#' spectrum of the series, or for Spearman's correlation that of its ranks. The series is
#' first continued by its mirror image, which makes the phases the signs of its cosine
#' transform, so that trends and unequal ends do no harm. But phases smooth spikes out.
#' With `"shifts"` each series is moved round its end by a random lag. That keeps its
#' values, but cuts a trend in two.
#'
#' By default, series get shifts if their mean kurtosis is above 3.5 and straight lines
#' explain at most 12% of their variance, and otherwise phases. Series that are spiky and
#' also drift suit neither. They get a warning: correlate them by ranks.
#'
#' @section Samples:
#' Variables in independent samples, with a column per variable. The weight is their
#' correlation. With `strata`, each variable is first centred within each. For Spearman's
#' correlation its ranks are taken within each, and divided by the size of the stratum.
#'
#' ```
#' batch  gene1  gene2  gene3  as_observations(x, "samples", strata = "batch",
#'     A    5.1    0.2    3.3    sign = "absolute", threshold = 0.3)
#'     B    7.4    1.9    3.0
#' ```
#'
#' The null shuffles the samples, apart for each variable. Counts from sequencing share a
#' total in each sample, and correlate for that reason alone. Divide each row by its sum,
#' and use `method = "spearman"`. Do not take centred log-ratios, which add correlations
#' of their own. `vignette("which-test")` has the false alarms of both.
#'
#' @section Strata and clusters:
#' Strata differ for reasons that are not your subject, so nothing is moved from one to
#' another. The rows of a cluster are alike because they repeat one occasion, so they move
#' together. Each cluster must lie within one stratum, and an encounter ends where its
#' stratum or cluster does.
#'
#' Intervals draw whole clusters, and need some twenty of them. In the null of groups and
#' events, two individuals trade all that they did in a cluster, if they were seen equally
#' often there. In that of samples, clusters of equal size trade places.
#'
#' All these nulls say that there is no structure at all among the individuals or
#' variables. A trait needs another question; see [assortativity_test()].
#'
#' @param x The observations: a matrix, a `Matrix` or a data frame, and for events also a
#'   `table` or an igraph graph.
#' @param kind `"groups"`, `"events"`, `"series"` or `"samples"`. It is never guessed.
#' @param ... Must be empty. The arguments after it are named in full.
#' @param index For groups, `"simple_ratio"` (the default), `"half_weight"` or `"count"`.
#'   asnipe's `"SRI"` and `"HWI"` will do too.
#' @param group,member For a table of sightings, the names or numbers of those columns.
#'   `group` may be several, if numbers begin again each day.
#' @param from,to For events, the names or numbers of the columns with the two ends.
#' @param directed Whether events have a direction. By default those of a matrix of counts
#'   or between two modes have, and those of a graph if it has. Others have, with a
#'   warning, if some pair occurs in both orders.
#' @param method For series and samples, `"pearson"` (the default) or `"spearman"`.
#' @param sign,density,threshold Which correlations become links, as in
#'   [as_weighted_graph()].
#' @param vertices A data frame of all individuals: their names in the first column or as
#'   row names, and their traits in the other columns. If the columns of `x` have no
#'   names, it has a row for each, in their order. Those that were never seen or measured
#'   stay in the graph, but take no part in tests and intervals.
#' @param na.rm Whether to leave out, with a message, groups, events and samples that have
#'   a missing value. Constant variables and series with gaps then get no links.
#' @param count The column that says how many events a row stands for, in whole numbers.
#'   For sightings, 0 means absent and any other number present. `NA` says that there is
#'   no such column.
#' @param time The column of times: numbers, dates, date-times, or text like
#'   `"2024-03-31 14:05:20"`. It is never a variable or an individual. Series are sorted
#'   by it, and each step must be within 15% of the usual one. `NA` says that there is no
#'   such column.
#' @param gap For events with `time`: records of one pair that are at most this far apart
#'   are one encounter. It is a `difftime`, or a number: of days for dates, and of seconds
#'   for date-times and durations. `NA` says that all rows are independent.
#' @param strata The day, site or batch of each row: the names of one or more columns, or
#'   a value per row. Every later test and interval keeps to them, unless it is given
#'   others.
#' @param cluster Which rows are not independent, such as the sightings of one bout or
#'   the samples of one subject, in the same form. Not for series.
#' @param surrogates For series, `"phases"` or `"shifts"`: how tests draw them again.
#' @return An object of class `wemnet_observations`.
#' @references L. Bejder, D. Fletcher and S. Brager, Anim. Behav. 56, 719 (1998), for
#'   groups. A. Zalesky, A. Fornito and E. Bullmore, NeuroImage 60, 2096 (2012), for
#'   series.
#' @seealso `vignette("which-test")` for the measured false alarms and coverage.
#' @export
#' @examples
#' seen <- data.frame(
#'   day = c(1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2),
#'   flock = c(1, 1, 2, 2, 2, 3, 3, 1, 1, 2, 2, 3),
#'   bird = c("a", "b", "a", "b", "c", "b", "c", "c", "d", "c", "d", "a")
#' )
#' flocks <- as_observations(seen, "groups", group = c("day", "flock"), member = "bird")
#' flocks
#' assortativity_weighted(flocks)
#'
#' contacts <- data.frame(
#'   second = c(20, 40, 60, 60, 500), i = c("a", "b", "a", "c", "a"),
#'   j = c("b", "a", "b", "d", "c")
#' )
#' as_observations(contacts, "events", directed = FALSE, time = "second", gap = 20)
#'
#' web <- rbind(bombus = c(clover = 12, thyme = 0), apis = c(3, 7))
#' as_observations(web, "events")
#'
#' set.seed(1)
#' cars <- as_observations(
#'   mtcars[1:7], "samples", strata = "cyl", sign = "absolute", threshold = 0.3
#' )
#' cars
#' assortativity_summary(cars)
as_observations <- function(x, kind, ..., index = NULL, group = NULL, member = NULL,
                            from = NULL, to = NULL, directed = NULL, method = NULL,
                            sign = NULL, density = NULL, vertices = NULL,
                            na.rm = FALSE, # nolint: object_name_linter.
                            count = NULL, time = NULL, gap = NULL, strata = NULL,
                            cluster = NULL, threshold = NULL, surrogates = NULL) {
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
      links <- mget(c("method", "sign", "density", "threshold", "surrogates"))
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
