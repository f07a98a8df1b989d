# The goodness-of-fit test.

# Compares the `observed` run with `replicates` from the confidence region. Each of those
# is fitted in turn, and a statistic is judged by how far it is from what its own fit
# predicts.
test_fit <- function(family, emulator, profile, observed, replicates, bins) {
  region <- confidence_region(profile, 0.95)
  draw <- function(count) fill_region(region, emulator, count)
  runs <- c(list(observed), simulate_points(family, draw, replicates, bins))
  refits <- locate(emulator, gather_runs(runs, "features"))
  # The share of the hubs is what an unknown start leaves to the other vertices.
  hubs <- if (!knows_start(family)) gather_runs(runs, "hub_share")
  known <- cbind(refits$point, hubs)
  statistics <- apply(
    gather_runs(runs, "statistics"), 2, adjust_for,
    points = cbind(gather_runs(runs[-1], "point"), hubs[-1]),
    shift = scale(known, known[1, ], FALSE)
  )
  # Only a large misfit counts against the model.
  misfit <- pmax(refits$misfit, stats::median(refits$misfit))
  statistics <- round(cbind(statistics, misfit = misfit), 10)
  is_tested <- knows_start(family) | !colnames(statistics) %in% statistics_of_hubs
  test <- envelope_cpp(statistics[, is_tested], TRUE, TRUE, 0.05)
  table <- statistics_table(c(observed$statistics, misfit = refits$misfit[1]))
  table$mean <- unname(colMeans(statistics[-1, ], na.rm = TRUE))
  table[is_tested, c("lower", "upper", "p_value")] <- test[-1]
  table[table$statistic == "misfit", c("mean", "lower")] <- c(mean(refits$misfit[-1]), 0)
  list(
    statistics = table, p.value = min(test$p_value, na.rm = TRUE),
    curves = curves_table(runs, bins),
    lacks_isolated = family$falls && observed$isolated == 0 &&
      mean(gather_runs(runs[-1], "isolated")) > 3
  )
}

fill_region <- function(region, emulator, count) {
  cell <- c(-1, 1) %*% (diff(emulator$box) / (grid_size - 1) / 2)
  points <- region[sample.int(nrow(region), count, TRUE), , drop = FALSE]
  clamp_to(points + fill_box(cell, count), emulator$box)
}

# The slopes come from the true `points` of the replicates. Slopes on their estimates
# would take out more of their noise than of the observed network's.
adjust_for <- function(values, points, shift) {
  known <- is.finite(values[-1])
  if (sum(known) < 10) {
    return(values)
  }
  slopes <- stats::lm.fit(cbind(1, points)[known, ], values[-1][known])$coefficients[-1]
  c(values - shift %*% replace(slopes, is.na(slopes), 0))
}

# The hubs decide these, and the start decides the hubs.
statistics_of_hubs <- c("r", "r_w", "r_w_less_r", "clustering")

statistics_table <- function(observed) {
  data.frame(
    statistic = names(observed), observed = unname(observed), mean = NA_real_,
    lower = NA_real_, upper = NA_real_, p_value = NA_real_
  )
}

# The curves of the first run, with the middle 95% of the others at each point.
curves_table <- function(runs, bins) {
  axes <- c(strength = "strength", weight = "weight", knn = "degree", knn_w = "degree")
  do.call(rbind, lapply(names(axes), function(curve) {
    values <- gather_runs(lapply(runs, `[[`, "curves"), curve)
    band <- vapply(seq_len(ncol(values)), function(bin) {
      stats::quantile(values[-1, bin], c(0.5, 0.025, 0.975), na.rm = TRUE, names = FALSE)
    }, numeric(3))
    data.frame(
      curve = curve, x = bins[[axes[[curve]]]]$centre, observed = values[1, ],
      median = band[1, ], lower = band[2, ], upper = band[3, ]
    )
  }))
}
