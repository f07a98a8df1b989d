# Links from a table with a row for each. For a file, asked$lines has the line of each
# row, and asked$dec its decimal mark.

links_from_table <- function(x, asked, columns = link_columns(x, asked)) {
  place <- row_namer(asked)
  weight <- table_weights(x, columns, asked, place)
  gephi <- gephi_column(x, columns)
  links <- c(number_ends(x[[columns$from]], x[[columns$to]], asked), list(
    weight = weight, place = place,
    others = as.list(x)[-c(unlist(columns), gephi, which(names(x) %in% c("", "weight")))]
  ))
  if (is.null(asked$from)) {
    note_end_columns(names(x)[c(columns$from, columns$to)])
  }
  links <- check_ends(without_totals(links, asked), asked)
  if (identical(asked$form, "two-mode")) {
    return(with_two_modes(links, asked))
  }
  is_timed <- length(setdiff(time_columns(x), unlist(columns))) > 0
  links <- with_direction(name_vertices(links, asked), x[gephi], is_timed, asked)
  note_loops(links, asked)
}

note_end_columns <- function(names) {
  note_decision(
    "Links go from column ", show_values(names[1]), " to ", show_values(names[2]),
    " (`from`, `to`)."
  )
}

in_number_order <- function(names) {
  if (all(is_plain_number(names))) names[order(as.double(names))] else names
}

row_namer <- function(asked) {
  lines <- asked$lines
  function(i) {
    if (is.null(lines)) paste("row", i) else paste("line", show_values(lines[i]))
  }
}

table_weights <- function(x, columns, asked, place) {
  if (is_unweighted(asked$weights)) {
    return(rep(1, nrow(x)))
  }
  if (is.null(columns$weight) && is.null(asked$weights)) {
    note_decision("No column holds weights, so every link has weight 1 (`weights`).")
    return(rep(1, nrow(x)))
  }
  if (is.null(columns$weight)) {
    check_length(asked$weights, nrow(x), "`weights`", "row")
    return(as_numbers(asked$weights, "`weights`", "row"))
  }
  name <- show_values(names(x)[columns$weight])
  if (is.null(asked$weights)) {
    note_decision("The weights are column ", name, " (`weights`).")
  }
  cells_as_numbers(
    x[[columns$weight]], paste0("Column ", name, " of `", asked$name, "`"), asked, place
  )
}

gephi_column <- function(x, columns) {
  at <- setdiff(which(plain_heading(names(x)) == "type"), unlist(columns))
  is_kind <- function(column) {
    all(plain_heading(as.character(unique(column))) %in% c("directed", "undirected", ""))
  }
  utils::head(at[vapply(x[at], is_kind, logical(1))], 1)
}

# Only the distinct names are cleaned, for there are far fewer of them.
number_ends <- function(from, to, asked) {
  if (!is.atomic(from) || !is.atomic(to)) {
    wemnet_abort("The ends in `", asked$name, "` must be names or numbers, not lists.")
  }
  sides <- lapply(list(from, to), function(side) {
    key <- if (is.factor(side)) as.integer(side) else side
    code <- vctrs::vec_group_id(if (is.object(key)) as_names(key) else key)
    is_first <- diff(c(0L, cummax(code))) > 0
    list(code = code, names = as_names(side[is_first]))
  })
  raw <- c(sides[[1]]$names, sides[[2]]$names)
  clean <- stringi::stri_trim_both(to_nfc(raw), "[^\\p{Wspace}\\ufeff]")
  clean[clean %in% ""] <- NA
  names <- unique(clean)
  code <- as.double(match(clean, names))
  to <- code[length(sides[[1]]$names) + seq_along(sides[[2]]$names)]
  list(from = code[sides[[1]]$code], to = to[sides[[2]]$code], names = names)
}

check_ends <- function(links, asked) {
  blank <- which(is.na(links$names))
  bad <- if (length(blank) > 0) which(links$from == blank | links$to == blank)
  if (length(bad) > 0) {
    ends <- links$names[c(links$from[bad[1]], links$to[bad[1]])]
    wemnet_abort(
      "`", asked$name, "` has ", count_of(length(bad), "row"), " without two ends; the ",
      "first is ", links$place(bad[1]), " (", show_values(ends), ", ",
      show_values(links$weight[bad[1]]), "). Fill it in, or delete it."
    )
  }
  links
}

name_vertices <- function(links, asked) {
  names <- links$names[!seq_along(links$names) %in% links$unused]
  has_fractions <- all(is_plain_number(names)) && any(as.double(names) %% 1 != 0)
  if (is.null(asked$from) && has_fractions) {
    abort_unclear(
      asked, "The ends in `", asked$name, "` include fractions, so a column of weights ",
      "may have been taken for one. Name the columns in `from` and `to`."
    )
  }
  names <- in_number_order(names)
  links$vertices <- listed_vertices(asked$vertices, names) %||% list(name = names)
  warn_similar_names(links$vertices$name, paste0("`", asked$name, "` has vertex names"))
  links$size <- length(links$vertices$name)
  if (!identical(links$vertices$name, links$names)) {
    code <- as.double(match(links$names, links$vertices$name))
    links[c("from", "to")] <- list(code[links$from], code[links$to])
  }
  links
}

# The same name in the two columns stands for two vertices.
with_two_modes <- function(links, asked) {
  sides <- lapply(links[c("from", "to")], function(codes) {
    match(in_number_order(links$names[unique(codes)]), links$names)
  })
  names <- make.unique(links$names[unlist(sides)])
  vertices <- listed_vertices(asked$vertices, names) %||% list(name = names)
  place <- as.double(match(names, vertices$name))
  vertices$type <- vertices$name %in% names[-seq_along(sides$from)]
  note_decision(
    "The rows are links between two modes. For a matrix, set `form` to \"incidence\"."
  )
  settled(
    links,
    from = place[match(links$from, sides$from)],
    to = place[length(sides$from) + match(links$to, sides$to)],
    vertices = vertices, size = length(vertices$name), directed = isTRUE(asked$directed)
  )
}

listed_vertices <- function(vertices, linked) {
  if (is.null(vertices)) {
    return(NULL)
  }
  if (!is.data.frame(vertices) || ncol(vertices) == 0) {
    wemnet_abort("`vertices` must be a data frame, not ", describe(vertices), ".")
  }
  names <- stringi::stri_trim_both(to_nfc(as_names(vertices[[1]])))
  repeated <- names[duplicated(names) | is.na(names)]
  if (length(repeated) > 0) {
    wemnet_abort(
      "`vertices` must name each vertex once, but has ", show_values(repeated), "."
    )
  }
  if (!all(linked %in% names)) {
    wemnet_abort(
      "The first column of `vertices` lacks ", show_values(setdiff(linked, names)), "."
    )
  }
  traits <- as.list(vertices)[-1]
  c(list(name = names), traits[names(traits) != "name"])
}

note_loops <- function(links, asked) {
  if (is.null(asked$loops) && has_loops(links)) {
    fate <- if (isTRUE(links$drops_loops)) "dropped, as a diagonal" else "kept"
    note_decision("Links from a vertex to itself are ", fate, " (`loops`).")
  }
  links
}
