#' Turn a result into a plain data frame
#'
#' `tidy()` and `glance()` turn results into plain data frames, for a table in a paper or
#' for ggplot2. They work with or without broom, and use its names for columns, such as
#' `term`, `estimate`, `std.error`, `conf.low`, `conf.high` and `p.value`.
#'
#' @section What `tidy()` gives:
#' * **A test** is one row. `estimate` and `statistic` are the observed value,
#'   `null.value` is its mean under the null model, and `parameter` is the number of
#'   replicates.
#' * **A comparison** is one row, whose `estimate` is the difference between `estimate1`
#'   and `estimate2`. What its method does not give is `NA`.
#' * **A summary** or **a rich club** keeps its rows, under broom's names. The band of a
#'   rich club's null model runs from `null.low` to `null.high`.
#' * **A fit** has a row for each parameter.
#' * **A sweep** has a row for each setting and measured `term`, with the mean over the
#'   runs and its standard error.
#' * **A mixing matrix** has a row for each pair of types, and **observations** have one
#'   for each link.
#' * **Other tables** keep their rows and columns.
#'
#' `glance()` gives a fit as one row, with its estimates, its size and how well it fits.
#' `nobs` counts the vertices for [wem_fit()], and the records for [wem_fit_history()].
#'
#' @section Several networks:
#' Given a list of networks, the tests, [wem_fit()] and [mixing_matrix()] return a list of
#' class `wemnet_results`. `plot()` draws all its results, and `confint()` lists the
#' intervals of fits. `tidy()` and `glance()` bind them into one table with a column
#' `network`. For tests and fits, `as.data.frame()` gives one row per network.
#'
#' For a list that you made yourself, use `do.call(rbind, lapply(results, tidy))`.
#'
#' @param x A result of wemnet.
#' @param conf.int Whether to include the columns `conf.low` and `conf.high`.
#' @param conf.level The confidence level. By default it is that of the result, or 0.95
#'   for a fit.
#' @param ... For a list of results, arguments for each. For a sweep, `by` and `fill`, as
#'   in [summary.wemnet_sweep()]. Others are ignored unless they look misspelt.
#' @return A data frame.
#' @name tidy.wemnet
#' @aliases wemnet_results
#' @examples
#' set.seed(1)
#' networks <- list(rising = sample_wem(300, q = 10), falling = sample_wem(300, q = -5))
#'
#' # One row for the test of each network
#' tests <- assortativity_test(networks, replicates = 199)
#' as.data.frame(tests)[c("network", "estimate", "null.value", "p.value")]
#'
#' # Estimates with 90% intervals
#' tidy(assortativity_summary(networks, "strength"), conf.level = 0.9)
NULL

#' @importFrom generics tidy
#' @export
generics::tidy

#' @importFrom generics glance
#' @export
generics::glance

# nolint start: object_name_linter. The arguments have broom's names.

#' @rdname tidy.wemnet
#' @export
tidy.wemnet_test <- function(x, ...) {
  data.frame(
    term = x$term %||% names(x$statistic), estimate = x$statistic[[1]],
    null.value = x$null.value[[1]], statistic = x$statistic[[1]], p.value = x$p.value,
    parameter = unname(x$parameter) %||% NA_integer_,
    null = x[["null"]] %||% NA_character_, method = x$method, alternative = x$alternative
  )
}

#' @rdname tidy.wemnet
#' @export
tidy.wemnet_comparison <- function(x, conf.int = TRUE, conf.level = NULL, ...) {
  row <- tidy.wemnet_test(x)
  bounds <- x$conf.int %||% c(NA_real_, NA_real_)
  if (!is.null(conf.level) && !is.null(x$stderr)) {
    bounds <- interval_of(x, check_level(conf.level))
  }
  table <- data.frame(
    row[c("term", "estimate")],
    estimate1 = x$estimate[[1]], estimate2 = x$estimate[[2]],
    std.error = x$stderr %||% NA_real_
  )
  cbind(with_bounds(table, rbind(bounds), conf.int), row[!names(row) %in% names(table)])
}

#' @rdname tidy.wemnet
#' @export
tidy.wemnet_summary <- function(x, conf.int = TRUE, conf.level = NULL, ...) {
  check_no_slips(...)
  table <- renamed(x, c(values = "term", se = "std.error"))
  check_columns(x, c("estimate", "se", if (is.null(conf.level)) c("lower", "upper")))
  bounds <- if (is.null(conf.level)) {
    table[c("lower", "upper")]
  } else {
    normal_bounds(x$estimate, x$se, check_level(conf.level))
  }
  table <- table[!names(table) %in% c("lower", "upper")]
  with_bounds(table, do.call(cbind, bounds), conf.int)
}

#' @rdname tidy.wemnet
#' @export
tidy.wemnet_fit <- function(x, conf.int = TRUE, conf.level = NULL, ...) {
  check_no_slips(...)
  level <- check_number(conf.level %||% 0.95, min = 0.5, max = 0.99, name = "conf.level")
  table <- data.frame(term = model_names, estimate = as.double(x$coefficients))
  with_bounds(table, confint(x, level = level), conf.int)
}

# nolint end

#' @rdname tidy.wemnet
#' @export
glance.wemnet_fit <- function(x, ...) {
  reason <- if (is.null(x$reason)) NA_character_ else paste(x$reason, collapse = " ")
  data.frame(
    as.list(x$coefficients),
    p.value = x$p.value, replicates = x$replicates, nobs = x$family$n,
    links = x$family$links, strays = NROW(x$strays), reason = reason
  )
}

#' @export
tidy.wemnet_rich_club <- function(x, ...) {
  renamed(x, c(
    phi = "estimate", null_mean = "null.value", null_lower = "null.low",
    null_upper = "null.high", p_value = "p.value"
  ))
}

#' @export
tidy.wemnet_sweep <- function(x, ..., by = NULL, fill = NULL) {
  check_no_slips(...)
  means <- summary(x, by = by, fill = fill)
  settings <- seq_len(match("collapsed", names(means)))
  # After the settings come a mean and a standard error for each measure.
  measures <- matrix(names(means)[-settings], nrow = 2)
  by_setting <- function(columns) as.double(t(as.matrix(means[columns])))
  cbind(
    vctrs::vec_rep_each(means[settings], ncol(measures)),
    term = rep(sub("_mean$", "", measures[1, ]), nrow(means)),
    estimate = by_setting(measures[1, ]), std.error = by_setting(measures[2, ])
  )
}

#' @export
tidy.wemnet_mixing <- function(x, ...) {
  types <- as.character(rownames(x))
  data.frame(
    from = rep(types, each = length(types)), to = rep(types, length(types)),
    estimate = c(t(unclass(x)))
  )
}

#' @export
tidy.wemnet_observations <- function(x, ...) igraph::as_data_frame(x$graph)

#' @export
tidy.wemnet_vertices <- function(x, ...) plain_table(x)

#' @export
tidy.wemnet_spectrum <- tidy.wemnet_vertices

#' @export
tidy.wemnet_distribution <- tidy.wemnet_vertices

#' @export
tidy.wemnet_theory <- tidy.wemnet_vertices

#' @rdname tidy.wemnet
#' @export
tidy.wemnet_results <- function(x, ...) stack_results(x, tidy, ...)

#' @export
glance.wemnet_results <- function(x, ...) {
  if (!holds_only(x, "wemnet_fit")) {
    wemnet_abort("`x` must hold results of wem_fit(). For other results, use tidy().")
  }
  stack_results(x, glance, ...)
}

#' @export
as.data.frame.wemnet_results <- function(x, ...) {
  if (holds_only(x, "wemnet_fit")) {
    glance(x)
  } else if (holds_only(x, "wemnet_test")) {
    tidy(x)
  } else {
    # Matrices are set side by side, under the row names of the first.
    if (length(unique(lapply(x, rownames))) > 1) {
      wemnet_abort(
        "The matrices in `x` have different types, so they cannot stand side by side. ",
        "tidy() gives one table with a row for each network and pair of types."
      )
    }
    as.data.frame(unclass(x), ...)
  }
}

#' @export
as.data.frame.wemnet_test <- function(x, ...) tidy(x)

#' @export
as.data.frame.wemnet_fit <- as.data.frame.wemnet_test

#' @export
as.data.frame.wemnet_observations <- as.data.frame.wemnet_test

# broom's methods accept what they do not use, but a misspelt level must not pass.
check_no_slips <- function(...) {
  known <- names(formals(sys.function(sys.parent())))
  is_slip <- function(name) name == "" || !is.na(misspelt_argument(name, known))
  slips <- list(...)[vapply(rlang::names2(list(...)), is_slip, NA)]
  rlang::exec(check_no_dots, !!!slips, .arguments = known)
}

stack_results <- function(results, tabulate, ...) {
  stack_rows(lapply(results, function(result) tabulate(result, ...)))
}

# `new_names` are named by the old ones.
renamed <- function(table, new_names) {
  table <- plain_table(table)
  is_renamed <- names(table) %in% names(new_names)
  names(table)[is_renamed] <- new_names[names(table)[is_renamed]]
  table
}

# `bounds` is a matrix of two columns.
with_bounds <- function(table, bounds, is_wanted) {
  if (check_flag(is_wanted, "conf.int")) {
    table$conf.low <- unname(bounds[, 1])
    table$conf.high <- unname(bounds[, 2])
  }
  table
}
