# Observations of who was in which group.

association_indices <- c("count", "simple_ratio", "half_weight")
usual_groups <- c("group", "groupid", "flock", "party", "event")
usual_members <- c("member", "individual", "id", "animal", "name")

observe_groups <- function(x, index, group, member, vertices, drops_missing) {
  index <- check_index(index %||% "simple_ratio")
  columns <- if (is.data.frame(x)) sighting_columns(x, group, member)
  if (is.null(columns)) {
    check_unused(list(group = group, member = member), "x", "a matrix")
    seen <- matrix_sightings(x, drops_missing)
  } else {
    if (is.null(group) || is.null(member)) {
      note_decision(
        "Groups are column ", show_values(names(x)[columns[1]]), ", and members ",
        show_values(names(x)[columns[2]]), " (`group`, `member`)."
      )
    }
    seen <- table_sightings(x[columns], drops_missing)
  }
  individuals <- place_individuals(seen$names, seen$count, vertices)
  sizes <- tabulate(seen$group, max(seen$row_of, 0, na.rm = TRUE))
  check_network_size(min(sum(choose(sizes, 2)), choose(seen$count, 2)), "`x` can give")
  members <- individuals$place[seen$member[order(seen$group)]]
  others <- if (!is.null(columns)) x[-columns]
  data <- new_sightings(members, sizes, index)
  new_observations("groups", individuals, length(sizes), seen$row_of, others, data)
}

# asnipe's names will do too.
check_index <- function(index) {
  if (rlang::is_string(index)) {
    short <- toupper(index)
    index <- switch(short, SRI = "simple", HWI = "half", chartr(" -", "__", index))
  }
  check_choice(index, association_indices)
}

# The positions of the group and the member, or NULL if `x` is a matrix of 0 and 1.
sighting_columns <- function(x, group, member) {
  usual <- function(words) utils::head(which(plain_heading(names(x)) %in% words), 1)
  is_told <- !is.null(group) || !is.null(member)
  group <- if (is.null(group)) usual(usual_groups) else column_at(x, group, "group")
  member <- if (is.null(member)) usual(usual_members) else column_at(x, member, "member")
  if (length(c(group, member)) == 2) {
    return(c(group, member))
  }
  is_flag <- vapply(x, function(column) all(column %in% c(0, 1, NA)), logical(1))
  if (ncol(x) == 2 && !all(is_flag)) {
    return(if (length(member) == 1) c(3 - member, member) else unique(c(group, 1:2)))
  }
  has_text <- any(vapply(x[-1], is_text, logical(1)))
  if (has_text || is_told) {
    wemnet_abort(
      "It is unclear which of the columns ", show_values(names(x), 20), " of `x` hold ",
      "the group and the member. Name them in `group` and `member`."
    )
  }
}

# The `group` and the `member` of each sighting, the group of each row as `row_of`, and
# the `names` and `count` of the individuals.
table_sightings <- function(x, drops_missing) {
  group <- number_names(x[1], "x")
  member <- number_names(x[2], "x")
  groups <- group$names[group$codes]
  members <- member$names[member$codes]
  is_missing <- is.na(groups) | is.na(members)
  kept <- complete_rows(is_missing, drops_missing, "without a group or a member")
  is_repeated <- kept & duplicated(c(group$codes * length(member$names) + member$codes))
  if (any(is_repeated)) {
    row <- which.max(is_repeated)
    wemnet_abort(
      "Row ", row, " of `x` has ", show_values(members[row]), " in group ",
      show_values(groups[row]), " a second time, but a count must be 0 or 1. unique() ",
      "drops such rows."
    )
  }
  names <- in_number_order(member$names[!is.na(member$names)])
  row_of <- match(group$codes, unique(group$codes[kept]))
  list(
    group = row_of[kept], member = match(members[kept], names), row_of = row_of,
    names = names, count = length(names)
  )
}

# The same.
matrix_sightings <- function(x, drops_missing) {
  x <- if (is.data.frame(x)) number_columns(x) else as_number_matrix(x, "x")
  cells <- matrix_cells(x)
  group <- cells$ends[, 1]
  member <- cells$ends[, 2]
  odd <- which(!cells$weights %in% c(1, if (drops_missing) c(NA, NaN)))
  if (length(odd) > 0) {
    value <- cells$weights[odd[1]]
    wemnet_abort(
      "`x` must hold 0 and 1, but has ", show_values(value), " in row ", group[odd[1]],
      ", ", column_label(x, member[odd[1]]), ".",
      if (is.na(value)) " `na.rm = TRUE` leaves such groups out."
    )
  }
  is_missing <- seq_len(nrow(x)) %in% group[is.na(cells$weights)]
  row_of <- places_among(complete_rows(is_missing, drops_missing, "with a missing value"))
  kept <- !is_missing[group]
  list(
    group = row_of[group[kept]], member = member[kept], row_of = row_of,
    names = side_names(colnames(x), "column", "x"), count = ncol(x)
  )
}
