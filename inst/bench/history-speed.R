# The estimates of wem_fit_history(), against growing the network and against PAFit.
source(system.file("bench", "harness.R", package = "wemnet"))

fitting <- function(history) function() wem_fit_history(history, replicates = 0)

# The larger has ten times the records.
small <- wem_history(10005, q = 10)
large <- wem_history(58800, q = 10)
time <- median_seconds(
  small = fitting(small), grow = function() sample_wem(10005, q = 10),
  large = fitting(large),
  rounds = 5
)
report_cost("1.3 million records vs sample_wem()", time[["small"]], time[["grow"]], 50)
report_cost(
  "time per record at ten times the size", time[["large"]] / nrow(large),
  time[["small"]] / nrow(small), 2
)

bytes_per_record <- function(n) {
  setup <- bquote(history <- wem_history(.(n), q = 10))
  used <- fresh_footprint(quote(wem_fit_history(history, replicates = 0)), setup)
  1e6 * used[["megabytes"]] / nrow(eval(setup))
}
report_cost(
  "memory per record at ten times the size", bytes_per_record(58800),
  bytes_per_record(10005), 2, "bytes"
)

# With equal weights, a power of the strength is that power of the degree.
if (requireNamespace("PAFit", quietly = TRUE)) {
  for (n in c(505, 2005)) {
    history <- wem_history(n, power = 0.8)
    theirs <- function() {
      # PAFit 1.2.11 counts only one link of a new vertex that stands in the first column.
      links <- as.matrix(history[c("to", "from", "time")])
      network <- PAFit::as.PAFit_net(links, type = "undirected")
      statistics <- PAFit::get_statistics(network)
      PAFit::only_A_estimate(network, statistics, MLE = TRUE)$estimate_result$alpha
    }
    time <- median_seconds(fitting(history), theirs, rounds = 3)
    report_speedup(paste("q = 0, n =", n, "vs PAFit"), time[[1]], time[[2]], 20)
    cat(sprintf(
      "  the power 0.8: ours %.3f, PAFit's %.3f\n", coef(fitting(history)())[1], theirs()
    ))
  }
}
