# Workbooks with what writexl cannot write. Each function returns XML or bytes.

# A cell of the `style` 1 is a date.
number_cell <- function(value, style = 0) sprintf(" s='%d'><v>%s</v>", style, value)

text_cell <- function(text) sprintf(" t='inlineStr'><is><t>%s</t></is>", text)

# The columns in `...` start at A1, and `more` rows follow them.
worksheet_of <- function(..., more = NULL) {
  cells <- cbind(...)
  cells[] <- sprintf("<c r=\"%s%d\"%s</c>", LETTERS[col(cells)], row(cells), cells)
  rows <- apply(cells, 1, paste, collapse = "")
  c(
    "<worksheet><sheetData>", sprintf("<row r=\"%d\">%s</row>", seq_along(rows), rows),
    more, "</sheetData></worksheet>"
  )
}

# The sheets in `...` are named.
workbook_of <- function(...) {
  sheets <- list(...)
  ids <- seq_along(sheets)
  kinds <- sub("^<(\\w+).*", "\\1", vapply(sheets, `[`, "", 1))
  paths <- sprintf("%ss/sheet%d.xml", kinds, ids)
  relations <- function(kinds, paths) {
    pattern <- "<Relationship Id='r%d' Type='relationships/%s' Target='%s'/>"
    c(
      "<Relationships>", sprintf(pattern, seq_along(paths), kinds, paths),
      "</Relationships>"
    )
  }
  zip_of(c(stats::setNames(sheets, paste0("xl/", paths)), list(
    "_rels/.rels" = relations("officeDocument", "xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels" = relations(c(kinds, "styles"), c(paths, "styles.xml")),
    "xl/workbook.xml" = c(
      "<workbook xmlns:r='relationships'><sheets>",
      sprintf("<sheet name='%s' r:id='r%d'/>", names(sheets), ids), "</sheets></workbook>"
    ),
    "xl/styles.xml" = c(
      "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>"
    )
  )))
}

# An archive without compression, from the lines of each of the named `parts`.
zip_of <- function(parts) {
  short <- function(...) writeBin(as.integer(c(...)), raw(), 2, endian = "little")
  long <- function(...) writeBin(as.integer(c(...)), raw(), 4, endian = "little")
  body <- directory <- raw()
  for (name in names(parts)) {
    bytes <- charToRaw(paste(parts[[name]], collapse = ""))
    header <- c(
      short(20, 0, 0, 0, 33), crc_of(bytes), long(length(bytes), length(bytes)),
      short(nchar(name), 0)
    )
    directory <- c(
      directory, long(0x02014b50), short(20), header, short(0, 0, 0),
      long(0, length(body)), charToRaw(name)
    )
    body <- c(body, long(0x04034b50), header, charToRaw(name), bytes)
  }
  c(
    body, directory, long(0x06054b50), short(0, 0, length(parts), length(parts)),
    long(length(directory), length(body)), short(0)
  )
}

# gzip ends with the checksum that zip has too, and a size.
crc_of <- function(bytes) {
  path <- withr::local_tempfile()
  write_through(gzfile(path, "wb"), bytes)
  utils::tail(readBin(path, "raw", file.size(path)), 8)[1:4]
}
