test_that("Ctrl-C stops the generator, even within one step", {
  expect_interruptible(sample_wem(6, q = 9e10))
  expect_interruptible(sample_wem(19000, q = 20.5, theta = 1, w0 = 1.5))
  expect_interruptible(sample_wem(6, q = 9e10, weight_power = 2))
  expect_interruptible(sample_wem(9000, inner = 1e9, power = 3))
})

test_that("a long call draws a progress bar only when asked to", {
  shown <- expect_interruptible(
    sample_wem(1e5, q = 1e4), options(wemnet.progress = TRUE), seconds = 2.5
  )
  expect_match(shown, "\\| +[0-9]+%")
  hidden <- expect_interruptible(sample_wem(1e5, q = 1e4), seconds = 2.5)
  expect_no_match(hidden, "%")
})

test_that("a time limit stops the generator", {
  withr::defer(setTimeLimit())
  expect_refused({
    setTimeLimit(elapsed = 0.3, transient = TRUE)
    sample_wem(6, q = 1e10)
  }, "time limit")
})

test_that("running out of memory is an error after which R goes on", {
  skip_without_processes()
  skip_on_os(c("mac", "windows"))
  skip_if(nzchar(Sys.getenv("LD_PRELOAD")), "ASan cannot run under ulimit -v")
  # The sizes fail in the urn, in the tree, in R's vectors and in igraph.
  script <- withr::local_tempfile(lines = c(
    "attempt <- function(...) tryCatch(class(wemnet::sample_wem(...)),",
    "  wemnet_out_of_memory = function(error) 'refused')",
    "cat(attempt(2e6, q = 10), attempt(1e6, q = 1, w0 = 0.5),",
    "  attempt(8e5), attempt(3.5e5), attempt(100))"
  ))
  rscript <- file.path(R.home("bin"), "Rscript")
  output <- system(intern = TRUE, paste(
    "ulimit -v 1000000 && OPENBLAS_NUM_THREADS=1", shQuote(rscript), script
  ))
  expect_identical(output, "refused refused refused refused igraph")
})
