# Observations of who was in which group.

association_indices <- c("count", "simple_ratio", "half_weight")
usual_groups <- c("group", "groupid", "flock", "party", "event")
usual_members <- c("member", "individual", "id", "animal", "name")

observe_groups <- function(x, roles, index, group, member, vertices, drops_missing) {
  index <- check_index(index %||% "simple_ratio")
  columns <- if (is.data.frame(x)) sighting_columns(x, roles, group, member)
  if (is.null(columns)) {
    arguments <- list(group = group, member = member, count = roles$counts)
    check_unused(arguments, "x", "a matrix")
    seen <- matrix_sightings(without_columns(x, roles$columns), roles, drops_missing)
    others <- role_columns(x, roles)
  } else {
    if (is.null(group) || is.null(member)) {
      note_decision(
        "Groups are column ", show_values(names(x)[columns$group]), ", and members ",
        show_values(names(x)[columns$member]), " (`group`, `member`)."
      )
    }
    seen <- table_sightings(x, columns, roles, drops_missing)
    others <- without_columns(x, columns$member)
  }
  individuals <- place_individuals(seen$names, seen$count, vertices)
  sizes <- tabulate(seen$group, max(seen$row_of, 0, na.rm = TRUE))
  check_network_size(min(sum(choose(sizes, 2)), choose(seen$count, 2)), "`x` can give")
  members <- individuals$place[seen$member[order(seen$group)]]
  data <- new_sightings(members, sizes, index)
  new_observations("groups", individuals, length(sizes), seen$row_of, others, data, roles)
}

# asnipe's names will do too.
check_index <- function(index) {
  if (rlang::is_string(index)) {
    short <- toupper(index)
    index <- switch(short, SRI = "simple", HWI = "half", chartr(" -", "__", index))
  }
  check_choice(index, association_indices)
}

# The positions of the `group` and the `member`, or NULL if `x` is a matrix of 0 and 1.
sighting_columns <- function(x, roles, group, member) {
  if (length(member) > 1) wemnet_abort("`member` must be one column.", stacking_advice)
  free <- setdiff(seq_along(x), roles$columns)
  position <- function(told, words, argument) {
    if (is.null(told)) {
      return(utils::head(which(plain_heading(names(x)) %in% words), 1))
    }
    vapply(c(told), column_at, numeric(1), x = x, argument = argument, USE.NAMES = FALSE)
  }
  is_told <- !is.null(group) || !is.null(member)
  group <- position(group, usual_groups, "group")
  member <- position(member, usual_members, "member")
  if (length(group) == 0 || length(member) == 0) {
    return(unnamed_sighting_columns(x, union(group, free), group, member, is_told))
  }
  if (member %in% group) wemnet_abort("`group` and `member` must be different columns.")
  list(group = group, member = member)
}

# Where the names do not tell both, two `free` columns are the group and the member.
unnamed_sighting_columns <- function(x, free, group, member, is_told) {
  is_flag <- vapply(x[free], function(column) all(column %in% c(0, 1, NA)), logical(1))
  if (length(free) == max(length(group), 1) + 1 && !all(is_flag)) {
    member <- c(member, free[length(free)])[1]
    return(list(group = setdiff(free, member), member = member))
  }
  if (is_told || any(vapply(x[sort(free)[-1]], is_text, logical(1)))) {
    wemnet_abort(
      "It is unclear which of the columns ", show_values(names(x), 20), " of `x` hold ",
      "the group and the member. Name them in `group` and `member`.", stacking_advice
    )
  }
}

# The `group` and the `member` of each sighting, the group of each row as `row_of`, and
# the `names` and `count` of the individuals.
table_sightings <- function(x, columns, roles, drops_missing) {
  labels <- lapply(c(columns$group, columns$member), function(column) {
    numbered <- number_names(x[column], "x")
    numbered$names[numbered$codes]
  })
  members <- labels[[length(labels)]]
  groups <- list2DF(stats::setNames(labels[-length(labels)], columns$group))
  is_missing <- !vctrs::vec_detect_complete(groups) | is.na(members)
  kept <- roles$kept &
    complete_rows(is_missing, drops_missing, "without a group or a member")
  names <- in_number_order(unique(members[!is.na(members)]))
  codes <- vctrs::vec_group_id(groups)
  row_of <- match(codes, unique(codes[kept]))
  row_of[!roles$kept] <- NA
  if (any(roles$counts > 1, na.rm = TRUE)) {
    note_decision("A `count` above 1 is one sighting, as 1 is.")
  }
  seen <- which(kept & (roles$counts %||% 1) > 0)
  check_sightings(x, seen, row_of[seen], members[seen], columns, roles)
  list(
    group = row_of[seen], member = match(members[seen], names), row_of = row_of,
    names = names, count = length(names)
  )
}

# `group` and `members` are those in these `rows` of `x`.
check_sightings <- function(x, rows, group, members, columns, roles) {
  part <- function(left_out) vctrs::vec_slice(without_columns(x, left_out), rows)
  others <- part(unlist(columns))
  headings <- names(x)[columns$group]
  again <- which(duplicated(vctrs::vec_group_id(data.frame(group, members))))[1]
  if (!is.na(again)) {
    label <- vapply(x[rows[again], headings, drop = FALSE], as_names, character(1))
    seen <- paste(show_values(members[again]), "in group", show_values(label))
    abort_repeated_sighting(rows[again], seen, group, members, others, headings)
  }
  warn_of_reused_numbers(group, others, headings)
  warn_of_listed_members(members, group, part(columns$member))
  if (!roles$is_said[["count"]]) {
    warn_of_absences(group, members, part(c(unlist(columns), roles$columns)))
  }
}

# As table_sightings().
matrix_sightings <- function(x, roles, drops_missing) {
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
      if (is.na(value)) {
        " `na.rm = TRUE` leaves such groups out."
      } else {
        paste(
          " If that column is no individual, leave it out or name it in `strata`. If the",
          "cells count sightings, replace those above 0 by 1."
        )
      }
    )
  }
  is_missing <- seq_len(nrow(x)) %in% group[is.na(cells$weights)]
  is_whole <- roles$kept &
    complete_rows(is_missing, drops_missing, "with a missing value")
  row_of <- places_among(is_whole)
  kept <- is_whole[group]
  list(
    group = row_of[group[kept]], member = member[kept], row_of = row_of,
    names = side_names(colnames(x), "column", "x"), count = ncol(x)
  )
}
