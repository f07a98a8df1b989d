# Matrix Market: a banner, the size, and then coordinates or all cells by column.

read_matrix_market <- function(bytes, conversion, dialect) {
  warn_unused_dialect(dialect, "Matrix Market")
  records <- split_records(bytes, comments = "%", quotes = "none")
  banner <- matrix_market_banner(records)
  if (length(records$count) == 0) wemnet_abort("`file` is cut short: it gives no size.")
  size <- required_numbers(
    records, field_in(records, rep(1, 3 - banner$is_array), 1:(3 - banner$is_array)),
    rep(records$line[1], 3), "a size", Inf, least = 0
  )
  is_square <- size[1] == size[2]
  if (!is_square && banner$mirror != 0) {
    wemnet_abort("`file` is symmetric, but not square.")
  }
  check_file_size(
    if (banner$is_array) 0 else size[3], if (is_square) size[1] else size[1] + size[2]
  )
  read <- if (banner$is_array) matrix_market_array else matrix_market_coordinates
  cells <- read(records, seq_along(records$count)[-1], size, banner)
  mirrored <- if (banner$mirror != 0) which(cells$i != cells$j)
  if (length(unique((cells$i > cells$j)[mirrored])) > 1) {
    wemnet_abort(
      "`file` is declared symmetric, but has entries on both sides of the diagonal."
    )
  }
  x <- Matrix::sparseMatrix(
    c(cells$i, cells$j[mirrored]), c(cells$j, cells$i[mirrored]),
    x = c(cells$x, banner$mirror * cells$x[mirrored]), dims = size[1:2]
  )
  if (!is_square) note_decision("It is two-mode, since it is not square.")
  list(declared_matrix_draft(x, if (is_square) "adjacency" else "incidence", conversion))
}

matrix_market_banner <- function(records) {
  first <- comment_text(records, utils::head(seq_along(records$comment_line), 1))
  words <- unlist(strsplit(tolower(first), "[%[:space:]]+"))
  mirror <- c(general = 0, symmetric = 1, "skew-symmetric" = -1)[words[6]]
  is_known <- words[4] %in% c("coordinate", "array") && !is.na(mirror) &&
    words[5] %in% c("real", "double", "integer", "pattern")
  if (!is_known) {
    wemnet_abort(
      "`file` must start like \"%%MatrixMarket matrix coordinate real general\", with ",
      "real, integer or pattern entries, not ", show_values(substr(first, 1, 100)), "."
    )
  }
  list(
    is_array = words[4] == "array", has_values = words[5] != "pattern",
    mirror = mirror[[1]]
  )
}

matrix_market_coordinates <- function(records, rows, size, banner) {
  check_declared_count(size[3], length(rows), "entries")
  lines <- records$line[rows]
  is_long <- records$count[rows] > 2 + banner$has_values
  if (any(is_long)) {
    abort_at_line(records, lines[is_long][1], "has more numbers than the banner allows.")
  }
  column <- function(at, ...) {
    required_numbers(records, field_in(records, rows, at), lines, ...)
  }
  list(
    i = column(1, "a row", size[1]), j = column(2, "a column", size[2]),
    x = if (banner$has_values) {
      numbers_or_missing(records, field_in(records, rows, 3), "a number", lines)
    } else {
      rep(1, length(rows))
    }
  )
}

# A symmetric array has its lower triangle only, and a skew one not even the diagonal.
matrix_market_array <- function(records, rows, size, banner) {
  at <- fields_of(records, rows)
  half <- choose(size[1] + (banner$mirror > 0), 2)
  cells <- if (banner$mirror == 0) prod(size) else half
  check_declared_count(cells, length(at), "entries")
  columns <- seq_len(size[2])
  first <- if (banner$mirror == 0) rep(1, size[2]) else columns + (banner$mirror < 0)
  list(
    i = sequence(size[1] - first + 1, first), j = rep(columns, size[1] - first + 1),
    x = numbers_or_missing(records, at, "a number")
  )
}
