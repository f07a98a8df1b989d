# For walks over the user's code and values.

is_package <- function(env) {
  isNamespace(env) || identical(env, baseenv()) || identical(env, emptyenv()) ||
    startsWith(environmentName(env), "package:")
}

is_shared <- function(env) is_package(env) || identical(env, globalenv())

# Whether the `walk` meets `name` in `env` for the first time.
is_new <- function(walk, env, name) {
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

# A function's fourth part is its source text, if that was kept.
parts_of <- function(code) {
  parts <- as.list(unclass(code))
  if (is.call(code) && identical(parts[[1]], quote(`function`))) parts[1:3] else parts
}
