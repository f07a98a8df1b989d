#' Run ensembles over a grid of parameters
#'
#' Grows `runs` networks for every combination of the parameters, as
#' [sample_wem()] would, and measures each. All settings are checked before any
#' work starts. Unless there is a `measure`, no igraph graph is made. Time is that
#' of the simulations; memory is that of one network per worker, and the result.
#'
#' @section Cores and machines:
#' The runs go wherever [future::plan()] says, in batches of about equal cost:
#' ```r
#' future::plan("multisession", workers = 4)
#' future::plan("cluster", workers = c("node1", "node2"))
#' future::plan(future.batchtools::batchtools_slurm, workers = 100)
#' ```
#' Slurm also needs a job template; see the future.batchtools package. Every worker
#' needs wemnet installed. Progress is reported through the progressr package.
#'
#' @section Reproducibility:
#' One [set.seed()] fixes the result under every plan, including any random numbers
#' that `measure` draws. `wem_regrow()` grows the graph of any row again.
#'
#' @section Checkpoints:
#' With `checkpoint`, finished runs are saved as they come in, each file whole or not
#' at all. After Ctrl-C, a lost worker or a crash, the same call resumes, under any
#' plan, and gives the result of an unbroken sweep. Only the main R process writes, so
#' workers need no shared disk; job schedulers hand in their runs when a job ends.
#'
#' * A directory that holds another sweep (other parameters, `runs`, or code of
#'   `measure`) is refused with an error of class `wemnet_checkpoint`, and left as it is.
#' * So is one with another seed, if the call comes straight after [set.seed()].
#'   Otherwise the sweep goes on with the seed that it began with.
#' * A changed variable that `measure` reads gives a warning. A change in a function
#'   that it calls is not noticed.
#' * A damaged file is renamed, with a warning, and its runs are done again.
#'
#' The files, `runs-*.rds`, are in format 1, which later releases will read too.
#'
#' @param n,p,q,theta,w0,n0 Vectors of the values to try; see [sample_wem()].
#' @param ... Must be empty. The arguments after it are named in full.
#' @param runs The number of networks per setting.
#' @param measure A function of the igraph graph that returns named numbers or a
#'   data frame, such as [degree_spectrum()]. Its columns are added to the result,
#'   or replace `edges`, `r` or `r_w` if they have those names.
#' @param checkpoint The path of a directory to keep finished runs in, or `NULL`.
#' @return A data frame with a row per run, or per row that `measure` returns:
#'   the parameters, `run`, `seed`, `status`, `edges`, the assortativity `r`, and the
#'   weighted assortativity `r_w`. It has [summary()][summary.wemnet_sweep] and
#'   [plot()][summary.wemnet_sweep] methods.
#'
#'   `status` is `"ok"` or `"collapsed"`. A collapsed run has `NA` values, and there
#'   is one warning for all such runs.
#'
#'   `wem_regrow()` returns an igraph graph.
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
                      measure = NULL, checkpoint = NULL) {
  check_dots_empty(...)
  grid <- check_grid(n, p, q, theta, w0, n0)
  runs <- check_number(runs, "runs", min = 1, whole = TRUE)
  check_sweep_size(prod(lengths(grid)) * runs)
  if (!is.null(measure) && !is.function(measure)) {
    abort("`measure` must be a function or NULL, not ", describe(measure), ".")
  }
  settings <- expand.grid(grid, KEEP.OUT.ATTRS = FALSE)
  costs <- vapply(seq_len(nrow(settings)), function(i) {
    run_cost(lapply(settings, `[`, i), builds_graph = !is.null(measure))
  }, numeric(1))

  seed_was_chosen <- is_freshly_seeded()
  store <- list(seed = draw_seeds())
  if (!is.null(checkpoint)) {
    store <- open_checkpoint(checkpoint, grid, runs, measure, store$seed, seed_was_chosen)
  }
  sweep <- list(settings = settings, runs = runs, seed = store$seed)
  parts <- run_sweep(sweep, measure, rep(costs, each = runs), store$parts, store$save)
  sweep_table(sweep, parts)
}

#' @rdname wem_sweep
#' @param sweep A result of `wem_sweep()`, or a data frame with its parameters and
#'   `seed`.
#' @param row The position of a row in `sweep`.
#' @export
wem_regrow <- function(sweep, row = 1) {
  check_given(sweep, "sweep")
  if (!is.data.frame(sweep)) {
    abort("`sweep` must be a result of wem_sweep(), not ", describe(sweep), ".")
  }
  check_columns(sweep, c(parameter_names, "seed"), "sweep")
  row <- check_number(row, "row", min = 1, max = nrow(sweep), whole = TRUE)
  setting <- do.call(check_grid, lapply(sweep[parameter_names], `[`, row))
  seed <- check_number(sweep$seed[row], "seed", min = 0, max = seed_range, whole = TRUE)
  growth <- growth_of(setting)
  check_growth(growth, choose(setting$n0, 2))
  grow_graph(growth, guarded(complete_start(setting$n0, setting$w0)), seed)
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
    abort(
      "`runs` and the parameters make ", show_values(rows), " rows, above the limit ",
      "of 1e+08. Split the sweep.",
      class = "wemnet_too_large"
    )
  }
}

growth_of <- function(setting) {
  new_growth(setting$n, setting[model_names], setting$n0)
}

# Checks a setting against the limits, and gives the rough seconds of one run.
# Only the ratios between settings need be about right.
run_cost <- function(setting, builds_graph) {
  growth <- growth_of(setting)
  work <- check_growth(growth, choose(setting$n0, 2))
  on_urns <- guarded(uses_urns_cpp(growth, complete_start(setting$n0, setting$w0)))
  per_draw <- if (on_urns) 4e-9 else 150e-9
  per_link <- if (builds_graph) 100e-9 else 10e-9
  5e-5 + per_draw * (work$links + work$updates) + per_link * (work$links + setting$n)
}

# Rows go setting by setting. Each has a seed of its own, so no result depends on
# where or when its row is run.
row_setting <- function(sweep, rows) (rows - 1) %/% sweep$runs + 1
row_run <- function(sweep, rows) as.integer((rows - 1) %% sweep$runs + 1)
row_seed <- function(sweep, rows) (sweep$seed + rows - 1) %% seed_range
