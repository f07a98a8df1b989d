# Tests, reading and converting, against another version of wemnet in the library that is
# named. A pattern picks rows.
#
#   Rscript inst/bench/versions.R LIBRARY [pattern]
source(system.file("bench", "harness.R", package = "wemnet"))

sessions <- lapply(list(ours = NULL, other = commandArgs(TRUE)[1]), function(library) {
  options <- callr::r_session_options(libpath = c(library, .libPaths()))
  callr::r_session$new(options)
})

# Times work(input), in each version.
compare <- function(label, work, input, calls = 1, target = 1) {
  if (!grepl(c(commandArgs(TRUE), "")[2], label)) {
    return(invisible())
  }
  seconds <- function(session) {
    session$run(args = list(work, input, calls), function(work, input, calls) {
      library(wemnet)
      system.time(for (call in seq_len(calls)) {
        suppressMessages(suppressWarnings(work(input)))
      })[["elapsed"]]
    })
  }
  time <- apply(replicate(6, vapply(sessions, seconds, 1))[, -1], 1, stats::median)
  report_cost(label, time[["ours"]], time[["other"]], target)
}

for (part in c("", "-records", "-traits", "-compare", "-correlations")) {
  source(system.file("bench", paste0("studies", part, ".R"), package = "wemnet"))
}
by_activity <- function(graph) assortativity_test(graph, "strength", null = "activity")
compare("test: activity, airports", by_activity, airports(), 5)
compare("test: activity, 122,000 links", by_activity, sample_wem(10005, q = 10))
for (size in c(40, 200)) {
  signals <- matrix(stats::rnorm(200 * size), 200) + 0.6 * stats::rnorm(200)
  samples <- as_observations(signals, "samples", sign = "positive", threshold = 0.35)
  label <- paste("test:", size, "variables above a threshold, by")
  compare(paste(label, "degree"), function(x) assortativity_test(x), samples)
  compare(paste(label, "a trait"), samples, work = function(x) {
    assortativity_test(x, rep_len(0:1, x$size))
  })
}
compare("test: groups", function(x) assortativity_test(x), run_study(studies[[1]]), 5)
for (name in names(compare_studies)[c(1, 3, 6, 8)]) {
  compare(
    paste("test:", name), function(sets) assortativity_compare(sets$x, sets$y),
    run_study(compare_studies[[name]]), 3, target = 2
  )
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
    read <- if (is.character(inputs[[form]])) {
      function(path) read_weighted(path)
    } else {
      function(x) as_weighted_graph(x)
    }
    compare(sprintf("read: %s, %g links", form, size), read, inputs[[form]], calls)
  }
}
