sample_lines <- c(
  "from,to,weight", "Ann,Bob,1.5", "Ann,Cy,2", "Bob,Cy,3.25", "Cy,Dee,4", "Dee,Eve,1200",
  "Eve,Ann,7", "Bob,Fay,2"
)

expect_sample <- function(...) {
  g <- suppressMessages(read_text(...))
  testthat::expect_equal(c(igraph::vcount(g), igraph::ecount(g)), c(6, 7))
  testthat::expect_equal(assortativity_weighted(g), 0.327528, tolerance = 1e-5)
}

test_that("every usual form of a file gives the same network", {
  lines <- sample_lines
  european <- chartr(",.", ";,", lines)
  for (form in list(
    lines, lines[-1], toupper(lines), sub("(.*),(.*)", "\\2,\\1", lines),
    sub("(.*),(.*)", "\\2,\\1", lines[-1]), c("who,whom,hours", lines[-1]),
    european, european[-1], c("sep=;", european), chartr(";", " ", european[-1]),
    gsub(",", "\t", lines), gsub(",", "|", lines), gsub(",", "   ", lines),
    gsub(",", ", ", lines), paste0(lines, ",,"), gsub("([^,]+)", "\"\\1\"", lines),
    c(
      "# A comment, \"odd", lines[1:3], "% another", "  # and, a, long, one",
      lines[-(1:3)]
    ),
    c("Contacts, by hand, 2024", "", lines), c("Contacts,,", ",,", "a,b,n", lines[-1]),
    c("Contacts", lines[-1]), c("", lines[1:3], "", ",,", lines[-(1:3)], ",,", ""),
    c(lines[1:4], lines[-(2:4)]), c(lines, "Total,,1219.75"), c(lines, ",,1219.75"),
    c(lines, "Total,all,1219.75"), sub("1200", "\"1,200\"", lines),
    sub("1200", "1.200", european), paste0(c("\"\"", 1:7), ",", lines),
    c(lines[1], paste0(1:7, ",", lines[-1])), c(paste0("\ufeff", lines[1]), lines[-1])
  )) {
    expect_sample(form)
  }
  for (end in c("\r\n", "\r")) expect_sample(lines, end = end)
  expect_sample(paste(lines, collapse = "\r"))
  expect_sample(lines, open = gzfile)
  expect_message(read_text(c(lines, "Total,,1219.75")), "line 9 .*1219.75.*totals")
  expect_message(read_text(c("Contacts", european)), "`sep`.*`skip`.*`header`.*`dec`")
})

test_that("names stay text, in any encoding and locale", {
  names_in <- function(...) igraph::V(suppressMessages(read_text(...)))$name
  expect_setequal(
    names_in(c("from,to,weight", "007,7,1", "1e5,NA,2", "\"a \"\"b\"\"\",TRUE,1")),
    c("007", "7", "1e5", "NA", "a \"b\"", "TRUE")
  )
  accented <- gsub("Bob", "Zo\u00eb", sample_lines)
  for (locale in c(Sys.getlocale("LC_CTYPE"), "C")) {
    withr::with_locale(c(LC_CTYPE = locale), {
      for (to in c("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "Windows-1252")) {
        expect_true("Zo\u00eb" %in% names_in(accented, to = to))
      }
      expect_sample(c(accented[-8], "Zoe\u0308,Fay,2"))
    })
  }
  russian <- gsub("Bob", "\u0411\u043e\u0431", sample_lines)
  expect_true(
    "\u0411\u043e\u0431" %in% names_in(russian, to = "CP1251", encoding = "CP1251")
  )
  expect_sample(russian, to = "CP1251")
  expect_refused(read_text(russian, to = "CP1251", encoding = "UTF-8"), "`encoding`")
  expect_refused(read_text(russian, encoding = "none"), "`encoding`")
})

test_that("a line that is no link is named, in a short file and in a long one", {
  set.seed(1)
  long <- c(sample_lines, sprintf("a%d,b%d,%.2f", 1:3000, 1:3000, stats::runif(3000)))
  for (lines in list(sample_lines, long)) {
    at <- length(lines) - 1
    refused <- function(line, pattern) {
      expect_refused(read_text(replace(lines, at, line)), sub("N", at, pattern))
    }
    refused("x,y,#DIV/0!", "\"#DIV/0!\", at line N")
    refused("x,y,", "\"\", at line N")
    refused("x,y", "\"\", at line N")
    refused("x,y,Inf", "\"Inf\", at line N")
    refused("x,y,1,200", "Line N .*x,y,1,200")
    refused("Subtotal,,12", "line N .*Subtotal")
    refused("x,y,-1", "-1, at line N.*`sign`")
    g <- suppressMessages(read_text(replace(lines, at, "x,y,NA"), na.rm = TRUE))
    expect_equal(igraph::ecount(g), length(lines) - 2)
  }
  expect_refused(read_text(append(sample_lines, "name,name,kg", 1)), "\"kg\", at line 2")
  expect_refused(read_text(c("Ann,Bob,?", sample_lines[-(1:2)])), "at line 1")
  unclear <- c("from,to,weight", "a,b,\"1,200\"", "b,c,3")
  expect_refused(read_text(unclear), "\"1,200\", at line 2.*`dec`")
  expect_equal(weights_of(suppressMessages(read_text(unclear, dec = "."))), c(1200, 3))
  expect_equal(weights_of(suppressMessages(read_text(unclear, dec = ","))), c(1.2, 3))
  tags <- c(sample_lines, "#rstats,Ann,1")
  expect_refused(read_text(tags), "Line 9.*`comment`")
  expect_true(
    "#rstats" %in% igraph::V(suppressMessages(read_text(tags, comment = "")))$name
  )
  expect_refused(read_text(c("who,whom", "a,b", "b,c")), "`header`")
})

test_that("matrix files and graph files are read", {
  path <- withr::local_tempfile()
  m <- as.matrix(graph_t()[])
  for (names in list(NULL, letters[1:4], c(10, 20, 30, 40))) {
    dimnames(m) <- list(names, names)
    writers <- list(
      function() utils::write.csv(m, path), function() utils::write.csv2(m / 8, path),
      function() utils::write.table(m, path),
      function() utils::write.csv(replace(m, upper.tri(m), NA), path, na = ""),
      function() utils::write.table(m, path, row.names = FALSE, col.names = FALSE),
      function() Matrix::writeMM(Matrix::Matrix(m, sparse = TRUE), path)
    )
    for (write in writers) {
      write()
      expect_equal(
        assortativity_weighted(suppressMessages(read_weighted(path))), -37 / 47
      )
    }
  }
  for (format in c("pajek", "graphml", "gml")) {
    # igraph 2.3.4 cannot write GML without ids.
    ids <- if (format == "gml") list(id = 1:4)
    do.call(igraph::write_graph, c(list(graph_t(), path, format), ids))
    expect_equal(assortativity_weighted(read_weighted(path)), -37 / 47)
  }
  expect_identical(names(vertex_measures(read_weighted(path)))[1], "id")
  expect_refused(read_text(c(",a,b", "a,0,x", "b,1,0")), "\"x\", at line 2, column \"b\"")
})

test_that("what is no file of links is refused", {
  expect_refused(read_weighted(tempdir()), "`file` must be")
  expect_refused(read_text("", end = ""), "empty")
  expect_refused(read_text(sample_lines[1]), "no rows")
  expect_refused(read_text(c("a", "b")), "one column")
  expect_refused(read_text("PK\003\004"), "workbook")
  expect_refused(read_text("<graphml><gra"), "cannot be read as graphml")
  expect_refused(read_text(sample_lines, direct = TRUE), "Did you mean `directed`")
  withr::local_options(wemnet.max_file_bytes = 500)
  for (open in list(file, gzfile)) {
    expect_refused(
      read_text(rep(sample_lines, 99), open = open), "500", "wemnet_too_large"
    )
  }
})

test_that("a comment can be the header", {
  expect_rw("#weight node1 node2 / 1 1 2 / 2 1 3 / 3 2 3 / 4 3 4", rw_t)
  expect_rw(c("# my own network", text_t), rw_t)
  rows <- paste(letters[1:4], apply(matrix_t(), 1, paste, collapse = "\t"), sep = "\t")
  expect_rw(c("# Constructed from biom file", "#OTU ID\ta\tb\tc\td", rows), rw_t)
  string <- with(table_t(), paste(from, to, "9606.x", 0.5, weight, sep = "\t"))
  expect_rw(c("#node1\tnode2\tnode1_string_id\thomology\tcombined_score", string), rw_t)
})

test_that("a matrix keeps its first vertex whatever is on its diagonal", {
  for (blank in c("NaN", "nan", "inf", "NA", "")) {
    expect_rw(gsub("x", blank, "x,1,2,0 / 1,x,3,0 / 2,3,x,4 / 0,0,4,x"), rw_t)
  }
  expect_rw(",1,2,3,4 / 1,,1,2,0 / 2,1,,3,0 / 3,2,3,,4 / 4,0,0,4,", rw_t)
  unclear <- ",7,9,5 / 7,,1,2 / 9,1,,3 / 5,2,3,"
  expect_refused(read_text(unclear), "`header`")
  expect_equal(igraph::vcount(read_quietly(unclear, header = TRUE)), 3)
  expect_equal(igraph::vcount(read_quietly(unclear, header = FALSE)), 4)
  unseen <- c(
    ",a,b,c,d,e / a,0,1,2,0,n/a / b,1,0,3,0,n/a / c,2,3,0,4,n/a / d,0,0,4,0,n/a",
    "e,n/a,n/a,n/a,n/a,n/a"
  )
  expect_refused(read_text(unseen), "`na.rm")
  expect_rw(unseen, rw_t, na.rm = TRUE)
  expect_rw(c(",e,a,b,c,d", "e,n/a,n/a,n/a,n/a,n/a", paste0(
    letters[1:4], ",n/a,", apply(matrix_t(), 1, paste, collapse = ",")
  )), rw_t, na.rm = TRUE)
})

test_that("cells may hold separators, quotes, line breaks and any number of spaces", {
  rows <- do.call(paste, c(table_t(), sep = ","))
  expect_rw(c("from,to,weight,tags", paste0(rows, ",x;y")), rw_t)
  expect_refused(read_text(paste0(rows, ",x;y")), "\"V4\" .*`from` and `to`")
  expect_rw(c("from;to;n;tags", paste0(chartr(",", ";", rows), ";x,y,z")), rw_t)
  expect_rw(c("from,to,weight,note", paste0(rows, ",\"two\nlines, \"\"here\"\"\"")), rw_t)
  expect_rw("1\t2 1 / 1 3\t2 / 2  3 \t3 / 3\t4\t4", rw_t)
  spaces <- strrep(" ", 2e5)
  expect_rw(c(sub("a", paste0(spaces, "a", spaces), rows[1]), rows[-1]), rw_t)
  expect_rw(gsub("d", paste0("\"x", spaces, "y\""), rows), rw_t)
  long <- sprintf("a%d,b%d,1", 1:1500, 1:1500)
  expect_true(
    "\"Big\" Lake" %in% igraph::V(read_quietly(c(long, "\"Big\" Lake,a1,2")))$name
  )
  expect_refused(read_text(c(long, "\"Big Lake,a1,2", long)), "Line 1501 .*not closed")
  expect_refused(read_text(c(long, "\"x,a1,2", long, "y\",a1,2")), "Line 1501 .*stray")
})

test_that("wide files keep their numbers and their names", {
  set.seed(2)
  m <- matrix(round(stats::runif(120^2, 1, 9), 3), 120)
  m[119, 100] <- 3e9
  diag(m) <- 0
  lines <- apply(m, 1, function(row) paste(sprintf("%.10g", row), collapse = ","))
  for (mark in c(".", ",")) {
    g <- withr::with_options(list(OutDec = mark), read_quietly(lines))
    expect_equal(unname(as.matrix(g[])), m)
  }
  further <- strrep(",1", 120)
  g <- read_quietly(c(
    paste(c("from,to,weight", paste0("x", 1:120)), collapse = ","),
    sprintf("%04d,%04d,2%s", 1:30, 2:31, further)
  ))
  expect_identical(igraph::V(g)$name, sprintf("%04d", 1:31))
})

test_that("wide text is detected in any script, with or without its mark", {
  long <- strrep(c("\u0411\u043e\u0431", "\u0410\u043d\u044f"), 3)
  for (names in list(c("a", "b"), c("\u4e0a\u6d77", "\u5317\u4eac"), long)) {
    lines <- paste0(names, ",", rev(names), ",", 1:2)
    for (to in paste0("UTF-", c("16", "16LE", "16BE", "32", "32LE", "32BE"))) {
      expect_identical(igraph::V(read_quietly(lines, to = to))$name, names)
    }
  }
})

test_that("a temporary folder that is gone or unusable is not taken for damage", {
  shown <- output_of_script(c(
    "folder <- Sys.getenv('FOLDER')",
    "file <- file.path(folder, 'links.gz')",
    "write.csv(data.frame(from = 1:3, to = 2:4), gzfile(file), row.names = FALSE)",
    "sweep <- function() wem_sweep(40, runs = 2, seed = 1, checkpoint = folder)",
    "first <- sweep(); unlink(tempdir(), recursive = TRUE)",
    "cat(identical(sweep(), first), '')",
    "cat(igraph::ecount(suppressMessages(read_weighted(file))))"
  ), before = paste0("export FOLDER=", shQuote(withr::local_tempdir())))
  expect_identical(shown, "TRUE 3")

  skip_if_not(file.exists("/dev/full"))
  full <- function(path, mode) file("/dev/full", mode, raw = TRUE)
  expect_refused(local_copy(raw(10), full), "temporary folder")
})

test_that("a matrix of numbered vertices may end each line with a separator", {
  lines <- ",11,12,13,14, / 13,2,3,0,4, / 11,0,1,2,0, / 14,0,0,4,0, / 12,1,0,3,0,"
  expect_rw(lines, rw_t)
})
