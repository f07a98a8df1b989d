# The networks on the two sides of a comparison: their scores, and whether they are alike
# enough to compare.

# The `input` and its `scored`, as from map_scored(), for the argument `name`.
score_side <- function(x, name, weights, scoring) {
  score_input(scoring = scoring, as_input(
    x, weights, name, scoring$is_directed, keeps_weights = scoring$has_function
  ))
}

# A named vector may also hold the vertices of the other networks.
score_input <- function(input, scoring) {
  names <- vertex_names(input$network)
  for (trait in trait_arguments) {
    given <- scoring[[trait]]
    if (is.atomic(given) && !is.null(names) && all(names %in% names(given))) {
      scoring[[trait]] <- given[names(given) %in% names]
    }
  }
  scored <- score_network(input$network, scoring, igraph_of(input))
  inform_of_shared_mean(input, scored, scoring)
  list(input = input, scored = scored)
}

trait_arguments <- c("values", "values_in", "types")

# The `settings` that change a network's coefficient, and the names of its `vertices`.
recipe_of <- function(input, directed = input$network$directed) {
  data <- if (input$kind != "graph") input$given$data
  settings <- c(
    list(kind = input$kind, directed = directed),
    list(weights = if (!is.null(input$network$weights)) "some"),
    data[intersect(c("index", "gap", "method", "sign", "density"), names(data))],
    list(threshold = data$threshold)
  )
  list(settings = settings, vertices = vertex_names(input$network))
}

# `recipes` are named for the networks that they are of.
check_comparable <- function(recipes, scoring) {
  first <- recipes[[1]]
  for (name in names(recipes)[-1]) {
    both <- paste0("`", names(recipes)[1], "` and `", name, "`")
    check_same_settings(first$settings, recipes[[name]]$settings, both)
    check_same_order(first$vertices, recipes[[name]]$vertices, both, scoring)
  }
}

check_same_settings <- function(x, y, both) {
  for (setting in union(names(x), names(y))) {
    shown <- vapply(list(x, y), function(settings) {
      format(c(settings[[setting]] %||% "none"))
    }, character(1))
    if (shown[1] != shown[2]) {
      wemnet_abort(
        both, " differ in `", setting, "` (", shown[1], " and ", shown[2], "), which ",
        "changes the coefficient by itself. Make both in the same way."
      )
    }
  }
}

check_same_order <- function(x, y, both, scoring) {
  is_positional <- vapply(scoring[trait_arguments], function(given) {
    is.atomic(given) && length(given) > 1 && is.null(c(names(given), dimnames(given)))
  }, logical(1))
  if (any(is_positional) && !is.null(x) && !is.null(y) && !identical(x, y)) {
    wemnet_abort(
      "`", trait_arguments[is_positional][1], "` goes by position, but ", both, " do ",
      "not have the same vertices in the same order. Give it the names of the vertices, ",
      "or name a vertex attribute."
    )
  }
}

coefficient_to_compare <- function(scored, name) {
  defined_coefficient(scored, "`", name, "` has no coefficient to compare")
}

# Of the two `sides`, each from score_input().
estimates_of <- function(sides) {
  c(
    "r^w of x" = coefficient_to_compare(sides$x$scored, "x"),
    "r^w of y" = coefficient_to_compare(sides$y$scored, "y")
  )
}
