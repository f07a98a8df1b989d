test_that("a change that no reading of the code finds is seen on resuming", {
  local_globals({
    cut <- 1
    k <- 1
    as.double.wemnet_trial <- function(x, ...) 1 # nolint: object_name_linter.
    measure <- function(g) {
      plus <- function(cut) cut + 1
      c(
        z = plus(1) + cut, k = .GlobalEnv$k,
        s3 = sapply(list(structure(0, class = "wemnet_trial")), as.numeric),
        contrast = sum(stats::model.matrix(~ gl(3, 1)))
      )
    }
  })
  withr::local_options(contrasts = getOption("contrasts"))
  edits <- alist(
    cut = cut <- 2, k = k <- 2, s3 = assign("as.double.wemnet_trial", function(x, ...) 2),
    contrast = options(contrasts = c("contr.sum", "contr.poly"))
  )
  folder <- withr::local_tempdir()
  sweep <- function(folder, ...) small_sweep(folder, measure = globalenv()$measure, ...)
  sweep(folder)
  for (name in names(edits)) {
    eval(edits[[name]], globalenv())
    expect_warning(
      after <- sweep(folder), paste0("\"", name, "\""),
      class = "wemnet_checkpoint_changed"
    )
    expect_identical(after, sweep(NULL))
    expect_identical(expect_silent(sweep(folder)), after)
  }
})

test_that("workers that give other numbers are refused, and nothing is stored", {
  local_plan(future::multisession, workers = 2)
  withr::local_options(contrasts = c("contr.sum", "contr.poly"))
  local_globals({
    cut <- 5
    measure <- function(g) {
      plus <- function(cut) cut + 1
      c(z = plus(1) + cut, coded = sum(stats::model.matrix(~ gl(3, 1))))
    }
  })
  folder <- withr::local_tempdir()
  for (checkpoint in list(NULL, folder)) {
    expect_refused(
      small_sweep(checkpoint, measure = globalenv()$measure),
      "another \"coded\" on a worker",
      "wemnet_workers_differ"
    )
  }
  expect_length(list.files(folder), 0)
  sweep <- small_sweep(NULL, measure = globalenv()$measure, unchecked = "coded")
  expect_identical(sweep$z, rep(7, 8))
})

test_that("a timing gets through, on resuming and on workers", {
  timed <- eval(quote(function(g) c(at = as.double(Sys.time()) %% 100)), globalenv())
  folder <- withr::local_tempdir()
  first <- small_sweep(folder, measure = timed)
  expect_told(small_sweep(folder, measure = timed), first, "another \"at\" each time")
  expect_identical(
    expect_silent(small_sweep(folder, measure = timed, unchecked = "at")), first
  )
  local_plan(future::multisession, workers = 2)
  expect_told(nrow(small_sweep(NULL, measure = timed)), 8, "each time")
  expect_refused(small_sweep(NULL, unchecked = 1), "`unchecked`")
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
  expect_identical(small_sweep(folder, measure = forge, unchecked = TRUE), first)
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
