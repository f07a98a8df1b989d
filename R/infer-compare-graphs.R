# The comparison of two finished networks, by the jackknife over vertices.

compare_graphs <- function(sides, weights, scoring, testing, paired) {
  sides <- Map(score_side, sides, names(sides), list(weights), list(scoring))
  check_comparable(scoring = scoring, lapply(sides, function(side) {
    recipe_of(side$input, side$scored$network$directed)
  }))
  estimate <- estimates_of(sides)
  warn_of_shared_noise(c(sides$x$input$network$weights, sides$y$input$network$weights))
  partners <- match_vertices(sides$x$input$network, sides$y$input$network, paired)
  stderr <- error_of_difference(
    vertex_influence(sides$x, "x", scoring), vertex_influence(sides$y, "y", scoring),
    partners
  )
  difference <- difference_of(estimate)
  is_paired <- !all(is.na(partners))
  test <- list(
    statistic = difference, estimate = estimate, stderr = stderr, df = Inf, p.value = NaN,
    null.value = c(difference = 0), alternative = testing$alternative,
    method = paste0(", by the ", if (is_paired) "paired ", "jackknife over vertices"),
    about = c(
      "Tested: whether the difference would remain in a study of other vertices.",
      paste(
        "Assumed:", if (is_paired) {
          "the vertices are a sample of one population,"
        } else {
          "the vertices of each network are a sample of their own,"
        }, "both were recorded with the same effort, and links have independent noise."
      )
    )
  )
  replace(test, "p.value", p_value_from_error(difference[[1]], test))
}

warn_of_shared_noise <- function(weights) {
  if (length(unique(weights)) > 2 && all(weights <= 1)) {
    wemnet_warn(
      "All weights lie between 0 and 1, as correlations and association indices do. ",
      "Their links share the noise of the observations, which the jackknife cannot see, ",
      "so correlations above all give false alarms. If both networks have the same ",
      "vertices, compare two results of as_observations(). Otherwise you need two lists ",
      "with several networks each.",
      class = "wemnet_shared_noise"
    )
  }
}

# The vertex of `y` for each of `x`, or NA.
match_vertices <- function(x, y, paired) {
  none <- rep(NA_integer_, x$vertex_count)
  if (isFALSE(paired)) {
    return(none)
  }
  are_named <- !is.null(vertex_names(x)) && !is.null(vertex_names(y))
  places <- places_among_both(x, y)
  partners <- if (is.null(places)) none else match(places$x, places$y)
  shared <- sum(!is.na(partners))
  if (isTRUE(paired) && shared == 0) {
    wemnet_abort(
      "`paired` is TRUE, but `x` and `y` ",
      if (are_named) "share no vertex name." else "differ in size, and lack vertex names."
    )
  }
  if (is.null(paired) && shared > 0) {
    wemnet_inform(
      count_of(shared, "vertex", "vertices"), " of `x` and `y` are taken to be the ",
      "same, ", if (are_named) "by name" else "by position", " (`paired`)."
    )
  }
  partners
}

# `changes` has a number per vertex, whose squares add up to the jackknife's variance.
# `of_links` is the standard error of the jackknife over links.
vertex_influence <- function(side, name, scoring) {
  # The summary then has two rows, of which the second is weighted.
  if (!scoring$nominal) scoring$values <- scoring$values %||% "degree"
  values <- without_each_vertex(side$input, side$scored, scoring)[, 2]
  if (any(is.nan(values))) {
    wemnet_abort(
      "The coefficient of `", name, "` is undefined without its vertex ",
      which.max(is.nan(values)), ", so it has no standard error."
    )
  }
  takes_part <- !is.na(values)
  count <- sum(takes_part)
  if (count < 20) {
    wemnet_warn(
      "`", name, "` has only ", count, " vertices, too few to trust the jackknife.",
      class = "wemnet_few_vertices"
    )
  }
  changes <- replace(0 * takes_part, takes_part, jackknife_changes(values[takes_part]))
  list(changes = changes, of_links = summary_rows(side$scored, scoring, TRUE)[[2]]$se)
}

error_of_difference <- function(x, y, partners) {
  shared <- sum(x$changes * y$changes[partners], na.rm = TRUE)
  variance <- max(sum(x$changes^2) + sum(y$changes^2) - 2 * shared, 0)
  error_without_link_noise(variance, x$of_links^2 + y$of_links^2)
}
