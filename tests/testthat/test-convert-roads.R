# One network goes through every form, and is changed on the way as users change it with
# base R. Every road gives the same coefficients.

shuffled_rows <- function(x) x[sample(nrow(x)), , drop = FALSE]

saved <- function(x, write = utils::write.csv, ...) {
  file <- tempfile("road")
  write(x, file, ...)
  file
}

# By name, a function from a named matrix to what the user passes.
matrix_roads <- list(
  matrix = identity,
  sparse = function(m) Matrix::Matrix(m, sparse = TRUE),
  table = as.table,
  frame = as.data.frame,
  mended_frame = data.frame,
  labelled_frame = function(m) data.frame(id = rownames(m), m, row.names = NULL),
  read = function(m) utils::read.csv(saved(m)),
  read_with_rows = function(m) utils::read.csv(saved(m), row.names = 1),
  unmended = function(m) utils::read.csv(saved(m), row.names = 1, check.names = FALSE),
  read_as_matrix = function(m) as.matrix(utils::read.csv(saved(m), row.names = 1)),
  read_table = function(m) utils::read.table(saved(m, utils::write.table)),
  read_and_sorted = function(m) {
    x <- utils::read.csv(saved(m), row.names = 1)
    x[order(rowSums(x)), ]
  },
  file = function(m) read_weighted(saved(m)),
  file_of_frame = function(m) read_weighted(saved(data.frame(m))),
  table_file = function(m) read_weighted(saved(m, utils::write.table)),
  statnet = function(m) {
    m <- m[, rownames(m)]
    network::network(
      m, directed = !isSymmetric(m), ignore.eval = FALSE, names.eval = "weight"
    )
  }
)

# The same from a table of links, whose row names show that it was subsetted and sorted.
link_roads <- list(
  links = identity,
  graph = function(x) {
    igraph::graph_from_data_frame(x[c("from", "to", "weight")], attr(x, "is_directed"))
  },
  factors = function(x) transform(x, from = factor(from), to = factor(to)),
  matrix = as.matrix,
  frame_of_matrix = function(x) as.data.frame(as.matrix(x)),
  read = function(x) utils::read.csv(saved(x)),
  read_with_rows = function(x) utils::read.csv(saved(x), row.names = 1),
  read_as_matrix = function(x) as.matrix(utils::read.csv(saved(x), row.names = 1)),
  read_table = function(x) utils::read.table(saved(x, utils::write.table)),
  file = function(x) read_weighted(saved(x)),
  bare_file = function(x) read_weighted(saved(x, row.names = FALSE)),
  table_file = function(x) read_weighted(saved(x, utils::write.table))
)

namings <- list(
  from_one = function(n) seq_len(n), from_zero = function(n) seq_len(n) - 1,
  ids = function(n) sample(1000, n), round = function(n) seq_len(n) * 100000,
  letters = function(n) letters[seq_len(n)], words = function(n) paste("Site", seq_len(n))
)

# Every vertex has a link, the degrees vary, and a pair differs between directions.
random_weights <- function(n, is_directed) {
  m <- matrix(round(stats::rexp(n^2), 3) + 0.01, n) * (stats::runif(n^2) < 0.3)
  m[n, ] <- m[, n] <- 0
  m[cbind(1:n, c(2:n, 1))] <- seq_len(n)
  m[2, 1] <- 0.5
  m[1, 3] <- 2
  diag(m) <- 0
  if (is_directed) m else m + t(m)
}

# The literal formula, for degrees and for the `trait`.
coefficients_by_hand <- function(m, trait) {
  cells <- which(m > 0, arr.ind = TRUE)
  correlate <- function(x, y) {
    ends <- cbind(x[cells[, 1]], y[cells[, 2]])
    stats::cov.wt(ends, m[cells] / sum(m), cor = TRUE)$cor[1, 2]
  }
  c(correlate(rowSums(m > 0), colSums(m > 0)), correlate(trait, trait))
}

links_in <- function(m, ids, is_directed) {
  pairs <- data.frame(from = ids[row(m)], to = ids[col(m)], weight = c(m))
  links <- pairs[pairs$weight > 0 & (is_directed | c(upper.tri(m))), ]
  links <- links[order(links$weight), sample(3)]
  structure(links, is_directed = is_directed)
}

test_that("every road gives the same coefficients", {
  skip_if_not_installed("network")
  withr::defer(unlink(Sys.glob(file.path(tempdir(), "road*"))))
  set.seed(1)
  cases <- expand.grid(
    naming = names(namings), is_directed = c(FALSE, TRUE),
    n = quick_or_full(c(5, 12), 5:20), stringsAsFactors = FALSE
  )
  for (case in split(cases, seq_len(nrow(cases)))) {
    ids <- namings[[case$naming]](case$n)
    m <- random_weights(case$n, case$is_directed)
    dimnames(m) <- list(ids, ids)
    trait <- stats::setNames(stats::rnorm(case$n), ids)
    expected <- coefficients_by_hand(m, trait)
    expect_road <- function(name, road, x) {
      found <- tryCatch(wemnet_error = conditionMessage, suppressMessages({
        x <- road(x)
        c(assortativity_weighted(x), assortativity_weighted(x, sample(trait)))
      }))
      expect_equal(found, expected, info = paste(name, toString(case)))
    }
    part <- sample(case$n)
    for (x in list(m, shuffled_rows(m), shuffled_rows(m[, part]), m[part, part])) {
      Map(expect_road, names(matrix_roads), matrix_roads, list(x))
    }
    links <- links_in(m, ids, case$is_directed)
    Map(expect_road, names(link_roads), link_roads, list(links))
  }
})
