snapshots <- function(...) suppressMessages(network_snapshots(...))

random_records <- function(rows = 300) {
  data.frame(
    time = sample(50, rows, TRUE), from = sample(letters[1:9], rows, TRUE),
    to = sample(letters[1:9], rows, TRUE), weight = sample(c(0.5, 1, 3), rows, TRUE)
  )
}

weight_matrix <- function(graph) {
  links <- igraph::as_data_frame(graph)
  cells <- matrix(0, 9, 9, dimnames = list(letters[1:9], letters[1:9]))
  cells[cbind(links$from, links$to)] <- links$weight
  if (igraph::is_directed(graph)) cells else cells + t(cells)
}

mail <- data.frame(
  date = as.Date("2024-03-01") + c(9, 0, 1, 1, 5, 12),
  from = c("d", "a", "b", "a", "c", "d"), to = c("a", "b", "a", "c", "b", "c")
)

link_counts <- function(graphs) unname(vapply(graphs, igraph::ecount, 1))

test_that("a snapshot sums the records up to its time, or within its window", {
  set.seed(1)
  for (trial in 1:20) {
    records <- random_records()
    directed <- trial %% 2 == 0
    window <- if (trial %% 4 < 2) sample(10, 1)
    at <- sample(0:51, 4, replace = TRUE)
    graphs <- snapshots(records, at, window = window, directed = directed)
    expect_named(graphs, as.character(at))
    for (i in 1:4) {
      seen <- records[records$time <= at[i] & records$from != records$to, ]
      kept <- seen[seen$time > at[i] - (window %||% Inf), ]
      ends <- lapply(unname(kept[c("from", "to")]), factor, letters[1:9])
      sums <- tapply(kept$weight, ends, sum, default = 0)
      expect_equal(weight_matrix(graphs[[i]]), if (directed) sums else sums + t(sums))
      expect_true(igraph::is_simple(graphs[[i]]))
      expect_setequal(c(igraph::V(graphs[[i]])$name, ""), c(seen$from, seen$to, ""))
    }
  }
})

test_that("the last snapshot is the network of as_observations()", {
  skip_if_not_installed("igraphdata")
  rfid <- real_network("rfid")
  whole <- suppressMessages(as_observations(rfid, "events", gap = NA))$graph
  graphs <- snapshots(rfid, c(1000, 4e5))
  expect_equal(graphs[[2]][], whole[], ignore_attr = TRUE)
  expect_identical(igraph::V(graphs[[1]])$Status, igraph::V(rfid)$Status)
  expect_named(suppressWarnings(assortativity_weighted(graphs)), c("1000", "400000"))
})

test_that("one message says how the columns were read", {
  expect_message(
    network_snapshots(mail, mail$date, directed = FALSE),
    "6 networks.*times are column \"date\".*every row counts 1.*\"from\" to \"to\""
  )
  expect_warning(snapshots(mail, mail$date), class = "wemnet_direction")
  calls <- cbind(mail, length = c(1, 1, 40, 2, 1, 1))[rep(1:6, 10), ]
  expect_warning(
    snapshots(calls, mail$date, directed = FALSE), "`weights = \"length\"`",
    class = "wemnet_unweighted"
  )
  named <- snapshots(
    stats::setNames(calls, letters[1:4]), "2024-03-02",
    time = "a", from = 2, to = 3, weights = "d", directed = FALSE
  )
  expect_identical(weights_of(named[[1]]), c(410, 20))
})

test_that("vertices keep their numbers, and listed ones are always there", {
  graphs <- snapshots(mail, sort(mail$date), directed = FALSE)
  expect_identical(igraph::V(graphs[[1]])$name, c("a", "b"))
  expect_identical(igraph::V(graphs[[6]])$name, c("a", "b", "c", "d"))
  people <- data.frame(name = letters[5:1], age = 1:5)
  listed <- snapshots(mail, "2024-03-01", directed = FALSE, vertices = people)
  expect_identical(igraph::V(listed[[1]])$age, 1:5)
})

test_that("times of every kind meet `at` and `window` in the right place", {
  count <- function(times, ...) {
    records <- data.frame(time = times, from = 1:3, to = 2:4)
    link_counts(snapshots(records, ...))
  }
  expect_identical(count(1:3 / 10, 0.3, window = 0.1), 1)
  expect_identical(count(0.1 * 1:3, 0.3), 3)
  expect_identical(count(1:3, c(2, 1e18)), c(2, 3))
  expect_identical(count(1:3, 2, window = 1e18), 2)
  expect_identical(count(1.7e15 + 0:2, 1.7e15 + 0:1), c(1, 2))
  text <- c("2024-03-01 23:30", "2024-03-02 00:00", "2024-03-02 00:30")
  for (times in list(text, as.POSIXct(text, "UTC"), as.POSIXct(text, "Asia/Tokyo"))) {
    expect_identical(count(times, as.Date("2024-03-02")), 2)
  }
  half_hour <- as.difftime(30, units = "mins")
  expect_identical(count(text, "2024-03-02 00:30", window = half_hour), 1)
  expect_message(
    network_snapshots(data.frame(time = text, from = 1:3, to = 2:4), text, window = 7),
    "`window` is 7 seconds"
  )
  days <- as.Date("2024-03-01") + 0:2
  expect_identical(count(days, as.POSIXct("2024-03-02 01:00", "Asia/Tokyo")), 2)
  expect_identical(count(half_hour * 1:3, as.difftime(1, units = "hours")), 2)
  expect_message(
    network_snapshots(
      data.frame(time = as.POSIXct(text, "Asia/Tokyo"), from = 1:3, to = 2:4), text[2]
    ),
    "different time zones"
  )
  expect_refused(count(days, 10), "`at` must hold dates or date-times")
  expect_refused(count(1:3, days), "`at` must hold plain numbers")
  expect_refused(count(1:3, NA), "`at` must be")
  expect_refused(count(1:3, 2, window = half_hour), "`window` must be a plain number")
  skip_if_not_installed("bit64")
  nanoseconds <- bit64::as.integer64("1700000000000000000") + 0:2
  expect_identical(count(nanoseconds, nanoseconds), c(1, 2, 3))
  expect_refused(count(nanoseconds, Inf), "`at` must be times that fit")
})

test_that("weights may fall to 0 but not below", {
  records <- data.frame(
    time = c(3, 1, 2, 4), from = 1, to = 2, weight = c(-0.3, 0.1, 0.2, 5)
  )
  expect_identical(link_counts(snapshots(records, 2:4)), c(1, 0, 1))
  expect_message(network_snapshots(records, 3, window = 1), "lost weight.*1 in all")
  expect_identical(link_counts(snapshots(records, 3, window = 3)), 0)
  expect_refused(snapshots(records[-2, ], 2), "Row 1 of `x`.*by -0.3, to -0.1")
})

test_that("a history through a file, or with changed columns, is read as any records", {
  set.seed(2)
  history <- wem_history(100, q = -2, w0 = 2.3)
  file <- withr::local_tempfile()
  utils::write.csv(history, file)
  expected <- network_snapshots(history, 95)[[1]]
  found <- snapshots(utils::read.csv(file), 95)[[1]]
  expect_equal(assortativity_weighted(found), assortativity_weighted(expected))
  expect_equal(weights_of(found), weights_of(expected))
  history$time <- history$time / 10
  expect_equal(weights_of(snapshots(history, 9.5)[[1]]), weights_of(expected))
})

test_that("bad records are refused by name, and none is lost without a word", {
  expect_refused(network_snapshots(mail), "`at` is missing")
  expect_refused(network_snapshots(1:3, 1), "`x` must be a data frame")
  expect_refused(network_snapshots(mail[-1], 1), "Name it in `time`")
  expect_refused(network_snapshots(cbind(mail, year = 1), 1), "Name it in `time`")
  expect_refused(network_snapshots(mail, mail$date, weights = "x"), "`weights` must be")
  gappy <- cbind(mail, weight = c(1, NA, 1, 1, 1, 1))
  expect_refused(network_snapshots(gappy, mail$date), "without a weight.*row 2")
  expect_message(network_snapshots(gappy, mail$date, na.rm = TRUE), "Left out 1 row")
  expect_identical(link_counts(snapshots(mail[0, ], mail$date[1])), 0)
  withr::local_options(wemnet.max_links = 5000)
  expect_refused(
    network_snapshots(wem_history(100, q = 5), 50:95), "46 snapshots", "wemnet_too_large"
  )
})
