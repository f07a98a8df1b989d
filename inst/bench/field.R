# False alarms, power and coverage on the field studies of studies.R.
#
#   Rscript inst/bench/field.R [file]
#
# With inst/bench/field.csv as the file, it renews what the vignette shows. It takes about
# half an hour on one core.
source(system.file("bench", "harness.R", package = "wemnet"))
source(system.file("bench", "studies.R", package = "wemnet"))

older_nulls <- c("weights", "rewire", "strengths", "vertices")

measure_study <- function(study) {
  older <- vapply(older_nulls, function(null) {
    is_trait <- !study$values %in% c("degree", "strength")
    if (null == "vertices" && !is_trait) NA else rejections(study, 200, 0, null, 99)
  }, numeric(1))
  c(
    false_alarms = rejections(study, 1000), power = rejections(study, 1000, effect = 1),
    older,
    observations = if (is.null(study$null)) {
      coverage(study, 1000, "observations", replicates = 49)
    } else {
      c(covered = NA, width = NA)
    },
    vertices = coverage(study, 1000, "vertices")
  )
}

report_studies(studies, measure_study)
