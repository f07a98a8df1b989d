shows_progress <- function() isTRUE(getOption("wemnet.progress", interactive()))

# For work on future's workers, whose progress only progressr can bring home. A global
# handler of the user's shows it already.
with_future_progress <- function(work) {
  is_ours <- shows_progress() && !isTRUE(progressr::handlers(global = NA))
  if (is_ours) progressr::with_progress(work(), enable = TRUE) else work()
}

# Calls work(report), where report(share) draws a bar once the work has taken a second.
# `report` is NULL when no progress is to be shown. progressr cannot start that late: it
# flashes a bar for every call, and makes a small test ten times slower.
with_progress_bar <- function(work) {
  started <- proc.time()[["elapsed"]]
  bar <- NULL
  on.exit(if (!is.null(bar)) close(bar))
  report <- function(share) {
    if (proc.time()[["elapsed"]] - started > 1) {
      bar <<- bar %||% utils::txtProgressBar(style = 3, file = stderr())
      utils::setTxtProgressBar(bar, share)
    }
  }
  result <- work(if (shows_progress()) report)
  if (!is.null(bar)) report(1)
  result
}

# Calls work(draws) with the `count`, a `seed` and a way to `report` progress.
with_draws <- function(count, seed, work) {
  seed <- seed %||% draw_seeds()
  with_wemnet_errors(with_progress_bar(function(report) {
    work(list(count = count, seed = seed, report = report))
  }))
}

# A row per replicate, of the `size` numbers that measure(place) gives.
repeat_measure <- function(count, size, measure) {
  with_progress_bar(function(report) {
    values <- matrix(0, count, size)
    for (place in seq_len(count)) {
      values[place, ] <- measure(place)
      if (!is.null(report)) report(place / count)
    }
    values
  })
}
