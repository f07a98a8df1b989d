# Excel's workbooks. A sheet is written out as text, and read as any other table.

is_workbook <- function(bytes) {
  starts_with_bytes(bytes, 0xd0, 0xcf, 0x11, 0xe0) ||
    (is_zip(bytes) && length(grepRaw("xl/", bytes, fixed = TRUE)) > 0)
}

read_workbook <- function(bytes, conversion, dialect) {
  check_installed_for("readxl", "a workbook")
  path <- withr::local_tempfile(fileext = if (is_zip(bytes)) ".xlsx" else ".xls")
  writeBin(bytes, path)
  if (is_zip(bytes)) check_workbook_size(path)
  cells <- choose_sheet(read_sheets_apart(path), dialect$sheet)
  columns <- lapply(unname(cells), function(text) {
    text <- gsub("[\r\n]+", " ", gsub("\"", "\"\"", text, fixed = TRUE))
    ifelse(is.na(text), "", paste0("\"", text, "\""))
  })
  text <- paste0(do.call(paste, c(columns, sep = ",")), "\n", collapse = "")
  dialect$sep <- ","
  read_table(charToRaw(enc2utf8(text)), conversion, dialect)
}

# readxl fills the whole rectangle up to the last cell of a sheet.
check_workbook_size <- function(path) {
  refuse <- function(problem) wemnet_abort("`file` is a damaged workbook, or none.")
  parts <- tryCatch(utils::unzip(path, list = TRUE), error = refuse, warning = refuse)
  check_file_bytes(sum(parts$Length))
  for (name in grep("worksheets/[^/]*$", parts$Name, value = TRUE)) {
    text <- tryCatch(
      rawToChar(read_connection(unz(path, name, "rb"), 0, check_file_bytes)),
      simpleError = refuse, warning = refuse
    )
    found <- stringi::stri_match_all_regex(text, " r=\"([A-Z]{1,7})([0-9]+)\"")[[1]]
    columns <- vapply(strsplit(unique(found[, 2]), ""), function(letters) {
      sum(match(letters, LETTERS) * 26^(rev(seq_along(letters)) - 1))
    }, 1)
    check_file_bytes(
      8 * max(columns, 0, na.rm = TRUE) * max(as.double(found[, 3]), 0, na.rm = TRUE)
    )
  }
}

# In another R process, because a damaged workbook can crash readxl.
read_sheets_apart <- function(path) {
  read <- function(path) {
    sapply(readxl::excel_sheets(path), simplify = FALSE, function(sheet) {
      as.list(readxl::read_excel(
        path, sheet, readxl::cell_limits(c(1, 1), c(NA, NA)),
        col_names = FALSE, col_types = "text", .name_repair = "minimal"
      ))
    })
  }
  environment(read) <- baseenv()
  task <- withr::local_tempfile()
  result <- withr::local_tempfile()
  saveRDS(list(read = read, path = path, libraries = .libPaths(), result = result), task)
  script <- withr::local_tempfile(lines = c(
    "task <- readRDS(commandArgs(TRUE))", ".libPaths(task$libraries)",
    "saveRDS(task$read(task$path), task$result, compress = FALSE)"
  ))
  status <- suppressWarnings(system2(
    file.path(R.home("bin"), "Rscript"), c("--vanilla", shQuote(c(script, task))),
    stdout = FALSE, stderr = FALSE, timeout = 20 + file.size(path) %/% 1e5
  ))
  if (status != 0) wemnet_abort("`file` is a damaged workbook: readxl cannot read it.")
  readRDS(result)
}

choose_sheet <- function(sheets, sheet) {
  filled <- names(Filter(length, sheets))
  if (length(filled) == 0) wemnet_abort("`file` is a workbook without any cells.")
  if (is.null(sheet) && length(filled) > 1) {
    wemnet_abort(
      "`file` has the sheets ", show_values(filled, 20), ". Name one in `sheet`."
    )
  }
  name <- if (is.numeric(sheet)) names(sheets)[sheet] else sheet %||% filled
  rule <- paste("one of", show_values(filled, 20))
  check_that(sheet, rlang::is_string(name, filled), rule)
  sheets[[name]]
}
