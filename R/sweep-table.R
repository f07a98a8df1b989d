# Puts the parts of a sweep together, in the order of its rows.
sweep_table <- function(sweep, parts) {
  gather <- function(field) lapply(parts, `[[`, field)
  rows <- seq_len(nrow(sweep$settings) * sweep$runs)
  found <- match(rows, unlist(gather("rows")))
  values <- do.call(rbind, gather("values"))
  columns <- c(
    lapply(sweep$settings, rep, each = sweep$runs),
    list(
      run = row_run(sweep, rows), seed = row_seed(sweep, rows),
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
  new_table(columns, "wemnet_sweep")
}

add_measured <- function(columns, measured) {
  measured[columns$status == "collapsed"] <- list(vctrs::new_data_frame(n = 1L))
  table <- guarded(do.call(vctrs::vec_rbind, measured))
  columns <- lapply(columns, rep, times = vctrs::list_sizes(measured))
  columns[names(table)] <- table
  columns
}

warn_about_runs <- function(columns, affected, what, class) {
  if (any(affected)) {
    first <- lapply(columns, `[`, which.max(affected))
    warn(
      sum(affected), " of ", count_of(length(affected), "run"), " ", what,
      ". The first has ", describe_setting(first), ".",
      class = class
    )
  }
}
