test_that("lists are directed, and matrices unless they are symmetric", {
  expect_rw(c("dl n=4 / format=edgelist1 / data:", text_t), rw_t_directed)
  expect_rw("DL N = 4 / DATA: / 0 1 2 / 0 1 0 3 0 2 3 / 0 4 0 0 4 0", rw_t)
  expect_rw("dl n=4 / data: / 0 1 2 0 / 0 0 3 0 / 0 0 0 4 / 0 0 0 0", rw_t_directed)
  expect_rw("dl n=4 format=lowerhalf diagonal=absent / data: / 1 / 2 3 / 0 0 4", rw_t)
  expect_rw("dl n=4, format = upperhalf / data: / 0 1 2 0 / 0 3 0 / 0 4 / 0", rw_t)
  g <- read_quietly("dl n=4 format=nodelist1 / data: / 1 2 3 / 3 4")
  expect_equal(links_of(g), cbind(c(1, 1, 3), 2:4, 1))
})

test_that("labels may be listed or embedded, and modes stay apart", {
  names_in <- function(...) igraph::V(read_quietly(...))$name
  expect_identical(
    names_in("dl n=2 / labels: / a,\"b c\" / data: / 0 1 / 1 0"), c("a", "b c")
  )
  expect_identical(
    names_in("dl n=2 / row labels: / a z / b c / data: / 0 1 / 1 0"), c("a z", "b c")
  )
  g <- read_quietly("dl n=2 labels embedded / data: / a b / a 0 2 / b 3 0")
  expect_equal(as.matrix(g[]), rbind(a = c(a = 0, b = 2), b = c(3, 0)))
  g <- read_quietly("dl n=4 format=el1 labels embedded: / data: / x y 2 / Y z")
  expect_identical(igraph::V(g)$name, c("x", "y", "z", "4"))
  expect_equal(links_of(g), cbind(1:2, 2:3, 2:1))
  for (data in c("format=edgelist2 / data: / 1 1 5 / 2 3", "data: / 5 0 0 / 0 0 1")) {
    g <- read_quietly(paste("dl nr=2 nc=3", data))
    expect_identical(igraph::V(g)$type, 1:5 > 2)
    expect_equal(links_of(g), cbind(1:2, c(3, 5), c(5, 1)))
  }
})

test_that("several matrices give a named list, and counts are checked", {
  for (data in c(
    "data: / 0 1 0 0 / 0 0 2 0", "format=edgelist1 / data: / 1 2 / ! / 2 1 2"
  )) {
    both <- read_quietly(c("dl n=2 nm=2 / level labels: / work / play", data))
    expect_equal(
      lapply(both, links_of), list(work = cbind(1, 2, 1), play = cbind(2, 1, 2))
    )
  }
  expect_refused(read_text("dl n=2 / data: / 0 1 1"), "declares 4 .* has 3")
  expect_refused(read_text("dl n=2 / data: / 0 1 / x 0"), "Line 4")
  expect_refused(read_text("dl n=2 / labels: / a b c / data: / 0 1 1 0"), "2 labels")
  expect_refused(read_text("dl n=2 format=blockmatrix / data:"), "blockmatrix")
  expect_refused(read_text("dl n=3 / data: / 0 1 1 1 0 1E+38 1 1 0"), "missing .*`na.rm")
})
