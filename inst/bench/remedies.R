# False alarms, warnings and power where weak correlations or small flows are cut, and
# where the trait goes with a second trait or with space.
#
#   Rscript inst/bench/remedies.R [file] [pattern]
#
# With inst/bench/remedies.csv as the file, it renews what the vignette shows.
parts <- c("", "-traits", "-flows", "-correlations", "-confounds")
for (name in c("harness.R", paste0("studies", parts, ".R"))) {
  source(system.file("bench", name, package = "wemnet"))
}

report_studies(c(correlation_studies, confound_studies, floor_studies), function(study) {
  trials <- replicate(1000, unlist(noting_warnings(
    isTRUE(p_value_of(study, run_study(study), study$null, 199) <= 0.05),
    c("wemnet_common_signal", "wemnet_second_trait", "wemnet_floor")
  )))
  is_alarm <- trials["value", ]
  # The power of a test that does not hold its level means nothing.
  is_valid <- mean(is_alarm) <= 0.07
  c(
    false_alarms = mean(is_alarm), warned = mean(trials["has_warned", ]),
    alarms_warned = if (is_valid) NA else mean(trials["has_warned", is_alarm]),
    power = if (is_valid) rejections(study, 300, effect = 1) else NA
  )
})
