#' Read a weighted network from a file
#'
#' Reads a file of links or a matrix file, and converts it as [as_weighted_graph()] does.
#' One message tells what was decided.
#'
#' Comments, title rows, empty rows and a missing header are recognised, and so are the
#' separator, decimal commas and the encoding. Names stay text: "007", "1e5" and "NA" are
#' names. A cell that should be a number and is not is an error that names its line, and
#' a row of totals is never read as a link without a word. A number such as "1,200" is
#' read only if the other numbers show what its comma means.
#'
#' GraphML, GML and Pajek files go through [igraph::read_graph()], and Matrix Market
#' files through the Matrix package. Any of these may be compressed with gzip, bzip2 or
#' xz. Text is parsed by [data.table::fread()].
#'
#' @section Limit:
#' Time and memory are linear in the size of the file. More than 1e9 bytes, or about 40
#' million links, are refused with an error of class `wemnet_too_large`. The option
#' `wemnet.max_file_bytes` changes that, up to 2e9.
#'
#' @param file The path of a file.
#' @param ... Arguments of [as_weighted_graph()], such as `directed`, `sign` or `weights`.
#'   Without a header, the columns are called `V1`, `V2` and so on.
#' @param sep The separator; `" "` means any run of spaces.
#' @param dec The decimal mark, `"."` or `","`. The other one then separates thousands.
#' @param header Whether the first row after `skip` holds the names of the columns.
#' @param skip The number of lines to ignore at the top.
#' @param comment The characters that start a comment line, or `""` for none. By default
#'   they are `#` and `%`, and it is an error if such a line looks like a link.
#' @param encoding The encoding, as for [iconv()]. By default it is UTF-8 or UTF-16, or
#'   failing those Windows-1252.
#' @return An igraph graph with the edge attribute `weight`.
#' @export
#' @examples
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("Grooming, in hours", "Who;Whom;Hours", "Ann;Bob;1,5", "Ann;Cy;2",
#'   "Bob;Cy;3,25", "Cy;Dee;4", "Total;;10,75"), file)
#' g <- read_weighted(file)
#' assortativity_weighted(g)
read_weighted <- function(file, ..., sep = NULL, dec = NULL, header = NULL, skip = NULL,
                          comment = NULL, encoding = NULL) {
  check_given(file, "file")
  passed <- rlang::names2(list(...)) %in% conversion_arguments()
  do.call(check_no_dots, c(list(...)[!passed], list(.of = as_weighted_graph)))
  job <- new_conversion("file", ...)
  job$sep <- check_character(sep, "sep")
  job$dec <- if (!is.null(dec)) check_choice(dec, "dec", c(".", ","))
  job$header <- if (!is.null(header)) check_flag(header, "header")
  job$skip <- if (!is.null(skip)) check_number(skip, "skip", min = 0, whole = TRUE)
  if (!is.null(comment) && (!is.character(comment) || anyNA(comment))) {
    throw("`comment` must be characters, or \"\" for none, not ", describe(comment), ".")
  }
  job$comment <- comment
  links <- with_wemnet_errors({
    bytes <- as_utf8(read_bytes(file), encoding, job)
    format <- graph_format(bytes)
    x <- if (is.null(format)) read_cells(bytes, job) else read_format(bytes, format, job)
    rm(bytes)
    links_from(x, job)
  })
  finish_conversion(links, job)
}

conversion_arguments <- function() {
  setdiff(names(formals(as_weighted_graph)), c("x", "..."))
}

check_character <- function(x, name) {
  if (!is.null(x) && (!rlang::is_string(x) || nchar(x, "bytes") != 1)) {
    throw("`", name, "` must be a single character, not ", describe(x), ".")
  }
  x
}

# In pieces, so that a compressed file is refused before it fills the memory.
read_bytes <- function(file) {
  if (!rlang::is_string(file) || !utils::file_test("-f", file) ||
        file.access(file, 4) != 0) {
    throw("`file` must be the path of a file that can be read, not ", describe(file), ".")
  }
  option <- "wemnet.max_file_bytes"
  limit <- check_number(min(getOption(option, 1e9), 2e9), option, positive = TRUE)
  check_size <- function(size) {
    if (size > limit) {
      throw(
        "`file` has more than ", show_values(limit), " bytes, the limit. options(",
        option,
        " = ) raises it, up to 2e9.",
        class = "wemnet_too_large"
      )
    }
  }
  check_size(file.size(file))
  connection <- gzfile(file, "rb")
  on.exit(close(connection))
  pieces <- list()
  repeat {
    piece <- tryCatch(
      readBin(connection, "raw", if (length(pieces) == 0) file.size(file) + 1 else 2^22),
      warning = function(problem) throw("`file` is damaged: ", conditionMessage(problem))
    )
    if (length(piece) == 0) break
    pieces <- c(pieces, list(piece))
    check_size(sum(lengths(pieces)))
  }
  if (length(pieces) == 0) throw("`file` (", show_values(file), ") is empty.")
  if (length(pieces) == 1) pieces[[1]] else unlist(pieces)
}

starts_with_bytes <- function(bytes, ...) {
  identical(bytes[seq_along(c(...))], as.raw(c(...)))
}

# UTF-8 without a byte-order mark, and with a line feed at the end of each line.
as_utf8 <- function(bytes, encoding, job) {
  is_zip <- starts_with_bytes(bytes, 0x50, 0x4b, 3, 4)
  if (is_zip || starts_with_bytes(bytes, 0xd0, 0xcf)) {
    throw("`file` is a workbook or an archive, not text. Save the sheet as CSV.")
  }
  if (!is.null(encoding) && !rlang::is_string(encoding)) {
    throw("`encoding` must be the name of an encoding, not ", describe(encoding), ".")
  }
  used <- encoding %||% guess_encoding(bytes)
  if (used != "UTF-8") {
    if (is.null(encoding)) decide(job, "The text is taken as ", used, " (`encoding`).")
    bytes <- tryCatch(
      charToRaw(iconv(list(bytes), used, "UTF-8", sub = "\x01")), error = function(e) NULL
    )
  }
  if (!is_utf8_text(bytes)) {
    throw("`file` is not text in ", used, ". Name its encoding in `encoding`.")
  }
  without_old_marks(bytes)
}

has_byte <- function(bytes, byte) length(grepRaw(as.raw(byte), bytes, fixed = TRUE)) > 0

is_utf8_text <- function(bytes) {
  !is.null(bytes) && !has_byte(bytes, 0) && !has_byte(bytes, 1) &&
    stringi::stri_enc_isutf8(bytes)
}

# A byte-order mark, the line ends of classic Mac OS, and the end mark of DOS.
without_old_marks <- function(bytes) {
  if (starts_with_bytes(bytes, 0xef, 0xbb, 0xbf)) bytes <- bytes[-(1:3)]
  if (!has_byte(bytes, 10)) bytes[bytes == as.raw(13)] <- as.raw(10)
  if (identical(bytes[length(bytes)], as.raw(0x1a))) bytes <- bytes[-length(bytes)]
  bytes
}

guess_encoding <- function(bytes) {
  zeros <- which(utils::head(bytes, 1000) == 0)
  if (starts_with_bytes(bytes, 0xff, 0xfe, 0, 0)) {
    "UTF-32LE"
  } else if (starts_with_bytes(bytes, 0xfe, 0xff) ||
               sum(zeros %% 2) > length(zeros) / 2) {
    "UTF-16BE"
  } else if (starts_with_bytes(bytes, 0xff, 0xfe) || length(zeros) > 0) {
    "UTF-16LE"
  } else if (stringi::stri_enc_isutf8(bytes)) {
    "UTF-8"
  } else {
    "Windows-1252"
  }
}

# By the content, for ".net", ".xml" and ".txt" can hold anything.
graph_format <- function(bytes) {
  marks <- c(
    graphml = "^\\s*<[?!g]", gml = "(?m)^\\s*graph\\s*\\[",
    pajek = "(?mi)^\\s*[*]vertices",
    mtx = "^%%MatrixMarket"
  )
  top <- rawToChar(utils::head(bytes, 5000))
  names(Find(length, lapply(names(marks), function(format) {
    if (grepl(marks[[format]], top, perl = TRUE, useBytes = TRUE)) marks[format]
  })))
}

read_format <- function(bytes, format, job) {
  if (format == "graphml") {
    # The text is UTF-8 by now, whatever it declares.
    end <- grepRaw("^<[?]xml[^>]*>", utils::head(bytes, 200), value = TRUE)
    if (length(end) > 0) bytes <- bytes[-seq_along(end)]
  }
  copy <- withr::local_tempfile()
  writeBin(bytes, copy)
  x <- tryCatch(
    if (format == "mtx") Matrix::readMM(copy) else igraph::read_graph(copy, format),
    error = function(error) {
      throw("`file` cannot be read as ", format, ": ", conditionMessage(error))
    }
  )
  if (format == "mtx") {
    return(x)
  }
  with_vertex_attributes(x, lapply(igraph::vertex_attr(x), function(values) {
    if (is.character(values)) to_nfc(values) else values
  }))
}
