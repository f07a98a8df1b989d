# The one way the core is seeded: a 48-bit whole number from R's generator. It is
# short enough to survive being written to a CSV file.
draw_seeds <- function(count = 1) {
  halves <- matrix(floor(stats::runif(2 * count) * 2^24), nrow = 2)
  halves[1, ] * 2^24 + halves[2, ]
}

seed_range <- 2^48

# Whether nothing has been drawn since set.seed(), so that the user has asked for
# one particular result. set.seed() fills the state of each of R's generators from
# the recurrence x <- 69069 x + 1, and a draw ends that pattern.
is_freshly_seeded <- function() {
  state <- utils::tail(as.double(globalenv()[[".Random.seed"]]), 2)
  length(state) == 2 && isTRUE((69069 * state[1] + 1 - state[2]) %% 2^32 == 0)
}
