#' Make a weighted graph from a matrix, a table or another kind of network
#'
#' @description
#' Turns an adjacency matrix, a table of links, a statnet network or an igraph graph into
#' an igraph graph whose weights are in the edge attribute `weight`. It can also choose
#' among the links, for example to keep only the strongest correlations.
#'
#' Every function that takes a graph converts a matrix or a table by itself, so call this
#' one only to change a default, or to convert a large input once. An igraph graph is
#' used as it is by those functions, which look only for the attribute `weight`. One
#' message lists what was decided, and gives in brackets the argument that overrules it.
#'
#' @section Matrices:
#' A matrix may also be a `Matrix`, a `table`, or a data frame of numbers whose first
#' column may hold the row names. Each cell is the weight of the link from its row to its
#' column, and 0 means no link. A large weight means that two vertices are close, so turn
#' distances into similarities first. A sparse matrix is never made dense.
#'
#' * The graph is undirected if the triangles above and below the diagonal agree to five
#'   digits, or if one of them holds only 0 or `NA`.
#' * Rows and columns are matched by name. If the numbered rows of a square data frame do
#'   not match its headings, they go by position.
#' * If rows and columns have different names throughout, or lack names and differ in
#'   number, the network is *two-mode*: it has two kinds of vertices, such as plants and
#'   pollinators, and links only between the kinds. The rows get the vertex attribute
#'   `type = FALSE`, and the columns `type = TRUE`.
#'
#' @section Tables of links:
#' Two columns hold the *ends* of each link, and a third may hold its weight. They are
#' found by usual headings, such as "source", "target" and "count", or else by their
#' content and position. Other columns become edge attributes. Without weights, every link
#' has weight 1.
#'
#' The graph is undirected if no pair of vertices is listed in both directions. It is also
#' undirected if every pair is listed in both directions with equal weights. The two rows
#' then give one link, unless the table has a column of times. Gephi's column `Type`
#' overrules these rules.
#'
#' A row of weight 0 is a link. Repeated rows are parallel links, which
#' [simplify_weighted()] can merge. A last row of totals is left out, with a message, as
#' are the totals of a matrix.
#'
#' If all names are numbers, the vertices are sorted by them. Otherwise they come in order
#' of appearance, down the column of the first end and then that of the second. To be
#' safe, give traits as a named vector, or in `vertices`.
#'
#' @section Several networks:
#' The measures and tests also take a list of networks, and their results keep its names.
#' A coefficient gives a vector, and a table gains a column `network`. Other results come
#' as a list, which [tidy()][tidy.wemnet] turns into one table. Only [degree_spectrum()]
#' and the distributions may pool the networks instead.
#'
#' A three-way array is taken as the list of the matrices `x[, , i]`, or of `x[i, , ]` if
#' only those are square or, in a cube, symmetric.
#'
#' @section Your own classes:
#' This function is an S3 generic. If you write a method that returns an igraph graph,
#' every function that takes a graph accepts your class.
#'
#' @param x A matrix, a table of links, a statnet `network`, an igraph graph, a result of
#'   [as_observations()], or a list of these.
#' @param ... Must be empty.
#' @param weights The name of the column or edge attribute that holds the weights, a
#'   number for each link, or `NA` for weights of 1. By default a usual name, such as
#'   "weight", is looked for. A matrix allows only `NULL` and `NA`.
#' @param form What `x` is, if its shape and names do not show it: a table of `"links"`,
#'   an `"adjacency"` matrix, or a two-mode `"incidence"` matrix. `"two-mode"` means
#'   either such a matrix, or a table whose two ends are different kinds of vertices even
#'   where their names agree.
#' @param from,to The names or numbers of the two columns that hold the ends of the links.
#' @param vertices For a table of links, a data frame with a row for each vertex, in the
#'   order that you want, including any without links. Its first column or its row names
#'   are their names, and its other columns become vertex attributes.
#' @param directed Whether the links have a direction. `FALSE` does not add up the two
#'   directions of a pair; [simplify_weighted()] does. In a two-mode network, `TRUE` makes
#'   the links start at the vertices of `type = FALSE`.
#' @param loops Whether to keep the links from a vertex to itself. By default they are
#'   kept, except on the diagonal of a matrix, or of a table that lists every cell of a
#'   symmetric matrix.
#' @param sign Which links to keep if some weights are negative: the `"positive"` ones,
#'   the `"negative"` ones with their sign turned, or the `"absolute"` values of all. All
#'   three drop links of weight 0.
#' @param threshold The least weight that a link must have, after `sign` has been applied.
#' @param density The share of all pairs of vertices that keep their link, heaviest first,
#'   after `sign` and `threshold`. Links that tie with the lightest are kept too. Loops
#'   are neither counted nor dropped.
#' @param na.rm Whether to drop the links whose weight is missing, which are otherwise an
#'   error. This includes the unobserved pairs of a statnet network.
#' @return An igraph graph with the edge attribute `weight`, or a list of such graphs.
#' @seealso [read_weighted()] for files, and [as_observations()] for raw data.
#' @export
#' @examples
#' # A table of links. The message says how its columns were understood.
#' links <- data.frame(
#'   Source = c("A", "A", "B", "C"), Target = c("B", "C", "C", "D"), Count = 1:4
#' )
#' g <- as_weighted_graph(links)
#' igraph::as_data_frame(g)
#'
#' # Overrule a decision, and add a trait and a vertex without links.
#' people <- data.frame(name = c("A", "B", "C", "D", "E"), age = c(20, 25, 60, 70, 40))
#' calls <- as_weighted_graph(links, directed = TRUE, vertices = people)
#' assortativity_weighted(calls, "age")
#'
#' # Keep the strongest 30% of the correlations, whatever their sign.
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
  with_wemnet_errors(as_igraph(convert_network(x, conversion, is_in_passing = FALSE)))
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
