test_that("a change in anything that the measure reaches is named, and not mixed in", {
  local_globals({
    inner <- function(x) 2 * x
    outer_helper <- function(g) inner(g$q)
    settings <- list(depth = list(factor = 1), top = function(g) hidden(g))
    hidden <- function(g) g$q
    long <- seq(0, 1, length.out = 500)
    shelf <- new.env()
    shelf$value <- 1
    measure <- function(g) {
      c(x = outer_helper(g) + settings$depth$factor + settings$top(g) + long[400] +
        shelf$value + getOption("wemnet.test", 0))
    }
  })
  withr::local_options(wemnet.test = 0)
  edits <- alist(
    inner = inner <- function(x) 3 * x, hidden = hidden <- function(g) -g$q,
    settings = settings$depth$factor <- 2, long = long[400] <- 7,
    shelf = shelf$value <- 5, "option wemnet.test" = options(wemnet.test = 1)
  )
  sweep <- function(folder, ...) small_sweep(folder, measure = globalenv()$measure, ...)
  for (name in names(edits)) {
    folder <- withr::local_tempdir()
    before <- sweep(folder)
    eval(edits[[name]], globalenv())
    expect_warning(
      kept <- sweep(folder, stale = "keep"), class = "wemnet_checkpoint_changed"
    )
    expect_identical(kept, before)
    signal <- expect_warning(after <- sweep(folder), class = "wemnet_checkpoint_changed")
    expect_identical(signal$changed, name)
    expect_identical(after, sweep(NULL))
    expect_true(all(after$x != before$x))
    expect_identical(expect_silent(sweep(folder)), after)
  }
})

test_that("an unchanged script resumes silently in a new process and another locale", {
  folder <- withr::local_tempdir()
  script <- c(
    paste("folder <-", deparse(folder)),
    "labels <- c('Z\u00fcrich', 'a', 'B')",
    "reference <- igraph::make_ring(5)",
    "steps <- list(size = function(g) igraph::ecount(g) / igraph::ecount(reference))",
    "measure <- function(g) {",
    "  cat('run\\n')",
    "  list(x = steps$size(g), label = paste(labels[1], '\u00e9'))",
    "}",
    "sweep <- wem_sweep(40, runs = 2, seed = 1, checkpoint = folder, measure = measure)",
    "cat(sweep$x, as.integer(charToRaw(sweep$label[1])), fill = TRUE)"
  )
  first <- output_of_script(script, "export LC_ALL=C.UTF-8")
  expect_identical(first[1:2], c("run", "run"))
  # Both runs are compared, and so done again.
  for (locale in c("C.UTF-8", "C")) {
    expect_identical(output_of_script(script, paste0("export LC_ALL=", locale)), first)
  }
})

test_that("workers get all that a measure reaches, under the user's own names", {
  local_globals({
    hub <- function(g) max(igraph::degree(g)) * measure + rows + sweep
    steps <- list(top = function(g) hub(g))
    measure <- 10
    rows <- 1
    sweep <- 2
    format.wemnet_trial <- function(x, ...) "mine"
    chosen <- function(g) {
      list(
        top = steps$top(g), named = get("rows"), option = getOption("wemnet.test"),
        text = format(structure(1, class = "wemnet_trial"))
      )
    }
  })
  withr::local_options(wemnet.test = 4)
  expected <- small_sweep(NULL, measure = globalenv()$chosen)
  expect_identical(expected$top[1], max(igraph::degree(wem_regrow(expected))) * 10 + 3)
  local_plan(future::multisession, workers = 2)
  expect_identical(small_sweep(NULL, measure = globalenv()$chosen), expected)
})
