# The sections of a Pajek file that hold links.

pajek_rows <- function(from = double(), to = double(), is_arc = TRUE, line = integer(),
                       relation = "", weight = NA_real_, ...) {
  vctrs::data_frame(
    from = from, to = to, is_arc = is_arc, line = line, relation = relation,
    weight = weight, ..., .size = length(from)
  )
}

pajek_links <- function(section, block, records, directed) {
  relation <- names(pajek_relation(section)) %||% ""
  is_arc <- startsWith(section$keyword, "arcs")
  switch(section$keyword,
    arcs = ,
    edges = pajek_pairs(section, block, records, is_arc, relation),
    arcslist = ,
    edgeslist = pajek_lists(section$rows, block, records, is_arc, relation),
    matrix = pajek_matrix(section, block, records, relation, directed),
    abort_at_line(records, section$line, "starts a section that is not Pajek's.")
  )
}

# What may follow the ends of a link in place of its value.
pajek_drawing <- "^(\\[.*|%.*|[wcpsal]|ap|l[prca]|lphi|fos|font|[hak][12])?$"

pajek_pairs <- function(section, block, records, is_arc, relation) {
  rows <- section$rows
  lines <- records$line[rows]
  if (length(section$words) == 1 && is_plain_number(section$words)) {
    check_declared_count(as.double(section$words), length(rows), section$keyword)
  }
  # A line may start with its relation, as in "2: 1 3".
  first <- field_in(records, rows, 1)
  is_marked <- records$bytes[records$start[first] + records$size[first]] == charToRaw(":")
  relation <- rep(relation, length(rows))
  relation[is_marked] <- sub(":$", "", field_text(records, first[is_marked]))
  at <- lapply(1:3, function(column) field_in(records, rows, column + is_marked))
  ends <- lapply(at[1:2], function(at) {
    required_numbers(records, at, lines, "a vertex", block$size)
  })
  weight <- field_numbers(records, at[[3]])
  odd <- which(is.na(weight))
  odd <- odd[!grepl(pajek_drawing, field_text(records, at[[3]][odd]), ignore.case = TRUE)]
  weight[odd] <- numbers_or_missing(records, at[[3]][odd], "a weight")
  options <- pajek_options(records, rows, c(color = "c", label = "l"))
  pajek_rows(ends[[1]], ends[[2]], is_arc, lines, relation, weight, !!!options)
}

# A vertex, and then all that it is linked to. Pajek ignores their signs.
pajek_lists <- function(rows, block, records, is_arc, relation) {
  at <- fields_of(records, rows)
  counts <- records$count[rows]
  lines <- rep(records$line[rows], counts)
  ends <- abs(field_numbers(records, at))
  odd <- which(is.na(ends) | ends < 1 | ends > block$size | ends != floor(ends))
  required_numbers(records, at[odd], lines[odd], "a vertex", block$size)
  is_first <- sequence(counts) == 1
  from <- rep(ends[is_first], counts - 1)
  pajek_rows(from, ends[!is_first], is_arc, lines[!is_first], relation)
}

pajek_matrix <- function(section, block, records, relation, directed) {
  at <- fields_of(records, section$rows)
  first <- block$first_mode
  is_two_mode <- first > 0 && length(at) != block$size^2
  size <- if (is_two_mode) c(first, block$size - first) else rep(block$size, 2)
  check_declared_count(prod(size), length(at), "cells in its matrix")
  cells <- numbers_or_missing(records, at, "a number")
  kept <- which(is.na(cells) | cells != 0)
  from <- (kept - 1) %/% size[2] + 1
  to <- (kept - 1) %% size[2] + 1
  is_symmetric <- !is_two_mode && !isTRUE(directed) &&
    identical(cells[kept], cells[(to - 1) * size[2] + from])
  if (is_symmetric && is.null(directed)) {
    note_decision("A symmetric matrix is undirected (`directed`).")
  }
  links <- pajek_rows(
    from, to + is_two_mode * first, !is_two_mode && !is_symmetric,
    line_of(records, at[kept]), relation, cells[kept]
  )
  if (is_symmetric) links[from <= to, ] else links
}
