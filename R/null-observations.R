# The null models that draw the observations again.

# Unless it `moves_clusters`, it takes all rows as independent.
observation_null <- function(input, strata, kept, network, moves_clusters = TRUE) {
  observations <- observations_for("null", input)
  check_own_weights(input)
  rows <- rows_by_stratum(observations, strata)
  has_clusters <- moves_clusters && !is.null(observations$clusters)
  core <- if (has_clusters) {
    clustered_core(observations, rows, kept)
  } else {
    independent_core(observations, rows, kept)
  }
  core$counts_equally <- is.null(network$weights)
  kind <- if (has_clusters && input$kind != "samples") "clusters" else input$kind
  sampler <- new_sampler(kind, network, observations = core)
  is_fixed <- !any(unlist(null_freedom_cpp(sampler)))
  within <- if (!is.null(strata %||% observations$strata)) ", within each stratum"
  if (is_fixed) {
    wemnet_warn(
      "The ", if (has_clusters) "clusters of ", input$kind, " in `graph` allow no swap",
      within, ", so the null can change nothing.",
      class = "wemnet_fixed_null"
    )
  }
  within <- paste0(moved_whole(core, kind), within)
  new_core_null("observations", sampler, is_fixed, input, kept, within)
}

moved_whole <- function(core, kind) {
  if (kind == "events" && length(core$event_weights) > 0) {
    ", in whole encounters"
  } else if (length(core$cluster_sizes) > 0) {
    ", in whole clusters"
  }
}

# For core_observations(), from the `rows` of each stratum.
independent_core <- function(observations, rows, kept) {
  if (observations$kind == "events") rows <- single_events(observations, rows)
  core <- core_observations(observations, unlist(rows), lengths(rows), kept)
  if (observations$kind == "series") {
    warn_if_spiky(core$cells)
    core$cells <- cosine_strata(core$cells, lengths(rows))
  }
  data <- observations$data
  if (!is.null(data$durations)) {
    fit <- fit_lingering(data$durations, data$members, observations$size)
    core[names(fit)] <- fit
  }
  core
}

# Farine and Carter's: the trait is permuted over what the swaps leave unexplained. Its
# sampler is a pair of them.
double_permutation_null <- function(input, strata, kept, network) {
  swaps <- observation_null(input, strata, kept, network, moves_clusters = FALSE)
  null <- graph_null("vertices", input, NULL, kept, network)
  # Busy individuals have residuals of another shape, so they trade only among themselves.
  seen <- sightings_of(input$given)[kept]
  count <- sum(seen > 0)
  classes <- max(floor(sqrt(0.75 * count)), 1)
  traits <- null$sampler
  place <- rank(seen[seen > 0], ties.method = "min") - 1
  traits$strata <- apart_from_unobserved((place * classes) %/% count, seen > 0)
  about <- paste0(
    "Tested: whether the trait sorts the weights beyond the mean of ", swaps$title,
    ". The trait is permuted over those residuals, among individuals who are seen ",
    "about as often."
  )
  new_null(
    "observations", "the double permutation", paste0(swaps$fixed, within_modes(traits)),
    about, null$changes, null$keeps_strengths, null$is_chain,
    is_fixed = swaps$is_fixed || null$is_fixed,
    sampler = list(traits = traits, swaps = swaps$sampler), build = null$build
  )
}

# The groups, events or encounters of each individual.
sightings_of <- function(observations) {
  data <- observations$data
  if (is.null(data$counts)) {
    return(tabulate(data$members, observations$size))
  }
  everyone <- seq_len(observations$size)
  c(rowsum(c(rep(data$counts, each = 2), 0 * everyone), c(data$members, everyone)))
}

# The `scores` of a double permutation, as the values that they stand for. The core's
# `excess` has all `scores`, the observed ones first, and the `units` that one is worth.
on_scale_of <- function(observed, scores, excess) {
  own <- matrix(excess$scores, ncol = length(excess$units))[1, ]
  observed + (scores - own) * excess$units
}

# Random phases smooth a spike out, and with it the large correlations that it makes.
warn_if_spiky <- function(cells) {
  kurtosis <- stats::median(colMeans(cells^4) / colMeans(cells^2)^2, na.rm = TRUE)
  if (kurtosis > 4.5) {
    wemnet_warn(
      "The series in `graph` are spiky (kurtosis ", signif(kurtosis, 2), "), which ",
      "random phases do not keep, so false alarms are more frequent. Make them with ",
      "`method = \"spearman\"`.",
      class = "wemnet_spiky_series"
    )
  }
}

cosine_strata <- function(cells, sizes) {
  for (rows in split(seq_len(nrow(cells)), rep(seq_along(sizes), sizes))) {
    cells[rows, ] <- cosine_transform(cells[rows, , drop = FALSE])
  }
  cells
}

# The orthonormal DCT-II of each column. It goes by Bluestein's convolution, for fft()
# takes quadratic time on a prime length.
cosine_transform <- function(x) {
  n <- nrow(x)
  k <- seq_len(n) - 1
  size <- stats::nextn(2 * n)
  chirp <- exp(-1i * pi * (k^2 %% (4 * n)) / (2 * n))
  kernel <- stats::fft(Conj(c(chirp, numeric(size - 2 * n + 1), rev(chirp[-1]))))
  turn <- chirp * exp(-1i * pi * k / (2 * n)) * sqrt(ifelse(k == 0, 1, 2) / n) / size
  apply(x, 2, function(column) {
    spectrum <- stats::fft(c(column * chirp, numeric(size - n)))
    Re(stats::fft(spectrum * kernel, inverse = TRUE)[k + 1] * turn)
  })
}
