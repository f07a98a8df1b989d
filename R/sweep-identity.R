# Whether a checkpoint belongs to the sweep that is asked for.

check_same_sweep <- function(stored, header, folder) {
  refuse <- function(...) {
    abort(
      "`checkpoint` (", show_values(folder), ") ", ..., " It was left untouched.",
      class = "wemnet_checkpoint"
    )
  }
  if (!identical(stored$format, checkpoint_format)) {
    refuse("has format ", show_values(stored$format), ", which needs a newer wemnet.")
  }
  arguments <- function(identity) {
    c(identity$grid, list(runs = identity$runs, measure = deparse(identity$measure)))
  }
  same <- mapply(identical, arguments(stored$identity), arguments(header$identity))
  if (!all(same)) {
    refuse(
      "belongs to another sweep, which differs in ",
      paste0("`", names(same)[!same], "`", collapse = ", "), ". Use a new directory."
    )
  }
  if (stored$seed != header$seed) {
    refuse(
      "belongs to a sweep with another seed. To resume that, call wem_sweep() after ",
      "the same set.seed(), or without one; otherwise use a new directory."
    )
  }
}

# A package's function goes by its name, so that an upgrade does not make it
# another. Any other goes by its code.
identify_measure <- function(measure) {
  if (is.null(measure)) {
    return(NULL)
  }
  home <- environment(measure)
  if (isNamespace(home)) {
    exports <- mget(sort(getNamespaceExports(home)), home, ifnotfound = list(NULL))
    name <- names(Filter(function(export) identical(export, measure), exports))
    if (length(name) > 0) {
      return(paste0(getNamespaceName(home), "::", name[1]))
    }
  }
  code <- utils::removeSource(measure)
  call("function", formals(code), body(code))
}

# A variable that `measure` itself assigns to is its state, not its input.
captured_by <- function(measure) {
  if (is.null(measure) || isNamespace(environment(measure))) {
    return(NULL)
  }
  code <- paste(deparse(measure), collapse = " ")
  variables <- Filter(
    function(value) is.atomic(value) && length(value) <= 100, needs_of(measure)$globals
  )
  is_assigned <- function(name) grepl(paste(name, "<<-"), code, fixed = TRUE)
  variables[!vapply(names(variables), is_assigned, logical(1))]
}

# Only a warning, for the variable may have no bearing on the numbers.
warn_changed_variables <- function(before, now) {
  changed <- Filter(function(name) !identical(before[[name]], now[[name]]), names(before))
  if (length(changed) > 0) {
    warn(
      "`measure` uses ", show_values(changed), ", changed since `checkpoint` began. ",
      "The stored runs keep their results; use a new directory to measure them anew.",
      class = "wemnet_checkpoint_changed"
    )
  }
}
