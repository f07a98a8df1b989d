# What a function of the user's reads from outside itself, as far as its code shows. The
# globals package finds the names. Added here is what that passes over: code inside lists,
# environments and formulas, and names in strings. Whatever is still missed shows when
# runs are compared.

# Returns the `globals`, `packages` and `options` that a worker needs, and all `inputs`.
needs_of <- function(x) {
  found <- rlang::env(
    emptyenv(),
    globals = list(), options = list(), inputs = list(), packages = character(),
    assigned = character(), seen = list()
  )
  search_value(x, found)
  inputs <- found$inputs[!names(found$inputs) %in% found$assigned]
  # Any call may dispatch to one of the user's own methods.
  for (name in if (length(x) > 0) grep(".[.].", ls(globalenv()), value = TRUE)) {
    if (is_own_method(name)) search_name(name, globalenv(), found)
  }
  list(
    globals = found$globals, options = found$options, inputs = inputs,
    packages = intersect(sub("^package:", "", rev(search())), found$packages)
  )
}

is_own_method <- function(name) {
  is.function(value_in(globalenv(), name)) &&
    isTRUE(try(suppressWarnings(utils::isS3method(name, envir = globalenv())), TRUE))
}

search_value <- function(x, found) {
  if (is.environment(x) && !is_shared(x) && is_new(found, x, "<environment>")) {
    x <- lapply(ls(x, all.names = TRUE), value_in, env = x)
  }
  if (is.list(x) && !igraph::is_igraph(x)) {
    lapply(unclass(x), search_value, found)
  } else if (is_own_code(x)) {
    search_code(x, found)
  }
}

# A function or a formula of the user's.
is_own_code <- function(x) {
  (is.function(x) || is.language(x)) && is.environment(environment(x)) &&
    !is_package(environment(x))
}

# Each method of the globals package misses names that the other finds.
search_code <- function(x, found) {
  names <- if (!is.function(x)) all.names(x) else lapply(c(
    "ordered", "conservative"
  ), function(how) {
    globals::findGlobals(x, method = how, dotdotdot = "return")
  })
  mentions <- mentions_in(if (is.function(x)) call("{", formals(x), body(x)) else x)
  of_kind <- function(kind) unique(unname(mentions[names(mentions) %in% kind]))
  found$assigned <- union(found$assigned, of_kind("assigned"))
  for (option in of_kind("options")) {
    found$options[option] <- found$inputs[paste("option", option)] <- list(
      getOption(option)
    )
  }
  names <- unique(c(unlist(names), of_kind(c("variables", "assigned"))))
  for (name in names) search_name(name, environment(x), found)
  # A call skips a variable of its name that is no function.
  for (name in c(names, of_kind("functions"))) search_name(
    name, environment(x), found, TRUE
  )
}

# What code refers to by a string: the `variables` of get(), the `options` of getOption(),
# and any `functions`. And what it has `assigned` with <<-, which is its state, not its
# input.
mentions_in <- function(code) {
  if (is.character(code)) {
    return(stats::setNames(code, rep("functions", length(code))))
  }
  if (!is.call(code) && !(is.pairlist(code) && !is.null(code))) {
    return(character())
  }
  parts <- unname(parts_of(code))
  own <- if (rlang::is_call(code, "<<-")) {
    c(assigned = all.vars(parts[[2]])[1])
  } else if (length(parts) > 1 && rlang::is_string(parts[[2]])) {
    if (rlang::is_call(code, c("get", "get0", "mget", "exists"))) {
      c(variables = parts[[2]])
    } else if (rlang::is_call(code, "getOption")) {
      c(options = parts[[2]])
    }
  }
  c(own, unlist(lapply(parts, mentions_in)))
}

search_name <- function(name, env, found, is_called = FALSE) {
  if (is.na(name) || !nchar(name, "bytes") %in% 1:1000 || name == ".Random.seed") {
    return(invisible())
  }
  home <- home_of(name, env, is_called)
  env <- home$env
  if (is_package(env) || identical(parent.env(env), .BaseNamespaceEnv)) {
    if (!isNamespace(env)) {
      found$packages <- union(found$packages, sub("^package:", "", environmentName(env)))
    }
  } else if (is_new(found, env, name)) {
    value <- list(value_in(env, name))
    if (home$is_global) found$globals[name] <- value
    search_value(value, found)
    found$inputs <- c(found$inputs, stats::setNames(value, to_nfc(name)))
  }
}

# Where R finds `name` from `env`, and whether that is in the global environment or above.
home_of <- function(name, env, is_called) {
  is_global <- FALSE
  while (!identical(env, emptyenv())) {
    is_global <- is_global || identical(env, globalenv())
    is_here <- suppressWarnings(exists(name, env, inherits = FALSE))
    if (is_here && (!is_called || is.function(value_in(env, name)))) break
    env <- parent.env(env)
  }
  list(env = env, is_global = is_global)
}
