test_that("`verify` sees a changed file, and later calls keep to the new runs", {
  file <- withr::local_tempfile(lines = "1")
  measure <- function(g) c(x = as.double(readLines(file)))
  folder <- withr::local_tempdir()
  before <- small_sweep(folder, measure = measure)
  writeLines("2", file)
  expect_told(small_sweep(folder, measure = measure), before, "`verify = TRUE`")
  expect_warning(
    after <- small_sweep(folder, measure = measure, verify = TRUE), "gives \"x\"",
    class = "wemnet_checkpoint_changed"
  )
  expect_identical(after$x, rep(2, 8))
  expect_told(small_sweep(folder, measure = measure), after, "Resuming")
  resumed <- expect_silent(small_sweep(folder, measure = measure, verify = TRUE))
  expect_identical(resumed, after)
})

test_that("runs that `verify` has refuted stay stale if their repair is cut short", {
  file <- withr::local_tempfile(lines = "1")
  calls <- 0
  measure <- function(g) {
    calls <<- calls + 1
    if (calls == 16) stop("cut short") else c(x = as.double(readLines(file)))
  }
  folder <- withr::local_tempdir()
  small_sweep(folder, measure = measure)
  writeLines("2", file)
  expect_refused(quietly(small_sweep(folder, measure = measure, verify = TRUE)), "short")
  expect_warning(
    after <- suppressMessages(small_sweep(folder, measure = measure)), "\"x\".* 5 runs"
  )
  expect_identical(after$x, rep(2, 8))
})

test_that("`verify` repeats three runs, however many calls stored them", {
  calls <- 0
  measure <- function(g) {
    calls <<- calls + 1
    if (calls %% 2 == 0 && calls < 16) stop("out of time") else c(x = g$q)
  }
  folder <- withr::local_tempdir()
  for (job in 1:8) try(small_sweep(folder, measure = measure), silent = TRUE)
  for (asked in list(list(verify = TRUE), list(unchecked = "r"))) {
    calls <- 100
    do.call(small_sweep, c(list(folder, measure = measure), asked))
    expect_equal(calls, 103)
  }
  small_sweep(folder, measure = measure, unchecked = TRUE)
  small_sweep(folder, measure = measure, unchecked = "r", verify = FALSE)
  expect_equal(calls, 103)
  expect_refused(small_sweep(NULL, verify = "yes"), "`verify` must be")
  expect_refused(small_sweep(NULL, unchecked = 1), "`unchecked`")
})

test_that("rounding near 0 is no difference, and a small change is", {
  expect_length(differing_columns(list(x = 1e-17), list(x = -3e-16)), 0)
  expect_identical(differing_columns(list(x = 1e-8), list(x = 2e-8)), "x")
})

test_that("with `verify`, workers that give other numbers are refused", {
  local_plan(future::multisession, workers = 2)
  measure <- in_script(function(g) c(z = 7, process = Sys.getpid()))
  folder <- withr::local_tempdir()
  for (checkpoint in list(NULL, folder)) {
    expect_refused(
      small_sweep(checkpoint, measure = measure, verify = TRUE),
      "another \"process\" on a worker", "wemnet_workers_differ"
    )
  }
  expect_length(list.files(folder), 0)
  sweep <- small_sweep(folder, measure = measure, unchecked = "process")
  expect_identical(sweep$z, rep(7, 8))
  expect_length(list.files(folder), 8)
})

test_that("a timing gets through `verify`, on resuming and on workers", {
  timed <- in_script(function(g) c(at = as.double(Sys.time()) %% 100))
  folder <- withr::local_tempdir()
  first <- small_sweep(folder, measure = timed)
  expect_told(
    small_sweep(folder, measure = timed, verify = TRUE), first, "another \"at\" each time"
  )
  expect_identical(
    expect_silent(small_sweep(folder, measure = timed, unchecked = "at")), first
  )
  local_plan(future::multisession, workers = 2)
  expect_told(nrow(small_sweep(NULL, measure = timed, verify = TRUE)), 8, "each time")
})

test_that("reports from the workers of an earlier sweep are not believed", {
  local_plan(future::multisession, workers = 2)
  slow <- eval(envir = globalenv(), quote(function(g) {
    Sys.sleep(0.05)
    if (g$q == 1) stop("failing") else c(size = igraph::vcount(g))
  }))
  size <- eval(quote(function(g) c(size = igraph::vcount(g))), globalenv())
  expect_refused(
    wem_sweep(
      100, q = 1:30, runs = 2, measure = slow, checkpoint = withr::local_tempdir()
    ),
    "failing"
  )
  folder <- withr::local_tempdir()
  for (time in 1:2) {
    sweep <- wem_sweep(500, runs = 60, seed = 1, measure = size, checkpoint = folder)
    expect_equal(sweep$size, rep(500, 60))
  }
})

test_that("a foreign report changes nothing, whenever it comes", {
  forge <- function(g) {
    send_report(
      list(rows = 8L, values = cbind(0, 0, 0), measured = list(list2DF(list(x = 0)))),
      "other"
    )
    c(x = 1)
  }
  folder <- withr::local_tempdir()
  first <- small_sweep(folder, measure = forge)
  expect_identical(small_sweep(folder, measure = forge), first)
})

test_that("a bare number is a column, and future's limit is our error", {
  sweep <- small_sweep(NULL, measure = assortativity_weighted)
  expect_equal(sweep$value, sweep$r_w)
  withr::local_options(future.globals.maxSize = 1e6) # Newer plans read it as they start.
  local_plan(future::multisession, workers = 2)
  local_globals(large <- stats::runif(1e6))
  expect_refused(
    small_sweep(NULL, measure = eval(quote(function(g) large[1]), globalenv())),
    "maxSize",
    "wemnet_too_large"
  )
})
