#' Make a weighted graph from a matrix, a table or another kind of network
#'
#' @description
#' Use this function when your network is in R, but is not yet an igraph graph with the
#' weights that you want. It takes an adjacency matrix, a table with a row for each link,
#' a statnet network or an igraph graph, and returns an igraph graph whose weights are in
#' the edge attribute `weight`. ("Link" is this package's word for igraph's edge.) It can
#' also choose among the links, for example to make a network of the strongest
#' correlations.
#'
#' You often need not call it, because every function of the package that takes a graph
#' also takes a matrix or a table, and converts it with the defaults described here. Call
#' it yourself to change one of those defaults, or to convert a large input only once.
#'
#' The conversion prints one message that lists what it has decided, such as whether the
#' links have a direction. After a decision stands, in brackets, the argument that
#' overrules it. If the input can be read in two ways, an error names the argument with
#' which you say what you mean.
#'
#' @section Matrices:
#' A matrix may be an ordinary R matrix, a `Matrix`, a `table`, or a data frame of numbers
#' whose first column may hold the row names. Each cell is the weight of the link from its
#' row to its column, and 0 means that there is no link. A sparse matrix is never made
#' dense.
#'
#' * The diagonal is dropped, unless you set `loops = TRUE`.
#' * The graph is undirected if the triangles above and below the diagonal agree to five
#'   digits, or if one of them holds only 0 or `NA`. Otherwise it is directed.
#' * Rows and columns are matched by name, so they need not be in the same order. If they
#'   share only some of their names, you must say in `form` what the matrix is. The
#'   triangles are judged after that, in the order of the rows and in that of the columns.
#' * Whole numbers are names too, and the headings that [read.csv()] makes of them, such
#'   as "X101", match them. If the numbered rows of a square data frame do not match its
#'   headings, they go by position. You get a warning if its cells leave doubt about that,
#'   and an error if its rows were sorted without its columns. A first column "X" of
#'   distinct whole numbers names the rows, unless there is also a column "Y".
#' * If rows and columns have different names throughout, or if they lack names and the
#'   matrix is not square, the network is *two-mode*: it has two kinds of vertices, such
#'   as plants and pollinators, and links only between the kinds. As is usual in igraph,
#'   the rows then get the vertex attribute `type = FALSE`, and the columns `type = TRUE`.
#'   To correlate the rows with the columns, set `directed = TRUE`;
#'   [assortativity_weighted()] explains why.
#' * A `dist` object is read with a warning, because in this package a large weight means
#'   that two vertices are close. Turn distances into similarities first.
#'
#' @section Tables of links:
#' A table of links is a data frame with a row for each link. Two of its columns hold the
#' *ends*, the vertices that the link joins, and a third may hold its weight. Other
#' columns become edge attributes.
#'
#' A matrix is such a table too if its first columns have the usual headings of the ends.
#'
#' **Columns.** The ends and the weights are found by their usual headings, such as "from"
#' and "to" or "source" and "target", and "weight" or "count". Their case and their order
#' do not matter. Without such headings, two columns of names are the ends, and a single
#' column of numbers beside them holds the weights. Three columns of numbers are taken as
#' the first end, the second end and the weight. If no column holds weights, every link
#' has weight 1.
#'
#' A column with a heading such as "time", "timestamp" or "date" is not taken for the
#' weights unless you name it in `weights`. It is taken for an end only if the table would
#' otherwise lack one, as in a table of authors and years. If a column under another
#' heading would be used, but its numbers look like times, an error asks you what it
#' holds.
#'
#' **Direction.** The graph is undirected if no pair of vertices is listed in both
#' directions. It is also undirected if every pair is listed in both directions with equal
#' weights. The two rows then give one link, unless the table has a column of times, which
#' makes each row a contact of its own. Other tables are directed, but you must set
#' `directed` if only some pairs are listed both ways, always with equal weights, while
#' the weights vary from pair to pair. A column `Type` of "Directed" or "Undirected", as
#' Gephi writes it, comes before these rules.
#'
#' **Rows.** A row of weight 0 is a link. Repeated rows are parallel links, which
#' [simplify_weighted()] can merge. Loops, the links from a vertex to itself, are kept,
#' unless the table lists every cell of a symmetric matrix, including its diagonal.
#'
#' **Vertices.** If all names are numbers, the vertices are sorted by them. Otherwise they
#' come in the order in which they first appear, going down the column of the first end
#' and then that of the second. To be safe, give traits of the vertices as a named vector,
#' or in `vertices`. Names that differ only in case, spacing or punctuation stay separate
#' vertices, with a warning.
#'
#' @section Rows and columns of totals:
#' Spreadsheets often end in totals, which would give a false vertex with very heavy
#' links. The last row of a table, or the last row or column of a matrix, is left out if
#' it has a name such as "Total" or "Sum" and does hold the sum of the rest. A last row of
#' a table that has a blank end is left out if it has either such a name or that sum. The
#' message says so each time. Anything that looks like totals in another place, or under
#' another name, is kept, with a warning of class `wemnet_totals`.
#'
#' @section Several networks:
#' In place of one network you can give a list of networks, to this function and to the
#' measures and tests. The results keep the names of the list:
#'
#' * A coefficient, such as [assortativity_weighted()], gives a vector.
#' * A function that returns a table gives one long table, with a column `network`.
#' * Other functions give a list. `as.data.frame()` or `tidy()` turns a list of tests or
#'   fits into one table; see [tidy.wemnet].
#'
#' [degree_spectrum()], [strength_distribution()] and [weight_distribution()] are
#' exceptions. By default they pool a list of igraph graphs into a single result, as is
#' usual for repeated runs of a model. Give them `pool = FALSE` to get a result for each
#' network.
#'
#' A three-way array is taken as the list of the matrices `x[, , i]`. It is taken as the
#' list of `x[i, , ]` instead if only those matrices are square, or, where all three
#' dimensions are equal, if only those are symmetric.
#'
#' @section Your own classes:
#' This function is an S3 generic. If you write a method
#' `as_weighted_graph.myclass(x, ...)` that returns an igraph graph, every function of the
#' package that takes a graph accepts your class. The method can pass a matrix or a table
#' on, as in `as_weighted_graph(x$links, ...)`.
#'
#' @param x The network: a matrix or a table of links as described below, a statnet
#'   `network`, an igraph graph, or a result of [as_observations()]. It may also be a list
#'   of these, or a three-way array.
#' @param ... Must be empty. The arguments after it must be named in full.
#' @param weights Where the weights are: the name of a column or of an edge attribute, or
#'   a vector with a number for each link. `NA` gives every link the weight 1. The
#'   default, `NULL`, looks for a column or an attribute with a usual name, such as
#'   "weight" or "count". The weights of a matrix are its cells, so a matrix allows only
#'   `NULL` and `NA`.
#' @param form What a table or a matrix is. The default, `NULL`, decides by its shape and
#'   its names.
#' * `"links"`: a table with a row for each link.
#' * `"adjacency"`: a matrix whose rows and columns are the same vertices.
#' * `"incidence"`: a two-mode matrix, whose rows and columns are different vertices.
#' * `"two-mode"`: either such a matrix, or a table of links whose two ends are different
#'   kinds of vertices, as when both kinds are numbered from 1. A name that occurs in both
#'   kinds gets the ending ".1" in the second.
#' @param from,to For a table of links, the names or numbers of the two columns that hold
#'   the ends. Give both, or leave both `NULL` to have them found.
#' @param vertices For a table of links, a data frame with a row for each vertex, in the
#'   order that the graph is to have. The names of the vertices are its first column or
#'   its row names, and its other columns become vertex attributes. Row names count only
#'   if they are text, and not if they are 1 to n while the links could count from 0. It
#'   may list vertices that have no links. By default the graph has only the vertices that
#'   the links name.
#' @param directed `TRUE` if the links have a direction, and `FALSE` if they have none. By
#'   default a graph keeps its direction, and a matrix or a table follows the rules below.
#'   `FALSE` does not add up the two directions of a pair; [simplify_weighted()] does. For
#'   an undirected graph, `TRUE` is allowed only if the graph is two-mode, and makes its
#'   links go from the vertices of `type = FALSE` to the others.
#' @param loops `TRUE` to keep the links from a vertex to itself, and `FALSE` to drop
#'   them. By default a matrix loses its diagonal, and a graph or a table of links keeps
#'   its loops.
#' @param sign Which links to keep if some weights are negative, as correlations can be.
#'   `"positive"` keeps the links above 0. `"negative"` keeps those below 0, and
#'   `"absolute"` keeps both; these two use the absolute values as weights. All three drop
#'   links of weight 0. With the default, `NULL`, a negative weight is an error.
#' @param density A number above 0 and at most 1: the share of all possible pairs of
#'   vertices that are to keep their link. The heaviest links are kept, after `sign` and
#'   `threshold` have been applied. Their number is rounded, and links that tie with the
#'   lightest of them are kept too, so that the order of the input does not matter. Loops
#'   are neither counted nor dropped. The default, `NULL`, keeps all links.
#' @param na.rm `TRUE` to drop the links whose weight is missing. By default a missing
#'   weight is an error. A pair that a statnet network marks as unobserved has a missing
#'   weight, whatever `weights` is.
#' @param threshold The least weight that a link must have to be kept, such as a
#'   correlation of 0.3. It is applied after `sign`. The default, `NULL`, keeps all links.
#' @return An igraph graph with the edge attribute `weight`. A list or an array gives a
#'   list of such graphs.
#' @seealso [read_weighted()] reads a network from a file, and [simplify_weighted()]
#'   merges parallel links. Use [as_observations()] if you have the sightings, events or
#'   measurements from which the weights are to be computed.
#' @export
#' @examples
#' # A table of links. The message says how its columns were understood.
#' links <- data.frame(
#'   Source = c("A", "A", "B", "C"), Target = c("B", "C", "C", "D"), Count = 1:4
#' )
#' g <- as_weighted_graph(links)
#' igraph::as_data_frame(g)
#'
#' # A measure makes the same conversion by itself.
#' assortativity_weighted(links)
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
