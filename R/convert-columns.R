# Which columns of a table of links are what.

usual_ends <- matrix(ncol = 2, byrow = TRUE, c(
  "from", "to", "source", "target", "src", "dst", "sender", "receiver",
  "sender", "recipient", "actor", "receiver", "actor", "recipient", "ego", "alter",
  "origin", "destination", "origin", "dest", "tail", "head", "node1", "node2",
  "nodea", "nodeb", "vertex1", "vertex2", "id1", "id2", "name1", "name2", "var1", "var2",
  "fromid", "toid", "sourceid", "targetid", "fromnode", "tonode", "i", "j",
  "fromnodeid", "tonodeid", "protein1", "protein2", "src", "tgt", "s", "t"
))
usual_weights <- c(
  "w", "value", "count", "n", "freq", "frequency", "strength", "edgeweight", "score",
  "combinedscore"
)

plain_heading <- function(names) {
  gsub("[^a-z0-9]", "", stringi::stri_trans_tolower(trim_text(as.character(names)), "en"))
}

# The positions of the two ends, or NULL.
usual_end_columns <- function(names) {
  found <- matrix(match(usual_ends, plain_heading(names)), ncol = 2)
  complete <- which(!is.na(rowSums(found)))
  if (length(complete) > 0) found[complete[1], ]
}

usual_weight_column <- function(names) {
  names <- plain_heading(names)
  best <- which(names %in% c("weight", "weights"))
  if (length(best) > 0) best else which(names %in% usual_weights)
}

# The positions of `from`, `to` and, unless there is none, `weight`.
link_columns <- function(x, name, from = NULL, to = NULL, weights = NULL) {
  weight <- if (rlang::is_string(weights)) column_at(x, weights, "weights")
  ends <- if (!is.null(from) || !is.null(to)) {
    c(column_at(x, from, "from"), column_at(x, to, "to"))
  } else {
    usual_end_columns(names(x))
  }
  free <- setdiff(which(!is_index_column(x, ends, weight)), c(ends, weight))
  if (is.null(weights)) {
    weight <- free[usual_weight_column(names(x)[free])]
  }
  times <- spare_time_columns(x, setdiff(free, weight), has_ends = !is.null(ends))
  free <- setdiff(free, times)
  if (is.null(ends)) {
    check_not_time_first(x, setdiff(free, weight), name)
    ends <- guess_ends(x, setdiff(free, weight), name)
  }
  if (ends[1] == ends[2]) {
    wemnet_abort("`from` and `to` must be different columns.")
  }
  if (is.null(weights) && length(weight) == 0) {
    weight <- guess_weight(x, setdiff(free, ends), ends, name)
  }
  check_one_weight(names(x)[weight], name)
  if (length(times) > 0 && !is_unweighted(weights)) {
    times <- show_values(names(x)[times])
    note_decision("Column ", times, " is a time, and each row is a link (`weights`).")
  }
  list(from = ends[1], to = ends[2], weight = if (length(weight) == 1) weight)
}

guess_weight <- function(x, free, ends, name) {
  weight <- free[vapply(x[free], looks_numeric, logical(1))]
  if (length(weight) == 1 && times_contacts(x[[weight]], x[ends])) {
    abort_times(x, weight, name, "name it in `weights`.", settled_by = "weights")
  }
  weight
}

check_one_weight <- function(names, name) {
  if (length(names) > 1) {
    wemnet_abort(
      "The weights of `", name, "` could be any of the columns ", show_values(names, 20),
      ". Name one in `weights`, or set `weights = NA` for none.",
      settled_by = "weights"
    )
  }
}

column_at <- function(x, column, argument) {
  at <- if (is.atomic(column) && length(column) == 1) {
    # V3 is the third column, unless one has that name.
    labels <- c(names(x), paste0("V", seq_along(x)))
    by_place <- if (is.numeric(column)) seq_along(x) else labels
    (match(column, by_place) - 1) %% ncol(x) + 1
  }
  rule <- paste("one of the columns", show_values(names(x), 20))
  if (is.function(column)) rule <- paste(rule, "in quotes")
  check_that(column, length(at) > 0 && !is.na(at), rule, argument)
  at
}

# Row numbers, as write.csv() and Gephi add them, are no data.
is_index_column <- function(x, ends, weight) {
  is_running <- function(column) {
    all(diff(suppressWarnings(as.double(as_names(utils::head(column, 100))))) %in% 1)
  }
  is_index <- names(x) == "" | plain_heading(names(x)) %in% c("x", "id", "1") &
    vapply(x, function(column) is.atomic(column) && is_running(column), logical(1))
  if (ncol(x) > 3) {
    return(is_index)
  }
  is_index[1] <- is_index[1] || (is.numeric(x[[1]]) && has_row_labels(x))
  seq_along(x) == 1 & (ncol(x) == 3 && is_index[1] && ends_last(x, ends, weight))
}

# Whether the ends are the last two of three columns, whose first could be row numbers.
ends_last <- function(x, ends, weight) {
  if (length(c(ends, weight, usual_weight_column(names(x)))) > 0) {
    return(setequal(ends, 2:3))
  }
  numeric <- vapply(x, looks_numeric, logical(1))
  !any(numeric[2:3]) || identical(names(x)[2:3], c("V1", "V2")) ||
    (numeric[1] && has_row_labels(x) && anyDuplicated(x[[1]]) == 0)
}

guess_ends <- function(x, free, name) {
  if (length(free) == 2) {
    return(free)
  }
  for (is_number in list(is_numbers, looks_numeric)) {
    numeric <- vapply(x[free], is_number, logical(1))
    if (sum(!numeric) == 2) {
      return(free[!numeric])
    }
  }
  has_weight_last <- length(free) == 3 && numeric[3]
  if (!has_weight_last || !(all(numeric) || any(x[[free[1]]] %in% x[[free[2]]]))) {
    wemnet_abort(
      "It is unclear which of the columns ", show_values(names(x), 20), " of `",
      name, "` hold the two ends. Name them in `from` and `to`.",
      settled_by = c("from", "to")
    )
  }
  free[1:2]
}
