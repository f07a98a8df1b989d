# The one way the core is seeded: a 48-bit whole number from R's generator. It is
# short enough to survive being written to a CSV file.
draw_seeds <- function(count = 1) {
  halves <- matrix(floor(stats::runif(2 * count) * 2^24), nrow = 2)
  halves[1, ] * 2^24 + halves[2, ]
}

seed_range <- 2^48
