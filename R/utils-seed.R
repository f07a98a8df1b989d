# The one way the core is seeded: a 48-bit whole number from R's generator. It is
# short enough to survive being written to a CSV file.
draw_seeds <- function(count = 1) {
  halves <- matrix(floor(stats::runif(2 * count) * 2^24), nrow = 2)
  halves[1, ] * 2^24 + halves[2, ]
}

seed_range <- 2^48

# The same state of R's default generators, whatever the user has set.
with_default_rng <- function(seed, code) {
  withr::with_seed(
    seed, code,
    .rng_kind = "Mersenne-Twister", .rng_normal_kind = "Inversion",
    .rng_sample_kind = "Rejection"
  )
}

# The same, from a seed of the core's.
with_rng_from <- function(seed, code) with_default_rng(seed %% .Machine$integer.max, code)

check_seed <- function(seed) {
  limit <- .Machine$integer.max
  if (!is.null(seed)) check_number(seed, min = -limit, max = limit, whole = TRUE)
}

# The core's seed for the argument `seed`: what set.seed() of it would give.
seed_from <- function(seed) {
  if (is.null(seed)) draw_seeds() else with_default_rng(seed, draw_seeds())
}

# Whether nothing has been drawn since set.seed(), which fills the state from the
# recurrence x <- 69069 x + 1. RNGkind() does the same with a seed of its own, so this
# says yes only for R's default generator, which no script needs to switch to.
is_freshly_seeded <- function() {
  state <- utils::tail(as.double(globalenv()[[".Random.seed"]]), 2)
  length(state) == 2 && RNGkind()[1] == "Mersenne-Twister" &&
    isTRUE((69069 * state[1] + 1 - state[2]) %% 2^32 == 0)
}
