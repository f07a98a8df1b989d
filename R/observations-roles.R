# What the user says that the columns of their table mean.

#   counts, times     a number per row of `x`, or NULL
#   clock             the `unit` and an `example` of the times, or NULL
#   gap               in the unit of `times`, or NULL
#   strata, clusters  a code per row of `x`, or NULL
#   columns           the positions of all the columns that these came from
#   time_source       how a message names the column of times
#   kept              which rows have all of them
#   is_said           for each argument, whether it was given, even as NA
# `said` has the arguments `count`, `time`, `gap`, `strata` and `cluster`.
new_roles <- function(x, said, drops_missing) {
  # A large sparse matrix is made a table only if a column of it is asked for.
  delayedAssign("table", as_frame(x))
  column <- function(role) {
    if (is_given(said[[role]])) column_at(table, said[[role]], role)
  }
  columns <- function(role) {
    if (names_columns(said[[role]], x)) match(said[[role]], colnames(x))
  }
  at <- list(
    count = column("count"), time = column("time"), strata = columns("strata"),
    cluster = columns("cluster")
  )
  source <- function(role) role_source(colnames(x)[at[[role]]], role)
  times <- if (is_given(said$time)) as_times(table[[at$time]], source("time"))
  found <- list(
    count = if (is_given(said$count)) as_counts(table[[at$count]], source("count")),
    time = times$numbers, strata = row_labels(said$strata, x, "strata"),
    cluster = row_labels(said$cluster, x, "cluster")
  )
  kept <- rep(TRUE, nrow(x))
  for (role in names(found)[vapply(found, anyNA, logical(1))]) {
    fault <- paste("in which", sub("^Column", "column", source(role)), "is missing")
    kept <- kept & complete_rows(is.na(found[[role]]), drops_missing, fault)
  }
  list(
    counts = found$count, times = found$time, clock = times[c("unit", "example")],
    gap = if (is_given(said$gap)) as_duration(said$gap, times, "gap"),
    strata = found$strata, clusters = found$cluster, columns = unique(unlist(at)),
    time_source = source("time"), kept = kept, is_said = lengths(said) > 0
  )
}

# NA says that there is nothing to give.
is_given <- function(argument) !is.null(argument) && !is_unweighted(argument)

role_source <- function(columns, role) {
  if (length(columns) == 0) {
    return(paste0("`", role, "`"))
  }
  paste0("Column ", show_values(columns), " of `x` (`", role, "`)")
}

# place(i) says where count i stood.
as_counts <- function(column, source, place = name_row) {
  counts <- cells_as_numbers(column, source, new_origin(place), allows_missing = TRUE)
  bad <- which(counts < 0 | counts != floor(counts) | is.infinite(counts))
  if (length(bad) > 0) {
    wemnet_abort(
      source, " must count events, in whole numbers from 0, but has ",
      format(counts[bad[1]], digits = 16), " in ", place(bad[1]), "."
    )
  }
  counts
}

names_columns <- function(labels, x) {
  is.character(labels) && length(labels) > 0 && all(labels %in% colnames(x))
}

# A code for each row of `x`, or NA, from the names of columns or from a value per row.
# The codes keep their `labels`, by which those of two sets of observations are matched.
row_labels <- function(labels, x, name, rows = nrow(x), rule = NULL) {
  if (!is_given(labels)) {
    return(NULL)
  }
  if (names_columns(labels, x)) labels <- as_frame(x[, labels, drop = FALSE])
  if (inherits(labels, "POSIXlt")) labels <- as.POSIXct(labels)
  if (!(is.atomic(labels) || is.data.frame(labels)) || !NROW(labels) %in% rows) {
    wemnet_abort(
      "`", name, "` must have one value per ",
      rule %||% paste0("row of `x` (", rows, ")"),
      if (length(colnames(x)) > 0) {
        paste0(", or name some of the columns ", show_values(colnames(x), 10))
      }, ", not ", describe(labels), "."
    )
  }
  codes <- c(vctrs::vec_group_id(labels))
  structure(
    replace(codes, !vctrs::vec_detect_complete(labels), NA),
    labels = as_label_text(vctrs::vec_unique(labels))
  )
}

as_label_text <- function(labels) {
  columns <- if (length(dim(labels)) == 2) as_frame(labels) else list(labels)
  do.call(paste, c(lapply(unname(as.list(columns)), as.character), sep = ", "))
}

# The columns of `x` that have no role yet.
without_columns <- function(x, columns) {
  if (length(columns) == 0) {
    x
  } else if (is.data.frame(x)) {
    list2DF(as.list(x)[-columns], nrow(x))
  } else {
    x[, -columns, drop = FALSE]
  }
}

# Those that have one, for a later `strata` to name.
role_columns <- function(x, roles) {
  if (length(roles$columns) > 0) as_frame(x[, roles$columns, drop = FALSE])
}

as_frame <- function(x) if (is.data.frame(x)) x else as.data.frame(as.matrix(x))
