# A checkpoint is a folder of parts, each an RDS file of a list that stands alone, so
# that no damaged file can cost more than its own runs. In format 2 a file is called
# runs-<first row, 9 digits>-<its MD5 sum>.rds, and holds
#   format             2L
#   identity           `grid`, `runs` and `measure`: what makes two sweeps the same; a
#                      `grid` without the four rules has the paper's
#   seed, given_seed   the seed of the first row, and the argument it came from, if any
#   generator_version  what the runs are grown with, from the first to the last
#   fingerprints       those of the inputs of `measure`, by name
#   lists_all_inputs   TRUE if a name that they lack was not there; absent up to 0.3.0
#   writer             the call that wrote it, with its time; absent up to 0.2.0
#   refuted            by earlier writer, the columns that `verify` found to differ
#   part               `rows`, `values` and `measured`, as new_part() makes them
# Format 1 had random digits for the sum and generator 1, and in place of `fingerprints`
# the small variables that `measure` read, as `captured`.
checkpoint_format <- 2L

# Returns the `contents` of this sweep's files, newest first, and the `header` to go on
# with. It changes no file. The folder stays locked until `caller` returns.
open_checkpoint <- function(folder, identity, seed, caller = parent.frame()) {
  is_path <- rlang::is_string(folder) && folder != ""
  check_that(folder, is_path, "the path of a directory", "checkpoint")
  # The full path, since `measure` may change the working directory.
  folder <- in_checkpoint(folder, {
    if (!dir.exists(folder)) suppressWarnings(dir.create(folder, recursive = TRUE))
    if (!dir.exists(folder)) stop("it is no directory, and cannot be made one")
    normalizePath(folder)
  })
  lock_folder(folder, caller)
  files <- own_files(folder, "rds")
  contents <- lapply(files, read_checkpoint_file)
  is_damaged <- vapply(contents, is.null, logical(1))
  contents <- contents[!is_damaged]
  for (stored in contents) check_same_sweep(stored, identity, folder)
  first_seed <- seed_to_resume(contents, seed, folder)
  contents <- Filter(function(stored) stored$seed == first_seed, contents)
  is_new <- length(contents) == 0
  list(
    folder = folder, damaged = files[is_damaged],
    contents = contents[order(vapply(contents, time_of, numeric(1)), decreasing = TRUE)],
    header = list(
      format = checkpoint_format, identity = identity, seed = first_seed,
      given_seed = if (is_new) seed$given else contents[[1]][["given_seed"]],
      generator_version = if (is_new) generator_version else version_of(contents[[1]])
    )
  )
}

new_writer <- function() {
  paste(Sys.getpid(), format(Sys.time(), "%s.%OS6"), basename(tempfile()))
}

writer_of <- function(stored) stored[["writer"]] %||% "unknown 0.0.0"

# A writer's time is the seconds since 1970, those of the minute, and their fraction.
time_of <- function(stored) {
  as.double(sub("^\\S+ (\\d+)[.]\\d+\\D(\\d+).*", "\\1.\\2", writer_of(stored)))
}

# Tidies the folder, and returns a function that saves a part. If the sweep `has_work`, a
# folder that cannot be written to is refused before any of it is done.
checkpoint_saver <- function(checkpoint, writer, fingerprints, refuted, has_work) {
  header <- c(checkpoint$header, list(
    fingerprints = fingerprints, lists_all_inputs = TRUE, writer = writer,
    refuted = refuted
  ))
  unlink(own_files(checkpoint$folder, "draft"))
  if (has_work) write_checkpoint_file(header, checkpoint$folder, is_trial = TRUE)
  set_aside(checkpoint$damaged)
  function(part) write_checkpoint_file(c(header, list(part = part)), checkpoint$folder)
}

own_files <- function(folder, ending) {
  list.files(
    folder, paste0("^runs-[0-9]{9}-[0-9a-f]{5,32}[.]", ending, "$"), full.names = TRUE
  )
}

# The system lifts the lock when its process ends in any way. The empty file stays, for
# deleting it would let two later processes lock two different files.
lock_folder <- function(folder, caller) {
  path <- file.path(folder, ".wemnet.lock")
  lock <- tryCatch(filelock::lock(path, timeout = 0), error = identity)
  if (is.null(lock)) {
    abort_checkpoint(
      folder, "is in use by another process. Wait for that to end.",
      class = "wemnet_checkpoint_locked"
    )
  }
  if (!inherits(lock, "error")) {
    withr::defer(filelock::unlock(lock), caller)
  } else if (file.exists(path)) {
    wemnet_warn(
      "`checkpoint` cannot be locked (", conditionMessage(lock), "), so take care that ",
      "no other process uses it."
    )
  }
}

# NULL if the file is damaged. Nothing is unserialised before its checksum fits: the one
# in its name, or in format 1 the one at the end of every gzip file. Other errors, such as
# a time limit or a lack of memory, say nothing about the file.
read_checkpoint_file <- function(file) {
  sum <- sub(".*-(.*)[.]rds$", "\\1", file)
  bytes <- if (dir.exists(file) || file.access(file, 4) != 0) {
    NULL
  } else if (nchar(sum) != 32) {
    decompress(readBin(file, "raw", file.size(file)), gzfile)
  } else if (sum == tools::md5sum(file)) {
    read_gzip(file)
  }
  if (is.null(bytes)) {
    return(NULL)
  }
  # A warning is about text from another locale, which is then kept as it is.
  stored <- tryCatch(suppressWarnings(unserialize(bytes)), error = function(error) {
    if (!rlang::is_call(conditionCall(error), "unserialize")) stop(error)
  })
  if (is.list(stored) && is.numeric(stored[["format"]])) stored
}

read_gzip <- function(file) read_connection(gzfile(file, "rb"), 0, identity)

# A write can fail without a word, so it is read back. A rename within a folder is
# atomic, so a part is there in full or not at all.
write_checkpoint_file <- function(contents, folder, is_trial = FALSE) {
  start <- sprintf("runs-%09.0f-", c(contents$part$rows, 0)[1])
  draft <- tempfile(start, folder, ".draft")
  on.exit(unlink(draft))
  in_checkpoint(folder, {
    # Version 2 keeps text as it is, whatever the locale of the reader.
    bytes <- serialize(contents, NULL, version = 2)
    write_through(gzfile(draft, "wb"), bytes)
    if (!identical(read_gzip(draft), bytes)) {
      stop("a file came back incomplete. The disk may be full.")
    }
    if (!is_trial) {
      file.rename(draft, file.path(folder, paste0(start, tools::md5sum(draft), ".rds")))
    }
  })
}

in_checkpoint <- function(folder, code) {
  place <- paste0("`checkpoint` (", show_values(folder), ")")
  with_write_errors(place, code, class = "wemnet_checkpoint")
}

set_aside <- function(files) {
  if (length(files) > 0) {
    file.rename(files, paste0(files, ".damaged"))
    wemnet_warn(
      "`checkpoint` has ", count_of(length(files), "truncated or damaged file"), " (",
      show_values(basename(files)), "), now renamed. Those runs are computed again.",
      class = "wemnet_checkpoint_damaged"
    )
  }
}
