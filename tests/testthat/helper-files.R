# Writes `lines`, in which a slash between spaces is a line break too, and reads them.
read_text <- function(lines, ..., to = "UTF-8", end = "\n", open = file) {
  lines <- gsub(" / ", end, lines, fixed = TRUE)
  text <- iconv(paste0(lines, end, collapse = ""), "UTF-8", to, toRaw = TRUE)[[1]]
  read_raw(text, ..., open = open)
}

read_raw <- function(bytes, ..., open = file) {
  path <- withr::local_tempfile()
  write_through(open(path, "wb"), bytes)
  read_weighted(path, ...)
}

read_quietly <- function(...) suppressMessages(read_text(...))

# The links of graph_t(), and its coefficient without and with directions.
text_t <- "1 2 1 / 1 3 2 / 2 3 3 / 3 4 4"
rw_t <- -37 / 47
rw_t_directed <- 0.2182179

expect_rw <- function(lines, expected, ...) {
  testthat::expect_equal(
    assortativity_weighted(read_quietly(lines, ...)), expected, tolerance = 1e-6
  )
}

graphml_of <- function(keys, graph, default = "undirected", nodes = 1:4) {
  c(
    "<?xml version='1.0'?><graphml xmlns='http://graphml.graphdrawing.org/xmlns'>", keys,
    sprintf("<graph edgedefault='%s'>", default), sprintf("<node id='%s'/>", nodes),
    graph,
    "</graph></graphml>"
  )
}

weight_key <- "<key id='w' for='edge' attr.name='weight' attr.type='double'/>"

graphml_edges <- function(links = links_of(graph_t()), key = "w", more = "") {
  sprintf(
    "<edge source='%s' target='%s' %s><data key='%s'>%s</data></edge>",
    links[, 1], links[, 2], more, key, links[, 3]
  )
}

# A function per format, from a simple graph without isolated vertices to its lines.
format_writers <- function() {
  rows <- function(g, pattern = "%s %s %s") {
    links <- links_of(g)
    sprintf(pattern, links[, 1], links[, 2], links[, 3])
  }
  either <- function(g, directed, not) if (igraph::is_directed(g)) directed else not
  cells <- function(g, sep = " ") apply(as.matrix(g[]), 1, paste, collapse = sep)
  size <- function(g) igraph::vcount(g)
  list(
    pajek = function(g) {
      c(
        paste("*Vertices", size(g)), sprintf("%1$d \"%1$d\"", seq_len(size(g))),
        either(g, "*Arcs", "*Edges"), rows(g)
      )
    },
    pajek_matrix = function(g) c(paste("*Vertices", size(g)), "*Matrix", cells(g)),
    dl = function(g) c(paste0("dl n=", size(g)), "data:", cells(g)),
    dl_list = function(g) {
      either(
        g, c(paste0("dl n=", size(g), " format=edgelist1"), "data:", rows(g)),
        c(paste0("dl n=", size(g), " format=fullmatrix"), "data:", cells(g))
      )
    },
    gml = function(g) {
      c(
        paste("graph [ directed", either(g, 1, 0)),
        sprintf("node [ id %d ]", seq_len(size(g))),
        rows(g, "edge [ source %s target %s weight %s ]"), "]"
      )
    },
    graphml = function(g) {
      graphml_of(
        weight_key, graphml_edges(links_of(g)), either(g, "directed", "undirected"),
        seq_len(size(g))
      )
    },
    gexf = function(g) {
      c(
        sprintf(
          "<gexf><graph defaultedgetype='%s'>", either(g, "directed", "undirected")
        ),
        "<nodes>", sprintf("<node id='%d'/>", seq_len(size(g))), "</nodes><edges>",
        rows(g, "<edge source='%s' target='%s' weight='%s'/>"), "</edges></graph></gexf>"
      )
    },
    mtx = function(g) {
      c(
        paste("%%MatrixMarket matrix coordinate real", either(g, "general", "symmetric")),
        paste(size(g), size(g), igraph::ecount(g)), rows(g)
      )
    },
    konect = function(g) {
      c(
        paste("%", either(g, "asym", "sym"), "posweighted"),
        paste("%", igraph::ecount(g), size(g), size(g)), rows(g)
      )
    },
    snap = function(g) {
      c(
        paste("#", either(g, "Directed", "Undirected"), "graph"),
        paste("# Nodes:", size(g), "Edges:", igraph::ecount(g)), rows(g, "%s\t%s\t%s")
      )
    },
    networkx = function(g) rows(g, "%s %s {'weight': %s}"),
    table = function(g) c("from,to,weight", rows(g, "\"%s\",%s,%s")),
    matrix = function(g) cells(g, ",")
  )
}

# The installed package does not know its files.
source_folder <- function() {
  roots <- c(Sys.getenv("WEMNET_SOURCE"), "../..", "../../00_pkg_src/wemnet")
  roots <- roots[file.exists(file.path(roots, "R", "network-record.R"))]
  testthat::skip_if(length(roots) == 0, "The source is not at hand.")
  file.path(roots[1], "R")
}
