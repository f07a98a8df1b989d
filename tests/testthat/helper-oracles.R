# Literal readings of the formulas, which share nothing with the package.

# The paper's equation for r^w.
paper_rw <- function(graph, k = igraph::degree(graph), w = weights_of(graph)) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  i <- k[ends[, 1]]
  j <- k[ends[, 2]]
  h <- sum(w)
  mean_squared <- (sum(w * (i + j)) / (2 * h))^2
  (sum(w * i * j) / h - mean_squared) /
    (sum(w * (i^2 + j^2)) / (2 * h) - mean_squared)
}

step_counts <- function(rate, theta, steps) floor(rate * steps^theta + 0.5)

# The limiting shares of all links ever made that have weight w0, w0 + sgn(q), ...
recursive_weight_law <- function(p, q, w0, terms = w0) {
  a <- (w0 * p + q) / abs(q)
  w <- w0 + sign(q) * (seq_len(terms) - 1)
  data.frame(w = w, share = cumprod(c(a, w[-terms]) / (a + w)))
}

# The weighted correlation of `x` at the sources and `y` at the targets.
end_correlation <- function(graph, x, y = x, w = weights_of(graph)) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  if (!igraph::is_directed(graph)) {
    ends <- rbind(ends, ends[, 2:1])
    w <- c(w, w)
  }
  stats::cov.wt(cbind(x[ends[, 1]], y[ends[, 2]]), w, cor = TRUE)$cor[1, 2]
}

# The arguments of end_correlation() that a row of assortativity_summary() means.
row_definition <- function(graph, row) {
  total <- if (row$values == "degree") igraph::degree else igraph::strength
  list(
    x = total(graph, mode = row$source), y = total(graph, mode = row$target),
    w = if (row$weighted) weights_of(graph) else rep(1, igraph::ecount(graph))
  )
}

# The values at the two ends of each link, with its weight: an undirected link twice.
link_ends <- function(graph, x, y = x, less = 0) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  links <- seq_len(nrow(ends))
  if (!igraph::is_directed(graph)) ends <- rbind(ends, ends[, 2:1])
  data.frame(
    x = x[ends[, 1]] - less, y = y[ends[, 2]] - less, w = weights_of(graph), links
  )
}

correlation_of <- function(ends, method = "pearson") {
  mid_rank <- function(x) sapply(x, function(a) sum(ends$w * ((x < a) + (x == a) / 2)))
  values <- sapply(ends[1:2], if (method == "spearman") mid_rank else identity)
  stats::cov.wt(values, ends$w, cor = TRUE)$cor[1, 2]
}

literal_jackknife <- function(ends, coefficient) {
  without <- sapply(
    unique(ends$links), function(link) coefficient(ends[ends$links != link, ])
  )
  sqrt(sum((without - coefficient(ends))^2))
}

# The log-likelihood of records under the two powers, straight from its definition.
literal_likelihood <- function(records, power, weight_power) {
  size <- max(records$from, records$to)
  weights <- matrix(0, size, size)
  first_time <- rep(Inf, size)
  total <- c(power = 0, weight_power = 0)
  for (row in seq_len(nrow(records))) {
    ends <- c(records$from[row], records$to[row])
    first_time[ends] <- pmin(first_time[ends], records$time[row])
    is_old <- first_time < records$time[row]
    a <- ifelse(is_old & rowSums(weights) > 0, rowSums(weights)^power, 0)
    apart <- c((weights == 0 & diag(size) == 0) %*% a)
    weight <- weights[ends[1], ends[2]]
    if (weight > 0) {
      all_links <- sum(weights[weights > 0]^weight_power) / 2
      total[2] <- total[2] + log(weight^weight_power / all_links)
    } else if (all(is_old[ends] & a[ends] > 0)) {
      total[1] <- total[1] + log(prod(a[ends]) / sum(a[apart > 0]) * sum(1 / apart[ends]))
    } else if (sum(is_old[ends]) == 1 && sum(a[ends]) > 0) {
      total[1] <- total[1] + log(sum(a[ends]) / apart[ends[!is_old[ends]]])
    }
    weights[rbind(ends, rev(ends))] <- weight + records$weight[row]
  }
  total
}
