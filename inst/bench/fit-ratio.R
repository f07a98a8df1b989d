# What wem_fit() tells of q / p, also where it cannot determine theta.
#
#   Rscript inst/bench/fit-ratio.R [file [pattern]]
#
# With inst/bench/fit-ratio.csv as the file, it renews what the vignette shows. It takes
# about 10 minutes on one core.
source(system.file("bench", "harness.R", package = "wemnet"))
source(system.file("bench", "fit-cases.R", package = "wemnet"))

studies <- list(
  "n = 1000, q = -8" = list(trials = 100, n = 1000, q = -8),
  "n = 1000, q = 10" = list(trials = 40, n = 1000, q = 10),
  "n = 300, q = -4" = list(trials = 60, n = 300, q = -4),
  "n = 300, q = 0" = list(trials = 40, n = 300, q = 0),
  "n = 300, q = 10" = list(trials = 60, n = 300, q = 10),
  "n = 300, q = 400, w0 = 1" = list(trials = 40, n = 300, q = 400, w0 = 1),
  "n = 1000, p = 3.3, q = 1.8, theta = 0" =
    list(trials = 40, n = 1000, p = 3.3, q = 1.8, theta = 0)
)

report_studies(studies, function(study) {
  outcomes <- replicate(study$trials, {
    graph <- do.call(grow_from, c(sample(names(start_graphs), 1), study[-1]))
    fit <- suppressWarnings(wem_fit(graph, replicates = 19), classes = "wemnet_warning")
    truth <- c(graph$p, graph$q, graph$theta, graph$q / graph$p)
    bounds <- confint(fit, c("p", "q", "theta", "q/p"))
    covers <- bounds[, 1] <= truth & truth <= bounds[, 2]
    size <- if (graph$q == 0) NA else abs(truth[4])
    c(
      rejected = fit$p.value <= 0.05,
      undetermined = any(grepl("not determined", utils::capture.output(fit))),
      covers_all = all(covers[1:3]), covers_ratio = covers[[4]],
      ratio_error = abs(coef(fit)[["q"]] / coef(fit)[["p"]] - truth[4]) / size,
      ratio_width = diff(unname(bounds[4, ])) / size
    )
  })
  c(trials = study$trials, rowMeans(outcomes))
})
