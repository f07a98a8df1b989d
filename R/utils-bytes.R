# Bytes through connections, for files and for checkpoints.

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
