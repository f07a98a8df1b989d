# The name of a null model, and its draw(network, values, replicates, report).
null_model <- function(null, graph) {
  if (null == "weights") {
    list(name = "shuffled weights", draw = draw_shuffled)
  } else if (igraph::is_simple(graph)) {
    list(name = "rewired links", draw = draw_rewired)
  } else {
    list(name = "the configuration model", draw = draw_configured)
  }
}

draw_shuffled <- function(network, values, replicates, report) {
  if (is.null(network$weights) || min(network$weights) == max(network$weights)) {
    warn(
      "All links have the same weight, so shuffling the weights tests nothing. ",
      "Pass `weights`, or use `null = \"rewire\"`."
    )
  }
  shuffled_weights_cpp(network, values, replicates, draw_seeds(), report)
}

# Swaps are reversible, so the part of the chain before the observed graph is
# drawn by starting from that graph again.
draw_rewired <- function(network, values, replicates, report) {
  # igraph 1.3 refuses to rewire fewer than four vertices.
  observed <- new_graph(
    as.vector(t(network$ends)), max(network$vertices, 4), network$directed
  )
  swaps <- igraph::keeping_degseq(niter = 2 * nrow(network$ends))
  restart <- sample.int(replicates + 1, 1)
  current <- observed
  draw_on_new_links(network, values, replicates, report, function(replicate) {
    current <<- igraph::rewire(if (replicate == restart) observed else current, swaps)
    current
  })
}

draw_configured <- function(network, values, replicates, report) {
  count <- function(ends) tabulate(ends, network$vertices)
  degrees <- if (network$directed) {
    list(count(network$ends[, 1]), count(network$ends[, 2]))
  } else {
    list(count(network$ends))
  }
  draw_on_new_links(network, values, replicates, report, function(replicate) {
    do.call(igraph::sample_degseq, degrees)
  })
}

draw_on_new_links <- function(network, values, replicates, report, next_graph) {
  vapply(seq_len(replicates), function(replicate) {
    network$ends <- igraph::as_edgelist(next_graph(replicate), names = FALSE)
    if (!is.null(report)) {
      report(replicate / replicates)
    }
    shuffled_weights_cpp(network, values, 1, draw_seeds(), NULL)
  }, numeric(1))
}
