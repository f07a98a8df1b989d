# Totals in a table or a matrix. They are left out where there is no doubt, and
# otherwise read with a warning.

is_total_word <- function(names) {
  words <- c("total", "totals", "grandtotal", "subtotal", "sum", "all")
  # A quick search first, for there may be millions of names.
  found <- grepl("total|sum|all", names, ignore.case = TRUE, perl = TRUE, useBytes = TRUE)
  replace(found, found, plain_heading(names[found]) %in% words)
}

# Whether each of `last` is half of `sums`, which include it.
is_sum_of_rest <- function(last, sums) {
  fits <- abs(sums - 2 * last) <= 1e-3 * abs(last)
  any(last != 0, na.rm = TRUE) && !all(is.na(fits)) && all(fits, na.rm = TRUE)
}

warn_totals <- function(asked, what, read_as = "a link") {
  wemnet_warn(
    "In `", asked$name, "`, ", what, " is read as ", read_as, ", but looks like totals. ",
    "If so, delete all such rows or columns.",
    class = "wemnet_totals"
  )
}

describe_link <- function(links, i, names) {
  ends <- names[c(links$from[i], links$to[i])]
  paste0(
    links$place(i), " (", show_values(replace(ends, is.na(ends), "")), ", ",
    show_values(links$weight[i]), ")"
  )
}

without_totals <- function(links, asked) {
  last <- length(links$from)
  if (last < 3) {
    return(links)
  }
  own <- c(links$from[last], links$to[last])
  names <- links$names[own]
  adds_up <- is_sum_of_rest(links$weight[last], sum(links$weight))
  is_named <- any(is_total_word(names))
  linked <- own[!is.na(names)]
  if (!any(adds_up, is_named) || any(c(links$from[-last], links$to[-last]) %in% linked)) {
    return(links)
  }
  row <- describe_link(links, last, links$names)
  if (anyNA(names) || (adds_up && is_named)) {
    note_decision("Left out ", row, ", a row of totals.")
    links <- keep_links(links, seq_len(last) < last)
    links$unused <- own
  } else if (!is_named) {
    warn_totals(asked, row)
  }
  links
}

without_margins <- function(x, asked) {
  rows <- has_margin(x, rownames(x), x[nrow(x), ], Matrix::colSums, "row", asked)
  if (rows) x <- x[-nrow(x), , drop = FALSE]
  columns <- has_margin(x, colnames(x), x[, ncol(x)], Matrix::rowSums, "column", asked)
  if (columns) x <- x[, -ncol(x), drop = FALSE]
  if (rows || columns) {
    sides <- paste(c("row", "column")[c(rows, columns)], collapse = " and ")
    note_decision("Left out the last ", sides, ", of totals.")
  }
  x
}

has_margin <- function(x, names, last, sums, side, asked) {
  if (length(names) < 3 || !is_sum_of_rest(last, sums(x, na.rm = TRUE))) {
    return(FALSE)
  }
  name <- names[length(names)]
  if (is_total_word(name)) {
    return(TRUE)
  }
  # Among a few cells, or among zeros and ones, that is easily chance.
  if (min(dim(x)) > 2 && length(names) > 3 && length(setdiff(last, c(0, 1, NA))) > 0) {
    warn_totals(asked, paste0("the last ", side, " (", show_values(name), ")"), "links")
  }
  FALSE
}

# "Total" may also be a firm or a word. It then has several links, and far from the
# half of all weight that totals have.
warn_of_named_totals <- function(links, asked) {
  for (vertex in which(is_total_word(links$vertices$name))) {
    own <- which(links$from == vertex | links$to == vertex)
    sizes <- abs(links$weight)
    share <- sum(sizes[own], na.rm = TRUE) / sum(sizes, na.rm = TRUE)
    if (length(own) == 1 || isTRUE(share > 1 / 3)) {
      return(warn_totals(asked, describe_link(links, own[1], links$vertices$name)))
    }
  }
}
