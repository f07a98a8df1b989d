# Simulations for a fit, on the user's future plan.

# Simulates at the rows of draw(count) until `count` networks have not collapsed, as the
# observed one has not. With `bins`, each run has its checks too.
simulate_points <- function(family, draw, count, bins = NULL) {
  runs <- list()
  for (attempt in 1:20) {
    wanted <- count - length(runs)
    points <- draw(if (attempt == 1) count else max(2 * wanted, 20))
    tasks <- Map(
      list,
      theta = points[, "theta"], root = points[, "root"], seed = draw_seeds(nrow(points)),
      start = replicate(nrow(points), draw_start(family), simplify = FALSE)
    )
    more <- map_on_workers(tasks, simulate_point, family, bins, job = "fit")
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

# NULL after a collapse.
simulate_point <- function(task, family, bins) {
  started <- with_start(family, task$start$vertex_count, link_count(task$start))
  growth <- growth_at(started, task$theta, task$root)
  grown <- with_wemnet_errors(grow_cpp(growth, task$start, task$seed, NULL))
  if (!is.null(grown$collapse_step)) {
    return(NULL)
  }
  point <- c(theta = task$theta, root = sqrt(round(task$root^2)))
  checks <- if (!is.null(bins)) {
    ends <- matrix(grown$ends, ncol = 2, byrow = TRUE)
    with_wemnet_errors(fit_checks(new_network(ends, family$n, grown$weights), bins))
  }
  c(list(point = point, features = fit_features(grown, family)), checks)
}

# A row per run.
gather_runs <- function(runs, field) do.call(rbind, lapply(runs, `[[`, field))
