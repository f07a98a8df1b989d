# The files in stored-0.1.0 were written by that release, and must never be made anew.
stored <- function(name) test_path("stored-0.1.0", name)

test_that("a checkpoint of format 1 resumes, and its files stay as they are", {
  folder <- local_stored_checkpoint("0.1.0", "checkpoint-whole")
  before <- contents_of(folder)
  resumed <- expect_silent(small_sweep(folder, measure = degree_spectrum))
  fresh <- small_sweep(NULL, measure = degree_spectrum)
  expect_equal(resumed, replace(fresh, "generator_version", 1L))
  expect_identical(contents_of(folder)[names(before)], before)
  rows <- lapply(names(contents_of(folder)), function(file) readRDS(file)$part$rows)
  expect_identical(sort(unlist(rows)), 1:8)
})

test_that("it ends with the result of 0.1.0, also where the generator has changed", {
  folder <- local_stored_checkpoint("0.1.0", "checkpoint-fractional")
  expected <- readRDS(stored("sweep.rds"))
  scale <- 2
  measure <-
    function(g) c(total = scale * sum(igraph::E(g)$weight), draw = stats::runif(1))
  sweep <- function(folder) {
    small_sweep(folder, w0 = c(11.7, 1000), runs = 2, measure = measure)
  }
  for (time in 1:2) {
    resumed <- expect_silent(sweep(folder))
    expect_equal(c(resumed)[names(expected)], c(expected), tolerance = 1e-12)
  }
  # Whole rising weights have kept their sampler.
  expect_equal(sweep(NULL)$r_w == expected$r_w, expected$q > 0 & expected$w0 == 1000)
  scale <- 3
  expect_warning(sweep(folder), "\"scale\"", class = "wemnet_checkpoint_changed")
})

test_that("stored rows regrow the graphs that were measured, also among new rows", {
  old <- readRDS(stored("sweep.rds"))
  new <- small_sweep(NULL, w0 = c(11.7, 1000), runs = 2, measure = function(g) {
    c(total = 0, draw = 0)
  })
  both <- rbind(old, new)
  expect_identical(both$generator_version, rep(1:2, each = 8))
  expect_equal(summary(both)$runs, rep(4, 4))
  file <- withr::local_tempfile()
  utils::write.csv(new[c(parameter_names, "seed", "r_w")], file)
  tables <- list(old, both, utils::read.csv(stored("sweep.csv")), utils::read.csv(file))
  for (rows in tables) {
    regrown <- lapply(seq_len(nrow(rows)), wem_regrow, sweep = rows)
    expect_equal(vapply(regrown, paper_rw, 1), rows$r_w, tolerance = 1e-9)
  }
})

test_that("every argument of 0.1.0 keeps its name, place and default", {
  released <- readRDS(stored("interface.rds"))$formals
  expect_length(released, 17)
  before_dots <- function(names) names[cumsum(names == "...") == 0]
  for (name in names(released)) {
    old <- released[[name]]
    new <- as.list(formals(getExportedValue("wemnet", name)))
    places <- before_dots(names(old))
    expect_identical(before_dots(names(new))[seq_along(places)], places)
    # Its choices have grown, and the calls below show that its default has not moved.
    old$null <- NULL
    expect_identical(new[names(old)], old)
  }
})

test_that("calls written for 0.1.0 give its results and its conditions", {
  released <- readRDS(stored("interface.rds"))
  g <- withr::with_seed(1, sample_wem(200, q = 10))
  for (case in released$results) {
    now <- suppressMessages(withr::with_seed(1, eval(case$call)))
    if (is.list(case$value)) now <- unclass(now)[names(case$value)]
    expect_equal(now, case$value, label = deparse(case$call)[1])
  }
  for (case in released$conditions) {
    now <- tryCatch(eval(case$call), warning = identity, error = identity)
    expect_identical(setdiff(case$class, class(now)), character())
  }
})
