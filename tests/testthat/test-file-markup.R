test_that("GML keeps large numbers, and knows what is absent", {
  g <- read_quietly(c(
    "Creator \"x\" graph [ directed 1 node [ id 7 age 20 label \"Zo&#235;",
    "Ann\" graphics [ x 1 ] ]", "# a comment", "node[id 3]",
    "edge [ source 7 target 3 weight 3000000000 ] edge [ source 3 target 7 ] ]"
  ))
  expect_equal(links_of(g), cbind(1:2, 2:1, c(3e9, 1)))
  expect_equal(
    igraph::vertex_attr(g),
    list(id = c(7, 3), age = c(20, NA), label = c("Zo\u00eb\nAnn", NA))
  )
  valued <- "graph [ node [ id 1 ] edge [ source 1 target 1 value 5 ] ]"
  expect_equal(weights_of(read_quietly(valued)), 5)
  expect_refused(read_text("graph [ node [ id 1 ]"), "cut short")
  expect_refused(read_text("graph [ / node [ id ] ]"), "Line 2")
  expect_refused(read_text("graph [ / edge [ source 1 target 2 ] ]"), "line 2 .*no node")
})

test_that("GraphML's directions and keys are obeyed", {
  skip_if_not_installed("xml2")
  expect_rw(graphml_of(weight_key, graphml_edges()), rw_t)
  expect_rw(
    graphml_of(weight_key, graphml_edges(more = "directed='true'")), rw_t_directed
  )
  expect_rw(
    graphml_of(weight_key, graphml_edges(more = "directed='false'"), "directed"), rw_t
  )
  expect_rw(graphml_of(sub("'edge'", "'all'", weight_key), graphml_edges()), rw_t)
  two_keys <- c(
    weight_key, "<key id='i' for='edge' attr.name='weight' attr.type='long'/>"
  )
  edges <- graphml_edges(links_of(graph_t(c(1, 2.5, 3, 4.5))), c("i", "w"))
  expect_rw(graphml_of(two_keys, edges), paper_rw(graph_t(c(1, 2.5, 3, 4.5))))
  default <- sub("/>", "><default>1</default></key>", weight_key)
  expect_rw(
    graphml_of(default, c("<edge source='1' target='2'/>", graphml_edges()[-1])), rw_t
  )
})

test_that("igraph's GraphML comes back with all its attributes", {
  skip_if_not_installed("xml2")
  set.seed(1)
  g <- sample_wem(20, q = 3)
  igraph::V(g)$old <- 1:20 < 9
  igraph::V(g)$name <- paste("<", 1:20)
  path <- withr::local_tempfile()
  igraph::write_graph(g, path, "graphml")
  back <- read_weighted(path)
  expect_equal(links_of(back), links_of(g))
  expect_equal(igraph::graph_attr(back), igraph::graph_attr(g))
  expect_equal(igraph::vertex_attr(back)[c("old", "name")], igraph::vertex_attr(g))
})

test_that("no part of a GraphML file vanishes", {
  skip_if_not_installed("xml2")
  second <- "</graph><graph id='b' edgedefault='directed'><node id='x'/>"
  expect_named(
    read_quietly(graphml_of(weight_key, c(graphml_edges(), second))), c("1", "b")
  )
  nested <- "<node id='5'><graph><node id='6'/></graph></node>"
  expect_refused(read_text(graphml_of(NULL, nested)), "nested graph")
  expect_refused(read_text(graphml_of(NULL, "<hyperedge/>")), "hyperedges")
  expect_refused(read_text(graphml_of(NULL, "<node id='1'/>")), "two nodes")
})

test_that("XML's comments, prefixes and escapes are read as xml2 reads them", {
  skip_if_not_installed("xml2")
  text <- c(
    "<?xml version='1.0'?><!-- <edge/> --><g:graphml xmlns:g='urn:a'>",
    "<g:key id='l' for='node' attr.name='label'/><g:graph edgedefault='undirected'>",
    "<g:node\nid = 'a \"&amp;>\u00e9'><g:data key='l'><![CDATA[<b>&lt;]]></g:data>",
    "</g:node><?note <node id='c'/> ?><!-- <node id='d'/> -->",
    "<g:node xid='c' id='b'><g:data key='l'>x<i>y</i><!-- > -->&#233;</g:data></g:node>",
    "<g:edge target='b' source='a &quot;&amp;&gt;&#xe9;'></g:edge></g:graph></g:graphml>"
  )
  g <- read_text(text)
  nodes <- xml2::xml_find_all(xml2::read_xml(paste(text, collapse = "\n")), "//g:node")
  expect_identical(igraph::V(g)$id, xml2::xml_attr(nodes, "id"))
  expect_identical(igraph::V(g)$label, xml2::xml_text(nodes))
  expect_equal(igraph::as_edgelist(g, names = FALSE), cbind(1, 2))
})

test_that("no XML file makes us read another", {
  skip_if_not_installed("xml2")
  secret <- withr::local_tempfile(lines = "<!ENTITY e '7'>")
  body <- graphml_of(weight_key, graphml_edges(cbind(1, 2, "&e;")))
  with_type <- function(type) {
    sub("<graphml", paste0("<!DOCTYPE graphml ", type, "><graphml"), body)
  }
  expect_refused(
    read_text(with_type(sprintf("[<!ENTITY e SYSTEM '%s'>]", secret))), "entities"
  )
  # Had the definition been read, the weight would be 7.
  expect_refused(
    read_text(with_type(sprintf("SYSTEM '%s'", secret))), "\"&e;\"|[Ee]ntity"
  )
})

test_that("GEXF has labels, attributes and directions", {
  skip_if_not_installed("xml2")
  gexf <- function(edges) {
    c(
      "<?xml version='1.0'?><gexf xmlns='http://gexf.net/1.3'><graph>",
      "<attributes class='node'><attribute id='0' title='age' type='integer'>",
      "<default>9</default></attribute></attributes><nodes><node id='a' label='Ann'>",
      "<attvalues><attvalue for='0' value='20'/></attvalues></node><node id='b'/>",
      "</nodes><edges>", edges, "</edges></graph></gexf>"
    )
  }
  g <- read_quietly(gexf(c(
    "<edge source='b' target='a' type='directed' weight='2.5'/>",
    "<edge source='a' target='b' type='directed'/>"
  )))
  expect_equal(links_of(g), cbind(2:1, 1:2, c(2.5, 1)))
  expect_equal(
    igraph::vertex_attr(g)[c("name", "age")], list(name = c("Ann", "b"), age = c(20, 9))
  )
  expect_false(igraph::is_directed(read_quietly(gexf("<edge source='a' target='b'/>"))))
  changing <- c(
    "<edge source='a' target='b'><attvalues>",
    sprintf("<attvalue for='weight' value='%d'/>", 1:2), "</attvalues></edge>"
  )
  expect_refused(read_text(gexf(changing)), "change over time")
})

test_that("an attribute in another namespace is not taken for one of ours", {
  skip_if_not_installed("xml2")
  lines <- graphml_of(weight_key, graphml_edges())
  expect_rw(sub("<node id", "<node xmlns:y='urn:y' y:id='z' id", lines), rw_t)
})
