# The null models that draw the observations again.

observation_null <- function(input, strata, kept, network) {
  observations <- observations_for("null", input)
  check_own_weights(input)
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
  within <- describe_moves(observations, core, has_strata)
  new_core_null("observations", sampler, is_fixed, input, kept, within)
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
