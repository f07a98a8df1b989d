#' Make a network from the observations behind it
#'
#' @description
#' Were the weights of your network computed from other data, such as who was seen in
#' which group, who wrote to whom, or the correlations between signals? That computation
#' alone leaves structure in the links. For example, two animals that are seen often share
#' many groups by chance. A test that knows only the network can mistake such structure
#' for a finding.
#'
#' `as_observations()` builds the network from your data, and keeps the data with it. Use
#' the result in place of a graph in the other functions of wemnet. Tests then shuffle the
#' observations, confidence intervals resample them, and both compute the network again
#' each time. [as_weighted_graph()] gives you the network as an igraph graph.
#'
#' @details
#' Give the data as `x`, and say which `kind` they are:
#'
#' | `kind` | What you recorded | The weight of a link (an edge) |
#' |---|---|---|
#' | `"groups"` | who was in which group | how often two were together |
#' | `"events"` | who met, called or visited whom | the number of events |
#' | `"series"` | signals over time | the correlation of two signals |
#' | `"samples"` | variables in independent samples | the correlation of two variables |
#'
#' The other arguments say what the columns of `x` mean. If you leave one out, and the
#' data suggest that the result depends on it, a warning or an error names that argument.
#' These checks cannot find every case. For example, a column of evenly spread counts
#' looks just like a column of site numbers. So print the result, and see whether your
#' data were understood.
#'
#' Each kind has its own *null model*, which is the way in which a test shuffles the data
#' (see [sample_null()]). All four describe a world without any structure among the
#' individuals or variables. Whether a trait such as age or sex matters is a narrower
#' question, for which [assortativity_test()] takes a further step.
#'
#' Random networks of series and samples hold only chance correlations, so their weights
#' are far smaller than yours. Under a `threshold` they might have no link at all. They
#' therefore keep their strongest correlations instead, as many as your network has links.
#'
#' @section Groups:
#' `x` is a table with a row for each sighting of an individual in a group. It may also be
#' a matrix of 0 and 1, with a row per group and a column per individual.
#'
#' ```
#' day flock bird present      as_observations(x, "groups",
#'   1     1    a       1        group = c("day", "flock"), member = "bird",
#'   1     1    b       0        count = "present", strata = "day")
#'   2     1    b       1
#' ```
#'
#' The weight of a link is an association `index`. Suppose that two individuals were seen
#' \eqn{n_i} and \eqn{n_j} times, and that \eqn{x} groups held both. The simple ratio
#' index is then \eqn{x / (n_i + n_j - x)}, the half-weight index is
#' \eqn{2 x / (n_i + n_j)}, and the count is \eqn{x}.
#'
#' The null model swaps individuals between groups (Bejder, Fletcher and Bräger, 1998).
#' Every group keeps its size, and every individual keeps its number of sightings.
#'
#' @section Events:
#' `x` is a table with a row for each record of an event, or an igraph graph with a link
#' for each record. The weight of a link is the number of records of that pair, or the sum
#' of their `count`. Records that have the same individual at both ends are left out, with
#' a message.
#'
#' Sensors often record one contact again and again for as long as it lasts. Give `time`
#' and `gap` to join such records into one *encounter*. The three records below are two
#' encounters of one pair, and give a link of weight 3.
#'
#' ```
#' second  i  j                as_observations(x, "events", from = "i", to = "j",
#'     20  a  b                  directed = FALSE, time = "second", gap = 20)
#'     40  b  a
#'    500  a  b
#' ```
#'
#' The null model swaps partners between events, or between whole encounters. Every
#' individual keeps the number of events or encounters that it sent and received. If the
#' encounters of some individuals last longer than chance explains, the null model favours
#' the swaps that give those individuals long encounters.
#'
#' `x` may also be a matrix or a [table()] whose cells count the events from its rows to
#' its columns.
#'
#' ```
#'         clover  thyme       as_observations(x, "events")
#' bombus      12      0
#' apis         3      7
#' ```
#'
#' The rows and the columns are taken to be the same individuals if they have the same
#' names, or if the matrix is square and lacks row or column names. Otherwise the network
#' is *two-mode*: it has two kinds of vertices, here bees and flowers, and links only
#' between the kinds. A data frame, a matrix with two or three columns, or a matrix with
#' columns called "i" and "j" could hold either counts or a list of events. If a warning
#' or the printed result shows that your counts were read as a list, pass
#' `as.table(as.matrix(x))`.
#'
#' For a list of events between two modes, give `directed = TRUE`, or add a logical column
#' `type` to `vertices`. In both cases the null model keeps the modes apart, and
#' assortativity correlates the trait of one mode with the trait of the other. In a list,
#' one name always means one individual. So if both modes are numbered from 1, paste a
#' letter to the numbers of one mode.
#'
#' Every counted event is taken to be independent of the others. If one bee made all
#' twelve visits in a row, they are not independent. In that case list the visits with
#' their `time`, or say in `cluster` which visits belong to one bout. Large counts take no
#' extra memory until a test draws the single events. The sum of the counts is then
#' limited by the option `wemnet.max_events`; see [wemnet-package].
#'
#' @section Series:
#' `x` has a column for each signal, and a row for each point in time. The rows must be
#' evenly spaced. The weight of a link is the correlation of two signals over all rows.
#' That also holds if `strata` divides the rows into several runs, so if the runs differ
#' in their means, centre each run first.
#'
#' ```
#' second   v1   v2   v3       as_observations(x, "series", time = "second",
#'      0  0.3  1.2  0.8         sign = "positive", density = 0.1)
#'      2  0.5  1.1  0.2
#' ```
#'
#' Smooth signals correlate strongly by chance (Zalesky, Fornito and Bullmore, 2012). The
#' null model therefore replaces each series by a *surrogate*: a random series that is as
#' smooth as the original, but unrelated to the other series. There are two kinds of
#' `surrogates`:
#'
#' * `"phases"` keeps the spectrum of the series, and draws its phases at random. For
#'   Spearman's correlation it keeps the spectrum of the ranks. The series is first
#'   continued by its mirror image, so that a trend, or a difference between its first and
#'   last values, does no harm. (The random phases are then the signs of its cosine
#'   transform.) The drawback is that spikes are smoothed out.
#' * `"shifts"` moves each series by a random lag, and wraps its end round to its start.
#'   That keeps all its values, spikes included, but it cuts a trend in two.
#'
#' By default, series get shifts if they are spiky and have little trend. Spiky means that
#' their mean kurtosis is above 3.5, and little trend that straight lines explain at most
#' 12% of their variance. All other series get phases. Neither kind suits series that are
#' spiky and also have a trend, so a test of those gives a warning. Take the trends out
#' first, or use `method = "spearman"`.
#'
#' @section Samples:
#' `x` has a column for each variable, and a row for each independent sample. The weight
#' of a link is the correlation of two variables.
#'
#' ```
#' batch  gene1  gene2  gene3  as_observations(x, "samples", strata = "batch",
#'     A    5.1    0.2    3.3    sign = "absolute", threshold = 0.3)
#'     B    7.4    1.9    3.0
#' ```
#'
#' With `strata`, each variable is first centred within each stratum, so that a difference
#' between batches does not become a correlation. For Spearman's correlation, the ranks
#' are taken within each stratum and divided by its size.
#'
#' The null model shuffles the samples, separately for each variable.
#'
#' Counts from sequencing need care. The counts of one sample share a total, and correlate
#' for that reason alone. Divide each row by its sum, and use `method = "spearman"`. Do
#' not take centred log-ratios, which add correlations of their own.
#' `vignette("error-rates")` shows how often each approach finds an effect that is not
#' there.
#'
#' @section Strata and clusters:
#' *Strata* are sets of rows that differ for reasons that you are not studying, such as
#' days, sites or batches. Tests and intervals never move anything from one stratum to
#' another.
#'
#' A *cluster* is a set of rows that are alike because they repeat one occasion, such as
#' the sightings of one feeding bout or the samples of one subject. The rows of a cluster
#' move together. Each cluster must lie within one stratum, and an encounter ends where
#' its stratum or cluster ends.
#'
#' Confidence intervals resample whole clusters, and need about twenty or more to be
#' reliable. In the null model for groups and events, two individuals trade everything
#' that they did within a cluster, provided that they were seen equally often there. In
#' the null model for samples, clusters of equal size trade places.
#'
#' @param x The observations, as a data frame, a matrix or a `Matrix`. Events may also be
#'   a `table` or an igraph graph. The section on each kind shows its layout.
#' @param kind What was recorded: `"groups"`, `"events"`, `"series"` or `"samples"`. You
#'   must always give it.
#' @param ... Must be empty. Write the names of the arguments after it in full.
#' @param index For groups, how the weights are computed: `"simple_ratio"` (the default),
#'   `"half_weight"` or `"count"`. The names `"SRI"` and `"HWI"` from the asnipe package
#'   work too.
#' @param group,member For a table of sightings, the names or numbers of the columns that
#'   hold the group and the individual. If the groups are numbered anew each day, give
#'   both the day and the group number in `group`. By default the columns are recognised
#'   by usual names such as "group" and "id", or by position if there are only two. A
#'   message says which were taken.
#' @param from,to For a table of events, the names or numbers of the columns that hold the
#'   two individuals. By default they are found as in [as_weighted_graph()].
#' @param directed Whether events have a direction, as a call has and a meeting has not.
#'   By default, events in a matrix of counts and events between two modes are directed,
#'   and any other graph keeps its own direction. Any other table is taken as directed,
#'   with a warning, if some pair occurs in both orders.
#' @param method For series and samples, the kind of correlation: `"pearson"` (the
#'   default), or `"spearman"` for the correlation of the ranks.
#' @param sign For series and samples, which correlations become links: the `"positive"`
#'   ones, the `"negative"` ones with their sign turned, or the `"absolute"` values of
#'   all. You must give it if any correlation is negative.
#' @param density For series and samples, the share of all pairs of variables to keep as
#'   links, strongest correlation first. By default there is no such limit.
#' @param threshold For series and samples, the smallest correlation that becomes a link,
#'   after `sign` has been applied. By default there is none.
#' @param vertices A data frame with a row for each individual or variable. It has their
#'   names in its first column or as row names, and their traits in the other columns. If
#'   the columns of `x` have no names, give the rows in the order of those columns.
#'   Individuals that were never seen or measured stay in the graph, but take no part in
#'   tests and intervals. By default the vertices are those in `x`, without traits.
#' @param na.rm Whether to leave out the groups, events and samples that have a missing
#'   value. With `TRUE`, constant variables and series with gaps get no links, and a
#'   message says what was left out. By default all of these are errors.
#' @param count The name or number of the column that says how many events a row stands
#'   for, in whole numbers. For sightings, 0 means absent and any other number means
#'   present. By default every row counts once, and you get a warning if a column looks
#'   like counts. `NA` says that there is no such column, which avoids the warning.
#' @param time The name or number of the column of times. It may hold numbers, dates,
#'   date-times, or text like `"2024-03-31 14:05:20"`, and is never taken for a variable
#'   or an individual. Series are sorted by it, and each time step must be within 15% of
#'   the median step. By default series are taken in the order of their rows, and you get
#'   a warning if a column looks like times. `NA` says that there is no such column.
#' @param gap For events with a `time`: two successive records of one pair belong to the
#'   same encounter if they are at most this far apart. Give a `difftime` or a number. A
#'   number means days for dates, seconds for date-times and durations, and otherwise the
#'   unit of `time`. By default every record is an independent event, and you get a
#'   warning if the records seem to repeat. `NA` says that they are independent.
#' @param strata The day, site or batch of each row: the names of one or more columns, or
#'   a vector with a value per row. Every later test and interval keeps within these
#'   strata, unless you give it others. By default, or with `NA`, there are none.
#' @param cluster The bout, subject or other occasion that each row belongs to, in the
#'   same form as `strata`. By default, or with `NA`, the rows are independent. Series
#'   cannot have clusters.
#' @param surrogates For series, how a test makes random series: `"phases"` or `"shifts"`.
#'   By default this is chosen from the data, as the section on series explains.
#' @return An object of class `wemnet_observations`, which holds the observations and
#'   their network. Printing it shows how the data were understood.
#' @references
#' Bejder, L., Fletcher, D. and Bräger, S. (1998). A method for testing association
#' patterns of social animals. *Animal Behaviour*, 56, 719-725.
#'
#' Zalesky, A., Fornito, A. and Bullmore, E. (2012). On the use of correlation as a
#' measure of network connectivity. *NeuroImage*, 60, 2096-2106.
#' \doi{10.1016/j.neuroimage.2012.02.001}
#' @seealso [assortativity_test()] for tests, and [assortativity_summary()] for intervals.
#'   `vignette("which-test")` has worked examples.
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
#'
#' # Use the result in place of a graph.
#' assortativity_weighted(flocks)
#'
#' # Events: records of one pair at most 20 seconds apart are one encounter.
#' contacts <- data.frame(
#'   second = c(20, 40, 60, 60, 500), i = c("a", "b", "a", "c", "a"),
#'   j = c("b", "a", "b", "d", "c")
#' )
#' as_observations(contacts, "events", directed = FALSE, time = "second", gap = 20)
#'
#' # Events as counts: visits of two bees to two flowers.
#' web <- rbind(bombus = c(clover = 12, thyme = 0), apis = c(3, 7))
#' as_observations(web, "events")
#'
#' # Samples: six measures of cars, correlated among cars with as many cylinders.
#' cars <- as_observations(
#'   mtcars[1:7], "samples", strata = "cyl", sign = "absolute", threshold = 0.3
#' )
#' cars
#'
#' # The confidence intervals come from resampling the cars.
#' set.seed(1)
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
