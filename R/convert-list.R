# One network or several, in any form, on the way into a function.

is_network_list <- function(x) {
  is_one <- inherits(x, c("igraph", "network", "wemnet_observations", "data.frame"))
  (length(dim(x)) == 3 || (is.list(x) && !is_one)) && !has_foreign_method(x)
}

# The `graph`, the `weights` to read it with, and any `observations` behind it. `hints`
# say that a table or a matrix `is_directed`, or that it `keeps_weights` for a function
# of the user's although links count equally.
read_input <- function(x, weights, hints = NULL, name = "graph") {
  if (inherits(x, "wemnet_observations")) {
    return(list(graph = x$graph, weights = weights, observations = x))
  }
  if (igraph::is_igraph(x)) {
    return(list(graph = x, weights = weights))
  }
  directed <- if (isTRUE(hints$is_directed) && length(dim(x)) == 2) TRUE
  convert <- function(weights) {
    convert_argument(x, name, weights = weights, directed = directed)
  }
  is_equal <- is_unweighted(weights)
  list(
    graph = convert(if (!is_equal || !isTRUE(hints$keeps_weights)) weights),
    weights = if (is_equal) NA
  )
}

# Calls work(graph, weights) on an igraph graph. For several networks it does so on each,
# and returns combine() of the list of results.
map_networks <- function(graph, weights, work, combine = identity, hints = NULL) {
  check_given(graph)
  map_list(graph, "graph", combine, function(x) {
    input <- read_input(x, weights, hints)
    work(input$graph, input$weights)
  })
}

networks_in <- function(x, name) {
  networks <- if (is.list(x)) lapply(x, identity) else slices_of(x, name)
  if (length(networks) == 0) {
    wemnet_abort("`", name, "` must be a network or a list of them, not an empty list.")
  }
  networks
}

map_list <- function(x, name, combine, work) {
  if (!is_network_list(x)) {
    return(work(x))
  }
  networks <- networks_in(x, name)
  labels <- network_labels(networks)
  index <- ifelse(rlang::have_name(networks), encodeString(labels, quote = "\""), labels)
  said <- vector("list", length(networks))
  results <- lapply(seq_along(networks), function(i) {
    element <- paste0(name, "[[", index[i], "]]")
    withCallingHandlers(
      work(networks[[i]]),
      wemnet_message = function(note) {
        said[[i]] <<- c(said[[i]], note$decisions %||% trimws(note$message))
        invokeRestart("muffleMessage")
      },
      wemnet_warning = function(problem) {
        warning(about_network(problem, name, element))
        invokeRestart("muffleWarning")
      },
      wemnet_error = function(problem) stop(about_network(problem, name, element))
    )
  })
  tell_for_list(said, labels)
  combine(stats::setNames(results, names(networks)))
}

# Names the network where a message speaks of the argument, or else in front.
about_network <- function(condition, name, element) {
  name <- paste0("`", name, "`")
  element <- paste0("`", element, "`")
  condition$message <- if (startsWith(condition$message, name)) {
    paste0(element, substring(condition$message, nchar(name) + 1))
  } else {
    paste0("In ", element, ": ", condition$message)
  }
  condition
}

network_labels <- function(networks) {
  ifelse(rlang::have_name(networks), rlang::names2(networks), seq_along(networks))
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

# Each decision is told once, with the networks that it holds for.
tell_for_list <- function(said, labels) {
  lines <- unique(unlist(said))
  if (length(lines) == 0) {
    return(invisible())
  }
  holders <- vapply(lines, function(line) {
    holds <- vapply(said, is.element, logical(1), el = line)
    if (all(holds)) "All" else show_values(labels[holds])
  }, character(1))
  wemnet_inform(
    "Of the ", count_of(length(said), "network"), ":",
    paste0("\n* ", holders, ": ", lines, collapse = "")
  )
}

# One long data frame from a table per network.
stack_tables <- function(tables) {
  plain <- lapply(unname(tables), function(table) list2DF(lapply(table, identity)))
  data.frame(
    network = rep(network_labels(tables), vctrs::list_sizes(plain)),
    with_wemnet_errors(do.call(vctrs::vec_rbind, plain))
  )
}

# Calls tabulate(parts) on the list of part(graph, weights): once for all networks if
# they are pooled, or else for each.
pool_networks <- function(graph, weights, pool, part, tabulate) {
  check_given(graph)
  if (!is_network_list(graph)) {
    return(tabulate(list(map_networks(graph, weights, part))))
  }
  if (is.null(pool)) {
    pool <- is.list(graph) && all(vapply(graph, igraph::is_igraph, logical(1)))
    if (pool && !is.null(names(graph))) {
      wemnet_inform(
        "The graphs are pooled. For a result per network, pass `pool = FALSE`."
      )
    }
  }
  if (check_flag(pool)) {
    return(tabulate(unname(map_networks(graph, weights, part))))
  }
  map_networks(graph, weights, combine = stack_tables, function(graph, weights) {
    tabulate(list(part(graph, weights)))
  })
}
