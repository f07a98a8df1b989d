# How often the intervals of wem_fit_history() cover the truth, and its replays reach r^w.
#   Rscript inst/bench/history-fit.R inst/bench/history-fit.csv
source(system.file("bench", "harness.R", package = "wemnet"))

# Each record comes a random number of times in a row, `mean` on average. The updates of a
# step get times of their own, so that `gap = 0` joins just the copies.
in_bursts <- function(history, mean) {
  is_update <- duplicated(history[c("from", "to")])
  history$time <- history$time + is_update * seq_along(is_update) / (nrow(history) + 1)
  copies <- 1 + stats::rgeom(nrow(history), 1 / mean)
  history[rep(seq_along(copies), copies), ]
}

as_records <- function(history) data.frame(as.list(history))

with_own_times <- function(history) transform(as_records(history), time = seq_along(time))

second_half <- function(history) as_records(history[history$time > 150, ])

in_totals <- function(history) {
  stats::aggregate(weight ~ from + to + time, transform(history, time = time %/% 10), sum)
}

# `recorded` makes of a history what the fit is given.
study <- function(..., recorded = identity, gap = NULL, encounter = "first",
                  trials = 1000) {
  list(
    model = utils::modifyList(list(n = 300, power = 1, weight_power = 1), list(...)),
    recorded = recorded, gap = gap, encounter = encounter, trials = trials
  )
}
distorted <- function(..., w0 = 1) {
  study(q = 10, w0 = w0, power = 0.8, weight_power = 0.8, trials = 200, ...)
}
bursty <- function(mean, ...) distorted(recorded = function(x) in_bursts(x, mean), ...)

studies <- list(
  "q = 10" = study(q = 10),
  "q = -5" = study(q = -5),
  "q = 10, inner links" = study(q = 10, inner = 2),
  "q = -8, inner links" = study(q = -8, inner = 1),
  "powers 0.5 and 1.2" = study(q = 10, power = 0.5, weight_power = 1.2),
  "powers 1.3 and 0.5, q = -2, w0 = 2.5, inner links" =
    study(q = -2, w0 = 2.5, inner = 1, power = 1.3, weight_power = 0.5),
  "50 vertices, q = 3" = study(n = 50, q = 3),
  "bursts of 1.25" = bursty(1.25),
  "bursts of 3" = bursty(3),
  "bursts of 3, w0 = 10" = bursty(3, w0 = 10),
  "bursts of 3, with gap" = bursty(3, gap = 0),
  "bursts of 3, with gap and sums" = bursty(3, gap = 0, encounter = "sum"),
  "no bursts, but a gap of 5 steps" = distorted(gap = 5),
  "totals of 10 steps" = distorted(recorded = in_totals),
  "a time for each record" = distorted(recorded = with_own_times),
  "only the second half" = distorted(recorded = second_half),
  "ageing vertices" = distorted(fitness = exp(1:300 / 60))
)

one_trial <- function(study) {
  records <- study$recorded(do.call(wem_history, study$model))
  warned <- FALSE
  fit <- withCallingHandlers(
    suppressMessages(wem_fit_history(
      records, gap = study$gap, encounter = study$encounter, replicates = 39
    )),
    wemnet_warning = function(warning) {
      warned <<- TRUE
      invokeRestart("muffleWarning")
    }
  )
  whole <- glance(fit)
  c(
    coef(fit), confint(fit), warned = warned,
    reached = whole$r_w >= whole$r_w_lower && whole$r_w <= whole$r_w_upper
  )
}

report_studies(studies, function(study) {
  trials <- replicate(study$trials, one_trial(study))
  covers <- function(values) rowMeans(trials[3:4, ] <= values & values <= trials[5:6, ])
  means <- rowMeans(trials[1:2, ])
  truth <- unlist(study$model[c("power", "weight_power")])
  c(
    trials = study$trials, mean = means,
    covers = stats::setNames(covers(truth), names(means)),
    covers_mean = stats::setNames(covers(means), names(means)), rowMeans(trials[7:8, ])
  )
})
