#' Do the richest vertices keep the heavy links among themselves?
#'
#' The weighted rich club of Opsahl and others. The club of a threshold is the vertices
#' that are richer than it. If it has \eqn{E} links, \eqn{\phi}{phi} is their weight over
#' the sum of the \eqn{E} largest weights in the graph. That is compared with a null
#' model, at all thresholds at once.
#'
#' Any graph will do; loops and parallel links count as links. Richness that is given by
#' name or as a function is computed again in each replicate. Where that changes it, as
#' for strengths under shuffled weights, a club is compared with the null clubs of its
#' size, or with the next smaller ones where there are ties.
#'
#' @section The p-values and the band:
#' They allow for looking at every threshold: if the null holds, the chance that any
#' p-value is 0.05 or less is 5%, so `min(p_value, na.rm = TRUE)` tests the whole curve.
#' This is Westfall and Young's single-step method, on the rank of \eqn{\phi}{phi} among
#' the replicates. \eqn{\phi}{phi} lies outside the band exactly where its p-value is 0.05
#' or less. `vignette("which-test")` has the measured rates.
#'
#' Time is linear in the links times the replicates. The replicates times the distinct
#' values of richness, or the vertices if richness changes, may be up to 2e8.
#'
#' @inheritParams null_test
#' @inheritParams assortativity_weighted
#' @param richness `"degree"`, `"strength"`, a number per vertex, the name of a vertex
#'   attribute, or a function of the graph.
#' @param mode In a directed graph, whether degrees and strengths count `"all"` links, or
#'   those that go `"out"` or come `"in"`.
#' @return A data frame with a row per distinct richness:
#'   * `threshold`, and the numbers of `vertices` and `links` in the club above it;
#'   * `phi`, which is `NaN` for a club without links, such as the last;
#'   * `null_mean`, and the band from `null_lower` to `null_upper`;
#'   * `ratio`, which is `phi / null_mean`, and `p_value`.
#'
#'   `plot()` draws the curve in its band, and returns `x`.
#' @references T. Opsahl, V. Colizza, P. Panzarasa and J. J. Ramasco, Phys. Rev. Lett.
#'   101, 168702 (2008).
#' @export
#' @examples
#' set.seed(1)
#' clubs <- rich_club(sample_wem(1000, q = 10))
#' head(clubs)
#' plot(clubs)
rich_club <- function(graph, richness = "degree", ..., weights = NULL, mode = "all",
                      na.rm = FALSE, # nolint: object_name_linter.
                      null = "weights", strata = NULL, replicates = 999,
                      alternative = "two.sided") {
  check_no_dots(...)
  asked <- list(
    richness = richness, mode = check_mode(mode, "mode"),
    drops_missing = check_flag(na.rm, "na.rm")
  )
  null <- check_null(null)
  replicates <- check_count(replicates, "replicates")
  alternative <- check_alternative(alternative)
  map_networks(graph, weights, combine = stack_tables, function(graph, weights) {
    scored <- read_richness(graph, weights, asked)
    clubs <- with_wemnet_errors(
      clubs_cpp(scored$network, scored$scoring$source, asked$mode)
    )
    model <- read_null_for(null, graph, weights, strata, scored, richness, "richness")
    tested <- if (all(is.nan(clubs$phi))) {
      warn_undefined("`phi`", "no_club")
      envelope_cpp(rbind(clubs$phi), TRUE, TRUE, 0)
    } else {
      test_clubs(clubs, scored, model, asked, replicates, alternative)
    }
    new_table(
      c(
        list(threshold = thresholds_of(scored, clubs$level, asked$mode)),
        clubs[c("vertices", "links", "phi")], tested[names(tested) != "p_value"],
        list(ratio = clubs$phi / tested$null_mean), tested["p_value"]
      ),
      "wemnet_rich_club"
    )
  })
}

read_richness <- function(graph, weights, asked) {
  network <- read_network(graph, weights)
  score <- read_score(graph, asked$richness, "richness", network, asked$drops_missing)
  if (identical(score, "excess_strength")) {
    throw("`richness` must belong to a vertex, but excess strength is of a link's end.")
  }
  check_finite_sums(2 * sum(network$weights))
  new_scored(network, score, score, ranked = FALSE, nominal = FALSE)
}

thresholds_of <- function(scored, level, mode) {
  values <- scored$scoring$source
  if (is.character(values)) {
    network <- scored$network
    if (values == "degree") network["weights"] <- list(NULL)
    totals <- with_wemnet_errors(strengths_cpp(network))
    values <- switch(if (network$directed) mode else "out",
      all = totals$source + totals$target, out = totals$source, totals$target
    )
  }
  as.double(tapply(values, as.integer(level), max))
}

test_clubs <- function(clubs, scored, model, asked, replicates, alternative) {
  score <- scored$scoring$source
  varies <- is.function(asked$richness) ||
    (identical(score, "strength") && !model$keeps_strengths)
  # The points of the curves must not depend on which of them is the observed one.
  sizes <- if (varies) rev(seq_len(model$network$vertices) - 1) else clubs$vertices
  if (length(sizes) * replicates > 2e8) {
    throw(
      "`replicates` times the ", length(sizes), " possible clubs is above the limit of ",
      "2e8. Lower it, or use a `richness` with fewer distinct values.",
      class = "wemnet_too_large"
    )
  }
  at_sizes <- function(clubs) {
    rev(clubs$phi)[findInterval(sizes, rev(clubs$vertices))]
  }
  curves <- if (is.function(asked$richness)) {
    curve_of <- function(...) {
      drawn <- quietly(read_richness(model$build(...), model$equal_links, asked))
      at_sizes(clubs_cpp(drawn$network, drawn$scoring$source, asked$mode))
    }
    rbind(at_sizes(clubs), replicate_in_r(model, replicates, length(sizes), curve_of))
  } else {
    matrix(nrow = replicates + 1, with_draws(replicates, function(draws) {
      null_clubs_cpp(
        model, score, asked$mode, sizes, at_sizes(clubs), varies || model$changes$traits,
        draws
      )
    }))
  }
  tested <- with_wemnet_errors(
    envelope_cpp(curves, alternative != "greater", alternative != "less", 0.05)
  )
  warn_about_curves(curves, tested, model)
  lapply(tested, `[`, match(clubs$vertices, sizes))
}

# The most variable club stands for the chain.
warn_about_curves <- function(curves, tested, model) {
  width <- ifelse(is.nan(tested$p_value), 0, tested$null_upper - tested$null_lower)
  if (all(width < 1e-10 & tested$p_value == 1, na.rm = TRUE)) {
    return(warn_constant(model, "phi"))
  }
  values <- curves[-1, which.max(width)]
  effective <- effective_size(values[!is.nan(values)], model$is_chain)
  warn_if_too_few(if (model$is_chain) effective else Inf, length(values), FALSE)
}

#' @rdname rich_club
#' @param x A result of `rich_club()`.
#' @param ... Must be empty. For `plot()`, graphical arguments as in [plot.wemnet].
#' @export
plot.wemnet_rich_club <- function(x, ...) {
  check_columns(x, c("threshold", "phi", "null_mean", "null_lower", "null_upper"))
  rows <- x[order(x$threshold), ]
  rows <- rows[!is.na(rows$phi), ]
  series <- list(
    new_series(rows$threshold, rows$phi, "observed", weighted_style, type = "o"),
    new_band(
      rows$threshold, rows$null_mean, rows$null_lower, rows$null_upper, "null model"
    )
  )
  frame <- list(xlab = "Richer than", ylab = quote(phi))
  draw_panel(series, frame, plot_arguments(...), fitted = 1)
  invisible(x)
}
