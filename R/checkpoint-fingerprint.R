# Values in a form that is the same in every process and locale. Checkpoints store sums of
# it, so it must not change.

# By name; several `inputs` may have one. With a `walk`, an environment that several of
# them hold counts only with the first, as it did up to wemnet 0.3.0.
fingerprints_of <- function(inputs, walk = NULL) {
  forms <- lapply(unname(inputs), function(x) portable_form(x, walk %||% new_walk()))
  vapply(split(forms, as.character(names(inputs))), md5_of, character(1))
}

# Version 2 spells out compact sequences, and does not record the locale. Its first 14
# bytes name the version of R.
md5_of <- function(x) {
  file <- local_copy(serialize(x, NULL, version = 2)[-(1:14)])
  unname(tools::md5sum(file))
}

new_walk <- function() rlang::env(emptyenv(), seen = list())

portable_form <- function(x, walk = new_walk()) {
  if (typeof(x) %in% c("NULL", "externalptr", "weakref", "bytecode")) {
    return(typeof(x))
  }
  if (is.environment(x)) {
    return(portable_environment(x, walk))
  }
  if (igraph::is_igraph(x)) {
    x <- list(
      igraph::vcount(x), igraph::is_directed(x), igraph::as_edgelist(x, names = FALSE),
      igraph::graph_attr(x), igraph::vertex_attr(x), igraph::edge_attr(x)
    )
  }
  attributes <- attributes(x)
  attributes[c("srcref", "srcfile", "wholeSrcref", ".Environment")] <- NULL
  # The id of their graph is random.
  if (inherits(x, c("igraph.vs", "igraph.es"))) attributes$graph <- NULL
  content <- if (is.function(x)) {
    portable_code(identify_measure(x), walk)
  } else if (is.language(x)) {
    portable_code(x, walk)
  } else if (is.list(x)) {
    lapply(unname(unclass(as.list.default(x))), portable_form, walk)
  } else if (is.atomic(x)) {
    attributes(x) <- NULL
    if (is.character(x)) as_bytes(x) else x
  }
  if (length(attributes) == 0) {
    return(content)
  }
  names <- names(attributes)[order(as_bytes(names(attributes)), method = "radix")]
  list(content, as_bytes(names), lapply(unname(attributes[names]), portable_form, walk))
}

portable_environment <- function(env, walk) {
  is_shared <- is_package(env) || identical(env, globalenv())
  if (is_shared || !is_first_visit(walk, env, "<environment>")) {
    return(environmentName(env))
  }
  contents <- bindings_of(env)
  list(as_bytes(names(contents)), lapply(unname(contents), portable_form, walk))
}

portable_code <- function(code, walk = new_walk()) {
  if (is.symbol(code)) {
    return(list(as_bytes(as.character(code))))
  }
  if (!is.call(code) && !is.expression(code) && !(is.pairlist(code) && !is.null(code))) {
    return(portable_form(code, walk))
  }
  parts <- parts_of(code)
  list(as_bytes(rlang::names2(parts)), lapply(unname(parts), portable_code, walk))
}
