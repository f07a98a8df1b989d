#' Run ensembles over a grid of parameters
#'
#' Grows `runs` networks for every combination of the parameters, as
#' [sample_wem()] would, and measures each. All settings are checked before any
#' work starts. Unless there is a `measure`, no igraph graph is made. Time is that
#' of the simulations; memory is that of one network per worker, and the result.
#'
#' @section Cores and machines:
#' The runs go wherever [future::plan()] says, in batches of about equal cost. Every
#' worker needs wemnet installed, and gets all that `measure` can reach. Progress is
#' reported through the progressr package. `vignette("performance")` has a recipe for
#' Slurm.
#'
#' @section What `measure` can reach:
#' `measure` is called once for each run that is still to do, and only where the plan
#' says. To know what it depends on, a sweep reads its code, and that of your functions
#' that it uses. It follows:
#'
#' * your own variables and functions, also those named in a string, as for [get()];
#' * your S3 and S4 methods, if the code names their generic or can meet their class.
#'   Methods of `print()` and `plot()` need both;
#' * which package wins, where several attached ones have a function that it calls;
#' * the options that it asks for; `contrasts`, `na.action`, `ts.eps` and `matprod`; and
#'   if it turns numbers into text, `digits`, `digits.secs`, `scipen` and `OutDec`.
#'
#' What it assigns with `<<-`, such as a counter, is sent to workers, but is no input.
#' In doubt a name counts, as does a variable that shares its name with a column in a
#' formula. To read something without that, such as a deadline, use [Sys.getenv()].
#' Files, environment variables, the versions of packages, and settings that packages keep
#' for themselves, such as [igraph::igraph_options()], are not seen.
#'
#' `verify = TRUE` finds changes in those too, by calling `measure` again. On resuming, it
#' repeats three stored runs. With workers, it repeats their first run here, and a
#' difference is an error of class `wemnet_workers_differ`. A run that differs is done
#' once more, to tell a change from a column that is never the same. Numbers agree if they
#' differ by at most 1e-12 plus 1e-9 of their size.
#'
#' @section Reproducibility:
#' `seed`, or one [set.seed()] before the call, fixes the result under every plan,
#' including any random numbers that `measure` draws. `wem_regrow()` grows the graph of
#' any row again, from its parameters and `seed` alone, also if an earlier release stored
#' it: where versions of the generator differ, the size of the seed tells them apart.
#'
#' @section Checkpoints:
#' With `checkpoint`, finished runs are saved as they come in: one by one if there is a
#' `measure` and at most 2,000 runs, and otherwise a few at a time. Each file is read
#' back, and is there whole or not at all.
#' After Ctrl-C, a lost worker or a crash, the same call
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
#' * Each file has fingerprints of all that `measure` can reach. If one has changed, or a
#'   name has appeared or gone, a warning of class `wemnet_checkpoint_changed` names it,
#'   and `stale` says what follows. For files of an earlier release, only what that
#'   release recorded is compared.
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
#' @param unchecked The columns of `measure` that `verify` should not compare, such as a
#'   host name, or `TRUE` for all. A column that differs between two runs here, such as a
#'   timing, is left out by itself, with a message.
#' @param verify Whether to do a few runs again, to compare them with the checkpoint and
#'   with the workers. Naming columns in `unchecked` turns it on.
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
                      unchecked = NULL, verify = is.character(unchecked)) {
  check_no_dots(...)
  grid <- check_grid(n, p, q, theta, w0, n0)
  runs <- check_number(runs, min = 1, whole = TRUE)
  check_sweep_size(prod(lengths(grid)) * runs)
  check_that(measure, is.null(measure) || is.function(measure), "a function or NULL")
  stale <- check_choice(stale, c("redo", "keep"))
  check_unchecked(unchecked)
  verify <- check_flag(verify) && !is.null(measure) && !isTRUE(unchecked)
  plan <- plan_sweep(grid, runs, builds_graphs = !is.null(measure))
  request <- new_seed_request(seed)
  needs <- with_wemnet_errors(needs_of(measure))
  if (is.null(checkpoint)) {
    sweep <- new_sweep(plan, request$seed, generator_version)
    compare <- if (verify) run_comparer(sweep, measure, unchecked)
    return(sweep_table(sweep, run_sweep(sweep, measure, needs, compare)))
  }
  identity <- list(grid = grid, runs = runs, measure = identify_measure(measure))
  checkpoint <- open_checkpoint(checkpoint, identity, request)
  sweep <- new_sweep(plan, checkpoint$header$seed, checkpoint$header$generator_version)
  compare <- if (verify) run_comparer(sweep, measure, unchecked)
  if (length(checkpoint$contents) > 0) {
    is_unverified <- !is.null(measure) && !verify
    inform_resuming(sweep$seed != request$seed, is_unverified, needs$reads_files)
  }
  sweep_table(sweep, resume_sweep(sweep, measure, needs, compare, checkpoint, stale))
}

check_grid <- function(n, p, q, theta, w0, n0) {
  grid <- c(
    list(n = check_number(n, min = 2, whole = TRUE, several = TRUE)),
    check_model(p, q, theta, w0, several = TRUE),
    list(n0 = check_number(n0, min = 2, whole = TRUE, several = TRUE))
  )
  check_final_size(grid$n, grid$n0, "`n0`")
  lapply(grid, unique)
}

check_sweep_size <- function(rows) {
  if (rows > 1e8) {
    wemnet_abort(
      "`runs` and the parameters make ", show_values(rows), " rows, above the limit ",
      "of 1e+08. Split the sweep.",
      class = "wemnet_too_large"
    )
  }
}
