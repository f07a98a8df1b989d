# The two powers of wem_fit_history(), and their errors.

power_names <- c("power", "weight_power")
fewest_choices <- 20

fit_powers <- function(timed) {
  has_one_time <- timed$times[1] == timed$times[length(timed$times)]
  found <- fit_powers_cpp(timed, function(choices) {
    if (has_one_time || choices < fewest_choices) 0 else min(30, choices %/% 5)
  })
  counts <- stats::setNames(
    found$counts, c("updates", "arrivals", "inner_links", "no_choice", "left_out")
  )
  rules <- sapply(power_names, function(name) found[[name]], simplify = FALSE)
  reasons <- vapply(power_names, function(name) {
    why_no_power(name, rules[[name]]$status, counts, has_one_time)
  }, character(1))
  estimates <- vapply(power_names, function(name) {
    if (is.na(reasons[[name]])) with_sandwich(rules[[name]]) else rep(NA_real_, 3)
  }, numeric(3))
  list(
    coefficients = estimates[1, ], std.errors = estimates[2, ], df = estimates[3, ],
    reasons = reasons, counts = counts,
    burst_share = burst_share(found[["repeats"]], counts[["updates"]]),
    late_arrivals = found$late_arrivals, large_updates = found$large_updates
  )
}

# The power, its standard error and the degrees of freedom. A block's score is too small
# by its share of the information, because the estimate was fitted to it.
with_sandwich <- function(rule) {
  information <- sum(rule$informations)
  share <- pmax(rule$informations, 0) / sum(pmax(rule$informations, 0))
  variance <- sum(rule$scores^2 / pmax(1 - share, 0.01)) / information^2
  df <- 1 / sum(share^2) - 1
  # A block with nearly all the information has a score of 0, which says nothing of noise.
  if (df < 1) variance <- max(variance, 1 / information)
  c(rule$power, sqrt(variance), max(df, 1))
}

# NA if there is a power. `status` is NULL if none was sought.
why_no_power <- function(name, status, counts, has_one_time) {
  of_vertices <- name == "power"
  choices <- if (of_vertices) {
    counts[["arrivals"]] + counts[["inner_links"]] - counts[["left_out"]]
  } else {
    counts[["updates"]]
  }
  if (has_one_time) {
    return("All records have the same time, so their order says nothing.")
  }
  if (choices == 0 && !of_vertices) {
    return("No pair has a repeated contact.")
  }
  words <- if (of_vertices) {
    c("vertex", "strength", "strongest", "weakest")
  } else {
    c("link", "weight", "heaviest", "lightest")
  }
  too_steep <- paste(
    "The %s", words[1], "was chosen so often that no power is steep enough."
  )
  switch(status %||% "too few",
    "too few" = paste0(
      "There are too few choices of a ", words[1], ": ", choices, ", where ",
      fewest_choices, " are needed."
    ),
    "all alike" = paste0("Every choice was among equals in ", words[2], "."),
    "too high" = sprintf(too_steep, words[3]),
    "too low" = sprintf(too_steep, words[4]),
    found = NA_character_
  )
}

# A rule without a power, in bins, scaled so that the fitted line is size^power.
rule_curve <- function(fit, name) {
  power <- fit$coefficients[[name]]
  curve <- with_wemnet_errors(fit_curve_cpp(fit$records, name == "weight_power", power))
  # A bin is there only if it was chosen, so the rarest stand too high.
  curve <- as.data.frame(curve)[curve$count >= min(5, stats::median(curve$count)), ]
  offset <- log(curve$attraction) - power * log(curve$size)
  curve$attraction <- curve$attraction / exp(stats::weighted.mean(offset, curve$count))
  curve
}
