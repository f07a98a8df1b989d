small_sweep <- function(...) wem_sweep(60, q = 5, runs = 3, seed = 1, ...)

test_that("the rules are part of the grid only if the call names one", {
  plain <- small_sweep()
  expect_named(plain, c(run_identifiers, run_columns, "generator_version"))
  sweep <- small_sweep(power = c(1, 0.5), inner = c(0, 1))
  expect_named(sweep, append(names(plain), rule_names, 6))
  expect_identical(as.list(sweep[1:3, names(plain)]), as.list(plain), ignore_attr = TRUE)
  means <- summary(sweep)
  expect_identical(means$power, c(1, 0.5, 1, 0.5))
  expect_equal(means$r_w_mean, colMeans(matrix(sweep$r_w, 3)))
  expect_identical(summary(rbind(plain, sweep))$runs, c(6, 3, 3, 3))
  gappy <- vctrs::vec_rbind(as.data.frame(plain), as.data.frame(sweep))
  expect_identical(summary(structure(gappy, class = class(sweep)))$runs, c(6, 3, 3, 3))
  expect_refused(summary(within(sweep, rm(appeal))), "lacks the columns \"appeal\"")
  expect_false(inherits(sweep[names(sweep) != "power"], "wemnet_sweep"))
  expect_refused(small_sweep(weight_power = c(1, 500)), "`weight_power`.*overflow")
  expect_refused(small_sweep(appeal = c(1, -1)), "`appeal`")
})

test_that("a row regrows under its rules, and never without them", {
  sweep <- small_sweep(power = 1:2, weight_power = c(0.5, 1 - 2^-53), w0 = 2.5)
  file <- withr::local_tempfile()
  utils::write.csv(sweep, file)
  stored <- utils::read.csv(file)
  regrown <- lapply(seq_len(nrow(stored)), wem_regrow, sweep = stored)
  expect_equal(assortativity_weighted(regrown), sweep$r_w, ignore_attr = TRUE)
  expect_identical(regrown[[12]]$power, 2)
  expect_refused(wem_regrow(stored[c(parameter_names, "seed")]), "lacks.*\"power\"")
})

test_that("a measured column that is named like a rule stays a measure", {
  measure <- function(g) c(power = max(weights_of(g)))
  sweep <- small_sweep(measure = measure)
  expect_identical(summary(sweep)$power_mean, mean(sweep$power))
  expect_identical(max(weights_of(wem_regrow(sweep))), sweep$power[1])
  expect_refused(
    small_sweep(measure = measure, inner = 1), "\"power\" are already in use"
  )
  folder <- withr::local_tempdir()
  small_sweep(measure = measure, checkpoint = folder)
  expect_refused(small_sweep(measure = measure, checkpoint = folder, power = 1), "in use")
})

test_that("a checkpoint resumes under its own rules only", {
  folders <- c(withr::local_tempdir(), withr::local_tempdir())
  wider <- small_sweep(power = 0.5, checkpoint = folders[1])
  expect_identical(small_sweep(power = 0.5, checkpoint = folders[1]), wider)
  expect_refused(small_sweep(checkpoint = folders[1]), "`power`", "wemnet_checkpoint")
  plain <- small_sweep(checkpoint = folders[2])
  expect_refused(
    small_sweep(inner = 1, checkpoint = folders[2]), "`inner`", "wemnet_checkpoint"
  )
  expect_identical(small_sweep(power = 1, checkpoint = folders[2])$r_w, plain$r_w)
})

test_that("a plot shows any measured column against any parameter", {
  sweep <- small_sweep(power = c(0.5, 2), theta = 0:1 / 2, measure = function(g) {
    c(hub = max(igraph::degree(g)))
  })
  expect_match(drawing_of(plot(sweep)), "theta.*Assortativity.*power = 0.5.*power = 2")
  expect_match(drawing_of(plot(sweep, which = "hub", against = "power")), "powerhub")
  withr::local_pdf(NULL)
  one_panel <- sweep[sweep$theta == 0, ]
  plot(one_panel, which = c("hub", "edges"), xaxs = "i", yaxs = "i")
  expect_equal(graphics::par("usr")[c(1, 2, 4)], c(0.5, 2, 65))
  expect_refused(plot(sweep, which = "nothing"), "`which` must be among")
  expect_refused(plot(sweep, against = "hub"), "`against` must be one of")
})
