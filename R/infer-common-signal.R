# A signal that all variables follow, but those with one value of a trait more closely.
# Once weak correlations are cut, the close followers hold the links, and the trait seems
# to sort the network. Series need no cut for that: close followers have like spectra,
# and so their surrogates correlate more.

# Taking out the first principal component is no remedy. It holds some of each variable's
# own noise, so the close followers of a strong signal then correlate negatively.
warn_of_common_signal <- function(input, scored) {
  is_series <- input$kind == "series"
  can_mislead <- is_series || has_cut_correlations(input$given)
  has_links <- link_count(scored$network) > 0
  if (can_mislead && has_links && has_uneven_signal(input$given, scored)) {
    wemnet_warn(
      "The variables of `graph` seem to follow a common signal, and how closely goes ",
      "with the trait. That alone gives false alarms. Test the network of all ",
      "correlations instead, without a `threshold` or `density`",
      if (is_series) {
        ", and as \"samples\", from rows so far apart that they are independent"
      }, ".",
      class = "wemnet_common_signal"
    )
  }
}

has_uneven_signal <- function(observations, scored) {
  takes_part <- is_observed(observations) & scored$kept
  trait <- scored$source[takes_part[scored$kept]]
  types <- if (scored$nominal) trait else is_in_upper_half(trait)
  strata <- if (observations$kind == "samples") observations$strata
  rows <- seq_len(observations$rows)
  cells <- centred_cells(observations$data, rows, which(takes_part), strata)
  cells <- sweep(cells, 2, sqrt(pmax(colSums(cells^2), 1e-300)), "/")
  signal <- first_component(cells)
  # Some variables may go against the signal, as reversed items of a questionnaire do.
  cells <- sweep(cells, 2, sign(crossprod(cells, signal)), "*")
  loadings <- c(crossprod(cells, signal))
  if (!means_differ(loadings, types)) {
    return(FALSE)
  }
  is_close <- types == types[which.max(stats::ave(loadings, types))]
  close <- cells[, is_close, drop = FALSE]
  others <- cells[, !is_close, drop = FALSE]
  correlate <- function(x, y, level) {
    count <- observations$rows - vctrs::vec_unique_count(strata %||% 1)
    if (observations$kind == "series") {
      count <- count / points_per_independent(cbind(x, y))
    }
    sum(x * y) > sqrt(sum(x^2) * sum(y^2)) * tanh(stats::qnorm(level) / sqrt(count))
  }
  # The loadings must differ by more than the luck of these rows. And a signal of one type
  # alone is real assortment, so the others must follow it too.
  correlate(rowMeans(close) - rowMeans(others), signal, 0.975) &&
    correlate(first_component(close), first_component(others), 0.999)
}

is_in_upper_half <- function(values) rank(values) > (length(values) + 1) / 2

# By the analysis of variance, at the 5% level.
means_differ <- function(values, types) {
  freedom <- c(length(unique(types)) - 1, length(values) - length(unique(types)))
  means <- stats::ave(values, types)
  squares <- c(sum((means - mean(values))^2), sum((values - means)^2)) / freedom
  all(freedom > 0) && squares[1] > squares[2] * stats::qf(0.95, freedom[1], freedom[2])
}

# The scores of the first principal component, of length 1 and with mostly positive
# loadings. Power iteration is enough for a strong one, and unlike svd() it can be
# interrupted.
first_component <- function(cells) {
  scores <- cells[, 1] + rowSums(cells)
  for (step in 1:20) {
    scores <- cells %*% crossprod(cells, scores)
    scores <- scores / sqrt(max(sum(scores^2), 1e-300))
  }
  c(scores) * if (sum(crossprod(cells, scores)) < 0) -1 else 1
}
