#' Grow and measure many networks over a grid of parameters
#'
#' How does a property of the Weight Evolution Model change with its parameters, and how
#' much does it vary by chance? `wem_sweep()` grows many networks for every combination of
#' the values that you give, as [sample_wem()] would, and measures each network. One
#' combination of parameters is a *setting*, one network is a *run*, and the whole job is
#' a *sweep*.
#'
#' You get a data frame with a row for each run. It always has the run's assortativity by
#' degree, without and with the weights, and `measure` adds anything else that you want.
#' The networks themselves are not kept, but `wem_regrow()` grows the network of any row
#' again. A long sweep can use several cores or machines, and can resume after an
#' interruption.
#'
#' @section Getting the same results again:
#' The argument `seed`, or one call of [set.seed()] before the sweep, fixes the whole
#' result, including any random numbers that `measure` draws. The result does not depend
#' on how many cores or machines do the work.
#'
#' Each run also has a seed of its own, in the column `seed`. It is a whole number of up
#' to 15 digits, meant for `wem_regrow()` and not for [set.seed()]. `wem_regrow()` needs
#' nothing but that seed and the parameters. This holds for rows that an earlier release
#' of wemnet stored, too. The size of the seed says which version of the generator grew
#' the network, and whether it needs the four columns of changed rules.
#'
#' A printed sweep shows every digit of its seeds, and [write.csv()] keeps them all. R
#' rounds the column when you print it alone, so use `sprintf("%.0f", sweep$seed)` for
#' that.
#'
#' @section Using several cores or machines:
#' To run a sweep in parallel, call [future::plan()] first, as in
#' `future::plan(future::multisession)`. The runs are then sent in batches of about equal
#' cost to other R processes, called *workers*. Every worker needs wemnet installed, and
#' is sent the variables and functions that `measure` uses. Progress is reported through
#' the progressr package. `vignette("performance")` has a recipe for a Slurm cluster.
#'
#' All settings are checked before any work starts. Nearly all the time goes into growing
#' the networks and into `measure`. Without a `measure`, the sweep saves time by never
#' building an igraph graph. It needs memory for one network on each worker, and for the
#' result.
#'
#' @section Resuming an interrupted sweep:
#' Give the path of a directory as `checkpoint`, and finished runs are saved there as they
#' come in. After Ctrl-C, a lost worker or a crash, repeat the same call. It does only the
#' missing runs, and returns what an uninterrupted sweep would have returned. You may
#' resume with other workers, or in another locale.
#'
#' If there is a `measure` and the sweep has at most 2,000 runs, each run is saved at
#' once. Otherwise a few are saved at a time. Every file is read back after it is written,
#' and is either there in full or not there at all. Only your own R process writes to the
#' directory. It writes files called `runs-<digits>-<checksum>.rds`, temporary drafts of
#' them, and an empty file `.wemnet.lock`.
#'
#' The sweep stops with an error of class `wemnet_checkpoint`, and leaves the stored runs
#' as they are, in these cases:
#'
#' * The directory holds another sweep, with other parameters or rules, another number of
#'   `runs`, or other code in `measure`.
#' * You ask for another seed than the stored sweep has, either with `seed` or by calling
#'   [set.seed()] for R's default generator straight before. If you ask for no seed, the
#'   sweep goes on with the seed that it began with, and says so.
#' * Another process is using the directory.
#' * A file cannot be written.
#'
#' In two other cases the sweep warns and goes on:
#'
#' * Something that `measure` uses has changed, appeared or gone since the runs were
#'   stored. The warning has the class `wemnet_checkpoint_changed` and names the change,
#'   and `stale` decides what happens to the stored runs. To notice changes, each file
#'   holds checksums of all that the next section lists. For a file from an earlier
#'   release of wemnet, only what that release recorded is compared.
#' * A file is damaged. It is renamed, and its runs are done again.
#'
#' An upgrade of R, igraph or wemnet can change how an object is stored, though it means
#' the same. If `measure` reads such an object, for example a graph, a summary, a test or
#' observations, the sweep then takes it as changed, and does every run again. Set
#' `stale = "keep"` if you know that the stored runs are still right.
#'
#' The files are written in format 2. A directory in the older format 1 still resumes, and
#' goes on with version 1 of the generator.
#'
#' @section How a sweep knows what your function uses:
#' A sweep must know what `measure` depends on, both to send it to the workers and to
#' notice when stored runs are out of date. It does not call `measure` to find out:
#' `measure` is called once for each run that is still to do, and only on the workers if
#' there are any. Instead the sweep reads the code of `measure`, and of any functions of
#' yours that it uses. It finds:
#'
#' * your own variables and functions, even those that are named in a string, as for
#'   [get()];
#' * your S3 and S4 methods, if the code names their generic or may meet an object of
#'   their class. A method of `print()` or `plot()` counts only if both are true;
#' * which package supplies a function that the code calls, if several attached packages
#'   have a function of that name;
#' * the options that the code asks for, and always `contrasts`, `na.action`, `ts.eps` and
#'   `matprod`. If the code turns numbers into text, `digits`, `digits.secs`, `scipen` and
#'   `OutDec` count as well.
#'
#' When in doubt, the sweep assumes that a variable is used. For example, a variable
#' counts if it has the same name as a column in a formula. A variable that `measure`
#' assigns with `<<-`, such as a counter, is sent to the workers, but a change in it does
#' not make stored runs out of date.
#'
#' The sweep cannot see changes in files, in environment variables, in the versions of
#' packages, or in settings that packages keep for themselves, such as
#' [igraph::igraph_options()]. So if `measure` needs a value that may change without
#' affecting the results, such as a deadline, pass that value through [Sys.getenv()].
#'
#' @section Checking results by repeating runs:
#' With `verify = TRUE`, the sweep calls `measure` a few extra times. This can reveal
#' changes that reading the code cannot.
#'
#' * When it resumes, it repeats three of the stored runs. If the results differ, it gives
#'   the warning `wemnet_checkpoint_changed`, and `stale` decides what happens.
#' * When there are workers, it repeats their first run in your own R process. If the
#'   results differ, it stops with an error of class `wemnet_workers_differ`.
#'
#' A run that differs is first done once more, to tell a real change from a column that is
#' never the same twice, such as a timing. Such a column is left out of the comparison,
#' with a message. Two numbers count as equal if they differ by at most 1e-12 plus 1e-9
#' times their size.
#'
#' @param n,p,q,theta,w0,n0 The parameters of the model, which [sample_wem()] explains.
#'   Each may be a vector, and every combination of their distinct values is a setting.
#' @param power,appeal,weight_power,inner The changes to the paper's rules that
#'   [sample_wem()] explains. Each may be a vector, as the parameters may.
#' @param ... Must be empty. Give the arguments after it by their full names.
#' @param runs The number of networks to grow for each setting. The default is the number
#'   that Leung and Chau used.
#' @param measure A function that takes one network, as an igraph graph, and returns what
#'   you want to record about it. It may return one number, which becomes the column
#'   `value`; a named vector of numbers, which become columns of those names; or a data
#'   frame, as [degree_spectrum()] does. A column called `edges`, `r` or `r_w` replaces
#'   the standard column of that name. By default only the standard columns are recorded.
#' @param checkpoint The path of a directory in which to save finished runs, so that the
#'   sweep can resume. The directory is created if necessary. By default nothing is saved.
#' @param seed A whole number that fixes the result. It gives the same sweep as calling
#'   [set.seed()] with that number, but leaves R's own random numbers as they were. The
#'   default, `NULL`, draws a seed from R's generator. `NA` does so too, except that it
#'   always accepts the seed of a checkpoint, even straight after [set.seed()].
#' @param stale What to do with the runs in a checkpoint if something that `measure` uses,
#'   or what it returns, has changed. The default, `"redo"`, does them again, and `"keep"`
#'   uses them as they are. Their files stay in the directory in either case.
#' @param unchecked The names of the columns from `measure` that `verify` should not
#'   compare, because they are meant to differ, as a host name is. `TRUE` stands for all
#'   columns, and so turns `verify` off. By default all columns are compared.
#' @param verify Whether to repeat a few runs, to check that the checkpoint and the
#'   workers agree with what `measure` returns here and now. By default this is done only
#'   if `unchecked` names some columns.
#' @return `wem_sweep()` returns a data frame with a row for each run. If `measure`
#'   returns several rows, the run has that many. The columns are:
#'
#'   * `n`, `p`, `q`, `theta`, `w0` and `n0`, the setting;
#'   * `power`, `appeal`, `weight_power` and `inner`, if the call names any of them;
#'   * `run`, the number of the run within its setting, and its `seed`;
#'   * `status`, which is `"ok"`, or `"collapsed"` if the network lost all its links. A
#'     collapsed run has `NA` for all that is measured, and one warning covers all such
#'     runs;
#'   * `edges`, the number of links;
#'   * `r` and `r_w`, the assortativity by degree without and with the weights, as
#'     [assortativity_weighted()] defines it;
#'   * the columns from `measure`, and `measure_row` to number the rows of a run if there
#'     are several;
#'   * `generator_version`, the version of the generator that grew the networks.
#'
#'   [summary()][summary.wemnet_sweep] and [tidy()][tidy.wemnet] average the runs of each
#'   setting, and [plot()][summary.wemnet_sweep] draws the averages.
#'
#'   `wem_regrow()` returns the network of one row, as an igraph graph.
#' @references Leung, C. C. and Chau, H. F. (2007). Weighted assortative and
#'   disassortative networks model. *Physica A*, 378, 591-602.
#'   \doi{10.1016/j.physa.2006.12.022}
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
