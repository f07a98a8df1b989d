# From null values to a p-value, and the result of a test.

# `scale` is the size of the terms that the statistic is added up from. `term` is what
# was correlated, or the name of the user's statistic.
new_test <- function(observed, null_values, plan, title, data_name, scale = 0,
                     term = NULL) {
  null <- plan$null
  alternative <- plan$alternative
  null_values <- drop_undefined(null_values)
  # A tie may differ by rounding, since its terms were added in another order.
  sizes <- c(scale, abs(observed), stats::median(abs(null_values)))
  tie <- 1e-12 * max(sizes[is.finite(sizes)])
  is_constant <- all(null_values >= observed - tie & null_values <= observed + tie)
  effective <- if (is_constant) 0 else effective_size(null_values, null$is_chain)
  if (!is_constant) {
    warn_if_too_few(null, effective, length(null_values), alternative == "two.sided")
  } else if (length(null_values) > 0) {
    warn_constant(null, "The statistic", if (plan$route == "R") {
      "A function of yours must read its data from the graph that it is given."
    })
  }
  structure(
    list(
      statistic = observed,
      parameter = c(replicates = length(null_values)),
      p.value = monte_carlo_p(observed, null_values, alternative, tie),
      null.value = stats::setNames(mean(null_values), names(observed)),
      alternative = alternative,
      method = paste(title, "against", null$title),
      data.name = data_name,
      null_values = null_values,
      effective_replicates = effective,
      null = null$name,
      fixed = null$fixed,
      about = null$about,
      term = term
    ),
    class = c("wemnet_test", "htest")
  )
}

warn_constant <- function(null, what, advice = NULL) {
  if (!null$is_fixed) {
    wemnet_warn(
      what, " is the same in every replicate, so this tests nothing. Choose a `null` ",
      "that changes what it depends on; ?sample_null lists them.",
      if (!is.null(advice)) paste0(" ", advice),
      class = "wemnet_fixed_null"
    )
  }
}

drop_undefined <- function(null_values) {
  undefined <- is.na(null_values)
  if (length(undefined) > 0 && all(undefined)) {
    warn_undefined("The p-value", "replicates")
  } else if (any(undefined)) {
    wemnet_warn(
      "The p-value leaves out ", count_of(sum(undefined), "replicate"),
      " in which the statistic is undefined.",
      class = "wemnet_undefined"
    )
  }
  null_values[!undefined]
}

monte_carlo_p <- function(observed, null_values, alternative, tie) {
  if (is.nan(observed) || length(null_values) == 0) {
    return(NaN)
  }
  extreme <- c(
    less = sum(null_values <= observed + tie),
    greater = sum(null_values >= observed - tie)
  )
  tails <- (extreme + 1) / (length(null_values) + 1)
  if (alternative == "two.sided") min(1, 2 * tails) else tails[[alternative]]
}

# Geyer's estimate for a reversible chain: autocorrelations are added in pairs for as
# long as a pair is positive.
effective_size <- function(values, is_chain) {
  size <- as.double(length(values))
  if (!is_chain || size < 2) {
    return(size)
  }
  values <- if (all(is.finite(values))) values / max(abs(values)) else rank(values)
  padded <- c(values - mean(values), numeric(stats::nextn(2 * size) - size))
  covariance <- Re(stats::fft(Mod(stats::fft(padded))^2, inverse = TRUE))
  if (!isTRUE(covariance[1] > 0)) {
    return(1)
  }
  pairs <- colSums(matrix(covariance[seq_len(size - size %% 2)], 2)) / covariance[1]
  size / max(2 * sum(pairs[cumsum(pairs <= 0) == 0]) - 1, 1)
}

warn_if_too_few <- function(null, effective, replicates, is_two_sided) {
  needed <- if (is_two_sided) 39 else 19
  remedy <- if (replicates < null$available) {
    "Raise `replicates`"
  } else {
    "Raise the number of replicates in `null`"
  }
  if (replicates < needed) {
    wemnet_warn(
      "With ", count_of(replicates, "replicate"), " no p-value can be 0.05 or less. ",
      remedy, " to ", needed, " at the very least.",
      class = "wemnet_few_replicates"
    )
  } else if (effective < needed) {
    wemnet_warn(
      "The ", replicates, " replicates are worth only ", round(effective),
      " independent ones. With a null of wemnet's the p-value is valid, but can hardly ",
      "reach 0.05. ", remedy, ".",
      class = c("wemnet_slow_mixing", "wemnet_few_replicates")
    )
  }
}
