# Observations, and the network that they give.

# What one row of each kind is, and the arguments of as_observations() that it takes.
observation_kinds <- list(
  groups = list(
    row = "group", arguments = c("index", "group", "member", "count", "cluster")
  ),
  events = list(
    row = "event", arguments = c("from", "to", "directed", "count", "gap", "cluster")
  ),
  series = list(
    row = "time point",
    arguments = c("method", "sign", "density", "threshold", "surrogates")
  ),
  samples = list(
    row = "sample", arguments = c("method", "sign", "density", "threshold", "cluster")
  )
)

#   kind              one of those above
#   size              the number of individuals or variables
#   vertices          their attributes
#   rows              the number of groups, events, encounters, time points or samples
#   row_of            which of those each row of the user's `x` belongs to; NA if left out
#   table             the other columns of `x`, which `strata` may name
#   data              from new_sightings() or new_variables()
#   strata, clusters  a code for each of the `rows`, or NULL; both have their `labels`
# as_observations() adds the `graph` that they give, which users read and add traits to.
new_observations <- function(kind, individuals, rows, row_of, table, data, roles) {
  unit <- observation_kinds[[kind]]$row
  observations <- list(
    kind = kind, size = individuals$size, vertices = individuals$vertices, rows = rows,
    row_of = row_of, table = table, data = data,
    strata = label_of_each(roles$strata, row_of, rows, "strata", unit),
    clusters = label_of_each(roles$clusters, row_of, rows, "cluster", unit)
  )
  check_nested(observations, observations$strata)
  observations
}

# Groups, or events, which are groups of two: the `members` of one after another. Those of
# an event are not interchangeable if it `has_sides`. A row of events stands for `counts`
# independent ones. With a `gap` it is instead one encounter, of `durations` records.
# `cell_rows` are those of new_records().
new_sightings <- function(members, group_sizes, index = "count", directed = FALSE,
                          has_sides = FALSE, counts = NULL, durations = NULL,
                          gap = NULL, cell_rows = NULL) {
  list(
    members = members, group_sizes = group_sizes, index = index, directed = directed,
    has_sides = has_sides, counts = counts, durations = durations, gap = gap,
    cell_rows = cell_rows
  )
}

# Series or samples: a matrix of `cells`, whose `most_links` strongest correlations of one
# `sign` are links, if they reach any `threshold`. The cells of a variable that was not
# measured are 0. `surrogates` is the user's choice of a null for series, or NULL.
# Samples may have `row_names`, by which a comparison pairs them.
new_variables <- function(cells, method, sign, density, most_links, threshold = NULL,
                          surrogates = NULL, row_names = NULL) {
  list(
    cells = cells, method = method, sign = sign, density = density %||% 1,
    is_thresholded = !is.null(density), most_links = most_links, threshold = threshold,
    surrogates = surrogates, row_names = row_names
  )
}

# How many independent events each row stands for.
counts_of <- function(observations) {
  observations$data$counts %||% rep(1, observations$rows)
}

has_variables <- function(observations) observations$kind %in% c("series", "samples")

# Whether a `threshold` or a `density` leaves weak correlations out.
has_cut_correlations <- function(observations) {
  data <- observations$data
  has_variables(observations) && (isTRUE(data$threshold > 0) || data$density < 1)
}

# Those that wemnet 0.3.0 made have the fields of their data among their own.
upgrade_observations <- function(x) {
  x$data <- x[["data"]] %||% if (has_variables(x)) {
    new_variables(x$cells, x$method, x$sign, x$density, x$most_links)
  } else {
    new_sightings(
      x$members, x$group_sizes, x$index %||% "count", isTRUE(x$directed),
      isTRUE(x$has_sides)
    )
  }
  x
}

has_two_modes <- function(observations) {
  type <- observations$vertices["type"]
  observations$kind == "events" && observations$rows > 0 && is.logical(type[[1]]) &&
    is_two_mode(new_network(
      t(matrix(observations$data$members, nrow = 2)), observations$size,
      vertex_attributes = type
    ))
}

# Which individuals were seen, or which variables measured.
is_observed <- function(observations) {
  if (has_variables(observations)) {
    colSums(observations$data$cells != 0) > 0
  } else {
    tabulate(observations$data$members, observations$size) > 0
  }
}

# The network of some `rows`, which may repeat, without any attributes. Events may have
# other `counts` than their own.
observed_network <- function(observations, rows = seq_len(observations$rows),
                             counts = observations$data$counts[rows]) {
  drawn <- observed_network_cpp(core_observations(observations, rows, counts = counts))
  directed <- !has_variables(observations) && observations$data$directed
  new_network(drawn$ends, observations$size, drawn$weights, directed)
}

# The same as the user sees it: with its links in order, and with attributes.
with_labels <- function(network, observations) {
  network <- keep_links(network, order(network$ends[, 1], network$ends[, 2]))
  network$vertex_attributes <- as.list(observations$vertices)
  network$link_attributes <- list(weight = network$weights)
  with_lower_end_first(network)
}

# What the core reads, of `rows` that come in strata of these `sizes`. Only the
# individuals that are `kept` become vertices. src/nulls/observations/observations.h says
# what each field is.
core_observations <- function(observations, rows, sizes = length(rows), kept = TRUE,
                              counts = NULL) {
  kept <- rep_len(kept, observations$size)
  core <- list(
    layout = match(observations$kind, c("groups", "events"), nomatch = 3) - 1,
    stratum_begin = c(0, cumsum(sizes)),
    vertex_of = replace(cumsum(kept) - 1, !kept, 2^32 - 1), counts_equally = FALSE,
    members = double(), group_begin = double(), index = 0, has_sides = FALSE,
    cells = double(), sign = 0, most_links = 0, threshold = 0, event_weights = double(),
    lingering = double(), variance = 1, cluster_sizes = double(), visit_of = double(),
    visit_cluster = double(), class_begin = double(), in_hand = double(),
    centres_strata = TRUE
  )
  data <- observations$data
  if (has_variables(observations)) {
    measured <- which(is_observed(observations))
    strata <- if (observations$kind == "samples") observations$strata[rows]
    core$cells <- centred_cells(data, rows, measured, strata)
    core$vertex_of <- core$vertex_of[measured]
    core$sign <- match(data$sign, c("positive", "negative", "absolute")) - 1
    core$most_links <- data$most_links
    core$threshold <- data$threshold %||% 0
  } else if (observations$kind == "events") {
    core$members <- c(matrix(data$members, nrow = 2)[, rows]) - 1
    core$has_sides <- data$has_sides
    core$event_weights <- as.double(counts %||% data$durations[rows])
  } else {
    sizes <- data$group_sizes[rows]
    first <- (cumsum(data$group_sizes) - data$group_sizes)[rows] + 1
    core$members <- data$members[sequence(sizes, first)] - 1
    core$group_begin <- c(0, cumsum(sizes))
    core$index <- match(data$index, association_indices) - 1
  }
  core
}
