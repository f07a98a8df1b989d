# six_groups() as a table, three groups a day.
six_sightings <- function() {
  seen <- which(t(six_groups()) == 1, arr.ind = TRUE)
  data.frame(
    day = (seen[, 2] + 2) %/% 3, flock = (seen[, 2] - 1) %% 3 + 1,
    bird = letters[seen[, 1]]
  )
}

expect_six_groups <- function(...) {
  groups <- testthat::expect_no_warning(observed(..., kind = "groups"))
  testthat::expect_equal(
    weight_matrix(groups), weight_matrix(observed(six_groups(), "groups"))
  )
}

test_that("absences count only until `count` names their column", {
  roll <- data.frame(
    group = c(row(six_groups())), member = letters[col(six_groups())],
    sex = c(col(six_groups())) %% 2, present = c(six_groups())
  )
  expect_warning(
    observed(roll, "groups"), "`count = \"present\"`", class = "wemnet_unweighted"
  )
  expect_six_groups(roll, count = "present")
  expect_six_groups(transform(roll, present = present == 1), count = "present")
  expect_six_groups(transform(roll, present = 3 * present), count = "present")
  expect_six_groups(roll[roll$present == 1, ])
  expect_equal(weights_of(observed(roll, "groups", count = NA)$graph), rep(1, 6))
  expect_refused(
    observed(transform(roll, present = -present), "groups", count = "present"),
    "\"present\".*row 1"
  )
})

test_that("group numbers that begin again each day lead to both columns", {
  seen <- six_sightings()
  advice <- "`group = c\\(\"day\", \"flock\"\\)`"
  expect_refused(observed(seen, "groups", member = "bird"), advice)
  expect_six_groups(seen, group = c("day", "flock"), member = "bird")
  expect_six_groups(seen, group = 1:2)
  apart <- transform(seen, bird = paste0(bird, day))
  expect_warning(
    observed(apart, "groups", member = "bird"), advice, class = "wemnet_unclear_layout"
  )
  dated <- transform(apart, day = as.Date("2024-05-01") + day)[order(apart$flock), ]
  expect_warning(observed(dated, "groups", member = "bird"), advice)
  expect_refused(
    observed(apart, "groups", member = "bird", strata = "day") |> quietly(),
    "`strata`.*both columns in `group`"
  )
})

test_that("members in one cell, or in several columns, get advice that works", {
  cells <- data.frame(group = 1:6, member = c("a;b", "a;b;c", "b;c", "c;d", "c;d", "a"))
  expect_warning(observed(cells, "groups"), "strsplit", class = "wemnet_unclear_layout")
  m <- strsplit(cells$member, ";")
  expect_six_groups(data.frame(group = rep(seq_along(m), lengths(m)), member = unlist(m)))

  m <- t(sapply(m, `[`, 1:3))
  wide <- data.frame(Flock = 1:6, Bird1 = m[, 1], Bird2 = m[, 2], Bird3 = m[, 3])
  expect_refused(observed(wide, "groups"), "stack them")
  expect_refused(observed(wide, "groups", member = c("Bird1", "Bird2")), "stack them")
  expect_warning(observed(wide, "groups", member = "Bird1"), "stack them")
  expect_warning(observed(wide[c(1, 3, 4), 2:3], "groups"), "stack them")
  expect_six_groups(data.frame(group = c(row(m)), member = c(m)), na.rm = TRUE)

  spaced <- transform(six_sightings(), bird = paste0("Parus, ", bird))
  expect_six_groups(spaced, group = 1:2)
})

test_that("columns with a role are no individuals", {
  wide <- data.frame(day = rep(1:2, each = 3), at = 1:6, six_groups())
  expect_six_groups(wide, strata = "day", time = "at")
  expect_six_groups(as.matrix(wide), strata = "day", cluster = "at")
  expect_refused(
    observed(wide[-1], "groups", time = "at", gap = 1), "`gap` does not apply"
  )
})
