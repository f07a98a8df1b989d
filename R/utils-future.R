# What sweeps and fits share in their use of future.

# A global progressr handler already shows the progress.
with_future_progress <- function(work) {
  if (shows_progress() && !isTRUE(progressr::handlers(global = NA))) {
    progressr::with_progress(work(), enable = TRUE)
  } else {
    work()
  }
}

# Evaluates `code`, so that a lost worker is one error of ours and Ctrl-C stays Ctrl-C.
watching_workers <- function(job, advice, code) {
  withCallingHandlers(code, FutureError = function(error) {
    # Recent versions of future give one class to Ctrl-C and to a dying worker.
    future <- c(error[["future"]], attr(error, "future"))[[1]]
    is_here <- !inherits(future, "MultiprocessFuture")
    if (inherits(error, "FutureInterruptError") && is_here) rlang::interrupt()
    abort(
      "The ", job, " lost a worker. Set future::plan() again, and ", advice, ".\n",
      conditionMessage(error),
      class = "wemnet_worker_lost", fields = list(parent = error)
    )
  })
}
