# The files in stored-0.4.0 were written by that release, and must never be made anew.

stored_results <- function() readRDS(test_path("stored-0.4.0", "results.rds"))

test_that("a checkpoint of 0.4.0 resumes without a run, and notices changes", {
  local_globals({
    settings <- structure(list(offset = 1), unit = "links")
    measure <- function(g) {
      cat("run\n")
      c(x = max(igraph::degree(g)) + settings$offset)
    }
  })
  folder <- local_stored_checkpoint("0.4.0", "checkpoint")
  sweep <- function(...) {
    small_sweep(folder, runs = 2, seed = 1, measure = globalenv()$measure, ...)
  }
  stored <- stored_results()$sweep
  expect_equal(expect_silent(sweep()), stored)
  expect_equal(assortativity_weighted(wem_regrow(stored, 3)), stored$r_w[3])
  assign("settings", list(offset = 2), globalenv())
  expect_warning(sweep(stale = "keep"), "uses \"settings\"")
})

test_that("stored observations and results give what they gave", {
  stored <- stored_results()
  for (kind in names(stored$observations)) {
    set.seed(2)
    test <- quietly(assortativity_test(stored$observations[[kind]], replicates = 39))
    expect_equal(test$statistic, stored$tests[[kind]]$statistic)
    # Above a threshold, the null networks of 0.4.0 had too few links.
    if (is.null(stored$observations[[kind]]$data$threshold)) {
      expect_equal(tidy(test), tidy(stored$tests[[kind]]))
      expect_equal(test$null_values, stored$tests[[kind]]$null_values)
    }
  }
  summary <- stored$summary
  expect_equal(unname(confint(summary)), cbind(summary$lower, summary$upper))
})

test_that("every argument of 0.4.0 keeps its name, place and default", {
  released <- stored_results()$formals
  expect_length(released, 29)
  for (name in names(released)) {
    new <- as.list(formals(getExportedValue("wemnet", name)))
    expect_identical(new[seq_along(released[[name]])], released[[name]])
  }
})
