# The replays of wem_fit_history().

replay_statistics <- c("r", "r_w", "largest_degree", "heaviest_weight")

# A list of use(replay), where a replay is timed records.
map_replays <- function(fit, count, seed, use) {
  if (count == 0) {
    return(list())
  }
  timed <- fit$records
  powers <- replace(fit$coefficients, is.na(fit$coefficients), 1)
  seeds <- (seed_from(seed) + seq_len(count)) %% seed_range
  with_wemnet_errors(with_progress_bar(function(report) {
    done <- 0
    use_replay <- function(rows, ends, weights) {
      done <<- done + 1
      if (!is.null(report)) report(done / count)
      events <- timed$events
      events[c("ends", "weights")] <- list(ends, weights)
      use(new_timed_records(events, timed$times[rows], timed$clock, rows, timed$arrivals))
    }
    map_replays_cpp(timed, powers[[1]], powers[[2]], seeds, use_replay)
  }))
}

# The `statistics` and `links` of the final network, and the `trace` of r^w through time.
compare_with_replays <- function(fit, seed) {
  times <- fit$records$times
  moments <- unique(times[ceiling(length(times) * seq_len(25) / 25)])
  trace <- function(timed) trace_records_cpp(timed, findInterval(moments, timed$times))
  observed <- with_wemnet_errors(trace(fit$records))
  replayed <- vapply(map_replays(fit, fit$replicates, seed, trace), identity, observed)
  beside_replays <- function(rows, columns) {
    values <- matrix(replayed[rows, columns, ], length(rows) * length(columns))
    data.frame(observed = observed[rows, columns], t(apply(values, 1, spread_of)))
  }
  last <- length(moments)
  list(
    statistics = data.frame(statistic = replay_statistics, beside_replays(1:4, last)),
    trace = data.frame(time = moments, beside_replays(2, seq_len(last))),
    links = observed[5, last]
  )
}

# One more replay would lie beyond each end 2.5% of the time.
spread_of <- function(values) {
  values <- values[!is.na(values)]
  ends <- stats::quantile(values, c(0.025, 0.975), names = FALSE, type = 6)
  c(
    mean = if (length(values) > 0) mean(values) else NA, sd = stats::sd(values),
    lower = ends[1], upper = ends[2]
  )
}

#' @rdname wem_fit_history
#' @param object A result of `wem_fit_history()`.
#' @param nsim The number of replays that `simulate()` should give.
#' @export
simulate.wemnet_history_fit <- function(object, nsim = 1, seed = NULL, ...) {
  check_no_dots(...)
  nsim <- check_count(nsim)
  if (all(is.na(object$coefficients))) {
    wemnet_abort("`object` has no estimates to simulate from. ", object$reasons[[1]])
  }
  check_size(
    nsim * length(object$records$times), "links", "`nsim` asks for ",
    show_values(nsim * length(object$records$times)), " records"
  )
  map_replays(object, nsim, check_seed(seed), function(replay) {
    ends <- replay$events$ends
    labels <- if (is.null(replay$arrivals)) vertex_names(replay$events)
    labels <- labels %||% seq_len(replay$events$vertex_count)
    columns <- list(
      time = as_clock_times(replay$times, replay$clock), from = labels[ends[, 1]],
      to = labels[ends[, 2]], weight = replay$events$weights
    )
    new_history(columns, replay$arrivals)
  })
}
