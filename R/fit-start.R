# How the network began. Unless `n0` says so, each simulation of a fit draws a start of
# its own, so that what depends on the start counts as noise.

knows_start <- function(family) !is.null(family$n0)

# The largest start that a network has room for.
largest_start <- function(vertices, links, core) {
  vertices <- min(30, vertices %/% 3)
  links <- min(choose(vertices, 2), core * vertices, links %/% 2)
  c(vertices = min(vertices, links + 1), links = links, core = core)
}

# Half are complete graphs, and the others trees, from paths to stars, with more links.
draw_start <- function(family) {
  if (knows_start(family)) {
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
  tree_first <- unique(c(choose(newer, 2) + older, sample.int(choose(size, 2))))
  keep_links(start, tree_first[seq_len(round(links))])
}

with_start <- function(family, vertices, links) {
  family$start <- c(vertices = vertices, links = links)
  family
}

# The starts that leave the most and the fewest links to each step.
extreme_starts <- function(family) {
  if (knows_start(family)) {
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
  if (knows_start(family)) {
    return(links == choose(vertices, 2))
  }
  links >= vertices - 1 && links <= choose(vertices, 2)
}
