#' Read a weighted network from a file
#'
#' Recognises the format of a file by its content, and reads it into an igraph graph that
#' is the same under every version of igraph. What the file declares comes before any
#' guess, and its counts are checked. One message tells what was decided.
#'
# nolint start: line_length_linter.
#' @section Formats:
#' | `format` | Recognised by | What is taken |
#' |---|---|---|
#' | `"pajek"` | `*Vertices` | arcs, edges, their lists and matrices; two modes; labels, coordinates and colours; partitions and vectors, as vertex attributes |
#' | `"dl"` | `DL` at the start | UCINET's full and half matrices, edge lists and node lists; labels; two modes |
#' | `"graphml"` | the XML tag | the direction of the graph and of each edge; all data, with their defaults |
#' | `"gexf"` | the XML tag | the same, and labels |
#' | `"gml"` | `graph [` | the direction; all numbers and strings of the graph, its nodes and its edges |
#' | `"mtx"` | `%%MatrixMarket` | coordinates or an array; its symmetry; two modes unless it is square |
#' | `"konect"` | `% sym`, `% asym` or `% bip` | the direction or two modes; weights; the counts |
#' | `"snap"` | `# Directed` or `# Undirected` | the direction; the header; the counts |
#' | `"networkx"` | `a b {...}` | the ends, and the attributes in the braces; the separator may also be a tab, comma, semicolon or bar |
#' | `"contacts"` | only if asked for | a time and two ends in each row, which is a link of weight 1, undirected unless you say otherwise |
#' | `"excel"` | the signature of xlsx or xls | one sheet, as a table |
#' | `"table"` | anything else | links or a matrix, as in [as_weighted_graph()] |
# nolint end
#'
#' * A file may be compressed with gzip, bzip2 or xz, and may be a pipe.
#' * Several networks or relations in one file give a named list.
#' * Where arcs and edges are mixed, each edge becomes two arcs. A symmetric matrix is
#'   undirected, and any other in a format that declares one is directed.
#' * A link without a value has weight 1, except in GraphML and tables, where its weight
#'   is missing. Two vertices with one label stay two.
#' * A weight that is marked as missing (`NaN`, `NA`, or DL's `1E+38`) is missing. A date
#'   among the weights in a workbook is an error.
#' * In GEXF, a value of an attribute "weight" comes before the edge's own weight, and
#'   that before the attribute's default.
#' * Nested graphs, hyperedges and weights that change over time are errors.
#' * XML needs the package xml2, and workbooks need readxl. No file makes wemnet open
#'   another file or the network.
#'
#' @section Tables:
#' Comments, title rows, empty rows and a missing header are recognised, and so are the
#' separator, decimal commas and the encoding. The last comment before the data is the
#' header if it looks like one. Names stay text: "007", "1e5" and "NA" are names. A cell
#' that should be a number and is not is an error that names its line, and a row of totals
#' is never read as a link without a word. A number such as "1,200" is read only if the
#' other numbers show what its comma means.
#'
#' * Quotes follow RFC 4180. A backslash escapes one only in a cell that breaks its rules.
#'   A quoted cell may span lines, but it is an error if those look like rows, unless the
#'   first cell of its row is quoted too.
#' * A row with too many fields is an error, unless `from`, `to` and `weights` are all
#'   given. Then the further fields are left out.
#' * If the header is one name short, a first column that counts from 0 or 1 names the
#'   rows, as [write.table()] has it. So does any other without repeats, unless the header
#'   fits the columns better as they stand; then a warning says so.
#' * Row numbers under a blank name are no weights. If only numbers follow, and the header
#'   does not name the ends, the table is a matrix. A warning names `form` if its first
#'   two columns could be ends.
#' * A warning of class `wemnet_unclear_layout` names the argument that decides if the
#'   first row could be the size of the network, or pandas' header `0,1,2`, or if comments
#'   such as `# 2018` and `# 2019` could be the vertices of LGL. Not every line of sizes
#'   can be told from a link, so `skip` one that you know of. A header such as `i,j` gets
#'   the warning too if a vertex has one of its names.
#' * Where a format has no use for `sep`, `dec`, `header`, `skip` or `comment`, a warning
#'   says so.
#'
#' @section Limits:
#' Time and memory are linear in the size of the file. The options `wemnet.max_file_bytes`
#' and `wemnet.max_links` limit its bytes, links and vertices; see [wemnet-package]. A
#' file above them is an error of class `wemnet_too_large`, before the network is built.
#'
#' @param file The path of a file.
#' @param ... Arguments of [as_weighted_graph()], such as `directed`, `sign` or `weights`.
#'   Without a header, the columns are called `V1`, `V2` and so on.
#' @param format One of the formats above, to overrule what is recognised.
#' @param sep The separator; `" "` means any run of spaces and tabs.
#' @param dec The decimal mark, `"."` or `","`. The other one then separates thousands.
#'   In a workbook it applies to cells of text. Pajek, DL and Matrix Market always have a
#'   point.
#' @param header Whether the first row after `skip` holds the names of the columns.
#' @param skip The number of lines to ignore at the top. A format is recognised below them
#'   too.
#' @param comment The characters that start a comment line, or `""` for none. By default
#'   they are `#` and `%`, and it is an error if such a line looks like a link. It is a
#'   warning after `"# "`, the usual way to comment a link out, for a short row, and in
#'   SNAP and KONECT. A line that reads like a remark, such as `% version 2` or
#'   `% Karate club, Zachary, 1977`, is left out without either, so set `comment` if names
#'   may start with these characters.
#' @param encoding The encoding, as for [iconv()]. By default it is UTF-8 or UTF-16, or
#'   failing those Windows-1252.
#' @param sheet The name or number of a sheet, if a workbook has several with data.
#' @return An igraph graph with the edge attribute `weight`, or a named list of them.
#' @export
#' @examples
#' file <- tempfile()
#' writeLines(c("Grooming, in hours", "Who;Whom;Hours", "Ann;Bob;1,5", "Ann;Cy;2",
#'   "Bob;Cy;3,25", "Cy;Dee;4", "Total;;10,75"), file)
#' assortativity_weighted(read_weighted(file))
#'
#' writeLines(c("*Vertices 4", "*Arcs", "1 2 1", "1 3 2", "2 3 3", "3 4 4"), file)
#' summary(read_weighted(file))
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
