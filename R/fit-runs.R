# Simulations for a fit, on the user's future plan.

# Simulates at the rows of draw(count) until `count` networks have not collapsed, as the
# observed one has not. With `bins`, each run has its checks too.
simulate_points <- function(family, draw, count, bins = NULL) {
  runs <- list()
  for (attempt in 1:20) {
    wanted <- count - length(runs)
    points <- draw(if (attempt == 1) count else max(2 * wanted, 20))
    tasks <- Map(
      list, points[, "theta"], points[, "root"], draw_seeds(nrow(points)),
      replicate(nrow(points), draw_start(family), simplify = FALSE)
    )
    more <- map_on_workers(tasks, simulate_point, family = family, bins = bins, job = "fit")
    runs <- c(runs, Filter(length, more))
    if (length(runs) >= count) {
      return(runs[seq_len(count)])
    }
  }
  wemnet_abort(
    "The model all but always collapses where it would give these weights.",
    class = c("wemnet_unreachable", "wemnet_collapse")
  )
}

# A task is theta, the root of the links removed, a seed and a start. NULL after a
# collapse.
simulate_point <- function(task, family, bins) {
  start <- task[[4]]
  growth <- growth_at(
    with_start(family, start$vertex_count, nrow(start$ends)), task[[1]], task[[2]]
  )
  grown <- with_wemnet_errors(grow_cpp(growth, start, task[[3]], NULL))
  if (is.null(grown$collapse_step)) {
    c(
      list(
        point = c(theta = task[[1]], root = sqrt(round(task[[2]]^2))),
        features = fit_features(grown, family)
      ),
      if (!is.null(bins)) with_wemnet_errors(fit_checks(grown, family, bins))
    )
  }
}

# A row per run.
gather_runs <- function(runs, field) do.call(rbind, lapply(runs, `[[`, field))
