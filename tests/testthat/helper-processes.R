# Tests that start R processes are too slow and intrusive for CRAN.
skip_without_processes <- function() {
  testthat::skip_on_cran()
  testthat::skip_if_not_installed("callr")
}

wait_until <- function(condition, seconds = 120) {
  deadline <- Sys.time() + seconds
  while (!condition()) {
    if (Sys.time() > deadline) stop("Gave up waiting.")
    Sys.sleep(0.02)
  }
}

# Runs `setup` and then `work`, which must take far longer than the test waits,
# in another R process, and presses Ctrl-C there. Returns what it wrote to stderr.
expect_interruptible <- function(work, setup = NULL, seconds = 0.5) {
  skip_without_processes()
  testthat::skip_on_os("windows")
  started <- withr::local_tempfile()
  # A progress bar would fill a pipe, and block the process.
  shown <- withr::local_tempfile()
  process <- callr::r_bg(function(work, setup, started) {
    library(wemnet)
    eval(setup)
    outcome <- tryCatch({
      file.create(started)
      eval(work)
      "finished"
    }, interrupt = function(condition) "interrupted")
    c(outcome, igraph::vcount(sample_wem(20)))
  }, list(substitute(work), substitute(setup), started), stderr = shown)
  withr::defer(process$kill())
  wait_until(function() file.exists(started) || !process$is_alive())
  Sys.sleep(seconds)
  process$interrupt()
  process$wait(20000)
  testthat::expect_identical(process$get_result(), c("interrupted", "20"))
  invisible(paste(readLines(shown, warn = FALSE), collapse = "\n"))
}

# All that a script prints in a new R process, after the shell commands `before`.
output_of_script <- function(lines, before = "true") {
  skip_without_processes()
  testthat::skip_on_os("windows")
  script <- withr::local_tempfile()
  writeLines(c("library(wemnet)", lines), script, useBytes = TRUE)
  rscript <- shQuote(file.path(R.home("bin"), "Rscript"))
  system(paste(before, "&&", rscript, shQuote(script), "2>&1"), intern = TRUE)
}
