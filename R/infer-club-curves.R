# The test of a rich club at all its thresholds at once.

test_clubs <- function(clubs, scored, plan, mode, pairs) {
  if (all(is.nan(clubs$phi))) {
    warn_undefined("`phi`", "no_club")
    return(envelope_cpp(rbind(clubs$phi), TRUE, TRUE, 0))
  }
  if (plan$route == "double permutation") {
    return(test_clubs_twice(clubs, scored, plan, pairs))
  }
  null <- plan$null
  richness_varies <- plan$route == "R" ||
    (is.character(scored$source) && null$name == "observations") ||
    (identical(scored$source, "strength") && !null$keeps_strengths)
  # The points of the curves must not depend on which of them is the observed one.
  all_sizes <- rev(seq_len(scored$network$vertex_count) - 1)
  sizes <- if (richness_varies) all_sizes else clubs$vertices
  check_curve_size(length(sizes), plan$count)
  at_sizes <- function(clubs) rev(clubs$phi)[findInterval(sizes, rev(clubs$vertices))]
  curves <- if (plan$route == "R") {
    rbind(at_sizes(clubs), measure_in_r(plan, length(sizes), function(replicate) {
      at_sizes(clubs_of(replicate, mode, pairs))
    }))
  } else {
    matrix(nrow = plan$count + 1, with_draws(plan$count, plan$seed, function(draws) {
      null_clubs_cpp(
        null$sampler, scored$source, mode, sizes, at_sizes(clubs),
        richness_varies || null$changes$traits, as.double(pairs), draws
      )
    }))
  }
  lapply(test_curves(curves, plan), `[`, match(clubs$vertices, sizes))
}

# By the double permutation. A club's excess weight is put on the scale of its phi.
test_clubs_twice <- function(clubs, scored, plan, pairs) {
  check_curve_size(length(clubs$phi), plan$count)
  excess <- with_draws(plan$count, plan$seed, function(draws) {
    excess_clubs_cpp(plan$null$sampler, scored$source, draws)
  })
  most <- pairs[clubs$vertices + 1] %||% clubs$heaviest[clubs$links + 1]
  excess$units <- excess$units / most
  scores <- rbind(excess$observed, wider_scores(excess))
  scores[, is.nan(clubs$phi)] <- NaN
  tested <- test_curves(scores, plan)
  band <- names(tested) != "p_value"
  replace(tested, band, lapply(tested[band], function(scores) {
    pmin(pmax(on_scale_of(clubs$phi, scores, excess), 0), 1)
  }))
}

check_curve_size <- function(points, replicates) {
  if (points * replicates > 2e8) {
    wemnet_abort(
      "`replicates` times the ", points, " possible clubs is above the limit of ",
      "2e8. Lower it, or use a `richness` with fewer distinct values.",
      class = "wemnet_too_large"
    )
  }
}

test_curves <- function(curves, plan) {
  side <- plan$alternative
  tested <- envelope_cpp(curves, side != "greater", side != "less", 0.05)
  is_untested <- is.nan(tested$null_mean) & !is.nan(curves[1, ])
  tested$p_value[is_untested] <- NaN
  tested$null_lower[is_untested] <- tested$null_upper[is_untested] <- NaN
  if (all(is.nan(tested$p_value))) {
    warn_undefined("`p_value`", "replicates")
  } else {
    warn_about_curves(curves, tested, plan$null)
  }
  tested
}

# The most variable club stands for the chain.
warn_about_curves <- function(curves, tested, null) {
  width <- ifelse(is.nan(tested$p_value), 0, tested$null_upper - tested$null_lower)
  if (all(width < 1e-10 & tested$p_value == 1, na.rm = TRUE)) {
    return(warn_constant(null, "phi"))
  }
  values <- curves[-1, which.max(width)]
  effective <- effective_size(values[!is.nan(values)], null$is_chain)
  warn_if_too_few(null, if (null$is_chain) effective else Inf, length(values), FALSE)
}
