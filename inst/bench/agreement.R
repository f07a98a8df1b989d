# Checks that the weighted coefficients of strengths are wdnet's. It is no test of
# the package because current wdnet needs a newer R than wemnet does.
source(system.file("bench", "harness.R", package = "wemnet"))

data(karate, UKfaculty, USairports, rfid, enron, foodwebs, package = "igraphdata")
graphs <- suppressMessages(lapply(
  c(list(USairports, karate, UKfaculty, rfid, enron), foodwebs), igraph::upgrade_graph
))
igraph::E(graphs[[1]])$weight <- igraph::E(graphs[[1]])$Passengers
graphs[4:5] <- lapply(graphs[4:5], simplify_weighted, weights = NA)

gaps <- vapply(graphs, function(graph) {
  # wdnet refuses links of weight 0, which add nothing to any strength.
  positive <- igraph::E(graph)$weight > 0
  theirs <- unlist(wdnet::assortcoef(
    edgelist = igraph::as_edgelist(graph, names = FALSE)[positive, ],
    edgeweight = igraph::E(graph)$weight[positive],
    directed = igraph::is_directed(graph)
  ))
  ours <- assortativity_summary(graph)
  ours <- ours[ours$values == "strength" & ours$weighted, ]
  if (igraph::is_directed(graph)) {
    theirs <- theirs[paste0(ours$source, ours$target)]
  }
  max(abs(ours$estimate - theirs))
}, numeric(1))
cat("Largest gap to wdnet::assortcoef() on", length(gaps), "networks:", max(gaps), "\n")
stopifnot(gaps < 1e-10)
