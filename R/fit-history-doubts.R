# Ways of recording that bias the powers of wem_fit_history().

# The share of the updates that repeat a recent link beyond what the power explains, or 0
# if chance can explain that. It is negative if there are too few.
burst_share <- function(repeats, updates) {
  if (is.null(repeats)) {
    return(0)
  }
  excess <- repeats[1] - repeats[2]
  if (isTRUE(abs(excess) > 4 * sqrt(repeats[3]) + 1)) excess / updates else 0
}

# Each of these gives NULL if there is no such doubt.

describe_bursts <- function(fit) {
  if (fit$burst_share > 0.05) {
    paste0(
      "The records come in bursts: ", round(100 * fit$burst_share), "% of the updates ",
      "repeat a recent link, beyond what its weight explains. That biases the powers."
    )
  }
}

describe_lulls <- function(fit) {
  if (fit$burst_share < -0.02) {
    paste0(
      "Recent links repeat less than their weights explain, by ",
      round(-100 * fit$burst_share), "% of all updates. That biases the powers."
    )
  }
}

# A very long gap leaves too few updates of recent links for a lull to show.
describe_long_gap <- function(fit) {
  share <- fit$records$gap / diff(range(fit$records$times))
  if (isTRUE(is.finite(share) && share > 0.02)) {
    paste0(
      "`gap` is ", round(100 * share), "% of the time that the encounters span, so it ",
      "joins chance repeats too. That biases the powers."
    )
  } else {
    describe_lulls(fit)
  }
}

describe_late_arrivals <- function(fit) {
  share <- fit$late_arrivals / sum(fit$counts[c("arrivals", "inner_links")])
  if (fit$late_arrivals >= fewest_choices && share > 0.1) {
    paste0(
      round(100 * share), "% of the new links come straight after the first link of one ",
      "end, but at a later time. That end counts as chosen while still weak, which ",
      "lowers `power`."
    )
  }
}

# Only a history tells when its network began.
describe_late_start <- function(fit) {
  timed <- fit$records
  if (isTRUE(findInterval(0, timed$times) < timed$arrivals$start_links)) {
    paste(
      "The history lacks its first rows, so its strengths and weights are too low. That",
      "biases the powers."
    )
  }
}

describe_doubts <- function(fit) {
  c(
    describe_bursts(fit), describe_long_gap(fit), describe_late_arrivals(fit),
    describe_late_start(fit)
  )
}

# `said` has the user's arguments.
warn_of_doubts <- function(fit, said) {
  warn <- function(doubt, ..., class = NULL) {
    if (!is.null(doubt)) wemnet_warn(doubt, " ", ..., class = class)
  }
  if (is.null(said$gap)) {
    warn(
      describe_bursts(fit), "To join the records of one encounter, give `gap`: the ",
      "longest time between two of them. If they are independent, pass `gap = NA`.",
      class = "wemnet_runs"
    )
  }
  if (is_given(said$gap)) {
    warn(describe_bursts(fit), "Try a longer `gap`.", class = "wemnet_runs")
    warn(
      describe_long_gap(fit),
      if (fit$records$gap > 0) "Give a shorter `gap`, or none." else "Give no `gap`."
    )
  }
  if (is.null(said$gap) || is_given(said$gap)) {
    warn(
      describe_late_arrivals(fit), "Round the times, so that the first links of a ",
      "vertex share one. If the records are independent, pass `gap = NA`.",
      class = "wemnet_runs"
    )
  }
  warn(describe_late_start(fit), "Give it from its first row.")
  if (fit$large_updates > 0 && is.null(said$weights) && said$encounter == "first") {
    wemnet_warn(
      "Weights change by more than 1 in ", count_of(fit$large_updates, "update"), ", ",
      "and each counts as one choice. If they are totals of several records, that ",
      "lowers `weight_power`, so give the single records. If each row is one record, ",
      "name the column in `weights`, which only turns this warning off."
    )
  }
}
