# Runs the examples and the vignettes of one release, whose sources are in a folder, on
# the installed package. Appends the numbers that ran and that stopped to a file.
arguments <- commandArgs(TRUE)
pages <- function(folder, type) {
  list.files(file.path(normalizePath(arguments[1]), folder), type, full.names = TRUE)
}

# Each page has a process of its own, as it would have with a user.
has_run <- function(page, run) {
  folder <- withr::local_tempdir()
  outcome <- tryCatch(callr::r(run, list(page), wd = folder), error = identity)
  if (inherits(outcome, "error")) {
    cat("FAILED:", basename(page), conditionMessage(outcome), "\n")
  }
  !inherits(outcome, "error")
}

run_example <- function(page) {
  tools::Rd2ex(page, "example.R", commentDonttest = FALSE)
  library(wemnet)
  if (file.exists("example.R")) source("example.R", print.eval = TRUE)
  NULL
}

run_vignette <- function(page) {
  # A vignette tabulates the studies of its own release, which later ones have replaced.
  own_files <- file.path(dirname(dirname(page)), "inst")
  assign("system.file", envir = globalenv(), function(folder, ...) {
    if (folder == "bench") {
      file.path(own_files, folder, ..1)
    } else {
      base::system.file(folder, ...)
    }
  })
  knitr::opts_chunk$set(error = FALSE)
  knitr::knit(page, envir = globalenv())
}

ran <- c(
  vapply(pages("man", "Rd$"), has_run, NA, run_example),
  vapply(pages("vignettes", "Rmd$"), has_run, NA, run_vignette)
)
cat(length(ran), "help pages and vignettes were run\n")
cat(sum(ran), sum(!ran), "\n", file = arguments[2], append = TRUE)
