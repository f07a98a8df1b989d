#' Measure the model's two rules in records with times
#'
#' Do busy vertices attract new links, and do heavy links get heavier? The Weight
#' Evolution Model says that both happen in exact proportion. If you have e-mails, calls
#' or contacts with their times, `wem_fit_history()` measures both rules. It estimates the
#' `power` of its strength by which a vertex attracts links, and the `weight_power` of its
#' weight by which a link attracts further records. In the paper both are 1, and 0 would
#' mean that strength or weight plays no part.
#'
#' It then asks whether the two rules explain your network. It *replays* the records with
#' the estimated powers, and sets the network's assortativity, largest degree and heaviest
#' weight beside those of the replays.
#'
#' @section What can mislead:
#' **A power describes, and shows no cause.** Links with fixed but unequal rates give a
#' positive `weight_power` too, though no link gains anything from being used. No order of
#' records can tell such rates from the paper's second rule.
#'
#' **Bursts bias the powers.** If one contact is recorded many times, or a message gets
#' quick replies, the repeats choose their link whatever its weight. The intervals allow
#' for the extra noise, but not for this bias. You get a warning of class `wemnet_runs`
#' if over a twentieth of all updates repeat a recent link beyond what its weight
#' explains. A link is recent if it has one of the last twenty records, or one at the last
#' two times. So slow bursts, and those in a very busy log, go unnoticed.
#'
#' **So does a `gap` that is too long.** It also joins the chance repeats of heavy links.
#' Take the shortest one that gives no warning of bursts. You get another warning if
#' recent links then repeat too seldom, or if `gap` is over 2% of the records' time. Where
#' heavy links repeat as fast as bursts do, no `gap` is right.
#'
#' **The records must be single, and complete.** A row is one choice whatever its weight,
#' so daily totals lower `weight_power`. The network is taken to be empty before the first
#' record, so records that begin in the middle of its life bias the powers too. Only a
#' [wem_history()] can show that it lacks its first rows.
#'
#' **Fine times can lower `power`.** A newcomer's links are arrivals only if they share
#' its first time. If many come straight after it, a warning tells you to round the times.
#' It misses those that come later, so compare the fits of two roundings.
#'
#' `vignette("fit")` shows how large these biases are.
#'
#' @section The likelihood:
#' The records are taken in order of time, and in the given order within one time.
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
#' A record that chooses a vertex whose links are all gone has no chance under any power.
#' It changes the network, but is left out of the likelihood.
#'
#' Each power is estimated apart, by maximum likelihood. Its standard error is a sandwich
#' estimate from 30 consecutive blocks of equally many choices, or from blocks of five if
#' there are fewer than 150. Each block is corrected for its leverage, and the interval
#' uses Student's t. A power is `NA`, with the reason, if there are fewer than 20 choices
#' or they cannot determine it.
#'
#' @section The replays:
#' A replay keeps each record's time, kind and weight, and draws its choice again by the
#' rules of [sample_wem()]. A fall takes at most the weight that its link has. So one that
#' removed a link is replayed at least as large as the latest that did not. A record with
#' nothing to choose from is left out. If just one power is `NA`, the replays use the
#' paper's 1 for it.
#'
#' The time for the estimates is proportional to the number of records, plus the degrees
#' of the ends of inner links. Each replay takes a little less.
#'
#' @inheritParams network_snapshots
#' @param ... Must be empty, except for `plot()`, which takes graphical arguments as in
#'   [plot.wemnet].
#' @param gap Two successive records of one pair are one encounter if they are at most
#'   this far apart, as in [as_observations()]. Give a `difftime`, or a number, which
#'   means days for dates and seconds for date-times. An encounter has the time of its
#'   first record. By default every record counts by itself. `NA` says that the records
#'   are independent, and turns off the warning of bursts.
#' @param encounter The weight of an encounter. With `"first"` it is that of its first
#'   record, so that a link's weight counts its encounters. With `"sum"` it is that of all
#'   its records, as in [as_observations()]. Sums keep the network as it is, but also keep
#'   the chance lengths of the bursts in its weights, which pulls the powers towards 0.
#'   Records with negative weights need `"sum"`.
#' @param replicates The number of replays. With 0 there are none.
#' @param seed A whole number that fixes the replays, and leaves R's own random numbers as
#'   they were. By default [set.seed()] fixes them.
#' @return An object of class `wemnet_history_fit`. Printing it says what was found.
#'
#'   * [coef()], [confint()] and [tidy()][tidy.wemnet] give the two powers and their
#'     intervals, and [glance()][tidy.wemnet] gives the whole fit in one row.
#'   * `summary()` has a row for `r`, `r_w`, the `largest_degree` and the
#'     `heaviest_weight` of the final network. Beside the `observed` value stand the
#'     replays' `mean` and `sd`, and the `lower` and `upper` end of their middle 95%.
#'     With fewer than 39 replays, these ends are their range.
#'   * `simulate()` gives a list of replays, each a data frame with the columns `time`,
#'     `from`, `to` and `weight`.
#'   * `plot()` shows each rule without assuming a power: the likeliest attraction of each
#'     logarithmic bin of strength or weight, under the fitted line. Bins that were
#'     hardly ever chosen are left out. The third panel shows `r_w` through time, in the
#'     band of the replays.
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
