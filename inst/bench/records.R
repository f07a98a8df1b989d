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

rows <- t(vapply(names(record_studies), function(name) {
  row <- signif(measure_study(record_studies[[name]]), 3)
  message(name, ": ", paste(row, collapse = " "))
  row
}, numeric(6)))
file <- c(commandArgs(trailingOnly = TRUE), "")[1]
utils::write.csv(data.frame(study = rownames(rows), rows), file, row.names = FALSE)
