# From a path to the bytes of a file: pipes, compression and the limit on size.

check_file_bytes <- function(size) {
  check_size(size, "file_bytes", "`file` has at least ", count_of(size, "byte"))
}

read_bytes <- function(path) {
  is_readable <- rlang::is_string(path) && !dir.exists(path) && file.access(path, 4) == 0
  check_that(path, is_readable, "the path of a file that can be read", "file")
  size <- file.size(path)
  check_file_bytes(size)
  # A bare name could be taken for "stdin" or "clipboard". A pipe can be read only once.
  full_path <- file.path(normalizePath(dirname(path)), basename(path))
  bytes <- read_connection(file(full_path, "rb", raw = TRUE), size, check_file_bytes)
  if (!is.null(compression_of(bytes))) bytes <- unpack(bytes)
  if (length(bytes) == 0) wemnet_abort("`file` (", show_values(path), ") is empty.")
  bytes
}

# Tapes and block devices fill a file up with zeros. Some zeros are the stream's own: up
# to 3 in gzip's size, and 9 if its last part is empty, as bgzip's is.
unpack <- function(bytes) {
  attempt <- function(part) decompress(part, compression_of(bytes), check_file_bytes)
  plain <- attempt(bytes)
  sizes <- if (is.null(plain)) max(which(bytes != as.raw(0))) + c(0:3, 9)
  for (size in sizes[sizes < length(bytes)]) plain <- plain %||% attempt(bytes[1:size])
  plain %||% wemnet_abort("`file` is damaged: its packed data are cut short or changed.")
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
