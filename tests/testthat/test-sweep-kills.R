# A worker may end by itself just before its signal. Recent versions of ps then signal the
# others, and stop with an error.
kill_with_workers <- function(process) {
  tryCatch(process$kill_tree(), no_such_process = function(error) NULL)
}

# Starts a slow sweep in another R process, lets `disturb` act on it once some runs
# are stored, and checks that the sweep then resumes to the unbroken result. Returns
# how that process ended.
expect_resumable <- function(disturb, workers = 1) {
  skip_without_processes()
  testthat::skip_on_os("windows")
  folder <- withr::local_tempdir()
  log <- withr::local_tempfile()
  withr::local_envvar(WEMNET_TEST_LOG = log)
  sweep <- eval(envir = globalenv(), quote(function(checkpoint) {
    set.seed(1)
    wemnet::wem_sweep(
      60, q = c(-3, 5), runs = 20, checkpoint = checkpoint, measure = function(g) {
        cat(
          paste0(Sys.getpid(), "\n"), file = Sys.getenv("WEMNET_TEST_LOG"), append = TRUE
        )
        Sys.sleep(as.numeric(Sys.getenv("WEMNET_TEST_PAUSE", "0")))
        c(draw = stats::runif(1))
      }
    )
  }))
  # callr marks a tree of processes by a random name. With a fixed seed, two runs of the
  # tests would kill each other's.
  withr::local_seed(Sys.getpid())
  process <- callr::r_bg(function(sweep, folder, workers) {
    Sys.setenv(WEMNET_TEST_PAUSE = "0.3")
    if (workers > 1) future::plan(future::multisession, workers = workers)
    tryCatch(sweep(folder), error = class, interrupt = class)
  }, list(sweep, folder, workers), cleanup_tree = TRUE)
  withr::defer(kill_with_workers(process))

  stored_runs <- function() {
    files <- list.files(folder, "rds$", full.names = TRUE)
    sum(vapply(files, function(file) length(readRDS(file)$part$rows), 1))
  }
  wait_until(function() stored_runs() >= 3 || !process$is_alive())
  disturb(process, as.integer(utils::tail(readLines(log), 1)))
  process$wait(60000)
  ending <- if (identical(process$get_exit_status(), 0L)) process$get_result()
  kill_with_workers(process)

  stored <- stored_runs()
  testthat::expect_true(stored >= 3 && (stored < 40 || is.data.frame(ending)))
  file.create(log)
  resumed <- testthat::expect_silent(sweep(folder))
  testthat::expect_length(readLines(log), 40 - stored)
  testthat::expect_identical(resumed, sweep(NULL))
  ending
}

test_that("a sweep resumes after kill -9 of R", {
  for (workers in 1:2) {
    expect_null(expect_resumable(function(process, worker) process$kill(), workers))
  }
})

test_that("a sweep resumes after Ctrl-C", {
  for (workers in 1:2) {
    ending <- expect_resumable(function(process, worker) process$interrupt(), workers)
    expect_true("interrupt" %in% ending)
  }
})

test_that("a sweep resumes after kill -9 of a worker", {
  ending <- expect_resumable(workers = 2, function(process, worker) {
    tools::pskill(worker, tools::SIGKILL)
  })
  # Recent versions of future start the lost batch again on their own.
  if (is.data.frame(ending)) {
    expect_identical(ending$status, rep("ok", 40))
  } else {
    expect_identical(ending[1:2], c("wemnet_worker_lost", "wemnet_error"))
  }
})

test_that("workers stop after Ctrl-C, so that the next call does not wait for them", {
  skip_without_processes()
  testthat::skip_on_os("windows")
  log <- withr::local_tempfile()
  withr::local_seed(Sys.getpid())
  process <- callr::r_bg(cleanup_tree = TRUE, args = list(log), function(log) {
    future::plan(future::multisession, workers = 2)
    slow <- function(g) {
      cat("run\n", file = log, append = TRUE)
      Sys.sleep(0.2)
      1
    }
    tryCatch(wemnet::wem_sweep(40, runs = 4000, measure = slow), interrupt = identity)
    before <- length(readLines(log))
    c(nrow(wemnet::wem_sweep(40, runs = 4)), length(readLines(log)) - before)
  })
  withr::defer(kill_with_workers(process))
  wait_until(function() file.exists(log) && length(readLines(log)) > 4)
  process$interrupt()
  process$wait(60000)
  expect_equal(process$get_result()[1], 4)
  expect_lte(process$get_result()[2], 2)
})
