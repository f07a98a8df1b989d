# Whether sample_assortative() walks long enough: a statistic that it does not steer, in
# its draws and in those of a walk whose least length is `effort` times as great.
# Usage: Rscript settling.R [settling.csv [pattern]]
source(system.file("bench", "harness.R", package = "wemnet"))

on_lattice <- function(target, effort) {
  lattice <- igraph::make_lattice(c(30, 30))
  trait <- stats::qnorm(stats::ppoints(900))
  apart <- which(igraph::distances(lattice) == 5, arr.ind = TRUE)
  list(
    draw = function(...) {
      sample_assortative(lattice, target, trait, null = "vertices", ...)
    },
    statistic = function(graph) {
      values <- igraph::V(graph)$values
      stats::cor(values[apart[, 1]], values[apart[, 2]])
    },
    effort = effort
  )
}

on_model <- function(target, null, statistic) {
  graph <- sample_wem(2005, q = 10)
  list(
    draw = function(...) sample_assortative(graph, target, null = null, ...),
    statistic = statistic, effort = 30
  )
}
unweighted <- function(graph) assortativity_weighted(graph, weights = NA)
of_strengths <- function(graph) assortativity_weighted(graph, "strength")

studies <- list(
  "lattice, trait to 0.3: correlation at distance 5" = on_lattice(0.3, 30),
  "lattice, trait to 0.7: correlation at distance 5" = on_lattice(0.7, 500),
  "model, rewired to 0.1: unweighted r" = on_model(0.1, "rewire", unweighted),
  "model, rewired to 0.27: unweighted r" = on_model(0.27, "rewire", unweighted),
  "model, weights to 0.2: r of strengths" = on_model(0.2, "weights", of_strengths)
)

report_studies(studies, function(study, draws = 16) {
  warned <- 0
  count_warning <- function(warning) {
    warned <<- warned + 1
    invokeRestart("muffleWarning")
  }
  usual <- replicate(draws, study$statistic(
    withCallingHandlers(study$draw(), wemnet_slow_mixing = count_warning)
  ))
  long <- vapply(study$draw(effort = study$effort, count = draws), study$statistic, 1)
  c(
    usual = mean(usual), long = mean(long),
    se_of_difference = sqrt((stats::var(usual) + stats::var(long)) / draws),
    sd_of_draws = stats::sd(long), warned = warned / draws
  )
})
