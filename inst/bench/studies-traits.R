# Studies in the form of studies.R, in which a trait goes with something else than the
# links: with being seen, with a site, with smoothness or with a batch.

# Nobody, or a `leak` of each site's animals, comes to the other. The trait differs
# between the sites by two standard deviations, or the sexes by nine to one.
closed_site_study <- function(values, leak = 0) {
  list(
    values = values, strata = rep(1:2, each = 100),
    population = function() {
      who <- animals()
      who$home <- rep(1:2, length.out = nrow(who))
      who$age <- who$age + 2 * who$home
      who$sex <- as.numeric(stats::runif(nrow(who)) < c(0.15, 0.85)[who$home])
      who
    },
    observe = function(who, effect) {
      seen <- lapply(1:2, function(site) {
        locals <- which(who$home == site)
        gatherings(who, count = 100, hosts = locals, function(host) {
          gap <- abs(who[[values]] - who[[values]][host])
          ifelse(who$home == site, 1, leak) * exp(-effect * gap)
        })
      })
      as_observations(do.call(rbind, seen), "groups", vertices = who)
    }
  )
}

two_kinds <- function(n) function() data.frame(name = paste0("v", 1:n), kind = 0:1)

named_columns <- function(x, who) structure(x, dimnames = list(NULL, who$name))

# Series of one kind are rough, and of the other smooth. With an effect, those of a kind
# share a signal.
smoothness_study <- function(density = NULL, rows = 200) {
  list(
    values = "kind", population = two_kinds(40),
    observe = function(who, effect) {
      signals <- matrix(stats::rnorm(2 * (rows + 50)), ncol = 2)
      x <- vapply(who$kind + 1, function(kind) {
        shocks <- stats::rnorm(rows + 50) + effect * signals[, kind]
        stats::filter(shocks, c(0.3, 0.9)[kind], "recursive")[-(1:50)]
      }, numeric(rows))
      as_observations(
        named_columns(x, who), "series",
        sign = "positive", density = density, vertices = who
      )
    }
  )
}

# Three batches shift the genes of one kind. All genes may follow a `common` signal, one
# kind more than the other. With an effect, genes of a kind share a signal of their own.
batch_study <- function(shift = 1, common = 0, ...) {
  batch <- rep(1:3, each = 20)
  list(
    values = "kind", population = two_kinds(40),
    observe = function(who, effect) {
      noise <- function(columns) matrix(stats::rnorm(60 * columns), 60)
      loadings <- common * (0.5 + 0.5 * who$kind) * stats::runif(nrow(who), 0.7, 1.3)
      x <- noise(nrow(who)) + effect * noise(2)[, who$kind + 1] +
        outer(shift * stats::rnorm(3)[batch], who$kind) + outer(c(noise(1)), loadings)
      as_observations(
        named_columns(x, who), "samples",
        sign = "positive", vertices = who, strata = if (shift > 0) batch, ...
      )
    }
  )
}

# Cells fire at random, and their glow fades. With an effect, modules fire together.
firing <- function(rows) {
  glow <- stats::filter(stats::rpois(rows + 50, 0.03), 0.85, "recursive")
  utils::tail(c(glow), rows) + stats::rnorm(rows, 0, 0.1)
}

trait_studies <- list(
  "groups: one sex seen five times as often" =
    with_effect(group_study("sex", bias = 5), 1.11),
  "groups: the same, with clans" =
    with_effect(group_study("sex", bias = 5, clans = 8), 1.15),
  "groups: closed sites that differ in age" = with_effect(closed_site_study("age"), 0.52),
  "groups: sites that differ in sex, with visitors" =
    with_effect(closed_site_study("sex", leak = 0.03), 0.65),
  "events: teams, and managers five times as busy" =
    with_effect(event_study("manager", TRUE, 5, 4), 0.58),
  "series: smoothness goes with the trait" = with_effect(smoothness_study(), 0.216),
  "series: the same, strongest tenth" = with_effect(smoothness_study(0.1), 0.265),
  "series: spiky" =
    with_effect(variable_study("series", smooth_noise, 0.1, 200, spiky), 0.74),
  "series: cells that fire" =
    with_effect(variable_study("series", firing, 0.1, 200), 0.55),
  "samples: a batch effect goes with the trait" = with_effect(batch_study(), 0.243),
  "samples: the same, above a threshold" =
    with_effect(batch_study(threshold = 0.25), 0.37),
  "samples: a common signal goes with the trait" = with_effect(batch_study(0, 1), 0.25)
)
