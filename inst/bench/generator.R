# The generator against its own general sampler, its peers and the floor.
source(system.file("bench", "harness.R", package = "wemnet"))

internal <- asNamespace("wemnet")
simulation <- function(q, force_tree, n = 100005, w0 = 10) {
  model <- list(p = 1, q = q, theta = 0.3, w0 = w0)
  growth <- internal$new_growth(n, model, start_vertices = 5)
  start <- internal$complete_start(5, model$w0)
  function() internal$simulate_cpp(growth, start, internal$draw_seeds(), force_tree)
}
for (q in c(10, -9)) {
  time <- median_seconds(
    urns = simulation(q, FALSE), tree = simulation(q, TRUE), rounds = 5
  )
  report_speedup(
    paste("simulation, n = 100005, urns vs psumtree, q =", q),
    time[["urns"]], time[["tree"]], if (q > 0) 20 else 50
  )
}

for (q in c(10, -9)) {
  time <- median_seconds(
    ours = function() sample_wem(10005, q = q), igraph = sample_pa_like(10005),
    rounds = 41
  )
  report_speedup(
    paste("sample_wem(10005) vs sample_pa(), q =", q),
    time[["ours"]], time[["igraph"]], 2
  )
}

# A single call is timed on a clean heap. A loop also pays for collecting the garbage.
in_loop <- function(grow) function() for (call in 1:50) graph <- grow()
time <- median_seconds(
  ours = in_loop(function() sample_wem(10005, q = 10)),
  igraph = in_loop(sample_pa_like(10005)),
  rounds = 5
)
report_speedup("50 calls in a loop, q = 10", time[["ours"]], time[["igraph"]], 2)

sweep_of <- function(...) function() wem_sweep(10005, ..., runs = 20)
for (q in c(10, -9)) {
  time <- median_seconds(
    fractional = sweep_of(q = q, w0 = 11.7), whole = sweep_of(q = q, w0 = 12), rounds = 9
  )
  report_cost(
    paste("wem_sweep(), w0 = 11.7 vs 12, q =", q), time[["fractional"]], time[["whole"]],
    3
  )
}
# Version 1 of the generator, that of wemnet 0.1.0, used the tree here.
time <- median_seconds(
  groups = simulation(-900, FALSE, 10005, 1000),
  tree = simulation(-900, TRUE, 10005, 1000),
  rounds = 2, warm_up = FALSE
)
report_speedup("q = -900, w0 = 1000, vs psumtree", time[["groups"]], time[["tree"]], 4)

grow_large <- quote(sample_wem(1e6, p = 5, theta = 0, w0 = 1))
build_floor <- quote({
  graph <- igraph::make_graph(links$ends, n = 1e6, directed = FALSE)
  # The fastest setter, which sample_wem() uses too.
  igraph::edge.attributes(graph) <- list(weight = links$weights)
})
links <- local({
  graph <- eval(grow_large)
  list(
    ends = as.vector(t(igraph::as_edgelist(graph))),
    weights = igraph::edge_attr(graph)[["weight"]]
  )
})
time <- median_seconds(
  ours = function() eval(grow_large),
  floor = function() eval(build_floor),
  igraph = function() igraph::sample_pa(1e6, m = 5),
  rounds = 5
)
label <- "sample_wem(1e6, p = 5) vs"
report_speedup(paste(label, "sample_pa()"), time[["ours"]], time[["igraph"]], 1.3)
report_cost(paste(label, "the floor, time"), time[["ours"]], time[["floor"]], 1.25)

if (requireNamespace("wdnet", quietly = TRUE)) {
  # Undirected and linear in the degree, with five links a step.
  control <- wdnet::rpa_control_newedge(sampler = function(n) rep(5, n)) +
    wdnet::rpa_control_preference(ftype = "default", params = c(1, 0))
  start <- list(edgelist = matrix(1:2, nrow = 1), directed = FALSE)
  time <- median_seconds(
    ours = function() eval(grow_large),
    binary = function() wdnet::rpanet(1e6, start, control),
    bagx = function() wdnet::rpanet(1e6, start, control, method = "bagx"),
    rounds = 3, warm_up = FALSE
  )
  for (method in c("binary", "bagx")) {
    report_speedup(
      paste(label, "wdnet::rpanet(),", method), time[["ours"]], time[[method]], 4
    )
  }
}

# The floor's peak includes the links that it is given.
stored <- tempfile()
saveRDS(links, stored, compress = FALSE)
report_cost(
  paste(label, "the floor, peak memory"), peak_megabytes(grow_large),
  peak_megabytes(bquote({
    links <- readRDS(.(stored))
    .(build_floor)
  })),
  1.5, "MB"
)

usual <- peak_megabytes(quote(sample_wem(10005, q = 10)))
for (heavy in expression(
  sample_wem(10005, q = 1900), sample_wem(10005, q = 10000),
  sample_wem(10005, q = -9, w0 = 1e6), sample_wem(10005, q = -900, w0 = 1000)
)) {
  report_cost(
    paste(deparse(heavy), "vs q = 10, memory"), peak_megabytes(heavy), usual, 3, "MB"
  )
}
