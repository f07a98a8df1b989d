# From the search to estimates and intervals.

# The excess deviance of the observed network over the grid, and that of each simulation
# at the theta that made it, which says how large an excess is ordinary.
new_profile <- function(emulator, observed) {
  excess <- locate(emulator, emulator$features)$excess
  thetas <- unique(emulator$grid[, "theta"])
  ordinary <- vapply(seq_len(ncol(excess)), function(run) {
    nearest <- thetas[which.min(abs(thetas - emulator$points[run, "theta"]))]
    min(excess[emulator$grid[, "theta"] == nearest, run])
  }, 1)
  list(
    grid = emulator$grid, excess = c(locate(emulator, rbind(observed))$excess),
    ordinary = ordinary, optimism = emulator$optimism
  )
}

confidence_region <- function(profile, level) {
  critical <- max(stats::qchisq(level, 1), stats::quantile(profile$ordinary, level))
  profile$grid[profile$excess <= critical * profile$optimism, , drop = FALSE]
}

estimate_model <- function(family, profile) {
  likelihood <- exp(-profile$excess / 2)
  is_unchanged <- totals_at(family, 0)[["updates"]] == 0 & profile$grid[, "root"] == 0
  if (any(profile$excess[is_unchanged] < 12)) {
    likelihood <- likelihood * is_unchanged
  }
  point <- colSums(likelihood * profile$grid) / sum(likelihood)
  steady <- if (min(profile$grid[, "theta"]) == least_theta) {
    steady_model(family, point[["root"]])
  }
  steady %||% middle_model(family, point[["theta"]], point[["root"]])
}

middle_model <- function(family, theta, root) {
  sides <- lapply(c(-1, 1), growth_at, family = family, theta = theta, root = root)
  model <- (unlist(sides[[1]][model_names]) + unlist(sides[[2]][model_names])) / 2
  if (totals_at(family, root)[["updates"]] == 0) model[["q"]] <- 0
  model
}

# theta = 0 with whole rates, if some start leaves exactly the weight that is there. That
# is all but never chance.
steady_model <- function(family, root) {
  sizes <- family$n0 %||% seq(2, family$largest_start[["vertices"]])
  totals <- totals_at(family, root)
  rates <- round(totals / (family$n - family$start[["vertices"]]))
  model <- c(
    p = rates[[1]], q = if (family$falls) -rates[[2]] else rates[[2]], theta = 0,
    w0 = family$w0
  )
  is_exact <- function(size) {
    workload <- workload_cpp(new_growth(family$n, as.list(model), size))
    born <- (family$weight - sign(model[["q"]]) * workload$updates) / family$w0
    born %% 1 == 0 && (born == family$links || family$falls && born > family$links) &&
      could_start(family, size, born - workload$links)
  }
  if (model[["p"]] > 0 && any(vapply(sizes, is_exact, logical(1)))) model + 0
}

# A row per parameter and one for q / p, with all the rates that round to a point of the
# region.
model_intervals <- function(family, profile, estimate, level) {
  outline <- region_outline(profile, level)
  corners <- merge(outline, data.frame(side = c(-1, 1)))
  models <- do.call(cbind, lapply(extreme_starts(family), function(family) {
    mapply(function(theta, root, side) {
      unlist(growth_at(family, theta, root, side)[model_names])
    }, corners$theta, corners$root, corners$side)
  }))
  intervals <- t(apply(cbind(models, estimate), 1, range))
  # Each rate is rounded by itself, so any q at a point can go with any p there.
  by_point <- split(seq_len(ncol(models)), seq_len(nrow(outline)))
  ratios <- unlist(lapply(by_point, function(own) {
    outer(models["q", own], models["p", own], "/")
  }))
  ratios <- c(ratios, ratio_of(estimate))
  if (totals_at(family, min(outline$root))[["updates"]] == 0) {
    # Any rate that rounds to no update at all will do, of either sign.
    idle <- abs(growth_at(family, min(outline$theta), 0, side = 1)$q)
    intervals["q", ] <- range(intervals["q", ], -idle, idle)
    ratios <- c(ratios, -ratios)
  }
  intervals["w0", ] <- w0_interval(family, level)
  rbind(intervals, "q/p" = range(ratios, na.rm = TRUE))
}

ratio_of <- function(model) model[["q"]] / model[["p"]]

# The edge of the confidence region, out to the far sides of its grid cells.
region_outline <- function(profile, level) {
  region <- as.data.frame(confidence_region(profile, level))
  is_end <- function(end) region$root == stats::ave(region$root, region$theta, FUN = end)
  outline <- region[is_end(min) | is_end(max), ]
  ends <- lapply(range(outline$theta), function(end) outline[outline$theta == end, ])
  half_cell <- diff(profile$grid[1:2, "theta"]) / 2
  ends[[1]]$theta <- ends[[1]]$theta - half_cell
  ends[[2]]$theta <- pmin(ends[[2]]$theta + half_cell, 1)
  outline <- rbind(outline, ends[[1]], ends[[2]])
  outline$theta[outline$theta < least_theta] <- 0
  outline
}

# Every link born with w0 may have left it, if few are expected there.
w0_interval <- function(family, level) {
  slack <- floor(-log1p(-level) / (family$links * family$at_w0))
  pmax(family$w0 + slack * if (family$falls) c(0, 1) else c(-1, 0), 1)
}
