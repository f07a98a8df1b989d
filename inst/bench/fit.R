# wem_fit(): its cost, its errors, its level after any start, and its power.
#
#   Rscript inst/bench/fit.R [file]
#
# With inst/bench/fit.csv as the file, it renews what the vignette shows. It takes about
# 80 minutes on one core. Without a file it measures the cost alone.
source(system.file("bench", "harness.R", package = "wemnet"))
source(system.file("bench", "fit-cases.R", package = "wemnet"))

file <- commandArgs(trailingOnly = TRUE)
if (length(file) == 0) {
  graph <- sample_wem(10005, q = 10)
  time <- median_seconds(
    ours = function() wem_fit(graph),
    igraph = function() for (call in 1:100) sample_pa_like(10005)(),
    rounds = 3, warm_up = FALSE
  )
  report_cost("wem_fit() vs sample_pa(), n = 10005", time[[1]], time[[2]] / 100, 500)
  quit()
}

# What one fit gets right about the parameters of `graph`.
outcome_of <- function(graph,
                       truth = unlist(
                         igraph::graph_attr(graph)[c("p", "q", "theta", "w0")]
                       )) {
  fit <- suppressWarnings(wem_fit(graph, replicates = 99), classes = "wemnet_warning")
  found <- coef(fit)
  bounds <- confint(fit)
  ratio <- function(model) model[["q"]] / model[["p"]]
  c(
    rejected = fit$p.value <= 0.05,
    w0_and_sign = found[["w0"]] == truth[["w0"]] &&
      sign(found[["q"]]) == sign(truth[["q"]]),
    theta_error = abs(found[["theta"]] - truth[["theta"]]),
    theta_width = diff(unname(bounds["theta", ])),
    ratio_error = if (truth[["q"]] == 0) NA else abs(ratio(found) / ratio(truth) - 1),
    covers = bounds[, 1] <= truth & truth <= bounds[, 2],
    strays = nrow(fit$strays) / igraph::ecount(graph)
  )
}

# The means over `trials` of make(q), which goes through the `rates` in turn.
measure_case <- function(part, case, trials, rates, make, ...) {
  outcomes <- vapply(
    rep_len(rates, trials), function(q) outcome_of(make(q), ...), numeric(10)
  )
  means <- signif(rowMeans(outcomes, na.rm = TRUE), 3)
  message(part, ", ", case, ": ", paste(means, collapse = " "))
  data.frame(part, case, trials, t(means))
}

any_start <- function(n, ...) {
  function(q) grow_from(sample(names(start_graphs), 1), n, q = q, ...)
}
rates <- c(10, 0, -4)
wrong <- data.frame(
  model = c("shuffled", "shuffled", "rewired", "rewired", "rival"),
  q = c(10, -4, 10, 0, 10)
)
rows <- c(
  lapply(names(start_graphs), function(start) {
    measure_case("start", start, 100, rates, function(q) grow_from(start, 1500, q = q))
  }),
  Map(function(model, q) {
    measure_case(
      "wrong", paste0(model, ", q = ", q), 100, q,
      function(q) wrong_models[[model]](any_start(1000)(q)),
      truth = c(p = NA, q = q, theta = NA, w0 = NA)
    )
  }, wrong$model, wrong$q),
  list(
    measure_case("errors", "1,500 vertices, 1% mistyped", 100, rates, function(q) {
      mistype(any_start(1500)(q))
    }),
    measure_case("errors", "300 vertices", 100, rates, any_start(300)),
    measure_case("errors", "5,000 vertices", 60, rates, any_start(5000)),
    measure_case("errors", "5,000 vertices, near collapse", 200, -8, any_start(5000)),
    measure_case(
      "errors", "5,000 vertices, theta = 0", 30, c(4, 0, -6),
      any_start(5000, p = 3, theta = 0, w0 = 5)
    ),
    measure_case("errors", "10,005 vertices", 24, rates, any_start(10005)),
    measure_case(
      "errors", "sample_pa(2000, m = 3)", 40, 0,
      function(q) igraph::sample_pa(2000, m = 3, directed = FALSE),
      truth = c(p = 3, q = 0, theta = 0, w0 = 1)
    )
  )
)
utils::write.csv(do.call(rbind, rows), file, row.names = FALSE)
