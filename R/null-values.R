# Values that do not suit a null model.

check_is_trait <- function(scored, name, kind = "graph") {
  if (is.character(scored$source)) {
    usual <- if (scored$source == "degree") "rewire" else "strengths"
    wemnet_abort(
      "`null = \"vertices\"` permutes a trait, but `", name, "` is the ",
      sub("_", " ", scored$source), ", which the links determine. Use `null = \"",
      if (kind == "graph") usual else "observations", "\"`, or give a trait."
    )
  }
}

# A vector that was computed from the network is no trait: it should follow the null.
warn_if_structural <- function(scored, null, name, kind = "graph") {
  values <- scored$source
  if (is.character(values) || scored$nominal || length(unique(values)) < 3) {
    return(invisible())
  }
  network <- scored$network
  likeness <- function(weights) likeness_to_strength(values, network, weights)
  like_strength <- likeness(network$weights)
  if (null$changes$traits && max(like_strength, likeness(NULL)) > 0.99) {
    wemnet_warn(
      "`", name, "` is ordered like the degrees or the strengths. If it was computed ",
      "from them, permuting it tests nothing: use ", if (kind == "graph") {
        "`null = \"rewire\"` or \"strengths\"."
      } else {
        paste0("`", name, " = \"degree\"` or \"strength\".")
      },
      class = "wemnet_fixed_values"
    )
  } else if (!null$keeps_strengths && like_strength > max(0.99, likeness(NULL))) {
    wemnet_warn(
      "`", name, "` is ordered like the strengths, which `null = ",
      show_values(null$name), "` changes. Holding it fixed gives false alarms. Use `",
      name, " = \"strength\"`, or a function of the graph.",
      class = "wemnet_fixed_values"
    )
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
