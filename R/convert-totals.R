# Totals in a table or a matrix. They are left out where there is no doubt, and
# otherwise read with a warning.

is_total_word <- function(names) {
  words <- c("total", "totals", "grandtotal", "subtotal", "sum", "all")
  # A quick search first, for there may be millions of names.
  found <- may_name_totals_cpp(names)
  if (any(found)) found[found] <- plain_heading(names[found]) %in% words
  found
}

is_half_of <- function(part, whole) abs(whole - 2 * part) <= 1e-3 * abs(part)

# Whether each of `last` is half of `sums`, which include it.
is_sum_of_rest <- function(last, sums) {
  fits <- is_half_of(last, sums)
  any(last != 0, na.rm = TRUE) && !all(is.na(fits)) && all(fits, na.rm = TRUE)
}

warn_totals <- function(name, what, read_as = "a link") {
  wemnet_warn(
    "In `", name, "`, ", what, " is read as ", read_as, ", but looks like totals. ",
    "If so, delete all such rows or columns.",
    class = "wemnet_totals"
  )
}

describe_link <- function(draft, i) {
  ends <- vertex_names(draft$network)[draft$network$ends[i, ]]
  paste0(
    draft$place(i), " (", show_values(replace(ends, is.na(ends), "")), ", ",
    show_values(draft$network$weights[i]), ")"
  )
}

without_totals <- function(draft, name) {
  network <- draft$network
  last <- link_count(network)
  if (last < 3) {
    return(draft)
  }
  own <- network$ends[last, ]
  names <- vertex_names(network)[own]
  adds_up <- is_sum_of_rest(network$weights[last], sum(network$weights))
  is_named <- any(is_total_word(names))
  if (!adds_up && !is_named) {
    return(draft)
  }
  is_used_above <- own %in% network$ends[-last, ]
  if (any(is_used_above & !is.na(names))) {
    return(draft)
  }
  if (anyNA(names) || (adds_up && is_named)) {
    note_decision("Left out ", describe_link(draft, last), ", a row of totals.")
    draft <- keep_in_draft(draft, seq_len(last) < last)
    left <- setdiff(vertex_names(network), names[!is_used_above])
    draft$network <- with_vertices(draft$network, list(name = left))
  } else if (!is_named) {
    warn_totals(name, describe_link(draft, last))
  }
  draft
}

without_margins <- function(x, name) {
  has_row <- has_margin(x, "row", name)
  if (has_row) x <- x[-nrow(x), , drop = FALSE]
  has_column <- has_margin(x, "column", name)
  if (has_column) x <- x[, -ncol(x), drop = FALSE]
  if (has_row || has_column) {
    sides <- paste(c("row", "column")[c(has_row, has_column)], collapse = " and ")
    note_decision("Left out the last ", sides, ", of totals.")
  }
  x
}

has_margin <- function(x, side, name) {
  labels <- dimnames(x)[[match(side, c("row", "column"))]]
  if (length(labels) < 3 || !last_line_adds_up(x, side)) {
    return(FALSE)
  }
  label <- labels[length(labels)]
  last <- if (side == "row") x[nrow(x), ] else x[, ncol(x)]
  # Among a few cells, or among zeros and ones, that is easily chance.
  is_telling <- min(dim(x)) > 2 && length(labels) > 3 && !all(last %in% c(0, 1, NA))
  if (is_telling && !is_total_word(label)) {
    warn_totals(name, paste0("the last ", side, " (", show_values(label), ")"), "links")
  }
  is_total_word(label)
}

last_line_adds_up <- function(x, side) {
  # One line across it rules out nearly every matrix.
  across <- if (min(dim(x)) == 0) NA else if (side == "row") x[, 1] else x[1, ]
  if (isFALSE(is_half_of(across[[length(across)]], sum(across, na.rm = TRUE)))) {
    return(FALSE)
  }
  if (side == "column") x <- Matrix::t(x)
  is_sum_of_rest(x[nrow(x), ], Matrix::colSums(x, na.rm = TRUE))
}

# "Total" may also be a firm or a word. It then has several links, and far from the
# half of all weight that totals have.
warn_of_named_totals <- function(draft, name) {
  network <- draft$network
  names <- vertex_names(network)
  for (vertex in if (!is.null(names)) which(is_total_word(names))) {
    own <- which(rowSums(network$ends == vertex) > 0)
    sizes <- abs(network$weights)
    share <- sum(sizes[own], na.rm = TRUE) / sum(sizes, na.rm = TRUE)
    if (length(own) == 1 || isTRUE(share > 1 / 3)) {
      return(warn_totals(name, describe_link(draft, own[1])))
    }
  }
}
