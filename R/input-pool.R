# Two sets of observations as one, over the individuals of both.

# Observations with the rows of `inputs$x` and then of `inputs$y`, and the `side` of each.
# `strata` has the labels of the rows of each, or is NULL. The vertex attributes that are
# named in `traits` must agree.
pool_observations <- function(inputs, strata, traits) {
  sets <- lapply(inputs, `[[`, "given")
  places <- places_among_both(inputs$x$network, inputs$y$network) %||% wemnet_abort(
    "`x` has ", sets$x$size, " individuals and `y` has ", sets$y$size, ", and without ",
    "names they cannot be matched. Name the columns of both matrices before you give ",
    "them to as_observations()."
  )
  rows <- vapply(sets, `[[`, numeric(1), "rows")
  pool <- list(
    kind = sets$x$kind, size = max(unlist(places)), rows = sum(rows),
    vertices = pool_vertices(lapply(inputs, `[[`, "network"), places, traits),
    side = rep(names(sets), rows),
    strata = if (!is.null(strata)) c(vctrs::vec_group_id(unlist(strata, FALSE, FALSE))),
    clusters = pool_clusters(sets)
  )
  pool$data <- if (has_variables(pool)) {
    pool_samples(sets, places, pool$size, pool$vertices[["name"]])
  } else {
    pool_sightings(sets, places)
  }
  if (!has_variables(pool)) check_same_individuals(pool)
  if (all(vapply(sets, has_two_modes, logical(1))) && !has_two_modes_alike(pool)) {
    wemnet_abort(
      "The two modes of `x` and `y` are not the same. If they are matrices, both must ",
      "have the same mode in their rows, so turn one with t() before as_observations()."
    )
  }
  pool
}

networks_advice <- paste(
  " Otherwise compare as_weighted_graph(x) with as_weighted_graph(y). That test needs",
  "equal effort in both, and is unreliable for association indices and correlations."
)

# Whether the modes of `x` also suit the events of `y`, and these do not all go backwards.
has_two_modes_alike <- function(pool) {
  modes <- matrix(pool$vertices[["type"]][pool$data$members], nrow = 2)
  senders <- split(modes[1, ], pool$side)
  all(modes[1, ] != modes[2, ]) && length(intersect(senders$x, senders$y)) > 0
}

# For each of two networks, the place of each of its vertices among those of both. They go
# by name, or else by position. NULL if they can do neither.
places_among_both <- function(x, y) {
  if (!is.null(vertex_names(x)) && !is.null(vertex_names(y))) {
    names <- list(x = names_to_match(x, "x"), y = names_to_match(y, "y"))
    lapply(names, match, union(names$x, names$y))
  } else if (x$vertex_count == y$vertex_count) {
    list(x = seq_len(x$vertex_count), y = seq_len(x$vertex_count))
  }
}

names_to_match <- function(network, name) {
  names <- comparable_names(vertex_names(network))
  if (anyDuplicated(names) > 0) {
    wemnet_abort(
      "`", name, "` has the vertex name ", show_values(names[anyDuplicated(names)]),
      " twice, so its vertices cannot be matched."
    )
  }
  names
}

# An attribute is that of `x`, or of `y` where `x` has none.
pool_vertices <- function(networks, places, traits) {
  everyone <- seq_len(max(unlist(places)))
  attributes <- lapply(networks, `[[`, "vertex_attributes")
  names <- union(names(attributes$x), names(attributes$y))
  lapply(stats::setNames(nm = names), function(name) {
    spread <- function(own, places) own[[name]][match(everyone, places)]
    both <- Map(spread, attributes, places)
    if (is.null(both$x) || is.null(both$y)) {
      return(both$x %||% both$y)
    }
    differs <- which(as.character(both$x) != as.character(both$y))
    if (name %in% traits && length(differs) > 0) {
      wemnet_abort(
        "The trait `", name, "` differs between `x` and `y` for ",
        count_of(length(differs), "individual"), ", but the test exchanges rows between ",
        "the two, so each individual must have one value. Give the trait as one vector ",
        "for both, with the names of the individuals.", networks_advice
      )
    }
    if (is.factor(both$x) != is.factor(both$y)) both <- lapply(both, as.character)
    c(both$x, both$y)[everyone + length(everyone) * is.na(both$x)]
  })
}

pool_clusters <- function(sets) {
  clusters <- lapply(sets, `[[`, "clusters")
  if (is.null(clusters$x) != is.null(clusters$y)) {
    wemnet_abort(
      "Only one of `x` and `y` has a `cluster`, so the test cannot exchange their ",
      "rows. Give `cluster` to as_observations() for both, or for neither."
    )
  }
  if (!is.null(clusters$x)) c(clusters$x, max(clusters$x) + clusters$y)
}

pool_sightings <- function(sets, places) {
  x <- sets$x$data
  y <- sets$y$data
  new_sightings(
    c(places$x[x$members], places$y[y$members]), c(x$group_sizes, y$group_sizes),
    x$index, x$directed, x$has_sides,
    counts = if (!is.null(c(x$counts, y$counts))) c(counts_of(sets$x), counts_of(sets$y)),
    durations = c(x$durations, y$durations), gap = x$gap
  )
}

# Each set is standardised, or a difference in the means would become a correlation.
pool_samples <- function(sets, places, size, names) {
  measured <- Map(function(set, places) places[is_observed(set)], sets, places)
  alone <- c(setdiff(measured$x, measured$y), setdiff(measured$y, measured$x))
  if (length(alone) > 0) {
    wemnet_abort(
      "`x` and `y` must have the same variables, but one of them lacks ",
      show_values(names[alone] %||% alone), ", or has no variation there. Leave those ",
      "columns out of both tables before you give them to as_observations()."
    )
  }
  standardised <- Map(function(set, measured) {
    own <- centred_cells(set$data, seq_len(set$rows), which(is_observed(set)), set$strata)
    cells <- matrix(0, set$rows, size)
    cells[, measured] <- sweep(own, 2, sqrt(pmax(colMeans(own^2), 1e-300)), "/")
    cells
  }, sets, measured)
  cells <- rbind(standardised$x, standardised$y)
  utils::modifyList(sets$x$data, list(cells = cells, method = "pearson"))
}

# Whoever is in one set only should be rare enough for that to be chance.
check_same_individuals <- function(pool) {
  data <- pool$data
  row_of <- rep(seq_len(pool$rows), data$group_sizes)
  times <- if (is.null(pool$clusters)) {
    counts_of(pool)[row_of]
  } else {
    visits <- vctrs::vec_group_id(cbind(data$members, pool$clusters[row_of]))
    as.double(!duplicated(visits))
  }
  is_x <- pool$side[row_of] == "x"
  seen <- rowsum(cbind(times * is_x, times * !is_x), data$members)
  if (!any(seen[, 1] > 0 & seen[, 2] > 0)) {
    wemnet_abort(
      "`x` and `y` have no individual in common. If they should have, spell the names ",
      "alike.", networks_advice
    )
  }
  shares <- colSums(seen) / sum(seen)
  chance <- shares[1]^rowSums(seen) + shares[2]^rowSums(seen)
  alone <- sum(seen[, 1] == 0 | seen[, 2] == 0)
  if (stats::ppois(alone - 1, sum(chance), lower.tail = FALSE) < 0.001) {
    wemnet_warn(
      count_of(alone, "individual"), " of ", nrow(seen), " were seen in only one of `x` ",
      "and `y`, which is more than chance explains. The test may find that change ",
      "alone. Give as_observations() only the individuals who were there throughout.",
      networks_advice,
      class = "wemnet_other_individuals"
    )
  }
}
