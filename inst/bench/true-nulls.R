# Random graphs for which a null model is exactly true. The tests use them too.

graph_kinds <- c("undirected", "directed", "two-mode", "multigraph", "dense")

# Links are independent with log-odds b_i + b_j, which is uniform given the degrees.
# Doubling links and adding loops at random keeps it so for bundles.
links_with_hubs <- function(kind, n = 40, doubled = 8, loops = 3) {
  pull <- stats::rnorm(n, if (kind == "dense") 0.8 else -0.9)
  pairs <- which(diag(n) == 0, arr.ind = TRUE)
  if (kind != "directed") pairs <- pairs[pairs[, 1] < pairs[, 2], ]
  if (kind == "two-mode") pairs <- pairs[pairs[, 1] <= 12 & pairs[, 2] > 12, ]
  chance <- stats::plogis(pull[pairs[, 1]] + pull[pairs[, 2]])
  ends <- pairs[stats::runif(nrow(pairs)) < chance, ]
  if (kind == "multigraph") {
    ends <- rbind(ends, ends[sample(nrow(ends), doubled), ])
    ends <- rbind(ends, matrix(sample(n, loops), loops, 2))
  }
  ends
}

# Ends that are drawn independently are a uniform matching, given the degrees.
matched_links <- function(kind, n = 40) {
  links <- if (kind == "dense") 600 else 200
  draw <- function(among) sample(among, links, TRUE, stats::rexp(n)[among])
  if (kind == "two-mode") {
    cbind(draw(1:12), draw(13:n))
  } else if (kind == "directed") {
    cbind(draw(1:n), draw(1:n))
  } else {
    matrix(sample(n, 2 * links, TRUE, stats::rexp(n)), ncol = 2)
  }
}

# With the traits `x`, a number, and `group`, a category. With an `effect`, links
# between vertices with similar `x` are heavier, which every null model denies.
true_null_graph <- function(null, kind, effect = 0, n = 40, ...) {
  ends <- if (null == "configuration") {
    matched_links(kind, n)
  } else {
    links_with_hubs(kind, n, ...)
  }
  # Exponential weights with rates b_i + b_j are uniform given the strengths.
  rate <- exp(stats::rnorm(n))
  weight <- if (null %in% c("strengths", "vertices")) {
    stats::rexp(nrow(ends), rate[ends[, 1]] + rate[ends[, 2]])
  } else {
    stats::rlnorm(nrow(ends))
  }
  x <- stats::rnorm(n)
  graph <- igraph::make_graph(t(ends), n = n, directed = kind == "directed")
  igraph::edge.attributes(graph) <- list(
    weight = weight * exp(-effect * abs(x[ends[, 1]] - x[ends[, 2]]))
  )
  igraph::vertex.attributes(graph) <- c(
    list(x = x, group = x > 0), if (kind == "two-mode") list(type = seq_len(n) > 12)
  )
  graph
}

# The p-values of test(graph) on `trials` such graphs.
null_p_values <- function(trials, test, ...) {
  vapply(seq_len(trials), function(trial) {
    suppressWarnings(test(true_null_graph(...)), classes = "wemnet_warning")
  }, numeric(1))
}
