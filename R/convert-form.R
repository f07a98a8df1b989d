# Whether a table or a matrix lists links, and which of its columns are what.

usual_ends <- matrix(ncol = 2, byrow = TRUE, c(
  "from", "to", "source", "target", "src", "dst", "sender", "receiver",
  "sender", "recipient", "actor", "receiver", "actor", "recipient", "ego", "alter",
  "origin", "destination", "origin", "dest", "tail", "head", "node1", "node2",
  "nodea", "nodeb", "vertex1", "vertex2", "id1", "id2", "name1", "name2", "var1", "var2",
  "fromid", "toid", "sourceid", "targetid", "fromnode", "tonode", "i", "j"
))
usual_weights <- c(
  "w", "value", "count", "n", "freq", "frequency", "strength", "edgeweight", "score"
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

is_link_table <- function(x, job) {
  if (any(lengths(list(job$form, job$from, job$to)) > 0)) {
    return((job$form %||% "links") == "links")
  }
  if (is.data.frame(x)) {
    return(frame_lists_links(x, job))
  }
  is.matrix(x) && !is.table(x) && is.null(rownames(x)) && matrix_lists_links(x, job)
}

matrix_lists_links <- function(x, job) {
  if (is.character(x) || (nrow(x) != ncol(x) && has_usual_ends(x))) {
    return(frame_lists_links(as.data.frame(x, stringsAsFactors = FALSE), job))
  }
  could_be_links <- is.numeric(x) && ncol(x) %in% setdiff(2:3, nrow(x)) &&
    isTRUE(all(x[, 1:2] >= 1 & x[, 1:2] == floor(x[, 1:2])))
  if (could_be_links) throw_form(job, "two-mode")
  FALSE
}

has_usual_ends <- function(x) !is.null(usual_end_columns(colnames(x)))

frame_lists_links <- function(x, job) {
  if (ncol(x) < 2) {
    throw("`", job$name, "` must have at least two columns, not ", ncol(x), ".")
  }
  numeric <- vapply(x, is_cell_column, logical(1))
  has_row_names <- is.character(attr(x, "row.names"))
  is_matrix <- names_match(as_names(x[[1]]), names(x)[-1]) ||
    (has_row_names && names_match(rownames(x), names(x)))
  if (is_matrix || !all(numeric[-1])) {
    return(!is_matrix)
  }
  if (has_usual_ends(x) && any(nrow(x) != ncol(x), ncol(x) < 5)) {
    return(TRUE)
  }
  if (numeric[1]) {
    return(numbers_list_links(x, job, has_row_names))
  }
  named_rows_list_links(x, job)
}

# A column of names, and then numbers.
named_rows_list_links <- function(x, job) {
  if (ncol(x) <= 3 && (anyDuplicated(x[[1]]) > 0 || any(x[[1]] %in% x[[2]]))) {
    return(TRUE)
  }
  # A corner without a name is how a matrix is written.
  if (!names(x)[1] %in% c("", "X", "...1") && !shares_names(x[[1]], names(x)[-1])) {
    throw_form(job, "two-mode")
  }
  FALSE
}

numbers_list_links <- function(x, job, has_row_names) {
  if (has_row_names || names(x)[1] == "") {
    return(FALSE)
  }
  if (nrow(x) != ncol(x)) {
    if (ncol(x) > 3) throw_form(job, "two-mode")
    return(TRUE)
  }
  cells <- unname(as.matrix(x))
  is_clear <- ncol(x) > 3 || identical(cells, t(cells)) ||
    all(trimws(diag(cells)) %in% c("0", "", NA))
  if (!is_clear) throw_form(job, "adjacency")
  FALSE
}

throw_form <- function(job, other) {
  throw_unclear(
    job, "`", job$name, "` could be a table of links or ",
    if (other == "two-mode") "a two-mode" else "an adjacency", " matrix. Set `form` to ",
    "\"links\" or \"", other, "\"."
  )
}

# Numbers, or text that is mostly numbers where it is filled.
is_cell_column <- function(column) {
  if (!is_text(column)) {
    return(is_numbers(column) || is.logical(column))
  }
  text <- as.character(utils::head(column, 100))
  text <- text[!is_missing_mark(text) & !text %in% c("Inf", "-Inf")]
  length(text) == 0 || looks_numeric(text)
}

# read.csv() mends column names, but not row names.
names_match <- function(rows, columns) {
  length(rows) == length(columns) && length(rows) > 0 && anyDuplicated(rows) == 0 &&
    setequal(to_nfc(rows), to_nfc(original_names(columns, rows)))
}

original_names <- function(columns, rows) {
  mended <- match(columns, make.names(to_nfc(rows), unique = TRUE))
  if (anyNA(mended) || setequal(columns, rows)) columns else rows[mended]
}

shares_names <- function(rows, columns) mean(columns %in% as_names(rows)) > 0.5

# The positions of `from`, `to` and, unless there is none, `weight`.
link_columns <- function(x, job) {
  weight <- if (rlang::is_string(job$weights)) column_at(x, job$weights, "weights")
  ends <- if (!is.null(job$from) || !is.null(job$to)) {
    c(column_at(x, job$from, "from"), column_at(x, job$to, "to"))
  } else {
    usual_end_columns(names(x))
  }
  free <- setdiff(which(!is_index_column(x)), c(ends, weight))
  if (is.null(job$weights)) {
    weight <- free[usual_weight_column(names(x)[free])]
  }
  ends <- ends %||% guess_ends(x, setdiff(free, weight), job)
  if (ends[1] == ends[2]) {
    throw("`from` and `to` must be different columns.")
  }
  if (is.null(job$weights) && length(weight) == 0) {
    free <- setdiff(free, ends)
    weight <- free[vapply(x[free], looks_numeric, logical(1))]
  }
  if (length(weight) > 1) {
    throw_unclear(
      job, "The weights of `", job$name, "` could be any of the columns ",
      show_values(names(x)[weight], 20), ". Name one in `weights`, or pass NA for none."
    )
  }
  list(from = ends[1], to = ends[2], weight = if (length(weight) == 1) weight)
}

column_at <- function(x, column, argument) {
  at <- if (length(column) == 1) {
    match(column, if (is.numeric(column)) seq_along(x) else names(x))
  }
  if (length(at) == 0 || is.na(at)) {
    throw(
      "`", argument, "` must be one of the columns ", show_values(names(x), 20),
      ", not ", describe(column), "."
    )
  }
  at
}

# Row numbers, as write.csv() and Gephi add them, are no data.
is_index_column <- function(x) {
  is_running <- function(column) {
    all(diff(suppressWarnings(as.double(as_names(utils::head(column, 100))))) %in% 1)
  }
  ncol(x) > 3 & (names(x) == "" | plain_heading(names(x)) %in% c("x", "id", "1") &
    vapply(x, function(column) is.atomic(column) && is_running(column), logical(1)))
}

guess_ends <- function(x, free, job) {
  if (length(free) == 2) {
    return(free)
  }
  for (is_number in list(is_numbers, looks_numeric)) {
    numeric <- vapply(x[free], is_number, logical(1))
    if (sum(!numeric) == 2) {
      return(free[!numeric])
    }
  }
  if (length(free) != 3 || !numeric[3] ||
        !any(all(numeric), x[[free[1]]] %in% x[[free[2]]])) {
    throw_unclear(
      job, "It is unclear which of the columns ", show_values(names(x), 20), " of `",
      job$name, "` hold the two ends. Name them in `from` and `to`."
    )
  }
  free[1:2]
}
