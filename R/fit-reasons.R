# Why the model cannot have made a network, whatever its parameters.

# The number of separate `parts` with links, and the highest `core`.
shape_of <- function(network) {
  graph <- bare_graph(network)
  keeping_interrupts(list(
    parts = sum(igraph::components(graph)$csize > 1), core = max(igraph::coreness(graph))
  ))
}

# Unless weights fall, no link is ever removed.
lasting_link_faults <- function(shape, n0) {
  c(
    if (shape$parts > 1) {
      paste0(
        "Its links form ", shape$parts, " separate parts, but the model makes one ",
        "unless weights fall, and these do not."
      )
    },
    if (!is.null(n0) && shape$core < n0 - 1) {
      paste0(
        "It has no ", n0, " vertices that are all linked, as growth starts from. A ",
        "smaller `n0`, or none, may fit."
      )
    }
  )
}

step_fault <- function(snapshot, family) {
  changes <- abs(snapshot$weights - family$w0)
  changes <- changes[changes > 0]
  step <- if (length(changes) >= 30) greatest_common_divisor(unique(changes)) else 1
  if (step > 1) {
    paste0(
      "Its weights differ by multiples of ", show_values(step), ", but the model ",
      "changes them in steps of 1. ",
      rescaling_advice(paste0("ceiling(igraph::E(g)$weight / ", show_values(step), ")"))
    )
  }
}

# The margin is for finite size.
is_far_from_law <- function(distance, links) distance > 0.05 + 2 / sqrt(links)

# Consulted only where simulation would take long.
weight_law_fault <- function(family) {
  if (is_far_from_law(family$distance, family$links)) {
    paste0(
      "Its weights are far from every law that the model gives (Kolmogorov distance ",
      format(family$distance, digits = 2), ")."
    )
  }
}
