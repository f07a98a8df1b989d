# Unlike read_text(), it leaves the argument `to` to read_weighted().
read_lines <- function(lines, ...) {
  read_raw(charToRaw(paste0(gsub(" / ", "\n", lines), "\n", collapse = "")), ...)
}

# Each link as "from to weight", in the order of the file. A warning is a failure.
expect_links <- function(lines, expected, ...) {
  warnings <- testthat::capture_warnings(
    g <- suppressMessages(read_lines(lines, ..., directed = TRUE))
  )
  testthat::expect_identical(warnings, character())
  testthat::expect_identical(written_links(g), expected)
}

written_links <- function(g) {
  ends <- igraph::as_edgelist(g)
  paste(ends[, 1], ends[, 2], weights_of(g))
}

expect_doubt <- function(lines, pattern, ...) {
  testthat::expect_warning(
    g <- read_quietly(lines, ..., directed = TRUE), pattern,
    class = "wemnet_unclear_layout"
  )
  invisible(written_links(g))
}

links_t <- c("1 2 1", "1 3 2", "2 3 3", "3 4 4")

test_that("a link that starts like a comment is never lost in silence", {
  tags <- "a b {'weight': 4} / #x c {'weight': 5}"
  expect_refused(read_text(tags), "Line 2 .*`comment`")
  expect_links(tags, c("a b 4", "#x c 5"), comment = "")
  expect_links(tags, "a b 4", comment = "#%")
  expect_refused(read_text("#x c {'weight': 5}"), "Line 1 .*`comment`")
  expect_links("#x c {'weight': 5}", "#x c 5", comment = "")
  for (comment in list(NULL, "")) {
    expect_links("# made by hand / a b {'weight': 4}", "a b 4", comment = comment)
  }

  fat <- "from,to,weight / age,bmi,0.1 / % body fat,bmi,0.8"
  expect_refused(read_text(fat), "Line 3 .*`comment`")
  expect_links(fat, c("age bmi 0.1", "% body fat bmi 0.8"), comment = "")
  expect_links(c("# 2024", fat), c("age bmi 0.1", "% body fat bmi 0.8"), comment = "#")
  expect_refused(read_text("% fat,hip,0.8 / age,bmi,0.1"), "Line 1 .*`comment`")
  expect_refused(read_text("from,to / age,bmi / % fat,bmi"), "Line 3 .*`comment`")
  expect_refused(read_text(c("a,b,1", rep("# x", 300), "#x,b,2")), "Line 302 ")

  visits <- sub("% body fat", "# of visits", fat)
  expect_identical(expect_doubt(visits, "Line 3 .*`comment`"), "age bmi 0.1")
  expect_links(visits, "age bmi 0.1", comment = "#%")
  expect_links("# Ties, by hand, 2024 / from,to,weight / a,b,1 / # end,,", "a b 1")
  expect_links("from,to / a,b / # well, then / b,c", c("a b 1", "b c 1"))
  expect_refused(read_text("#a,b,1 / #c,b,2"), "`comment = \"\"`")
  expect_links("#a,b,1 / #c,b,2", c("#a b 1", "#c b 2"), comment = "")
})

test_that("contacts are undirected unless told", {
  rows <- "20 1 2 / 40 2 1 / 60 2 3"
  expect_message(g <- read_text(rows, format = "contacts"), "undirected.*`directed`")
  expect_false(igraph::is_directed(g))
  expect_identical(written_links(g), c("1 2 1", "1 2 1", "2 3 1"))
  expect_links(rows, c("1 2 1", "2 1 1", "2 3 1"), format = "contacts")
  told <- "time,source,target,type / 20,a,b,Directed / 40,b,c,Directed"
  expect_true(igraph::is_directed(read_quietly(told, format = "contacts")))
})

test_that("a header that names the ends is believed when rows have one more field", {
  header <- "source,target,weight"
  for (ends in list(letters[1:4], c(30, 10, 20, 40), c("a", "b", "a", "c"))) {
    lines <- c(header, paste(ends[1:3], ends[2:4], 5:7, 7:9, sep = ","))
    links <- paste(ends[1:3], ends[2:4], 5:7)
    expect_identical(expect_doubt(lines, "V4.*`from`, `to` and `weights`"), links)
    expect_links(lines, links, from = "source", to = "target", weights = "weight")
  }
  unnamed <- "who,whom,n / a,b,5,7 / b,c,6,8"
  expect_identical(expect_doubt(unnamed, "one name short"), c("a b 5", "b c 6"))
  expect_links(c(header, "a,b,5, / b,c,6,"), c("a b 5", "b c 6"))
  expect_links(c(header, "r1,a,b,5 / r2,b,c,6"), c("a b 5", "b c 6"))

  numbered <- utils::capture.output(utils::write.table(
    data.frame(from = c(1, 1, 2, 3), to = c(2, 3, 3, 4), weight = 1:4)
  ))
  expect_links(numbered, links_t)
  bare <- gsub("\"", "", numbered)
  expect_links(bare, links_t)
  expect_links(bare, links_t, skip = 1, header = FALSE, from = 2, to = 3, weights = "V4")
})

written_by <- function(write, x, ...) utils::capture.output(write(x, ...))

test_that("row numbers under a header that is one short are row names", {
  for (to in list(c(11, 12, 11, 13), c(2, 3, 3, 4), c("x", "y", "x", "z"))) {
    x <- data.frame(from = c(1, 1, 2, 3), to, weight = c(2, 1, 4, 5))
    for (rows in list(1:4, 0:3)) {
      lines <- written_by(
        utils::write.table, x, quote = FALSE, sep = "\t", row.names = as.character(rows)
      )
      expect_links(lines, do.call(paste, x))
    }
  }
  x <- data.frame(from = c(1, 1, 2, 3), to = c(2, 3, 3, 4), weight = 1:4)
  for (rows in list(c(1, 3, 4), 4:1)) {
    expect_links(written_by(utils::write.table, x[rows, ], quote = FALSE), links_t[rows])
  }
  expect_links("plant bee visits / r1 a x 5 / r2 a y 6", c("a x 5", "a y 6"))
  expect_links("x y z / a NA 1 2 / b NA 3 0", c("a y 1", "b y 3", "a z 2"), na.rm = TRUE)

  picked <- "from to weight / 1 1 11 2 / 3 2 11 4"
  expect_identical(expect_doubt(picked, "names of rows.*`skip`"), c("1 11 2", "2 11 4"))
  noted <- "from,to,weight / 1,2,5,x / 2,3,6,y"
  expect_identical(expect_doubt(noted, "V4"), c("1 2 5", "2 3 6"))
  two_mode <- "who,whom,n / a,x,5,7 / b,y,6,8 / c,x,7,9"
  expect_identical(expect_doubt(two_mode, "V4"), c("a x 5", "b y 6", "c x 7"))
})

test_that("row numbers are no weights", {
  x <- data.frame(from = c(1, 1, 2, 3), to = c(2, 3, 3, 4))
  links <- paste(x$from, x$to, 1)
  expect_links(written_by(utils::write.csv, x), links)
  expect_links(written_by(utils::write.table, x), links)
  expect_links(written_by(utils::write.csv, x[c(4, 1), ]), links[c(4, 1)])
  for (header in c(",source,target", ",u,v", "X,u,v")) {
    expect_links(c(header, "0,a,b / 1,b,c / 2,c,a"), c("a b 1", "b c 1", "c a 1"))
  }
  convert <- function(x) written_links(suppressMessages(as_weighted_graph(x)))
  for (written in list(x, unname(as.matrix(x)))) {
    lines <- written_by(utils::write.csv, written)
    expect_identical(convert(utils::read.csv(text = lines)), links)
  }
  expect_identical(convert(cbind(x, X = 1:4)), links_t)
  expect_identical(convert(data.frame(X = 1:2, Y = 2:3, Z = 7:8)), c("1 2 7", "2 3 8"))
  expect_links("from,to, / a,b,1 / b,c,2", c("a b 1", "b c 2"))
})

test_that("numbered links are not taken for a matrix in silence", {
  ends <- cbind(c(1, 1, 2, 3), c(2, 3, 3, 4))
  lines <- written_by(utils::write.csv, ends)
  expect_doubt(lines, "`form`")
  expect_links(lines, paste(ends[, 1], ends[, 2], 1), form = "links")
  lines <- c(",u,v,weight", paste(0:3, ends[, 1], ends[, 2], 1:4, sep = ","))
  expect_doubt(lines, "`form`")
  expect_links(lines, links_t, form = "links")
  expect_warning(g <- read_quietly(lines, form = "incidence"), NA)
  expect_equal(igraph::ecount(g), 12)
  for (cells in list(ends / 8, ends %% 2, cbind(c(0, 2, 0, 5), c(0, 1, 3, 0), 1))) {
    expect_warning(g <- read_quietly(written_by(utils::write.csv, cells)), NA)
    expect_equal(igraph::ecount(g), sum(cells > 0))
  }
})

test_that("remarks are comments, without a warning", {
  links <- c("a b 5", "b c 1", "c a 2", "c d 2")
  for (remark in c(
    "# Nodes: 5", "# seed 42", "% version 2", "# Zachary 1977", "% 5 5", "# a 5", "# 4",
    "% Karate club, Zachary, 1977", "# Karate club, Zachary, 1977"
  )) {
    for (sep in c(" ", ",", ", ", "\t")) {
      expect_links(c(remark, gsub(" ", sep, links)), links)
    }
    expect_links(c(remark, "1 2 / 4 1 / 2 4"), c("1 2 1", "4 1 1", "2 4 1"))
  }
  expect_links(append(links, "# part 2", 2), links)
  expect_links("#my own network / a b / b c", c("a b 1", "b c 1"),
    from = 1, to = 2, weights = NA
  )
})

test_that("short rows, and links of SNAP and KONECT, that start like comments warn", {
  two <- c("a b 1", "b c 1")
  short <- "from,to,weight,note / a,b,1,x / % fat,b,3 / b,c,1"
  expect_identical(expect_doubt(short, "Line 3 .*`comment`"), two)
  expect_links(short, append(two, "% fat b 3", 1), comment = "")
  expect_identical(expect_doubt("from,to / a,b / # kids,z / b,c", "Line 3 "), two)
  expect_identical(expect_doubt("a b 1 / # b 3 / b c 1", "Line 2 "), two)
  tops <- c("#" = "# Directed graph / # FromNodeId\tToNodeId", "%" = "%asym unweighted")
  for (mark in names(tops)) {
    with_name <- function(name) c(tops[[mark]], "a\tb", paste0(name, "\tb"), "b\tc")
    name <- paste0(mark, "x")
    expect_identical(expect_doubt(with_name(name), "left out.*`comment`.*quotes"), two)
    expect_links(with_name(name), two, comment = mark)
    expect_links(with_name(dQuote(name, FALSE)), append(two, paste(name, "b 1"), 1))
  }
})

test_that("a cell over two lines may hold a list of numbers", {
  for (note in c(
    "seen on days / 3, 4, 7, 9", "Main St / Town, 12, 3456, NL", "days / 3,4,7,9",
    "days / 3, 4, 7, 9, 11, 12"
  )) {
    lines <- c("from,to,weight,note", paste0("a,b,1,\"", note, "\""), "b,c,2,x")
    expect_links(lines, c("a b 1", "b c 2"))
    expect_links(lines, c("a b 1", "b c 2"), from = 1, to = 2, weights = "weight")
  }
  x <- data.frame(from = 1:2, to = 2:3, weight = 1, note = c("see\n2,3,4,x", "y"))
  expect_links(written_by(utils::write.csv, x), c("1 2 1", "2 3 1"))
})

test_that("other lines of sizes are pointed out", {
  for (lines in c(
    "4 3 / 1 2 / 2 1 / 2 3 / 3 2 / 3 4 / 4 3",
    "4 5 / 10 20 / 20 30 / 30 40 / 40 10 / 10 30",
    "3 4 5 / 1 1 3 / 2 3 1 / 3 4 2 / 1 2 1 / 1 3 9"
  )) {
    expect_doubt(lines, "`skip = 1`")
  }
  for (rows in list(c("4 2", "1 2", "1 3", "2 3", "3 4"), c("3 2", "1 3", "3 7"))) {
    expect_links(rows, paste(rows, 1))
  }
})

test_that("advice on pandas' header, a column's number and packed files is of use", {
  square <- "0,1,2 / 1,2,3 / 2,3,1 / 3,1,2"
  expect_doubt(square, "`header`.*`form = \"links\"`")
  expect_links(square, c("1 2 3", "2 3 1", "3 1 2"), header = TRUE, form = "links")
  expect_refused(read_lines("a,b,1 / b,c,2", weights = 3), "`weights = \"V3\"`")

  path <- withr::local_tempfile()
  saveRDS(links_t, path)
  expect_refused(read_weighted(path), "readRDS")
  save(links_t, file = path)
  expect_refused(read_weighted(path), "load")
  bytes <- charToRaw("a,b,1\n")
  for (time in 1:2) {
    write_through(gzfile(path, "wb"), bytes)
    bytes <- readBin(path, "raw", 1e3)
  }
  expect_refused(read_weighted(path), "compressed twice")
})

test_that("vertices called i and j make no header", {
  rows <- c("a b", "b c", "c d", "d e", "e i", "i j", "j a", "j b")
  expect_links(rows, paste(rows, 1))
  for (rows in list(c("s t", "s a", "a t"), c("a b", "c d", "i j", "e f"))) {
    expect_doubt(rows, "could be a link.* Set `header`")
    expect_links(rows, paste(rows, 1), header = FALSE)
  }
  expect_links("s t / s a / a t", c("s a 1", "a t 1"), header = TRUE)
  expect_links("Ties / i j / a b / i j / b c", c("a b 1", "b c 1"))
  expect_links("Focal,a / from,to,weight / a,b,2", "a b 2")
  expect_links("Nodes,3 / from,to / 1,2 / 2,3", c("1 2 1", "2 3 1"))
  titled <- "Focal,a / from,to / a,b"
  expect_identical(expect_doubt(titled, "set `header` to TRUE"), "a b 1")
  expect_links(titled, "a b 1", header = TRUE, skip = 1)
  expect_links(
    "a i j / a 0 1 0 / i 0 0 2 / j 3 0 0", c("j a 3", "a i 1", "i j 2")
  )
})

test_that("a first row that may be no link is pointed out", {
  rows <- c("1 2", "2 3", "3 4", "4 1", "1 3")
  for (size in c("4 5", "5 4")) {
    expect_doubt(c(size, rows), "Line 1 .*`skip = 1`.*`header = FALSE`")
    expect_links(c(size, rows), paste(rows, 1), skip = 1)
    expect_links(c(size, rows), paste(c(size, rows), 1), header = FALSE)
  }
  expect_doubt(c("% a graph / 4 4 4", text_t), "`skip = 2`")
  expect_links(c("% a graph / 4 4 4", text_t), links_t, skip = 2)

  from_zero <- c("0 2 1", "1 2 5", "2 3 3")
  for (rows in list(links_t, c("a b 1", "a c 2", "b c 3"), from_zero)) {
    lines <- chartr(" ", ",", c("0 1 2", rows))
    expect_doubt(lines, "pandas.*`header`")
    expect_links(lines, rows, header = TRUE, form = "links")
    expect_links(lines, c("0 1 2", rows), header = FALSE)
  }
  expect_doubt("0,1 / 1,2 / 1,3 / 2,3", "pandas")
  expect_links("0,1 / 0,2 / 1,2", c("0 1 1", "0 2 1", "1 2 1"))
  expect_links("0 1 / 1 2 / 2 3", c("0 1 1", "1 2 1", "2 3 1"))
  expect_links("0 1 2 / 0 2 1 / 1 2 5 / 2 3 1", c("0 1 2", "0 2 1", "1 2 5", "2 3 1"))
})

test_that("igraph's LGL is not taken for a table in silence", {
  path <- withr::local_tempfile()
  igraph::write_graph(graph_t(), path, "lgl", names = NULL, weights = "weight")
  lines <- readLines(path)
  expect_doubt(lines, "LGL.*read_graph.*`comment = \"#\"`")
  expect_equal(assortativity_weighted(igraph::read_graph(path, "lgl")), rw_t)
  expect_links("# 1 / 1 2 / 2 3 / 3 1", c("1 2 1", "2 3 1", "3 1 1"), header = FALSE)
  years <- "# 2018 / 1 2 / # 2019 / 2 3 / 3 1"
  expect_links(years, c("1 2 1", "2 3 1", "3 1 1"), comment = "#")
  expect_links("# ties / 1 2 / 2 3 / 3 1", c("1 2 1", "2 3 1", "3 1 1"))
})

test_that("one number that is written in two ways is pointed out", {
  pairs <- list(c("2", "2.0"), c("1e+05", "100000"), c("1.5E6", "1500000.00"))
  for (pair in pairs) {
    expect_warning(
      read_quietly(sprintf("from,to / 1,%s / %s,3", pair[1], pair[2])),
      "how a number is written", class = "wemnet_similar_names"
    )
  }
  expect_links("from,to / 1.1,1.10 / 007,7 / a,7", c("1.1 1.10 1", "007 7 1", "a 7 1"))
  expect_links("from,to / 1.0,2.0 / 2.0,20", c("1.0 2.0 1", "2.0 20 1"))
})

test_that("stray quotes swallow no rows", {
  expect_refused(read_text("\" the 5 / to the 7 / \" and 3"), "Line 1 .*stray quote")
  expect_links(
    "\"\"\"\" the 5 / to the 7 / \"\"\"\" and 3", c("\" the 5", "to the 7", "\" and 3")
  )
  for (lines in c(
    "from,to,weight,note / a,b,1,\" / b,c,2,\" / c,d,3,x",
    "weight,from,to / 1,a,\"b / 2,b,c\" / 3,c,d", "from,to / \"a,b / b,c / c\",d / d,b"
  )) {
    expect_refused(read_text(lines), "Line 2 .*stray quote")
  }
})

test_that("a quoted cell may have a second line with many commas", {
  for (note in c("seen in 2020 / by x, y, z, w", "1 / 2, 3, four, 5, 6", "x, / ,,,")) {
    lines <- c("from,to,weight,note", paste0("a,b,1,\"", note, "\""), "b,c,2,none")
    expect_links(lines, c("a b 1", "b c 2"))
    expect_identical(igraph::E(read_quietly(lines))$note[1], sub(" / ", "\n", note))
  }
  expect_links("from,to,note / a,b,\"in 2020 / x, y, z\" / b,c,", c("a b 1", "b c 1"))
  expect_links("from,to,weight / \"a / b\",c,1 / c,d,2", c("a\nb c 1", "c d 2"))
})

test_that("quotes follow RFC 4180, and backslashes count only where that fails", {
  names <- c("a\\\"b", "say \"hi\"", "5\"", "\"", "x\"\"y", "c\" d")
  standard <- c(names, "C:\\", "e\\\"", "\\\",f")
  for (sep in c(",", " ")) {
    for (method in c("double", "escape")) {
      from <- if (method == "double") standard else names[-1]
      lines <- utils::capture.output(utils::write.table(
        data.frame(from, to = "z", weight = 2), sep = sep, qmethod = method,
        row.names = FALSE
      ))
      expect_warning(g <- read_quietly(lines, directed = TRUE), NA)
      expect_identical(written_links(g), paste(from, "z 2"))
    }
  }
})

test_that("rows may have further fields once the columns are named", {
  rows <- c("a,b,1", "a,c,2,x,y", "b,c,3,z", "c,d,4", "d,e,5,u,v,w")
  links <- c("a b 1", "a c 2", "b c 3", "c d 4", "d e 5")
  for (lines in list(rows, chartr(",", " ", rows), c("from,to,weight", rows))) {
    expect_refused(read_text(lines), "does not fit.*`from`, `to` and `weights`")
    expect_links(lines, links, from = 1, to = 2, weights = "V3")
  }
  lines <- c("from,to,weight", paste0(rows, ",more,fields"))
  expect_links(lines, links, from = "from", to = "to", weights = "weight")
  expect_message(read_lines(rows, from = 1, to = 2, weights = NA), "left out.* line 2")
  expect_links(
    "a b x y / b c / c a / c d z", c("a b 1", "b c 1", "c a 1", "c d 1"),
    from = 1, to = 2, weights = NA
  )
})

test_that("networkx's lists are read with any delimiter", {
  rows <- c("New York_Rome_{'weight': 4, 'by': 'air'}", "Rome_San Jose_{'weight': 5}")
  links <- c("New York Rome 4", "Rome San Jose 5")
  for (sep in c(",", ", ", "\t", ";", "|")) expect_links(gsub("_", sep, rows), links)
  expect_links(gsub("_", "~", rows), links, format = "networkx", sep = "~")
  expect_links(c("Flights", gsub("_", ",", rows)), links, skip = 1)
  for (sep in c(" ", ",")) {
    expect_links(gsub("_", sep, "(0, 0)_(0, 1)_{'weight': 2}"), "(0, 0) (0, 1) 2")
  }
  expect_links("a b\t{'weight': 2}", "a b 2")
  expect_links("a b {'weight':3} / b c {'by':'air','weight':2}", c("a b 3", "b c 2"))
  expect_links("a,b,3,{} / b,c,4,{}", c("a b 3", "b c 4"), from = 1, to = 2)
  expect_warning(read_quietly("a b {}", sep = ";"), "`sep` is not used")
})

test_that("compressed files may be padded with zeros", {
  path <- withr::local_tempfile()
  for (open in list(gzfile, bzfile, xzfile)) {
    write_through(open(path, "wb"), charToRaw("a,b,1\nb,c,2\n"))
    bytes <- readBin(path, "raw", 1e3)
    for (zeros in c(1, 4, 512)) {
      g <- suppressMessages(read_raw(c(bytes, raw(zeros))))
      expect_identical(written_links(g), c("a b 1", "b c 2"))
    }
    expect_refused(read_raw(c(utils::head(bytes, -12), raw(512))), "damaged")
  }
})

test_that("what no argument can mend is refused with its cause, and no advice", {
  text <- charToRaw("from,to,weight\na,b,1\nb,c,2\n")
  long <- rep(text, 100)
  pointer <- "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n"
  causes <- list(
    "line 2 .*NUL" = append(text, raw(1), 17), "line 4 .*NUL" = c(text, raw(99)),
    "line 301 .*NUL" = c(long, raw(1)), "Git LFS" = charToRaw(pointer),
    "JSON.*jsonlite" = charToRaw("{\"nodes\": [{\"id\": 1}], \"links\": []}"),
    "JSON, which" = charToRaw("[\n {\"source\": 1, \"target\": 2}\n]"),
    zstd = as.raw(c(0x28, 0xb5, 0x2f, 0xfd, 0x24, 0, 1:40))
  )
  for (cause in names(causes)) {
    error <- expect_error(read_raw(causes[[cause]]), cause, class = "wemnet_error")
    expect_false(grepl("`(sep|encoding|header)`", conditionMessage(error)))
  }
})

test_that("KONECT uses `sep` and `dec`, or says that it does not", {
  top <- "% asym posweighted"
  expect_links(c(top, "1;2;1,5 / 2;3;2"), c("1 2 1.5", "2 3 2"), sep = ";", dec = ",")
  expect_refused(read_text(c(top, "1 2 1,5 / 2 3 2")), "`dec`")
  expect_links(c(top, "1 2 1,5 / 2 3 2"), c("1 2 1.5", "2 3 2"), dec = ",")
  expect_links(c(top, text_t), links_t, sep = "\t", header = FALSE, comment = "%")
  for (unused in list(list(sep = ";"), list(dec = ","), list(skip = 1))) {
    expect_warning(
      g <- do.call(read_quietly, c(list(c(top, "1 2 1.5")), unused)),
      paste0("`", names(unused), "` is not used"), class = "wemnet_warning"
    )
    expect_identical(written_links(g), "1 2 1.5")
    expect_true(igraph::is_directed(g))
  }
  expect_links(c(top, "1 2 9", text_t), links_t, skip = 2, format = "table")
})

test_that("a format is recognised below the lines to skip", {
  skip_if_not_installed("xml2")
  for (write in format_writers()) {
    expect_rw(c("Saved by hand / on Monday", write(graph_t())), rw_t, skip = 2)
  }
  expect_refused(read_text("Title / a b {} / c {", skip = 1), "Line 3")
})

test_that("the advice of the other messages gives the right graph", {
  follow <- function(lines, pattern, links, ...) {
    expect_refused(read_text(lines), pattern)
    expect_links(lines, links, ...)
  }
  two <- c("a b 1", "b c 2")
  follow("a:b:1 / b:c:2", "one column.*`sep`", two, sep = ":")
  follow("who,whom / a,b", "`header`", "a b 1", header = TRUE)
  follow("a,b / c,d", "`header`", c("a b 1", "c d 1"), header = FALSE)
  follow(
    "a b:c:1 / a b:d:2 / a e f:c:4", "does not fit.*`sep`",
    c("a b c 1", "a b d 2", "a e f c 4"), sep = ":"
  )
  follow("1,2,3,x;4 / 2,3,4,y;5", "could be separated.*`sep`", c("1 2 3", "2 3 4"),
    sep = ",", from = 1, to = 2, weights = "V3"
  )
  points <- "a;b;1.5 / b;c;2"
  expect_refused(read_text(points, dec = ","), "`dec = \".\"`")
  expect_links(points, c("a b 1.5", "b c 2"), dec = ".")
  expect_refused(read_text("a;b;1,5 / b;c;n.a. / c;d;2"), "`na.rm")
  expect_links("a;b;1,5 / b;c;n.a. / c;d;2", c("a b 1.5", "c d 2"), na.rm = TRUE)
  expect_refused(read_text("a,b,1 / b,c,2", to = "UTF-16", encoding = "UTF-8"), "`enc")
  g <- read_quietly("a,b,1 / b,c,2", to = "UTF-16LE", encoding = "UCS-2LE")
  expect_identical(written_links(g), two)
  withr::local_options(wemnet.max_file_bytes = 5)
  expect_refused(read_text("a,b,1 / b,c,2"), "max_file_bytes", "wemnet_too_large")
  withr::local_options(wemnet.max_file_bytes = 50)
  expect_links("a,b,1 / b,c,2", two)
})

test_that("each choice that a message names can be overruled", {
  overrule <- function(lines, pattern, links, ...) {
    expect_message(read_text(lines), pattern)
    expect_links(lines, links, ...)
  }
  overrule("a,b,1.200 / b,c,3", "`dec`", c("a b 1200", "b c 3"), dec = ",")
  overrule("a;b;1,5 / b;c;1.200", "thousands .`dec`", c("a b 1.5", "b c 1200"), dec = ",")
  overrule(
    "x,y, / a,b,1 / b,c,2", "titles.*`skip`", c("x y 1", "a b 1", "b c 1"),
    skip = 0, header = FALSE, from = 1, to = 2, weights = NA
  )
})

test_that("write.table()'s quoted row names are read under any header", {
  links <- data.frame(who = c("a", "b"), whom = 7:8, n = c(5, 6), row.names = c("p", "q"))
  file <- withr::local_tempfile()
  utils::write.table(links, file)
  graph <- suppressMessages(read_weighted(file, from = "who", to = "whom", weights = "n"))
  expect_equal(igraph::as_data_frame(graph), data.frame(
    from = c("a", "b"), to = c("7", "8"), weight = c(5, 6)
  ))
})
