# One network or several, in any form, on the way into a function.

is_cohort <- function(x) {
  length(dim(x)) == 3 ||
    (is.list(x) && is.null(dim(x)) && !inherits(x, c("igraph", "network")))
}

# Calls work(graph, weights) on an igraph graph. For a cohort it does so on each
# network, and returns combine() of the list of results.
map_networks <- function(graph, weights, work, combine = identity) {
  check_given(graph, "graph")
  map_cohort(graph, "graph", combine, function(x) {
    if (igraph::is_igraph(x)) {
      return(work(x, weights))
    }
    is_equal <- is_unweighted(weights)
    work(convert_network(x, weights = weights, name = "graph"), if (is_equal) NA)
  })
}

map_cohort <- function(x, name, combine, work) {
  if (!is_cohort(x)) {
    return(work(x))
  }
  networks <- if (is.list(x)) as.list(x) else slices_of(x, name)
  if (length(networks) == 0) {
    throw("`", name, "` must be a network or a list of them, not an empty list.")
  }
  labels <- cohort_labels(networks)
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
  tell_for_cohort(said, labels)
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

cohort_labels <- function(networks) {
  ifelse(rlang::have_name(networks), rlang::names2(networks), seq_along(networks))
}

slices_of <- function(x, name) {
  size <- dim(x)
  if (size[1] != size[2] && size[3] %in% size[1:2]) {
    throw(
      "`", name, "` is a ", paste(size, collapse = " by "), " array, so it is unclear ",
      "which dimension holds the networks. Pass asplit(", name, ", that dimension)."
    )
  }
  slices <- lapply(seq_len(size[3]), function(i) {
    matrix(x[, , i], size[1], size[2], dimnames = dimnames(x)[1:2])
  })
  stats::setNames(slices, dimnames(x)[[3]])
}

# Each decision is told once, with the networks that it holds for.
tell_for_cohort <- function(said, labels) {
  lines <- unique(unlist(said))
  if (length(lines) == 0) {
    return(invisible())
  }
  holders <- vapply(lines, function(line) {
    holds <- vapply(said, is.element, logical(1), el = line)
    if (all(holds)) "All" else show_values(labels[holds])
  }, character(1))
  tell(
    "Of the ", count_of(length(said), "network"), ":",
    paste0("\n* ", holders, ": ", lines, collapse = "")
  )
}

# One long data frame from a table per network.
stack_tables <- function(tables) {
  plain <- lapply(unname(tables), function(table) list2DF(lapply(table, identity)))
  data.frame(
    network = rep(cohort_labels(tables), vctrs::list_sizes(plain)),
    with_wemnet_errors(do.call(vctrs::vec_rbind, plain))
  )
}

# Calls tabulate(parts) on the list of part(graph, weights): once for all networks if
# they are pooled, or else for each.
pool_networks <- function(graph, weights, pool, part, tabulate) {
  check_given(graph, "graph")
  if (!is_cohort(graph)) {
    return(tabulate(list(map_networks(graph, weights, part))))
  }
  if (is.null(pool)) {
    pool <- is.list(graph) && all(vapply(graph, igraph::is_igraph, logical(1)))
    if (pool && !is.null(names(graph))) {
      tell("The graphs are pooled. For a result per network, pass `pool = FALSE`.")
    }
  }
  if (check_flag(pool, "pool")) {
    return(tabulate(unname(map_networks(graph, weights, part))))
  }
  map_networks(graph, weights, combine = stack_tables, function(graph, weights) {
    tabulate(list(part(graph, weights)))
  })
}
