# A summary's intervals at any level, and the binding of summaries.

#' @rdname assortativity_summary
#' @param object,x A result of `assortativity_summary()`.
#' @param parm The rows to give intervals for, by number or by the names that
#'   `confint()` shows. By default it gives all.
#' @export
confint.wemnet_summary <- function(object, parm = NULL, level = NULL, ...) {
  check_no_dots(...)
  check_columns(object, c("values", "weighted", "estimate", "se"), "object")
  level <- check_level(level %||% attr(object, "level") %||% 0.95, "level")
  intervals <- do.call(cbind, normal_bounds(object$estimate, object$se, level))
  counted <- ifelse(object$weighted, "weighted", "unweighted")
  rows <- paste(summary_labels(object), counted, sep = ", ", recycle0 = TRUE)
  dimnames(intervals) <- list(rows, percent_labels(level))
  if (is.numeric(parm)) {
    parm <- check_number(parm, 1, length(rows), whole = TRUE, several = TRUE)
  } else if (!is.null(parm)) {
    parm <- check_choice(parm, rows, several = TRUE)
  }
  intervals[parm %||% seq_along(rows), , drop = FALSE]
}

#' @export
confint.wemnet_test <- function(object, parm, level = NULL, ...) {
  if (is.null(object$stderr)) {
    wemnet_abort("`object` is a test without an interval. See assortativity_summary().")
  }
  bounds <- object$conf.int
  if (!is.null(level)) bounds <- interval_of(object, check_level(level))
  matrix(bounds, 1, dimnames = list("difference", c("lower", "upper")))
}

#' @export
confint.wemnet_results <- function(object, ...) lapply(object, stats::confint, ...)

# The names that confint() gives its columns.
percent_labels <- function(level) {
  paste(format(50 + c(-50, 50) * level, digits = 6, trim = TRUE), "%")
}

#' @export
`[.wemnet_summary` <- function(x, ...) {
  part <- NextMethod()
  if (is.data.frame(part)) structure(part, level = attr(x, "level")) else part
}

#' @export
rbind.wemnet_summary <- function(...) {
  bound <- structure(rbind.data.frame(...), class = c("wemnet_summary", "data.frame"))
  with_notes_of(Filter(is.data.frame, list(...)), bound)
}

# vctrs and dplyr would give all the rows that they bind the notes of the first table.
# nolint start: object_name_linter, object_length_linter.

#' @exportS3Method vctrs::vec_restore
vec_restore.wemnet_summary <- function(x, to, ...) with_notes_of(list(), NextMethod())

#' @exportS3Method vctrs::vec_restore
vec_restore.wemnet_rich_club <- vec_restore.wemnet_summary

#' @exportS3Method dplyr::dplyr_reconstruct
dplyr_reconstruct.wemnet_summary <- function(data, template) {
  has_more_rows <- nrow(data) > nrow(template)
  with_notes_of(if (!has_more_rows) list(template), NextMethod())
}

# nolint end
