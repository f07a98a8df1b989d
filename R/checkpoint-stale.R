# Which stored runs are still what `measure` gives.

# The inputs that have changed since a part was stored. Format 1 kept only the small
# variables that `measure` read itself.
changed_since <- function(stored, now) {
  before <- stored[["fingerprints"]] %||% fingerprints_of(stored[["captured"]])
  names(before) <- to_nfc(as.character(names(before)))
  names <- intersect(names(before), names(now))
  names[before[names] != now[names]]
}

# The stored parts to use. A stale one stays on disk, for when its inputs come back. Of
# the others, compare() does a few runs of each call that wrote them again.
usable_parts <- function(contents, fingerprints, stale, compare) {
  parts <- lapply(contents, `[[`, "part")
  changed <- lapply(contents, changed_since, fingerprints)
  differing <- vector("list", length(parts))
  writers <- vapply(contents, function(stored) stored[["writer"]] %||% "", character(1))
  current <- which(lengths(changed) == 0)
  for (files in split(current, writers[current])) {
    differing[files] <- list(compare(parts[files], most = 3))
  }
  is_stale <- lengths(changed) + lengths(differing) > 0
  rows <- function(parts) unlist(lapply(parts, `[[`, "rows"))
  affected <- setdiff(rows(parts[is_stale]), rows(parts[!is_stale]))
  if (length(affected) > 0) {
    warn_stale(
      unique(unlist(changed)), unique(unlist(differing)), length(affected), stale
    )
  }
  c(parts[!is_stale], if (stale == "keep") parts[is_stale])
}

warn_stale <- function(inputs, columns, runs, stale) {
  caution(
    "`measure` ", paste(collapse = ", and ", c(
      if (length(inputs) > 0) paste("uses", show_values(inputs, 20)),
      if (length(columns) > 0) paste("gives", show_values(columns, 20))
    )), ", changed since `checkpoint` stored ", count_of(runs, "run"), ". ",
    if (stale == "redo") {
      "They are done again. If the change has no bearing, pass `stale = \"keep\"`."
    } else {
      "They keep their results, as `stale` asks."
    },
    if (length(columns) > 0) " A column that is meant to differ belongs in `unchecked`.",
    class = "wemnet_checkpoint_changed",
    fields = list(changed = as.character(inputs), columns = as.character(columns))
  )
}
