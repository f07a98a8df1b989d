expect_refused <- function(code, pattern, class = "wemnet_error") {
  error <- testthat::expect_error(code, pattern, class = class)
  testthat::expect_s3_class(error, "wemnet_error")
}

expect_undefined <- function(code, reason) {
  testthat::expect_warning(value <- code, reason, class = "wemnet_undefined")
  testthat::expect_true(all(is.nan(value)))
}

expect_within <- function(actual, expected, margin) {
  testthat::expect_length(actual, max(length(expected), length(actual), 1))
  testthat::expect_lte(max(abs(actual - expected)), margin)
}
