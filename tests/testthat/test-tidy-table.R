result_tables <- function() {
  set.seed(1)
  g <- sample_wem(200, q = 5)
  list(
    wem_sweep(50, q = 1:2, runs = 3), vertex_measures(g), degree_spectrum(g),
    strength_distribution(g), wem_theory(q = 1:4), rich_club(g, replicates = 39)
  )
}

test_that("a table keeps its class only while its methods are right", {
  for (table in result_tables()) {
    expect_s3_class(table[1:3, ], class(table), exact = TRUE)
    expect_type(drawing_of(plot(table[1:3, ])), "character")
    expect_s3_class(table[ncol(table)], "data.frame", exact = TRUE)
    expect_identical(table[, 1], table[[1]])
    is_curve <- inherits(table, c("wemnet_distribution", "wemnet_rich_club"))
    twice <- rbind(table, table)
    expect_identical(twice[[1]], rep(table[[1]], 2))
    expect_s3_class(twice, if (is_curve) "data.frame" else class(table), exact = TRUE)
  }
})

test_that("so it does under dplyr's verbs", {
  skip_if_not_installed("dplyr")
  for (table in result_tables()) {
    kept <- dplyr::mutate(dplyr::slice(table, 1:3), more = 1)
    expect_s3_class(kept, class(table), exact = TRUE)
    expect_type(drawing_of(plot(kept)), "character")
    expect_s3_class(dplyr::select(table, ncol(table)), "data.frame", exact = TRUE)
    expect_s3_class(dplyr::rename_with(table, toupper), "data.frame", exact = TRUE)
    expect_s3_class(dplyr::summarise(table, size = 1), "data.frame", exact = TRUE)
  }
})
