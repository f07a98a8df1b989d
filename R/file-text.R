# From bytes in any encoding to text.

# UTF-8 without a byte-order mark, and with a line feed at the end of each line.
as_utf8 <- function(bytes, encoding) {
  check_not_foreign(bytes)
  used <- encoding %||% detect_encoding(bytes)
  if (is.null(encoding) && !grepl("^UTF-(16|32)", used)) check_no_stray_bytes(bytes)
  if (used != "UTF-8") {
    if (is.null(encoding)) note_decision("The text is taken as ", used, " (`encoding`).")
    # `encoding` is one of iconv()'s names, half of which stringi lacks, as "UCS-2LE".
    bytes <- tryCatch(
      charToRaw(iconv(list(bytes), used, "UTF-8", sub = "\x01")), error = function(e) NULL
    )
  }
  if (is.null(bytes) || has_byte(bytes, 1) || !stringi::stri_enc_isutf8(bytes)) {
    wemnet_abort(
      "`file` is not text in ", used, ". If it is text, name its encoding in ",
      "`encoding`; iconvlist() shows the names."
    )
  }
  without_old_marks(bytes)
}

# ICU judges UTF-16 by 30 bytes, which one long name can fill, so it gets several pieces.
# Text with one stray zero reaches a confidence of 0.2.
detect_encoding <- function(bytes) {
  if (stringi::stri_enc_isutf8(bytes)) {
    return("UTF-8")
  }
  top <- utils::head(bytes, 120)
  pieces <- lapply(c(0, 28, 56), function(start) c(top[seq_along(top) > start], top))
  found <- vctrs::list_unchop(stringi::stri_enc_detect(pieces))
  found <- found[order(-found$Confidence), ]
  wide <- grep("^UTF-(16|32)", found$Encoding[found$Confidence > 0.2], value = TRUE)
  declared <- grepRaw("^<[?]xml[^>]*encoding=.[-_[:alnum:]]+", top, value = TRUE)
  declared <- toupper(sub(".*=.", "", rawToChar(declared), useBytes = TRUE))
  c(wide, setdiff(declared, c("", "UTF-8")), "Windows-1252")[1]
}

# Files that hold the data, or point to them, but that no argument can make readable. Each
# pattern is of the first bytes.
foreign_files <- c(
  "PK\\x03\\x04|7z\\xbc\\xaf|.{257}ustar( +)?\\x{100}" = paste(
    "is an archive, not text or a workbook. Unpack it first, or if it is an",
    "OpenDocument spreadsheet, save it as xlsx or CSV."
  ),
  "\\x28\\xb5\\x2f\\xfd" = "is compressed with zstd, which is not read. Unpack it first.",
  "\\x1f\\x8b|BZh[1-9]|\\xfd7zXZ" = "is compressed twice. Unpack it first.",
  "(RDX[23]\\n)?X\\n\\x{100}{3}" = "holds R objects. Read it with readRDS() or load().",
  "version https://git-lfs" = "is a Git LFS pointer. Fetch the data with git lfs pull.",
  "(\\xef\\xbb\\xbf)?\\s*(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:" = paste(
    "is JSON, which is not read. For node-link data, jsonlite::fromJSON(file)$links, or",
    "$edges, is a table that as_weighted_graph() takes."
  )
)

check_not_foreign <- function(bytes) {
  top <- as.integer(utils::head(bytes, 300))
  # A string cannot hold the byte 0, which goes as the character 256.
  top <- intToUtf8(replace(top, top == 0, 256))
  found <- stringi::stri_detect_regex(top, paste0("(?s)^(?:", names(foreign_files), ")"))
  if (any(found)) wemnet_abort("`file` ", foreign_files[found][1])
}

check_no_stray_bytes <- function(bytes) {
  at <- unlist(lapply(as.raw(0:1), grepRaw, bytes, fixed = TRUE))
  if (length(at) > 0) {
    line <- 1 + length(grepRaw("\n", bytes[seq_len(min(at))], fixed = TRUE, all = TRUE))
    wemnet_abort(
      "`file` is binary, or damaged text: line ", show_values(line), " holds the byte ",
      if (bytes[min(at)] == 0) "0 (NUL)." else "1."
    )
  }
}

has_byte <- function(bytes, byte) length(grepRaw(as.raw(byte), bytes, fixed = TRUE)) > 0

# A byte-order mark, the line ends of classic Mac OS, and the end mark of DOS.
without_old_marks <- function(bytes) {
  if (starts_with_bytes(bytes, 0xef, 0xbb, 0xbf)) bytes <- bytes[-(1:3)]
  returns <- grepRaw("\r", bytes, fixed = TRUE, all = TRUE)
  ends_line <- as.integer(bytes[returns + 1]) %in% c(10, 13)
  if (length(returns) > 0 && has_byte(bytes, 10)) returns <- returns[!ends_line]
  if (length(returns) > 0) bytes[returns] <- as.raw(10)
  if (identical(bytes[length(bytes)], as.raw(0x1a))) bytes <- bytes[-length(bytes)]
  bytes
}
