# Several networks in one argument: a list, or a three-way array.

is_network_list <- function(x) {
  is_list <- is.list(x) &&
    !inherits(x, c("igraph", "network", "wemnet_observations", "data.frame", "qgraph"))
  (is_list || (is.array(x) && length(dim(x)) == 3)) && !has_foreign_method(x)
}

elements_of <- function(x, name) {
  networks <- if (is.list(x)) lapply(x, identity) else slices_of(x, name)
  if (length(networks) == 0) {
    wemnet_abort("`", name, "` must be a network or a list of them, not an empty list.")
  }
  tables <- names(Filter(is.data.frame, networks))
  vertices <- grep("^(vertices|nodes)$", tables, ignore.case = TRUE, value = TRUE)
  links <- grep("^(edges|links)$", tables, ignore.case = TRUE, value = TRUE)
  if (length(vertices) == 1 && length(links) == 1) {
    wemnet_abort(
      "`", name, "` holds the two tables of one network, not a list of networks. Pass ",
      "as_weighted_graph(", name, "$", links, ", vertices = ", name, "$", vertices, ")."
    )
  }
  networks
}

networks_in <- function(x, name) {
  networks <- elements_of(x, name)
  nested <- Position(is_network_list, networks)
  if (!is.na(nested)) {
    wemnet_abort("`", name, "[[", nested, "]]` must be one network, not several.")
  }
  networks
}

slices_of <- function(x, name) {
  size <- dim(x)
  slices <- function(along) {
    sides <- setdiff(1:3, along)
    lapply(stats::setNames(seq_len(size[along]), dimnames(x)[[along]]), function(i) {
      cells <- if (along == 1) x[i, , ] else x[, , i]
      matrix(cells, size[sides[1]], size[sides[2]], dimnames = dimnames(x)[sides])
    })
  }
  are_networks <- function(sides) {
    if (any(size != size[1])) {
      return(size[sides[1]] == size[sides[2]])
    }
    identical(c(x), c(aperm(x, replace(1:3, sides, rev(sides)))))
  }
  if (are_networks(2:3) && !are_networks(1:2)) {
    wemnet_inform(
      "The networks are ", name, "[i, , ]. For others, pass asplit(", name, ", 3)."
    )
    return(slices(1))
  }
  if (size[1] != size[2] && size[3] == size[1]) {
    wemnet_abort(
      "`", name, "` is a ", paste(size, collapse = " by "), " array, so it is unclear ",
      "which dimension holds the networks. Pass asplit(", name, ", that dimension)."
    )
  }
  slices(3)
}

# Calls tabulate(parts) on the list of part(input): once for all networks if they are
# pooled, or else for each.
pool_inputs <- function(graph, weights, pool, part, tabulate) {
  check_given(graph)
  if (!is_network_list(graph)) {
    pool <- FALSE
  } else if (is.null(pool)) {
    pool <- is.list(graph) && all(vapply(graph, igraph::is_igraph, logical(1)))
    if (pool && !is.null(names(graph))) {
      wemnet_inform(
        "The graphs are pooled. For a result per network, pass `pool = FALSE`."
      )
    }
  }
  if (check_flag(pool)) {
    parts <- unname(map_inputs(graph, weights, part))
    return(with_wemnet_errors(tabulate(parts)))
  }
  map_inputs(graph, weights, function(input) tabulate(list(part(input))), stack_tables)
}
