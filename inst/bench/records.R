# False alarms, power and coverage on the studies of studies-records.R.
#
#   Rscript inst/bench/records.R [file]
#
# With inst/bench/records.csv as the file, it renews what the vignette shows. It takes
# about 40 minutes on one core.
for (name in c("harness.R", "studies.R", "studies-records.R")) {
  source(system.file("bench", name, package = "wemnet"))
}

measure_study <- function(study) {
  covered <- function(study, trials) {
    coverage(study, trials, "observations", replicates = 49)
  }
  untold <- if (!is.null(study$untold)) without_telling(study)
  c(
    false_alarms = rejections(study, 1000),
    power = rejections(study, 500, effect = 1),
    covered(study, 500),
    untold_alarms = if (is.null(untold)) NA else rejections(untold, 200, replicates = 39),
    untold_covered = if (is.null(untold)) NA else covered(untold, 200)[["covered"]]
  )
}

report_studies(record_studies, measure_study)
