# All that a function of the user's can reach outside itself. Workers are sent it, and a
# checkpoint keeps its fingerprints.

# The options by which R's own functions give other results.
result_options <- c(
  "contrasts", "na.action", "ts.eps", "matprod", "digits", "digits.secs", "scipen", "OutDec"
)

# Code that mentions one of these can turn any string into a variable.
lookup_functions <- c(
  "get", "get0", "mget", "dynGet", "exists", "eval", "as.formula", "reformulate",
  "globalenv", ".GlobalEnv"
)

# `inputs` are the values that `x` depends on, by name; several may have one name. A
# worker needs the `globals`, `packages` and `options`.
needs_of <- function(x) {
  reach <- new_reach()
  reach_value(x, reach)
  # What is found in one round may mention further names and classes.
  known <- if (length(x) > 0) -1 else 0
  while (length(reach$inputs) > known) {
    known <- length(reach$inputs)
    reach_options(reach)
    reach_names_in_strings(reach)
    reach_s3_methods(reach)
    reach_s4_methods(reach)
  }
  list(
    inputs = reach$inputs[!names(reach$inputs) %in% mentioned(reach, "state")],
    globals = reach$globals, options = reach$options,
    packages = intersect(sub("^package:", "", rev(search())), reach$packages)
  )
}

# The state of the search. `scopes` are the environments of the code that it has read.
new_reach <- function() {
  rlang::env(
    emptyenv(),
    inputs = list(), globals = list(), options = list(), packages = character(),
    mentions = character(), scopes = list(globalenv()), seen = list()
  )
}

mentioned <- function(reach, roles) {
  unique(unname(reach$mentions[names(reach$mentions) %in% roles]))
}

add_mentions <- function(reach, role, names) {
  reach$mentions <- c(reach$mentions, as_mentions(role, setdiff(names, NA)))
}

add_input <- function(reach, name, value) {
  reach_value(value, reach)
  reach$inputs <- c(reach$inputs, stats::setNames(list(value), to_nfc(name)))
}

reach_value <- function(x, reach) {
  if (is.object(x)) add_mentions(reach, "class", setdiff(class(x), reach$mentions))
  if (is.environment(x)) {
    reach_environment(x, reach)
  } else if (is.function(x) || is.language(x)) {
    reach_code(x, reach)
  } else if (is.list(x) && !igraph::is_igraph(x)) {
    lapply(unclass(x), reach_value, reach)
  } else if (is.character(x) && length(x) <= 100 && length(reach$mentions) < 1e5) {
    # Such as the name of a statistic. Long vectors, and long lists of them, are data.
    add_mentions(reach, "string", as.vector(unclass(x)))
  }
  others <- attributes(x)
  others[c("names", "class", "srcref", "srcfile", "wholeSrcref", ".Environment")] <- NULL
  lapply(Filter(is.recursive, others), reach_value, reach)
}

reach_environment <- function(env, reach) {
  if (identical(env, globalenv())) {
    add_mentions(reach, "variable", ".GlobalEnv")
  } else if (!is_package(env) && is_first_visit(reach, env, "<environment>")) {
    for (name in ls(env, all.names = TRUE)) reach_value(value_in(env, name), reach)
  }
}

# A function, a formula, or a quoted expression, which only eval() can give a scope.
reach_code <- function(x, reach) {
  env <- environment(x)
  if (is.null(env)) {
    if (is.language(x)) add_mentions(reach, "field", all.names(x))
  } else if (!is_package(env)) {
    mentions <- mentions_in(if (is.function(x)) call("function", formals(x), body(x)) else x)
    mentions <- mentions[!duplicated(paste(names(mentions), mentions))]
    reach$mentions <- c(reach$mentions, mentions)
    reach$scopes <- unique(c(reach$scopes, env))
    for (name in mentions[names(mentions) %in% c("variable", "state")]) {
      reach_name(name, env, reach)
    }
    for (name in mentions[names(mentions) %in% c("call", "variable")]) {
      reach_name(name, env, reach, is_called = TRUE)
    }
  }
}

# Finds `name` as R would from `env`. A call skips variables that are no function.
reach_name <- function(name, env, reach, is_called = FALSE) {
  if (is.na(name) || !nchar(name, "bytes") %in% 1:1000 || name == ".Random.seed") {
    return(invisible())
  }
  is_global <- FALSE
  while (!identical(env, emptyenv())) {
    is_global <- is_global || identical(env, globalenv())
    is_here <- suppressWarnings(exists(name, env, inherits = FALSE))
    if (is_here && (!is_called || is.function(value_in(env, name)))) break
    env <- parent.env(env)
  }
  if (is_package(env)) {
    reach$packages <- union(reach$packages, sub("^package:", "", environmentName(env)))
  } else if (is_first_visit(reach, env, name)) {
    if (is_global) reach$globals[name] <- list(value_in(env, name))
    add_input(reach, name, value_in(env, name))
  }
}

reach_options <- function(reach) {
  wanted <- c(result_options, mentioned(reach, "option"))
  for (option in setdiff(wanted, c("", names(reach$options)))) {
    reach$options[option] <- list(getOption(option))
    add_input(reach, paste("option", option), getOption(option))
  }
}

# Any string may name a function, as in do.call(). Where code looks names up, each word
# and each pasted start may name a variable too.
reach_names_in_strings <- function(reach) {
  strings <- mentioned(reach, "string")
  looks_up <- any(lookup_functions %in% mentioned(reach, c("call", "variable", "export")))
  words <- unlist(strsplit(strings[validUTF8(strings)], "[^[:alnum:]._]+"))
  words <- c(strings, words, mentioned(reach, "field"))
  stems <- setdiff(mentioned(reach, "stem"), "")
  for (scope in reach$scopes) {
    names <- own_names(scope)
    for (name in intersect(names, strings)) reach_name(name, scope, reach, TRUE)
    if (looks_up) {
      has_stem <- vapply(names, function(name) any(startsWith(name, stems)), logical(1))
      for (name in names[has_stem | names %in% words]) reach_name(name, scope, reach)
    }
  }
}

# The user's names that are visible from `env`.
own_names <- function(env) {
  if (identical(env, emptyenv())) {
    return(character())
  }
  union(if (!is_package(env)) ls(env, all.names = TRUE), own_names(parent.env(env)))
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
