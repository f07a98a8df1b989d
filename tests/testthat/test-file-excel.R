skip_if_not_installed("readxl")
skip_without_processes()

sheet_t <- function(weights = number_cell(1:4), ...) {
  worksheet_of(
    text_cell(c("from", "a", "a", "b", "c")), text_cell(c("to", "b", "c", "c", "d")),
    c(text_cell("weight"), weights), ...
  )
}

read_sheets <- function(book, ...) {
  suppressMessages(read_raw(do.call(workbook_of, book), ...))
}

weights_in <- function(cells, ...) weights_of(read_sheets(list(a = sheet_t(cells)), ...))

test_that("a date is no weight", {
  is_second <- c(0, 1, 0, 0)
  for (days in c(43952, 0.0625)) {
    expect_refused(
      weights_in(number_cell(c(1, days, 3, 4), is_second)), "a date .* at line 3"
    )
  }
  dates <- number_cell(43951 + 1:4, 1)
  expect_refused(weights_in(dates), "a date .* at line 2.*`weights`.*NA")
  expect_equal(weights_in(dates, weights = NA), rep(1, 4))
  with_hours <- list(a = sheet_t(dates, c(text_cell("hours"), number_cell(1:4))))
  expect_equal(weights_of(read_sheets(with_hours, weights = "hours")), 1:4)
  cells <- worksheet_of(
    text_cell(c("", "a", "b")), c(text_cell("a"), number_cell(c(0, 43952), 0:1)),
    c(text_cell("b"), number_cell(1:0))
  )
  expect_refused(read_sheets(list(a = cells)), "a date .* at line 3, column 1")
})

test_that("dates may be in other columns, and durations are weights", {
  days <- 43952 + c(0, 0.5, 1, 2)
  dates <- c(text_cell("seen"), number_cell(days, 1))
  g <- read_sheets(list(a = sheet_t(number_cell(c(1:3, 43952)), dates)))
  expect_equal(weights_of(g), c(1:3, 43952))
  expect_equal(igraph::E(g)$seen, days)
  durations <- c(0.0625, 0.5, 1.125, 2)
  expect_equal(weights_in(number_cell(durations, 1), dec = ","), durations)
})

test_that("`dec` is for the cells that hold text", {
  numbers <- number_cell(c(1.125, 2))
  expect_equal(
    weights_in(c(numbers, number_cell(c(3.5, 4))), dec = ","), c(1.125, 2, 3.5, 4)
  )
  expect_equal(
    weights_in(c(numbers, text_cell(c("3,5", "1.125"))), dec = ","),
    c(1.125, 2, 3.5, 1125)
  )
  expect_equal(weights_in(c(numbers, text_cell(c("3,5", "4")))), c(1.125, 2, 3.5, 4))
  unclear <- c(numbers, text_cell(c("3,500", "4")))
  expect_refused(weights_in(unclear), "\"3,500\", at line 4.*`dec`")
  expect_equal(weights_in(unclear, dec = "."), c(1.125, 2, 3500, 4))
  expect_warning(weights_in(number_cell(1:4), sep = ";"), "`sep` is not used")
})

test_that("a chart is no sheet of cells, and a damaged sheet is not passed over", {
  sheets <- list(chart = "<chartsheet/>", links = sheet_t())
  sheets$empty <- "<worksheet><sheetData/></worksheet>"
  expect_equal(weights_of(read_sheets(sheets)), 1:4)
  expect_equal(weights_of(read_sheets(sheets, sheet = 2)), 1:4)
  expect_refused(read_sheets(sheets, sheet = "chart"), "one of \"links\"")
  sheets <- list(cut = "<worksheet><sheetData><row", links = sheet_t())
  expect_refused(read_sheets(sheets), "damaged.*\"cut\".*`sheet` can name \"links\"")
  expect_equal(weights_of(read_sheets(sheets, sheet = "links")), 1:4)
})

test_that("only cells with a value count towards the size of a sheet", {
  with_far <- function(cell) {
    row <- paste0("<row r=\"1000\"><c r=\"Z1000\"", cell, "</row>")
    list(a = sheet_t(more = row))
  }
  withr::local_options(wemnet.max_file_bytes = 1e5)
  for (empty in c(" s=\"1\"/>", " s=\"1\"></c>")) {
    expect_equal(weights_of(read_sheets(with_far(empty))), 1:4)
  }
  cells <- paste0("<c r='", LETTERS[1:3], "5000'", text_cell(c("d", "e", "5")), "</c>")
  long <- list(a = sheet_t(more = c("<row r='5000'>", cells, "</row>")))
  expect_refused(
    read_sheets(long), "row 5000 and column 3.*wemnet.max_file_bytes", "wemnet_too_large"
  )
  withr::local_options(wemnet.max_file_bytes = 1e6)
  expect_equal(weights_of(read_sheets(long)), 1:5)
})

test_that("reading a workbook uses no random number", {
  skip_if_not_installed("writexl")
  skip_if_not_installed("readxl")
  file <- writexl::write_xlsx(table_t(), withr::local_tempfile(fileext = ".xlsx"))
  set.seed(1)
  before <- .Random.seed
  suppressMessages(read_weighted(file))
  expect_identical(.Random.seed, before)
})
