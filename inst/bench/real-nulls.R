# Each null model on real data. The tests use these too.
#
# A case has the `data`, and held(graph), which gives the numbers that the null model says
# it holds fixed. They should be those of the data, or else the `expected` ones.

suggested_data <- function(package, ...) {
  found <- new.env()
  utils::data(list = c(...), package = package, envir = found)
  eapply(found, function(x) {
    if (inherits(x, "igraph")) suppressMessages(igraph::upgrade_graph(x)) else x
  })
}

link_weights <- function(graph) igraph::edge_attr(graph, "weight")
total_weight <- function(graph) sum(link_weights(graph))
end_ids <- function(graph) c(igraph::as_edgelist(graph, names = FALSE))

by_direction <- function(graph, measure, ...) {
  c(measure(graph, mode = "out", ...), measure(graph, mode = "in", ...))
}

degrees_and_weights <- function(graph) {
  c(by_direction(graph, igraph::degree), sort(link_weights(graph)))
}

held_by_null <- list(
  weights = function(graph) c(end_ids(graph), sort(link_weights(graph))),
  vertices = function(graph) {
    c(end_ids(graph), link_weights(graph), sort(igraph::vertex_attr(graph, "trait")))
  },
  rewire = function(graph) {
    faults <- c(sum(igraph::which_loop(graph)), sum(igraph::which_multiple(graph)))
    c(degrees_and_weights(graph), faults)
  },
  configuration = degrees_and_weights,
  strengths = function(graph) c(end_ids(graph), by_direction(graph, igraph::strength)),
  # The residuals cannot be seen from outside, but they keep the law of the log weights.
  activity = function(graph) {
    logs <- log(link_weights(graph))
    c(end_ids(graph), exp(mean(logs)), stats::sd(logs))
  }
)

new_case <- function(data, held, expected = held(as_weighted_graph(data)), null = NULL,
                     draw = function(count) sample_null(data, null, count = count)) {
  list(data = data, held = held, expected = expected, draw = draw)
}

graph_case <- function(graph, null) {
  igraph::vertex_attr(graph) <- list(trait = seq_len(igraph::vcount(graph)))
  new_case(graph, held_by_null[[null]], null = null)
}

# The counts add up to the pairs within the groups. Over the half-weight indices of the
# same draw, they give the sightings of both ends of each link.
group_case <- function(seen, ...) {
  observe <- function(index) as_observations(seen, "groups", index = index, ...)
  draw <- function(count) {
    indices <- withr::with_preserve_seed(sample_null(observe("HWI"), count = count))
    Map(function(counts, index) {
      igraph::set_edge_attr(counts, "index", value = link_weights(index))
    }, sample_null(observe("count"), count = count), indices)
  }
  held <- function(graph) {
    ends <- matrix(end_ids(graph), ncol = 2)
    sightings <- 2 * link_weights(graph) / igraph::edge_attr(graph, "index")
    real <- colSums(seen)[ends[, 1]] + colSums(seen)[ends[, 2]]
    c(total_weight(graph), range(sightings / real))
  }
  new_case(observe("count"), held, c(sum(choose(rowSums(seen), 2)), 1, 1), draw = draw)
}

event_case <- function(records, ...) {
  new_case(as_observations(records, "events", ...), function(graph) {
    by_direction(graph, igraph::strength)
  })
}

# Records move with their encounter, so an individual does not keep its number of them.
encounter_case <- function(records, ...) {
  new_case(as_observations(records, "events", ...), total_weight)
}

cut_case <- function(x, kind, ...) new_case(as_observations(x, kind, ...), igraph::ecount)

# What each variable keeps determines the variance of a chance correlation. It is
# 1 / (n - 1) for shuffled values, and for series the product of their two spectra. Random
# phases keep the spectrum of a series that goes on as its mirror image.
uncut_case <- function(x, surrogates = NULL) {
  variance <- 1 / (nrow(x) - 1)
  if (!is.null(surrogates)) {
    whole <- if (surrogates == "phases") rbind(x, x[rev(seq_len(nrow(x))), ]) else x
    power <- Mod(stats::mvfft(scale(whole)))[seq_len(nrow(x)), ]^2
    products <- crossprod(proportions(power, 2))
    variance <- mean(products[upper.tri(products)])
  }
  kind <- if (is.null(surrogates)) "samples" else "series"
  data <- as_observations(x, kind, sign = "absolute", surrogates = surrogates)
  new_case(data, function(graph) mean(link_weights(graph)^2), variance)
}

# The networks that a comparison deals to `x`. Their weights count the events.
deal_case <- function(x, y) {
  draw <- function(count) {
    dealt <- list()
    assortativity_compare(x, y, replicates = count, values = function(graph) {
      dealt[[length(dealt) + 1]] <<- graph
      seq_len(igraph::vcount(graph))
    })
    dealt[2 + seq_len(count)]
  }
  new_case(x, total_weight, draw = draw)
}

halves_case <- function(records, ...) {
  is_early <- seq_len(nrow(records)) <= nrow(records) / 2
  sets <- lapply(split(records, !is_early), as_observations, "events", ...)
  deal_case(sets[[1]], sets[[2]])
}

# `off` is the greatest relative error in what is held fixed, in the mean over replicates.
# The others are the means of the replicates over the data's own.
look_at <- function(case, count) {
  sizes <- function(graph) {
    weights <- link_weights(graph)
    c(total = sum(weights), heaviest = max(weights), links = length(weights))
  }
  replicates <- case$draw(count)
  held <- rowMeans(rbind(vapply(replicates, case$held, as.double(case$expected))))
  c(
    off = round(max(abs(held / case$expected - 1), na.rm = TRUE), 6),
    rowMeans(vapply(replicates, sizes, numeric(3))) / sizes(as_weighted_graph(case$data))
  )
}
