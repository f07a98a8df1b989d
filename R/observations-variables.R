# Observations of variables that are linked by their correlation: series and samples.

# `links` has the arguments `method`, `sign`, `density`, `threshold` and `surrogates`.
observe_variables <- function(x, kind, roles, links, vertices, drops_missing) {
  links <- checked_link_rules(links)
  table <- role_columns(x, roles)
  row_names <- if (kind == "samples") sample_names(x, roles$columns)
  x <- without_columns(x, roles$columns)
  if (kind == "series" && !roles$is_said[["time"]]) warn_of_uneven_dates(x)
  x <- variables_as_matrix(x, kind)
  warn_of_correlations(x)
  has_times <- !is.null(roles$times)
  if (has_times || !roles$is_said[["time"]]) warn_of_row_numbers(x, has_times)
  usable <- usable_cells(x, kind, roles$kept, drops_missing)
  rows <- if (kind == "series") in_time_order(roles) else which(roles$kept)
  rows <- rows[usable$rows[rows]]
  count <- sum(usable$columns)
  if (length(rows) < 3 || count < 2) {
    wemnet_abort(
      "`x` needs at least 3 rows and 2 variables to correlate, but has ", length(rows),
      " and ", count, "."
    )
  }
  names <- side_names(colnames(x), "column", "x")
  individuals <- place_individuals(names, ncol(x), vertices)
  cells <- matrix(0, length(rows), individuals$size)
  cells[, individuals$place[usable$columns]] <- x[rows, usable$columns]
  most_links <- round_half_up((links$density %||% 1) * choose(count, 2))
  observe <- function(sign, most_links, threshold) {
    data <- new_variables(
      cells, links$method, sign, links$density, most_links, threshold, links$surrogates,
      row_names[rows]
    )
    row_of <- match(seq_len(nrow(x)), rows)
    new_observations(kind, individuals, length(rows), row_of, table, data, roles)
  }
  observations <- observe(links$sign %||% "positive", most_links, links$threshold)
  check_correlation_count(observations, products = length(rows) * choose(count, 2))
  if (is.null(links$sign)) {
    check_all_positive(observed_network(observe("negative", 1, NULL))$weights)
  }
  check_rows_per_stratum(observations)
}

# From a first column of text, beside the `columns` that have a role, or the row names.
sample_names <- function(x, columns) {
  if (!is.data.frame(x)) {
    return(rownames(x))
  }
  others <- without_columns(x, columns)
  if (ncol(others) > 0 && !is_cell_column(others[[1]])) {
    as.character(others[[1]])
  } else if (.row_names_info(x) > 0) {
    rownames(x)
  }
}

# A threshold may leave few of very many pairs. They are counted without being stored.
check_correlation_count <- function(observations, products) {
  links <- observations$data$most_links
  if (links > size_limit("links") && !is.null(observations$data$threshold)) {
    check_size(products, "products", "`x` takes ", show_values(products), " products")
    core <- core_observations(observations, seq_len(observations$rows))
    passed <- count_correlations_cpp(core, size_limit("links"))
    check_network_size(passed, "`x` gives at least")
  } else {
    check_network_size(links, "`x` gives")
  }
}

variables_as_matrix <- function(x, kind) {
  if (!is.data.frame(x)) {
    return(as_number_matrix(as.matrix(x), "x"))
  }
  labels <- names(x)[-1][!vapply(x[-1], is_cell_column, logical(1))]
  if (length(labels) > 0) {
    wemnet_abort(
      "Column ", show_values(labels), " of `x` must hold numbers, to be a variable. ",
      "Leave it out, or name it in ",
      if (kind == "series") "`time` or `strata`." else "`time`, `strata` or `cluster`."
    )
  }
  number_columns(x)
}

checked_link_rules <- function(links) {
  methods <- c("pearson", "spearman")
  list(
    method = check_choice(links$method %||% "pearson", methods, name = "method"),
    sign = if (!is.null(links$sign)) check_sign(links$sign),
    density = if (!is.null(links$density)) check_density(links$density),
    threshold = if (!is.null(links$threshold)) {
      check_number(links$threshold, min = 0, max = 1, name = "threshold")
    },
    surrogates = if (!is.null(links$surrogates)) {
      check_choice(links$surrogates, c("phases", "shifts"), name = "surrogates")
    }
  )
}

check_rows_per_stratum <- function(observations) {
  strata <- vctrs::vec_unique_count(observations$strata %||% 1)
  if (observations$kind == "samples" && observations$rows - strata < 2) {
    wemnet_abort(
      "Samples are correlated within their `strata`, but ", strata, " strata of ",
      observations$rows, " samples leave too few to compare. To compare the same ",
      "subjects twice, give `paired = TRUE` to assortativity_compare() instead."
    )
  }
  observations
}

# Which `rows` and `columns` to use. A gap in one series must not shift the others.
usable_cells <- function(x, kind, kept, drops_missing) {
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
    refuse(is_missing, "missing", paste(
      " Fill it in, or pass `na.rm = TRUE` to leave out every",
      if (kind == "series") "series that has a gap." else "sample with a missing value."
    ))
  }
  is_empty <- colSums(is_missing) == nrow(x)
  if (kind == "series" && any(is_missing)) {
    is_empty <- apply(x, 2, function(values) length(unique(values[!is.na(values)])) < 2)
  }
  gaps <- rowSums(is_missing[, !is_empty, drop = FALSE])
  is_lost <- gaps > 0 & (kind == "samples" | gaps == sum(!is_empty))
  rows <- kept & complete_rows(is_lost, drops_missing, "with missing values")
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

# The `columns` in these `rows`, each centred within the `strata` of those rows, if any.
# Scaled first, so that no square overflows. Ranks stay exact, and so do their ties.
centred_cells <- function(variables, rows, columns, strata = NULL) {
  within <- function(values, summary) {
    if (is.null(strata)) summary(values) else stats::ave(values, strata, FUN = summary)
  }
  if (!is.null(strata)) strata <- factor(strata)
  sizes <- if (is.null(strata)) 1 else tabulate(strata)[strata]
  vapply(columns, function(column) {
    values <- variables$cells[rows, column]
    if (variables$method == "spearman") values <- within(values, rank) / sizes
    values <- values / 2^ceiling(log2(max(abs(values), 1e-300)))
    values - within(values, mean)
  }, numeric(length(rows)))
}
