#' Read a weighted network from a file
#'
#' @description
#' Reads a table of links or a matrix from a CSV file or a spreadsheet, or a network from
#' the file of a program such as Pajek, UCINET, Gephi or networkx. Give it the path, and
#' it returns an igraph graph whose weights are in the edge attribute `weight`.
#'
#' The format is recognised from the content of the file. What the file does not state,
#' such as whether its links have a direction, is decided from the data. One message lists
#' these decisions, and gives in brackets the argument that overrules each. Read it the
#' first time that you open a file.
#'
#' @section Formats:
#' | `format` | The file |
#' |---|---|
#' | `"table"` | delimited text, such as CSV |
#' | `"excel"` | one sheet of an xlsx or xls workbook (needs readxl) |
#' | `"pajek"` | Pajek; partitions and vectors become vertex attributes |
#' | `"dl"` | UCINET's matrices, edge lists and node lists |
#' | `"graphml"`, `"gexf"` | GraphML and GEXF, with their attributes (need xml2) |
#' | `"gml"` | GML, with its attributes |
#' | `"mtx"` | Matrix Market; two-mode unless it is square |
#' | `"konect"`, `"snap"` | edge lists from KONECT and SNAP |
#' | `"networkx"` | rows like `a b {...}`, with attributes in the braces |
#' | `"contacts"` | a time and two vertices for each link, undirected by default |
#'
#' A file may be compressed with gzip, bzip2 or xz. Nothing in it can make wemnet open
#' another file or connect to the internet. JSON, nested graphs, hyperedges and weights
#' that change over time cannot be read. [wemnet-package] gives the limits on size.
#'
#' @section Files from network programs:
#' * If a file mixes directed and undirected links, the graph is directed, and each
#'   undirected link becomes one link in each direction.
#' * A square matrix in Pajek, DL or Matrix Market is undirected if it is symmetric, and
#'   otherwise directed, even if only one triangle is filled.
#' * A link without a value has weight 1. But in GraphML, and in a table with a column of
#'   weights, its weight is missing, which is an error unless `na.rm = TRUE`.
#' * Two vertices with the same label stay two vertices.
#' * In GEXF, an edge's value for an attribute called "weight" is used first, then the
#'   edge's own `weight`, and last the default of that attribute.
#'
#' @section Tables in text files and workbooks:
#' Comments, title rows and empty rows are left out. The rest becomes a network by the
#' rules of [as_weighted_graph()]. Names of vertices stay as they are written, so "007"
#' and "NA" are names. Columns without a header are called "V1", "V2" and so on.
#'
#' If the last comment before the data looks like a header, it is used as one. If the
#' header is one name short, as [write.table()] leaves it, a first column without repeated
#' values is usually taken as row names.
#'
#' A line that could be read in two ways usually gives a warning or an error that says how
#' to choose. Two cases cannot always be detected. If your file starts with the numbers of
#' vertices and links, set `skip`. If your names may start with `#` or `%`, set `comment`.
#'
#' @param file The path of one file.
#' @param ... Named arguments of [as_weighted_graph()], such as `from`, `to`, `weights` or
#'   `directed`.
#' @param format One of the formats in the table below. You need to give it only for
#'   `"contacts"`, or if a file is taken for the wrong format.
#' @param sep,dec The character that separates the columns, and the decimal mark, `"."` or
#'   `","`. By default both are found from the text. `sep = " "` stands for any run of
#'   spaces and tabs. Whichever mark is not `dec` is taken to separate thousands.
#' @param header Whether the table starts with a row of column names. By default this is
#'   decided from the first rows. With `TRUE`, a comment is never the header.
#' @param skip The number of lines to ignore at the top of the file. If you give `header`
#'   too, the table starts exactly after them.
#' @param comment The characters that start a comment line, as one string, or `""` for
#'   none. By default they are `#` and `%`.
#' @param encoding The encoding of the text, under a name that [iconv()] knows. By default
#'   UTF-8, UTF-16 and UTF-32 are detected. Other text is read as Windows-1252, or in the
#'   encoding that an XML file declares.
#' @param sheet The name or number of the sheet to read, if several hold data.
#' @return An igraph graph with the edge attribute `weight`. A file with several networks
#'   or relations gives a named list of such graphs.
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
    # Not by igraph::read_graph(), so that every version of igraph gives the same graph.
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
