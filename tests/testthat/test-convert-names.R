# Rows, columns and vertices are matched by name, whatever R has done to the names.

rw <- function(...) suppressMessages(assortativity_weighted(...))

read_back <- function(x, ...) {
  utils::read.csv(text = utils::capture.output(utils::write.csv(x)), ...)
}

flows <- function(names) {
  size <- length(names)
  withr::with_seed(1, matrix(
    stats::rpois(size^2, 1) * (1 - diag(size)), size, dimnames = list(names, names)
  ))
}

test_that("whole numbers that name the rows are matched with the columns", {
  for (ids in list(101:105, 1:5, c(7, 100000, 3, 0, 12))) {
    m <- flows(ids)
    trait <- stats::setNames(c(3, 1, 4, 1, 5), ids)
    g <- igraph::graph_from_adjacency_matrix(m, weighted = TRUE)
    order <- c(3, 1, 5, 2, 4)
    for (shuffled in list(m[order, ], m[, order])) {
      x <- read_back(shuffled, row.names = 1)
      expect_equal(rw(x, trait), end_correlation(g, trait))
      expect_setequal(igraph::V(converted(x))$name, as_names(ids))
      events <- quietly(as_observations(x, "events"))
      expect_equal(rw(events, trait), end_correlation(g, trait))
    }
  }
})

test_that("ids that lack a row are not taken for a second mode", {
  m <- flows(101:105)
  x <- read_back(m[-2, ], row.names = 1)
  expect_refused(converted(as.matrix(x)), "share only some names")
  m[2, ] <- 0
  expect_equal(rw(converted(x, form = "adjacency")), rw(m))
})

test_that("a two-mode data frame keeps its vertices when it is sorted or saved", {
  for (columns in list(4, 5)) {
    w <- data.frame(unname(flows(1:5))[, seq_len(columns)] + 0:4)
    values <- stats::setNames(seq_len(5 + columns)^2, c(1:5, names(w)))
    rw_of <- function(x) rw(converted(x, form = "incidence", directed = TRUE), values)
    expected <- stats::cov.wt(
      cbind(values[row(w)], values[5 + col(w)]), unlist(w) / sum(w), cor = TRUE
    )$cor[1, 2]
    sorted <- w[order(-rowSums(w)), ]
    for (x in list(w, sorted, read_back(sorted), read_back(sorted, row.names = 1))) {
      expect_equal(rw_of(x), expected)
    }
  }
})

test_that("numbered rows under other headings go by position only beyond doubt", {
  plain <- function(m) data.frame(m, row.names = NULL)
  order <- c(4, 1, 2, 3)
  both_ways <- plain(matrix_t(letters[1:4]))
  expect_equal(expect_silent(rw(both_ways[order, order])), rw_t)
  expect_refused(rw(both_ways[order, ]), "rows .* are called.*`form`")
  with_loops <- flows(letters[1:4]) + diag(4)
  expect_warning(both <- rw(plain(with_loops)[order, order]), "taken as the same vert")
  expect_equal(both, rw(with_loops))
  expect_warning(rw(read_back(plain(with_loops), row.names = 1)), "`form`")
  unnamed <- as.data.frame(unname(with_loops))
  expect_equal(expect_silent(rw(unnamed[order, order])), rw(with_loops))
  m <- flows(letters[1:5])
  expect_warning(part <- rw(plain(m)[-2, -2]), class = "wemnet_unclear_layout")
  expect_equal(part, rw(m[-2, -2]))
  told <- expect_silent(converted(plain(m)[-2, -2], form = "adjacency"))
  expect_equal(rw(told), part)
})

test_that("headings make a table of links of a matrix, whatever its rows are called", {
  links <- data.frame(from = c(9, 1, 1, 2, 3), to = c(8, 2, 3, 3, 4), weight = 0:4)
  kept <- subset(links, weight > 0)
  named <- `rownames<-`(kept, paste0("link", 1:4))
  worded <- transform(kept, from = letters[from], to = letters[to])
  for (x in list(kept, named, worded, cbind(kept, year = 2001), kept[c(3, 1, 2)])) {
    expect_equal(rw(x), rw_t)
    expect_equal(rw(as.matrix(x)), rw_t)
    expect_equal(rw(`rownames<-`(as.matrix(x), NULL)), rw_t)
  }
  expect_equal(rw(as.matrix(kept[-2, ], rownames.force = FALSE)), rw(kept[-2, ]))
  expect_equal(rw(cbind(links, a = 1, b = 2), "strength"), rw(links, "strength"))
  names(kept) <- c("who", "whom", "hours")
  expect_equal(rw(kept), rw_t)
  expect_warning(rw(as.matrix(kept)), "table of links", class = "wemnet_unclear_layout")
})

test_that("vertices called s and t make no table of links", {
  m <- matrix_t(c("s", "t", "u", "v"))
  for (x in list(m, `rownames<-`(m, NULL), m[4:1, ])) expect_equal(rw(x), rw_t)
})

test_that("a triangle is judged after the names are matched", {
  cycle <- matrix(0, 4, 4, dimnames = list(c("c", "d", "a", "b"), letters[1:4]))
  cycle[cbind(c(1, 1, 2, 3), c(2, 4, 3, 4))] <- 1:4
  expect_true(all(cycle[lower.tri(cycle)] == 0))
  expect_true(igraph::is_directed(converted(cycle)))
  expect_equal(rw(cycle), rw(cycle[letters[1:4], ]))

  m <- matrix_t(letters[1:4])
  half <- replace(m, upper.tri(m, TRUE), NA)
  for (x in list(half[c(3, 1, 4, 2), ], half[, c(3, 1, 4, 2)], half[-1, -4])) {
    expect_equal(rw(converted(x, form = "adjacency")), rw_t)
  }
})

test_that("statnet's unobserved pairs are missing, whatever the weights", {
  skip_if_not_installed("network")
  ends <- cbind(c(1, 1, 2, 3, 4), c(2, 3, 3, 4, 5))
  net <- network::network(ends, directed = FALSE, matrix.type = "edgelist")
  network::set.edge.attribute(net, "kind", "friend")
  net[1, 4] <- net[1, 5] <- NA
  for (weights in list(NA, NULL, rep(2, 7))) {
    expect_refused(rw(net, weights = weights), "2 missing weights")
    expect_equal(rw(converted(net, weights = weights, na.rm = TRUE)), -1 / 9)
  }
})

test_that("row names that only count from 1 are no ids for links that count from 0", {
  links <- data.frame(source = c(0, 0, 1, 2), target = c(1, 2, 2, 3), value = 1:4)
  nodes <- data.frame(age = c(20, 25, 60, 70), row.names = as.character(1:4))
  for (x in list(links, links[3:4, ])) {
    for (vertices in list(nodes, nodes[4:1, , drop = FALSE])) {
      expect_refused(converted(x, vertices = vertices), "id of every vertex.*from 0")
    }
  }
  ages <- function(...) igraph::V(converted(...))$age
  expect_equal(ages(links, vertices = cbind(name = 0:3, nodes)), nodes$age)
  # A link to the last row shows that they count from 1.
  expect_equal(ages(links + 1, vertices = nodes), nodes$age)
  with_ids <- read_back(`rownames<-`(nodes, 100:103), row.names = 1)
  expect_refused(ages(links + 100, vertices = with_ids), "cbind.name = rownames")
  # The numbers of rows that were picked are no ids either.
  people <- stats::na.omit(data.frame(id = c(1, 2, 4, 5, 6), age = c(nodes$age, NA)))
  expect_refused(ages(links + 1, vertices = people), "lacks \"3\"")
})

test_that("columns of one name, and matrices among the columns, become attributes", {
  links <- cbind(table_t(), note = letters[1:4], note = LETTERS[1:4])
  vertices <- data.frame(name = letters[1:4], place = I(cbind(x = 1:4, y = 4:1)))
  expect_message(g <- as_weighted_graph(links, vertices = vertices), "renamed")
  expect_identical(igraph::E(g)$note.1, LETTERS[1:4])
  expect_equal(igraph::V(g)$place.y, 4:1)
})

test_that("the parts of one network are not taken for a list of networks", {
  g <- igraph::set_vertex_attr(graph_t(), "name", value = letters[1:4])
  graph <- igraph::as_data_frame(g, "both")
  error <- expect_error(rw(graph), "two tables of one network", class = "wemnet_error")
  expect_equal(rw(eval(str2lang(sub(".*Pass (.*)[.]$", "\\1", error$message)))), rw_t)
  expect_refused(rw(list(links = graph$edges, nodes = graph$vertices)), "graph\\$nodes")
  expect_refused(rw(structure(list(Edgelist = list()), class = "qgraph")), "getWmat")
})

test_that("a column's name without quotes is said to be a function", {
  events <- cbind(table_t(), time = 1:4)
  expect_refused(as_observations(events, "events", time = time), "`time`.*in quotes")
  expect_refused(converted(events, from = t, to = "to"), "`from`.*in quotes")
  expect_refused(converted(events, weights = stats::weights), "`weights`.*a function")
  expect_refused(as_observations(events, "groups", group = c), "`group`.*in quotes")
  expect_refused(as_observations(events, "groups", member = t), "`member`.*in quotes")
})

test_that("headings that begin a series are vertices, and so are X and Y", {
  cells <- rbind(a = c(1, 2, 4), b = c(2, 3, 4), c = c(3, 1, 9))
  for (names in list(paste0("protein", 1:3), c("i", "j", "k"), c("X", "Y", "Z"))) {
    colnames(cells) <- names
    expect_identical(igraph::V(converted(cells))$name, c("a", "b", "c", names))
  }
  words <- `colnames<-`(cbind(cells, 1), c("from", "to", "the", "of"))
  expect_equal(igraph::vcount(converted(words)), 7)
  colnames(cells)[1:2] <- c("id1", "id2")
  expect_equal(igraph::vcount(converted(cells[, 1:2])), 5)
  colnames(cells)[1:2] <- c("X", "Y")
  frame <- data.frame(cells, row.names = NULL)
  expect_equal(igraph::ecount(converted(frame, form = "incidence")), 9)
})

test_that("the row numbers that write.csv() adds are not taken for a mode unasked", {
  m <- flows(letters[1:5])
  file <- withr::local_tempfile()
  utils::write.csv(`rownames<-`(m, NULL), file)
  expect_warning(suppressMessages(read_weighted(file)), "`form` to \"adjacency\"")
  expect_equal(rw(suppressMessages(read_weighted(file, form = "adjacency"))), rw(m))
  expect_equal(rw(converted(utils::read.csv(file), form = "adjacency")), rw(m))
})

test_that("ids with leading zeros match, and so do values named by mended headings", {
  m <- flows(sprintf("%03d", 1:5))
  expect_equal(rw(read_back(m[, 5:1], row.names = 1)), rw(m))
  x <- data.frame(unname(m))[1:4, 1:4]
  trait <- c(X4 = 3, X1 = 1, X2 = 4, X3 = 2)
  expect_equal(rw(x, trait), rw(m[1:4, 1:4], c(1, 4, 2, 3)))
})

test_that("read.csv()'s column of row numbers is no end of a link", {
  links <- data.frame(a = c(9, 1, 1, 2, 3), b = c(8, 2, 3, 3, 4))[-1, ]
  for (x in list(read_back(links), read_back(links[c(3, 1, 4, 2), ]))) {
    expect_equal(rw(x), -5 / 7)
  }
})
