# Which samples of two sets are of one subject.

# A code for the subject of each row of `x`, and then of `y`. A subject who is in only one
# of them has a code of its own, so its rows stay where they are.
pair_samples <- function(x, y) {
  subjects <- subjects_of(list(x = x, y = y))
  shared <- length(intersect(subjects$x, subjects$y))
  if (shared == 0) {
    wemnet_abort(
      "`paired` is TRUE, but `x` and `y` have no subject in common, ", subjects$by, ". ",
      pairing_advice
    )
  }
  labels <- c(subjects$x, subjects$y)
  alone <- length(unique(labels)) - shared
  wemnet_inform(
    count_of(shared, "subject"), " of `x` and `y` are paired ", subjects$by, ".",
    if (alone > 0) paste0(" Another ", alone, " are in one set only, and stay there.")
  )
  match(labels, labels)
}

pairing_advice <- "Give the subject of each row as `cluster` to as_observations()."

# The label of each row of `x` and of `y`, and `by` what they go.
subjects_of <- function(sets) {
  if (!is.null(sets$x$clusters)) {
    return(c(Map(cluster_labels, sets, names(sets)), by = "by their `cluster`"))
  }
  sizes <- vapply(sets, function(set) length(set$row_of), numeric(1))
  places <- lapply(sets, function(set) match(seq_len(set$rows), set$row_of))
  names <- lapply(sets, function(set) set$data$row_names)
  # Sorting a data frame, or dropping rows, turns the numbers of its rows into names.
  are_numbers <- all(unlist(names) %in% seq_len(max(sizes)))
  if (sum(lengths(names) > 0) == 1 && are_numbers) {
    names <- Map(function(own, places) own %||% as.character(places), names, places)
  }
  if (any(names$x %in% names$y)) {
    check_named_once(names)
    return(c(names, by = "by the names of their rows"))
  }
  if (sizes[1] != sizes[2]) {
    wemnet_abort(
      "`paired` is TRUE, but `x` has ", sizes[1], " rows and `y` has ", sizes[2], ", ",
      "and no row names match them. ", pairing_advice
    )
  }
  c(places, by = "by the order of their rows")
}

cluster_labels <- function(set, name) {
  labels <- attr(set$clusters, "labels") %||% wemnet_abort(
    "`", name, "` was made by an earlier version of wemnet, which did not keep the ",
    "labels in `cluster`. To pair its samples, call as_observations() again."
  )
  comparable_names(labels)[set$clusters]
}

check_named_once <- function(names) {
  for (side in c("x", "y")) {
    is_bad <- is.na(names[[side]]) | duplicated(names[[side]])
    if (any(is_bad)) {
      wemnet_abort(
        "`paired` is TRUE, but the row name ", show_values(names[[side]][is_bad][1]),
        " of `", side, "` is missing or repeated. ", pairing_advice
      )
    }
  }
}
