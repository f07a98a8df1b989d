# Pajek and GraphML files against igraph's readers, and at ten times the size.
source(system.file("bench", "harness.R", package = "wemnet"))

file_of <- function(links, format) {
  graph <- igraph::sample_gnm(links / 25, links)
  igraph::E(graph)$weight <- round(stats::rexp(links), 4)
  file <- tempfile()
  igraph::write_graph(graph, file, format)
  file
}

for (case in list(
  list(format = "pajek", target = 1, sizes = c(1e6, 1e7)),
  list(format = "graphml", target = 3, sizes = c(1e5, 1e6))
)) {
  for (links in case$sizes) {
    file <- file_of(links, case$format)
    if (links == 1e6) {
      time <- median_seconds(
        ours = function() suppressMessages(read_weighted(file)),
        igraph = function() igraph::read_graph(file, case$format),
        rounds = 3, warm_up = FALSE
      )
      label <- paste("a million links of", case$format, "vs read_graph()")
      report_cost(label, time[["ours"]], time[["igraph"]], case$target)
    }
    used <- fresh_footprint(bquote(read_weighted(.(file))))
    cat(sprintf(
      "%-8s %8g links: %5.2f s, %5.0f MB\n", case$format, links, used[[1]], used[[2]]
    ))
    unlink(file)
  }
}
