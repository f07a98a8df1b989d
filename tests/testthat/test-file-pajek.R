test_that("the sections that hold links decide the direction", {
  expect_rw(c("*Vertices 4 / *Arcs", text_t, "*Edges"), rw_t_directed)
  expect_rw(c("*Vertices 4 / *Arcs / *Edges", text_t), rw_t)
  mixed <- "*Vertices 4 / *Arcs / 1 2 1 / 1 3 2 / *Edges / 2 3 3 / 3 4 4"
  expect_message(g <- read_text(mixed), "each edge is an arc both ways")
  both_ways <- weighted_graph(
    c(1, 2, 1, 3, 2, 3, 3, 4, 3, 2, 4, 3), c(1:4, 3:4), directed = TRUE
  )
  expect_equal(links_of(g), links_of(both_ways))
  expect_within(assortativity_weighted(g), -0.717, 5e-4)
  expect_rw(mixed, rw_t, directed = FALSE)
  expect_rw("*Vertices 4 / *Matrix / 0 1 2 0 / 1 0 3 0 / 2 3 0 4 / 0 0 4 0", rw_t)
  expect_rw("*Vertices 4 / *Matrix / 0 1 2 0 0 0 3 0 / 0 0 0 4 0 0 0 0", rw_t_directed)
})

test_that("links without a value weigh 1, in any mix of sections", {
  g <- read_quietly(c(
    "% a comment", "", "*Network demo / *Vertices 4 / *Arcs :1 \"likes\"", "1 2 c Blue",
    "",
    "1 3 2 l \"a label\" / *Arcslist :1 / 2 3 -4"
  ))
  expect_equal(links_of(g), cbind(c(1, 1, 2, 2), c(2, 3, 3, 4), c(1, 2, 1, 1)))
  expect_identical(igraph::E(g)$color, c("Blue", NA, NA, NA))
})

test_that("labels, modes, partitions and vectors become vertex attributes", {
  g <- read_quietly(c(
    "*Partition kind.clu / *Vertices 4 / 1 / 1 / 2 / 2 / *Network n / *Vertices 4 2",
    "1 \"A &amp; B\" 0.1 0.2 0.5 ic Red / 3 \"x\" / 2 \"x\"", "*Matrix / 1 2 / 0 3",
    "*Vector age / *Vertices 4 / 20 / 25.5 / 60 / 70"
  ))
  expect_equal(links_of(g), cbind(c(1, 1, 2), c(3, 4, 4), 1:3))
  expect_equal(igraph::vertex_attr(g)[c("name", "type", "x", "kind", "age")], list(
    name = c("A & B", "x", "x.1", "4"), type = 1:4 > 2, x = c(0.1, NA, NA, NA),
    kind = c(1, 1, 2, 2), age = c(20, 25.5, 60, 70)
  ))
})

test_that("several networks or relations give a named list", {
  networks <- read_quietly(c(
    "*Network one / *Vertices 4 / *Edges", text_t, "*Network two / *Vertices 4 / *Arcs",
    text_t
  ))
  expect_equal(
    assortativity_weighted(networks), c(one = rw_t, two = rw_t_directed), tolerance = 1e-6
  )
  relations <- read_quietly(c(
    "*Vertices 4 / *Arcs :1 \"likes\" / *Edges :2 \"works with\"", text_t,
    "*Arcs / 1: 4 1 7"
  ))
  expect_named(relations, c("likes", "works with"))
  expect_equal(links_of(relations$likes), cbind(4, 1, 7))
  expect_equal(assortativity_weighted(relations[[2]]), rw_t)
})

test_that("a damaged file names its line or its counts", {
  expect_refused(read_text("*Vertices 3 / *Arcs / 1 2 / 1 4"), "Line 4 .*\"4\".*1 to 3")
  expect_refused(read_text("*Vertices 3 / *Arcs / 1 2 1,5"), "Line 3 .*weight")
  expect_refused(read_text("*Vertices 3 / *Arcs / 1"), "Line 3")
  expect_refused(read_text("*Vertices 3 / 1 a / 1 b"), "Line 3 .*second time")
  expect_refused(read_text("*Vertices 2 / *Matrix / 0 1 1"), "declares 4 .* has 3")
  expect_refused(read_text("*Vertices 2 / *Arcs 2 / 1 2"), "declares 2 .* has 1")
  expect_refused(read_text("*Vertices 2 / *Arks / 1 2"), "Line 2 .*not Pajek's")
  expect_refused(read_text("*Vertices 2 / *Arcs / 1 2 -1"), "-1, at line 3.*`sign`")
  expect_refused(read_text(text_t, format = "pajek"), "no network")
})
