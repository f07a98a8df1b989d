test_that("finished runs are not done again, also after an error", {
  folder <- file.path(withr::local_tempdir(), "new", "folder")
  calls <- 0
  measure <- function(g) {
    calls <<- calls + 1
    if (calls == 6) stop("once") else c(hub = max(igraph::degree(g)))
  }
  expect_refused(small_sweep(folder, measure = measure), "once")
  resumed <- expect_silent(small_sweep(folder, measure = measure))
  expect_identical(small_sweep(folder, measure = measure), resumed)
  expect_equal(calls, 9)
  expect_identical(resumed, small_sweep(NULL, measure = measure))
})

test_that("the checkpoint of another sweep is refused and left untouched", {
  folder <- withr::local_tempdir()
  small_sweep(folder)
  writeLines("cut short", file.path(folder, "runs-000000009-abcdef.rds"))
  before <- contents_of(folder)
  refused <- function(code, pattern) expect_refused(code, pattern, "wemnet_checkpoint")
  refused(small_sweep(folder, q = c(-3, 6)), "differs in `q`")
  refused(small_sweep(folder, runs = 5, w0 = 9), "differs in `w0`, `runs`")
  refused(small_sweep(folder, measure = degree_spectrum), "differs in `measure`")
  refused(small_sweep(folder, set_seed = 2), "another seed")
  refused(small_sweep(folder, seed = 2), "another seed")
  expect_identical(contents_of(folder), before)

  saveRDS(list(format = 3L), file.path(folder, "runs-000000000-abcdef.rds"))
  refused(small_sweep(folder), "format 3, which needs a newer")
})

test_that("another measure is told by its code, and a changed variable is reported", {
  folder <- withr::local_tempdir()
  scaled <- function(factor) function(g) c(x = factor * g$q)
  small_sweep(folder, measure = scaled(2))
  expect_silent(small_sweep(folder, measure = scaled(2)))
  expect_warning(small_sweep(folder, measure = scaled(3)), "\"factor\", changed since")
  expect_refused(small_sweep(folder, measure = function(g) c(x = 1)), "`measure`")
})

test_that("without a new set.seed() the sweep keeps its first seed", {
  folder <- withr::local_tempdir()
  expected <- small_sweep(folder)
  unlink(list.files(folder, full.names = TRUE)[1])
  expect_message(
    resumed <- wem_sweep(40, q = c(-3, 5), runs = 4, checkpoint = folder), "Resuming"
  )
  expect_identical(resumed, expected)

  withr::local_preserve_seed()
  withr::defer(RNGkind("default"))
  RNGkind("L'Ecuyer-CMRG")
  expect_message(
    resumed <- wem_sweep(40, q = c(-3, 5), runs = 4, checkpoint = folder), "Resuming"
  )
  expect_identical(resumed, expected)
})

test_that("`seed` is set.seed() without the side effect, and is named on a clash", {
  folder <- withr::local_tempdir()
  expected <- small_sweep(NULL, set_seed = 7)
  expect_identical(small_sweep(folder, seed = 7), expected)
  expect_identical(stats::runif(1), withr::with_seed(1, stats::runif(1)))
  expect_identical(expect_silent(small_sweep(folder, seed = 7, set_seed = 3)), expected)
  expect_refused(small_sweep(folder, seed = 8), "`seed = 7`", "wemnet_checkpoint")
  expect_told(small_sweep(folder, seed = NA), expected, "Resuming")
  expect_refused(small_sweep(NULL, seed = 1.5), "`seed` must be")
})

test_that("one changed bit is noticed before the file is unserialised", {
  folder <- withr::local_tempdir()
  expected <- small_sweep(folder)
  file <- list.files(folder, "rds$", full.names = TRUE)[1]
  stored <- readRDS(file)
  stored$part$values[1] <- 0
  saveRDS(stored, file)
  expect_warning(resumed <- small_sweep(folder), class = "wemnet_checkpoint_damaged")
  expect_identical(resumed, expected)
})

test_that("the user's own files are left alone", {
  folder <- withr::local_tempdir()
  for (name in c("runs-2024.rds", "runs-notes.draft")) {
    writeLines("mine", file.path(folder, name))
  }
  before <- contents_of(folder)
  expect_silent(small_sweep(folder))
  expect_identical(contents_of(folder)[names(before)], before)
})

test_that("a write that fails is an error, and leaves no file", {
  folder <- withr::local_tempdir()
  # R itself must write a little to start, so only the large part is too much.
  output <- output_of_script(before = "trap '' XFSZ; ulimit -f 16", c(
    paste("folder <-", deparse(folder)),
    "large <- function(g) data.frame(x = runif(1e4))",
    "cat(tryCatch(nrow(wem_sweep(40, runs = 2, checkpoint = folder, measure = large)),",
    "  wemnet_checkpoint = function(error) 'refused'), fill = TRUE)"
  ))
  expect_identical(output, "refused")
  expect_length(list.files(folder), 0)
})

test_that("a second process is refused, until the first is killed", {
  skip_without_processes()
  folder <- withr::local_tempdir()
  started <- withr::local_tempfile()
  process <- callr::r_bg(function(folder, started) {
    wemnet::wem_sweep(40, checkpoint = folder, measure = function(g) {
      file.create(started)
      Sys.sleep(600)
    })
  }, list(folder, started))
  withr::defer(process$kill())
  wait_until(function() file.exists(started) || !process$is_alive())
  expect_refused(small_sweep(folder), "another process", "wemnet_checkpoint_locked")
  process$kill()
  process$wait(20000)
  expect_identical(small_sweep(folder), small_sweep(NULL))
})

test_that("a file cut short anywhere is computed again, with a warning", {
  folder <- withr::local_tempdir()
  expected <- small_sweep(folder)
  for (share in c(0, 0.01, 0.5, 0.9)) {
    file <- list.files(folder, "rds$", full.names = TRUE)[1]
    writeBin(readBin(file, "raw", share * file.size(file)), file)
    expect_warning(resumed <- small_sweep(folder), class = "wemnet_checkpoint_damaged")
    expect_identical(resumed, expected)
  }
  expect_silent(small_sweep(folder))
})

test_that("a sound archive of something else is damaged, and so is a folder", {
  folder <- withr::local_tempdir()
  expected <- small_sweep(folder)
  write_through(gzfile(file.path(folder, "runs-000000001-abcde.rds"), "wb"), as.raw(1:99))
  dir.create(file.path(folder, "runs-000000002-abcde.rds"))
  expect_warning(
    resumed <- small_sweep(folder), "2 truncated", class = "wemnet_checkpoint_damaged"
  )
  expect_identical(resumed, expected)
})

test_that("a time limit is not taken for damage", {
  folder <- withr::local_tempdir()
  sweep <- function() small_sweep(folder, runs = 150, measure = igraph::ecount)
  sweep()
  before <- contents_of(folder)
  limited <- function(seconds) {
    on.exit(setTimeLimit())
    setTimeLimit(elapsed = seconds, transient = TRUE)
    sweep()
  }
  # Wherever the limit falls, or if it is never reached.
  for (seconds in c(0.03, 0.06, 0.1)) {
    try(suppressWarnings(limited(seconds)), silent = TRUE)
  }
  expect_identical(contents_of(folder), before)
})

test_that("a place that cannot be written to is refused before any work", {
  file <- withr::local_tempfile(lines = "mine")
  expect_refused(small_sweep(file, measure = stop), "Cannot write", "wemnet_checkpoint")
  expect_identical(readLines(file), "mine")
  expect_refused(small_sweep(TRUE), "`checkpoint` must be .* not TRUE")
})

test_that("a file that cannot be opened is refused with the system's reason", {
  gone <- file.path(withr::local_tempdir(), "gone")
  expect_refused(write_checkpoint_file(list(), gone), "cannot open", "wemnet_checkpoint")
})
