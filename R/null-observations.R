# The null model that draws the observations again.

read_observation_null <- function(input, network, strata, kept) {
  observations <- observations_for("null", input)
  check_own_weights(input)
  rows <- rows_by_stratum(observations, strata)
  core <- core_observations(observations, unlist(rows), lengths(rows), kept)
  core$counts_equally <- is.null(network$weights)
  if (observations$kind == "series") {
    warn_if_spiky(core$cells)
    core$cells <- cosine_strata(core$cells, lengths(rows))
  }
  model <- new_null("observations", observations$kind, network)
  if (!is.null(strata)) model$fixed <- paste0(model$fixed, ", within each stratum")
  model$observations <- core
  model$is_fixed <- !any(unlist(with_wemnet_errors(null_freedom_cpp(model))))
  if (model$is_fixed) {
    wemnet_warn(
      "The ", observations$kind, " in `graph` allow no swap",
      if (!is.null(strata)) " within these `strata`", ", so the null can change nothing.",
      class = "wemnet_fixed_null"
    )
  }
  model
}

observations_for <- function(argument, input) {
  input$observations %||% wemnet_abort(
    "`", argument, " = \"observations\"` draws them again, but `graph` is a finished ",
    "network. Make it with as_observations()."
  )
}

check_own_weights <- function(input) {
  weights <- input$weights
  if (!is.null(weights) && !is_unweighted(weights) && !identical(weights, "weight")) {
    wemnet_abort(
      "`weights` must be NULL or NA, because the weights are computed from the ",
      "observations again each time. For others, use as_weighted_graph(graph)."
    )
  }
}

# Farine and Carter's: the trait is permuted over what the `swaps` leave unexplained.
read_double_permutation <- function(input, scored, strata) {
  swaps <- read_observation_null(input, scored$network, strata, scored$kept)
  model <- read_null("vertices", input, scored$network, kept = scored$kept)
  # Busy individuals have residuals of another shape, so they trade only among themselves.
  seen <- tabulate(input$observations$members, input$observations$size)[scored$kept]
  classes <- max(floor(sqrt(0.75 * length(seen))), 1)
  model$strata <- ((rank(seen, ties.method = "min") - 1) * classes) %/% length(seen)
  settled(
    model,
    name = "observations", swaps = swaps, is_fixed = swaps$is_fixed || model$is_fixed,
    title = "the double permutation", fixed = swaps$fixed,
    about = paste0(
      "Tested: whether the trait sorts the weights beyond the mean of ", swaps$title,
      ". The trait is permuted over those residuals, among individuals who are seen ",
      "about as often."
    )
  )
}

# The scores of a double permutation, as the values that they stand for.
on_scale_of <- function(observed, scores, excess) {
  own <- matrix(excess$scores, ncol = length(excess$units))[1, ]
  observed + (scores - own) * excess$units
}

# A list with the rows of each stratum.
rows_by_stratum <- function(observations, strata) {
  rows <- seq_len(observations$rows)
  if (is.null(strata)) {
    return(list(rows))
  }
  unit <- observation_kinds()[[observations$kind]]$row
  row_of <- observations$row_of
  if (rlang::is_string(strata) && strata %in% names(observations$table)) {
    strata <- observations$table[[strata]]
  } else if (length(strata) != length(row_of)) {
    row_of <- rows
  }
  if (!is.atomic(strata) || length(strata) != length(row_of)) {
    wemnet_abort(
      "`strata` must have one value per ", unit, " (", observations$rows, ")",
      if (length(observations$row_of) != observations$rows) {
        paste0(" or per row of the table (", length(observations$row_of), ")")
      }, if (length(observations$table) > 0) ", or name a column", ", not ",
      describe(strata), "."
    )
  }
  codes <- vctrs::vec_group_id(strata)
  by_row <- codes[match(rows, row_of)]
  is_bad <- !is.na(row_of) & (is.na(strata) | codes != by_row[row_of])
  if (any(is_bad)) {
    wemnet_abort(
      "`strata` is missing, or differs within one ", unit, ", in row ", which.max(is_bad),
      "."
    )
  }
  unname(split(rows, by_row))
}

# Random phases smooth a spike out, and with it the large correlations that it makes.
warn_if_spiky <- function(cells) {
  kurtosis <- stats::median(colMeans(cells^4) / colMeans(cells^2)^2, na.rm = TRUE)
  if (kurtosis > 4.5) {
    wemnet_warn(
      "The series in `graph` are spiky (kurtosis ", signif(kurtosis, 2),
      "), which random ",
      "phases do not keep, so false alarms are more frequent. Make them with ",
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
