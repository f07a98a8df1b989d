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
  for (locale in c("C.UTF-8", "C")) {
    again <- output_of_script(script, paste0("export LC_ALL=", locale))
    expect_identical(again, first[-(1:2)])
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

# Each case is what `measure` computes where q is 5, what the script defines, and an edit
# of that. The edit must be named, and workers must give what this process gives.
hidden_inputs <- alist(
  cut = list({
    plus <- function(cut) cut + 1
    plus(1) + cut
  }, cut <- 1, cut <- 2),
  branch = list({
    if (g$q > 99) branch <- 0
    branch
  }, branch <- 1, branch <- 2),
  tried = list({
    try(tried <- stop("no fit"), silent = TRUE)
    tried
  }, tried <- 1, tried <- 2),
  switched = list({
    for (mode in character()) switched <- 0
    switch("b", a = switched <- 0, b = switched)
  }, switched <- 1, switched <- 2),
  pronoun = list(
    rlang::eval_tidy(quote(.env$pronoun), list(pronoun = 0)), pronoun <- 1, pronoun <- 2
  ),
  wrapped = list(wrapper(), {
    wrapper <- local({
      own <- function() wrapped
      function() parent.env(environment())$own()
    })
    wrapped <- 1
  }, wrapped <- 2),
  k = list(.GlobalEnv$k, k <- 1, k <- 2),
  limit_5 = list(get(paste0("limit_", g$q)), limit_5 <- 1, limit_5 <- 2),
  stat_5 = list(
    do.call(paste0("stat_", g$q), list()), stat_5 <- function() 1, stat_5 <- function() 2
  ),
  expo = list(
    stats::coef(stats::lm("I(dist^expo) ~ 1", datasets::cars))[[1]], expo <- 1, expo <- 2
  ),
  config = list({
    config$calls <<- config$calls + 1
    config$limit
  }, config <- list(limit = 1, calls = 0), config$limit <- 2),
  store = list({
    store[["calls"]] <<- store[["calls"]] + 1
    store$limit
  }, store <- list2env(list(limit = 1, calls = 0)), store$limit <- 2),
  shared = list({
    count <- function(shared) lapply(1:2, function(i) shared <<- shared + 1)
    assign("shared", shared, envir = new.env())
  }, shared <- 1, shared <- 2),
  carried = list(ring$value(), {
    carried <- 1
    ring <- igraph::set_graph_attr(igraph::make_ring(3), "value", function() carried)
  }, carried <- 2),
  "option scipen" = list(nchar(format(1e10)), NULL, options(scipen = 99)),
  parsed = list(eval(str2lang("2 * parsed")), parsed <- 1, parsed <- 2),
  chosen = list(do.call(choice, list()), {
    choice <- "chosen"
    chosen <- function() 1
  }, chosen <- function() 2),
  sd = list(sd(1:3), NULL, sd <- function(x) 9),
  mad = list(mad(1:3), mad <- function(x) 9, rm(mad)),
  as.double.trial = list(
    sapply(list(structure(0, class = "trial")), as.numeric),
    assign("as.double.trial", function(x, ...) 1),
    assign("as.double.trial", function(x, ...) 2)
  ),
  "method length.listed" = list(
    lengths(list(structure(list(), class = "listed"))),
    .S3method("length", "listed", function(x) 3L),
    .S3method("length", "listed", function(x) 4L)
  ),
  "method length(shape)" = list(length(methods::new("shape")), {
    methods::setClass("shape", methods::representation(side = "numeric"))
    methods::setMethod("length", "shape", function(x) 3L)
  }, methods::setMethod("length", "shape", function(x) 4L)),
  "option contrasts" = list(
    sum(stats::model.matrix(~ gl(3, 1))), NULL,
    options(contrasts = c("contr.sum", "contr.poly"))
  ),
  "option na.action" = list(
    length(stats::resid(stats::lm(c(1, NA, 2) ~ 1))), NULL,
    options(na.action = "na.exclude")
  )
)

test_that("what only some settings reach is noticed, and workers get it", {
  local_plan(future::multisession, workers = 2)
  withr::local_options(options("contrasts", "na.action", "scipen"))
  local_globals(NULL)
  withr::defer({
    methods::removeMethod("length", "shape", globalenv())
    methods::removeClass("shape", globalenv())
  })
  for (name in names(hidden_inputs)) {
    case <- as.list(hidden_inputs[[name]])[-1]
    measure <- eval(bquote(function(g) if (g$q == 5) .(case[[1]]) else 0), globalenv())
    at_home <- function(row) measure(wem_regrow(before, row))
    folder <- withr::local_tempdir()
    eval(case[[2]], globalenv())
    before <- small_sweep(folder, runs = 1, measure = measure)
    expect_equal(before$value[2], at_home(2), label = name)
    eval(case[[3]], globalenv())
    signal <- expect_warning(
      after <- small_sweep(folder, runs = 1, measure = measure),
      class = "wemnet_checkpoint_changed"
    )
    expect_identical(signal$changed, name)
    expect_equal(after$value[2], at_home(2), label = name)
    expect_true(after$value[2] != before$value[2])
  }
})

test_that("a package that hides a function is noticed, unless `measure` attaches it", {
  skip_if_not_installed("dplyr")
  output <- output_of_script(c(
    "lagged <- function(g) sum(lag(1:3) * 1:3, na.rm = TRUE)",
    "attaching <- function(g) { library(dplyr, warn.conflicts = FALSE); lagged(g) }",
    "run <- function(name) withCallingHandlers(",
    "  cat(fill = TRUE, wem_sweep(",
    "    30, runs = 1, seed = 1, measure = get(name),",
    "    checkpoint = file.path(tempdir(), name)",
    "  )$value),",
    "  wemnet_checkpoint_changed = function(w) {",
    "    cat(w$changed, fill = TRUE)",
    "    invokeRestart('muffleWarning')",
    "  }",
    ")",
    "for (name in c('lagged', 'attaching', 'attaching', 'lagged')) run(name)"
  ))
  expect_identical(output, c("14", "8", "8", "package of lag", "8"))
})

test_that("local variables, fields, words and counters are no inputs", {
  local_globals(result <- g <- weight <- i <- calls <- total <- helper <- last <- 1)
  for (measure in in_script(list(
    function(g) {
      .GlobalEnv$calls <- .GlobalEnv$calls + 1 # nolint: object_name_linter.
      helper <- function(total) sum(total)
      for (i in 1:2) total <<- i
      last <- i
      if (calls > 0) result <- 1 else result <- 2
      helper(result + last)
    },
    function(g) {
      if (exists("sum")) result <- igraph::E(g)$weight else stop("no result, no total")
      suppressWarnings(last <- result)
      last
    }
  ))) {
    expect_setequal(names(needs_of(measure)$inputs), paste("option", result_options))
  }
})

test_that("a sequence of vertices has the same fingerprint whenever it is made", {
  make <- function() fingerprints_of(list(x = igraph::V(igraph::make_ring(4))[1:2]))
  expect_identical(make(), make())
})

test_that("no name that codetools calls global is missed, in any function of stats", {
  skip_if_not_installed("codetools")
  functions <- Filter(rlang::is_closure, as.list(asNamespace("stats"), sorted = TRUE))
  for (name in names(functions)[seq(1, length(functions), by = 8)]) {
    f <- functions[[name]]
    mentions <- mentions_in(call("function", formals(f), body(f)))
    expect_identical(setdiff(codetools::findGlobals(f), mentions), character())
  }
})
