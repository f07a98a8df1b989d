# wem_fit()'s search for stray weights: how often it sets aside a link of a network that
# the model made, and how often it finds a weight that is 1000 times too large.
#
#   Rscript inst/bench/fit-strays.R [file [pattern]]
#
# With inst/bench/fit-strays.csv as the file, it renews what the vignette shows. It takes
# about 12 minutes on one core.
source(system.file("bench", "harness.R", package = "wemnet"))
source(system.file("bench", "fit-cases.R", package = "wemnet"))

# `ratio` is q / (w0 p). Above theta = 0, the first vertices are born with a single link.
grid <- expand.grid(
  ratio = c(-0.5, 0.1, 1, 10, 100, 1000), w0 = c(1, 10), theta = c(0, 0.3, 0.6, 1),
  n = c(100, 300, 1000)
)
grid$p <- with(grid, ifelse(theta == 0, 3, ifelse(theta == 0.3, 1, 15 / n^theta)))
# With a low p the first steps add no link, and falling weights would wear the start away.
grid <- grid[grid$ratio > 0 | (grid$w0 > 1 & grid$p >= 0.5), ]
grid$large_start <- FALSE
# The law of the weights does not hold where the start has much of the network's links.
grid <- rbind(grid, data.frame(
  ratio = c(1, 10, 100), w0 = 10, theta = 0.3, n = 100, p = 1, large_start = TRUE
))
studies <- split(grid, seq_len(nrow(grid)))
names(studies) <- with(grid, sprintf(
  "n = %g, theta = %g, w0 = %g, ratio = %g%s", n, theta, w0, ratio,
  ifelse(large_start, ", large start", "")
))
start_links <- vapply(start_graphs, function(make) igraph::ecount(make()), 1)

report_studies(studies, function(study) {
  q <- study$ratio * study$w0 * study$p
  trials <- if (q * study$n^(1 + study$theta) > 1e7) 25 else 100
  starts <- names(start_graphs)[(start_links > study$n) == study$large_start]
  outcomes <- vapply(seq_len(trials), function(trial) {
    graph <- grow_from(
      sample(starts, 1), study$n,
      p = study$p, q = q, theta = study$theta, w0 = study$w0
    )
    c(alarms = any(strays_in(graph)), found = if (trial <= 25) finds_typo(graph) else NA)
  }, logical(2))
  c(
    unlist(study), networks = trials, alarms = sum(outcomes["alarms", ]), typos = 25,
    found = sum(outcomes["found", ], na.rm = TRUE)
  )
})
