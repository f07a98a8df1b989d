# The side of a sweep that stays in the user's R process.

# Runs the rows that the `stored` parts lack, and returns all parts. A part has
# `rows`, their `values` and what was `measured`. `save`, unless NULL, is called on
# each new part as soon as it is finished.
run_sweep <- function(sweep, measure, costs, stored, save) {
  pending <- rep(TRUE, length(costs))
  pending[unlist(lapply(stored, `[[`, "rows"))] <- FALSE
  if (!any(pending)) {
    return(stored)
  }
  batches <- balance(which(pending), costs, is_cost_known = is.null(measure))
  needs <- needs_of(measure)
  # Plans differ in how many random numbers they use up.
  withr::local_preserve_seed()

  with_sweep_progress(function() {
    progress <- progressr::progressor(steps = sum(pending))
    # future may relay a report a second time.
    on_report <- function(report) {
      if (pending[report$part$rows[1]]) {
        if (!is.null(save)) save(report$part)
        pending[report$part$rows] <<- FALSE
        progress(amount = length(report$part$rows))
      }
      tryInvokeRestart("muffleCondition")
    }
    c(stored, withCallingHandlers(
      future.apply::future_lapply(
        batches, start_batch,
        sweep = sweep, measure = measure, reports_results = !is.null(save),
        future.chunk.size = 1, future.seed = NULL,
        future.globals = needs$globals, future.packages = needs$packages
      ),
      wemnet_report = on_report,
      warning = limit_restarts(resumable = !is.null(save)),
      FutureError = function(error) on_future_error(error, resumable = !is.null(save))
    ))
  })
}

# The user's variables and attached packages that a worker needs for `measure`.
# Older versions of future.apply do not look for those of an argument.
needs_of <- function(measure) {
  if (is.null(measure) || isNamespace(environment(measure))) {
    return(list(globals = FALSE))
  }
  needs <- guarded(future::getGlobalsAndPackages(quote(measure), envir = environment()))
  list(globals = as.list(needs$globals), packages = needs$packages)
}

# A global progressr handler already shows the progress.
with_sweep_progress <- function(work) {
  if (shows_progress() && !isTRUE(progressr::handlers(global = NA))) {
    progressr::with_progress(work(), enable = TRUE)
  } else {
    work()
  }
}

on_future_error <- function(error, resumable) {
  # Recent versions of future turn Ctrl-C into the error that a dying worker gives.
  future <- c(error[["future"]], attr(error, "future"))[[1]]
  is_here <- !inherits(future, "MultiprocessFuture")
  if (inherits(error, "FutureInterruptError") && is_here) {
    rlang::interrupt()
  }
  abort_lost_worker(error, resumable)
}

# Recent versions of future warn and start a lost batch again, without end if it is
# the batch that kills its worker, say by using up the memory.
limit_restarts <- function(resumable, most = 3) {
  restarts <- 0
  function(warning) {
    restarts <<- restarts + startsWith(conditionMessage(warning), "[FUTURE ")
    if (restarts > most) abort_lost_worker(warning, resumable)
  }
}

abort_lost_worker <- function(error, resumable) {
  abort(
    "The sweep lost a worker. Set future::plan() again, and ",
    if (resumable) "repeat the call to resume." else "consider a `checkpoint`.",
    "\n", conditionMessage(error),
    class = "wemnet_worker_lost", fields = list(parent = error)
  )
}

# Deals the rows into batches of about equal cost, dearest first. A future costs
# tens of milliseconds, so a short sweep gets one per worker. A long or
# unpredictable one gets several, which lets faster workers take more.
balance <- function(rows, costs, is_cost_known) {
  workers <- min(future::nbrOfWorkers(), 1000)
  wanted <- max(ceiling(sum(costs[rows]) / workers / 5), if (is_cost_known) 1 else 4)
  load <- numeric(min(length(rows), if (workers == 1) 1 else workers * min(wanted, 16)))
  batch <- integer(length(rows))
  for (i in order(costs[rows], decreasing = TRUE)) {
    batch[i] <- which.min(load)
    load[batch[i]] <- load[batch[i]] + costs[rows[i]]
  }
  unname(split(rows, batch))
}
