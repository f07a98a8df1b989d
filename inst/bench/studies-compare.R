# Studies in the form of studies.R that compare two networks. They build on those of
# studies-records.R and studies-traits.R.

# Two seasons of the same individuals. There is a `usual` effect in both, and `y` has the
# study's own effect on top. observe(who, effect, effort) records one season.
seasons <- function(values, population, observe, usual, efforts = c(1, 3)) {
  list(
    values = values, population = population, compares = TRUE,
    observe = function(who, effect) {
      list(
        x = observe(who, usual, efforts[1]), y = observe(who, usual + effect, efforts[2])
      )
    }
  )
}

# Flocks with clans, where birds prefer their own age. A bout is seen in several scans.
flocks <- function(in_bouts = FALSE, sites = 1) {
  function(who, effect, effort) {
    # The second site is watched less in the longer season.
    counts <- if (sites == 1) 100 * effort else c(100 * effort - 50, 50)
    seen <- do.call(rbind, lapply(seq_along(counts), function(site) {
      gatherings(who, count = counts[site], function(host) {
        4^(who$clan == who$clan[host]) * exp(-effect * abs(who$age - who$age[host])) *
          ifelse(sites == 1 | (who$age > 0) == (site == 1), 1, 0.3)
      })
    }))
    bout <- seq_len(nrow(seen))
    if (in_bouts) {
      bout <- rep(bout, 1 + stats::rgeom(length(bout), 0.3))
      seen <- seen[bout, ] * (stats::runif(length(bout) * nrow(who)) < 0.8)
    }
    as_observations(
      seen, "groups", vertices = who, cluster = if (in_bouts) bout,
      strata = if (sites > 1) rep(c("wood", "park"), counts)
    )
  }
}

# One season has groups of about three, and the other of about six. Birds have no clans.
flocks_of_size <- function(who, effect, effort) {
  seen <- gatherings(who, count = 150, size = effort, function(host) {
    exp(-effect * abs(who$age - who$age[host]))
  })
  as_observations(seen, "groups", vertices = who)
}

# Genes share signals in modules, and each condition has means and spreads of its own. The
# effect is a signal that those of one `kind`, or of one `module`, share.
conditions <- function(shared_by, method) {
  function(who, effect, effort) {
    rows <- 40 * effort
    noise <- function(columns) matrix(stats::rnorm(rows * columns), rows)
    x <- noise(nrow(who)) + 0.4 * noise(6)[, who$module] +
      effect * noise(7)[, who[[shared_by]] + 1]
    x <- t(t(x) * stats::rlnorm(nrow(who), 0, 0.3) + stats::rnorm(nrow(who)))
    as_observations(
      named_columns(x, who), "samples",
      sign = "positive", density = 0.15, method = method, vertices = who
    )
  }
}

kinds_by_ranks <- conditions("kind", "spearman")
genes <- function() cbind(two_kinds(40)(), module = sample(6, 40, TRUE, 6:1))

# Sixty people answer 20 items of two kinds, and give much the same answers a second time.
# With an effect, items of a kind then go together more.
retest_study <- function(paired) {
  list(
    values = "kind", population = two_kinds(20), compares = TRUE, paired = paired,
    observe = function(who, effect) {
      noise <- function(columns) matrix(stats::rnorm(60 * columns), 60)
      lasting <- noise(20) + 0.5 * c(noise(1))
      leaning <- noise(2)[, who$kind + 1]
      lapply(c(x = 0.4, y = 0.4 + effect), function(coupling) {
        answers <- lasting + coupling * leaning + 0.5 * noise(20)
        as_observations(
          named_columns(answers, who), "samples", sign = "positive", vertices = who
        )
      })
    }
  )
}

# Scans of 20 regions. Subjects differ in how far regions of a kind go together.
# Paired subjects keep their own level.
subject_groups <- function(sizes, is_paired = FALSE) {
  scan <- function(coupling) {
    x <- matrix(stats::rnorm(1200), 60) +
      coupling * matrix(stats::rnorm(120), 60)[, rep(1:2, 10)]
    pmax(stats::cor(x), 0) - diag(20)
  }
  list(
    values = rep(0:1, 10), compares = TRUE, population = function() NULL,
    observe = function(who, effect) {
      x <- stats::rnorm(sizes[1], 0.3, 0.04)
      y <- if (is_paired) x else stats::rnorm(sizes[2], 0.3, 0.04)
      if (is_paired) names(x) <- names(y) <- paste0("subject", seq_along(x))
      list(x = lapply(x, scan), y = lapply(y + effect, scan))
    }
  )
}

# Finished networks of 80 people, whose activity and ties in part last from one year to
# the next. With an effect, ties between people who are alike are stronger in `y`. Each
# repeat of the study has new people.
survey_study <- function(values, is_paired, n = 80) {
  people <- function() {
    list(
      age = stats::rnorm(n), busy = stats::rnorm(n, 0, 0.4),
      ties = matrix(stats::rnorm(n^2), n), names = sample.int(1e9, n)
    )
  }
  survey <- function(who, effect) {
    busy <- who$busy + stats::rnorm(n, 0, 0.2)
    trait <- if (values == "age") who$age else busy / 0.45
    ties <- 0.8 * who$ties + 0.6 * stats::rnorm(n^2) + outer(busy, busy, "+") -
      (0.2 + effect) * (abs(outer(trait, trait, "-")) - 1.1)
    weights <- (ties > 1.2) * upper.tri(ties) * exp(ties / 2)
    graph <- igraph::graph_from_adjacency_matrix(weights, "max", weighted = TRUE)
    igraph::vertex_attr(graph) <- list(name = paste0("p", who$names), age = who$age)
    graph
  }
  list(
    values = values, compares = TRUE, population = function() NULL,
    observe = function(who, effect) {
      first <- people()
      list(x = survey(first, 0), y = survey(if (is_paired) first else people(), effect))
    }
  )
}

bursts <- burst_study("strength")
badges <- function(who, effect, effort) bursts$observe(who, effect)

by_visibility <- function() {
  who <- animals()
  replace(who, "age", log(who$visible) / 0.4)
}

compare_studies <- list(
  "compare groups: 100 and 300, by age" =
    with_effect(seasons("age", animals, flocks(), 0.2), 0.46),
  "compare groups: 100 and 300, by degree" =
    with_effect(seasons("degree", by_visibility, flocks(), 0.2), 1.44),
  "compare groups: in bouts" =
    with_effect(seasons("age", animals, flocks(in_bouts = TRUE), 0.2), 0.63),
  "compare groups: unequal effort at two sites" =
    with_effect(seasons("age", animals, flocks(sites = 2), 0.2), 1),
  "compare groups: of three and of six, by age" =
    with_effect(seasons("age", animals, flocks_of_size, 0, c(3, 6)), 0.7),
  "compare events: bursts of records" =
    with_effect(seasons("strength", bursts$population, badges, 0.3), 1.14),
  "compare samples: 40 and 120, by degree" =
    with_effect(seasons("degree", genes, conditions("module", "pearson"), 0), 1.3),
  "compare samples: 40 and 120, by a trait and ranks" =
    with_effect(seasons("kind", genes, kinds_by_ranks, 0.2), 0.24),
  "compare samples: the same, 80 and 80" =
    with_effect(seasons("kind", genes, kinds_by_ranks, 0.2, c(2, 2)), 0.22),
  "compare samples: the same 60 people twice, paired" =
    with_effect(retest_study(TRUE), 0.25),
  "compare samples: the same, not paired" = with_effect(retest_study(FALSE), 0.25),
  "compare subjects: 8 and 16" = with_effect(subject_groups(c(8, 16)), 0.159),
  "compare subjects: 10, paired" = with_effect(subject_groups(c(10, 10), TRUE), 0.14),
  "compare graphs: other people, by age" = with_effect(survey_study("age", FALSE), 0.352),
  "compare graphs: the same people, by age" =
    with_effect(survey_study("age", TRUE), 0.259),
  "compare graphs: other people, by degree" =
    with_effect(survey_study("degree", FALSE), 0.505),
  "compare graphs: the same people, by strength" =
    with_effect(survey_study("strength", TRUE), 0.365)
)
