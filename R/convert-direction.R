# Whether the links in a table have a direction.

# `directed` is what the user or the table says, or NULL. Rows that have a time are
# contacts, so two that mirror each other are two.
with_table_direction <- function(draft, directed, is_timed, name) {
  network <- draft$network
  pairs <- reciprocity_cpp(network)
  is_mirrored <- pairs$mirrored > 0 && pairs$one_way + pairs$unequal == 0
  directed <- directed %||% guess_direction(pairs, is_mirrored, network$weights, name)
  draft$network$directed <- directed
  is_listed_twice <- !directed && is_mirrored && !is_timed
  if (is_listed_twice) {
    note_decision("Each link is listed in both directions, and counts once (`directed`).")
    draft <- keep_in_draft(draft, network$ends[, 1] <= network$ends[, 2])
    # A whole matrix in long form has a diagonal, not loops.
    draft$keeps_loops <- link_count(draft$network) != choose(network$vertex_count + 1, 2)
  }
  is_two_way <- !directed && !is_listed_twice && pairs$mirrored + pairs$unequal > 0
  if (pairs$repeated > 0 || is_two_way) {
    note_decision(
      "Repeated pairs are parallel links; ", merging_call(directed), " merges them."
    )
  }
  draft
}

merging_call <- function(directed) {
  paste0("simplify_weighted()", if (directed) " with `directed = TRUE`")
}

gephi_column <- function(x, columns) {
  at <- setdiff(which(plain_heading(names(x)) == "type"), unlist(columns))
  is_kind <- function(column) {
    all(plain_heading(as.character(unique(column))) %in% c("directed", "undirected", ""))
  }
  utils::head(at[vapply(x[at], is_kind, logical(1))], 1)
}

stated_direction <- function(gephi, name) {
  kinds <- setdiff(plain_heading(as.character(unique(unlist(gephi)))), "")
  if (length(kinds) > 1) {
    wemnet_abort(
      "Column ", show_values(names(gephi)), " of `", name, "` has both directed and ",
      "undirected links. Set `directed` to TRUE or FALSE, which then holds for all.",
      settled_by = "directed"
    )
  }
  if (length(kinds) == 1) {
    note_decision(
      "It is ", kinds, ", by column ", show_values(names(gephi)), " (`directed`)."
    )
    kinds == "directed"
  }
}

guess_direction <- function(pairs, is_mirrored, weights, name) {
  if (is_mirrored || pairs$mirrored + pairs$unequal == 0) {
    note_decision(
      "It is undirected, since ",
      if (is_mirrored) "both directions agree" else "no pair is listed both ways",
      " (`directed`)."
    )
    return(FALSE)
  }
  if (pairs$unequal == 0 && length(unique(weights)) > 1) {
    wemnet_abort(
      "`", name, "` lists ", count_of(pairs$mirrored, "pair"), " in both directions ",
      "with equal weights, and ", show_values(pairs$one_way), " in one only. If such a ",
      "pair is one link, delete its second row. Otherwise set `directed` to TRUE or ",
      "FALSE, and every row is a link.",
      settled_by = "directed"
    )
  }
  note_decision("It is directed, since the two directions differ (`directed`).")
  TRUE
}
