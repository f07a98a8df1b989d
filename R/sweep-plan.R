# The settings, rows and seeds of a sweep.

growth_of <- function(setting, version = generator_version) {
  new_growth(setting$n, setting[model_names], setting$n0, version = version)
}

# Checks a setting against the limits. Gives its sampler, and as `cost` the rough
# seconds of one run. Only the ratios between settings need be about right.
plan_run <- function(setting, builds_graph) {
  growth <- growth_of(setting)
  work <- check_growth(growth, choose(setting$n0, 2))
  sampler <- with_wemnet_errors(
    sampler_cpp(growth, complete_start(setting$n0, setting$w0))
  )
  per_draw <- if (!sampler$is_urn) 20e-9 else if (sampler$was_in_version_1) 4e-9 else 8e-9
  per_link <- if (builds_graph) 100e-9 else 10e-9
  c(sampler, cost = 5e-5 + per_draw * (work$links + work$updates) +
    per_link * (work$links + setting$n))
}

plan_sweep <- function(grid, runs, builds_graphs) {
  settings <- expand.grid(grid, KEEP.OUT.ATTRS = FALSE)
  plans <- lapply(seq_len(nrow(settings)), function(i) {
    plan_run(lapply(settings, `[`, i), builds_graphs)
  })
  list(
    settings = settings, runs = runs, costs = vapply(plans, `[[`, numeric(1), "cost"),
    has_new_sampler = !vapply(plans, `[[`, logical(1), "was_in_version_1")
  )
}

# `costs` and `is_marked` are by setting. The `id` tells this call's reports from others.
new_sweep <- function(plan, seed, version) {
  list(
    id = new_writer(), settings = plan$settings, runs = plan$runs, costs = plan$costs,
    seed = seed, version = version, is_marked = version > 1 & plan$has_new_sampler
  )
}

row_count <- function(sweep) nrow(sweep$settings) * sweep$runs

# Rows go setting by setting. Each has a seed of its own, so no result depends on
# where or when its row is run.
row_setting <- function(sweep, rows) (rows - 1) %/% sweep$runs + 1
row_run <- function(sweep, rows) as.integer((rows - 1) %% sweep$runs + 1)
row_seed <- function(sweep, rows) (sweep$seed + rows - 1) %% seed_range

# Where a later generator grows another graph, the stored seed says which one did. So
# no choice of columns can make a row regrow the wrong graph.
marked_seed <- function(sweep, rows) {
  row_seed(sweep, rows) +
    seed_range * (sweep$version - 1) * sweep$is_marked[row_setting(sweep, rows)]
}
