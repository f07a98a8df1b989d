# Whether the parts in a checkpoint belong to the sweep that is asked for.

abort_checkpoint <- function(folder, ..., class = NULL) {
  wemnet_abort(
    "`checkpoint` (", show_values(folder), ") ", ..., " It was left untouched.",
    class = c(class, "wemnet_checkpoint")
  )
}

check_same_sweep <- function(stored, identity, folder) {
  if (stored$format > checkpoint_format || version_of(stored) > generator_version) {
    abort_checkpoint(
      folder, "has format ", show_values(stored$format), ", which needs a newer wemnet."
    )
  }
  arguments <- function(identity) {
    grid <- utils::modifyList(paper_rules, identity$grid)
    c(grid, list(runs = identity$runs, measure = portable_code(identity$measure)))
  }
  same <- mapply(identical, arguments(stored$identity), arguments(identity))
  if (!all(same)) {
    abort_checkpoint(
      folder, "belongs to another sweep, which differs in ",
      paste0("`", names(same)[!same], "`", collapse = ", "), ". Use a new directory."
    )
  }
}

version_of <- function(stored) stored[["generator_version"]] %||% 1L

# A package's function goes by its name, so that an upgrade does not make it
# another. Any other goes by its code.
identify_measure <- function(measure) {
  if (is.null(measure)) {
    return(NULL)
  }
  if (is.primitive(measure)) {
    return(deparse(measure))
  }
  home <- environment(measure)
  if (isNamespace(home)) {
    names <- sort(getNamespaceExports(home), method = "radix")
    exports <- mget(names, home, ifnotfound = list(NULL))
    name <- names(Filter(function(export) identical(export, measure), exports))
    if (length(name) > 0) {
      return(paste0(getNamespaceName(home), "::", name[1]))
    }
  }
  code <- utils::removeSource(measure)
  call("function", formals(code), body(code))
}

# The seed to go on with, for a `request` from new_seed_request(). Two processes of wemnet
# 0.1.0 could each store their own.
seed_to_resume <- function(contents, request, folder) {
  seeds <- vapply(contents, `[[`, numeric(1), "seed")
  seed <- request$seed
  if (length(seeds) > 0 && !seed %in% seeds) {
    if (request$is_firm) {
      first <- contents[[1]][["given_seed"]]
      abort_checkpoint(
        folder, "belongs to a sweep with another seed",
        if (!is.null(first)) paste0(", `seed = ", show_values(first), "`"),
        ". To resume that, pass `seed = NA`; otherwise use a new directory."
      )
    }
    runs <- vapply(contents, function(stored) length(stored$part$rows), numeric(1))
    seed <- unique(seeds)[which.max(rowsum(runs, match(seeds, seeds)))]
  }
  if (any(seeds != seed)) {
    wemnet_warn(
      "`checkpoint` also has ", count_of(sum(seeds != seed), "file"),
      " from a sweep with another seed, which are not used.",
      class = "wemnet_checkpoint_damaged"
    )
  }
  seed
}
