# From a path to the bytes of a file: pipes, compression and the limit on size.

file_byte_limit <- function() {
  option <- "wemnet.max_file_bytes"
  check_number(min(getOption(option, 1e9), 2e9), option, positive = TRUE)
}

check_file_bytes <- function(size) {
  if (size > file_byte_limit()) {
    throw(
      "`file` has more than ", show_values(file_byte_limit()), " bytes, the limit. ",
      "options(wemnet.max_file_bytes = ) raises it, up to 2e9.",
      class = "wemnet_too_large"
    )
  }
}

read_bytes <- function(path) {
  if (!rlang::is_string(path) || dir.exists(path) || file.access(path, 4) != 0) {
    throw("`file` must be the path of a file that can be read, not ", describe(path), ".")
  }
  size <- file.size(path)
  check_file_bytes(size)
  # A bare name could be taken for "stdin" or "clipboard". A pipe can be read only once.
  full_path <- file.path(normalizePath(dirname(path)), basename(path))
  bytes <- read_connection(file(full_path, "rb", raw = TRUE), size, check_file_bytes)
  compression <- compression_of(bytes)
  if (!is.null(compression)) {
    bytes <- decompress(bytes, compression, check_file_bytes) %||%
      throw("`file` is damaged: its compressed data are cut short or changed.")
  }
  if (length(bytes) == 0) throw("`file` (", show_values(path), ") is empty.")
  bytes
}

# In pieces, so that check(size) can refuse it before it fills the memory.
read_connection <- function(connection, expected, check) {
  on.exit(close(connection))
  pieces <- list()
  size <- 0
  repeat {
    wanted <- if (size == 0 && expected > 0) expected else min(size + 2^12, 2^24)
    piece <- readBin(connection, "raw", wanted)
    if (length(piece) == 0) break
    pieces[[length(pieces) + 1]] <- piece
    size <- size + length(piece)
    check(size)
  }
  if (length(pieces) == 1) pieces[[1]] else as.raw(unlist(pieces))
}

starts_with_bytes <- function(bytes, ...) {
  identical(utils::head(bytes, length(c(...))), as.raw(c(...)))
}

# The function that opens such a file, or NULL.
compression_of <- function(bytes) {
  if (starts_with_bytes(bytes, 0x1f, 0x8b)) {
    gzfile
  } else if (length(grepRaw("^BZh[1-9]", utils::head(bytes, 4))) > 0) {
    bzfile
  } else if (starts_with_bytes(bytes, 0xfd, charToRaw("7zXZ"))) {
    xzfile
  }
}

# NULL if the bytes are damaged. R reads a stream that is cut short without a word, so a
# second one is put behind it, which comes out only if the first has ended properly.
decompress <- function(bytes, open, check = identity) {
  ending <- charToRaw("wemnet: the whole stream has been read")
  copy <- withr::local_tempfile()
  write_through(open(copy, "wb"), ending)
  writeBin(c(bytes, readBin(copy, "raw", file.size(copy))), copy)
  plain <- tryCatch(
    read_connection(open(copy, "rb"), 0, function(size) check(size - length(ending))),
    warning = function(problem) NULL
  )
  if (identical(utils::tail(plain, length(ending)), ending)) {
    length(plain) <- length(plain) - length(ending)
    plain
  }
}

write_through <- function(connection, bytes) {
  on.exit(close(connection))
  writeBin(bytes, connection)
}
