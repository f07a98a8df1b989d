# Whether the links in a table have a direction.

with_direction <- function(links, gephi, is_timed, asked) {
  pairs <- reciprocity_of(links)
  is_mirrored <- pairs$mirrored > 0 && pairs$one_way + pairs$unequal == 0
  links$directed <- asked$directed %||% stated_direction(gephi, asked) %||%
    guess_direction(pairs, is_mirrored, links$weight, asked)
  is_mirrored <- is_mirrored && !is_timed
  if (!links$directed && is_mirrored) {
    note_decision("Each link is listed in both directions, and counts once (`directed`).")
    links <- keep_links(links, links$from <= links$to)
    links$drops_loops <- length(links$from) == choose(links$size + 1, 2)
  }
  is_two_way <- !links$directed && !is_mirrored && pairs$mirrored + pairs$unequal > 0
  if (pairs$repeated > 0 || is_two_way) {
    note_decision("Repeated pairs are parallel links; simplify_weighted() merges them.")
  }
  links
}

stated_direction <- function(gephi, asked) {
  kinds <- setdiff(plain_heading(as.character(unique(unlist(gephi)))), "")
  if (length(kinds) > 1) {
    abort_unclear(
      asked, "Column ", show_values(names(gephi)), " of `", asked$name,
      "` has both directed ",
      "and undirected links. Set `directed`."
    )
  }
  if (length(kinds) == 1) {
    note_decision(
      "It is ", kinds, ", by column ", show_values(names(gephi)), " (`directed`)."
    )
    kinds == "directed"
  }
}

guess_direction <- function(pairs, is_mirrored, weights, asked) {
  if (is_mirrored || pairs$mirrored + pairs$unequal == 0) {
    note_decision(
      "It is undirected, since ",
      if (is_mirrored) "both directions agree" else "no pair is listed both ways",
      " (`directed`)."
    )
    return(FALSE)
  }
  if (pairs$unequal == 0 && length(unique(weights)) > 1) {
    abort_unclear(
      asked, "`", asked$name, "` lists ", count_of(pairs$mirrored, "pair"), " in both ",
      "directions with equal weights, and ", show_values(pairs$one_way), " in one only. ",
      "Set `directed`, or delete the rows that repeat a link."
    )
  }
  note_decision("It is directed, since the two directions differ (`directed`).")
  TRUE
}
