# Runs one release's tests on the installed package, but for those in release-skips.csv,
# and appends the numbers that passed and failed to a file.
arguments <- commandArgs(TRUE)
version <- arguments[1]
folder <- arguments[2]

skips <- utils::read.csv("tools/release-skips.csv")
skips <- skips[grepl(version, skips$releases, fixed = TRUE), ]
# An addition is a new column, or an input that was refused and is now taken.
reasons <- c("internal function", "corrected result", "default of repeating", "addition")
stopifnot(skips$reason %in% reasons)

# The release's files stay as they are: a helper hides testthat's own function from them.
dput(
  bquote(test_that <- function(desc, code) {
    if (desc %in% .(skips$test)) {
      return(testthat::test_that(desc, {
        testthat::skip("listed in release-skips.csv")
      }))
    }
    eval.parent(substitute(testthat::test_that(desc, code)))
  }),
  file.path(folder, "helper-skips.R"),
  control = NULL
)

cat("== The tests of wemnet", version, "\n")
tests <- suppressMessages(testthat::test_dir(
  folder,
  package = "wemnet", load_package = "installed", reporter = "silent",
  stop_on_failure = FALSE
))
results <- as.data.frame(tests)
cat(sprintf("Skipped (%s: %s): %s\n", skips$reason, skips$detail, skips$test), sep = "")
cat(sprintf("Has a new warning: %s\n", results$test[results$warning > 0]), sep = "")
failed <- results$failed > 0 | results$error
for (test in which(failed)) {
  cat("FAILED:", results$test[test], "\n")
  for (outcome in tests[[test]]$results) {
    if (inherits(outcome, c("expectation_failure", "expectation_error"))) {
      cat(" ", conditionMessage(outcome), "\n")
    }
  }
}
unknown <- setdiff(skips$test, results$test)
cat(sprintf("Listed, but no test of this release: %s\n", unknown), sep = "")
cat(
  sum(!failed & !results$skipped), sum(failed) + length(unknown), "\n",
  file = arguments[3], append = TRUE
)
