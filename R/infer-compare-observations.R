# The comparison of two sets of observations, by dealing their rows again.

compare_observations <- function(sides, weights, scoring, testing, paired) {
  inputs <- Map(as_input, sides, list(weights), names(sides))
  check_comparable(lapply(inputs, recipe_of), scoring)
  check_own_weights(inputs$x)
  check_can_deal(inputs$x$kind, paired)
  strata <- strata_of_both(lapply(inputs, `[[`, "given"), testing$strata)
  if (inputs$x$kind == "samples" && is_given(testing$strata)) {
    inputs <- Map(within_batches, inputs, strata)
  }
  # Each set of samples is centred within its own strata, and pairs need no more.
  if (isTRUE(paired)) strata <- NULL else check_shared_strata(strata)
  traits <- unlist(Filter(rlang::is_string, scoring[trait_arguments]))
  pool <- pool_observations(inputs, strata, traits)
  if (isTRUE(paired)) pool$subjects <- pair_samples(inputs$x$given, inputs$y$given)
  warn_of_unfair_deals(pool)
  hands <- list(
    x = hand_of(pool, pool$side == "x", weights, scoring),
    y = quietly(hand_of(pool, pool$side == "y", weights, scoring))
  )
  estimate <- estimates_of(hands)
  if (pool$kind == "groups") warn_of_group_sizes(pool, hands$x, scoring)
  blocks <- pool$subjects %||% pool$strata
  warn_if_few_ways(log_deals(pool, blocks), "deal the rows", testing$alternative)

  # From one seed, the two hands share out the rows between them.
  seed <- draw_seeds()
  plans <- lapply(hands, plan_hand, scoring, testing, seed, blocks)
  null_values <- differences_between(plans, hands)
  test <- new_test(difference_of(estimate), null_values, plans$x, "", NULL, scale = 1)
  test <- with_own_error(test, hands, scoring, testing, seed)
  test$about <- describe_dealing(pool, test$stderr)
  c(test, list(estimate = estimate))
}

check_can_deal <- function(kind, paired) {
  if (kind == "series") {
    wemnet_abort(
      "`x` and `y` are series, whose rows depend on each other and cannot be dealt ",
      "again. Give a list for each, with a network per subject or per independent run. ",
      "A long series can be cut into runs of equal length that far outlast its memory."
    )
  }
  if (isTRUE(paired) && kind != "samples") {
    wemnet_abort(
      "`paired` is for lists, finished networks and samples. Groups and events always ",
      "have the same individuals, and `strata` says which of their rows belong together."
    )
  }
}

# Of the two `hands`, in each of the deals that their `plans` make.
differences_between <- function(plans, hands) {
  c(null_coefficients(plans[[1]], hands[[1]]$scored)) -
    c(null_coefficients(plans[[2]], hands[[2]]$scored))
}

describe_dealing <- function(pool, stderr) {
  unit <- c(
    if (!is.null(pool$subjects)) "subject", if (!is.null(pool$clusters)) "cluster",
    if (!is.null(pool$data$gap)) "encounter", observation_kinds[[pool$kind]]$row
  )[1]
  c(
    paste(
      "Tested: whether the two coefficients of these same", if (has_variables(pool)) {
        "variables differ by more than the noise of sampling."
      } else {
        paste(
          "individuals differ by more than the noise of recording. A change of partners",
          "can cause that without any change of preference."
        )
      }
    ),
    paste0("Assumed: the ", unit, "s are independent."),
    if (is.nan(stderr)) "There is no interval: half of a set often has no coefficient."
  )
}

# The network of the rows of the `pool` that are `in_hand`.
hand_of <- function(pool, in_hand, weights, scoring) {
  network <- with_labels(observed_network(pool, which(in_hand)), pool)
  input <- new_input(with_chosen_weights(network, weights), pool$kind, pool, weights)
  c(score_input(input, scoring), list(in_hand = in_hand))
}

warn_of_unfair_deals <- function(pool) {
  sizes <- if (!is.null(pool$clusters)) {
    lapply(c(x = "x", y = "y"), function(side) {
      rows <- pool$side == side
      c(rowsum(counts_of(pool)[rows], pool$clusters[rows]))
    })
  }
  if (sum(lengths(sizes) > 1) == 2 && amounts_differ(sizes$x, sizes$y)) {
    wemnet_warn(
      "The mean number of rows in a cluster is ", signif(mean(sizes$x), 2), " in `x`, ",
      "but ", signif(mean(sizes$y), 2), " in `y`. Exchanging clusters between the two ",
      "evens that out, which gives false alarms. Drop rows until the clusters of both ",
      "are equally large.",
      class = "wemnet_unequal_data"
    )
  }
  parts <- vctrs::vec_unique_count(cbind(pool$side, pool$strata))
  if (pool$kind == "samples" && !is.null(pool$strata) && pool$rows < 5 * parts) {
    wemnet_warn(
      "The `strata` hold fewer than five samples of each set, which gives up to twice ",
      "as many false alarms. Join strata that are alike, if you can.",
      class = "wemnet_small_strata"
    )
  }
}

# Dealing mixes the sizes, so it cannot show what they do to degrees and strengths.
warn_of_group_sizes <- function(pool, hand, scoring) {
  sizes <- lapply(split(pool$data$group_sizes, pool$side), function(all) all[all > 0])
  do_differ <- all(lengths(sizes) > 1) && amounts_differ(sizes$x, sizes$y)
  is_trait <- is.numeric(hand$scored$source) && !scoring$has_function
  if (do_differ && !is_trait) {
    wemnet_warn(
      "The mean size of a group is ", signif(mean(sizes$x), 2), " in `x`, but ",
      signif(mean(sizes$y), 2), " in `y`. That alone changes the assortativity of ",
      "degrees and strengths, even if individuals mix at random. To see what chance ",
      "gives in each set, use assortativity_test().",
      class = "wemnet_unequal_data"
    )
  }
}

# The dots go to deal_null().
plan_hand <- function(hand, scoring, testing, seed, ...) {
  if (!scoring$has_function) {
    scored <- hand$scored
    null <- deal_null(hand$input, hand$in_hand, scored$kept, scored$network, ...)
    return(new_plan(null, "core", testing, seed))
  }
  input <- as_seen_by_function(hand$input)
  null <- deal_null(input, hand$in_hand, kept = TRUE, input$network, ...)
  new_plan(null, "R", testing, seed, rescorer(hand$input, scoring))
}

# For each of the two `sets`, the label of the stratum of each row. NULL without any.
strata_of_both <- function(sets, strata) {
  if (is_unweighted(strata)) {
    return(NULL)
  }
  is_pair <- is.list(strata) && !is.data.frame(strata)
  check_that(strata, !is_pair || length(strata) == 2, "a list of two, for `x` and `y`")
  labels <- Map(function(observations, strata) {
    codes <- if (is.null(strata)) observations$strata else as_strata(observations, strata)
    attr(codes, "labels")[codes]
  }, sets, if (is_pair) strata else list(strata))
  if (any(lengths(labels) > 0)) labels
}

check_shared_strata <- function(labels) {
  if (is.null(labels)) {
    return(invisible())
  }
  if (any(lengths(labels) == 0)) {
    wemnet_abort("Only one of `x` and `y` has `strata`. Give them to both.")
  }
  if (!any(labels$x %in% labels$y)) {
    wemnet_abort(
      "No stratum is in both `x` and `y`, so no row can be dealt from one to the other. ",
      "`strata = NA` deals across them all. If they are days whose rows are alike, also ",
      "give them as `cluster` to as_observations()."
    )
  }
}
