# From what a null model draws to networks and graphs.

# A function from what the core has `drawn` to a network. Without that it gives the
# observed one in the same form, so that a statistic sees no other difference. Vertices
# that are not `kept` took no part, and stay as they are with their links.
null_builder <- function(input, changes, kept = TRUE) {
  start <- input$network
  if (is_grown(start)) start$graph_attributes <- list()
  holders <- c("weight", if (names_link_attribute(start, input$weights)) input$weights)
  others <- if (!changes$links) setdiff(names(start$link_attributes), holders)
  start$link_attributes <- start$link_attributes[others]
  has_weights <- !is.null(start$weights) || (changes$set_of_weights && !changes$links)
  moves <- names(start$vertex_attributes) != "name"

  function(drawn = NULL) {
    network <- start
    if (!is.null(drawn)) {
      if (!all(kept)) drawn <- within_whole(drawn, start, kept)
      network$weights <- drawn$weights
      if (changes$links) network$ends <- drawn$ends
      if (changes$traits) {
        traits <- start$vertex_attributes[moves]
        network$vertex_attributes[moves] <- lapply(traits, `[`, drawn$traits + 1)
      }
    }
    if (has_weights) network$link_attributes[holders] <- list(weights_or_ones(network))
    network
  }
}

within_whole <- function(drawn, whole, kept) {
  links <- links_among(whole, kept)
  kept <- which(kept)
  whole$ends[links, ] <- kept[drawn$ends]
  list(
    ends = whole$ends, weights = replace(weights_or_ones(whole), links, drawn$weights),
    traits = replace(seq_len(whole$vertex_count), kept, kept[drawn$traits + 1]) - 1
  )
}

# as_igraph() for the networks of this null. If their links stay, they are made only once.
null_graph_builder <- function(null) {
  if (null$changes$links) {
    return(as_igraph)
  }
  bare <- bare_graph(null$build())
  function(network) as_igraph(network, bare)
}

# A row per replicate, of the `size` numbers that measure(network) gives in R.
measure_replicates <- function(null, count, seed, size, measure) {
  if (null$name == "own") {
    return(repeat_measure(count, size, function(place) measure(null$sampler(place))))
  }
  values <- matrix(0, count, size)
  with_draws(count, seed, function(draws) {
    visit_replicates_cpp(null$sampler, draws, function(drawn, place) {
      values[place, ] <<- measure(null$build(drawn))
    })
  })
  values
}
