# The side of a sweep that stays in the user's R process.

# Runs the rows that the `stored` parts lack, and returns all parts. A part has
# `rows`, their `values` and what was `measured`. `save`, unless NULL, is called on
# each new part as soon as it is finished.
run_sweep <- function(sweep, measure, reach, costs, stored, save) {
  pending <- rep(TRUE, length(costs))
  pending[unlist(lapply(stored, `[[`, "rows"))] <- FALSE
  if (!any(pending)) {
    return(stored)
  }
  batches <- balance(which(pending), costs, is_cost_known = is.null(measure))
  advice <- if (is.null(save)) "consider a `checkpoint`" else "repeat the call to resume"
  # Plans differ in how many random numbers they use up.
  withr::local_preserve_seed()

  with_future_progress(function() {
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
      watching_workers("sweep", advice, future.apply::future_lapply(
        batches, start_batch,
        sweep = sweep, measure = measure, options = reach$options,
        reports_results = !is.null(save),
        future.chunk.size = 1, future.seed = NULL,
        future.globals = if (length(reach$globals) > 0) reach$globals else FALSE,
        future.packages = reach$packages
      )),
      wemnet_report = on_report
    ))
  })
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
