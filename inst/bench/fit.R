# wem_fit() on shuffled networks with known parameters, and on two wrong models.
#
#   Rscript inst/bench/fit.R [file]
#
# With inst/bench/fit.csv as the file, it renews what the vignette shows. It takes about
# an hour on two cores.
source(system.file("bench", "harness.R", package = "wemnet"))

graph <- sample_wem(10005, q = 10)
time <- median_seconds(
  ours = function() wem_fit(graph),
  igraph = function() for (call in 1:100) sample_pa_like(10005)(),
  rounds = 3, warm_up = FALSE
)
report_cost(
  "wem_fit() vs sample_pa(), n = 10005", time[["ours"]], time[["igraph"]] / 100, 1000
)

settings <- rbind(
  expand.grid(
    n = 5005, p = 1, q = c(10, 3, 0, -3, -6), theta = c(0.15, 0.3, 0.4), w0 = 10
  ),
  data.frame(n = 5005, p = 3, q = c(4, 0, -6), theta = 0, w0 = 5),
  data.frame(n = 5005, p = 2, q = c(1, 0), theta = 0.2, w0 = 1),
  data.frame(n = 5005, p = 1, q = c(-8, -9), theta = 0.3, w0 = 10),
  data.frame(n = 10005, p = 1, q = c(10, -5), theta = 0.3, w0 = 10),
  expand.grid(n = c(30, 100, 1000), p = 1, q = c(10, 0, -5), theta = 0.3, w0 = 10)
)

with_links <- function(ends, n, weights) {
  graph <- igraph::make_graph(t(ends), n = n, directed = FALSE)
  igraph::set_edge_attr(graph, "weight", value = weights)
}
grow_shuffled <- function(setting) {
  graph <- NULL
  while (is.null(graph)) {
    graph <- tryCatch(do.call(sample_wem, setting), wemnet_collapse = function(e) NULL)
  }
  order <- sample(igraph::ecount(graph))
  ends <- matrix(sample(setting$n)[igraph::as_edgelist(graph)], ncol = 2)
  with_links(ends[order, ], setting$n, igraph::E(graph)$weight[order])
}
fit_of <- function(graph) suppressWarnings(wem_fit(graph), classes = "wemnet_warning")

recovery <- function(trial, setting) {
  fit <- fit_of(grow_shuffled(setting))
  truth <- unlist(setting[-1])
  found <- coef(fit)
  bounds <- confint(fit)
  ratio <- function(model) model[["q"]] / model[["p"]]
  c(
    w0_and_sign = found[["w0"]] == truth[["w0"]] &&
      sign(found[["q"]]) == sign(truth[["q"]]),
    theta_error = abs(found[["theta"]] - truth[["theta"]]),
    ratio_error = if (setting$q == 0) NA else abs(ratio(found) / ratio(truth) - 1),
    theta_width = diff(unname(bounds["theta", ])),
    covers = bounds[, 1] <= truth & truth <= bounds[, 2], rejected = fit$p.value <= 0.05
  )
}
# Shuffling equal weights changes nothing, so there is nothing to reject.
power <- function(trial, setting) {
  graph <- grow_shuffled(setting)
  weights <- sample(igraph::E(graph)$weight)
  rejects <- function(links) {
    fit_of(with_links(igraph::as_edgelist(links), setting$n, weights))$p.value <= 0.05
  }
  c(
    shuffled = if (setting$q == 0) NA else rejects(graph),
    random = rejects(igraph::sample_gnm(setting$n, length(weights)))
  )
}

future::plan(future::multisession)
mean_of <- function(trials, work, setting) {
  rowMeans(
    future.apply::future_sapply(seq_len(trials), work, setting, future.seed = TRUE)
  )
}
rows <- do.call(rbind, lapply(seq_len(nrow(settings)), function(row) {
  setting <- as.list(settings[row, ])
  trials <- if (setting$n < 5000) c(60, 20) else c(20, 4)
  means <- c(mean_of(trials[1], recovery, setting), mean_of(trials[2], power, setting))
  message(paste(c(unlist(setting), signif(means, 3)), collapse = " "))
  data.frame(setting, trials = trials[1], wrong_trials = trials[2], t(signif(means, 3)))
}))
future::plan(future::sequential)

large <- colMeans(rows[rows$n > 5000, ], na.rm = TRUE)
at_most <- c(theta_error = 0.01, ratio_error = 0.02, theta_width = 0.06, rejected = 0.1)
at_least <- c(
  w0_and_sign = 1, covers.p = 0.9, covers.q = 0.9, covers.theta = 0.9, covers.w0 = 0.9,
  shuffled = 0.95, random = 0.95
)
for (name in c(names(at_most), names(at_least))) {
  target <- c(at_most, at_least)[[name]]
  met <- (large[[name]] - target) * (if (name %in% names(at_most)) -1 else 1) >= 0
  verdict <- if (met) "met" else "MISSED"
  cat(sprintf("%-14s %.4f (target %g: %s)\n", name, large[[name]], target, verdict))
}
utils::write.csv(rows, c(commandArgs(trailingOnly = TRUE), "")[1], row.names = FALSE)
