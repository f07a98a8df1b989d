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

test_that("braces and percent signs in a user's text stay text", {
  text <- "{stop('run')} 100%s"
  g <- igraph::set_edge_attr(igraph::make_ring(4), text, value = 1:4)
  said <- function(code) conditionMessage(tryCatch(code, condition = identity))
  links <- stats::setNames(data.frame(1:3, 2:4, 1:3), c("from", "to", text))
  for (message in c(
    said(assortativity_weighted(graph_t(), text)), said(vertex_measures(g)),
    said(as_weighted_graph(links)), said(null_test(graph_t(), function(g) stop(text))),
    said(vertex_measures(stats::setNames(list(links, graph_t()), c(text, "b"))))
  )) {
    expect_match(message, text, fixed = TRUE)
  }
})

test_that("a condition names the user's call, and keeps its cause", {
  call_of <- function(code) conditionCall(tryCatch(code, condition = identity))
  expect_identical(call_of(rich_club(list(graph_t(), "a"))), quote(rich_club()))
  expect_identical(call_of(mixing_matrix(-diag(2) - 1, 1:2)), quote(mixing_matrix()))
  expect_identical(call_of(sapply(1, as_weighted_graph)), quote(as_weighted_graph()))
  expect_identical(call_of(plot(degree_spectrum(graph_t()), which = 1)), quote(plot()))
  expect_identical(
    call_of(assortativity_weighted(igraph::make_ring(4))), quote(assortativity_weighted())
  )
  nested <- function(g) assortativity_weighted(g, "absent")
  expect_identical(call_of(null_test(graph_t(), nested)), quote(null_test()))
  fail <- function(g) rlang::abort("mine", "my_error")
  error <- expect_error(null_test(graph_t(), fail), class = "rlang_error")
  expect_s3_class(error$parent, "my_error")
  expect_identical(conditionMessage(error), "`statistic` failed on `graph`: mine")
  expect_identical(rlang::cnd_header(error), "`statistic` failed on `graph`: ")
})
