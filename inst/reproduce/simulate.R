# The simulations behind the figures: 10,000 steps and 50 runs per setting.

simulate_paper <- function() {
  # One setting collapses, which the results record.
  sweep <- suppressWarnings(
    wem_sweep(10005, q = c(-9:10, 15, 20, 30, 40), theta = c(0.1, 0.3, 0.5)),
    classes = "wemnet_collapsed_runs"
  )
  pooled <- lapply(c(-9:-5, -2, 0, 2, 5, 10, 20, 40), function(q) {
    rows <- which(sweep$q == q & sweep$theta == 0.3)
    graphs <- lapply(rows, wem_regrow, sweep = sweep)
    tables <- list(
      spectra = degree_spectrum(graphs, bins = 20),
      strengths = strength_distribution(graphs), weights = weight_distribution(graphs)
    )
    lapply(tables, function(table) cbind(q = q, table))
  })
  spread <- function(g) {
    c(spread = stats::sd(igraph::strength(g)) / mean(igraph::strength(g)))
  }
  c(
    list(
      coefficients = summary(sweep),
      variations = rbind(
        summary(wem_sweep(c(5005, 40005), q = 10)),
        summary(wem_sweep(10005, q = 10, n0 = 20)),
        summary(wem_sweep(10005, p = 2, q = 20))
      ),
      critical = summary(wem_sweep(10005, q = -3.5, measure = spread))
    ),
    do.call(Map, c(rbind, pooled))[names(pooled[[1]])],
    simulate_robustness(), list(rival = simulate_rival())
  )
}

# The same networks under other definitions, at other sizes, and against a null model.
simulate_robustness <- function() {
  definitions <- function(g) {
    c(
      rank = assortativity_weighted(g, weights = NA, method = "spearman"),
      rank_w = assortativity_weighted(g, method = "spearman"),
      strength = assortativity_weighted(g, "strength"),
      excess = assortativity_weighted(g, "excess_strength"),
      jackknife = assortativity_summary(g, "degree")$se[2]
    )
  }
  against_strengths <- function(g) {
    test <- suppressWarnings(
      assortativity_test(g, null = "strengths", replicates = 199),
      classes = "wemnet_warning"
    )
    c(null = unname(test$null.value), rejected = test$p.value <= 0.05)
  }
  sweep <- function(n, q, runs, measure) {
    summary(wem_sweep(n, q = q, runs = runs, measure = measure))
  }
  list(
    definitions = sweep(10005, c(-9, -5, 0, 5, 10, 40), 50, definitions),
    sizes = sweep(c(1005, 10005, 100005), c(-9, 10), 20, definitions),
    nulls = sweep(10005, c(-9, 10), 5, against_strengths)
  )
}

# The paper's model, the same at a steady rate, and the older one. All have about 12 links
# per vertex, and add the weight `added` for each new link.
simulate_rival <- function() {
  models <- list(
    function(added) sample_wem(10005, q = added),
    function(added) sample_wem(10005, p = 12, q = 12 * added, theta = 0, n0 = 13),
    function(added) sample_bbv(10005, 12, added, w0 = 10)
  )
  cases <- expand.grid(added = c(0, 2, 5, 10, 20, 40), model = seq_along(models))
  cbind(cases, t(mapply(function(added, model) {
    graphs <- replicate(50, models[[model]](added), simplify = FALSE)
    values <- cbind(
      r = assortativity_weighted(graphs, weights = NA),
      r_w = assortativity_weighted(graphs),
      rank_w = assortativity_weighted(graphs, method = "spearman")
    )
    c(
      stats::setNames(colMeans(values), paste0(colnames(values), "_mean")),
      stats::setNames(
        apply(values, 2, stats::sd) / sqrt(50), paste0(colnames(values), "_se")
      )
    )
  }, cases$added, cases$model)))
}

write_results <- function(results, folder) {
  for (name in names(results)) {
    file <- file.path(folder, paste0(name, ".csv"))
    utils::write.csv(lapply(results[[name]], signif, 6), file, row.names = FALSE)
  }
}

read_results <- function(folder) {
  files <- list.files(folder, "[.]csv$")
  stats::setNames(
    lapply(file.path(folder, files), utils::read.csv), sub("[.]csv$", "", files)
  )
}

# Degrees that only a few vertices have would be noise.
common_degrees <- function(results) results$spectra[results$spectra$count >= 50, ]

# The slope of a line through the points on logarithmic axes, each weighted by the
# count behind it.
log_slope <- function(x, y, count) {
  used <- x > 0 & y > 0
  stats::lm.wfit(cbind(1, log(x[used])), log(y[used]), count[used])$coefficients[[2]]
}

# The fits stay away from s_n, and for q > 0 from w0, where the laws bend.
fitted_exponents <- function(results) {
  theory <- wemnet::wem_theory(q = unique(results$weights$q))
  fit <- function(table, q, inside) {
    bins <- table[table$q == q & inside(table[[2]]), ]
    if (sum(bins$count > 0) > 2) -log_slope(bins[[2]], bins$density, bins$count) else NA
  }
  s_n <- theory$s_n[1]
  theory$fitted_s <- mapply(function(q, regime) {
    range <- if (regime == "supercritical") c(2, Inf) else c(1 / 20, 1 / 2)
    fit(results$strengths, q, function(s) s >= range[1] * s_n & s <= range[2] * s_n)
  }, theory$q, theory$regime)
  theory$fitted_w <- vapply(theory$q, function(q) {
    fit(results$weights, q, function(w) q < 0 | w >= 40)
  }, numeric(1))
  theory
}

# The paper's first figure is lost to us. These weights give its r and r^w.
example_graph <- function() {
  graph <- igraph::make_graph(
    c(1, 2, 1, 3, 2, 3, 3, 4, 4, 5, 4, 6, 5, 6), directed = FALSE
  )
  igraph::set_edge_attr(graph, "weight", value = c(5, 1, 1, 10, 1, 1, 5))
}
