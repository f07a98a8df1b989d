# Observations of variables that are linked by their correlation: series and samples.

observe_variables <- function(x, kind, method, sign, density, vertices, drops_missing) {
  method <- check_choice(method %||% "pearson", c("pearson", "spearman"), name = "method")
  if (!is.null(sign)) sign <- check_sign(sign)
  if (!is.null(density)) density <- check_density(density)
  x <- if (is.data.frame(x)) number_columns(x) else as_number_matrix(as.matrix(x), "x")
  usable <- usable_cells(x, kind, drops_missing)
  rows <- sum(usable$rows)
  count <- sum(usable$columns)
  if (rows < 3 || count < 2) {
    wemnet_abort(
      "`x` needs at least 3 rows and 2 variables to correlate, but has ", rows, " and ",
      count, "."
    )
  }
  names <- side_names(colnames(x), "column", "x")
  individuals <- place_individuals(names, ncol(x), vertices)
  cells <- matrix(0, rows, individuals$size)
  cells[, individuals$place[usable$columns]] <- x[usable$rows, usable$columns]
  most_links <- round_half_up((density %||% 1) * choose(count, 2))
  check_network_size(most_links, "`x` gives")
  observe <- function(sign, most_links) {
    data <- new_variables(cells, method, sign, density, most_links)
    new_observations(kind, individuals, rows, places_among(usable$rows), NULL, data)
  }
  if (is.null(sign)) check_all_positive(observed_network(observe("negative", 1))$weights)
  observe(sign %||% "positive", most_links)
}

# Which `rows` and `columns` to use. A gap in one series must not shift the others.
usable_cells <- function(x, kind, drops_missing) {
  refuse <- function(is_bad, fault, remedy = NULL) {
    if (any(is_bad)) {
      at <- arrayInd(which.max(is_bad), dim(is_bad))
      wemnet_abort(
        "`x` is ", fault, " in row ", at[1], ", ", column_label(x, at[2]), ".", remedy
      )
    }
  }
  refuse(is.infinite(x), "infinite")
  is_missing <- is.na(x)
  if (!drops_missing) {
    refuse(is_missing, "missing", " Fill it in, or pass `na.rm = TRUE`.")
  }
  is_empty <- colSums(is_missing) == nrow(x)
  gaps <- rowSums(is_missing[, !is_empty, drop = FALSE])
  is_lost <- gaps > 0 & (kind == "samples" | gaps == sum(!is_empty))
  rows <- complete_rows(is_lost, drops_missing, "with missing values")
  varies <- vapply(seq_len(ncol(x)), function(column) {
    values <- x[rows, column]
    !anyNA(values) && any(values != values[1])
  }, logical(1))
  if (!all(varies) && sum(rows) >= 3) {
    first <- column_label(x, which.min(varies))
    if (!drops_missing) {
      wemnet_abort(
        "`x` is constant in ", first, ", which has no correlation. With `na.rm = TRUE` ",
        "it gets no links."
      )
    }
    note_decision(
      "No links go to ", count_of(sum(!varies), "variable"), " with gaps or one value ",
      "only, such as ", first, " (`na.rm`)."
    )
  }
  list(rows = rows, columns = varies)
}

# The null makes negative correlations even if the data have none.
check_all_positive <- function(negative) {
  if (length(negative) > 0) {
    wemnet_abort(
      "`x` has negative correlations, down to ", signif(-negative[1], 3), ".", sign_advice
    )
  }
  note_decision("All correlations are positive, and replicates keep only those (`sign`).")
}

# Scaled first, so that no square overflows. Ranks stay exact, and so do their ties.
centred_cells <- function(variables, rows) {
  vapply(seq_len(ncol(variables$cells)), function(column) {
    values <- variables$cells[rows, column]
    if (variables$method == "spearman") values <- rank(values)
    values <- values / 2^ceiling(log2(max(abs(values), 1e-300)))
    values - mean(values)
  }, numeric(length(rows)))
}
