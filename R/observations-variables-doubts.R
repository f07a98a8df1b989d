# Signs that a table of variables means more than the user has said.

warn_of_correlations <- function(x) {
  if (nrow(x) > 2 && is_symmetric(x)) {
    warn_layout(
      "`x` is symmetric, as a matrix of correlations is, and its columns are now ",
      "correlated again. Pass the measurements that it was computed from. If they are ",
      "lost, make a network of it with as_weighted_graph(x, sign = \"positive\")."
    )
  }
}

# Most steps are equal, for times may begin again, and rows may have been left out.
warn_of_row_numbers <- function(x, has_times) {
  if (nrow(x) < 3) {
    return(invisible())
  }
  steps <- diff(x[seq_len(min(nrow(x), 200)), , drop = FALSE])
  steady <- which(pmax(colMeans(steps > 0), colMeans(steps < 0)) > 0.75)
  is_even <- vapply(steady, function(column) {
    usual <- stats::median(steps[, column])
    isTRUE(mean(abs(steps[, column] / usual - 1) < 0.05) > 0.75)
  }, logical(1))
  if (any(is_even)) {
    names <- colnames(x)[steady[is_even]] %||% steady[is_even]
    warn_layout(
      "Column ", show_values(names), " of `x` goes in equal steps, as times and row ",
      "numbers do, but is taken as a variable. ", if (has_times || length(names) > 1) {
        paste(
          "Only one such column can be the `time`. Leave the others out of `x`, unless",
          "they are real variables."
        )
      } else {
        paste0(
          "Pass `time = ", show_values(names), "`, or leave it out. If it is a ",
          "variable, pass `time = NA`."
        )
      }
    )
  }
}

# A first column of dates only names the rows.
warn_of_uneven_dates <- function(x) {
  if (!is.data.frame(x) || ncol(x) == 0 || is_cell_column(x[[1]])) {
    return(invisible())
  }
  times <- tryCatch(as_times(x[[1]], "")$numbers, wemnet_error = function(error) NULL)
  if (any(is_uneven_step(diff(times)), na.rm = TRUE)) {
    name <- show_values(names(x)[1])
    is_only_unsorted <- !any(is_uneven_step(diff(sort(times))))
    warn_layout(
      "The rows of `x` are taken as evenly spaced and in order, but column ", name,
      " says otherwise. ", if (is_only_unsorted) {
        paste0("Pass `time = ", name, "` to sort them, or `time = NA` to ignore it.")
      } else {
        paste0(
          "If there are several runs, pass `time = ", name, "` and give the run of each ",
          "row in `strata`. ", uneven_times_advice
        )
      }
    )
  }
}
