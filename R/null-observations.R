# The null models that draw the observations again.

observation_null <- function(input, strata, kept, network) {
  observations <- observations_for("null", input)
  check_own_weights(input)
  held_links <- describe_held_links(observations, link_count(input$network))
  observations$data <- without_threshold(observations$data, input$network)
  rows <- rows_by_stratum(observations, strata)
  has_clusters <- !is.null(observations$clusters)
  core <- if (has_clusters) {
    clustered_core(observations, rows, kept)
  } else {
    independent_core(observations, rows, kept)
  }
  core$counts_equally <- is.null(network$weights)
  kind <- if (has_clusters && input$kind != "samples") "clusters" else input$kind
  if (kind == "series") {
    kind <- observations$data$surrogates %||%
      choose_surrogates(core$cells, lengths(rows), observations$data$method)
    if (kind == "phases") core$cells <- cosine_strata(core$cells, lengths(rows))
  }
  sampler <- new_sampler(kind, network, observations = core)
  is_fixed <- !any(unlist(null_freedom_cpp(sampler)))
  has_strata <- is_given(strata %||% observations$strata)
  if (is_fixed) {
    wemnet_warn(
      "The ", if (has_clusters) "clusters of ", input$kind, " in `graph` allow no swap",
      if (has_strata) ", within each stratum", ", so the null can change nothing.",
      class = "wemnet_fixed_null"
    )
  }
  within <- paste0(
    describe_moves(observations, core, has_strata), held_links,
    if (kind == "events" && !is.null(observations$data$gap)) {
      "; an individual keeps its number of encounters, but not that of its records"
    }
  )
  new_core_null("observations", sampler, is_fixed, input, kept, within)
}

# Chance alone may pass no threshold, so null networks get as many links as `network`.
without_threshold <- function(data, network) {
  if (isTRUE(data$threshold > 0)) {
    data[c("threshold", "most_links")] <- list(0, link_count(network))
  }
  data
}

# By chance, about half of the correlations have either sign.
describe_held_links <- function(observations, links) {
  if (!has_cut_correlations(observations)) {
    return(NULL)
  }
  sign <- observations$data$sign
  pairs <- choose(sum(is_observed(observations)), 2)
  may_run_short <- sign != "absolute" && links > pairs / 3
  paste0(
    "; and the number of links",
    if (may_run_short) paste(", unless fewer correlations are", sign)
  )
}

describe_moves <- function(observations, core, has_strata) {
  whole <- if (length(core$cluster_sizes) > 0) {
    ", in whole clusters"
  } else if (!is.null(observations$data$gap) && is.null(observations$clusters)) {
    ", in whole encounters"
  }
  paste0(whole, if (has_strata) ", within each stratum")
}

# For core_observations(), from the `rows` of each stratum.
independent_core <- function(observations, rows, kept) {
  if (observations$kind == "events") rows <- single_events(observations, rows)
  core <- core_observations(observations, unlist(rows), lengths(rows), kept)
  data <- observations$data
  if (!is.null(data$durations)) {
    fit <- fit_lingering(data$durations, data$members, observations$size)
    core[names(fit)] <- fit
  }
  core
}
