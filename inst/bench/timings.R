# What takes how long on one core, for the vignette "Time, memory and large jobs".
#
#   Rscript inst/bench/timings.R [file]
#
# With inst/bench/timings.csv as the file, it renews what the vignette shows.
source(system.file("bench", "harness.R", package = "wemnet"))

g <- sample_wem(10005, q = 10)
path <- tempfile()
utils::write.csv(igraph::as_data_frame(g), path, row.names = FALSE)
calls <- alist(
  sample_wem(10005, q = 10), sample_bbv(10005, m = 12), read_weighted(path),
  assortativity_weighted(g), assortativity_summary(g),
  assortativity_summary(g, resample = "vertices"), assortativity_local(g),
  vertex_measures(g),
  assortativity_test(g), assortativity_test(g, null = "activity"),
  assortativity_test(g, null = "rewire"), assortativity_test(g, null = "strengths"),
  rich_club(g), sample_assortative(g, 0.1), sample_assortative(g, Inf), wem_fit(g),
  wem_sweep(10005, q = 10, runs = 100)
)
seconds <- vapply(calls, function(call) {
  work <- function() suppressWarnings(suppressMessages(eval(call)))
  first <- seconds_of(work)
  if (first > 1) first else stats::median(replicate(5, seconds_of(work)))
}, numeric(1))
utils::write.csv(
  data.frame(call = vapply(calls, deparse1, ""), seconds = signif(seconds, 2)),
  c(commandArgs(trailingOnly = TRUE), "")[1], row.names = FALSE
)
