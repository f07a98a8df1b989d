# All that a function of the user's can reach outside itself. Workers are sent it, and a
# checkpoint keeps its fingerprints.

# `inputs` are the values that `x` depends on, by name; several may have one name. All
# names in scope are `visible`. A worker needs the `globals`, `packages` and `options`.
needs_of <- function(x) {
  reach <- new_reach()
  reach_value(x, reach)
  # What is found in one round may mention further names and classes.
  known <- if (length(x) > 0) -1 else 0
  while (length(reach$found) > known) {
    known <- length(reach$found)
    reach_options(reach)
    reach_names_in_strings(reach)
    reach_s3_methods(reach)
    reach_s4_methods(reach)
  }
  reach_masking_packages(reach)
  list(
    inputs = do.call(c, lapply(reach$found, without_state, reach$state)),
    visible = to_nfc(as.character(unlist(lapply(reach$scopes, own_names)))),
    reads_files = any(grepl("^(f?read|load$|source$|scan$)", called_names(reach))),
    globals = reach$globals, options = reach$options,
    packages = intersect(sub("^package:", "", rev(search())), reach$packages)
  )
}

# The search so far. `scopes` are the environments of the code that it has read. Each of
# `found` and of `state` has a `name` and the `env` that holds it.
new_reach <- function() {
  rlang::env(
    emptyenv(),
    found = list(), state = list(), globals = list(), options = list(),
    packages = character(), mentions = character(), scopes = list(globalenv()),
    seen = list()
  )
}

mentioned <- function(reach, roles) {
  unname(reach$mentions[names(reach$mentions) %in% roles])
}

called_names <- function(reach) mentioned(reach, c("call", "variable", "export"))

add_mentions <- function(reach, role, names) {
  names <- setdiff(names, c(mentioned(reach, role), NA))
  if (length(names) > 0) reach$mentions <- c(reach$mentions, as_mentions(role, names))
}

add_input <- function(reach, name, value, env = emptyenv()) {
  reach_value(value, reach)
  reach$found <- c(reach$found, list(list(name = name, env = env, value = value)))
}

# An input in a named list. What the code itself assigns, such as a counter, is none.
without_state <- function(input, state) {
  for (assigned in state) {
    if (assigned$name != input$name || !identical(assigned$env, input$env)) next
    if (is.environment(input$value)) input$value <- bindings_of(input$value)
    if (is.na(assigned$field) || !is.list(input$value)) {
      return(list())
    }
    input$value[[assigned$field]] <- NULL
  }
  stats::setNames(list(input$value), to_nfc(input$name))
}

# A few strings may be names, as of a statistic. Many are data.
reach_value <- function(x, reach, is_data = FALSE) {
  if (is.object(x)) add_mentions(reach, "class", class(x))
  if (inherits(x, "igraph")) {
    x <- list(igraph::graph_attr(x), igraph::vertex_attr(x), igraph::edge_attr(x))
    is_data <- TRUE
  }
  is_data <- is_data | (rlang::is_vector(x) & length(x) > 100)
  if (is.environment(x)) reach_environment(x, reach)
  if (is.function(x) || is.language(x)) reach_code(x, reach)
  if (is.character(x) && !is_data) add_mentions(reach, "string", as.vector(unclass(x)))
  parts <- attributes(x)
  parts[c("srcref", "srcfile", "wholeSrcref", ".Environment")] <- NULL
  parts <- Filter(is.recursive, parts)
  if (is.list(x)) {
    parts <- c(if (is_data) Filter(is.recursive, unclass(x)) else unclass(x), parts)
  }
  lapply(parts, reach_value, reach, is_data)
}

reach_environment <- function(env, reach) {
  if (identical(env, globalenv())) {
    add_mentions(reach, "variable", ".GlobalEnv")
  } else if (!is_package(env) && is_first_visit(reach, env, "<environment>")) {
    reach_value(bindings_of(env), reach)
  }
}

# A function, a formula, or a quoted expression, which only eval() can give a scope.
reach_code <- function(x, reach) {
  env <- environment(x)
  if (is.null(env) && is.language(x)) add_mentions(reach, "quoted", all.names(x))
  if (is.null(env) || is_package(env)) {
    return(invisible())
  }
  code <- if (is.function(x)) call("function", formals(x), body(x)) else x
  mentions <- mentions_in(code)
  of_role <- function(...) unique(mentions[names(mentions) %in% c(...)])
  for (role in unique(names(mentions))) add_mentions(reach, role, of_role(role))
  reach$scopes <- unique(c(reach$scopes, env))
  lapply(of_role("variable"), reach_name, env, reach)
  lapply(of_role("global"), reach_name, globalenv(), reach)
  lapply(of_role("call", "variable"), reach_name, env, reach, is_called = TRUE)
  for (path in strsplit(of_role("state"), "$", fixed = TRUE)) {
    home <- reach_name(path[1], env, reach)
    assigned <- list(name = path[1], env = home, field = path[2])
    reach$state <- c(reach$state, list(assigned))
  }
}

# Finds `name` as R would from `env`, and returns where. A call skips what is no function.
reach_name <- function(name, env, reach, is_called = FALSE) {
  if (!nchar(name, "bytes") %in% 1:1000 || name %in% c(NA, ".Random.seed")) {
    return(emptyenv())
  }
  scopes <- scopes_from(env)
  at <- Position(x = scopes, nomatch = length(scopes), f = function(scope) {
    is_here <- suppressWarnings(exists(name, scope, inherits = FALSE))
    is_here && (!is_called || is.function(value_in(scope, name)))
  })
  home <- scopes[[at]]
  if (is_package(home)) {
    reach$packages <- union(reach$packages, sub("^package:", "", environmentName(home)))
  } else if (is_first_visit(reach, home, name)) {
    # Any other environment travels to a worker with its function.
    is_global <- any(vapply(scopes[seq_len(at)], identical, logical(1), globalenv()))
    if (is_global) reach$globals[name] <- list(value_in(home, name))
    add_input(reach, name, value_in(home, name), home)
  }
  home
}

scopes_from <- function(env) {
  if (identical(env, emptyenv())) list(env) else c(env, scopes_from(parent.env(env)))
}

# The user's names that are visible from `env`.
own_names <- function(env) {
  scopes <- Filter(Negate(is_package), scopes_from(env))
  unique(as.character(unlist(lapply(scopes, ls, all.names = TRUE))))
}

# A namespace, its imports, or an attached package.
is_package <- function(env) {
  isNamespace(env) || identical(env, baseenv()) || identical(env, emptyenv()) ||
    grepl("^(package:|imports:|Autoloads$)", environmentName(env))
}

# Whether the `walk` meets `name` in `env` for the first time.
is_first_visit <- function(walk, env, name) {
  places <- walk$seen[[name]]
  if (any(vapply(places, identical, logical(1), env))) {
    return(FALSE)
  }
  walk$seen[[name]] <- c(places, env)
  TRUE
}

# An argument that was not given has no value.
value_in <- function(env, name) {
  tryCatch(
    if (name == "...") eval(quote(list(...)), env) else get(name, env, inherits = FALSE),
    error = function(error) NULL
  )
}

# In an order that no locale changes.
bindings_of <- function(env) {
  names <- ls(env, all.names = TRUE, sorted = FALSE)
  names <- names[order(as_bytes(names), method = "radix")]
  lapply(stats::setNames(nm = names), value_in, env = env)
}

# An input that no code names. A worker gets it as these `globals`.
add_hidden_input <- function(reach, name, value, globals = list()) {
  if (is_first_visit(reach, emptyenv(), name)) {
    reach$globals[names(globals)] <- globals
    add_input(reach, name, value)
  }
}
