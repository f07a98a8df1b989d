# The side of a sweep that runs on a worker.

run_columns <- c("edges", "r", "r_w")
run_identifiers <- c(parameter_names, "run", "seed", "status")
record_columns <- c("measure_row", "generator_version")

# What future sends to a worker. A message of over 4 kB, as the body of run_batch()
# would be, waits 40 ms for TCP's acknowledgement.
start_batch <- function(rows, ...) run_batch(rows, ...)

# Some `rows`, a matrix of their `values` (NA after a collapse), and a list of what was
# `measured`, if anything was.
new_part <- function(rows, values, measured) {
  list(rows = rows, values = values, measured = measured)
}

run_batch <- function(rows, sweep, measure, is_saved, setup) {
  set_up_worker(setup)
  values <- matrix(NA_real_, length(rows), length(run_columns))
  measured <- if (!is.null(measure)) vector("list", length(rows))
  part <- function(at) new_part(rows[at], values[at, , drop = FALSE], measured[at])
  clock <- function() proc.time()[["elapsed"]]
  started <- last_report <- clock()
  finished <- reported <- 0
  report <- function() {
    at <- reported + seq_len(finished - reported)
    reported <<- finished
    last_report <<- clock()
    if (length(at) > 0) {
      send_report(if (is_saved) part(at) else list(rows = rows[at]), sweep$id)
    }
  }
  # What is finished is kept after an error or Ctrl-C too.
  on.exit(report(), add = TRUE)

  most_unsaved <- most_unsaved_runs(sweep, measure, is_saved)
  for (i in seq_along(rows)) {
    if (is_called_off(setup)) break
    result <- run_row(sweep, rows[i], measure)
    if (length(result$values) > 0) values[i, ] <- result$values
    if (!is.null(result$measured)) measured[[i]] <- result$measured
    finished <- i
    pause <- if (is_saved) min((last_report - started) / 20, 30) else 0.5
    if (any(clock() - last_report >= pause, finished - reported >= most_unsaved)) report()
  }
  part(seq_len(finished))
}

# A `measure` may have side effects, so each run of it is saved at once, as far as
# 2,000 files allow. Otherwise a crash may cost a twentieth of the work.
most_unsaved_runs <- function(sweep, measure, is_saved) {
  if (is_saved && !is.null(measure)) row_count(sweep) / 2000 else Inf
}

# future passes an immediateCondition to the user's process at once, so workers
# need no access to the checkpoint.
send_report <- function(part, id) {
  report <- structure(
    list(message = "Runs are finished.", call = NULL, part = part, id = id),
    class = c("wemnet_report", "immediateCondition", "condition")
  )
  withRestarts(signalCondition(report), muffleCondition = function() NULL)
}

run_row <- function(sweep, row, measure) {
  setting <- lapply(sweep$settings, `[`, row_setting(sweep, row))
  seed <- row_seed(sweep, row)
  growth <- growth_of(setting, sweep$version)
  start <- complete_start(setting$n0, setting$w0)
  if (is.null(measure)) {
    return(list(values = with_wemnet_errors(grow_and_measure_cpp(growth, start, seed))))
  }
  grown <- with_wemnet_errors(grow_cpp(growth, start, seed, NULL))
  if (!is.null(grown$collapse_step)) {
    return(NULL)
  }
  graph <- with_wemnet_errors(as_wem_graph(grown, growth, start))
  measured <- tryCatch(
    as_measured(with_rng_from(seed, keeping_interrupts(measure(graph))), setting),
    error = function(error) {
      run <- new_table(c(setting, seed = marked_seed(sweep, row)), "wemnet_seeds")
      wemnet_abort(
        "`measure` failed in run ", row_run(sweep, row), " of the setting ",
        describe_setting(setting), ": ", conditionMessage(error),
        fields = list(run = run),
        parent = error
      )
    }
  )
  list(values = with_wemnet_errors(measure_grown_cpp(growth, grown)), measured = measured)
}

is_bare_number <- function(x) is.numeric(x) && length(x) == 1 && is.null(names(x))

# What `measure` returned, as a plain data frame with at least one row.
as_measured <- function(result, setting) {
  if (identical(result, NA)) result <- NA_real_
  if (is_bare_number(result)) result <- list(value = c(result))
  is_row <- rlang::is_vector(result) && all(lengths(result) == 1)
  columns <- names(result)
  if (!(is.data.frame(result) || is_row) || !rlang::is_named(result)) {
    wemnet_abort(
      "it must return a number, named numbers or a data frame, not ",
      describe(result), "."
    )
  }
  taken <- columns %in% c(names(setting), run_identifiers, record_columns) |
    duplicated(columns)
  if (any(taken)) {
    wemnet_abort("its names ", show_values(columns[taken]), " are already in use.")
  }
  size <- if (is.data.frame(result)) nrow(result) else 1L
  table <- vctrs::new_data_frame(lapply(result, identity), n = size)
  if (size == 0) vctrs::vec_init(table) else table
}
