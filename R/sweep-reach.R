# All that `measure` reads from outside itself: for workers, which need it, and for
# checkpoints, which must notice when it changes.

# Returns the `globals`, `packages` and `options` that a worker needs, and the
# `fingerprints` of the inputs, by name.
reach_of <- function(measure, takes_fingerprints = TRUE) {
  found <- new_reach()
  outline(measure, found)
  inputs <- found$outlines[!names(found$outlines) %in% found$assigned]
  attached <- sub("^package:", "", rev(search()))
  list(
    globals = found$globals, options = found$options,
    packages = intersect(attached, found$packages),
    fingerprints = if (takes_fingerprints) {
      vapply(
        split(unname(inputs), as.character(names(inputs))), fingerprint, character(1)
      )
    }
  )
}

new_reach <- function() {
  rlang::env(
    emptyenv(),
    globals = list(), options = list(), outlines = list(), seen = list(),
    packages = character(), assigned = character()
  )
}

# Version 2 spells out compact sequences, and does not record the locale.
fingerprint <- function(outline) digest::digest(outline, "md5", serializeVersion = 2)

# The value in a form that is the same in every process and locale. What its functions
# and formulas refer to goes into `found`.
outline <- function(x, found) {
  if (typeof(x) %in% c("NULL", "externalptr", "weakref", "bytecode")) {
    return(typeof(x))
  }
  if (is.environment(x)) {
    return(outline_environment(x, found))
  }
  if (igraph::is_igraph(x)) {
    x <- list(
      igraph::vcount(x), igraph::is_directed(x), igraph::as_edgelist(x, names = FALSE),
      igraph::graph_attr(x), igraph::vertex_attr(x), igraph::edge_attr(x)
    )
  }
  attributes <- attributes(x)
  attributes[c("srcref", "srcfile", "wholeSrcref", ".Environment")] <- NULL
  content <- if (is.function(x)) {
    outline_function(x, found)
  } else if (is.language(x)) {
    if (is.environment(environment(x))) follow(all.names(x), x, environment(x), found)
    outline_code(x, found)
  } else if (is.list(x)) {
    lapply(unname(unclass(as.list.default(x))), outline, found)
  } else if (is.atomic(x)) {
    attributes(x) <- NULL
    if (is.character(x)) as_bytes(x) else x
  }
  if (length(attributes) == 0) {
    return(content)
  }
  names <- sort(names(attributes), method = "radix")
  list(content, as_bytes(names), lapply(unname(attributes[names]), outline, found))
}

as_bytes <- function(text) {
  latin <- Encoding(text) == "latin1" | !validUTF8(text)
  text[latin] <- enc2utf8(text[latin])
  if (length(text) > 0) Encoding(text) <- "bytes"
  text
}

is_package <- function(env) {
  isNamespace(env) || identical(env, baseenv()) || identical(env, emptyenv()) ||
    startsWith(environmentName(env), "package:")
}

is_new <- function(found, env, name) {
  places <- found$seen[[name]]
  if (any(vapply(places, identical, logical(1), env))) {
    return(FALSE)
  }
  found$seen[[name]] <- c(places, env)
  TRUE
}

outline_environment <- function(env, found) {
  if (is_package(env) || identical(env, globalenv()) ||
        !is_new(found, env, "<environment>")) {
    return(environmentName(env))
  }
  names <- ls(env, all.names = TRUE, sorted = FALSE)
  names <- names[order(as_bytes(names), method = "radix")]
  list(as_bytes(names), lapply(names, function(name) outline(value_in(env, name), found)))
}

# An argument that was not given has no value.
value_in <- function(env, name) {
  tryCatch(
    if (name == "...") eval(quote(list(...)), env) else get(name, env, inherits = FALSE),
    error = function(error) NULL
  )
}

# A package's function goes by its name, so that an upgrade does not make it another.
outline_function <- function(f, found) {
  code <- identify_measure(f)
  if (is.call(code) && !is_package(environment(f))) {
    names <- globals::findGlobals(f, method = "ordered", dotdotdot = "return")
    follow(names, code, environment(f), found)
  }
  outline_code(code, found)
}

outline_code <- function(code, found) {
  if (is.symbol(code)) {
    return(list(as_bytes(as.character(code))))
  }
  if (!is.call(code) && !is.expression(code) && !(is.pairlist(code) && !is.null(code))) {
    return(outline(code, found))
  }
  parts <- parts_of(code)
  list(as_bytes(rlang::names2(parts)), lapply(unname(parts), outline_code, found))
}

# A function's fourth part is its source text, if that was kept.
parts_of <- function(code) {
  parts <- as.list(unclass(code))
  if (is.call(code) && identical(parts[[1]], quote(`function`))) parts[1:3] else parts
}

# What code refers to by a string: the `variables` of get(), the `options` of
# getOption(), and any `functions`. And what it has `assigned` with <<-, which is its
# state, not its input.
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

follow <- function(names, code, env, found) {
  mentions <- mentions_in(code)
  of_kind <- function(kind) unique(unname(mentions[names(mentions) %in% kind]))
  found$assigned <- union(found$assigned, of_kind("assigned"))
  for (option in of_kind("options")) {
    found$options[option] <- list(getOption(option))
    found$outlines[[paste("option", option)]] <- outline(getOption(option), found)
  }
  names <- unique(c(names, of_kind(c("variables", "assigned"))))
  for (name in names) follow_name(name, env, found)
  # A call can dispatch to the user's S3 methods, or skip a variable of its name.
  own <- ls(globalenv(), all.names = TRUE)
  generics <- paste0(c(names, all.names(code)), ".")
  methods <- own[vapply(own, function(name) any(startsWith(name, generics)), logical(1))]
  for (name in c(names, of_kind("functions"), methods)) {
    follow_name(name, env, found, is_called = TRUE)
  }
}

follow_name <- function(name, env, found, is_called = FALSE) {
  if (is.na(name) || !nchar(name, "bytes") %in% 1:1000) {
    return(invisible())
  }
  home <- home_of(name, env, is_called)
  env <- home$env
  if (is_package(env) || identical(parent.env(env), .BaseNamespaceEnv)) {
    if (!isNamespace(env)) {
      found$packages <- union(found$packages, sub("^package:", "", environmentName(env)))
    }
  } else if (name != ".Random.seed" && is_new(found, env, name)) {
    value <- value_in(env, name)
    if (home$is_global) found$globals[name] <- list(value)
    shape <- outline(value, found)
    found$outlines <- c(found$outlines, stats::setNames(list(shape), to_nfc(name)))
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

needs_of <- function(x) reach_of(x, FALSE)
