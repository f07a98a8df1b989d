# A checkpoint is a folder of parts, each an RDS file of a list that stands alone,
# so that no damaged file can cost more than its own runs. In format 1 it holds
#   format    1L
#   identity  `grid`, `runs` and `measure`: what makes two sweeps the same
#   seed      the seed of the first row
#   captured  the small variables that `measure` reads from outside
#   part      `rows`, `values` and `measured`, as run_batch() makes them
checkpoint_format <- 1L

# Returns the `seed` to go on with, the `parts` that are stored, and a function to
# `save` another. Nothing is changed unless the folder is this sweep's.
open_checkpoint <- function(folder, grid, runs, measure, seed, seed_was_chosen) {
  check_folder(folder)
  header <- list(
    format = checkpoint_format,
    identity = list(grid = grid, runs = runs, measure = identify_measure(measure)),
    seed = seed, captured = captured_by(measure)
  )
  files <- list.files(folder, "^runs-.*[.]rds$", full.names = TRUE)
  contents <- lapply(files, read_checkpoint_file)
  damaged <- vapply(contents, is.null, logical(1))
  contents <- contents[!damaged]

  if (length(contents) > 0) {
    if (!seed_was_chosen) header$seed <- contents[[1]]$seed
    for (stored in contents) check_same_sweep(stored, header, folder)
    warn_changed_variables(contents[[1]]$captured, header$captured)
  }
  if (header$seed != seed) {
    message("Resuming from `checkpoint`, with the seed that the sweep began with.")
  }
  folder <- prepare_folder(folder)
  set_aside(files[damaged])
  list(
    seed = header$seed, parts = lapply(contents, `[[`, "part"),
    save = function(part) write_checkpoint_file(c(header, list(part = part)), folder)
  )
}

check_folder <- function(folder) {
  if (!rlang::is_string(folder) || folder == "") {
    abort("`checkpoint` must be the path of a directory, not ", describe(folder), ".")
  }
}

# NULL if the file is damaged.
read_checkpoint_file <- function(file) {
  stored <- tryCatch(readRDS(file), error = function(e) NULL, warning = function(w) NULL)
  if (is.list(stored) && is.numeric(stored[["format"]])) stored
}

# A rename within a folder is atomic, so a part is there in full or not at all.
write_checkpoint_file <- function(contents, folder) {
  draft <- tempfile(sprintf("runs-%09.0f-", contents$part$rows[1]), folder, ".draft")
  on.exit(unlink(draft))
  or_abort_writing(folder, {
    saveRDS(contents, draft, version = 3)
    file.rename(draft, sub("draft$", "rds", draft))
  })
}

# Returns the full path, since `measure` may change the working directory.
prepare_folder <- function(folder) {
  or_abort_writing(folder, {
    if (!dir.exists(folder)) dir.create(folder, recursive = TRUE)
    file.create(tempfile("runs-", folder, ".draft"))
    unlink(list.files(folder, "^runs-.*[.]draft$", full.names = TRUE))
    normalizePath(folder)
  })
}

# R's file functions give the reason for a failure as a warning.
or_abort_writing <- function(folder, code) {
  result <- tryCatch(code, warning = identity, error = identity)
  if (inherits(result, "condition")) {
    abort(
      "Cannot write to `checkpoint` (", show_values(folder), "): ",
      conditionMessage(result),
      class = "wemnet_checkpoint"
    )
  }
  result
}

set_aside <- function(files) {
  if (length(files) > 0) {
    file.rename(files, paste0(files, ".damaged"))
    warn(
      "`checkpoint` has ", count_of(length(files), "truncated or damaged file"), " (",
      show_values(basename(files)), "), now renamed. Those runs are computed again.",
      class = "wemnet_checkpoint_damaged"
    )
  }
}
