# The goodness-of-fit test.

# Compares the `observed` run with `replicates` from the confidence region. Each of those
# is fitted in turn, and what its estimate explains of a statistic is taken out, so that
# all are as close to their fit as the observed one is.
check_fit <- function(family, emulator, profile, observed, replicates, bins) {
  region <- confidence_region(profile, 0.8)
  draw <- function(count) region[sample.int(nrow(region), count, TRUE), , drop = FALSE]
  runs <- c(list(observed), simulate_points(family, draw, replicates, bins))
  refits <- locate(emulator, gather_runs(runs, "features"))
  shift <- scale(refits$point, refits$point[1, ], FALSE)
  statistics <- apply(gather_runs(runs, "statistics"), 2, adjust_for, shift)
  # Only a large misfit counts against the model.
  misfit <- pmax(refits$misfit, stats::median(refits$misfit))
  statistics <- round(cbind(statistics, misfit = misfit), 10)
  test <- envelope_cpp(statistics, TRUE, TRUE, 0.05)
  table <- statistics_table(
    c(observed$statistics, misfit = refits$misfit[1]), test$null_mean, test$null_lower,
    test$null_upper, test$p_value
  )
  table[table$statistic == "misfit", c("mean", "lower")] <- c(mean(refits$misfit[-1]), 0)
  list(
    statistics = table, p.value = min(test$p_value, na.rm = TRUE),
    curves = curves_table(runs, bins),
    lacks_isolated = family$falls && observed$isolated == 0 &&
      mean(gather_runs(runs[-1], "isolated")) > 3
  )
}

adjust_for <- function(values, shift) {
  known <- is.finite(values)
  if (sum(known) < 10) {
    return(values)
  }
  shift <- round(shift, 8)
  slopes <- stats::lm.fit(cbind(1, shift)[known, ], values[known])$coefficients[-1]
  c(values - shift %*% replace(slopes, is.na(slopes), 0))
}

statistics_table <- function(observed, mean = NA_real_, lower = NA_real_,
                             upper = NA_real_, p_value = NA_real_) {
  data.frame(
    statistic = names(observed), observed = unname(observed), mean = mean, lower = lower,
    upper = upper, p_value = p_value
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
