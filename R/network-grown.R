# The graph attributes by which a grown network says where it came from.

wem_name <- "Weight Evolution Model"
bbv_name <- "Barrat-Barthelemy-Vespignani model"
model_names <- c("p", "q", "theta", "w0")
paper_rules <- list(power = 1, appeal = 0, weight_power = 1, inner = 0)
rule_names <- names(paper_rules)

is_wem <- function(network) identical(network$graph_attributes[["name"]], wem_name)

# The arguments of wem_theory() for a network that grew under one setting of the paper's
# rules, and still has all its vertices. For any other, NULL.
paper_setting <- function(network) {
  attributes <- network$graph_attributes
  is_whole <- is_wem(network) &&
    isTRUE(network$vertex_count == attributes[["n0"]] + attributes[["time"]])
  if (is_whole && is.null(attributes[["varied"]])) {
    c(attributes[model_names], t = attributes[["time"]])
  }
}

# A changed copy of such a network must not keep the parameters that it was grown with.
is_grown <- function(network) {
  isTRUE(network$graph_attributes[["name"]][1] %in% c(wem_name, bbv_name))
}

# When the vertices of a history came: so many at the start, and then one in each step
# after `start_time`, up to `count`. The first `start_links` rows are the start graph.
new_arrivals <- function(at_start, start_time, count, start_links, vertex_attributes) {
  list(
    at_start = at_start, start_time = start_time, count = count,
    start_links = start_links, vertex_attributes = vertex_attributes
  )
}

arrived_by <- function(arrivals, times) {
  steps <- pmax(floor(times) - arrivals$start_time, 0)
  pmin(arrivals$at_start + steps, arrivals$count) * (times >= 0)
}

# The class keeps the attribute through `[` and subset(), and tells it from a link table.
new_history <- function(columns, arrivals) {
  class <- if (is.null(arrivals)) character() else "wemnet_history"
  new_table(columns, class, arrivals = arrivals)
}
