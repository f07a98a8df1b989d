# Excel's workbooks. A sheet is written out as text, and read as any other table.

is_zip <- function(bytes) starts_with_bytes(bytes, 0x50, 0x4b, 3, 4)

is_workbook <- function(bytes) {
  starts_with_bytes(bytes, 0xd0, 0xcf, 0x11, 0xe0) ||
    (is_zip(bytes) && length(grepRaw("xl/", bytes, fixed = TRUE)) > 0)
}

read_workbook <- function(bytes, conversion, dialect) {
  check_installed_for("readxl", "a workbook")
  warn_unused_dialect(dialect["sep"], "a workbook")
  path <- local_copy(bytes, ending = if (is_zip(bytes)) ".xlsx" else ".xls")
  parts <- if (is_zip(bytes)) check_workbook_size(path)
  charts <- sum(grepl("(chart|dialog|macro)sheets/[^/]+$", parts))
  sheet <- choose_sheet(read_sheets_apart(path), charts, dialect$sheet)
  if (identical(dialect$dec, ",")) sheet <- with_numbers_unlike_text(sheet)
  text <- gsub("[\r\n]+", " ", gsub("\"", "\"\"", sheet$text, fixed = TRUE))
  text <- ifelse(is.na(text), "", paste0("\"", text, "\""))
  rows <- do.call(paste, c(unname(split(text, col(text))), sep = ","))
  dialect$sep <- ","
  bytes <- charToRaw(enc2utf8(paste0(rows, "\n", collapse = "")))
  cells <- read_cells(bytes, dialect, conversion)
  cells$origin <- sparing_numbers(cells$origin, sheet$text[sheet$is_number])
  draft <- draft_from_file_cells(cells, conversion)
  if (are_weights_in_file(conversion$weights)) check_no_dates(draft, sheet)
  list(draft)
}

# A decimal mark is a matter of cells that hold text. Those that hold `numbers` have none.
sparing_numbers <- function(origin, numbers) {
  force(origin)
  new_origin(origin$place, function(text, place) {
    at <- which(!text %in% numbers)
    replace(text, at, origin$as_plain(text[at], function(i) place(at[i])))
  })
}

# With decimal commas, the text "1.125" is not the number 1.125, which becomes 1.1250.
with_numbers_unlike_text <- function(sheet) {
  grouped <- grep("[.][0-9]{3}$", sheet$text[!sheet$is_number], value = TRUE)
  is_alike <- sheet$is_number & sheet$text %in% grouped
  sheet$text[is_alike] <- paste0(sheet$text[is_alike], "0")
  sheet
}

# Excel stores dates and durations as numbers of days. Only durations can be weights:
# times of under a year, in a column without other numbers.
check_no_dates <- function(draft, sheet) {
  if (!any(sheet$is_date)) {
    return(invisible())
  }
  numbers <- array(suppressWarnings(as.double(sheet$text)), dim(sheet$text))
  is_other <- sheet$is_number & ifelse(sheet$is_date, numbers >= 366, numbers != 0)
  is_date <- sheet$is_date & col(numbers) %in% col(numbers)[which(is_other)]
  dates <- unique(numbers[is_date])
  found <- match(draft$network$weights, dates, incomparables = NA)
  at <- which(!is.na(found))
  # A weight may also equal a date in another column, as often as plain cells do.
  plain_count <- tabulate(match(numbers[!is_date], dates), length(dates))
  at <- at[occurrence(found[at]) > plain_count[found[at]]]
  if (length(at) > 0) {
    wemnet_abort(
      "`file` has a date or a time in place of the weight at ", draft$place(at[1]),
      ". Excel makes one of an entry such as 1.5 or 1/2. Correct the cell, or in a ",
      "list of links name another column in `weights`, or set `weights = NA` for none."
    )
  }
}

# readxl fills the whole rectangle up to the last cell of a sheet that is not empty.
# Returns the names of the workbook's parts.
check_workbook_size <- function(path) {
  refuse <- function(problem) wemnet_abort("`file` is a damaged workbook, or none.")
  parts <- tryCatch(utils::unzip(path, list = TRUE), error = refuse, warning = refuse)
  check_file_bytes(sum(parts$Length))
  filled_cell <- " r=[\"']([A-Z]{1,7})([0-9]+)[\"'][^<>]*+(?<!/)>(?!\\s*+</)"
  for (name in grep("worksheets/[^/]*$", parts$Name, value = TRUE)) {
    text <- tryCatch(
      rawToChar(read_connection(unz(path, name, "rb"), 0, check_file_bytes)),
      simpleError = refuse, warning = refuse
    )
    found <- stringi::stri_match_all_regex(text, filled_cell, omit_no_match = TRUE)[[1]]
    columns <- vapply(strsplit(unique(found[, 2]), ""), function(letters) {
      sum(match(letters, LETTERS) * 26^(rev(seq_along(letters)) - 1))
    }, 1)
    last <- c(max(as.double(found[, 3]), 0), max(columns, 0))
    check_size(
      8 * prod(last), "file_bytes", "`file` has a sheet with values as far as row ",
      show_values(last[1]), " and column ", show_values(last[2]), ", which takes ",
      count_of(8 * prod(last), "byte"), remedy = "Delete any stray cells, or raise"
    )
  }
  parts$Name
}

# Matrices of the `text` of each cell, whether it `is_number`, and whether that number
# `is_date`. It runs in a process without wemnet.
read_sheet <- function(path, sheet) {
  read_as <- function(type) {
    readxl::read_excel(
      path, sheet, readxl::cell_limits(c(1, 1), c(NA, NA)),
      col_names = FALSE, col_types = type, .name_repair = "minimal"
    )
  }
  text <- unname(as.matrix(read_as("text")))
  cells <- unlist(read_as("list"), recursive = FALSE, use.names = FALSE)
  is_each <- function(test) array(vapply(cells, test, logical(1)), dim(text))
  list(text = text, is_number = is_each(is.double), is_date = is_each(is.object))
}

# In another R process, because a damaged workbook can crash readxl. A sheet that it
# refuses is NULL.
read_sheets_apart <- function(path) {
  read_all <- function(path, read_sheet) {
    sapply(readxl::excel_sheets(path), simplify = FALSE, function(sheet) {
      tryCatch(read_sheet(path, sheet), error = function(error) NULL)
    })
  }
  withr::local_preserve_seed() # callr draws a name for the process.
  tryCatch(
    callr::r(
      read_all, list(path, rlang::set_env(read_sheet, baseenv())),
      user_profile = FALSE, timeout = 20 + file.size(path) %/% 5e4
    ),
    callr_error = function(error) {
      wemnet_abort("`file` is a damaged workbook: readxl cannot read it.")
    }
  )
}

# readxl refuses the sheets that are `charts`. If it refuses more, some are damaged.
choose_sheet <- function(sheets, charts, sheet) {
  is_refused <- vapply(sheets, is.null, logical(1))
  is_filled <- vapply(sheets, function(cells) length(cells$text) > 0, logical(1))
  filled <- names(sheets)[is_filled]
  name <- if (is.numeric(sheet)) names(sheets)[sheet] else sheet
  if (sum(is_refused) > charts && !rlang::is_string(name, filled)) {
    wemnet_abort(
      "`file` is a damaged workbook: readxl cannot read ",
      show_values(names(sheets)[is_refused]), ".",
      if (any(is_filled)) paste0(" `sheet` can name ", show_values(filled, 20), ".")
    )
  }
  if (length(filled) == 0) wemnet_abort("`file` is a workbook without any cells.")
  if (is.null(sheet) && length(filled) > 1) {
    wemnet_abort(
      "`file` has the sheets ", show_values(filled, 20), ". Name one in `sheet`."
    )
  }
  name <- name %||% filled
  rule <- paste("one of", show_values(filled, 20))
  check_that(sheet, rlang::is_string(name, filled), rule)
  sheets[[name]]
}
