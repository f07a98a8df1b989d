#' Measure the model's two rules in records with times
#'
#' From e-mails, calls or contacts with their times, `wem_fit_history()` estimates the two
#' rules of [sample_wem()]. A vertex attracts links by a `power` of its strength, and a
#' link attracts further records by a `weight_power` of its weight. In the paper both are
#' 1, and 0 would mean that strength or weight plays no part.
#'
#' It then *replays* the records with the estimated powers, to see whether the two rules
#' explain your network's assortativity, largest degree and heaviest weight.
#'
#' @section What can mislead:
#' **A power shows no cause.** Links with fixed but unequal rates give a positive
#' `weight_power` too, though no link gains anything from being used.
#'
#' **Bursts bias the powers**, as when one contact is recorded many times. You get a
#' warning of class `wemnet_runs`, but slow bursts, and those in a very busy log, go
#' unnoticed. Take the shortest `gap` that gives no warning, since a long one also joins
#' the chance repeats of heavy links. Where those repeat as fast as bursts do, no `gap` is
#' right.
#'
#' **The records must be single, and complete.** A row is one choice whatever its weight,
#' so daily totals lower `weight_power`. The network is taken to be empty before the first
#' record, so records that begin in the middle of its life bias the powers too.
#'
#' **Fine times can lower `power`**, because a newcomer's links are arrivals only if they
#' share its first time. Compare the fits of two roundings of the times.
#'
#' `vignette("fit")` shows how large these biases are.
#'
#' @section The likelihood:
#' Direction plays no part. A vertex is *new* at the time of its first record, and can be
#' chosen only later. Let \eqn{a} be a vertex's strength to the `power`, \eqn{A} the sum
#' of \eqn{a} over the vertices that can be chosen, and \eqn{A_u} that sum without \eqn{u}
#' and its neighbours. A record between \eqn{u} and \eqn{v} is of one of four kinds.
#'
#' * It is an *update* if the pair is linked. Its chance is the link's weight to the
#'   `weight_power`, over the sum for all links.
#' * It is an *arrival* if only \eqn{u} is new, with the chance \eqn{a_v / A_u}.
#' * It is an *inner link* if neither is new, with the chance
#'   \eqn{(a_u a_v / A)(1 / A_u + 1 / A_v)}. Here \eqn{A} leaves out the vertices that are
#'   linked to all others.
#' * It is *no choice* if both are new.
#'
#' A record that chooses a vertex whose links are all gone is left out of the likelihood.
#'
#' Each power is estimated apart, by maximum likelihood, or is `NA` with a reason. Its
#' interval uses Student's t and a sandwich estimate of the error, from up to 30
#' consecutive blocks of choices.
#'
#' @section The replays:
#' A replay keeps each record's time, kind and weight, and draws its choice again. A
#' negative record takes at most the weight that its link has, and a record with nothing
#' to choose from is left out. If just one power is `NA`, the replays use 1 for it.
#'
#' @inheritParams network_snapshots
#' @param ... Must be empty, except for `plot()`; see [plot.wemnet].
#' @param gap Successive records of one pair that are at most this far apart are one
#'   encounter, at the time of the first. Give a `difftime` or a number, which means days
#'   for dates and seconds for date-times. `NA` says that the records are independent.
#' @param encounter Whether an encounter has the weight of its `"first"` record, or the
#'   `"sum"` of all. Sums pull the powers towards 0, but negative weights need them.
#' @param replicates The number of replays, which may be 0.
#' @param seed A whole number that fixes the replays. By default [set.seed()] fixes them.
#' @return An object of class `wemnet_history_fit`, which prints what was found.
#'
#'   * [coef()] and [confint()] give the powers and their intervals. For a data frame, see
#'     [tidy.wemnet].
#'   * `summary()` sets each `observed` statistic beside the replays' `mean` and `sd`, and
#'     the `lower` and `upper` end of their middle 95% (their range, if under 39).
#'   * `simulate()` gives a list of replays, each a data frame of records.
#'   * `plot()` shows each rule without assuming a power: the likeliest attraction in bins
#'     of strength or weight, except those hardly ever chosen. The third panel shows the
#'     weighted assortativity through time, in the band of the replays.
#' @seealso [wem_fit()] fits the model to a network without times.
#' @order 1
#' @export
#' @examples
#' # Records for which we know the answer.
#' set.seed(1)
#' history <- wem_history(1005, q = 10, power = 0.7, weight_power = 1.1)
#' fit <- wem_fit_history(history, replicates = 39)
#' fit
#' plot(fit)
#'
#' # A replay is records again.
#' head(simulate(fit)[[1]])
wem_fit_history <- function(x, ..., from = NULL, to = NULL, time = NULL, weights = NULL,
                            gap = NULL, encounter = "first", replicates = 99,
                            seed = NULL,
                            na.rm = FALSE) { # nolint: object_name_linter.
  check_no_dots(...)
  check_given(x)
  replicates <- check_number(replicates, min = 0, max = 1e5, whole = TRUE)
  seed <- check_seed(seed)
  encounter <- check_choice(encounter, c("first", "sum"))
  said <- mget(c("from", "to", "time", "weights", "gap", "encounter", "na.rm"))
  timed <- with_decisions("x", as_timed_records(x, said), count_of_records)
  if (length(timed$times) == 0) {
    wemnet_abort("`x` has no record between two vertices, so there is nothing to fit.")
  }
  fit <- c(with_wemnet_errors(fit_powers(timed)), list(records = timed))
  warn_of_doubts(fit, said)
  fit$replicates <- if (all(is.na(fit$coefficients))) 0 else replicates
  structure(c(fit, compare_with_replays(fit, seed)), class = "wemnet_history_fit")
}
