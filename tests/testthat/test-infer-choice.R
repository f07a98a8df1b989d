test_that("the help shows the table that chooses the test", {
  page <- tools::Rd_db(dir = dirname(source_folder()))[["assortativity_test.Rd"]]
  text <- paste(as.character(page), collapse = "")
  table <- sub("(?s).*\\\\tabular\\{l+\\}\\{(.*)\\\\cr.*", "\\1", text, perl = TRUE)
  rows <- strsplit(gsub("\\\\code|[{}\"]", "", table), "\\cr", fixed = TRUE)[[1]]
  cells <- do.call(rbind, lapply(strsplit(rows, "\\tab", fixed = TRUE), trimws))
  expect_identical(tolower(cells[1, ]), names(test_choices))
  expect_identical(cells[-1, ], unname(as.matrix(test_choices)))
})

test_that("each row of the table is the test that is run", {
  set.seed(1)
  who <- data.frame(name = letters[1:12], age = stats::rnorm(12), sex = c("f", "m"))
  cells <- matrix(stats::rnorm(480), 40, dimnames = list(NULL, who$name))
  pairs <- data.frame(from = sample(who$name, 99, TRUE), to = sample(who$name, 99, TRUE))
  observe <- function(...) quietly(as_observations(..., vertices = who))
  given <- list(
    groups = observe(1 * (cells > 0.5), "groups"), events = observe(pairs, "events"),
    series = observe(cells, "series", sign = "positive"),
    samples = observe(cells, "samples", sign = "positive")
  )
  given$graph <- as_weighted_graph(given$samples)
  arguments <- list(numbers = list(values = "age"), categories = list(types = "sex"))
  for (row in split(test_choices, seq_len(nrow(test_choices)))) {
    run <- function(test, ...) {
      set.seed(2)
      quietly(rlang::exec(test, given[[row$given]], ..., replicates = 39))
    }
    if (row$correlated == "density") {
      expect_identical(
        run(rich_club, weights = NA), run(rich_club, weights = NA, null = row$null)
      )
    } else {
      test <- run(assortativity_test, !!!arguments[[row$correlated]])
      expect_identical(test$null, row$null)
      expect_identical(grepl("double", test$method), row$method == "double permutation")
    }
  }
})
