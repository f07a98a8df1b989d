# This version against an earlier one, on work that both can do.
#
#   Rscript inst/bench/release.R <a library that holds the earlier wemnet>
source(system.file("bench", "harness.R", package = "wemnet"))

libraries <- list(
  new = .libPaths(), old = c(commandArgs(trailingOnly = TRUE), .libPaths())
)
seconds_in <- function(paths, work, setup) {
  callr::r(libpath = paths, args = list(work, setup), function(work, setup) {
    library("wemnet")
    wem_sweep(100, runs = 1)
    eval(setup)
    system.time(eval(work))[["elapsed"]]
  })
}
compare <- function(work, target, setup = NULL) {
  times <- replicate(5, vapply(libraries, seconds_in, 1, work = work, setup = setup))
  time <- apply(times, 1, stats::median)
  report_speedup(deparse(work), time[["new"]], time[["old"]], target)
}

compare(quote(wem_sweep(10005, q = -9:10, runs = 20)), 1)
compare(quote(sample_wem(4005, q = -900, w0 = 1000)), 4)
compare(
  quote(replicate(50, vertex_measures(g))), 1, quote(g <- sample_wem(10005, q = 10))
)
