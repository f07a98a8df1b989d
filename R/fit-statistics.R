# What is measured on a snapshot: a network, be it observed or simulated.

# The features that the fit matches: the degree distribution, smoothed at several scales,
# and the weights.
fit_features <- function(snapshot, family) {
  counts <- tabulate(tabulate(snapshot$ends, family$n) + 1L)
  degree <- which(counts > 0) - 1
  scales <- 2 * family$links / family$n * 2^(-4:2)
  smoothed <- cbind(exp(-outer(degree, scales, "/")), log1p(degree))
  links <- length(snapshot$weights)
  logs <- log(snapshot$weights / family$w0)
  c(
    crossprod(counts[degree + 1], smoothed) / family$n,
    log(links), c(sum(logs), crossprod(logs), sum(logs == 0)) / links
  )
}

# The least noise that is credited to each feature: about a part of one vertex or link.
feature_resolution <- function(family) rep(c(0.1 / family$n, 0.5 / family$links), c(8, 4))

# The statistics that the fit leaves free, and the curves for its plot.
fit_checks <- function(snapshot, bins) {
  vertices <- snapshot_vertices(snapshot)
  linked <- lapply(vertices, `[`, vertices$degree > 0)
  r <- both_coefficients(snapshot, "degree")
  hubs <- core_size(snapshot$vertex_count)
  trend <- stats::lm.fit(cbind(1, log(linked$degree)), log(linked$strength))
  list(
    statistics = c(
      r = r[1], r_w = r[2], r_w_less_r = r[2] - r[1],
      clustering = mean(vertices$clustering),
      strength_slope = trend$coefficients[[2]],
      strength_scatter = sqrt(mean(trend$residuals^2)),
      outer_statistics(snapshot, vertices$degree)
    ),
    hub_share = log(sum(sort(vertices$degree, TRUE)[seq_len(hubs)])),
    isolated = sum(vertices$degree == 0),
    curves = list(
      strength = binned_density(linked$strength, bins$strength, snapshot$vertex_count),
      weight = binned_density(snapshot$weights, bins$weight),
      knn = binned_mean(linked$knn, linked$degree, bins$degree),
      knn_w = binned_mean(linked$knn_w, linked$degree, bins$degree)
    )
  )
}

# The number of hubs, whose fate depends on the start, and the degree that they are above.
core_size <- function(vertices) min(40, vertices %/% 10)

core_degree <- function(degree) {
  rank <- core_size(length(degree)) + 1
  -sort(-degree, partial = rank)[rank]
}

# Of the links among all other vertices. Those grow alike after any start.
outer_statistics <- function(snapshot, degree) {
  ends <- snapshot$ends
  is_outer <- degree <= core_degree(degree)
  outer <- keep_links(snapshot, which(is_outer[ends[, 1]] & is_outer[ends[, 2]]))
  r <- both_coefficients(outer, log1p(degree))
  clustering <- mean(snapshot_vertices(outer)$clustering)
  c(outer_r = r[1], outer_r_w = r[2], outer_clustering = clustering)
}

# Without and with the weights.
both_coefficients <- function(network, score) {
  coefficient <- function(x) core_coefficient(new_scored(x, score, score, FALSE))$value
  c(coefficient(with_weights(network, NULL)), coefficient(network))
}

snapshot_vertices <- function(snapshot) {
  vertex_measures_cpp(snapshot, check_vertex_options("all", "all", "barrat"), NULL)
}

fit_bins <- function(snapshot, w0) {
  vertices <- snapshot_vertices(snapshot)
  values <- list(
    strength = c(w0, vertices$strength), weight = snapshot$weights,
    degree = vertices$degree
  )
  lapply(values, function(x) {
    bins <- log_bins(unique(x[x > 0]), 15, step = 1)
    list(edges = c(bins$lower, max(bins$upper)), centre = bins$centre)
  })
}

binned_density <- function(x, bins, total = length(x)) {
  tabulate(findInterval(x, bins$edges), length(bins$centre)) / total / diff(bins$edges)
}

binned_mean <- function(y, x, bins) {
  bin <- findInterval(x, bins$edges)
  vapply(seq_along(bins$centre), function(own) sum(y[bin == own]) / sum(bin == own), 1)
}
