# Shared by the benchmarks. Each result is a ratio of two measurements made in
# turn in one run, so that it says little about how fast the machine is.
library(wemnet)

seconds_of <- function(work) {
  gc()
  started <- Sys.time()
  work()
  as.numeric(Sys.time() - started, units = "secs")
}

# The median time of each function, after a round of warming up.
median_seconds <- function(..., rounds, warm_up = TRUE) {
  contenders <- list(...)
  if (warm_up) lapply(contenders, seconds_of)
  times <- replicate(rounds, vapply(contenders, seconds_of, numeric(1)))
  apply(times, 1, stats::median)
}

report <- function(label, ratio, claim, target, met, ours, theirs, unit) {
  cat(sprintf(
    "%-58s %6.2f %-9s (target %4g: %-6s) %.3g vs %.3g %s\n",
    label, ratio, claim, target, if (met) "met" else "MISSED", ours, theirs, unit
  ))
}

report_speedup <- function(label, ours, theirs, target) {
  ratio <- theirs / ours
  report(label, ratio, "x as fast", target, ratio >= target, ours, theirs, "s")
}

report_cost <- function(label, ours, theirs, target, unit = "s") {
  ratio <- ours / theirs
  report(label, ratio, "x as much", target, ratio <= target, ours, theirs, unit)
}

# Writes a row of measure(study) per study to the script's first argument, a file, or else
# prints them. A second argument, a pattern, renews only the rows that it matches. Each
# study has its own seed, so a row is the same whichever others are run.
report_studies <- function(studies, measure) {
  arguments <- c(commandArgs(trailingOnly = TRUE), "", "")
  chosen <- grep(arguments[2], names(studies), value = TRUE)
  rows <- do.call(rbind, lapply(chosen, function(name) {
    set.seed(sum(utf8ToInt(name)))
    row <- signif(measure(studies[[name]]), 3)
    message(name, ": ", paste(row, collapse = " "))
    data.frame(study = name, t(row))
  }))
  if (file.exists(arguments[1])) rows <- rbind(rows, utils::read.csv(arguments[1]))
  rows <- rows[stats::na.omit(match(names(studies), rows$study)), ]
  utils::write.csv(rows, arguments[1], row.names = FALSE)
}

# The seconds that `work` takes, and how far it raises the resident memory, in MB.
# Linux only.
footprint <- function(work) {
  status <- function(field) {
    line <- grep(field, readLines("/proc/self/status"), value = TRUE)
    as.numeric(gsub("\\D", "", line)) * 1024 / 1e6
  }
  gc()
  cat("5", file = "/proc/self/clear_refs") # Forgets the peak so far.
  before <- status("VmRSS")
  seconds <- system.time(work, gcFirst = FALSE)[["elapsed"]]
  c(seconds = seconds, megabytes = status("VmHWM") - before)
}

# The same in a fresh R process, which has no freed memory to use again.
fresh_footprint <- function(work, setup = NULL) {
  callr::r(function(footprint, work, setup) {
    library(wemnet)
    vertex_measures(wem_regrow(wem_sweep(100, runs = 1)))
    eval(setup)
    footprint(eval(work))
  }, list(footprint, work, setup))
}

peak_megabytes <- function(work) fresh_footprint(work)[["megabytes"]]

# Preferential attachment in igraph with the links of sample_wem(n, theta = 0.3).
sample_pa_like <- function(n) {
  out_seq <- c(0:4, floor(seq_len(n - 5)^0.3 + 0.5))
  function() igraph::sample_pa(n, out.seq = out_seq, directed = FALSE)
}

real_graph <- function(name) {
  found <- new.env()
  utils::data(list = name, package = "igraphdata", envir = found)
  suppressMessages(igraph::upgrade_graph(found[[name]]))
}

airports <- function() simplify_weighted(real_graph("USairports"), "Passengers")

set.seed(1)
cat(sprintf("# R %s, igraph %s\n", getRversion(), packageVersion("igraph")))
