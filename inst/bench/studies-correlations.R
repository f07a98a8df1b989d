# Studies in the form of studies.R, whose weak correlations are cut. They build on
# studies-traits.R.

# Variables share signals in modules of unequal size, if there is an effect.
threshold_study <- function(kind, noise, rows, threshold, sign = "positive") {
  study <- variable_study(kind, noise, NULL, rows)
  observe <- study$observe
  study$observe <- function(who, effect) {
    cells <- observe(who, effect)$data$cells
    as_observations(cells, kind, sign = sign, threshold = threshold)
  }
  study
}

without_first_component <- function(x) {
  stats::residuals(stats::lm(x ~ stats::prcomp(x, scale. = TRUE)$x[, 1]))
}

# All variables follow one signal, and those of one kind `ratio` times as strongly. With
# an effect, those of a kind share a signal of their own. The dots say how links are cut.
common_signal_study <- function(ratio, ..., clean = identity, kind = "samples",
                                loading = 0.5, samples = 100) {
  noise <- function(columns) {
    if (kind == "samples") {
      return(matrix(stats::rnorm(samples * columns), samples))
    }
    replicate(columns, c(stats::arima.sim(list(ar = 0.6), 200)))
  }
  list(
    values = "kind", population = two_kinds(40), effect = 0.3,
    observe = function(who, effect) {
      loadings <- loading * ratio^who$kind * stats::runif(nrow(who), 0.7, 1.3)
      x <- noise(nrow(who)) + outer(c(noise(1)), loadings) +
        effect * noise(2)[, who$kind + 1]
      x <- clean(named_columns(x, who))
      as_observations(x, kind, sign = "positive", vertices = who, ...)
    }
  )
}

# Every fourth point of the series, as samples.
thinned <- function(study) {
  observe <- study$observe
  study$observe <- function(who, effect) {
    cells <- observe(who, effect)$data$cells
    x <- named_columns(cells[seq(1, nrow(cells), by = 4), ], who)
    as_observations(x, "samples", sign = "positive", vertices = who)
  }
  study
}

strong_signal <- function(...) common_signal_study(2, ..., loading = 1, samples = 300)

correlation_studies <- list(
  "threshold: 25 samples, by degree" =
    with_effect(threshold_study("samples", stats::rnorm, 25, 0.4), 0.5),
  "threshold: 100 samples, absolute, by degree" =
    with_effect(threshold_study("samples", stats::rnorm, 100, 0.22, "absolute"), 0.3),
  "threshold: smooth series, by degree" =
    with_effect(threshold_study("series", smooth_noise, 200, 0.4), 0.6),
  "common signal, equal: threshold" = common_signal_study(1, threshold = 0.3),
  "common signal, 1.5 to 1: threshold" = common_signal_study(1.5, threshold = 0.3),
  "common signal, 1.5 to 1: density" = common_signal_study(1.5, density = 0.4),
  "common signal, 2 to 1: threshold" = common_signal_study(2, threshold = 0.3),
  "common signal, 2 to 1: density" = common_signal_study(2, density = 0.4),
  "common signal, 2 to 1: density, series" =
    common_signal_study(2, density = 0.4, kind = "series"),
  "common signal, 2 to 1: uncut" = common_signal_study(2),
  "common signal, 2 to 1: removed, density" =
    common_signal_study(2, density = 0.4, clean = without_first_component),
  "common signal, 2 to 1: uncut, series" = common_signal_study(2, kind = "series"),
  "common signal, 2 to 1: uncut, series thinned to samples" =
    thinned(common_signal_study(2, kind = "series")),
  "strong common signal, 2 to 1: uncut" = strong_signal(),
  "strong common signal, 2 to 1: removed, density" =
    strong_signal(density = 0.4, clean = without_first_component)
)

# Forty variables in four modules, which may all follow a `common` signal too. The
# result is a function of the number of samples.
module_study <- function(loading = 0.8, common = 0, ...) {
  who <- data.frame(name = paste0("v", 1:40), module = rep(1:4, c(16, 12, 8, 4)))
  function(rows) {
    noise <- function(columns) matrix(stats::rnorm(rows * columns), rows)
    x <- noise(40) + loading * noise(4)[, who$module] + common * c(noise(1))
    as_observations(named_columns(x, who), "samples", vertices = who, ...)
  }
}
