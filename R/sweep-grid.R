#' Grow and measure many networks over a grid of parameters
#'
#' `wem_sweep()` grows many networks, as [sample_wem()] would, for every combination of
#' the parameters that you give. One combination is a *setting*, and one network is a
#' *run*. You get a data frame with a row for each run. It has the run's assortativity by
#' degree, without and with the weights, and `measure` adds anything else that you want.
#'
#' The networks are not kept, but `wem_regrow()` grows the network of any row again. A
#' long sweep can use several cores or machines, and can resume after an interruption.
#'
#' @section Getting the same results again:
#' `seed`, or [set.seed()], fixes the whole result, including any random numbers that
#' `measure` draws, however many cores do the work.
#'
#' Each run also has its own `seed` of up to 15 digits, which is for `wem_regrow()` and
#' not for [set.seed()]. It works in later releases of wemnet too. A printed sweep and
#' [write.csv()] keep every digit, but R rounds the column if you print it alone.
#'
#' @section Using several cores or machines:
#' Call [future::plan()] first, as in `future::plan(future::multisession)`. The runs then
#' go to other R processes, called *workers*, which need wemnet installed. Progress is
#' reported through the progressr package. `vignette("performance")` has a recipe for a
#' Slurm cluster.
#'
#' @section Resuming an interrupted sweep:
#' Give a directory as `checkpoint`, and finished runs are saved there. After Ctrl-C or a
#' crash, repeat the same call, with any workers. It does only the missing runs, and
#' returns what an uninterrupted sweep would have returned. If you ask for no seed, it
#' goes on with the stored one.
#'
#' A directory holds one sweep. Other parameters, another number of `runs`, another seed
#' or other code in `measure` give an error of class `wemnet_checkpoint`, and the stored
#' runs stay as they are.
#'
#' If something that `measure` uses has changed, you get a warning of class
#' `wemnet_checkpoint_changed`, and `stale` decides what happens. An upgrade of R, igraph
#' or wemnet can cause this by storing the same object differently. Set `stale = "keep"`
#' if you know that the stored runs are still right.
#'
#' @section How a sweep knows what your function uses:
#' The sweep reads the code of `measure`, and of your functions that it calls. It finds
#' the variables, functions, methods and options that they use, sends them to the workers,
#' and watches them for changes. A variable that `measure` assigns with `<<-` is sent, but
#' not watched.
#'
#' It cannot see changes in files, environment variables, the versions of packages, or
#' settings such as [igraph::igraph_options()]. So pass a value that may change without
#' affecting the results, such as a deadline, through [Sys.getenv()].
#'
#' `verify = TRUE` can reveal such hidden changes. A resumed sweep then repeats three
#' stored runs, and treats a difference as a change. The workers' first run is repeated in
#' your own process, and a difference is an error of class `wemnet_workers_differ`.
#' Otherwise `measure` is called just once for each run.
#'
#' @param n,p,q,theta,w0,n0,power,appeal,weight_power,inner The parameters and rules of
#'   [sample_wem()]. Each may be a vector.
#' @param ... Must be empty.
#' @param runs The number of networks for each setting. The default is the paper's.
#' @param measure A function that takes one network, as an igraph graph. It may return one
#'   number, which becomes the column `value`, a named vector of numbers, or a data frame.
#'   A column called `edges`, `r` or `r_w` replaces the standard one.
#' @param checkpoint A directory in which to save finished runs. It is created if needed.
#' @param seed A whole number that acts like [set.seed()], but leaves R's own random
#'   numbers as they were. `NULL` draws one. `NA` goes on with the seed of the
#'   `checkpoint` if there is one, even if you have just called [set.seed()].
#' @param stale Whether to `"redo"` or `"keep"` the stored runs if something that
#'   `measure` uses has changed.
#' @param unchecked The names of columns that `verify` should not compare, such as a host
#'   name. `TRUE` stands for all.
#' @param verify Whether to repeat a few runs, to check the checkpoint and the workers. By
#'   default this is done only if `unchecked` names some columns.
#' @return `wem_sweep()` returns a data frame with a row for each run, or several if
#'   `measure` returns several. The columns are:
#'
#'   * the setting, which includes the four rules if the call names any;
#'   * `run`, the number of the run within its setting, and its `seed`;
#'   * `status`, which is `"ok"`, or `"collapsed"` if the network lost all its links. All
#'     that is measured is then `NA`;
#'   * `edges`, the number of links;
#'   * `r` and `r_w`, the [assortativity][assortativity_weighted] by degree without and
#'     with the weights;
#'   * the columns from `measure`, and `measure_row` if a run has several rows;
#'   * `generator_version`, the version of the generator that grew the networks.
#'
#'   [summary()][summary.wemnet_sweep] and [tidy()][tidy.wemnet] average the runs of each
#'   setting, and [plot()][summary.wemnet_sweep] draws the averages.
#'
#'   `wem_regrow()` returns an igraph graph.
#' @export
#' @examples
#' # Grow ten networks for each of five values of q.
#' set.seed(1)
#' sweep <- wem_sweep(2005, q = c(-8, -4, 0, 5, 10), runs = 10)
#'
#' # Average over the runs, and draw the averages.
#' summary(sweep)
#' plot(sweep)
#'
#' # Grow the most assortative network again. It has the value that was recorded.
#' g <- wem_regrow(sweep, which.max(sweep$r_w))
#' c(assortativity_weighted(g), max(sweep$r_w))
#'
#' # Record something of your own: the largest degree in each network.
#' wem_sweep(500, q = 10, runs = 2, measure = function(g) {
#'   c(hub = max(igraph::degree(g)))
#' })
wem_sweep <- function(n, p = 1, q = 0, theta = 0.3, w0 = 10, ..., n0 = 5, runs = 50,
                      measure = NULL, checkpoint = NULL, seed = NULL, stale = "redo",
                      unchecked = NULL, verify = is.character(unchecked), power = 1,
                      appeal = 0, weight_power = 1, inner = 0) {
  check_no_dots(...)
  names_rules <- !all(
    missing(power), missing(appeal), missing(weight_power), missing(inner)
  )
  grid <- check_grid(n, p, q, theta, w0, n0, if (names_rules) mget(rule_names))
  runs <- check_number(runs, min = 1, whole = TRUE)
  check_sweep_size(prod(lengths(grid)) * runs)
  check_that(measure, is.null(measure) || is.function(measure), "a function or NULL")
  stale <- check_choice(stale, c("redo", "keep"))
  check_unchecked(unchecked)
  verify <- check_flag(verify) && !is.null(measure) && !isTRUE(unchecked)
  plan <- plan_sweep(grid, runs, builds_graphs = !is.null(measure))
  request <- new_seed_request(seed)
  # When in doubt, as for a name in a formula, a variable counts as needed.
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
    is_unverified <- !is.null(measure) && !verify && !isTRUE(unchecked)
    inform_resuming(sweep$seed != request$seed, is_unverified, needs$reads_files)
  }
  sweep_table(sweep, resume_sweep(sweep, measure, needs, compare, checkpoint, stale))
}

check_grid <- function(n, p, q, theta, w0, n0, rules = NULL) {
  grid <- c(
    list(n = check_number(n, min = 2, whole = TRUE, several = TRUE)),
    check_model(p, q, theta, w0, several = TRUE),
    list(n0 = check_number(n0, min = 2, whole = TRUE, several = TRUE)),
    if (!is.null(rules)) check_rules(rules, several = TRUE)
  )
  check_final_size(grid$n, grid$n0, "`n0`")
  lapply(grid, unique)
}

check_sweep_size <- function(rows) {
  if (rows > 1e8) {
    wemnet_abort(
      "`runs` and the parameters make ", show_values(rows), " rows, above the limit ",
      "of 1e+08. Split the sweep into several calls, each with a `seed` of its own.",
      class = "wemnet_too_large"
    )
  }
}
