# Every form and format gives a draft, and every draft is finished in the same way.

# A `network` whose weights may still be missing or negative. place(i) says where link i
# stood in the input. Unless the user says otherwise, it `keeps_loops` or not.
new_draft <- function(network, place, keeps_loops = TRUE) {
  list(network = network, place = place, keeps_loops = keeps_loops)
}

# `is_kept` is a flag per link.
keep_in_draft <- function(draft, is_kept) {
  if (all(is_kept)) {
    return(draft)
  }
  kept <- which(is_kept)
  place <- function(i) draft$place(kept[i])
  new_draft(keep_links(draft$network, kept), place, draft$keeps_loops)
}

# The network, with valid weights that are also its attribute `weight`.
finish_draft <- function(draft, conversion) {
  keeps_loops <- conversion$loops %||% draft$keeps_loops
  if (!keeps_loops && has_loops_cpp(draft$network$ends)) {
    draft <- keep_in_draft(draft, !is_loop(draft$network))
  }
  if (!is.null(conversion$sign) || !are_valid_weights_cpp(draft$network$weights)) {
    draft <- with_valid_weights(draft, conversion)
  }
  if (!is.null(conversion$threshold)) {
    draft <- keep_in_draft(draft, draft$network$weights >= conversion$threshold)
  }
  network <- draft$network
  if (is_unweighted(conversion$weights)) network$weights[] <- 1
  if (!is.null(conversion$density)) {
    network <- strongest_links(network, conversion$density, conversion$name)
  }
  network$link_attributes <- c(list(weight = network$weights), network$link_attributes)
  network
}

with_valid_weights <- function(draft, conversion) {
  is_missing <- is.na(draft$network$weights)
  if (conversion$drops_missing && any(is_missing)) {
    dropped <- count_of(sum(is_missing), "link")
    note_decision("Dropped ", dropped, " without a weight (`na.rm`).")
    draft <- keep_in_draft(draft, !is_missing)
  }
  if (!is.null(conversion$sign)) {
    weights <- draft$network$weights
    draft$network$weights <- switch(conversion$sign,
      positive = weights, negative = -weights, absolute = abs(weights)
    )
    draft <- keep_in_draft(draft, draft$network$weights > 0 | is.na(weights))
  }
  source <- paste0("`", conversion$name, "`")
  check_weights(draft$network$weights, source, place = draft$place, function(argument) {
    if (argument == "sign" && is_unweighted(conversion$weights)) unweighted_advice
  })
  draft
}

strongest_links <- function(network, density, name) {
  pairs <- reciprocity_cpp(network)
  if (pairs$repeated > 0 || (!network$directed && pairs$mirrored + pairs$unequal > 0)) {
    wemnet_abort(
      "`density` is a share of the pairs, but `", name, "` has parallel links. ",
      "Leave `density` out here, merge the links of the result by ",
      merging_call(network$directed), ", and then call as_weighted_graph() with ",
      "`density`."
    )
  }
  possible <- choose(network$vertex_count, 2)
  if (is_two_mode(network)) {
    type <- network$vertex_attributes[["type"]]
    possible <- as.double(sum(type)) * sum(!type)
  }
  wanted <- round_half_up(density * ((1 + network$directed) * possible))
  weights <- network$weights[!is_loop(network)]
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
  keep_links(network, which(is_loop(network) | network$weights >= least))
}
