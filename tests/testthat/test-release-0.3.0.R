# The files in stored-0.3.0 were written by that release, and must never be made anew.

test_that("checkpoints of 0.2.0 and 0.3.0 resume without a run, and notice changes", {
  local_globals({
    shelf <- new.env()
    shelf$offset <- 1
    tools <- list(shelf = shelf, hub = function(g) max(igraph::degree(g)))
    measure <- function(g) {
      cat("run\n")
      c(x = tools$hub(g) + shelf$offset + tools$shelf$offset, y = sd(1:3))
    }
  })
  stored <- readRDS(test_path("stored-0.3.0", "sweep.rds"))
  for (release in list(c("0.2.0", "shelf"), c("0.3.0", "checkpoint"))) {
    folder <- local_stored_checkpoint(release[1], release[2])
    sweep <- function(...) {
      small_sweep(folder, runs = 2, seed = 1, measure = globalenv()$measure, ...)
    }
    assign("sd", function(x) 7, globalenv())
    expect_equal(expect_silent(sweep()), stored)
    rm("sd", envir = globalenv())
    expect_warning(sweep(stale = "keep"), "uses \"sd\"")
  }
})

test_that("stored observations give the tests that they gave", {
  stored <- readRDS(test_path("stored-0.3.0", "observations.rds"))
  for (kind in names(stored$observations)) {
    set.seed(2)
    null_values <- function(...) {
      observations <- stored$observations[[kind]]
      test <- quietly(assortativity_test(observations, ..., replicates = 99))
      test$null_values
    }
    expect_equal(null_values(), stored$null_values[[kind]][1:99])
    # The default test of a trait was corrected, but the plain permutation is as it was.
    if (kind %in% c("series", "samples")) {
      permuted <- null_values(types = "sex", null = "vertices")
      expect_equal(permuted, stored$null_values[[kind]][-(1:99)])
    }
    expect_length(null_values(types = "sex"), 99)
  }
})

test_that("every argument of 0.3.0 keeps its name, place and default", {
  released <- readRDS(test_path("stored-0.3.0", "formals.rds"))
  expect_length(released, 28)
  for (name in names(released)) {
    new <- as.list(formals(getExportedValue("wemnet", name)))
    expect_identical(new[seq_along(released[[name]])], released[[name]])
  }
})
