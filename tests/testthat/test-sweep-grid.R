test_that("there is a row for each run of each combination", {
  sweep <- seeded_sweep(c(50, 60), q = c(-2, 3), w0 = c(10, 2.5), n0 = 4, runs = 3)
  expect_named(sweep, c(
    "n", "p", "q", "theta", "w0", "n0", "run", "seed", "status", "edges", "r", "r_w",
    "generator_version"
  ))
  expect_equal(nrow(unique(sweep[c("n", "q", "w0", "run")])), 24)
  expect_identical(sweep$run, rep(1:3, 8))
  expect_false(anyDuplicated(sweep$r_w) > 0)

  for (row in seq_len(nrow(sweep))) {
    g <- wem_regrow(sweep, row)
    expect_equal(
      unlist(sweep[row, c("n", "q", "n0", "edges", "r", "r_w")], use.names = FALSE),
      c(
        igraph::vcount(g), g$q, g$n0, igraph::ecount(g), igraph::assortativity_degree(g),
        paper_rw(g)
      )
    )
  }
})

test_that("a row can be grown again after a trip through CSV", {
  sweep <- seeded_sweep(80, q = 4, runs = 3)
  file <- withr::local_tempfile()
  utils::write.csv(sweep[3:2, ], file)
  expect_identical(
    links_of(wem_regrow(utils::read.csv(file))), links_of(wem_regrow(sweep, 3))
  )
  expect_refused(wem_regrow(sweep, 4), "`row` .* from 1 to 3, not 4")
  expect_refused(wem_regrow(sweep[1:7]), "`sweep` lacks the columns \"seed\"")
  expect_refused(wem_regrow(1), "`sweep` must be")
})

test_that("means and spreads agree with an independent simulation", {
  reference <- utils::read.csv(test_path("reference-ensembles.csv"))
  reference <- reference[some_of(seq_along(reference$q), c(1, 4, 8)), ]
  means <- summary(seeded_sweep(10005, q = reference$q, runs = 100))
  for (pair in list(c("r", "r"), c("r_w", "rw"))) {
    sd <- reference[[paste0(pair[2], "_sd")]]
    gap <- means[[paste0(pair[1], "_mean")]] - reference[[paste0(pair[2], "_mean")]]
    expect_within(gap / (sd * sqrt(1 / 100 + 1 / 400)), 0, 3.5)
    expect_within(means[[paste0(pair[1], "_se")]] * 10 / sd, 1, 0.35)
  }
})

test_that("a measure adds its numbers or its rows", {
  plain <- seeded_sweep(60, q = c(0, 5), runs = 2)
  with_measure <- function(measure) {
    seeded_sweep(60, q = c(0, 5), runs = 2, measure = measure)
  }
  numbers <- with_measure(function(g) c(total = sum(weights_of(g)), r = 7))
  expect_identical(numbers$r_w, plain$r_w)
  expect_identical(numbers$r, rep(7, 4))
  expect_identical(numbers$total[4], sum(weights_of(wem_regrow(plain, 4))))
  expect_identical(summary(numbers)$total_se, c(0, 0))

  spectra <- with_measure(degree_spectrum)
  last <- spectra[spectra$q == 5 & spectra$run == 2, ]
  expect_identical(last$knn_w, degree_spectrum(wem_regrow(plain, 4))$knn_w)
  expect_identical(summary(spectra), summary(plain))
  by_degree <- summary(spectra, by = "degree", fill = NA)
  expect_equal(sum(by_degree$count_mean * by_degree$runs), 4 * 60)
  expect_refused(summary(spectra, by = "count"), "several rows of one run")

  expect_identical(
    with_measure(function(g) data.frame(x = 1)[0, , FALSE])$x, rep(NA_real_, 4)
  )
  expect_identical(with_measure(function(g) NA)$value, rep(NA_real_, 4))
})

test_that("collapsed runs are rows, with one warning", {
  for (measure in list(NULL, function(g) c(hub = 1))) {
    warnings <- capture_warnings(
      sweep <- seeded_sweep(100, q = -9:-8, theta = 0.1, runs = 3, measure = measure)
    )
    expect_length(warnings, 1)
    expect_match(warnings, "3 of 6 runs collapsed.*q = -9")
    expect_identical(sweep$status, rep(c("collapsed", "ok"), each = 3))
    expect_identical(unique(unlist(sweep[1:3, 10:(ncol(sweep) - 1)])), NA_real_)
    expect_false(anyNA(sweep[4:6, ]))
  }
  expect_equal(summary(sweep)[c("runs", "collapsed")], list2DF(list(
    runs = c(0, 3), collapsed = c(3, 0)
  )))
  expect_identical(summary(sweep)$r_mean, c(NA, mean(sweep$r[4:6])))
  expect_refused(wem_regrow(sweep, 1), "step 48", "wemnet_collapse")
  expect_undefined(wem_sweep(9, p = 100, runs = 2)$r, "2 of 2 runs .* equal degrees")
})

test_that("an error in a measure names the setting and the run", {
  calls <- 0
  error <- suppressMessages(expect_error(
    wem_sweep(30, q = 1:2, runs = 3, measure = function(g) {
      calls <<- calls + 1
      if (calls == 5) stop("no luck") else c(x = 1)
    }),
    "run 2 of the setting n = 30, p = 1, q = 2,.*no luck", class = "wemnet_error"
  ))
  expect_identical(wem_regrow(error$run)$q, 2)
  returning <- function(value) wem_sweep(30, runs = 1, measure = function(g) value)
  expect_refused(returning(1:2), "named numbers or a data frame, not a numeric")
  expect_refused(returning(NULL), "not NULL")
  expect_refused(returning(list(a = 1:2)), "named numbers")
  expect_refused(returning(c(run = 1)), "\"run\" are already in use")
})

test_that("every setting is checked before any work", {
  checked <- function(...) wem_sweep(..., measure = function(g) stop("work began"))
  expect_refused(checked(50, theta = c(0.1, 2)), "`theta` .* not 2")
  expect_refused(checked(c(50, 4)), "`n0` \\(5\\), not 4")
  expect_refused(checked(c(50, 1e12)), "n = 1e\\+12", "wemnet_too_large")
  expect_refused(checked(50, q = numeric()), "`q` .* length 0")
  expect_refused(checked(50, runs = 0), "`runs` .* not 0")
  expect_refused(checked(50, runs = 1e12), "`runs`", "wemnet_too_large")
  expect_refused(checked(50, run = 2), "Did you mean `runs`")
  expect_refused(wem_sweep(50, measure = "r"), "`measure` .* not \"r\"")
})

test_that("the plot has a panel for each other setting", {
  sweep <- seeded_sweep(60, q = c(-2, 0, 5), theta = c(0.1, 0.5), runs = 3)
  expect_match(drawing_of(plot(sweep)), "theta = 0.1.*Assortativity.*theta = 0.5")
  expect_match(drawing_of(plot(sweep[sweep$q == 0 & sweep$run == 1, ])), "thetaAssort")
  expect_refused(plot(seeded_sweep(50:58, q = 1:2, runs = 1)), "9 panels")
})

test_that("progress is shown when asked for, and reaches the end", {
  withr::local_options(progressr.enable = TRUE)
  seen <- 0
  withCallingHandlers(
    wem_sweep(50, runs = 7),
    progression = function(event) if (event$type == "update") seen <<- seen + event$amount
  )
  expect_equal(seen, 7)
  shown <- expect_interruptible(
    wem_sweep(10005, q = 10, runs = 1e5), options(wemnet.progress = TRUE), seconds = 3
  )
  expect_match(shown, "[0-9]%")
})
