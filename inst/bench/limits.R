# False alarms where a test is known to fail, or needs telling how the data were recorded.
#
#   Rscript inst/bench/limits.R [file] [pattern]
#
# With inst/bench/limits.csv as the file, it renews what the vignette shows.
parts <- c("", "-records", "-traits", "-compare")
for (name in c("harness.R", paste0("studies", parts, ".R"))) {
  source(system.file("bench", name, package = "wemnet"))
}

series_study <- function(noise, shape = identity) {
  variable_study("series", noise, 0.1, 200, shape)
}

# Animals stay for 30 of 100 days, and join those who are there at random.
turnover_study <- function(days_per_stratum) {
  day <- rep(1:100, each = 3)
  list(
    values = "degree", strata = (day - 1) %/% days_per_stratum,
    population = function() cbind(animals(n = 80), arrival = seq(-29, 100, length = 80)),
    observe = function(who, effect) {
      seen <- lapply(1:100, function(day) {
        is_there <- who$arrival <= day & day < who$arrival + 30
        gatherings(who, function(host) is_there, count = 3)
      })
      as_observations(do.call(rbind, seen), "groups")
    }
  )
}

# The regions of every subject go together alike, but the series of `y` are smoother.
smoothness_comparison <- list(
  values = "strength", compares = TRUE, population = function() NULL,
  observe = function(who, effect) {
    subject <- function(memory) {
      noise <- function(columns) {
        stats::filter(matrix(stats::rnorm(150 * columns), 150), memory, "recursive")
      }
      x <- matrix(noise(20), 150) + 0.7 * noise(4)[, rep(1:4, c(9, 6, 3, 2))]
      as_observations(x, "series", sign = "positive", density = 0.25)
    }
    list(x = lapply(rep(0.2, 10), subject), y = lapply(rep(0.9, 10), subject))
  }
)

# Compares two results of observe(who, effort), between which there is nothing to find.
twice <- function(observe, values, population, efforts = c(1, 1)) {
  list(
    values = values, population = population, compares = TRUE,
    observe = function(who, effect) {
      list(x = observe(who, efforts[1]), y = observe(who, efforts[2]))
    }
  )
}

# Both seasons have the same preference for one's own sex, but the clans form anew.
new_partners <- function(who, effort) {
  who$clan <- sample(who$clan)
  group_study("sex", clans = 8)$observe(who, 0.5)
}

limit_studies <- list(
  "series that oscillate with one period" = series_study(function(rows) {
    sin(2 * pi * (seq_len(rows) / 23 + stats::runif(1))) + stats::rnorm(rows)
  }),
  "series whose trends all rise" = series_study(function(rows) {
    stats::runif(1, 0, 3) * seq_len(rows) / rows + stats::rnorm(rows)
  }),
  "series that follow one signal, some more than others" =
    series_study(stats::rnorm, function(x) {
      x + outer(stats::rnorm(nrow(x)), stats::runif(ncol(x), 0, 0.6))
    }),
  "series that are spiky and drift (a warning)" =
    series_study(function(rows) cumsum(stats::rnorm(rows)), function(x) exp(scale(x))),
  "animals that come and go, in strata of 20 days" = turnover_study(20),
  "animals that come and go, in daily strata" = turnover_study(1),
  "two lists of subjects, one with smoother series (a warning)" = smoothness_comparison,
  "two seasons with the same preference, but other partners" =
    twice(new_partners, "sex", animals),
  "two seasons with groups of two and of nine, by degree (a warning)" =
    seasons("degree", animals, flocks_of_size, 0, c(2, 9)),
  "two finished networks of correlations (a warning)" = twice(function(who, effort) {
    as_weighted_graph(batch_study(shift = 0)$observe(who, 0.7))
  }, "kind", two_kinds(40)),
  "two seasons with 2 and 10 groups in each cluster (a warning)" = twice(
    function(who, effort) {
      seen <- gatherings(who, function(host) 1, count = 20 * effort)
      as_observations(seen, "groups", cluster = rep(1:20, effort))
    }, "strength", animals, efforts = c(2, 10)
  )
)

report_studies(limit_studies, function(study) {
  c(false_alarms = rejections(study, 500, replicates = 39))
})
