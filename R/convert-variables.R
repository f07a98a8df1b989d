# Observations of variables that are linked by their correlation: series and samples.

read_variables <- function(x, asked) {
  x <- if (is.data.frame(x)) number_columns(x) else as_number_matrix(as.matrix(x), asked)
  usable <- usable_cells(x, asked)
  count <- sum(usable$columns)
  if (sum(usable$rows) < 3 || count < 2) {
    wemnet_abort(
      "`x` needs at least 3 rows and 2 variables to correlate, but has ",
      sum(usable$rows),
      " and ", count, "."
    )
  }
  placed <- place_individuals(
    side_names(colnames(x), "column", asked), ncol(x), asked$vertices
  )
  cells <- matrix(0, sum(usable$rows), placed$size)
  cells[, placed$place[usable$columns]] <- x[usable$rows, usable$columns]
  density <- if (!is.null(asked$density)) check_density(asked$density)
  observations <- c(placed[c("size", "vertices")], list(
    rows = nrow(cells), row_of = places_among(usable$rows), cells = cells,
    density = density,
    method = check_choice(
      asked$method %||% "pearson", c("pearson", "spearman"), name = "method"
    ),
    most_links = round_half_up((density %||% 1) * choose(count, 2)), kind = asked$kind
  ))
  check_network_size(observations$most_links, "`x` gives")
  c(observations[names(observations) != "kind"], sign = read_sign(observations, asked))
}

# Which `rows` and `columns` to use. A gap in one series must not shift the others.
usable_cells <- function(x, asked) {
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
  if (!asked$na.rm) refuse(is_missing, "missing", " Fill it in, or pass `na.rm = TRUE`.")
  is_empty <- colSums(is_missing) == nrow(x)
  gaps <- rowSums(is_missing[, !is_empty, drop = FALSE])
  is_lost <- gaps > 0 & (asked$kind == "samples" | gaps == sum(!is_empty))
  rows <- complete_rows(is_lost, asked, "with missing values")
  varies <- vapply(seq_len(ncol(x)), function(column) {
    values <- x[rows, column]
    !anyNA(values) && any(values != values[1])
  }, logical(1))
  if (!all(varies) && sum(rows) >= 3) {
    first <- column_label(x, which.min(varies))
    if (!asked$na.rm) {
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
read_sign <- function(observations, asked) {
  if (!is.null(asked$sign)) {
    return(check_sign(asked$sign))
  }
  lowest <- observed_network(settled(observations, sign = "negative", most_links = 1))
  if (length(lowest$weights) > 0) {
    wemnet_abort(
      "`x` has negative correlations, down to ", signif(-lowest$weights[1], 3), ".",
      sign_advice
    )
  }
  note_decision("All correlations are positive, and replicates keep only those (`sign`).")
  "positive"
}

# Scaled first, so that no square overflows. Ranks stay exact, and so do their ties.
centred_cells <- function(observations, rows) {
  vapply(seq_len(observations$size), function(column) {
    values <- observations$cells[rows, column]
    if (observations$method == "spearman") values <- rank(values)
    values <- values / 2^ceiling(log2(max(abs(values), 1e-300)))
    values - mean(values)
  }, numeric(length(rows)))
}
