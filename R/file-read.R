#' Read a weighted network from a file
#'
#' @description
#' Use this function when your network is in a file: a CSV file or a spreadsheet that
#' holds a table of links or a matrix, or a file from a program such as Pajek, UCINET,
#' Gephi or networkx. Give it the path, and it returns an igraph graph whose weights are
#' in the edge attribute `weight`. ("Link" is this package's word for igraph's edge.)
#'
#' The format is recognised from the content of the file, whatever its name. If the file
#' states something, such as whether its links have a direction, that statement is
#' followed, and if it states how many links or vertices it has, the counts are checked.
#' The rest is decided from the data. One message lists these decisions, and gives in
#' brackets the argument that overrules each. Read it the first time that you open a file.
#'
#' The files are read by wemnet itself, not by [igraph::read_graph()], so you get the same
#' graph under every version of igraph.
#'
# nolint start: line_length_linter.
#' @section Formats:
#' | `format` | How it is recognised | What is read |
#' |---|---|---|
#' | `"pajek"` | a line `*Vertices` | arcs and edges, also as lists or matrices; two modes; labels, coordinates and colours; partitions and vectors, which become vertex attributes |
#' | `"dl"` | `DL` at the start | UCINET's full and half matrices, edge lists and node lists; labels; two modes |
#' | `"graphml"` | the XML tag | the direction of the graph and of each edge; all attributes, with their defaults |
#' | `"gexf"` | the XML tag | the direction of the graph and of each edge; labels; attributes, with their defaults |
#' | `"gml"` | `graph [` | the direction; all numbers and strings of the graph, its nodes and its edges |
#' | `"mtx"` | `%%MatrixMarket` | a matrix as coordinates or as an array, and its symmetry; it has two modes unless it is square |
#' | `"konect"` | `% sym`, `% asym` or `% bip` | the direction, or two modes; the weights; the counts of links and vertices |
#' | `"snap"` | `# Directed` or `# Undirected` | the direction; the header; the counts of links and vertices |
#' | `"networkx"` | rows like `a b {...}` | the two vertices, and the attributes in the braces; the separator may be a space, tab, comma, semicolon or bar |
#' | `"contacts"` | never; you must ask for it | a time and two vertices in each row; a row is a link, of weight 1 unless a column is headed "weight" or the like, and undirected unless you set `directed` |
#' | `"excel"` | the first bytes of an xlsx or xls file | one sheet, as a table |
#' | `"table"` | any other text | a table of links or a matrix, by the rules of [as_weighted_graph()] |
# nolint end
#'
#' A network with *two modes* has two kinds of vertices, and links only between the kinds.
#' The logical vertex attribute `type` then tells the kinds apart.
#'
#' GraphML and GEXF need the package xml2, whose old versions, such as 1.3.3, are several
#' times slower. Workbooks need readxl. A file may be compressed with gzip, bzip2 or xz,
#' and it may be a pipe. Nothing in a file can make wemnet open another file or connect to
#' the internet. JSON is not read, but jsonlite can make a table of its links.
#'
#' @section Rules for the formats of network programs:
#' * A file with several networks, or with several relations among the same vertices,
#'   gives a named list of graphs.
#' * If a file mixes directed links (arcs) and undirected ones (edges), the graph is
#'   directed, and each edge becomes two arcs, one in each direction.
#' * A square matrix in Pajek, DL or Matrix Market is undirected if it is symmetric, and
#'   otherwise directed, even if only one triangle is filled.
#' * A link for which the file gives no value has weight 1. But in GraphML, and in a table
#'   with a column of weights (including KONECT and SNAP), its weight is missing. A weight
#'   that is written as `NaN`, `NA` or, in DL, `1E+38` is missing too. Missing weights are
#'   an error, unless you drop those links with `na.rm = TRUE`.
#' * Two vertices with the same label stay two vertices.
#' * GEXF can give a weight in three places. An edge's value for an attribute called
#'   "weight" is used first, then the edge's own `weight`, and last the default of that
#'   attribute.
#' * Nested graphs, hyperedges and weights that change over time cannot be read, and are
#'   errors.
#'
#' @section Tables in text files and workbooks:
#' A table need not be tidy. Comments, title rows and empty rows are left out. The
#' separator, the decimal mark, the encoding and whether there is a header are found from
#' the text. If the last comment before the data looks like a header, it is used as one.
#' Without a header, the columns are called "V1", "V2" and so on. [as_weighted_graph()]
#' describes how the columns then become a network, and how a row of totals is left out or
#' reported.
#'
#' **Names and numbers.** Names of vertices stay as they are written, so "007", "1e5" and
#' "NA" are all names. If a cell should hold a number and does not, an error gives its
#' line. A date among the weights in a workbook is an error too, since Excel makes dates
#' of entries such as 1/2. A number such as "1,200" could be 1200 or 1.2, so it is read
#' only if the other numbers show what the comma means, or if you give `dec`.
#'
#' **Quotes.** Cells are quoted in the standard way of CSV files (RFC 4180), in which a
#' quote inside a cell is written twice. A quote after a backslash is understood too, in a
#' cell that does not follow that standard. A quoted cell may span several lines. If those
#' lines look like rows of the table, a stray quote is the likely cause, and you get an
#' error, unless the first cell of that row is quoted too.
#'
#' **Comments.** By default, lines that start with `#` or `%` are comments. But a name can
#' start with these characters too, as a hashtag does, so it is an error if such a line
#' looks like a link. You get only a warning, and the line is left out, in three cases: if
#' it starts with `#` and a space, which is the usual way to comment a link out; if it has
#' fewer cells than the other rows; and in SNAP and KONECT files. A line that does not
#' look like a link, such as `% version 2` or `% Karate club, Zachary, 1977`, is left out
#' without a warning. If your names may start with `#` or `%`, always set `comment`.
#'
#' **Rows that are too long.** A row with more cells than the table has columns is an
#' error. If you give all of `from`, `to` and `weights`, the further cells are left out
#' instead.
#'
#' **Row names.** [write.table()] writes a header that is one name short, because the
#' column of row names has no heading. Under such a header, a first column that counts up
#' from 0 or 1 is taken as row names. So is any other first column without repeated
#' values, unless the header fits the columns better as they stand. The last column then
#' lacks a name, and a warning says so.
#'
#' Row numbers under a blank heading are never taken for weights. If all other columns
#' hold numbers, and the header does not name the two ends of the links, the table is read
#' as a matrix. If its first two columns could be those ends, a warning asks you to set
#' `form`.
#'
#' **Unclear first lines.** In these cases the file is read in one of two possible ways,
#' and a warning of class `wemnet_unclear_layout` says how to choose:
#'
#' * The first row could give the numbers of vertices and links. Such a row cannot always
#'   be told from a link, so use `skip` if you know that your file has one.
#' * The first row is `0,1,2`, which could be a link or the header that pandas writes.
#' * The header is something like `i,j`, and a vertex has one of these names.
#' * Comments such as `# 2018` and `# 2019` could be the vertices of igraph's LGL format.
#'
#' @section Limits:
#' The time and memory needed are linear in the size of the file. The option
#' `wemnet.max_file_bytes` limits its bytes, and `wemnet.max_links` its links and
#' vertices; [wemnet-package] gives their defaults. A file above a limit is refused before
#' the network is built, with an error of class `wemnet_too_large`.
#'
#' @param file The path of one file.
#' @param ... Arguments of [as_weighted_graph()] that say how the data become a network,
#'   such as `from`, `to`, `weights`, `directed` or `sign`. They must be named in full.
#' @param format One of the formats in the table below. The default, `NULL`, recognises
#'   the format from the content. Give it for a file of contacts, or if a file is taken
#'   for the wrong format. If a format has no use for `sep`, `dec`, `header`, `skip` or
#'   `comment`, and you give one of them, a warning says that it is not used.
#' @param sep The single character that separates the columns. `" "` stands for any run of
#'   spaces and tabs. By default the first lines show whether it is a tab, a semicolon, a
#'   bar, a comma or a space.
#' @param dec The decimal mark, `"."` or `","`. The other of the two is then taken to
#'   separate thousands. By default the numbers in the table show which it is. In a
#'   workbook, `dec` applies only to cells that hold text. Pajek, DL and Matrix Market
#'   always have a decimal point.
#' @param header `TRUE` if the table starts with a row of column names, and `FALSE` if it
#'   starts with data. By default this is decided from the first rows. Title rows above
#'   the table are still left out, unless you give `skip` too; then the table starts
#'   exactly after the skipped lines. With `TRUE` a comment is never the header, so leave
#'   `header` out if the column names stand in a comment.
#' @param skip The number of lines to ignore at the top of the file. The format is
#'   recognised below them too. By default only comments and title rows are left out.
#' @param comment The characters that start a comment line, as one string, or `""` if the
#'   file has no comments. By default they are `#` and `%`, with the checks that are
#'   described below.
#' @param encoding The encoding of the text, under a name that [iconv()] knows. By default
#'   the file is read as UTF-8, UTF-16 or UTF-32 if stringi detects one of these, and
#'   otherwise as Windows-1252, or in the encoding that an XML file declares.
#' @param sheet The name or number of the sheet to read from a workbook. It is needed only
#'   if several sheets hold data.
#' @return An igraph graph with the edge attribute `weight`. A file with several networks
#'   gives a named list of such graphs.
#' @seealso [as_weighted_graph()] converts a matrix or a data frame that is already in R.
#' @export
#' @examples
#' # A spreadsheet's export, with a title, semicolons, decimal commas and a total
#' file <- tempfile()
#' writeLines(c(
#'   "Grooming, in hours",
#'   "Who;Whom;Hours",
#'   "Ann;Bob;1,5",
#'   "Ann;Cy;2",
#'   "Bob;Cy;3,25",
#'   "Cy;Dee;4",
#'   "Total;;10,75"
#' ), file)
#'
#' # The message says how the file was understood.
#' grooming <- read_weighted(file)
#' igraph::as_data_frame(grooming)
#'
#' # Overrule one of its decisions.
#' grooming <- read_weighted(file, directed = TRUE)
#' assortativity_weighted(grooming)
#'
#' # A Pajek file says by itself that its links have a direction.
#' writeLines(c("*Vertices 4", "*Arcs", "1 2 1", "1 3 2", "2 3 3", "3 4 4"), file)
#' summary(read_weighted(file))
#' unlink(file)
read_weighted <- function(file, ..., format = NULL, sep = NULL, dec = NULL, header = NULL,
                          skip = NULL, comment = NULL, encoding = NULL, sheet = NULL) {
  check_given(file)
  if (!is.null(format)) format <- check_choice(format, names(file_formats()))
  if (!is.null(encoding)) {
    check_that(encoding, rlang::is_string(encoding), "the name of an encoding")
  }
  conversion <- as_conversion(list(...), "file")
  dialect <- new_dialect(sep, dec, header, skip, comment, sheet)
  as_graph <- function(draft) {
    check_file_size(link_count(draft$network), draft$network$vertex_count)
    as_igraph(finish_draft(draft, conversion))
  }
  with_decisions("file", describe_result = describe_graphs, {
    drafts <- read_format(read_bytes(file), format, encoding, conversion, dialect)
    if (length(drafts) == 1) {
      as_graph(drafts[[1]])
    } else {
      names(drafts) <- make.unique(as.character(network_labels(drafts)))
      note_decision("They are ", show_values(names(drafts), 10), ".")
      map_elements(drafts, "file", as_graph)
    }
  })
}

# How the text of a table is written, where NULL is what the user has not said.
new_dialect <- function(sep = NULL, dec = NULL, header = NULL, skip = NULL,
                        comment = NULL, sheet = NULL) {
  is_character <- rlang::is_string(sep) && nchar(sep, "bytes") == 1
  are_characters <- is.null(comment) || (is.character(comment) && !anyNA(comment))
  list(
    sep = if (!is.null(sep)) check_that(sep, is_character, "a single character"),
    dec = if (!is.null(dec)) check_choice(dec, c(".", ",")),
    header = if (!is.null(header)) check_flag(header),
    skip = if (!is.null(skip)) check_number(skip, 0, 2e9, whole = TRUE),
    comment = check_that(comment, are_characters, "characters, or \"\" for none"),
    sheet = sheet
  )
}

read_format <- function(bytes, format, encoding, conversion, dialect) {
  format <- format %||% if (is_workbook(bytes)) "excel"
  if (!identical(format, "excel")) {
    if (!is.null(format) && is_workbook(bytes)) {
      wemnet_abort(
        "`format` is ", show_values(format), ", but `file` is a workbook. Leave ",
        "`format` out, or save the sheet as CSV."
      )
    }
    check_unused(dialect["sheet"], "file", "no workbook")
    bytes <- as_utf8(bytes, encoding)
  } else {
    warn_unused_dialect(list(encoding = encoding), "a workbook")
  }
  if (isTRUE(dialect$skip > 0) && !identical(format, "excel")) {
    # A format may start below the lines to skip. If they hold its mark, they stay.
    rest <- with_blank_top(bytes, dialect$skip)
    below <- recognise_format(rest)
    if (below != "table" && below == (format %||% below)) {
      bytes <- rest
      dialect["skip"] <- list(NULL)
    }
  }
  file_formats()[[format %||% recognise_format(bytes)]]$read(bytes, conversion, dialect)
}

# The first `lines` are emptied, not cut off, so that the others keep their numbers.
with_blank_top <- function(bytes, lines) {
  rest <- split_lines(bytes, skip = lines, most = 1)
  if (length(rest$line) == 0) {
    return(bytes)
  }
  c(rep(as.raw(10), rest$line - 1), bytes[(rest$start + 1):length(bytes)])
}
