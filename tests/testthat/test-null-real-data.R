expect_like_data <- function(case, count = 3, off = 1e-6, total = 1e-6) {
  found <- silently(look_at(case, count))
  testthat::expect_lte(found[["off"]], off)
  if (!is.na(total)) testthat::expect_lte(abs(found[["total"]] - 1), total)
  invisible(found)
}

test_that("the null models of graphs hold fixed what they say, on real networks", {
  skip_if_not_installed("igraphdata")
  set.seed(1)
  for (graph in suggested_data("igraphdata", "karate", "UKfaculty")) {
    for (null in setdiff(names(held_by_null), "activity")) {
      found <- expect_like_data(graph_case(graph, null))
      expect_equal(found[["links"]], 1)
      expect_lte(found[["heaviest"]], if (null == "strengths") 4 else 1)
    }
  }
  # The comparison itself can fail.
  rewired <- new_case(graph, held_by_null$weights, null = "rewire")
  expect_gt(look_at(rewired, 3)[["off"]], 0.1)
})

test_that("the null models of groups and events do so on real records", {
  skip_if_not_installed("igraphdata")
  set.seed(2)
  seen <- birds()$gbi
  ward <- igraph::as_data_frame(suggested_data("igraphdata", "rfid")$rfid)[1:3000, ]
  cases <- silently(list(
    group_case(seen), group_case(seen, cluster = seq_len(nrow(seen)) %/% 3),
    event_case(ward, directed = FALSE, gap = NA),
    event_case(ward, directed = FALSE, gap = NA, cluster = ward$Time %/% 3600),
    encounter_case(ward, directed = FALSE, time = "Time", gap = 20),
    halves_case(ward, directed = FALSE, gap = NA)
  ))
  for (case in cases) expect_like_data(case)
  test <- silently(assortativity_test(cases[[5]]$data, replicates = 1))
  expect_match(test$fixed, "number of encounters, but not that of its records")
})

test_that("the null models of variables do so on real samples and series", {
  set.seed(3)
  cars <- as.matrix(datasets::mtcars)
  roads <- as.matrix(as.data.frame(datasets::Seatbelts)[1:7])
  cases <- list(
    uncut_case(cars), uncut_case(roads, "phases"), uncut_case(roads, "shifts")
  )
  for (case in cases) expect_like_data(case, 300, off = 0.06, total = NA)
  strong <- cut_case(cars, "samples", sign = "absolute", threshold = 0.7)
  expect_like_data(strong, total = NA)
})
