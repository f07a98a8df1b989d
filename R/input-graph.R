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
#' * A column called time, timestamp, date or the like is never taken for an end or a
#'   weight unasked. Without such a name, numbers that look like times are an error.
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
#' @section Several networks:
#' A list of networks, or a three-way array, gives a result per network under its name: a
#' vector from the coefficients, one long data frame with a column `network` from the
#' tables, and otherwise a list. The exceptions are [degree_spectrum()] and the two
#' distributions, which have an argument `pool`. An array has a network in each
#' `x[, , i]`, or in each `x[i, , ]` if only those are square or symmetric.
#'
#' @section Other classes:
#' This is an S3 generic. A method `as_weighted_graph.myclass(x, ...)` that returns an
#' igraph graph makes every function of the package take that class. It can hand a matrix
#' or a table on, with `as_weighted_graph(x$links, ...)`.
#'
#' @param x A matrix or a table as described here, a statnet `network`, an igraph graph,
#'   a result of [as_observations()], or a list of these.
#' @param ... Must be empty. The arguments after it are named in full.
#' @param weights The name of the column or edge attribute that holds the weights, a
#'   number per link, or `NA` for a weight of 1 on every link. `NULL` looks for them.
#' @param form What a table or a matrix is: `"links"`, an `"adjacency"` matrix, or
#'   `"two-mode"`. The last is either a table of links whose two columns name different
#'   vertices, as when both count from 1, or a matrix of one mode by the other.
#'   `"incidence"` is always that matrix.
#' @param from,to The names or numbers of the columns that hold the ends of the links.
#' @param vertices For a table of links, a data frame of all the vertices in order: their
#'   names in the first column or as row names, and their attributes in the others.
#' @param directed Whether the links have a direction. `TRUE` makes the links of an
#'   undirected two-mode graph go from `type = FALSE` to `TRUE`.
#' @param loops Whether to keep links from a vertex to itself.
#' @param sign What to do with signed weights. `"positive"` keeps the links above 0,
#'   `"negative"` those below 0 with their sign turned, and `"absolute"` both. Links of
#'   weight 0 go in each case. Without `sign`, a negative weight is an error.
#' @param density The share of all possible pairs to keep, strongest first, after `sign`.
#'   The count is rounded, and links that tie with the last one are kept too, so that the
#'   order of the input has no bearing. Loops do not take part.
#' @param na.rm Whether to drop links whose weight is missing.
#' @param threshold The least weight that a link must have, after `sign` and before
#'   `density`, such as a correlation of 0.3.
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
                              na.rm = FALSE, # nolint: object_name_linter.
                              threshold = NULL) {
  check_given(x)
  UseMethod("as_weighted_graph")
}

#' @rawNamespace
#' S3method(as_weighted_graph, default, convert_to_graph)
#' S3method(as_weighted_graph, Matrix, convert_to_graph)
#' S3method(as_weighted_graph, data.frame, convert_to_graph)
#' S3method(as_weighted_graph, dist, convert_to_graph)
#' S3method(as_weighted_graph, igraph, convert_to_graph)
#' S3method(as_weighted_graph, list, convert_to_graph)
#' S3method(as_weighted_graph, matrix, convert_to_graph)
#' S3method(as_weighted_graph, network, convert_to_graph)
#' S3method(as_weighted_graph, wemnet_observations, convert_to_graph)
NULL

convert_to_graph <- function(x, ...) {
  conversion <- as_conversion(list(...), "x")
  if (is_network_list(x)) {
    return(map_elements(elements_of(x, "x"), "x", function(x) as_weighted_graph(x, ...)))
  }
  with_wemnet_errors(as_igraph(convert_network(x, conversion)))
}

# Whether the method for `x` is another package's, or the user's.
has_foreign_method <- function(x) {
  for (class in if (is.object(x)) .class2(x)) {
    method <- utils::getS3method("as_weighted_graph", class, optional = TRUE)
    if (!is.null(method)) {
      return(!identical(environment(method), environment(has_foreign_method)))
    }
  }
  FALSE
}
