# What the 95% intervals of correlation networks, and those of differences, cover.
#
#   Rscript inst/bench/intervals.R [file] [pattern]
#
# With inst/bench/intervals.csv as the file, it renews what the vignette shows.
parts <- c("", "-records", "-traits", "-compare", "-correlations")
for (name in c("harness.R", paste0("studies", parts, ".R"))) {
  source(system.file("bench", name, package = "wemnet"))
}

holds <- function(intervals, target) {
  intervals$conf.low <= target & target <= intervals$conf.high
}

# For the mean of the repeats.
mean_coverage <- function(intervals) {
  c(
    covered = mean(holds(intervals, mean(intervals$estimate))),
    width = mean(intervals$std.error) / stats::sd(intervals$estimate)
  )
}

# A hundred samples, against the value that a hundred thousand give.
measure_modules <- function(observe) {
  intervals <- do.call(rbind, replicate(300, simplify = FALSE, {
    summary <- noting_warnings(
      assortativity_summary(observe(100), "module", replicates = 99), "wemnet_biased"
    )
    cbind(tidy(summary$value)[2, ], has_warned = summary$has_warned)
  }))
  unlimited <- silently(assortativity_weighted(observe(1e5), "module"))
  is_missed <- !holds(intervals, unlimited)
  c(
    mean_coverage(intervals), estimate = mean(intervals$estimate), unlimited = unlimited,
    unlimited_covered = mean(!is_missed), warned = mean(intervals$has_warned),
    misses_warned = mean(intervals$has_warned[is_missed])
  )
}

# Ten populations, each with its own true difference.
measure_difference <- function(study) {
  found <- rowMeans(replicate(10, {
    who <- study$population()
    mean_coverage(do.call(rbind, replicate(50, simplify = FALSE, {
      data <- run_study(study, 1, who)
      tidy(silently(assortativity_compare(
        data$x, data$y, study$values, paired = study$paired, replicates = 199
      )))
    })))
  }))
  c(
    found, estimate = NA, unlimited = NA, unlimited_covered = NA, warned = NA,
    misses_warned = NA
  )
}

module_studies <- list(
  "modules: absolute" = module_study(sign = "absolute"),
  "modules: positive" = module_study(sign = "positive"),
  "modules: weak, with a density" = module_study(0.5, sign = "positive", density = 0.4),
  "modules: above a threshold" = module_study(sign = "positive", threshold = 0.25),
  "modules: with a common signal" = module_study(common = 0.8, sign = "positive")
)
of_observations <- grepl("^compare (groups|events|samples)", names(compare_studies))

report_studies(c(module_studies, compare_studies[of_observations]), function(study) {
  if (is.function(study)) measure_modules(study) else measure_difference(study)
})
