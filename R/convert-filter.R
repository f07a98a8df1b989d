# What is done to the links, whatever form they came in.

keep_links <- function(links, kept) {
  if (all(kept)) {
    return(links)
  }
  kept <- which(kept)
  place <- links$place
  links$place <- function(i) place(kept[i])
  links[c("from", "to", "weight")] <- lapply(links[c("from", "to", "weight")], `[`, kept)
  links$others <- lapply(links$others, vctrs::vec_slice, kept)
  links
}

has_loops <- function(links) has_loops_cpp(links$from, links$to)

filter_links <- function(links, asked) {
  if (!(asked$loops %||% !isTRUE(links$drops_loops)) && has_loops(links)) {
    links <- keep_links(links, links$from != links$to)
  }
  refuse <- function(bad, kind, ...) {
    if (any(bad)) {
      first <- which.max(bad)
      abort_unclear(
        asked, "`", asked$name, "` has ", count_of(sum(bad), paste(kind, "weight")),
        "; the first is ", show_values(links$weight[first]), ", at ", links$place(first),
        ".", ...
      )
    }
  }
  if (anyNA(links$weight)) {
    missing <- is.na(links$weight)
    if (!isTRUE(asked$na.rm)) {
      refuse(missing, "missing", " `na.rm = TRUE` drops such links.")
    }
    note_decision(
      "Dropped ", count_of(sum(missing), "link"), " without a weight (`na.rm`)."
    )
    links <- keep_links(links, !missing)
  }
  links <- with_sign(links, asked$sign)
  if (!are_valid_weights_cpp(links$weight)) {
    refuse(links$weight < 0, "negative", sign_advice)
    refuse(is.infinite(links$weight), "infinite")
  }
  if (is_unweighted(asked$weights)) links$weight[] <- 1
  if (is.null(asked$density)) links else strongest_links(links, asked)
}

sign_advice <- paste(
  " A weight says how much a link counts, so it cannot be below 0.",
  "Set `sign` to \"positive\", \"negative\" or \"absolute\"."
)

with_sign <- function(links, sign) {
  if (is.null(sign)) {
    return(links)
  }
  links$weight <- switch(sign,
    positive = links$weight, negative = -links$weight, absolute = abs(links$weight)
  )
  keep_links(links, links$weight > 0)
}

reciprocity_of <- function(links) {
  reciprocity_cpp(new_network(
    link_ends_cpp(links$from, links$to, FALSE), links$size, links$weight
  ))
}

strongest_links <- function(links, asked) {
  pairs <- reciprocity_of(links)
  if (pairs$repeated > 0 || (!links$directed && pairs$mirrored + pairs$unequal > 0)) {
    wemnet_abort(
      "`density` is a share of the pairs, but `", asked$name, "` has parallel links. ",
      "Merge them first, with simplify_weighted()."
    )
  }
  type <- links$vertices[["type"]]
  is_two_mode <- is.logical(type) && isTRUE(all(type[links$from] != type[links$to]))
  possible <- (1 + links$directed) *
    if (is_two_mode) as.double(sum(type)) * sum(!type) else choose(links$size, 2)
  wanted <- round_half_up(asked$density * possible)
  is_loop <- links$from == links$to
  weights <- links$weight[!is_loop]
  least <- if (wanted == 0) {
    Inf
  } else if (wanted < length(weights)) {
    -sort(-weights, partial = wanted)[wanted]
  } else {
    0
  }
  kept <- sum(weights >= least)
  if (kept != wanted) {
    note_decision(
      "`density` asks for ", count_of(wanted, "link"), ", but ", show_values(kept),
      if (kept > wanted) " are kept, because of ties." else " are all there are."
    )
  }
  keep_links(links, is_loop | links$weight >= least)
}
