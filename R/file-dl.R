# UCINET's DL: keywords and labels, and after `data:` one or several matrices or lists.

read_dl <- function(bytes, conversion, dialect) {
  warn_unused_dialect(dialect, "UCINET's DL")
  records <- check_quotes(split_records(bytes, blanks = ",=", symbols = "!|"))
  words <- field_text(records, seq_along(records$start))
  plain <- tolower(words)
  end <- which(
    plain == "data:" | (plain == ":" & c("", plain[-length(plain)]) == "data")
  )[1]
  if (is.na(end)) wemnet_abort("`file` has no \"data:\", which UCINET's DL format needs.")
  header <- dl_header(words[seq_len(end)], line_of(records, seq_len(end)))
  at <- end + seq_len(length(words) - end)
  networks <- if (grepl("list", header$format)) {
    dl_lists(header, at, words, records, conversion)
  } else {
    dl_matrices(header, at[!words[at] %in% c("!", "|")], words, records, conversion)
  }
  titles <- header$labels$matrix
  stats::setNames(networks, if (length(titles) == length(networks)) titles)
}

dl_matrices <- function(header, at, words, records, conversion) {
  size <- header$size
  embedded <- header$labels$embedded
  is_half <- header$format != "fullmatrix"
  cells <- if (is_half) choose(size[1] + 1, 2) else prod(size)
  each <- cells - (!header$has_diagonal) * min(size) + sum(embedded * size)
  if (is_half && header$is_two_mode) {
    wemnet_abort("`file` has half a matrix of two modes.")
  }
  check_declared_count(each * header$count, length(at), "cells and labels")
  shape <- dl_shape(size, header$format, header$has_diagonal)
  widths <- colSums(shape) + embedded[1]
  role <- c(
    rep("column", embedded[2] * size[2]),
    ifelse(embedded[1] & sequence(widths) == 1, "row", "cell")
  )
  lapply(seq_len(header$count), function(level) {
    own <- at[(level - 1) * each + seq_len(each)]
    labels <- lapply(c("row", "column"), function(side) {
      found <- if (any(role == side)) words[own[role == side]] else header$labels[[side]]
      if (length(found) > 0) unique_names(found)
    })
    values <- dl_numbers(records, own[role == "cell"], "a number")
    x <- t(replace(0 * shape, shape, values))
    if (is_half) x <- x + t(x) - diag(diag(x), nrow(x))
    is_one_set <- is.null(labels[[1]]) || setequal(labels[[1]], labels[[2]])
    if (!header$is_two_mode && !is_one_set) labels[2] <- list(NULL)
    dimnames(x) <- labels
    form <- if (header$is_two_mode) "incidence" else "adjacency"
    declared_matrix_draft(x, form, conversion)
  })
}

# UCINET writes a missing value as 1e38.
dl_numbers <- function(records, at, what) {
  numbers <- numbers_or_missing(records, at, what)
  replace(numbers, which(numbers >= 1e37), NaN)
}

# Which cells the file lists. Transposed, for the file goes by rows.
dl_shape <- function(size, format, has_diagonal) {
  shape <- matrix(TRUE, size[2], size[1])
  if (format == "upperhalf") shape <- lower.tri(shape, diag = TRUE)
  if (format == "lowerhalf") shape <- upper.tri(shape, diag = TRUE)
  if (!has_diagonal) diag(shape) <- FALSE
  shape
}

dl_lists <- function(header, at, words, records, conversion) {
  is_break <- words[at] %in% c("!", "|")
  level <- (cumsum(is_break) + 1)[!is_break]
  at <- at[!is_break]
  lines <- line_of(records, at)
  column <- occurrence(vctrs::vec_group_id(lines))
  check_declared_count(header$count, max(level, 1) + 0:1 * any(is_break), "matrices")
  is_pairs <- startsWith(header$format, "edge")
  is_target <- column == 2 | (column > 2 & !is_pairs)
  if (is_pairs && any(column > 3)) {
    abort_at_line(records, lines[column > 3][1], "has more than two ends and a value.")
  }
  vertices <- dl_vertices(header, at[column == 1], at[is_target], words, records)
  has_value <- c(column[-1] == 3 & is_pairs, FALSE)[is_target]
  valued <- at[is_target][has_value] + 1L
  weight <- rep(NA_real_, length(has_value))
  weight[has_value] <- dl_numbers(records, valued, "a weight")
  from <- vertices$from[cumsum(column == 1)[is_target]]
  lapply(seq_len(header$count), function(own) {
    kept <- which(level[is_target] == own)
    values <- if (any(has_value[kept])) list(weight = weight[kept])
    network <- new_network(
      cbind(from[kept], vertices$to[kept]), vertices$size,
      vertex_attributes = vertices$attributes,
      link_attributes = with_default_weights(values, conversion$weights)
    )
    place <- line_namer(lines[is_target][kept])
    declared_draft(network, !header$is_two_mode, place, conversion)
  })
}

# The vertices that the fields `from` and `to` stand for, their number and attributes.
dl_vertices <- function(header, from, to, words, records) {
  number <- function(at, side) {
    size <- header$size[side]
    labels <- header$labels[[side]]
    if (!header$labels$embedded[side]) {
      ids <- required_numbers(records, at, line_of(records, at), "a vertex", size)
      return(list(ids = ids, labels = labels))
    }
    # DL ignores the case of a label.
    labels <- c(labels, words[sort(at)])
    labels <- labels[!duplicated(toupper(labels))]
    check_declared_count(size, max(length(labels), size), "vertices")
    list(ids = match(toupper(words[at]), toupper(labels)), labels = labels)
  }
  found <- if (header$is_two_mode) {
    list(number(from, 1), number(to, 2))
  } else {
    list(number(c(from, to), 1))
  }
  sizes <- header$size[seq_along(found)]
  names <- if (any(lengths(lapply(found, `[[`, "labels")) > 0)) {
    unique_names(unlist(Map(function(side, size) {
      replace(as_names(seq_len(size)), seq_along(side$labels), side$labels)
    }, found, sizes)))
  }
  ids <- c(found[[1]]$ids, if (header$is_two_mode) found[[2]]$ids + sizes[1])
  list(
    from = ids[seq_along(from)], to = ids[length(from) + seq_along(to)],
    size = sum(sizes),
    attributes = list(
      name = names, type = if (header$is_two_mode) rep(c(FALSE, TRUE), sizes)
    )
  )
}
