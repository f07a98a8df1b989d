# Bytes through connections, for files and for checkpoints.

# In pieces, so that check(size) can refuse it before it fills the memory.
read_connection <- function(connection, expected, check) {
  force(connection)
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

# NULL if the bytes are damaged. memDecompress() and gzcon() have no limit on size, and
# read only the first of several streams. gzfile() reads one that is cut short without a
# word, so a second is put behind it, which comes out only if the first ended properly.
decompress <- function(bytes, open, check = identity) {
  ending <- charToRaw("wemnet: the whole stream has been read")
  packed_ending <- local_copy(ending, open)
  copy <- local_copy(c(bytes, readBin(packed_ending, "raw", 1000)))
  plain <- tryCatch(
    read_connection(open(copy, "rb"), 0, function(size) check(size - length(ending))),
    warning = function(problem) NULL
  )
  if (identical(utils::tail(plain, length(ending)), ending)) {
    length(plain) <- length(plain) - length(ending)
    plain
  }
}

# A temporary file, which goes when `caller` returns.
local_copy <- function(bytes, open = file, ending = "", caller = parent.frame()) {
  path <- tempfile("copy", tempdir(check = TRUE), ending)
  withr::defer(unlink(path), caller)
  with_write_errors("R's temporary folder", write_through(open(path, "wb"), bytes))
  path
}

# R's file functions give the reason for a failure as a warning.
with_write_errors <- function(place, code, class = NULL) {
  result <- tryCatch(code, warning = identity, error = identity)
  if (inherits(result, "condition")) {
    wemnet_abort("Cannot write to ", place, ": ", conditionMessage(result), class = class)
  }
  result
}

write_through <- function(connection, bytes) {
  force(connection)
  on.exit(close(connection))
  writeBin(bytes, connection)
}
