# Field studies as people run them, written from the science and not from our null models.
# The tests use them too.
#
# A study has a `population()`, which draws the individuals, and `observe(who, effect)`,
# which records them once. With `effect = 0` there is nothing to find about its `values`.

# Individuals join a gathering by how visible they are, and by their liking for its host.
gatherings <- function(who, liking, count = 200, size = 5, hosts = seq_len(nrow(who))) {
  visible <- who$visible
  t(vapply(seq_len(count), function(gathering) {
    odds <- visible * liking(hosts[sample.int(length(hosts), 1)])
    as.numeric(stats::runif(length(odds)) < size * odds / sum(odds))
  }, numeric(nrow(who))))
}

animals <- function(bias = 1, n = 50) {
  sex <- rep(0:1, n / 2)[sample.int(n, n, TRUE)]
  data.frame(
    name = seq_len(n), sex = sex, clan = sample.int(5, n, TRUE),
    visible = stats::rlnorm(n, 0, 0.4) * bias^sex,
    age = stats::rnorm(n) + (bias > 1) * sex
  )
}

group_study <- function(values, bias = 1, clans = 1, index = "simple_ratio", ...) {
  list(
    values = values, population = function() animals(bias), ...,
    observe = function(who, effect) {
      trait <- if (values == "degree") scale(log(who$visible)) else who[[values]]
      seen <- gatherings(who, function(host) {
        clans^(who$clan == who$clan[host]) * exp(-effect * abs(trait - trait[host]))
      })
      as_observations(seen, "groups", index = index, vertices = who)
    }
  )
}

# Two sites differ in who lives there, and the sexes in where they live.
site_study <- list(
  values = "sex", strata = rep(1:2, each = 100),
  population = function() {
    who <- animals()
    cbind(who, home = 1 + (stats::runif(nrow(who)) < 0.2 + 0.6 * who$sex))
  },
  observe = function(who, effect) {
    seen <- lapply(1:2, function(site) {
      gatherings(who, count = 100, function(host) {
        ifelse(who$home == site, 1, 0.1) * exp(-effect * (who$sex != who$sex[host]))
      })
    })
    as_observations(do.call(rbind, seen), "groups", vertices = who)
  }
)

# A tenth are managers, who may send far more.
event_study <- function(values, directed, managers = 1, teams = 1, n = 60) {
  list(
    values = values,
    population = function() {
      data.frame(
        name = seq_len(n), busy = stats::rlnorm(n, 0, 0.7), team = sample.int(6, n, TRUE),
        manager = as.numeric(seq_len(n) <= n / 10)
      )
    },
    observe = function(who, effect) {
      trait <- if (values == "strength") log(who$busy) else who[[values]]
      busy <- who$busy * managers^who$manager
      rate <- outer(busy, busy) * teams^outer(who$team, who$team, "==") *
        exp(-effect * abs(outer(trait, trait, "-"))) * (1 - diag(n))
      pairs <- arrayInd(sample.int(n^2, 1500, TRUE, rate), c(n, n))
      events <- data.frame(from = pairs[, 1], to = pairs[, 2])
      as_observations(events, "events", directed = directed, vertices = who)
    }
  )
}

# With an effect, the variables share signals in modules of unequal size.
variable_study <- function(kind, noise, density, rows, shape = identity,
                           method = "pearson") {
  list(
    values = "degree",
    population = function() {
      data.frame(module = sample(40, 60, TRUE, c(12, 8, 5, 3, rep(0.9, 36))))
    },
    observe = function(who, effect) {
      x <- replicate(
        nrow(who), noise(rows)
      ) + 2 * effect * replicate(40, noise(rows))[, who$module]
      as_observations(
        shape(x), kind, sign = "positive", density = density, method = method
      )
    }
  )
}

smooth_noise <- function(rows) {
  utils::tail(c(stats::filter(stats::rnorm(rows + 50), 0.9, "recursive")), rows)
}

spiky <- function(x) exp(x / stats::sd(x))

# Flows between places of unequal size. Only the graph is known.
flow_study <- function(noise, kind = "undirected", spread = 0.5, density = 0.4, n = 80) {
  list(
    values = "strength", null = "activity",
    population = function() {
      data.frame(size = stats::rnorm(n), type = seq_len(n) > 0.4 * n)
    },
    observe = function(who, effect) {
      pairs <- which(diag(n) == 0, arr.ind = TRUE)
      if (kind != "directed") pairs <- pairs[pairs[, 1] < pairs[, 2], ]
      if (kind == "two-mode") {
        pairs <- pairs[who$type[pairs[, 1]] != who$type[pairs[, 2]], ]
      }
      pairs <- pairs[stats::runif(nrow(pairs)) < density, ]
      graph <- igraph::make_graph(t(pairs), n = n, directed = kind == "directed")
      if (kind == "two-mode") igraph::V(graph)$type <- who$type
      flow <- exp(spread * (who$size[pairs[, 1]] + who$size[pairs[, 2]]))
      # With an effect, more flows between places that are about as busy as each other.
      busy <- lapply(c("out", "in"), function(mode) {
        scale(rank(igraph::strength(graph, mode = mode, weights = flow)))
      })
      gap <- abs(busy[[1]][pairs[, 1]] - busy[[2]][pairs[, 2]])
      igraph::set_edge_attr(
        graph, "weight", value = noise(flow * exp(-2 * spread * effect * gap))
      )
    }
  )
}

log_normal <- function(spread) {
  function(mean) mean * stats::rlnorm(length(mean), 0, spread)
}
gamma_noise <- function(mean) mean * stats::rgamma(length(mean), 2)
overdispersed <- function(mean) {
  1 + stats::rnbinom(length(mean), size = 3, mu = 2000 * mean)
}

studies <- list(
  "groups: animals join at random" = group_study("degree", effect = 2),
  "groups: one sex seen three times as often" = group_study("sex", bias = 3),
  "groups: clans" = group_study("sex", clans = 8),
  "groups: clans, and one sex seen more" = group_study("sex", bias = 3, clans = 8),
  "groups: the same, with counts and age" =
    group_study("age", bias = 3, clans = 8, index = "count"),
  "groups: two sites, as strata" = site_study,
  "events: some are busier" = event_study("strength", FALSE),
  "events: the same, directed" = event_study("strength", TRUE),
  "events: teams, and managers five times as busy" = event_study("manager", TRUE, 5, 4),
  "series: smooth" = variable_study("series", smooth_noise, 0.1, 200),
  "series: random walks" =
    variable_study("series", function(rows) cumsum(stats::rnorm(rows)), 0.1, 200),
  "series: spiky" = variable_study("series", smooth_noise, 0.1, 200, spiky),
  "series: spiky, by ranks" =
    variable_study("series", smooth_noise, 0.1, 200, spiky, "spearman"),
  "samples: 25, normal" = variable_study("samples", stats::rnorm, 0.05, 25),
  "samples: 25, skewed" = variable_study("samples", stats::rnorm, 0.05, 25, spiky),
  "flows: log-normal noise" = flow_study(log_normal(0.7)),
  "flows: gamma noise, directed" = flow_study(gamma_noise, "directed"),
  "flows: overdispersed counts, two modes" = flow_study(overdispersed, "two-mode"),
  "flows: eight links per place" = flow_study(log_normal(0.7), density = 0.05, n = 160),
  "flows: weights vary by a tenth" = flow_study(log_normal(0.05), spread = 0.05)
)

with_effect <- function(study, effect) replace(study, "effect", effect)

run_study <- function(study, effect = 0, who = study$population()) {
  suppressMessages(study$observe(who, effect * c(study[["effect"]], 1)[1]))
}

# A study that `compares` observes a list of `x` and `y`, which differ by the effect.
p_value_of <- function(study, data, null, replicates) {
  if (!is.null(study$test)) {
    return(study$test(data, replicates))
  }
  method <- c(study[["method"]], "pearson")[1]
  test <- if (isTRUE(study$compares)) {
    assortativity_compare(
      data$x, data$y, study$values,
      paired = study$paired, method = method, replicates = replicates
    )
  } else {
    strata <- if (identical(null, study$null)) study$strata
    assortativity_test(
      data, study$values,
      method = method, null = null, strata = strata, replicates = replicates
    )
  }
  test$p.value
}

statistic_of <- function(study, data) {
  method <- c(study[["method"]], "pearson")[1]
  coefficient <- function(x) {
    mean(assortativity_weighted(x, study$values, method = method))
  }
  if (!isTRUE(study$compares)) {
    return(coefficient(data))
  }
  coefficient(data$x) - coefficient(data$y)
}

silently <- function(code) {
  suppressMessages(suppressWarnings(code, classes = "wemnet_warning"))
}

# The share of `trials` that reject at the 5% level.
rejections <- function(study, trials, effect = 0, null = study$null, replicates = 199) {
  mean(replicate(trials, {
    p <- silently(p_value_of(study, run_study(study, effect), null, replicates))
    isTRUE(p <= 0.05)
  }))
}

# The `value` of the code, and whether it gave a warning of one of these `classes`.
noting_warnings <- function(code, classes) {
  has_warned <- FALSE
  value <- silently(withCallingHandlers(code, wemnet_warning = function(warning) {
    has_warned <<- has_warned || inherits(warning, classes)
  }))
  list(value = value, has_warned = has_warned)
}

# How often a test that knows the true process finds the effect. It compares r^w with that
# of the same individuals, observed again and again without the effect. It knows how
# visible each one is, and how strong clans and teams are, but not who belongs to which.
best_power <- function(study, populations = 20, trials = 15, repeats = 40) {
  statistics <- function(who, effect, count) {
    replicate(count, {
      hidden <- if (!isTRUE(study$compares)) intersect(c("clan", "team"), names(who))
      for (column in hidden) who[[column]] <- sample(who[[column]])
      silently(statistic_of(study, run_study(study, effect, who)))
    })
  }
  mean(replicate(populations, {
    who <- study$population()
    chance <- statistics(who, 0, repeats)
    abs(statistics(who, 1, trials) - mean(chance)) > 1.96 * stats::sd(chance)
  }), na.rm = TRUE)
}

# How often the 95% interval of r^w holds the mean over all repeats, and its width over
# the width that would do. The individuals stay unless `resample` is "vertices".
coverage <- function(study, trials, resample, effect = 1, replicates = 99) {
  same <- study$population()
  rows <- do.call(rbind, lapply(seq_len(trials), function(trial) {
    who <- if (resample == "vertices") study$population() else same
    suppressWarnings(classes = "wemnet_warning", assortativity_summary(
      run_study(study, effect, who), study$values,
      resample = resample, strata = if (resample == "observations") study$strata,
      replicates = replicates
    ))[2, ]
  }))
  rows <- rows[!is.nan(rows$se), ]
  truth <- mean(rows$estimate)
  c(
    covered = mean(rows$lower <= truth & truth <= rows$upper),
    width = mean(rows$se) / stats::sd(rows$estimate)
  )
}
