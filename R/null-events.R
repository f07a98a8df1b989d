# Events as their null needs them: one by one, and with the durations of encounters.

# The `rows` once for each event that they count, in the sets that may trade partners.
single_events <- function(observations, rows) {
  data <- observations$data
  if (!is.null(data$counts)) rows <- once_per_event(rows, data$counts)
  if (has_two_modes(observations)) {
    senders <- data$members[c(TRUE, FALSE)]
    rows <- split_each(rows, observations$vertices[["type"]][senders])
  }
  rows
}

once_per_event <- function(strata, counts) {
  check_event_total(sum(counts))
  lapply(strata, function(rows) rep(rows, counts[rows]))
}

# How much each individual adds to the log of an encounter's duration, and the variance
# that is left. These are random effects, so they shrink to the mean as far as chance
# explains them. NULL where it explains all.
fit_lingering <- function(durations, members, size) {
  centred <- log(durations) - mean(log(durations))
  encounter <- rep(seq_along(durations), each = 2)
  design <- Matrix::sparseMatrix(
    encounter, members, x = 1, dims = c(length(durations), size)
  )
  totals <- function(values) as.vector(Matrix::crossprod(design, values))
  counts <- tabulate(members, size)
  variance <- mean(centred^2)
  excess <- sum((totals(centred)^2 / counts - variance)[counts > 0])
  if (length(durations) < 30 || all(durations == durations[1]) || excess <= 0) {
    return(NULL)
  }
  shrinkage <- variance * sum(counts) / excess
  effects <- numeric(size)
  left <- centred
  # Half steps, for both members of an encounter move at once.
  for (step in 1:30) {
    effects <- effects + (totals(left) - shrinkage * effects) / (counts + shrinkage) / 2
    left <- centred - as.vector(design %*% effects)
  }
  list(lingering = effects + mean(log(durations)) / 2, variance = mean(left^2))
}
