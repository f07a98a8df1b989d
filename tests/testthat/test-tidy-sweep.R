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
