# The settings, rows and seeds of a sweep.

growth_of <- function(setting, version = generator_version) {
  model <- c(setting[model_names], changed_rules(setting))
  new_growth(setting$n, model, setting$n0, version = version)
}

# Checks a setting against the limits. Gives the `mark` of its seeds, and as `cost` the
# rough seconds of one run. Only the ratios between settings need be about right.
plan_run <- function(setting, builds_graph) {
  growth <- growth_of(setting)
  work <- check_growth(growth, choose(setting$n0, 2))
  start <- with_wemnet_errors(complete_start(setting$n0, setting$w0))
  check_powers(growth, start)
  sampler <- with_wemnet_errors(sampler_cpp(growth, start))
  is_wider <- has_wider_rules(growth)
  per_draw <- if (!sampler$is_urn) 20e-9 else if (sampler$was_in_version_1) 4e-9 else 8e-9
  per_link <- 10e-9 + 90e-9 * builds_graph + 30e-9 * is_wider
  list(
    cost = 5e-5 + per_draw * (work$links + work$updates) +
      per_link * (work$links + setting$n),
    mark = if (is_wider) wider_mark else if (sampler$was_in_version_1) 0 else 1
  )
}

plan_sweep <- function(grid, runs, builds_graphs) {
  settings <- expand.grid(grid, KEEP.OUT.ATTRS = FALSE)
  plans <- lapply(seq_len(nrow(settings)), function(i) {
    plan_run(lapply(settings, `[`, i), builds_graphs)
  })
  list(
    settings = settings, runs = runs, costs = vapply(plans, `[[`, numeric(1), "cost"),
    marks = vapply(plans, `[[`, numeric(1), "mark")
  )
}

# `costs` and `marks` are by setting. The `id` tells this call's reports from others.
new_sweep <- function(plan, seed, version) {
  list(
    id = new_writer(), settings = plan$settings, runs = plan$runs, costs = plan$costs,
    seed = seed, version = version, marks = plan$marks * (version > 1)
  )
}

row_count <- function(sweep) nrow(sweep$settings) * sweep$runs

# Rows go setting by setting. Each has a seed of its own, so no result depends on
# where or when its row is run.
row_setting <- function(sweep, rows) (rows - 1) %/% sweep$runs + 1
row_run <- function(sweep, rows) as.integer((rows - 1) %% sweep$runs + 1)
row_seed <- function(sweep, rows) (sweep$seed + rows - 1) %% seed_range

# A stored seed has a multiple of `seed_range` added, its mark: 1 where generator 2 grows
# another graph than generator 1, and `wider_mark` under other rules than the paper's. So
# no choice of columns can make a row regrow the wrong graph.
wider_mark <- 2

marked_seed <- function(sweep, rows) {
  row_seed(sweep, rows) + seed_range * sweep$marks[row_setting(sweep, rows)]
}

# A `measure` may have returned a column that is named like one rule.
setting_columns <- function(sweep) {
  c(parameter_names, if (all(rule_names %in% names(sweep))) rule_names)
}
