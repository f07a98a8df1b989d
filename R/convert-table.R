# Links from a table with a row for each. For a file, job$lines has the line of each
# row, and job$dec its decimal mark.

links_from_table <- function(x, job) {
  columns <- job$columns %||% link_columns(x, job)
  place <- row_namer(job)
  weight <- table_weights(x, columns, job, place)
  gephi <- gephi_column(x, columns)
  links <- c(number_ends(x[[columns$from]], x[[columns$to]], job), list(
    weight = weight, place = place,
    others = as.list(x)[-c(unlist(columns), gephi, which(names(x) %in% c("", "weight")))]
  ))
  if (is.null(job$from)) {
    decide(
      job, "Links go from column ", show_values(names(x)[columns$from]), " to ",
      show_values(names(x)[columns$to]), " (`from`, `to`)."
    )
  }
  links <- check_ends(without_totals(links, job), job)
  links <- with_direction(name_vertices(links, job), x[gephi], job)
  note_loops(links, job)
}

row_namer <- function(job) {
  lines <- job$lines
  function(i) {
    if (is.null(lines)) paste("row", i) else paste("line", show_values(lines[i]))
  }
}

table_weights <- function(x, columns, job, place) {
  if (is_unweighted(job$weights)) {
    return(rep(1, nrow(x)))
  }
  if (is.null(columns$weight) && is.null(job$weights)) {
    decide(job, "No column holds weights, so every link has weight 1 (`weights`).")
    return(rep(1, nrow(x)))
  }
  if (is.null(columns$weight)) {
    check_length(job$weights, nrow(x), "`weights`", "row")
    return(as_numbers(job$weights, "`weights`", "row"))
  }
  name <- show_values(names(x)[columns$weight])
  if (is.null(job$weights)) decide(job, "The weights are column ", name, " (`weights`).")
  cells_as_numbers(
    x[[columns$weight]], paste0("Column ", name, " of `", job$name, "`"), job, place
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
number_ends <- function(from, to, job) {
  if (!is.atomic(from) || !is.atomic(to)) {
    throw("The ends in `", job$name, "` must be names or numbers, not lists.")
  }
  sides <- list(from, to)
  if (is.object(from) || is.object(to) || is.character(from) != is.character(to)) {
    sides <- lapply(sides, as_names)
  }
  find <- if (is.character(sides[[1]])) data.table::chmatch else match
  # Finding a name is quicker than unique(), so that sees only what is still unknown.
  distinct <- unique(utils::head(sides[[1]], 1e6))
  for (i in 1:2) {
    at <- find(sides[[i]], distinct)
    if (anyNA(at)) {
      unknown <- which(is.na(at))
      distinct <- c(distinct, unique(sides[[i]][unknown]))
      at[unknown] <- find(sides[[i]][unknown], distinct)
    }
    sides[[i]] <- at
  }
  raw <- as_names(distinct)
  clean <- stringi::stri_trim_both(to_nfc(raw), "[^\\p{Wspace}\\ufeff]")
  if (!is.null(job$lines)) clean <- gsub("\"\"", "\"", clean, fixed = TRUE)
  clean[clean %in% ""] <- NA
  names <- unique(clean)
  code <- as.double(match(clean, names))
  list(from = code[sides[[1]]], to = code[sides[[2]]], names = names)
}

check_ends <- function(links, job) {
  blank <- which(is.na(links$names))
  bad <- if (length(blank) > 0) which(links$from == blank | links$to == blank)
  if (length(bad) > 0) {
    ends <- links$names[c(links$from[bad[1]], links$to[bad[1]])]
    throw(
      "`", job$name, "` has ", count_of(length(bad), "row"), " without two ends; the ",
      "first is ", links$place(bad[1]), " (", show_values(ends), ", ",
      show_values(links$weight[bad[1]]), "). Fill it in, or delete it."
    )
  }
  links
}

name_vertices <- function(links, job) {
  names <- links$names[!seq_along(links$names) %in% links$unused]
  if (all(is_plain_number(names))) {
    if (is.null(job$from) && any(as.double(names) %% 1 != 0)) {
      throw_unclear(
        job, "The ends in `", job$name,
        "` include fractions, so a column of weights may ",
        "have been taken for one. Name the columns in `from` and `to`."
      )
    }
    names <- names[order(as.double(names))]
  }
  links$vertices <- listed_vertices(job$vertices, names) %||% list(name = names)
  warn_similar_names(links$vertices$name, paste0("`", job$name, "` has vertex names"))
  links$size <- length(links$vertices$name)
  if (!identical(links$vertices$name, links$names)) {
    code <- as.double(match(links$names, links$vertices$name))
    links[c("from", "to")] <- list(code[links$from], code[links$to])
  }
  links
}

listed_vertices <- function(vertices, linked) {
  if (is.null(vertices)) {
    return(NULL)
  }
  if (!is.data.frame(vertices) || ncol(vertices) == 0) {
    throw("`vertices` must be a data frame, not ", describe(vertices), ".")
  }
  names <- stringi::stri_trim_both(to_nfc(as_names(vertices[[1]])))
  repeated <- names[duplicated(names) | is.na(names)]
  if (length(repeated) > 0) {
    throw("`vertices` must name each vertex once, but has ", show_values(repeated), ".")
  }
  if (!all(linked %in% names)) {
    throw(
      "The first column of `vertices` lacks ", show_values(setdiff(linked, names)), "."
    )
  }
  traits <- as.list(vertices)[-1]
  c(list(name = names), traits[names(traits) != "name"])
}

with_direction <- function(links, gephi, job) {
  pairs <- reciprocity_of(links)
  is_mirrored <- pairs$mirrored > 0 && pairs$one_way + pairs$unequal == 0
  links$directed <- job$directed %||% stated_direction(gephi, job) %||%
    guess_direction(pairs, is_mirrored, links$weight, job)
  if (!links$directed && is_mirrored) {
    decide(job, "Each link is listed in both directions, and counts once (`directed`).")
    links <- keep_links(links, links$from <= links$to)
    links$drops_loops <- length(links$from) == choose(links$size + 1, 2)
  }
  is_two_way <- !links$directed && !is_mirrored && pairs$mirrored + pairs$unequal > 0
  if (pairs$repeated > 0 || is_two_way) {
    decide(job, "Repeated pairs are parallel links; simplify_weighted() merges them.")
  }
  links
}

stated_direction <- function(gephi, job) {
  kinds <- setdiff(plain_heading(as.character(unique(unlist(gephi)))), "")
  if (length(kinds) > 1) {
    throw_unclear(
      job, "Column ", show_values(names(gephi)), " of `", job$name,
      "` has both directed ",
      "and undirected links. Set `directed`."
    )
  }
  if (length(kinds) == 1) {
    decide(
      job, "It is ", kinds, ", by column ", show_values(names(gephi)), " (`directed`)."
    )
    kinds == "directed"
  }
}

guess_direction <- function(pairs, is_mirrored, weights, job) {
  if (is_mirrored || pairs$mirrored + pairs$unequal == 0) {
    decide(
      job, "It is undirected, since ",
      if (is_mirrored) "both directions agree" else "no pair is listed both ways",
      " (`directed`)."
    )
    return(FALSE)
  }
  if (pairs$unequal == 0 && length(unique(weights)) > 1) {
    throw_unclear(
      job, "`", job$name, "` lists ", count_of(pairs$mirrored, "pair"), " in both ",
      "directions with equal weights, and ", show_values(pairs$one_way), " in one only. ",
      "Set `directed`, or delete the rows that repeat a link."
    )
  }
  decide(job, "It is directed, since the two directions differ (`directed`).")
  TRUE
}

note_loops <- function(links, job) {
  if (is.null(job$loops) && has_loops(links)) {
    fate <- if (isTRUE(links$drops_loops)) "dropped, as a diagonal" else "kept"
    decide(job, "Links from a vertex to itself are ", fate, " (`loops`).")
  }
  links
}
