# Whether the parts in a checkpoint belong to the sweep that is asked for.

refuse_checkpoint <- function(folder, ..., class = NULL) {
  throw(
    "`checkpoint` (", show_values(folder), ") ", ..., " It was left untouched.",
    class = c(class, "wemnet_checkpoint")
  )
}

check_same_sweep <- function(stored, identity, folder) {
  if (stored$format > checkpoint_format || version_of(stored) > generator_version) {
    refuse_checkpoint(
      folder, "has format ", show_values(stored$format), ", which needs a newer wemnet."
    )
  }
  arguments <- function(identity) {
    c(identity$grid, list(runs = identity$runs, measure = code_print(identity$measure)))
  }
  same <- mapply(identical, arguments(stored$identity), arguments(identity))
  if (!all(same)) {
    refuse_checkpoint(
      folder, "belongs to another sweep, which differs in ",
      paste0("`", names(same)[!same], "`", collapse = ", "), ". Use a new directory."
    )
  }
}

version_of <- function(stored) stored[["generator_version"]] %||% 1L

code_print <- function(code) fingerprint(outline_code(code, new_reach()))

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

# The seed to go on with. `asked` has the `seed`, and whether it `is_given` or
# `is_chosen` by set.seed(). Two processes of wemnet 0.1.0 could each store their own.
seed_to_resume <- function(contents, asked, folder) {
  seeds <- vapply(contents, `[[`, numeric(1), "seed")
  seed <- asked$seed
  if (length(seeds) > 0 && !seed %in% seeds) {
    if (asked$is_given || asked$is_chosen) {
      first <- contents[[1]][["given_seed"]]
      refuse_checkpoint(
        folder, "belongs to a sweep with another seed",
        if (!is.null(first)) paste0(", `seed = ", show_values(first), "`"),
        ". To resume ",
        "that, pass `seed = NA`; otherwise use a new directory."
      )
    }
    tell(
      "Resuming from `checkpoint`, with the seed that the sweep began with. Pass `seed` ",
      "to insist on one."
    )
    runs <- vapply(contents, function(stored) length(stored$part$rows), numeric(1))
    seed <- unique(seeds)[which.max(rowsum(runs, match(seeds, seeds)))]
  }
  if (any(seeds != seed)) {
    caution(
      "`checkpoint` also has ", count_of(sum(seeds != seed), "file"),
      " from a sweep with ",
      "another seed, which are not used.",
      class = "wemnet_checkpoint_damaged"
    )
  }
  seed
}

# The names of what has changed since a part was stored. Format 1 kept only the small
# variables that `measure` read itself.
changed_since <- function(stored, now) {
  before <- stored[["fingerprints"]]
  if (is.null(before)) {
    before <- vapply(stored[["captured"]], function(value) {
      fingerprint(list(outline(value, new_reach())))
    }, character(1))
    before <- before[to_nfc(as.character(names(before))) %in% names(now)]
    now <- now[to_nfc(as.character(names(before)))]
  }
  names(before) <- to_nfc(as.character(names(before)))
  names <- union(names(before), names(now))
  names[!vapply(names, function(name) identical(before[name][[1]], now[name][[1]]), TRUE)]
}

# The stored parts to use. A stale one stays on disk, for when its inputs come back.
usable_parts <- function(contents, fingerprints, stale) {
  changed <- lapply(contents, changed_since, fingerprints)
  parts <- lapply(contents, `[[`, "part")
  is_stale <- lengths(changed) > 0
  rows <- function(parts) unlist(lapply(parts, `[[`, "rows"))
  affected <- setdiff(rows(parts[is_stale]), rows(parts[!is_stale]))
  if (length(affected) > 0) {
    names <- unique(unlist(changed))
    caution(
      "`measure` uses ", show_values(names, 20), ", changed since `checkpoint` stored ",
      count_of(length(affected), "run"), ". ",
      if (stale == "redo") {
        "They are done again. If the change has no bearing, pass `stale = \"keep\"`."
      } else {
        "They keep their results, as `stale` asks."
      },
      class = "wemnet_checkpoint_changed", fields = list(changed = names)
    )
  }
  for (stored in utils::head(Filter(function(stored) stored$format == 1, contents), 1)) {
    unknown <- setdiff(names(fingerprints), names(stored$captured))
    if (length(unknown) > 0) {
      tell(
        "`checkpoint` has runs from wemnet 0.1.0, which did not record ",
        show_values(unknown), ". They are taken to be unchanged."
      )
    }
  }
  c(parts[!is_stale], if (stale == "keep") parts[is_stale])
}
