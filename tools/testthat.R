# Runs the R tests on the installed package, and appends the numbers that passed
# and failed to the file named on the command line.
cat(
  "testthat, R", format(getRversion()), "igraph", format(packageVersion("igraph")), "\n"
)
Sys.setenv(WEMNET_SOURCE = getwd())
# From a copy, since testthat writes beside the tests, and two runs may be under way.
invisible(file.copy("tests/testthat", tempdir(), recursive = TRUE))
results <- as.data.frame(testthat::test_dir(
  file.path(tempdir(), "testthat"),
  package = "wemnet", load_package = "installed", reporter = "check",
  stop_on_failure = FALSE
))
failed <- results$failed > 0 | results$error | results$warning > 0
cat(
  sum(!failed & !results$skipped), sum(failed), "\n",
  file = commandArgs(TRUE)[1], append = TRUE
)
