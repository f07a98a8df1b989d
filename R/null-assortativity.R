#' Is the weighted assortativity more than chance?
#'
#' A Monte Carlo test of \eqn{r^w}, as defined in [assortativity_weighted()].
#'
#' @section The two null models:
#' `"weights"` shuffles the weights over the links, which stay where they are. It
#' asks whether heavy links join similar vertices more than the topology alone
#' explains. Its null values lie around the unweighted \eqn{r}, not around 0.
#'
#' `"rewire"` shuffles the weights, and also rewires the links so that every vertex
#' keeps its degrees. It asks whether there is more assortativity than the degrees
#' and the set of weights alone explain.
#' * A graph without loops and parallel links stays so, under [igraph::rewire()].
#'   The replicates are two trial swaps per link apart, along a chain with the
#'   observed graph at a random place in it. This is Besag and Clifford's serial
#'   method, whose p-value is valid however slowly the swaps mix.
#' * Any other graph is compared with the configuration model of
#'   [igraph::sample_degseq()], which has loops and parallel links too.
#'
#' @section The p-value:
#' With \eqn{b} of \eqn{B} null values at least as extreme as the observed one, it
#' is \eqn{(b + 1) / (B + 1)}. The two-sided p-value is twice the smaller one-sided
#' one, and at most 1. Replicates that are undefined are left out, with a warning.
#'
#' A replicate takes time linear in the links; `"rewire"` takes far longer than
#' `"weights"`. [set.seed()] fixes the result, for `"rewire"` within one version of
#' igraph.
#'
#' @inheritParams assortativity_weighted
#' @param null The null model: `"weights"` or `"rewire"`.
#' @param replicates The number of null values to draw.
#' @param alternative `"two.sided"`, `"greater"` or `"less"`.
#' @return An object of class `htest`. `statistic` is \eqn{r^w}, `null.value` the
#'   mean of the null values, and `null_values` holds them all. `plot()` draws their
#'   histogram, and marks the observed value.
#' @export
#' @examples
#' set.seed(1)
#' test <- assortativity_test(sample_wem(2000, q = 10))
#' test
#' plot(test)
assortativity_test <- function(graph, values = NULL, ..., weights = NULL,
                               null = c("weights", "rewire"), replicates = 999,
                               alternative = "two.sided") {
  data_name <- deparse(substitute(graph), nlines = 1)
  check_dots_empty(...)
  null <- check_choice(null, "null", c("weights", "rewire"))
  replicates <- check_number(replicates, "replicates", min = 1, max = 1e9, whole = TRUE)
  alternative <- check_choice(
    alternative, "alternative", c("two.sided", "less", "greater")
  )
  network <- read_network(graph, weights)
  values <- read_end_values(graph, values)
  observed <- value_or_warn(assortativity_cpp(network, values))

  model <- null_model(null, graph)
  null_values <- if (!is.nan(observed)) {
    guarded(with_progress_bar(function(report) {
      model$draw(network, values, replicates, report)
    }))
  }
  null_values <- drop_undefined(as.double(null_values))
  structure(
    list(
      statistic = c("r^w" = observed),
      parameter = c(replicates = length(null_values)),
      p.value = monte_carlo_p(observed, null_values, alternative),
      null.value = c("r^w" = mean(null_values)),
      alternative = alternative,
      method = paste("Weighted assortativity against", model$name),
      data.name = data_name,
      null_values = null_values
    ),
    class = c("wemnet_test", "htest")
  )
}

drop_undefined <- function(null_values) {
  undefined <- is.nan(null_values)
  if (any(undefined)) {
    warn(
      "The p-value leaves out ", count_of(sum(undefined), "replicate"),
      " in which all the weight fell on links with equal values.",
      class = "wemnet_undefined"
    )
  }
  null_values[!undefined]
}

monte_carlo_p <- function(observed, null_values, alternative) {
  if (is.nan(observed)) {
    return(NaN)
  }
  # A tie may differ by rounding, since its terms were added in another order.
  tie <- 1e-12
  extreme <- c(
    less = sum(null_values <= observed + tie),
    greater = sum(null_values >= observed - tie)
  )
  tails <- (extreme + 1) / (length(null_values) + 1)
  if (alternative == "two.sided") min(1, 2 * tails) else tails[[alternative]]
}

#' @rdname assortativity_test
#' @param x The result of a test. For `plot()`, `...` takes graphical arguments.
#' @export
plot.wemnet_test <- function(x, ...) {
  if (length(x$null_values) == 0) {
    abort("`x` has no null values to draw, because its coefficient is undefined.")
  }
  # Rounding merges ties, between which hist() would try to place breaks.
  bars <- graphics::hist(round(x$null_values, 10), breaks = 25, plot = FALSE)
  options <- utils::modifyList(list(
    xlim = range(bars$breaks, x$statistic), ylim = c(0, 1.25 * max(bars$counts)),
    col = plain_style$col, border = NA, las = 1,
    xlab = quote(r^w), ylab = "Replicates",
    main = paste("p =", format(x$p.value, digits = 2))
  ), list(...))
  do.call(plot, c(list(bars), options), quote = TRUE)
  graphics::segments(
    x$statistic, 0, y1 = max(bars$counts), col = weighted_style$col, lwd = 3
  )
  graphics::legend(
    "top", c("null model", "observed"),
    col = c(options$col[1], weighted_style$col), pch = c(15, NA), lwd = c(NA, 3),
    horiz = TRUE, bty = "n", text.width = 1.3 * graphics::strwidth("null model")
  )
  invisible(x)
}
