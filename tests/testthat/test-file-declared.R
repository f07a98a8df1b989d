gexf_of <- function(edges, graph = "", attributes = NULL) {
  c(
    paste("<gexf><graph", graph, ">"), attributes, "<nodes>",
    sprintf("<node id='%d'/>", 1:4), "</nodes><edges>", edges, "</edges></graph></gexf>"
  )
}

rows_t <- function(pattern, ...) sprintf(pattern, c(1, 1, 2, 3), c(2, 3, 3, 4), ...)

gexf_edges <- function(weights = 1:4, more = "", inner = "") {
  rows_t("<edge source='%s' target='%s' weight='%s' %s>%s</edge>", weights, more, inner)
}

gml_of <- function(weights = 1:4, graph = "", more = "") {
  c(
    paste("graph [", graph), sprintf("node [ id %d ]", 1:4),
    rows_t("edge [ source %s target %s weight %s %s ]", weights, more), "]"
  )
}

markup_of <- function(weights) {
  edges <- graphml_edges(cbind(links_of(graph_t())[, 1:2], weights))
  list(
    gexf = gexf_of(gexf_edges(weights)), graphml = graphml_of(weight_key, edges),
    graphml_text = graphml_of(sub("double", "string", weight_key), edges),
    gml = gml_of(weights), gml_text = gml_of(paste0("\"", weights, "\""))
  )
}

plain_of <- function(weights) {
  rows <- rows_t("%s %s %s", weights)
  cells <- matrix("0", 4, 4)
  cells[links_of(graph_t())[, 1:2]] <- cells[links_of(graph_t())[, 2:1]] <- weights
  list(
    pajek = c("*Vertices 4 / *Edges", rows),
    pajek_matrix = c("*Vertices 4 / *Matrix", cells),
    dl = c("dl n=4 / data:", cells), dl_list = c("dl n=4 format=el1 / data:", rows),
    mtx = c("%%MatrixMarket matrix coordinate real symmetric / 4 4 4", rows),
    mtx_array = c("%%MatrixMarket matrix array real general / 4 4", cells)
  )
}

is_read_directed <- function(...) igraph::is_directed(read_quietly(...))

test_that("a link whose direction is not understood has that of the graph", {
  skip_if_not_installed("xml2")
  for (type in c("friend", "0", "")) {
    edges <- gexf_edges(more = sprintf("type='%s'", type))
    expect_rw(gexf_of(edges, "defaultedgetype='directed'"), rw_t_directed)
    expect_message(g <- read_text(gexf_of(edges)), "the direction of the graph")
    expect_false(igraph::is_directed(g))
  }
  unknown <- graphml_edges(more = "directed='perhaps'")
  expect_rw(graphml_of(weight_key, unknown, "directed"), rw_t_directed)
  expect_rw(gml_of(graph = "directed 1", more = "directed \"perhaps\""), rw_t_directed)
})

test_that("the words for a direction may be in any case", {
  skip_if_not_installed("xml2")
  marked <- function(word) graphml_edges(more = sprintf("directed='%s'", word))
  expect_rw(graphml_of(weight_key, marked("True")), rw_t_directed)
  expect_rw(graphml_of(weight_key, marked(" FALSE"), "directed"), rw_t)
  expect_rw(graphml_of(weight_key, graphml_edges(), "Undirected"), rw_t)
  expect_rw(gml_of(more = "directed \"True\""), rw_t_directed)
  expect_true(is_read_directed(gexf_of(NULL, "defaultedgetype='Directed'")))
})

test_that("a graph whose direction is not understood asks for `directed`", {
  skip_if_not_installed("xml2")
  for (lines in list(
    gexf_of(gexf_edges(), "defaultedgetype='yes'"), gml_of(graph = "directed \"yes\""),
    graphml_of(weight_key, graphml_edges(), "yes")
  )) {
    expect_warning(read_quietly(lines), "\"yes\".*`directed`", class = "wemnet_warning")
    expect_rw(lines, rw_t_directed, directed = TRUE)
    expect_rw(lines, rw_t, directed = FALSE)
  }
  typed <- gexf_edges(more = "type='directed'")
  expect_rw(gexf_of(typed, "defaultedgetype='mixed'"), rw_t_directed)
})

test_that("a weight that is marked as missing is missing in every format", {
  skip_if_not_installed("xml2")
  for (mark in c("nan", "NaN", "NA")) {
    for (lines in c(markup_of(c(1, mark, 3, 4)), plain_of(c(1, mark, 3, 4)))) {
      expect_refused(read_text(lines), "1 missing weight.*`na.rm = TRUE`")
      expect_equal(sort(weights_of(read_quietly(lines, na.rm = TRUE))), c(1, 3, 4))
    }
  }
  for (lines in c(markup_of(rep("nan", 4)), plain_of(rep("nan", 4)))) {
    expect_refused(read_text(lines), "missing weights")
  }
  for (lines in plain_of(c(1, "1E+38", 3, 4))[c("dl", "dl_list")]) {
    expect_refused(read_text(lines), "1 missing weight.*`na.rm = TRUE`")
    expect_equal(weights_of(read_quietly(lines, na.rm = TRUE)), c(1, 3, 4))
  }
})

test_that("a value that is left out is not one that is missing", {
  skip_if_not_installed("xml2")
  some <- c("", "nan", 3, 4)
  for (lines in c(markup_of(some)["gexf"], plain_of(some)[c("pajek", "dl_list")])) {
    expect_equal(weights_of(read_quietly(lines, na.rm = TRUE)), c(1, 3, 4))
  }
  expect_refused(read_text(plain_of(some)$mtx, na.rm = TRUE), "Line 3 .*a number")
  g <- read_quietly("*Vertices 2 / *Edges / 1 2 / *Vector age / *Vertices 2 / NaN / 7")
  expect_identical(is.na(igraph::V(g)$age), c(TRUE, FALSE))
})

test_that("GEXF's own weights come before the default of an attribute", {
  skip_if_not_installed("xml2")
  declare <- function(id, title = "weight") {
    c(
      sprintf("<attributes class='edge'><attribute id='%s' title='%s'", id, title),
      "type='float'><default>7</default></attribute></attributes>"
    )
  }
  weights_in <- function(edges, attributes, ...) {
    weights_of(read_quietly(gexf_of(edges, attributes = attributes), ...))
  }
  for (id in c("0", "weight")) {
    expect_equal(weights_in(gexf_edges(), declare(id)), 1:4)
    expect_equal(weights_in(gexf_edges(c(1, "", 3, 4)), declare(id)), c(1, 7, 3, 4))
    value <- sprintf("<attvalues><attvalue for='%s' value='9'/></attvalues>", id)
    edges <- gexf_edges(inner = c(value, "", "", ""))
    expect_message(g <- read_text(gexf_of(edges, attributes = declare(id))), "overrule")
    expect_equal(weights_of(g), c(9, 2, 3, 4))
  }
  expect_equal(weights_in(gexf_edges(c("", 2:4)), declare("0", "Weight")), 1:4)
  unknown <- "<attvalues><attvalue for='0' value='nan'/></attvalues>"
  expect_refused(
    weights_in(gexf_edges(inner = unknown), declare("0", "hours"), weights = "hours"),
    "4 missing weights"
  )
})

test_that("an attribute that is not of its type is text, and refused only as weights", {
  skip_if_not_installed("xml2")
  for (type in c("double", "boolean")) {
    key <- sprintf("<key id='a' for='all' attr.name='age' attr.type='%s'/>", type)
    data <- sprintf("<data key='a'>%s</data>", c(1, "unknown", 0, 1))
    nodes <- sprintf("<node id='%d'>%s</node>", 1:4, data)
    edges <- paste0(sub("</edge>", "", graphml_edges()), data, "</edge>")
    lines <- graphml_of(c(weight_key, key), c(nodes, edges), nodes = NULL)
    expect_message(g <- read_text(lines), "\"age\" is text")
    expect_equal(assortativity_weighted(g), rw_t)
    expect_identical(igraph::V(g)$age, c("1", "unknown", "0", "1"))
    expect_refused(read_text(lines, weights = "age"), "\"unknown\", at edge 2")
  }
  for (lines in markup_of(c(1, "unknown", 3, 4))) {
    expect_refused(read_text(lines), "\"unknown\", at (edge 2|line 7)")
    expect_equal(weights_of(read_quietly(lines, weights = NA)), rep(1, 4))
  }
})

test_that("`dec` says what a comma means in GML and XML", {
  skip_if_not_installed("xml2")
  for (lines in markup_of(c("1,500", 2, 3, 4))) {
    expect_refused(read_text(lines), "\"1,500\".*`dec`")
    expect_equal(weights_of(read_quietly(lines, dec = ",")), c(1.5, 2:4))
    expect_equal(weights_of(read_quietly(lines, dec = ".")), c(1500, 2:4))
  }
  for (lines in markup_of(c("1,5", "x", 3, 4))) {
    expect_refused(read_text(lines, dec = ","), "the first is \"x\"")
  }
  nodes <- sprintf("node [ id %1$d label \"%1$d,5\" size %1$d,5 ]", 1:2)
  g <- read_quietly(c("graph [", nodes, "]"), dec = ",")
  expect_equal(igraph::V(g)$size, c(1.5, 2.5))
  expect_identical(igraph::V(g)$label, c("1,5", "2,5"))
})

test_that("an argument that a format has no use for gives a warning and the same graph", {
  skip_if_not_installed("xml2")
  weights <- c(1.125, 2, 3, 4)
  unused <- list(sep = ";", dec = ",", skip = 1, header = TRUE, comment = "!")
  for (lines in c(markup_of(weights), plain_of(weights))) {
    expect_equal(sort(weights_of(read_quietly(lines, dec = "."))), weights)
    expect_warning(
      g <- rlang::exec(read_quietly, lines, !!!unused),
      "`sep`, `dec`, `header`, `skip`, `comment` are not used", class = "wemnet_warning"
    )
    expect_equal(sort(weights_of(g)), weights)
  }
  expect_warning(read_quietly(gml_of(), skip = 1), "`skip` is not used.* GML")
})

test_that("GML needs no space before a bracket, and has comments after any value", {
  g <- read_quietly(c(
    "graph [ # the \"first [ one", "directed # or not", "1 #arcs ]",
    "node [ id 1 label \"x\"]node [ id 2 label \"]\" fill #F00] # 5\" disk",
    "node [ id 3 label \"a # b", "# c\"#\"", "] node [ id 4 label \"\"]",
    "node [ id 5 label \"say \\\"hi\\\" #1\" ] node [ id 6 label a#b #c d",
    "] edge [ source 1 target 2 weight 5 # weight 6", "] ] # end"
  ))
  expect_identical(
    igraph::V(g)$label, c("x", "]", "a # b\n# c", "", "say \"hi\" #1", "a#b")
  )
  expect_identical(igraph::V(g)$fill[2], "#F00")
  expect_equal(links_of(g), cbind(1, 2, 5))
  expect_true(igraph::is_directed(g))
  expect_refused(read_text("graph [ # one / node [ id ] ] # two"), "Line 2")
})

test_that("ids keep all their digits", {
  skip_if_not_installed("xml2")
  ids <- c("1234567890123456781", "1234567890123456782", "7")
  g <- read_quietly(c(
    "graph [", sprintf("node [ id %s ]", ids),
    sprintf("edge [ source 7 target %s ]", ids[2:1]), "]"
  ))
  expect_identical(igraph::V(g)$id, ids)
  expect_equal(links_of(g), cbind(2:1, 3, 1))
  key <- "<key id='n' for='node' attr.name='name' attr.type='long'/>"
  nodes <- sprintf("<node id='%d'><data key='n'>%s</data></node>", 1:3, ids)
  g <- read_quietly(graphml_of(key, nodes, nodes = NULL))
  expect_identical(igraph::V(g)$name, ids)
})

test_that("the arguments that a decision names can change it", {
  symmetric <- plain_of(1:4)$pajek_matrix
  expect_message(read_text(symmetric), "undirected \\(`directed`\\)")
  expect_equal(igraph::ecount(read_quietly(symmetric, directed = TRUE)), 8)
  for (head in c("dl n=2 / data:", "%%MatrixMarket matrix array real general / 2 2")) {
    expect_message(read_text(c(head, "0 5 0 0")), "not symmetric \\(`directed`\\)")
    g <- read_quietly(c(head, "0 5 0 0"), directed = FALSE)
    expect_false(igraph::is_directed(g))
    expect_equal(links_of(g), cbind(1, 2, 5))
  }
  konect <- c("% sym posweighted / % 4 5 5", text_t)
  expect_message(read_text(konect), "Of the 5 vertices.*`vertices`")
  expect_equal(igraph::vcount(read_quietly(konect, vertices = data.frame(name = 1:5))), 5)
})
