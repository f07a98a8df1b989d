small_sweep <- function(checkpoint, ..., q = c(-3, 5), runs = 4) {
  seeded_sweep(40, q = q, runs = runs, checkpoint = checkpoint, ...)
}

contents_of <- function(folder) {
  tools::md5sum(list.files(folder, full.names = TRUE, all.files = TRUE, no.. = TRUE))
}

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
  writeLines("cut short", file.path(folder, "runs-x.rds"))
  before <- contents_of(folder)
  refused <- function(code, pattern) expect_refused(code, pattern, "wemnet_checkpoint")
  refused(small_sweep(folder, q = c(-3, 6)), "differs in `q`")
  refused(small_sweep(folder, runs = 5, w0 = 9), "differs in `w0`, `runs`")
  refused(small_sweep(folder, measure = degree_spectrum), "differs in `measure`")
  refused(small_sweep(folder, seed = 2), "another seed")
  expect_identical(contents_of(folder), before)

  saveRDS(list(format = 2L), file.path(folder, "runs-0.rds"))
  refused(small_sweep(folder), "format 2, which needs a newer")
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
  for (kind in c("L'Ecuyer-CMRG", "Mersenne-Twister")) {
    set.seed(3, kind)
    expect_true(is_freshly_seeded())
    stats::runif(1)
    expect_false(is_freshly_seeded())
  }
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

test_that("a place that cannot be written to is refused before any work", {
  file <- withr::local_tempfile(lines = "mine")
  expect_refused(small_sweep(file, measure = stop), "Cannot write", "wemnet_checkpoint")
  expect_identical(readLines(file), "mine")
  expect_refused(small_sweep(TRUE), "`checkpoint` must be .* not TRUE")
})

test_that("a stored checkpoint of format 1 resumes", {
  # It holds the first of the eight runs, and must never be written anew.
  folder <- withr::local_tempdir()
  file.copy(list.files(test_path("checkpoint-1"), full.names = TRUE), folder)
  stored <- contents_of(folder)
  resumed <- expect_silent(small_sweep(folder, measure = degree_spectrum))
  expect_equal(resumed, small_sweep(NULL, measure = degree_spectrum))
  expect_identical(contents_of(folder)[names(stored)], stored)
  rows <- lapply(names(contents_of(folder)), function(file) readRDS(file)$part$rows)
  expect_identical(sort(unlist(rows)), 1:8)
})
