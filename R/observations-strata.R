# Strata and clusters: which rows of observations belong together.

# From a code per row of the user's table to one for each of the `rows`, each a `unit`.
label_of_each <- function(codes, row_of, rows, name, unit, may_differ = FALSE) {
  if (is.null(codes)) {
    return(NULL)
  }
  labels <- codes[match(seq_len(rows), row_of)]
  is_bad <- !is.na(row_of) & (is.na(codes) | (!may_differ & codes != labels[row_of]))
  if (any(is_bad, na.rm = TRUE)) {
    wemnet_abort(
      "`", name, "` is missing, or differs within one ", unit, ", in row ",
      which.max(is_bad), ".",
      if (unit == "group" && !anyNA(codes)) {
        paste(
          " If the groups are numbered anew each day, give as_observations() both",
          "columns in `group`."
        )
      }
    )
  }
  structure(labels, labels = attr(codes, "labels"))
}

# A list with the rows of each stratum. The `strata` of a test win over the stored ones,
# and NA asks for none.
rows_by_stratum <- function(observations, strata) {
  rows <- seq_len(observations$rows)
  strata <- if (is.null(strata)) observations$strata else as_strata(observations, strata)
  if (is.null(strata) || length(rows) == 0) list(rows) else unname(split(rows, strata))
}

as_strata <- function(observations, strata) {
  if (!is_given(strata)) {
    return(NULL)
  }
  rows <- observations$rows
  row_of <- observations$row_of
  cell_rows <- observations$data$cell_rows
  traits <- igraph::vertex_attr_names(observations$graph)
  check_not_trait(strata, traits, observations$table)
  allowed <- c(1, rows, length(row_of), nlevels(cell_rows))
  has_value_per_vertex <- length(strata) %in% setdiff(observations$size, allowed)
  if (has_value_per_vertex && !names_columns(strata, observations$table)) {
    wemnet_abort(
      "`strata` must have one value per ", observation_kinds[[observations$kind]]$row,
      " (", rows, "), but has one for each vertex. ", second_trait_advice
    )
  }
  if (!is.null(cell_rows)) {
    strata <- labels_of_cells(strata, "strata", nlevels(cell_rows), cell_rows)
  }
  has_encounters <- !is.null(observations$data$gap)
  unit <- if (has_encounters) "encounter" else observation_kinds[[observations$kind]]$row
  if (!is.null(observations$data$counts)) unit <- "row with events"
  rule <- paste0(
    unit, " (", rows, ")",
    if (length(row_of) != rows) paste0(" or per row of the table (", length(row_of), ")")
  )
  codes <- row_labels(strata, observations$table, "strata", c(rows, length(row_of)), rule)
  if (length(codes) != length(row_of)) row_of <- seq_len(rows)
  # An encounter may outlast its day.
  strata <- label_of_each(codes, row_of, rows, "strata", unit, has_encounters)
  check_nested(observations, strata)
  strata
}

# `strata` must not name one of the `traits`, unless the `table` has such a column too.
check_not_trait <- function(strata, traits, table) {
  named <- if (is.character(strata)) setdiff(strata, colnames(table))
  if (length(named) > 0 && all(named %in% setdiff(traits, "name"))) {
    wemnet_abort(
      "`strata` must give the day, site or batch of each row of the observations, but ",
      "names the trait ", show_values(named), ". ", second_trait_advice
    )
  }
}

second_trait_advice <- paste(
  "To allow for a second trait, test `values = unname(residuals(lm(trait ~ second)))`",
  "with the default `null`; code two categories as 0 and 1. To allow for space, use a",
  "matrix regression on distance. vignette(\"which-test\") has both recipes."
)

# From a label for each of the `rows` of a matrix to one for each of its cells.
labels_of_cells <- function(labels, name, rows, cell_rows, drops_missing = FALSE) {
  codes <- row_labels(labels, NULL, name, rows)
  unlabelled <- intersect(which(is.na(codes)), as.integer(cell_rows))
  if (length(unlabelled) > 0 && !drops_missing) {
    wemnet_abort("`", name, "` is missing for row ", unlabelled[1], " of the counts.")
  }
  (attr(codes, "labels")[codes] %||% codes)[cell_rows]
}

check_nested <- function(observations, strata) {
  clusters <- observations$clusters
  if (is.null(clusters) || is.null(strata)) {
    return(invisible())
  }
  is_astray <- strata != strata[match(clusters, clusters)]
  if (any(is_astray)) {
    wemnet_abort(
      "Each `cluster` must lie within one of the `strata`, but that of row ",
      match(which.max(is_astray), observations$row_of), " does not. If clusters are ",
      "numbered anew in each stratum, give as_observations() both columns in `cluster`."
    )
  }
}

# Splits the `rows` of each stratum further, by the `classes` of all rows.
split_each <- function(rows, classes) {
  if (all(classes == classes[1])) {
    return(rows)
  }
  parts <- lapply(rows, function(rows) vctrs::vec_split(rows, classes[rows])$val)
  unlist(parts, recursive = FALSE)
}
