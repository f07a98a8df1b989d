#' Run ensembles over a grid of parameters
#'
#' Grows `runs` networks for every combination of the parameters, as
#' [sample_wem()] would, and measures each. All settings are checked before any
#' work starts. Unless there is a `measure`, no igraph graph is made. Time is that
#' of the simulations; memory is that of one network per worker, and the result.
#'
#' @section Cores and machines:
#' The runs go wherever [future::plan()] says, in batches of about equal cost. Every
#' worker needs wemnet installed. It gets the variables, functions, attached packages and
#' options that `measure` names, and your S3 methods. One of their runs is done again here
#' before any is kept, and a difference is an error of class `wemnet_workers_differ`.
#' Progress is reported through the progressr package. `vignette("performance")` has a
#' recipe for Slurm.
#'
#' @section Reproducibility:
#' `seed`, or one [set.seed()] before the call, fixes the result under every plan,
#' including any random numbers that `measure` draws. `wem_regrow()` grows the graph of
#' any row again, from its parameters and `seed` alone, also if an earlier release stored
#' it: where versions of the generator differ, the size of the seed tells them apart.
#'
#' @section Checkpoints:
#' With `checkpoint`, finished runs are saved as they come in. Each file is read back, and
#' is there whole or not at all. After Ctrl-C, a lost worker or a crash, the same call
#' resumes, under any plan and in any locale, and gives the result of an unbroken sweep.
#' Only the main R process writes, and only files called `runs-<digits>-<checksum>.rds`,
#' their drafts, and an empty `.wemnet.lock`.
#'
#' * It is an error of class `wemnet_checkpoint`, and nothing is changed, if the directory
#'   holds another sweep (other parameters, `runs`, or code of `measure`), if another
#'   process is using it, or if a write fails.
#' * So it is if the sweep has another `seed`, or the call comes straight after another
#'   [set.seed()] of R's default generator. Otherwise the sweep goes on with the seed that
#'   it began with, and says so.
#' * On resuming, three stored runs of each earlier call are done again and compared, and
#'   so are fingerprints of the variables and functions that `measure` names. A change is
#'   a warning of class `wemnet_checkpoint_changed` that names it, and `stale` says what
#'   follows. A change that neither shows goes unnoticed.
#' * A damaged file is renamed, with a warning, and its runs are done again.
#'
#' The files are in format 2. A directory in format 1 goes on with version 1 of the
#' generator.
#'
#' @param n,p,q,theta,w0,n0 Vectors of the values to try; see [sample_wem()].
#' @param ... Must be empty. The arguments after it are named in full.
#' @param runs The number of networks per setting.
#' @param measure A function of the igraph graph that returns a number, which becomes the
#'   column `value`, or named numbers, or a data frame, such as [degree_spectrum()]. Its
#'   columns are added to the result, or replace `edges`, `r` or `r_w` if they have those
#'   names.
#' @param checkpoint The path of a directory to keep finished runs in, or `NULL`.
#' @param seed A whole number, which gives what [set.seed()] of it would, and leaves R's
#'   own random numbers alone. `NULL` draws one. `NA` does too, but always yields to the
#'   seed of a checkpoint.
#' @param stale What to do with stored runs if `measure` has changed in what it uses or
#'   gives: `"redo"` them, or `"keep"` them. Their files stay in either case.
#' @param unchecked The columns of `measure` that are meant to differ when a run is done
#'   again, such as a timing or a host name. `TRUE` does no run again. A column that
#'   differs between two runs here is left out by itself, with a message.
#' @return A data frame with a row per run, or per row that `measure` returns:
#'   the parameters, `run`, `seed`, `status`, `edges`, the assortativity `r`, the
#'   weighted assortativity `r_w`, the columns of `measure`, a `measure_row` if that gave
#'   several rows, and the `generator_version`. It has
#'   [summary()][summary.wemnet_sweep] and [plot()][summary.wemnet_sweep] methods.
#'
#'   `status` is `"ok"` or `"collapsed"`. A collapsed run has `NA` values, and there
#'   is one warning for all such runs.
#'
#'   `wem_regrow()` returns an igraph graph.
#' @references C. C. Leung and H. F. Chau, Physica A 378, 591 (2007).
#' @export
#' @examples
#' set.seed(1)
#' sweep <- wem_sweep(2005, q = c(-8, -4, 0, 5, 10), runs = 10)
#' summary(sweep)
#' plot(sweep)
#'
#' g <- wem_regrow(sweep, which.max(sweep$r_w))
#' c(assortativity_weighted(g), max(sweep$r_w))
#'
#' wem_sweep(500, q = 10, runs = 2, measure = function(g) {
#'   c(hub = max(igraph::degree(g)))
#' })
wem_sweep <- function(n, p = 1, q = 0, theta = 0.3, w0 = 10, ..., n0 = 5, runs = 50,
                      measure = NULL, checkpoint = NULL, seed = NULL, stale = "redo",
                      unchecked = NULL) {
  check_no_dots(...)
  grid <- check_grid(n, p, q, theta, w0, n0)
  runs <- check_number(runs, "runs", min = 1, whole = TRUE)
  check_sweep_size(prod(lengths(grid)) * runs)
  if (!is.null(measure) && !is.function(measure)) {
    throw("`measure` must be a function or NULL, not ", describe(measure), ".")
  }
  stale <- check_choice(stale, "stale", c("redo", "keep"))
  unchecked <- check_unchecked(unchecked)
  yields <- identical(is.na(seed), TRUE)
  given <- if (!yields) check_seed(seed)
  settings <- expand.grid(grid, KEEP.OUT.ATTRS = FALSE)
  plans <- lapply(seq_len(nrow(settings)), function(i) {
    plan_run(lapply(settings, `[`, i), builds_graph = !is.null(measure))
  })
  asked <- list(
    given = given, is_given = !is.null(given), is_chosen = !yields && is_freshly_seeded(),
    seed = seed_from(given)
  )
  needs <- with_wemnet_errors(needs_of(measure))
  id <- paste(Sys.getpid(), format(Sys.time(), "%s.%OS6"), basename(tempfile()))
  is_new_sampler <- !vapply(plans, `[[`, logical(1), "was_in_version_1")
  sweep_from <- function(seed, version) {
    list(
      id = id, settings = settings, runs = runs, seed = seed, version = version,
      is_marked = version > 1 & is_new_sampler
    )
  }

  store <- list(seed = asked$seed, version = generator_version)
  if (!is.null(checkpoint)) {
    identity <- list(grid = grid, runs = runs, measure = identify_measure(measure))
    fingerprints <- with_wemnet_errors(fingerprints_of(needs$inputs))
    choose_parts <- function(contents, seed, version) {
      compare <- run_comparer(sweep_from(seed, version), measure, unchecked)
      usable_parts(contents, fingerprints, stale, compare)
    }
    store <- open_checkpoint(checkpoint, identity, asked, fingerprints, id, choose_parts)
  }
  sweep <- sweep_from(store$seed, store$version)
  costs <- rep(vapply(plans, `[[`, numeric(1), "cost"), each = runs)
  sweep_table(sweep, run_sweep(sweep, measure, needs, costs, store, unchecked))
}

#' @rdname wem_sweep
#' @param sweep A result of `wem_sweep()`, or a data frame with its parameters and
#'   `seed`.
#' @param row The position of a row in `sweep`.
#' @export
wem_regrow <- function(sweep, row = 1) {
  check_given(sweep, "sweep")
  if (!is.data.frame(sweep)) {
    throw("`sweep` must be a result of wem_sweep(), not ", describe(sweep), ".")
  }
  check_columns(sweep, c(parameter_names, "seed"), "sweep")
  row <- check_number(row, "row", min = 1, max = nrow(sweep), whole = TRUE)
  setting <- do.call(check_grid, lapply(sweep[parameter_names], `[`, row))
  seed <- check_number(sweep$seed[row], "seed", min = 0, whole = TRUE)
  version <- seed %/% seed_range + 1
  if (max(version, sweep[["generator_version"]][row], na.rm = TRUE) > generator_version) {
    throw("The `seed` in `row` (", show_values(seed), ") needs a newer wemnet.")
  }
  growth <- growth_of(setting, version)
  check_growth(growth, choose(setting$n0, 2))
  grow_graph(
    growth, with_wemnet_errors(complete_start(setting$n0, setting$w0)), seed %% seed_range
  )
}

check_grid <- function(n, p, q, theta, w0, n0) {
  grid <- c(
    list(n = check_number(n, "n", min = 2, whole = TRUE, several = TRUE)),
    check_model(p, q, theta, w0, several = TRUE),
    list(n0 = check_number(n0, "n0", min = 2, whole = TRUE, several = TRUE))
  )
  check_final_size(grid$n, grid$n0, "`n0`")
  lapply(grid, unique)
}

check_sweep_size <- function(rows) {
  if (rows > 1e8) {
    throw(
      "`runs` and the parameters make ", show_values(rows), " rows, above the limit ",
      "of 1e+08. Split the sweep.",
      class = "wemnet_too_large"
    )
  }
}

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
