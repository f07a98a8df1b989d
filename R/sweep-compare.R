# Whether runs from a checkpoint or from a worker are what `measure` gives here and now.
# No reading of its code can tell that for sure.

check_unchecked <- function(unchecked) {
  if (!is.null(unchecked) && !isTRUE(unchecked) && !is.character(unchecked)) {
    throw("`unchecked` must be names of columns, or TRUE, not ", describe(unchecked), ".")
  }
  unchecked
}

# A function that does up to `most` runs of some `parts` again, and gives the columns that
# differ; or NULL if there was no run to compare.
run_comparer <- function(sweep, measure, unchecked) {
  again <- function(row) quietly(run_row(sweep, row, measure))$measured
  function(parts, most) {
    if (is.null(measure) || isTRUE(unchecked)) {
      return(character())
    }
    rows <- unlist(lapply(parts, `[[`, "rows"))
    measured <- do.call(c, lapply(parts, `[[`, "measured"))
    usable <- order(rows)[lengths(measured)[order(rows)] > 0]
    differing <- if (length(usable) > 0) character()
    spread <- seq(1, length(usable), length.out = min(most, length(usable)))
    for (at in usable[round(spread)]) {
      now <- again(rows[at])
      columns <- setdiff(differing_columns(measured[[at]], now), c(unchecked, differing))
      if (length(columns) == 0) next
      unsteady <- intersect(columns, differing_columns(now, again(rows[at])))
      if (length(unsteady) > 0) {
        tell(
          "`measure` gives another ", show_values(unsteady),
          " each time, so that is not ",
          "compared. Naming it in `unchecked` spares the trial."
        )
        unchecked <<- c(unchecked, unsteady)
      }
      differing <- c(differing, setdiff(columns, unsteady))
    }
    differing
  }
}

# Other machines may round otherwise.
differing_columns <- function(before, now) {
  agree <- function(a, b) {
    if (is.list(a) && is.list(b) && length(a) == length(b)) {
      return(all(as.logical(Map(agree, a, b))))
    }
    if (!is.numeric(a) || !is.numeric(b) || length(a) != length(b)) {
      return(identical(a, b))
    }
    is_close <- a == b | is.finite(a - b) & abs(a - b) <= 1e-9 * abs(a)
    all(is_close %in% TRUE | is.na(a) & is.na(b))
  }
  Filter(function(name) {
    !agree(portable_form(before[[name]]), portable_form(now[[name]]))
  }, union(names(before), names(now)))
}

throw_workers_differ <- function(columns) {
  throw(
    "`measure` gives another ", show_values(columns),
    " on a worker than here, so no run ",
    "was kept. It may depend on an option, a method or a variable that workers lack: ",
    "set that inside `measure`. If the column is meant to differ, name it in ",
    "`unchecked`.",
    class = "wemnet_workers_differ", fields = list(columns = columns)
  )
}
