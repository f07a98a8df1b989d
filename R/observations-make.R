#' Make a network from the observations behind it
#'
#' @description
#' Builds a network from raw data, such as who was seen in which group, and keeps the data
#' with it. Use the result in place of a graph. Tests then shuffle the observations,
#' confidence intervals resample them, and both compute the network again each time.
#'
#' This matters because computing weights leaves structure in the links. Two animals that
#' are seen often share many groups by chance, and a test that knows only the network can
#' mistake that for a finding.
#'
#' | `kind` | What you recorded | The weight of a link |
#' |---|---|---|
#' | `"groups"` | who was in which group | how often two were together |
#' | `"events"` | who met, called or visited whom | the number of events |
#' | `"series"` | signals over time | their correlation |
#' | `"samples"` | variables in independent samples | their correlation |
#'
#' A warning or an error names any further argument that your data seem to need. These
#' checks cannot find every case, so print the result to see how the data were understood.
#'
#' @section Groups:
#' `x` is a table with a row for each sighting of an individual in a group, or a matrix of
#' 0 and 1 with a row per group and a column per individual.
#'
#' If two individuals were seen \eqn{n_i} and \eqn{n_j} times, and \eqn{x} groups held
#' both, the simple ratio index is \eqn{x / (n_i + n_j - x)}, the half-weight index is
#' \eqn{2 x / (n_i + n_j)}, and the count is \eqn{x}.
#'
#' The *null model*, which is how a test shuffles the data, swaps individuals between
#' groups (Bejder, Fletcher and Bräger, 1998). Every group keeps its size, and every
#' individual its number of sightings.
#'
#' @section Events:
#' `x` is a table with a row for each record of an event, an igraph graph with a link for
#' each, or a matrix that counts the events from its rows to its columns. If a table of
#' counts is mistaken for records, pass `as.table(as.matrix(x))`.
#'
#' Events are taken to be independent. If a sensor records one contact repeatedly, give
#' `time` and `gap` to join those records into one *encounter*. Each record still adds to
#' the weight.
#'
#' The null model swaps partners between events, or between whole encounters. Every
#' individual keeps the number that it sent and received. If some individuals have longer
#' encounters than chance explains, the swaps favour giving them long ones.
#'
#' A matrix is *two-mode*, like one of bees and flowers, unless its rows and columns have
#' the same names, or it is square and lacks names. The null model keeps the modes apart.
#' For two-mode records, give `directed = TRUE` or a logical column `type` in `vertices`,
#' and use different names in the two modes.
#'
#' @section Series and samples:
#' `x` has a column for each variable, and a row for each independent sample or evenly
#' spaced point in time. Samples are centred within any `strata`; for Spearman's
#' correlation, they are ranked within each stratum, and the ranks divided by its size.
#' Series are not, so centre each run first if their means differ.
#'
#' The null model for samples shuffles each variable separately. Smooth series correlate
#' strongly by chance (Zalesky, Fornito and Bullmore, 2012), so each is replaced by a
#' *surrogate*, a random series that is just as smooth:
#'
#' * `"phases"` keeps the spectrum of the series (or of its ranks), continued by its
#'   mirror image, and draws random phases. This tolerates trends, but smooths out spikes.
#' * `"shifts"` moves the series by a random lag, and wraps its end round. This keeps
#'   spikes, but cuts a trend in two.
#'
#' By default, series get shifts if their mean kurtosis is above 3.5 and straight lines
#' explain at most 12% of their variance, and otherwise phases.
#'
#' Chance correlations might never reach a `threshold`, so random networks keep their
#' strongest ones instead, as many as your network has links if enough have the `sign`.
#'
#' Counts from sequencing correlate because they share a total. Divide each row by its
#' sum, and use `method = "spearman"`. Centred log-ratios add correlations of their own;
#' see `vignette("error-rates")`.
#'
#' @section Strata and clusters:
#' *Strata* are sets of rows that differ for reasons that you are not studying, such as
#' days or sites. Tests and intervals never move anything between strata.
#'
#' A *cluster* is a set of rows within one stratum that repeat one occasion, such as the
#' samples of one subject. Intervals resample whole clusters, and need about twenty or
#' more. In tests of groups and events, two individuals that were seen equally often in a
#' cluster trade all that they did there. In tests of samples, clusters of equal size
#' trade places. An encounter ends where its stratum or cluster ends.
#'
#' @param x The observations, laid out as the section on their kind describes.
#' @param kind `"groups"`, `"events"`, `"series"` or `"samples"`.
#' @param ... Must be empty.
#' @param index For groups, the weight: `"simple_ratio"` (the default), `"half_weight"` or
#'   `"count"`. asnipe's names `"SRI"` and `"HWI"` work too.
#' @param group,member For sightings, the columns that hold the group and the individual.
#'   If groups are numbered anew each day, give both columns in `group`.
#' @param from,to For events, the columns that hold the two individuals.
#' @param directed Whether events have a direction. By default counts in a matrix and
#'   events between two modes have one, and other graphs keep their own. Other tables are
#'   directed, with a warning, if some pair occurs in both orders.
#' @param method For series and samples, the correlation: `"pearson"` (the default) or
#'   `"spearman"`.
#' @param sign,density,threshold Which correlations become links, as in
#'   [as_weighted_graph()]. You must give `sign` if any is negative.
#' @param vertices A data frame of traits, with the names in its first column or as row
#'   names. If the columns of `x` have no names, its rows follow their order. Individuals
#'   that were never observed take no part in tests and intervals.
#' @param na.rm Whether to leave out groups, events and samples with a missing value.
#'   Constant variables and series with gaps then get no links.
#' @param count The column that says how many events a row stands for, or `NA` if none
#'   does. For sightings, 0 means absent and any other number present.
#' @param time The column of times, as numbers, dates, date-times or text, or `NA` if
#'   there is none. Series are sorted by it.
#' @param gap The longest time between successive records of one encounter, or `NA` for
#'   independent records. Give a `difftime`, or a number of days for dates, of seconds for
#'   date-times and durations, and otherwise in the unit of `time`.
#' @param strata,cluster The stratum and the cluster of each row, as column names or as a
#'   vector. Series cannot have clusters.
#' @param surrogates For series, `"phases"` or `"shifts"`.
#' @return An object of class `wemnet_observations`. [as_weighted_graph()] gives its
#'   network as an igraph graph, and `plot()` passes that to [igraph::plot.igraph()].
#' @references
#' Bejder, L., Fletcher, D. and Bräger, S. (1998). A method for testing association
#' patterns of social animals. *Animal Behaviour*, 56, 719-725.
#'
#' Zalesky, A., Fornito, A. and Bullmore, E. (2012). On the use of correlation as a
#' measure of network connectivity. *NeuroImage*, 60, 2096-2106.
#' \doi{10.1016/j.neuroimage.2012.02.001}
#' @seealso `vignette("which-test")` has worked examples.
#' @export
#' @examples
#' # Groups: birds in flocks, which are numbered anew each day.
#' seen <- data.frame(
#'   day = c(1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2),
#'   flock = c(1, 1, 2, 2, 2, 3, 3, 1, 1, 2, 2, 3),
#'   bird = c("a", "b", "a", "b", "c", "b", "c", "c", "d", "c", "d", "a")
#' )
#' flocks <- as_observations(seen, "groups", group = c("day", "flock"), member = "bird")
#' flocks
#' assortativity_weighted(flocks)
#'
#' # Events: records of one pair at most 20 seconds apart are one encounter.
#' contacts <- data.frame(
#'   second = c(20, 40, 60, 60, 500), i = c("a", "b", "a", "c", "a"),
#'   j = c("b", "a", "b", "d", "c")
#' )
#' as_observations(contacts, "events", directed = FALSE, time = "second", gap = 20)
#'
#' # Samples: six measures of cars, correlated among cars with as many cylinders.
#' as_observations(mtcars[1:7], "samples", strata = "cyl", sign = "absolute")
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
  if (!inherits(x, "igraph")) check_not_trait(strata, names(vertices)[-1], x)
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
