# Converting a matrix and reading a file, against the usual ways into igraph.
source(system.file("bench", "harness.R", package = "wemnet"))

cells <- matrix(stats::runif(4e6), 2000)
for (mode in c("undirected", "directed")) {
  m <- if (mode == "directed") cells else cells + t(cells)
  time <- median_seconds(
    ours = function() suppressMessages(as_weighted_graph(m)),
    igraph = function() {
      igraph::graph_from_adjacency_matrix(m, mode, weighted = TRUE, diag = FALSE)
    },
    rounds = 5
  )
  report_speedup(
    paste("2,000 by 2,000 vs graph_from_adjacency_matrix(),", mode),
    time[["ours"]], time[["igraph"]], 1
  )
}

file_of <- function(links) {
  file <- tempfile()
  people <- sprintf("person%d", seq_len(links / 25))
  data.table::fwrite(file = file, list(
    from = sample(people, links, TRUE), to = sample(people, links, TRUE),
    weight = round(stats::rexp(links), 4)
  ))
  file
}
file <- file_of(5e6)
invisible(gc())
time <- median_seconds(
  ours = function() suppressMessages(read_weighted(file)),
  base = function() igraph::graph_from_data_frame(utils::read.csv(file)),
  # The least that any reader must do, with no checks.
  floor = function() {
    links <- data.table::fread(file)
    ends <- rbind(links$from, links$to)
    graph <- igraph::make_graph(data.table::chmatch(ends, unique(c(ends))))
    igraph::edge.attributes(graph) <- list(weight = links$weight)
  },
  rounds = 3, warm_up = FALSE
)
report_speedup(
  "fread() + make_graph() alone vs read.csv() and so on", time[["floor"]], time[["base"]],
  3
)
report_speedup(
  "5 million links vs read.csv() + graph_from_data_frame()",
  time[["ours"]], time[["base"]], 3
)
for (path in c(file_of(1e6), file)) {
  peak <- peak_megabytes(bquote(read_weighted(.(path), directed = TRUE)))
  size <- file.size(path) / 1e6
  cat(sprintf("A file of %.0f MB takes %.1f times that in memory\n", size, peak / size))
}
