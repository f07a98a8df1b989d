# The network that growth starts from.

complete_start <- function(n0, w0) {
  older_count <- seq_len(n0 - 1)
  ends <- as.double(c(sequence(older_count), rep(older_count + 1, older_count)))
  new_network(matrix(ends, ncol = 2), n0, rep(w0, choose(n0, 2)))
}

# A network as the model has them: simple, undirected, and with positive weights.
as_model_network <- function(network, name, equal_weight) {
  network$weights <- network$weights %||% rep(equal_weight, link_count(network))
  has_repeats <- reciprocity_cpp(network)$repeated > 0
  if (network$directed || has_loops_cpp(network$ends) || has_repeats) {
    abort_not_simple(network, name)
  }
  if (any(network$weights == 0)) {
    source <- paste0("`", name, "`")
    wemnet_abort(
      describe_bad_weights(network$weights, network$weights == 0, source, "zero"),
      " The model has no links of weight 0; simplify_weighted() deletes them.",
      if (name == "graph") " If you gave `weights`, give them to that function instead."
    )
  }
  network
}

check_start_time <- function(start_time, name = "start_time") {
  check_number(start_time %||% 0, min = 0, max = last_step, whole = TRUE, name = name)
}

# The entries `kept` of each attribute, followed by NA up to `size`.
pad_attributes <- function(attributes, kept, size) {
  lapply(attributes, function(values) {
    values[c(kept, rep(NA_real_, size - length(kept)))]
  })
}

# New vertices get NA, but igraph needs every vertex to have its own name.
grown_vertex_attributes <- function(start, growth) {
  old <- seq_len(start$vertex_count)
  attributes <- pad_attributes(start$vertex_attributes, old, growth$n)
  if ("name" %in% names(attributes)) {
    names <- as.character(attributes[["name"]])
    names[-old] <- as.character(seq_along(names)[-old])
    names[-old] <- make.unique(names)[-old]
    attributes[["name"]] <- names
  }
  # A user's own attribute of that name stays, unless this call has a fitness.
  if ("fitness" %in% c(names(growth), start$graph_attributes[["varied"]])) {
    attributes$fitness <- growth[["fitness"]]
  }
  attributes
}
