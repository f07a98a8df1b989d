# Contacts: a time and two ends in each row, as SocioPatterns has them; or the time last.

read_contacts <- function(bytes, conversion, dialect) {
  cells <- read_cells(bytes, dialect, conversion)
  table <- cells$table
  if (ncol(table) < 3) wemnet_abort("`file` must have a time and two ends in each row.")
  time <- time_columns(table)
  if (length(time) == 0) {
    is_time <- function(column) times_contacts(table[[column]], table[-column][1:2])
    is_clocks <- vapply(table, is_clock, logical(1))
    time <- c(which(is_clocks), Filter(is_time, c(1, ncol(table))), 1)[1]
    names(cells$table)[time] <- "time"
  }
  ends <- usual_end_columns(names(table)) %||% setdiff(seq_along(table), time)
  is_weighted <- length(usual_weight_column(names(table))) > 0
  conversion$from <- conversion$from %||% ends[1]
  conversion$to <- conversion$to %||% ends[2]
  if (!is_weighted) conversion$weights <- conversion$weights %||% NA
  if (is.null(conversion$directed) && length(gephi_column(table, ends)) == 0) {
    note_decision("It is undirected, as contacts are (`directed`).")
    conversion$directed <- FALSE
  }
  list(draft_from_file_cells(cells, conversion))
}
