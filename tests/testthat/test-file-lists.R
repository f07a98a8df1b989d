test_that("KONECT and SNAP declare their direction, modes and counts", {
  expect_rw(c("% asym posweighted", text_t), rw_t_directed)
  expect_rw(c("% sym posweighted / % 4 4 4", text_t), rw_t)
  expect_rw(c("% asym posweighted", text_t), rw_t, directed = FALSE)
  expect_rw("% sym positive / 1 2\t1 900 / 1 3\t2 901 / 2 3\t3 902 / 3 4\t4 903", rw_t)
  g <- read_quietly(c("% bip posweighted", text_t))
  expect_identical(igraph::V(g)$type, 1:6 > 3)
  expect_equal(assortativity_weighted(g), 1 / 6)
  expect_rw(c("# Directed graph", text_t), rw_t_directed)
  expect_rw(
    c(
      "# Undirected graph / # Nodes: 4 Edges: 4 / # FromNodeId\tToNodeId",
      "1\t2 / 1\t3 / 2\t3 / 3\t4"
    ),
    -5 / 7
  )
  expect_refused(
    read_text(c("% sym posweighted / % 5 4 4", text_t)), "declares 5 .* has 4"
  )
  expect_refused(
    read_text(c("% sym posweighted / % 4 3 3", text_t)), "declares 3 .* has 4"
  )
  expect_refused(read_text(c("# Directed / # Edges: 9", text_t)), "declares 9 .* has 4")
  expect_refused(read_text("% sym dynamic / 1 2 +1 5 / 1 2 -1 6"), "appear and vanish")
  expect_rw(c("# Directed graph", text_t), rw_t, format = "table")
})

test_that("Matrix Market is known in any case, and its counts are checked", {
  entries <- "4 4 4 / 2 1 1 / 3 1 2 / 3 2 3 / 4 3 4"
  banner <- "%MatrixMarket matrix coordinate real symmetric"
  for (top in c(banner, paste0("%", banner), tolower(banner), paste(" /", banner))) {
    expect_rw(c(top, entries), rw_t)
  }
  general <- "%%MatrixMarket matrix coordinate integer general"
  expect_rw(c(general, "4 4 4", text_t), rw_t_directed)
  expect_rw(
    "%%MatrixMarket matrix array real symmetric / 4 4 / 0 1 2 0 0 3 0 0 4 0", rw_t
  )
  expect_identical(igraph::V(read_quietly(c(general, "3 4 4", text_t)))$type, 1:7 > 3)
  expect_refused(read_text(c(banner, entries, "4 1 1")), "declares 4 .* has 5")
  expect_refused(read_text(c(general, "4 4 5", text_t)), "declares 5 .* has 4")
  expect_refused(read_text(c(banner, "2 2 2 / 1 2 1 / 2 1 1")), "both sides")
  expect_refused(read_text(c(sub("real", "complex", banner), entries)), "complex")
})

test_that("networkx's edge list is read, with its attributes", {
  g <- read_quietly(c(
    "a b {}", "a c {'weight': 2, 'kind': 'x, y'}", "b c {'weight': np.float64(3.0)}",
    "c d {'weight': 4}"
  ))
  expect_equal(assortativity_weighted(g), rw_t)
  expect_identical(igraph::E(g)$kind, c(NA, "x, y", NA, NA))
  expect_refused(read_text("a b {} / c {'weight'"), "Line 2")
})

test_that("a time is neither a vertex nor a weight", {
  contacts <- cbind(c(1, 1, 2, 3, 2), c(2, 3, 3, 4, 1))
  expect_contacts <- function(...) {
    g <- read_quietly(..., directed = FALSE)
    expect_equal(links_of(g), cbind(t(apply(contacts, 1, sort)), 1))
  }
  rows <- paste(contacts[, 1], contacts[, 2])
  expect_contacts(c("time i j", paste(1:5 * 20, rows)))
  expect_contacts(c("a b timestamp", paste(rows, 1:5 * 20)))
  for (lines in list(
    paste(1:5 * 20, rows), paste(1:5 * 20, rows, "NUR", "MED"), paste(rows, 1.6e9 + 5:1)
  )) {
    expect_refused(read_text(lines), "\"V[13]\" .* looks like times.*\"contacts\"")
    expect_contacts(lines, format = "contacts")
  }
  large <- read_quietly(paste(rows, 1.6e9 + 5:1), weights = "V3", directed = TRUE)
  expect_equal(weights_of(large), 1.6e9 + 5:1)
})

test_that("a workbook is read like a table, and a damaged one is refused", {
  skip_if_not_installed("readxl")
  skip_if_not_installed("writexl")
  skip_without_processes()
  path <- withr::local_tempfile(fileext = ".xlsx")
  links <- transform(table_t(), weight = weight / 3, to = c("b", "c", "c", "007"))
  writexl::write_xlsx(links, path)
  g <- suppressMessages(read_weighted(path))
  expect_equal(weights_of(g), 1:4 / 3)
  expect_identical(igraph::V(g)$name, c("a", "b", "c", "007"))
  cells <- data.frame(who = letters[1:4], matrix_t(letters[1:4]))
  writexl::write_xlsx(list(notes = data.frame(text = "none"), cells = cells), path)
  expect_refused(read_weighted(path), "\"notes\", \"cells\".*`sheet`")
  expect_equal(
    assortativity_weighted(suppressMessages(read_weighted(path, sheet = 2))), rw_t
  )
  bytes <- readBin(path, "raw", 1e6)
  expect_refused(read_raw(bytes[1:2000]), "damaged")
  expect_refused(read_raw(as.raw(c(0xd0, 0xcf, 0x11, 0xe0, 1:200))), "damaged")
})
