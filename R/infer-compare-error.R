# The standard error of a difference between two sets of observations.
#
# Dealing mixes the sets, so its spread is that of two average sets. The real two can be
# noisier, as when one has small groups, or less noisy. Splitting each set into random
# halves shows its own noise, but only up to a factor, for a coefficient does not vary
# simply as one over the rows. The same splitting of mixed sets has that factor too, so
# the ratio of the two turns the spread of the deals into the standard error.

# The `test` of the deals with its `stderr` and `df`, and the larger of the two p-values.
with_own_error <- function(test, hands, scoring, testing, seed) {
  testing$replicates <- max(testing$replicates %/% 5, 20)
  variance <- function(blocks) {
    sum(vapply(hands, variance_of_halves, numeric(1), scoring, testing, seed, blocks))
  }
  side <- hands$x$input$given$side
  ratio <- variance(blocks = side) / variance(blocks = NULL)
  test$stderr <- stats::sd(test$null_values) * sqrt(ratio)
  # For the error of so few splits.
  test$df <- testing$replicates / 2
  if (is.finite(test$stderr)) {
    departure <- test$statistic[[1]] - test$null.value[[1]]
    test$p.value <- max(test$p.value, p_value_from_error(departure, test))
  } else {
    test$stderr <- NaN
  }
  test
}

# Of the difference between two halves of the size of `hand`, dealt within `blocks`.
variance_of_halves <- function(hand, scoring, testing, seed, blocks) {
  plans <- lapply(0:1, function(half) {
    plan_hand(hand, scoring, testing, seed, blocks, half)
  })
  # A function of the user's may have no values for so sparse a network.
  differences <- tryCatch(
    differences_between(plans, list(hand, hand)), wemnet_error = function(error) NaN
  )
  if (mean(is.na(differences)) > 0.5) NaN else mean(differences^2, na.rm = TRUE)
}
