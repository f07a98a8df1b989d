# A column per effect, and a row per link.
activity_design <- function(graph) {
  ends <- igraph::as_edgelist(graph)
  n <- igraph::vcount(graph)
  heads <- ends[, 2] + n * igraph::is_directed(graph)
  design <- outer(ends[, 1], seq_len(2 * n), "==") + outer(heads, seq_len(2 * n), "==")
  design[, colSums(design) > 0]
}

log_floor <- function(graph) sum(c(2, -1) * sort(unique(log(weights_of(graph))))[1:2])

# The means of the logarithms, by optim() on the penalised truncated likelihood.
truncated_means <- function(graph) {
  design <- activity_design(graph)
  y <- log(weights_of(graph))
  start <- stats::lm.fit(design, y)$fitted.values
  floor <- log_floor(graph)
  noise <- stats::sd(y - start)
  shifts <- numeric(ncol(design))
  log_tail <- function(means) stats::pnorm(floor, means, noise, FALSE, log.p = TRUE)
  loss <- function(shifts) {
    means <- start + c(design %*% shifts)
    sum(log_tail(means) - stats::dnorm(y, means, noise, log = TRUE)) +
      0.01 * sum(shifts^2) / (2 * noise^2)
  }
  for (turn in 1:15) {
    found <- stats::optim(shifts, loss, method = "BFGS", control = list(reltol = 1e-13))
    shifts <- found$par
    means <- start + c(design %*% shifts)
    cut <- (floor - means) / noise
    lift <- stats::dnorm(cut) / exp(log_tail(means))
    noise <- sqrt(sum((y - means - noise * lift)^2) / sum(1 - lift * (lift - cut)))
  }
  means
}

activity_draws <- function(graph, count) {
  draws <- suppressWarnings(
    sample_null(graph, "activity", count = count), classes = "wemnet_warning"
  )
  vapply(draws, weights_of, weights_of(graph))
}

test_that("far above any floor, activity permutes the residuals of least squares", {
  set.seed(9)
  for (directed in c(FALSE, TRUE)) {
    g <- random_multigraph(8, 40, directed)
    # A lone link that is far lighter than the others puts the floor out of reach.
    g <- igraph::add_edges(igraph::add_vertices(g, 2), 9:10, weight = 1e-20)
    fit <- stats::lm.fit(activity_design(g), log(weights_of(g)))
    left <- log(weights_of(sample_null(g, "activity"))) - fit$fitted.values
    expect_equal(sort(left), sort(fit$residuals), tolerance = 1e-7)
    expect_gt(max(abs(left - fit$residuals)), 0.1)
  }
})

test_that("above a floor, activity permutes the residuals of a truncated fit", {
  set.seed(10)
  for (kind in c("undirected", "directed", "two-mode")) {
    g <- run_study(above_floor(flow_study(gamma_noise, kind, density = 1, n = 14), 0.7))
    y <- log(weights_of(g))
    means <- truncated_means(g)
    expect_gt(max(abs(means - stats::lm.fit(activity_design(g), y)$fitted.values)), 0.2)
    drawn <- log(activity_draws(g, 5))
    expect_gte(min(drawn), log_floor(g) - 1e-8)
    expect_gt(mean(abs(drawn - y) > 1e-6), 0.5)
    expect_lt(max(abs(apply(drawn - means, 2, sort) - sort(y - means))), 0.01)
  }
})

test_that("every deal that stays above the floor is as likely as another", {
  set.seed(11)
  g <- weighted_graph(c(1, 2, 1, 2, 1, 2, 3, 4, 3, 4), c(1, 1.1, 2.5, 1.9, 4))
  y <- log(weights_of(g))
  means <- truncated_means(g)
  deals <- as.matrix(expand.grid(rep(list(1:5), 5)))
  deals <- deals[apply(deals, 1, function(deal) {
    !anyDuplicated(deal) && all(means + (y - means)[deal] >= log_floor(g))
  }), ]
  expect_lt(nrow(deals), 120)
  drawn <- apply(log(activity_draws(g, 1000)) - means, 2, function(left) {
    paste(max.col(-abs(outer(left, y - means, "-")), "first"), collapse = "")
  })
  expect_setequal(drawn, apply(deals, 1, paste, collapse = ""))
  expect_gt(stats::chisq.test(table(drawn))$p.value, 0.001)
})

test_that("a flow and its return move together, in either direction", {
  set.seed(12)
  g <- run_study(returned(flow_study(log_normal(1), spread = 0, n = 30)))
  drawn <- log(activity_draws(g, 1))
  expect_gt(stats::cor(matrix(drawn, ncol = 2))[1, 2], 0.95)
  expect_lt(stats::cor(drawn, log(weights_of(g))), 0.5)
  # More flows one way around a triangle, and each of its three sides can turn.
  ends <- c(1, 2, 2, 3, 3, 1, 2, 1, 3, 2, 1, 3, 4, 5)
  g <- weighted_graph(ends, c(2, 2, 2, 1, 1, 1, 1e-9), directed = TRUE)
  drawn <- round(activity_draws(g, 100), 6)
  expect_true(all(drawn[1:3, ] + drawn[4:6, ] == 3))
  expect_identical(ncol(unique(drawn, MARGIN = 2)), 8L)
})

test_that("activity keeps its level on flows above a floor, and on returned ones", {
  skip_on_cran()
  set.seed(13)
  study <- flow_studies[["flows: nearly equal returns, 70% above a floor"]]
  expect_lte(rejections(study, 40, replicates = 39), 0.15)
})

test_that("replicates of the airports carry about as many passengers as the real ones", {
  set.seed(16)
  g <- simplify_weighted(real_network("USairports"), "Passengers")
  drawn <- activity_draws(g, 10)
  expect_lt(max(abs(colSums(drawn) / sum(weights_of(g)) - 1)), 0.25)
  expect_lt(stats::median(apply(drawn, 2, max)) / max(weights_of(g)), 2)
  expect_gt(mean(abs(log(drawn / weights_of(g))) > 1e-6), 0.9)
  # Another unit rounds the many tied fits in another way, as another platform would.
  set.seed(16)
  thirds <- igraph::set_edge_attr(g, "weight", value = weights_of(g) / 3)
  expect_equal(3 * activity_draws(thirds, 10), drawn, tolerance = 1e-6)
})

test_that("small and large flows each keep their own noise, and returns stay close", {
  set.seed(17)
  # Of the residuals of least squares, in the lowest, middle and highest third of the fit.
  noise_by_size <- function(graph, weights) {
    fit <- stats::lm.fit(activity_design(graph), log(weights))
    c(tapply(fit$residuals, cut(rank(fit$fitted.values), 3), stats::sd))
  }
  for (noise in list(falling_noise(3.5, 1), falling_noise(0.3, 1.2))) {
    for (kind in c("undirected", "directed", "two-mode")) {
      g <- run_study(flow_study(noise, kind, spread = 2, density = 0.8, n = 60))
      real <- noise_by_size(g, weights_of(g))
      drawn <- activity_draws(g, 1)
      expect_gt(max(real) / min(real), 1.5)
      expect_lt(max(abs(log(noise_by_size(g, c(drawn)) / real))), 0.2)
      expect_gt(mean(abs(log(drawn / weights_of(g))) > 1e-6), 0.8)
    }
  }
  g <- run_study(returned(like_trade))
  drawn <- matrix(log(activity_draws(g, 1)), ncol = 2)
  expect_lt(stats::sd(drawn[, 1] - drawn[, 2]), 0.2)
})

test_that("activity keeps its level, and has power, if noise falls with size", {
  skip_on_cran()
  set.seed(18)
  for (name in c("steeply, directed", "mildly, 70% above a floor")) {
    study <- flow_studies[[paste("flows: noise falls", name)]]
    expect_lte(rejections(study, 40, replicates = 39), 0.15)
  }
  study <- flow_studies[["flows: noise falls mildly with size"]]
  expect_gte(rejections(study, 20, effect = 1, replicates = 79), 0.75)
})

test_that("activity keeps its level if the noise belongs to the vertices", {
  skip_on_cran()
  set.seed(19)
  for (name in c("small places are noisy", "the smaller end sets the noise, by size")) {
    study <- flow_studies[[paste("flows:", name)]]
    expect_lte(rejections(study, 20, replicates = 39), 0.15)
  }
})

test_that("a careless vertex stays noisy, whatever its size", {
  set.seed(20)
  g <- run_study(noisy_places(function(from, to) exp(0.4 * (from$care + to$care) - 1)))
  design <- activity_design(g)
  noise_by_vertex <- function(weights) {
    log(c(crossprod(design, stats::lm.fit(design, log(weights))$residuals^2)))
  }
  drawn <- noise_by_vertex(c(activity_draws(g, 1)))
  expect_gt(stats::cor(drawn, noise_by_vertex(weights_of(g))), 0.8)
})

test_that("replicates of a food web keep near its total, or there is a warning", {
  skip_if_not_installed("igraphdata")
  found <- new.env()
  utils::data("foodwebs", package = "igraphdata", envir = found)
  web <- function(name) suppressMessages(igraph::upgrade_graph(found$foodwebs[[name]]))
  set.seed(21)
  totals <- colSums(activity_draws(web("gramwet"), 40)) / sum(weights_of(web("gramwet")))
  expect_lt(mean(totals > 2 | totals < 0.5), 0.1)
  expect_warning(sample_null(web("Michigan"), "activity"), class = "wemnet_unlike_data")
})

test_that("activity gives finite weights on awkward graphs, and zeros stay", {
  set.seed(14)
  awkward <- list(
    ties = function(count) 1 + (stats::runif(count) < 0.1),
    zeros = function(count) stats::rexp(count) * (stats::runif(count) < 0.7),
    heavy_tail = function(count) exp(stats::rexp(count)^2),
    vast = function(count) 10^stats::runif(count, -320, 300)
  )
  for (draw in awkward) {
    for (directed in c(FALSE, TRUE)) {
      g <- igraph::set_edge_attr(
        random_multigraph(20, 60, directed), "weight", value = draw(60)
      )
      drawn <- activity_draws(g, 3)
      expect_true(all(is.finite(colSums(drawn))))
      expect_true(all((drawn > 0) == (weights_of(g) > 0)))
      expect_gt(max(abs(log(drawn / weights_of(g))), na.rm = TRUE), 0.01)
    }
  }
})

test_that("activity warns of small counts, of a floor, and of a tree", {
  set.seed(15)
  counts <- as_weighted_graph(run_study(studies[["events: some are busier"]]))
  expect_warning(
    sample_null(counts, "activity"), "\"events\"", class = "wemnet_small_counts"
  )
  flows <- every_pair(log_normal(0.7))
  expect_silent(sample_null(run_study(flows), "activity"))
  expect_warning(
    sample_null(run_study(above_floor(flows, 0.7)), "activity"), class = "wemnet_floor"
  )
  expect_warning(sample_null(run_study(like_reported_trade), "activity"), "false alarms")
  tree <- weighted_graph(c(1, 2, 2, 3, 2, 4), c(0.5, 7, 3))
  expect_warning(same <- sample_null(tree, "activity"), class = "wemnet_fixed_null")
  expect_identical(weights_of(same), weights_of(tree))
})
