#' Make a weighted graph from a matrix, a table or another kind of network
#'
#' Every function that takes a graph takes these inputs too, and converts them here with
#' the defaults. Call this first to settle a choice, or to convert only once. One message
#' tells what was decided. Where the input is ambiguous, an error names the argument that
#' settles it.
#'
#' @section Matrices:
#' A matrix, a `Matrix`, a `table`, or a data frame of numbers, whose first column may
#' hold the row names. A sparse matrix is never made dense.
#' * Zero means no link. The diagonal is dropped unless `loops = TRUE`.
#' * It is undirected if the two triangles agree to five digits, or one is all 0 or `NA`.
#' * Rows and columns are matched by name. If they share no name, or the matrix is not
#'   square, it is two-mode: rows get the vertex attribute `type = FALSE`, columns `TRUE`.
#' * A `dist` gets a warning: a weight here means closeness, not distance.
#'
#' @section Tables of links:
#' * The ends and the weight are found by the usual names, such as from and to, source and
#'   target, or weight and count, in any case and order. Failing that, a sole numeric
#'   column beside two columns of names is the weight, and three numeric columns are from,
#'   to and weight. Other columns become edge attributes.
#' * It is undirected if no pair is listed in both directions, or all are with equal
#'   weights, which then count once. Gephi's `Type` column decides where there is one.
#' * A row of weight 0 is a link, and repeated rows are parallel links. Loops are kept,
#'   unless the table is a whole symmetric matrix in long form.
#' * Vertices that are whole numbers come in their order, and others as they appear, so
#'   give traits as a named vector or in `vertices`.
#' * Names that differ only in case, spacing or punctuation stay apart, with a warning.
#'
#' @section Totals:
#' A last row or column that is called "Total" or "Sum", and is that, is left out. What
#' looks like totals in another place or under another name is kept, with a warning of
#' class `wemnet_totals`.
#'
#' @section Cohorts:
#' A list of networks, or a three-way array with a network in each `x[, , i]`, gives a
#' result per network under its name: a vector from the coefficients, one long data frame
#' with a column `network` from the tables, and otherwise a list.
#'
#' @param x A matrix or a table as described here, a statnet `network`, an igraph graph,
#'   or a cohort of these.
#' @param ... Must be empty. The arguments after it are named in full.
#' @param weights The name of the column or edge attribute that holds the weights, a
#'   number per link, or `NA` for a weight of 1 on every link. `NULL` looks for them.
#' @param form `"links"`, `"adjacency"` or `"two-mode"`: what a table or a matrix is.
#' @param from,to The names or numbers of the columns that hold the ends of the links.
#' @param vertices For a table of links, a data frame of all the vertices in order: their
#'   names in the first column, and their attributes in the others.
#' @param directed Whether the links have a direction.
#' @param loops Whether to keep links from a vertex to itself.
#' @param sign What to do with signed weights. `"positive"` keeps the links above 0,
#'   `"negative"` those below 0 with their sign turned, and `"absolute"` both. Links of
#'   weight 0 go in each case. Without `sign`, a negative weight is an error.
#' @param density The share of all possible pairs to keep, strongest first, after `sign`.
#'   The count is rounded, and links that tie with the last one are kept too, so that the
#'   order of the input has no bearing. Loops do not take part.
#' @param na.rm Whether to drop links whose weight is missing.
#' @return An igraph graph with the edge attribute `weight`, or a list of them.
#' @seealso [read_weighted()] for files, [simplify_weighted()] to merge parallel links.
#' @export
#' @examples
#' links <- data.frame(Source = c("A", "A", "B", "C"), Target = c("B", "C", "C", "D"))
#' links$Count <- 1:4
#' assortativity_weighted(links)
#'
#' cars <- as_weighted_graph(cor(mtcars), sign = "absolute", density = 0.3)
#' vertex_measures(cars)
as_weighted_graph <- function(x, ..., weights = NULL, form = NULL, from = NULL, to = NULL,
                              vertices = NULL, directed = NULL, loops = NULL, sign = NULL,
                              density = NULL,
                              na.rm = FALSE) { # nolint: object_name_linter.
  check_no_dots(...)
  check_given(x, "x")
  map_cohort(x, "x", identity, function(x) {
    convert_network(
      x, weights = weights, form = form, from = from, to = to, vertices = vertices,
      directed = directed, loops = loops, sign = sign, density = density, na.rm = na.rm
    )
  })
}

convert_network <- function(x, ..., name = "x") {
  job <- new_conversion(name, ...)
  finish_conversion(with_wemnet_errors(links_from(x, job)), job)
}

# The checked arguments of as_weighted_graph(), and the `decisions` made so far.
new_conversion <- function(.name, ...) {
  job <- list2env(list(..., name = .name, decisions = character()), parent = emptyenv())
  if_given <- function(argument, check, ...) {
    if (!is.null(job[[argument]])) {
      job[[argument]] <- check(job[[argument]], argument, ...)
    }
  }
  if_given("form", check_choice, c("links", "adjacency", "two-mode"))
  if_given("sign", check_choice, c("positive", "negative", "absolute"))
  if_given("density", check_number, min = 0, max = 1, positive = TRUE)
  for (flag in c("directed", "loops", "na.rm")) if_given(flag, check_flag)
  if (is_unweighted(job$weights) && length(c(job$sign, job$density)) > 0) {
    throw(
      "`sign` and `density` choose links by weight, so `weights` cannot be NA. Convert ",
      "with the weights, and pass `weights = NA` to the measure."
    )
  }
  job
}

decide <- function(job, ...) job$decisions <- c(job$decisions, paste0(...))

# Only as_weighted_graph() and read_weighted() take the arguments that errors name.
throw_unclear <- function(job, ...) {
  throw(..., if (grepl("graph", job$name)) " Convert it first, with as_weighted_graph().")
}

# The links as a list: `from`, `to` and `weight`, with `size`, `directed`, `vertices`
# (their attributes), `others` (those of the links), and place(i) for messages.
links_from <- function(x, job) {
  if (inherits(x, "network")) {
    x <- graph_from_statnet(x)
  }
  if (igraph::is_igraph(x)) {
    return(links_from_graph(x, job))
  }
  if (inherits(x, "dist")) {
    caution(
      "`", job$name, "` holds distances, but a weight here means closeness: far pairs ",
      "will count most. Convert to a similarity first, such as 1 / (1 + ", job$name, ").",
      class = "wemnet_distances"
    )
    x <- as.matrix(x)
  }
  if (!is.data.frame(x) && !is.matrix(x) && !inherits(x, "Matrix")) {
    throw(
      "`", job$name, "` must be an igraph graph, a matrix, a table of links or a ",
      "statnet network, not ", describe(x), ".",
      if (rlang::is_string(x)) " Read a file with read_weighted()."
    )
  }
  if (is.data.frame(x)) x <- as.data.frame(x)
  links <- if (is_link_table(x, job)) {
    links_from_table(as.data.frame(x, stringsAsFactors = FALSE), job)
  } else {
    links_from_matrix(if (is.data.frame(x)) matrix_from_frame(x, job) else x, job)
  }
  warn_of_named_totals(links, job)
  links
}

refuse_arguments <- function(job, arguments, kind) {
  for (argument in arguments) {
    if (!is.null(job[[argument]])) {
      throw("`", argument, "` does not apply, because `", job$name, "` is ", kind, ".")
    }
  }
}

finish_conversion <- function(links, job) {
  links <- with_wemnet_errors(filter_links(links, job))
  graph <- with_wemnet_errors(graph_from_links(links))
  if (length(job$decisions) > 0) {
    tell(
      "`", job$name, "` gives ", count_of(igraph::vcount(graph), "vertex", "vertices"),
      " and ", count_of(igraph::ecount(graph), "link"), ".",
      if (grepl("graph", job$name)) {
        " To change a choice, call as_weighted_graph() first."
      },
      paste0("\n* ", job$decisions, collapse = ""),
      fields = list(decisions = job$decisions)
    )
  }
  graph
}

graph_from_links <- function(links) {
  graph <- new_graph(
    link_ends_cpp(links$from, links$to, TRUE), links$size, links$directed
  )
  if (length(links$attributes) > 0) igraph::graph_attr(graph) <- links$attributes
  graph <- with_edge_attributes(graph, c(list(weight = links$weight), links$others))
  with_vertex_attributes(graph, links$vertices)
}
