# The betweenness of this graph takes minutes, so Ctrl-C comes inside igraph's C code.
with_large_graph <- quote({
  large <- igraph::make_lattice(c(400, 400))
  slow <- function(g) max(igraph::betweenness(large))
  # A first sweep loads the packages, which would take up the time until Ctrl-C.
  g <- wem_regrow(wem_sweep(30, q = 5, runs = 1, measure = function(g) c(one = 1)))
})

test_that("Ctrl-C inside igraph stays Ctrl-C in every function of the user's", {
  for (work in expression(
    null_test(g, slow),
    assortativity_weighted(g, values = slow),
    wem_sweep(30, measure = function(g) c(most = slow(g)))
  )) {
    do.call(expect_interruptible, list(work, with_large_graph))
  }
})

test_that("Ctrl-C inside igraph is not taken for igraph's last error", {
  do.call(expect_interruptible, list(quote(null_test(g, slow)), bquote({
    .(with_large_graph)
    try(igraph::make_ring(-1), silent = TRUE)
  })))
})

test_that("a measure that catches errors does not turn Ctrl-C into a result", {
  work <- quote(wem_sweep(30, runs = 1, measure = function(g) {
    c(most = tryCatch(slow(g), error = function(error) NA))
  }))
  do.call(expect_interruptible, list(work, with_large_graph))
})

test_that("an error is an error whatever its text, and leaves the options alone", {
  on_interrupt <- function() NULL
  withr::local_options(interrupt = on_interrupt)
  for (text in c("", "Interrupted")) {
    expect_refused(null_test(graph_t(), function(g) stop(text)), "`statistic` failed")
    expect_identical(getOption("interrupt"), on_interrupt)
  }
})
