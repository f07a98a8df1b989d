# How the network began. Unless `n0` says so, each simulation of a fit draws a start of
# its own, so that what depends on the start counts as noise.

# The `start` to do sums with, and the `largest_start` that the network has room for. A
# start is its number of `vertices` and of `links`.
start_limits <- function(graph, family, n0) {
  if (!is.null(n0)) {
    return(list(n0 = n0, start = c(vertices = n0, links = choose(n0, 2))))
  }
  vertices <- min(30, family$n %/% 3)
  # Unless weights fall, the start is still there.
  core <- if (family$falls) Inf else max(igraph::coreness(graph))
  links <- min(choose(vertices, 2), core * vertices, family$links %/% 2)
  usual <- min(5, core + 1, vertices)
  list(
    start = c(vertices = usual, links = choose(usual, 2)),
    largest_start = c(vertices = min(vertices, links + 1), links = links, core = core)
  )
}

# Half are complete graphs, and the others trees, from paths to stars, with more links.
draw_start <- function(family) {
  if (!is.null(family$n0)) {
    return(complete_start(family$n0, family$w0))
  }
  largest <- family$largest_start
  size <- 1 + ceiling((largest[["vertices"]] - 1) * stats::runif(1)^1.5)
  start <- complete_start(size, family$w0)
  most <- min(choose(size, 2), largest[["core"]] * size, largest[["links"]])
  fullness <- if (stats::runif(1) < 0.5) 1 else stats::runif(1)
  links <- (size - 1) * (most / (size - 1))^fullness
  newer <- seq_len(size - 1)
  older <- pmax(ceiling(newer * stats::runif(size - 1)^exp(stats::rnorm(1, 0, 2))), 1)
  kept <- unique(
    c(choose(newer, 2) + older, sample.int(choose(size, 2)))
  )[seq_len(round(links))]
  new_network(start$ends[kept, , drop = FALSE], size, start$weights[kept])
}

with_start <- function(family, vertices, links) {
  settled(family, start = c(vertices = vertices, links = links))
}

# The starts that leave the most and the fewest links to each step.
extreme_starts <- function(family) {
  if (!is.null(family$n0)) {
    return(list(family))
  }
  largest <- family$largest_start
  list(
    with_start(family, 2, 1),
    with_start(family, largest[["vertices"]], largest[["links"]]),
    with_start(family, largest[["vertices"]], largest[["vertices"]] - 1)
  )
}

could_start <- function(family, vertices, links) {
  if (!is.null(family$n0)) {
    return(links == choose(vertices, 2))
  }
  links >= vertices - 1 && links <= choose(vertices, 2)
}
