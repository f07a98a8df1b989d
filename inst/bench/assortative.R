# assortativity_local() and sample_assortative(), at the paper's size and ten times that.
source(system.file("bench", "harness.R", package = "wemnet"))

g <- sample_wem(10005, q = 10)
time <- median_seconds(
  ours = function() assortativity_local(g), igraph = function() igraph::page_rank(g),
  rounds = 9
)
report_cost("assortativity_local() vs one page_rank()", time[[1]], time[[2]], 5)

time <- median_seconds(
  ours = function() sample_assortative(g, 0.1),
  igraph = function() {
    igraph::rewire(g, igraph::keeping_degseq(niter = 10 * igraph::ecount(g)))
  },
  rounds = 5
)
report_speedup("target 0.1 vs rewire(), ten trials per link", time[[1]], time[[2]], 2)

if (requireNamespace("wdnet", quietly = TRUE)) {
  arcs <- igraph::simplify(igraph::sample_fitness_pl(500, 2500, 3, 3))
  arcs <- igraph::delete_vertices(arcs, igraph::degree(arcs) == 0)
  theirs <- wdnet::edgelist_to_wdnet(igraph::as_edgelist(arcs), directed = TRUE)
  time <- median_seconds(
    ours = function() sample_assortative(arcs, 0.1),
    wdnet = function() wdnet::dprewire(theirs, target.assortcoef = list(outin = 0.1)),
    rounds = 1, warm_up = FALSE
  )
  report_speedup(
    "500 vertices, directed, vs wdnet::dprewire()", time[[1]], time[[2]], 100
  )
}

# The range narrows as the network grows, so the target is one that all sizes reach early.
graphs <- lapply(c(1005, 10005, 100005), sample_wem, q = 10)
for (small in 1:2) {
  time <- median_seconds(
    large = function() sample_assortative(graphs[[small + 1]], 0),
    small = function() sample_assortative(graphs[[small]], 0),
    rounds = if (small == 1) 9 else 1, warm_up = small == 1
  )
  links <- vapply(graphs[small + 1:0], igraph::ecount, numeric(1))
  report_cost(
    sprintf("target 0, %.0f links vs %.0f", links[1], links[2]), time[[1]], time[[2]], 30
  )
}

for (n in c(10005, 100005)) {
  setup <- bquote(g <- sample_wem(.(n), q = 10))
  links <- igraph::ecount(eval(setup))
  for (work in alist(assortativity_local(g), sample_assortative(g, 0))) {
    used <- fresh_footprint(work, setup)
    cat(sprintf(
      "%-28s %8d links: %6.2f s, %3.0f bytes per link\n", deparse(work), links, used[[1]],
      1e6 * used[[2]] / links
    ))
  }
}
