# The files in stored-0.2.0 were written by that release, and must never be made anew.

test_that("a checkpoint of format 2 resumes, and notices what has changed", {
  folder <- local_stored_checkpoint("0.2.0", "checkpoint")
  before <- contents_of(folder)
  local_globals({
    scale <- 2
    k <- 1
    settings <- list(offset = 1, hub = function(g) max(igraph::degree(g)))
    # Braces would make it another measure.
    measure <- function(g) c( # nolint: brace_linter.
      x = scale * settings$hub(g) + settings$offset, y = getOption("wemnet.test", 0),
      k = .GlobalEnv$k
    )
  })
  sweep <- function(...) {
    small_sweep(folder, w0 = 11.7, runs = 3, seed = 1, measure = globalenv()$measure, ...)
  }
  stored <- readRDS(test_path("stored-0.2.0", "sweep.rds"))
  expect_equal(expect_silent(sweep()), stored)
  expect_identical(contents_of(folder)[names(before)], before)
  expect_equal(
    vapply(1:6, function(row) paper_rw(wem_regrow(stored, row)), 1), stored$r_w
  )
  local_globals(k <- 2)
  expect_warning(
    sweep(stale = "keep", verify = TRUE), "gives \"k\"",
    class = "wemnet_checkpoint_changed"
  )
  local_globals(scale <- 3)
  expect_warning(sweep(), "uses .*\"scale\"", class = "wemnet_checkpoint_changed")
})

test_that("a checkpoint of a function that has gained columns is not done again", {
  folder <- local_stored_checkpoint("0.2.0", "summary")
  before <- contents_of(folder)
  for (verify in c(FALSE, TRUE)) {
    resumed <- expect_silent(small_sweep(
      folder, runs = 2, seed = 1, measure = assortativity_summary, verify = verify
    ))
    expect_identical(contents_of(folder), before)
  }
  expect_equal(resumed$estimate[resumed$measure_row == 1], unique(resumed$r))
})

test_that("every argument of 0.2.0 keeps its name and place", {
  released <- readRDS(test_path("stored-0.2.0", "formals.rds"))
  for (name in names(released)) {
    old <- released[[name]]
    new <- as.list(formals(getExportedValue("wemnet", name)))
    places <- which(cumsum(names(old) == "...") == 0)
    expect_identical(names(new)[places], names(old)[places])
    # These now default to NULL, which gives the old choice or lets the data make it.
    old[c("null", if (name == "wem_fit") "n0")] <- NULL
    expect_identical(new[names(old)], old)
  }
})
