# The side of a sweep that stays in the user's R process.

# Runs the rows that the parts in the `store` lack, and returns all parts. A part has
# `rows`, their `values` and what was `measured`. The store may `save` each new one as
# soon as it is finished.
run_sweep <- function(sweep, measure, needs, costs, store, unchecked) {
  stored <- store$parts
  save <- store$save
  pending <- rep(TRUE, length(costs))
  pending[unlist(lapply(stored, `[[`, "rows"))] <- FALSE
  if (!any(pending)) {
    return(stored)
  }
  batches <- balance(which(pending), costs, is_cost_known = is.null(measure))
  advice <- if (is.null(save)) "consider a `checkpoint`" else "repeat the call to resume"
  # Plans differ in how many random numbers they use up.
  withr::local_preserve_seed()

  is_verified <- inherits(future::plan(), "sequential")
  compare <- run_comparer(sweep, measure, unchecked)
  verify <- function(parts) {
    differing <- if (!is_verified) compare(parts, most = 1)
    if (length(differing) > 0) throw_workers_differ(differing)
    is_verified <<- is_verified || !is.null(differing)
  }

  parts <- with_future_progress(function() {
    progress <- progressr::progressor(steps = sum(pending))
    # future may relay a report a second time, or one from the workers of an earlier sweep
    # that failed.
    on_report <- function(report) {
      if (identical(report$id, sweep$id) && pending[report$part$rows[1]]) {
        verify(list(report$part))
        if (!is.null(save)) save(report$part)
        pending[report$part$rows] <<- FALSE
        progress(amount = length(report$part$rows))
      }
      tryInvokeRestart("muffleCondition")
    }
    withCallingHandlers(
      watching_workers("sweep", advice, future.apply::future_lapply(
        batches, start_batch,
        sweep = sweep, measure = measure, options = needs$options,
        reports_results = !is.null(save),
        future.chunk.size = 1, future.seed = NULL,
        future.globals = if (length(needs$globals) > 0) needs$globals else FALSE,
        future.packages = needs$packages
      )),
      wemnet_report = on_report
    )
  })
  verify(parts)
  c(stored, parts)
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
