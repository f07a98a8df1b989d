#' @rdname wem_sweep
#' @param sweep A result of `wem_sweep()`, or any data frame with its settings and seeds.
#' @param row The position of the row in `sweep`, which may differ from its printed name.
#' @export
wem_regrow <- function(sweep, row = 1) {
  check_that(sweep, is.data.frame(sweep), "a result of wem_sweep()")
  check_columns(sweep, c(parameter_names, "seed"), "sweep")
  row <- check_number(row, min = 1, max = nrow(sweep), whole = TRUE)
  seed <- check_number(sweep$seed[row], min = 0, whole = TRUE, name = "seed")
  mark <- seed %/% seed_range
  is_newer <- isTRUE(sweep[["generator_version"]][row] > generator_version)
  if (mark > wider_mark || is_newer) {
    wemnet_abort("The `seed` in `row` (", show_values(seed), ") needs a newer wemnet.")
  }
  cells <- function(columns) lapply(sweep[columns], `[`, row)
  rules <- if (mark == wider_mark) {
    check_columns(sweep, rule_names, "sweep")
    cells(rule_names)
  }
  setting <- do.call(check_grid, c(cells(parameter_names), list(rules = rules)))
  growth <- growth_of(setting, if (mark == 0) 1 else generator_version)
  check_growth(growth, choose(setting$n0, 2))
  start <- with_wemnet_errors(complete_start(setting$n0, setting$w0))
  check_powers(growth, start)
  grow_graph(growth, start, seed %% seed_range)
}
