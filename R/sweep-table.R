# Puts the parts of a sweep together, in the order of its rows.
sweep_table <- function(sweep, parts) {
  gather <- function(field) lapply(parts, `[[`, field)
  rows <- seq_len(row_count(sweep))
  found <- match(rows, unlist(gather("rows")))
  values <- do.call(rbind, gather("values"))
  columns <- c(
    lapply(sweep$settings, rep, each = sweep$runs),
    list(
      run = row_run(sweep, rows), seed = marked_seed(sweep, rows),
      status = c("ok", "collapsed")[1 + is.na(values[found, 1])]
    ),
    lapply(stats::setNames(seq_along(run_columns), run_columns), function(column) {
      values[found, column]
    })
  )
  warn_about_runs(
    columns, columns$status == "collapsed", "collapsed, so their values are NA",
    "wemnet_collapsed_runs"
  )
  warn_about_runs(
    columns, is.nan(columns$r),
    "ended with equal degrees at all ends, so `r` and `r_w` are NaN", "wemnet_undefined"
  )
  measured <- do.call(c, gather("measured"))
  if (!is.null(measured)) {
    columns <- add_measured(columns, measured[found])
  }
  columns$generator_version <- rep(sweep$version, length(columns$run))
  new_table(columns, "wemnet_sweep", has_several_rows = "measure_row" %in% names(columns))
}

add_measured <- function(columns, measured) {
  measured[columns$status == "collapsed"] <- list(vctrs::new_data_frame(n = 1L))
  table <- with_wemnet_errors(do.call(vctrs::vec_rbind, measured))
  # Stored runs may be from a call that named no rule.
  for (name in intersect(names(table), intersect(rule_names, names(columns)))) {
    wemnet_abort("`measure` gave a column \"", name, "\", but that name is in use.")
  }
  sizes <- vctrs::list_sizes(measured)
  columns <- lapply(columns, rep, times = sizes)
  columns[names(table)] <- table
  if (any(sizes > 1)) columns$measure_row <- sequence(sizes)
  columns
}

warn_about_runs <- function(columns, affected, what, class) {
  if (any(affected)) {
    first <- lapply(columns, `[`, which.max(affected))
    wemnet_warn(
      sum(affected), " of ", count_of(length(affected), "run"), " ", what,
      ". The first has ", describe_setting(first), ".",
      class = class
    )
  }
}
