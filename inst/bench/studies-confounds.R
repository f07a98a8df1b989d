# Studies in the form of studies.R, in which the tested trait goes with another cause of
# the links: sex, or place. Each has a `test` of its own, which returns the p-value.

# Animals prefer their own sex, and males are larger. Large animals may also be seen
# `bias` times as often as small ones. The effect is a preference for a similar size.
sized_animals <- function(test, bias = 1) {
  list(
    values = "size", test = test, effect = 0.7,
    population = function() {
      who <- animals()
      who$size <- 1.5 * who$sex + stats::rnorm(nrow(who))
      who$visible <- who$visible * bias^(who$size > stats::median(who$size))
      who
    },
    observe = function(who, effect) {
      seen <- gatherings(who, function(host) {
        exp(-1.2 * (who$sex != who$sex[host]) - effect * abs(who$size - who$size[host]))
      })
      as_observations(seen, "groups", vertices = who)
    }
  )
}

# Animals join those whose home is near, and are larger in the east. Large ones may be
# seen more, by a factor of `bias` for each standard deviation.
placed_animals <- function(test, bias = 1) {
  list(
    values = "size", test = test, effect = 0.2,
    population = function() {
      who <- cbind(animals(), east = stats::runif(50), north = stats::runif(50))
      who$size <- 4 * who$east + stats::rnorm(50)
      who$visible <- who$visible * bias^c(scale(who$size))
      who
    },
    observe = function(who, effect) {
      distance <- as.matrix(stats::dist(who[c("east", "north")]))
      seen <- gatherings(who, function(host) {
        exp(-3 * distance[host, ] - effect * abs(who$size - who$size[host]))
      })
      as_observations(seen, "groups", vertices = who)
    }
  )
}

traits_of <- function(data) igraph::as_data_frame(as_weighted_graph(data), "vertices")

# strata_of(who) gives the groups within which size is permuted.
permuted_within <- function(strata_of) {
  function(data, replicates) {
    assortativity_test(
      data, "size", null = "vertices", strata = strata_of(traits_of(data)),
      replicates = replicates
    )$p.value
  }
}

within_sex <- permuted_within(function(who) who$sex)
within_quarters <- permuted_within(function(who) paste(who$east > 0.5, who$north > 0.5))

by_default <- function(data, replicates) {
  assortativity_test(data, "size", replicates = replicates)$p.value
}

by_residuals <- function(data, replicates) {
  size_for_sex <- stats::residuals(stats::lm(size ~ sex, traits_of(data)))
  assortativity_test(data, unname(size_for_sex), replicates = replicates)$p.value
}

# It is slow, so it takes the fewest permutations that give an exact 5% level.
matrix_regression <- function(formula) {
  function(data, replicates) {
    who <- traits_of(data)
    as_matrix <- function(graph) as.matrix(graph[])
    matrices <- list2env(list(
      weight = as_matrix(as_weighted_graph(data)),
      size_gap = as.matrix(stats::dist(who$size)),
      distance = as.matrix(stats::dist(who[c("east", "north")]))
    ))
    if (grepl("chance", formula)) {
      matrices$chance <- Reduce(`+`, lapply(sample_null(data, count = 20), as_matrix))
    }
    model <- stats::as.formula(formula, matrices)
    asnipe::mrqap.dsp(model, randomisations = 39)$P.values[["size_gap"]]
  }
}

on_distance <- matrix_regression("weight ~ size_gap + distance")
on_distance_and_chance <- matrix_regression("weight ~ size_gap + distance + chance")

confound_studies <- list(
  "size goes with sex: not allowed for" = sized_animals(by_default),
  "size goes with sex: permuted within each sex" = sized_animals(within_sex),
  "size goes with sex: residuals" = sized_animals(by_residuals),
  "size goes with sex and with being seen: permuted within each sex" =
    sized_animals(within_sex, bias = 3),
  "size goes with sex and with being seen: residuals" =
    sized_animals(by_residuals, bias = 3),
  "size varies in space: not allowed for" = placed_animals(by_default),
  "size varies in space: permuted within four squares" = placed_animals(within_quarters),
  "size varies in space: matrix regression" = placed_animals(on_distance),
  "size varies in space and goes with being seen: matrix regression" =
    placed_animals(on_distance, bias = 1.65),
  "size varies in space and goes with being seen: with chance weights" =
    placed_animals(on_distance_and_chance, bias = 1.65)
)
