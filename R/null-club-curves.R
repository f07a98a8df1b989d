# The test of a rich club at all its thresholds at once.

test_clubs <- function(clubs, scored, model, asked) {
  score <- scored$scoring$source
  varies <- is_measured_in_r(model) ||
    (is.character(score) && model$name == "observations") ||
    (identical(score, "strength") && !model$keeps_strengths)
  # The points of the curves must not depend on which of them is the observed one.
  sizes <- if (varies) rev(seq_len(model$network$vertices) - 1) else clubs$vertices
  check_curve_size(length(sizes), model$count)
  at_sizes <- function(clubs) rev(clubs$phi)[findInterval(sizes, rev(clubs$vertices))]
  curves <- if (is_measured_in_r(model)) {
    rbind(at_sizes(clubs), measure_scored(model, length(sizes), function(drawn) {
      at_sizes(clubs_of(drawn, asked))
    }))
  } else {
    matrix(nrow = model$count + 1, with_draws(model$count, model$seed, function(draws) {
      null_clubs_cpp(
        model, score, asked$mode, sizes, at_sizes(clubs), varies || model$changes$traits,
        draws
      )
    }))
  }
  lapply(test_curves(curves, model, asked), `[`, match(clubs$vertices, sizes))
}

# By the double permutation. A club's excess weight is put on the scale of its phi.
test_clubs_twice <- function(clubs, scored, model, asked) {
  check_curve_size(length(clubs$phi), model$count)
  excess <- with_draws(model$count, model$seed, function(draws) {
    excess_clubs_cpp(model, scored$scoring$source, draws)
  })
  excess$units <- excess$units / if (asked$is_density) {
    choose(clubs$vertices, 2) * (1 + scored$network$directed)
  } else {
    clubs$heaviest[clubs$links + 1]
  }
  scores <- matrix(excess$scores, model$count + 1)
  scores[, is.nan(clubs$phi)] <- NaN
  tested <- test_curves(scores, model, asked)
  band <- names(tested) != "p_value"
  replace(
    tested, band, lapply(tested[band], on_scale_of, observed = clubs$phi, excess = excess)
  )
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

test_curves <- function(curves, model, asked) {
  side <- asked$alternative
  tested <- with_wemnet_errors(
    envelope_cpp(curves, side != "greater", side != "less", 0.05)
  )
  warn_about_curves(curves, tested, model)
  tested
}

# The most variable club stands for the chain.
warn_about_curves <- function(curves, tested, model) {
  width <- ifelse(is.nan(tested$p_value), 0, tested$null_upper - tested$null_lower)
  if (all(width < 1e-10 & tested$p_value == 1, na.rm = TRUE)) {
    return(warn_constant(model, "phi"))
  }
  values <- curves[-1, which.max(width)]
  effective <- effective_size(values[!is.nan(values)], model$is_chain)
  warn_if_too_few(if (model$is_chain) effective else Inf, length(values), FALSE)
}
