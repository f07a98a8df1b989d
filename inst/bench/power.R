# False alarms and power on the harder studies of traits, of flows and of comparisons. The
# `effect` of most is one that a test knowing the true process finds 95% of the time.
#
#   Rscript inst/bench/power.R [file] [pattern]
#
# With inst/bench/power.csv as the file, it renews what the vignette shows.
parts <- c("", "-records", "-traits", "-flows", "-compare")
for (name in c("harness.R", paste0("studies", parts, ".R"))) {
  source(system.file("bench", name, package = "wemnet"))
}

measure_study <- function(study) {
  c(
    false_alarms = rejections(study, 1000), power = rejections(study, 500, effect = 1),
    best_power = best_power(study)
  )
}

report_studies(c(trait_studies, flow_studies, compare_studies), measure_study)
