expect_refused <- function(code, pattern, class = "wemnet_error") {
  error <- testthat::expect_error(code, pattern, class = class)
  testthat::expect_s3_class(error, "wemnet_error")
}

expect_undefined <- function(code, reason) {
  testthat::expect_warning(
    value <- without_zeros(code), reason, class = "wemnet_undefined"
  )
  testthat::expect_true(all(is.nan(value)))
}

expect_within <- function(actual, expected, margin) {
  testthat::expect_length(actual, max(length(expected), length(actual), 1))
  testthat::expect_lte(max(abs(actual - expected)), margin)
}

# The value is right, and exactly one message says how it came about.
expect_told <- function(code, expected, pattern) {
  messages <- testthat::capture_messages(value <- code)
  testthat::expect_equal(value, expected)
  testthat::expect_length(messages, 1)
  testthat::expect_match(messages, pattern)
}

without_zeros <- function(code) suppressWarnings(code, classes = "wemnet_zero_weights")
