# Reading and converting, against another version of wemnet in the library that is named:
#
#   Rscript inst/bench/read-versions.R LIBRARY
source(system.file("bench", "harness.R", package = "wemnet"))

sessions <- lapply(list(ours = NULL, other = commandArgs(TRUE)[1]), function(library) {
  options <- callr::r_session_options(libpath = c(library, .libPaths()))
  callr::r_session$new(options)
})

# `input` is a path, or else what as_weighted_graph() takes.
compare <- function(label, input, calls) {
  seconds <- function(session) {
    session$run(args = list(input, calls), function(input, calls) {
      read <- wemnet::as_weighted_graph
      if (is.character(input)) read <- wemnet::read_weighted
      system.time(for (call in seq_len(calls)) suppressMessages(read(input)))[["elapsed"]]
    })
  }
  time <- apply(replicate(6, vapply(sessions, seconds, 1))[, -1], 1, stats::median)
  report_cost(label, time[["ours"]], time[["other"]], 1)
}

written <- function(write) {
  file <- tempfile()
  write(file)
  file
}

for (size in c(100, 2e5)) {
  graph <- igraph::sample_gnm(30 + size / 25, size)
  igraph::E(graph)$weight <- round(stats::rexp(size), 4)
  links <- igraph::as_data_frame(graph)
  links[1:2] <- lapply(links[1:2], function(ids) paste0("Zo\u00eb", ids))
  csv <- function(file, ...) utils::write.csv(links, file, row.names = FALSE, ...)
  vertices <- seq_len(min(igraph::vcount(graph), 1000))
  cells <- as.matrix(graph[vertices, vertices])
  dimnames(cells) <- list(vertices, vertices)
  inputs <- list(
    "CSV" = written(csv),
    "CSV in UTF-16" = written(function(file) csv(file, fileEncoding = "UTF-16LE")),
    "CSV in gzip" = written(function(file) csv(gzfile(file))),
    "Pajek" = written(function(file) igraph::write_graph(graph, file, "pajek")),
    "GraphML" = written(function(file) igraph::write_graph(graph, file, "graphml")),
    "workbook" = written(function(file) writexl::write_xlsx(links, file)),
    "table of links" = links,
    "matrix" = cells,
    "matrix as a data frame" = as.data.frame(cells)
  )
  for (form in names(inputs)) {
    calls <- if (form == "workbook") 1 else if (size < 1000) 100 else 2
    compare(sprintf("%s, %g links", form, size), inputs[[form]], calls)
  }
}
