# Two unequal arcs between 1 and 2 show the direction where a format declares none.
random_file_graph <- function(directed) {
  size <- sample(5:9, 1)
  g <- igraph::simplify(igraph::add_edges(
    igraph::sample_gnp(size, 0.4, directed), c(2, 1, rbind(1:(size - 1), 2:size))
  ))
  igraph::set_edge_attr(g, "weight", value = sample(999, igraph::ecount(g)) / 4)
}

test_that("a random graph comes back from every format", {
  skip_if_not_installed("xml2")
  set.seed(1)
  writers <- format_writers()
  for (format in names(writers)) {
    for (directed in rep(c(FALSE, TRUE), 3)) {
      g <- random_file_graph(directed)
      back <- read_quietly(writers[[format]](g), end = sample(c("\n", "\r\n"), 1))
      expect_identical(igraph::is_directed(back), directed, label = format)
      expect_equal(unname(as.matrix(back[])), unname(as.matrix(g[])), label = format)
    }
  }
})

test_that("cut, repeated and changed bytes give a graph or an error of our own words", {
  skip_if_not_installed("xml2")
  withr::local_options(wemnet.max_links = 1e5)
  set.seed(2)
  odd <- charToRaw("\"'*%#[]<>{},;:=!-.e0199 \t\n\n")
  for (write in format_writers()) {
    for (trial in seq_len(quick_or_full(15, 100))) {
      bytes <- charToRaw(
        paste(write(random_file_graph(trial %% 2 == 0)), collapse = "\n")
      )
      at <- sort(sample(length(bytes), 2))
      bytes <- switch(trial %% 5 + 1,
        bytes[seq_len(at[1])], bytes[-(at[1]:at[2])],
        c(bytes[1:at[2]], bytes[-(1:at[1])]),
        replace(bytes, at, sample(odd, 2)),
        replace(bytes, at[1], as.raw(sample(0:255, 1)))
      )
      outcome <- withr::with_options(list(warn = 2), tryCatch(
        quietly(read_raw(bytes)), wemnet_error = identity
      ))
      # An error that R raised, and we only passed on, has it as its parent.
      is_fine <- !inherits(outcome, "error") || is.null(outcome$parent)
      expect_true(is_fine, label = paste(outcome$message, rawToChar(bytes[bytes != 0])))
    }
  }
})

test_that("compressed files are read whole, or called damaged", {
  set.seed(3)
  lines <- sprintf("a%d,b%d,%d", 1:3000, sample(3000), sample(99, 3000, TRUE))
  path <- withr::local_tempfile()
  for (open in list(gzfile, bzfile, xzfile)) {
    withr::with_connection(list(to = open(path, "wb")), writeLines(lines, to))
    bytes <- readBin(path, "raw", 1e6)
    expect_equal(igraph::ecount(suppressMessages(read_raw(c(bytes, bytes)))), 6000)
    for (size in c(20, length(bytes) %/% 2, length(bytes) - c(9, 4, 1))) {
      expect_refused(read_raw(bytes[seq_len(size)]), "damaged")
    }
    expect_refused(read_raw(replace(bytes, 500, !bytes[500])), "damaged")
  }
})

test_that("a pipe is read whole", {
  skip_on_os("windows")
  skip_without_processes()
  path <- withr::local_tempfile(lines = sprintf("a%d,b%d,1", 1:9000, 1:9000))
  script <- withr::local_tempfile(
    lines = "cat(igraph::ecount(suppressMessages(wemnet::read_weighted('/dev/stdin'))))"
  )
  rscript <- shQuote(file.path(R.home("bin"), "Rscript"))
  expect_identical(
    system(paste("cat", path, "|", rscript, script), intern = TRUE), "9000"
  )
})

test_that("sizes above the limits are refused before their memory is taken", {
  skip_on_os("mac")
  output <- output_of_script(before = "ulimit -v 3000000 && ulimit -t 60", c(
    "try_lines <- function(...) {",
    "  writeLines(c(...), path <- tempfile())",
    "  show <- function(error) cat(error$message, '\\n')",
    "  tryCatch(read_weighted(path), wemnet_too_large = show)",
    "}",
    "try_lines('*Vertices 2000000000')",
    "try_lines('%%MatrixMarket matrix coordinate real general', '210000000 210000000 0')",
    "try_lines('dl n=2000000000 format=edgelist1', 'data:', '1 2')",
    "options(wemnet.max_links = 3)",
    "try_lines(rep('a,b,1', 4))",
    "try_lines(rep('a,b,1', 5000))",
    "try_lines('*Vertices 2', '*Arcs', rep('1 2', 4))"
  ))
  expect_length(output, 6)
  expect_match(output[1:3], "vertices, above the limit")
  expect_match(output[4:6], "links, above the limit of 3")
})
