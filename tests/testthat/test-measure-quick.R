# The value or the error, and all that was said on the way.
outcome_of <- function(code) {
  said <- list()
  keep <- function(condition) {
    said[[length(said) + 1]] <<- c(class(condition), conditionMessage(condition))
    rlang::cnd_muffle(condition)
  }
  value <- tryCatch(
    withCallingHandlers(code, message = keep, warning = keep),
    error = conditionMessage
  )
  list(value, said)
}

one_of <- function(...) ...elt(sample(...length(), 1))

random_values <- function(size, names) {
  values <- one_of(stats::rnorm(size), sample(9, size, TRUE))
  one_of(
    NULL, NULL, NULL, values, values, values, values,
    replace(values, 1, NA), c(values, 1), rep(1, size),
    stats::setNames(values, names), stats::setNames(values, rev(names)), .Date(values)
  )
}

test_that("the short way gives what the long way gives, and says the same", {
  set.seed(1)
  taken <- c(matrix = 0, graph = 0)
  for (trial in seq_len(quick_or_full(150, 400))) {
    size <- sample(c(1:6, 4:6), 1)
    cells <- one_of(0:3, 1:9, c(0, 0, 1), c(1:9, NA, -1))
    as_cells <- one_of(as.integer, function(cells) cells / 2)
    m <- matrix(as_cells(sample(cells, size^2, TRUE)), size)
    with_totals <- rbind(m[-1, ], colSums(m) - m[1, ])
    m <- one_of(m, m + t(m), m + t(m), m * upper.tri(m), with_totals)
    names <- one_of(letters, letters, c("a", "A", "b ", "All", "1e+05", "c"))[1:size]
    dimnames(m) <- one_of(NULL, list(names, names), list(names, rev(names)))
    g <- igraph::sample_gnp(size, 0.7, directed = trial %% 2 == 0, loops = TRUE)
    weights <- sample(one_of(1:9, 1:9, 0:2, c(1, NA)), igraph::ecount(g), TRUE)
    g <- igraph::set_edge_attr(g, "weight", value = as_cells(weights))
    g <- igraph::set_vertex_attr(g, "name", value = names)
    values <- random_values(size, names)
    for (kind in names(taken)) {
      x <- if (kind == "matrix") m else g
      taken[kind] <- taken[kind] + !is.null(quietly(quick_coefficient(x, values)))
      expect_equal(
        outcome_of(assortativity_weighted(x, values)),
        outcome_of(assortativity_weighted(x, values, method = "pearson"))
      )
    }
  }
  expect_true(all(taken > 0.075 * trial))
})
