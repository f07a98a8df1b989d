# Observations of who was in which group.

association_indices <- c("count", "simple_ratio", "half_weight")

read_groups <- function(x, asked) {
  index <- asked$index %||% "simple_ratio"
  if (rlang::is_string(index)) {
    index <- switch(
      toupper(index), SRI = "simple", HWI = "half", chartr(" -", "__", index)
    )
  }
  index <- check_choice(index, association_indices)
  columns <- if (is.data.frame(x)) sighting_columns(x, asked)
  if (is.null(columns)) check_unused(asked, c("group", "member"), "a matrix")
  seen <- if (is.null(columns)) {
    matrix_sightings(x, asked)
  } else {
    table_sightings(x, columns, asked)
  }
  placed <- place_individuals(seen$names, seen$count, asked$vertices)
  sizes <- tabulate(seen$group, max(seen$row_of, 0, na.rm = TRUE))
  check_network_size(min(sum(choose(sizes, 2)), choose(seen$count, 2)), "`x` can give")
  c(placed[c("size", "vertices")], list(
    rows = length(sizes), row_of = seen$row_of, table = seen$table, index = index,
    members = placed$place[seen$member[order(seen$group)]], group_sizes = sizes
  ))
}

# The positions of the group and the member, or NULL if `x` is a matrix of 0 and 1.
sighting_columns <- function(x, asked) {
  usual <- function(words) utils::head(which(plain_heading(names(x)) %in% words), 1)
  chosen <- function(argument, words) {
    given <- asked[[argument]]
    if (is.null(given)) usual(words) else column_at(x, given, argument)
  }
  group <- chosen("group", c("group", "groupid", "flock", "party", "event"))
  member <- chosen("member", c("member", "individual", "id", "animal", "name"))
  if (length(c(group, member)) == 2) {
    return(c(group, member))
  }
  is_flag <- vapply(x, function(column) all(column %in% c(0, 1, NA)), logical(1))
  if (ncol(x) == 2 && !all(is_flag)) {
    return(if (length(member) == 1) c(3 - member, member) else unique(c(group, 1:2)))
  }
  has_text <- any(vapply(x[-1], is_text, logical(1)))
  if (has_text || length(c(asked$group, asked$member)) > 0) {
    wemnet_abort(
      "It is unclear which of the columns ", show_values(names(x), 20), " of `x` hold ",
      "the group and the member. Name them in `group` and `member`."
    )
  }
}

table_sightings <- function(x, columns, asked) {
  group <- number_ends(x[[columns[1]]], x[[columns[1]]][0], asked)
  member <- number_ends(x[[columns[2]]], x[[columns[2]]][0], asked)
  is_missing <- is.na(group$names[group$from]) | is.na(member$names[member$from])
  kept <- complete_rows(is_missing, asked, "without a group or a member")
  if (is.null(asked$group) || is.null(asked$member)) {
    note_decision(
      "Groups are column ", show_values(names(x)[columns[1]]), ", and members ",
      show_values(names(x)[columns[2]]), " (`group`, `member`)."
    )
  }
  is_repeated <- kept & duplicated(group$from * length(member$names) + member$from)
  if (any(is_repeated)) {
    row <- which.max(is_repeated)
    wemnet_abort(
      "Row ", row, " of `x` has ", show_values(member$names[member$from[row]]),
      " in group ",
      show_values(group$names[group$from[row]]), " a second time, but a count must be 0 ",
      "or 1. unique() drops such rows."
    )
  }
  names <- in_number_order(member$names[!is.na(member$names)])
  row_of <- match(group$from, unique(group$from[kept]))
  list(
    group = row_of[kept], member = match(member$names, names)[member$from[kept]],
    row_of = row_of, names = names, count = length(names), table = x[-columns]
  )
}

matrix_sightings <- function(x, asked) {
  if (is.data.frame(x)) x <- number_columns(x)
  x <- as_number_matrix(x, asked)
  cells <- if (is.matrix(x)) matrix_cells_cpp(x, FALSE, TRUE) else sparse_cells(x)
  odd <- which(!cells$weight %in% c(1, if (asked$na.rm) c(NA, NaN)))
  if (length(odd) > 0) {
    value <- cells$weight[odd[1]]
    wemnet_abort(
      "`x` must hold 0 and 1, but has ", show_values(value), " in row ",
      cells$from[odd[1]],
      ", ", column_label(x, cells$to[odd[1]]), ".",
      if (is.na(value)) " `na.rm = TRUE` leaves such groups out."
    )
  }
  is_missing <- seq_len(nrow(x)) %in% cells$from[is.na(cells$weight)]
  row_of <- places_among(complete_rows(is_missing, asked, "with a missing value"))
  kept <- !is_missing[cells$from]
  list(
    group = row_of[cells$from[kept]], member = cells$to[kept], row_of = row_of,
    names = side_names(colnames(x), "column", asked), count = ncol(x)
  )
}

# A data frame as a matrix. A first column of text names its rows.
number_columns <- function(x) {
  if (ncol(x) > 0 && !is_cell_column(x[[1]])) {
    note_decision("Column ", show_values(names(x)[1]), " names the rows.")
    x <- as.list(x)[-1]
  }
  columns <- Map(function(column, name) {
    as_numbers(column, paste0("Column ", show_values(name), " of `x`"), "row")
  }, x, names(x))
  cells <- as.double(unlist(columns, use.names = FALSE))
  matrix(cells, ncol = length(x), dimnames = list(NULL, names(x)))
}
