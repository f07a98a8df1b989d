test_that("shares add up to 1 once absent rows are filled, and a gap is told", {
  spectra <- seeded_sweep(100, q = 5, runs = 6, measure = degree_spectrum)
  expect_warning(
    plain <- summary(spectra, by = "degree"), "fill = 0",
    class = "wemnet_incomplete_groups"
  )
  expect_gt(sum(plain$probability_mean), 1.05)
  expect_identical(expect_silent(summary(spectra, by = "degree", fill = NA)), plain)

  filled <- summary(spectra, by = "degree", fill = c(probability = 0))
  shares <- unclass(stats::xtabs(probability ~ degree + run, spectra))
  shares <- unname(shares[as.character(filled$degree), ])
  expect_equal(filled$probability_mean, rowMeans(shares))
  expect_equal(filled$probability_se, apply(shares, 1, stats::sd) / sqrt(6))
  expect_identical(filled$knn_mean, plain$knn_mean)
  expect_refused(summary(spectra, fill = 0), "needs `by`")
  expect_refused(summary(spectra, by = "degree", fill = c(other = 0)), "`fill` must be")
})

test_that("a run that is drawn several times counts as often", {
  sweep <- seeded_sweep(60, q = 5, runs = 3)
  drawn <- summary(sweep[c(1, 1, 1, 2), ])
  expect_equal(drawn$runs, 4)
  expect_equal(drawn$r_mean, mean(sweep$r[c(1, 1, 1, 2)]))
  expect_equal(summary(rbind(sweep, sweep))$runs, 6)

  spectra <- seeded_sweep(60, q = 5, runs = 3, measure = degree_spectrum)
  rows <- split(seq_len(nrow(spectra)), spectra$run)
  expect_identical(summary(spectra[unlist(rows[c(1, 1, 1, 2)]), ]), drawn)
})

test_that("the advice on `fill` names columns that the sweep has", {
  degrees <- function(g) as.data.frame(table(k = igraph::degree(g)))
  sweep <- seeded_sweep(100, q = 5, runs = 4, measure = degrees)
  warning <- expect_warning(summary(sweep, by = "k"), class = "wemnet_incomplete_groups")
  fill <- eval(str2lang(sub(".*`fill = (c[^`]*)`.*", "\\1", warning$message)))
  expect_equal(sum(summary(sweep, by = "k", fill = fill)$Freq_mean), 100)
  expect_refused(summary(sweep, by = "k", fill = c(count = 0)), "\"Freq\".*\"count\"")
})

test_that("seeds are printed and written whole, so that a copied row regrows", {
  # A fractional w0 gives the longest seeds.
  sweep <- seeded_sweep(40, q = 5, w0 = c(10, 1000.5), runs = 2)
  copied <- function(x) utils::read.table(text = utils::capture.output(print(x)))
  failure <- expect_error(seeded_sweep(40, runs = 1, measure = function(g) stop("no")))
  file <- withr::local_tempfile()
  for (scipen in c(-3, 0, 100)) {
    withr::local_options(digits = 5, scipen = scipen, width = 500)
    expect_identical(copied(sweep)$seed, sweep$seed)
    expect_identical(copied(sweep[c("q", "seed")])$seed, sweep$seed)
    expect_identical(copied(failure$run)$seed, failure$run$seed)
    expect_identical(assortativity_weighted(wem_regrow(copied(sweep[4, ]))), sweep$r_w[4])
    utils::write.csv(sweep, file)
    expect_identical(utils::read.csv(file)$seed, sweep$seed)
  }
  expect_output(expect_identical(expect_invisible(print(sweep)), sweep))
  expect_output(print(sweep[0, ]), "0 rows")
  expect_output(print(sweep[1, ], row.names = FALSE), "\n *40 ")
})

test_that("a distribution in shared bins averages to the pooled one", {
  edges <- 10 * 2^(0:9)
  sweep <- wem_sweep(1005, q = 10, runs = 8, seed = 1, measure = function(g) {
    weight_distribution(g, bins = edges)
  })
  graphs <- lapply(which(sweep$measure_row == 1), wem_regrow, sweep = sweep)
  weights <- unlist(lapply(graphs, weights_of))
  truth <- graphics::hist(weights, edges, right = FALSE, plot = FALSE)$density
  for (by in c("lower", "weight")) {
    expect_equal(expect_silent(summary(sweep, by = by))$density_mean, truth)
  }
})

test_that("bins that differ between runs are named, with the remedy", {
  sweep <- function(measure) wem_sweep(305, q = 10, runs = 4, seed = 1, measure = measure)
  own_bins <- sweep(strength_distribution)
  for (fill in list(NULL, 0, NA)) {
    expect_warning(
      summary(own_bins, by = "strength", fill = fill), "different bins.*same edges",
      class = "wemnet_different_bins"
    )
  }
  for (kept in list("strength", c("lower", "upper"))) {
    few_columns <- sweep(function(g) strength_distribution(g)[c(kept, "density")])
    expect_warning(summary(few_columns, by = kept, fill = 0), "different bins")
  }
  expect_refused(plot(own_bins, which = "density"), "one value per run")
  spectra <- sweep(function(g) degree_spectrum(g, bins = 2^(0:8)))
  expect_warning(
    summary(spectra, by = "degree"), "\"degree\" of a bin differs.*by = \"lower\"",
    class = "wemnet_different_bins"
  )
  means <- expect_silent(summary(spectra, by = "lower", fill = c(probability = 0)))
  expect_equal(sum(means$probability_mean * means$lower), 1)
})

test_that("the advice on absent bins fills their counts, and not their degrees", {
  sweep <- wem_sweep(300, q = 10, runs = 6, seed = 1, measure = function(g) {
    degree_spectrum(g, bins = c(1:100, 300))
  })
  expect_warning(
    summary(sweep, by = "lower"), "fill = c(\"count\" = 0, \"probability\" = 0)",
    fixed = TRUE
  )
})
