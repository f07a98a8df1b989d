# What sweeps, fits and tests share in their use of future.

# lapply() on the workers, with progress. They get the `needs` of the user's functions.
map_on_workers <- function(tasks, work, ..., job, needs = needs_of(NULL)) {
  with_future_progress(function() {
    future_map(
      tasks, start_task,
      ..., work = work, progress = progressr::progressor(along = tasks),
      needs = needs, job = job, advice = "repeat the call"
    )
  })
}

start_task <- function(task, ..., work, progress, setup) {
  set_up_worker(setup)
  progress()
  if (!is_called_off(setup)) work(task, ...)
}

# `start` must pass its argument `setup` to set_up_worker(). `advice` is for a lost one.
future_map <- function(tasks, start, ..., needs, job, advice) {
  # Plans differ in how many random numbers they use up.
  withr::local_preserve_seed()
  setup <- list(options = needs$options, home = Sys.getpid(), stop_file = tempfile())
  results <- NULL
  on.exit(if (is.null(results)) file.create(setup$stop_file, showWarnings = FALSE))
  results <- watching_workers(job, advice, future.apply::future_lapply(
    tasks, start, ...,
    setup = setup, future.seed = NULL,
    future.globals = if (length(needs$globals) > 0) needs$globals else FALSE,
    future.packages = needs$packages
  ))
  results
}

# future lets workers go on after Ctrl-C or an error, and the next call waits for them.
# Those that share this machine's files stop after the run or the task in hand.
is_called_off <- function(setup) file.exists(setup$stop_file)

set_up_worker <- function(setup, caller = parent.frame()) {
  if (length(setup$options) > 0) {
    withr::local_options(setup$options, .local_envir = caller)
    if (Sys.getpid() != setup$home) load_s4_methods()
  }
}

# Evaluates `code`, so that a lost worker is one error of ours and Ctrl-C stays Ctrl-C.
watching_workers <- function(job, advice, code) {
  give_up <- function(cause) {
    wemnet_abort(
      "The ", job, " lost a worker. Set future::plan() again, and ", advice, ".\n",
      conditionMessage(cause),
      class = "wemnet_worker_lost", parent = cause
    )
  }
  # future's refusal of large variables has no class of its own.
  is_about_size <- function(error) {
    grepl("future.globals.maxSize", conditionMessage(error), fixed = TRUE)
  }
  refuse <- function(error) {
    wemnet_abort(
      "The ", job, " could not run on this future::plan(). ", conditionMessage(error),
      class = if (is_about_size(error)) "wemnet_too_large", parent = error
    )
  }
  restarts <- 0
  withCallingHandlers(
    code,
    # Recent versions of future start a lost batch again, without end if it is the batch
    # that kills its worker. Their warning of it has no class of its own.
    warning = function(warning) {
      restarts <<- restarts + startsWith(conditionMessage(warning), "[FUTURE ")
      if (restarts > 3) give_up(warning)
      hush_cancelling(warning)
    },
    message = hush_cancelling,
    # They also turn Ctrl-C into the error that a dying worker gives.
    FutureError = function(error) {
      future <- c(error[["future"]], attr(error, "future"))[[1]]
      is_here <- !inherits(future, "MultiprocessFuture")
      if (inherits(error, "FutureInterruptError") && is_here) rlang::interrupt()
      if (is_about_size(error)) refuse(error) else give_up(error)
    },
    simpleError = refuse,
    # A worker does not know what the user called.
    wemnet_error = function(error) if (is.null(error$call)) signal_from_user_call(error)
  )
}

# future.apply announces each error that it passes on.
hush_cancelling <- function(condition) {
  if (grepl("Canceling all iterations", conditionMessage(condition), fixed = TRUE)) {
    rlang::cnd_muffle(condition)
  }
}
