# Values that do not suit a null model.

check_is_trait <- function(scored, name, kind = "graph") {
  if (is.character(scored$source)) {
    wemnet_abort(
      "`null = \"vertices\"` permutes a trait, but `", name, "` is the ",
      sub("_", " ", scored$source), ", which the links determine. Use `null = \"",
      null_for_total(scored$source, scored$network, kind), "\"`, or give a trait as `",
      name, "`."
    )
  }
}

# The null to suggest for a degree or a strength.
null_for_total <- function(total, network, kind) {
  if (kind != "graph") {
    "observations"
  } else if (total == "degree" || is.null(network$weights)) {
    "rewire"
  } else {
    "strengths"
  }
}

# A vector that was computed from the network is no trait: it should follow the null.
warn_if_structural <- function(scored, null, name, kind = "graph") {
  total <- resembled_total(scored, null)
  if (is.null(total)) {
    return(invisible())
  }
  wemnet_warn(
    "`", name, "` is ordered like the ", total, "s. If it was computed from the ",
    "network, ", if (null$changes$traits) {
      "permuting it tests nothing"
    } else {
      "holding it fixed while the null changes the strengths gives false alarms"
    }, ". Use `", name, " = \"", total, "\"", if (null$changes$traits) {
      paste0(", null = \"", null_for_total(total, scored$network, kind), "\"")
    }, "`. In place of \"", total, "\" you can give a function of the graph.",
    class = "wemnet_fixed_values"
  )
}

# "degree" or "strength", if the values are ordered like it and the `null` parts the two.
resembled_total <- function(scored, null) {
  values <- scored$source
  if (is.character(values) || scored$nominal || length(unique(values)) < 3) {
    return(NULL)
  }
  network <- scored$network
  like_degree <- likeness_to_strength(values, network, NULL)
  like_strength <- likeness_to_strength(values, network, network$weights)
  parts_strengths <- null$changes$traits || !null$keeps_strengths
  if (parts_strengths && like_strength > max(0.99, like_degree)) {
    "strength"
  } else if (null$changes$traits && like_degree > 0.99) {
    "degree"
  }
}

# The greatest size of a rank correlation with the in-, out- or total strengths.
likeness_to_strength <- function(values, network, weights) {
  totals <- strengths_cpp(with_weights(network, weights))
  if (network$directed) totals$all <- totals$source + totals$target
  ranks <- rank(values)
  max(vapply(totals, function(total) {
    if (length(unique(total)) > 1) abs(stats::cor(ranks, rank(total))) else 0
  }, numeric(1)))
}

# If a few busy individuals hold most of the variance of a trait, the ties among those few
# decide the double permutation, and none of its replicates shows how they vary.
warn_if_few_decide <- function(scored) {
  totals <- strengths_cpp(scored$network)
  shares <- (totals$source + totals$target) / sum(totals$source + totals$target)
  trait <- if (scored$ranked) rank(scored$source) else scored$source
  squares <- if (scored$nominal) {
    of_type <- stats::ave(shares, trait, FUN = sum)
    1 - 2 * of_type + sum(shares * of_type)
  } else {
    (trait - sum(shares * trait))^2
  }
  count <- 1 / sum((shares * squares / sum(shares * squares))^2)
  if (isTRUE(count < min(12, sum(shares > 0) / 4))) {
    wemnet_warn(
      "The result rests on the ties among some ", round(count), " busy individuals. If ",
      "they have close friends for other reasons, the p-value is somewhat too small.",
      class = "wemnet_few_vertices"
    )
  }
}

# Strata of vertices are no way to allow for a second trait on observations.
warn_of_permuting_within <- function(null, input, strata) {
  if (null$name == "vertices" && input$kind != "graph" && is_given(strata)) {
    wemnet_warn(
      "Permuting a trait within `strata` gives many false alarms on observations, if ",
      "the trait goes with ", if (has_variables(input)) {
        "smoothness, batches or a common signal"
      } else {
        "how often an individual is seen"
      }, ", or varies in space. ", second_trait_advice,
      class = "wemnet_second_trait"
    )
  }
}
