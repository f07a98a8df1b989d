# From the argument `weights` to the weights in use. `name` is that of the network.

with_chosen_weights <- function(network, weights, name = "graph", ignores_loops = FALSE) {
  chosen <- find_weights(network, weights, name)
  if (is.null(chosen)) {
    return(with_weights(network, NULL))
  }
  if (ignores_loops) chosen[is_loop(network)] <- 0
  if (!are_valid_weights_cpp(chosen)) {
    check_weights(chosen, weights_source(network, weights, name), function(argument) {
      paste0(give_to_conversion(argument), if (!is.null(weights)) chosen_weights_advice)
    })
  }
  with_weights(network, chosen)
}

# A double of any value per link, or NULL if links count equally.
find_weights <- function(network, weights, name, drops_missing = FALSE) {
  if (is.null(weights)) {
    found <- network$link_attributes[["weight"]]
    if (is.null(found)) {
      warn_unused_attributes(network, name)
      return(NULL)
    }
  } else if (is_unweighted(weights)) {
    return(NULL)
  } else if (names_link_attribute(network, weights)) {
    found <- attribute_of(network$link_attributes, weights, "edge", "weights")
  } else {
    found <- weights
  }
  if (drops_missing && is_text(found)) found[is_missing_mark(as.character(found))] <- NA
  found <- as_numbers(found, weights_source(network, weights, name), "link")
  check_length(found, link_count(network), weights_source(network, weights, name), "link")
  found
}

weights_source <- function(network, weights, name) {
  if (is.null(weights) || names_link_attribute(network, weights)) {
    paste0("The edge attribute `", weights %||% "weight", "` of `", name, "`")
  } else {
    "`weights`"
  }
}

# A single string is the name of an attribute, unless it can be the one value.
names_link_attribute <- function(network, x) {
  rlang::is_string(x) &&
    (link_count(network) != 1 || x %in% names(network$link_attributes))
}

attribute_of <- function(attributes, attribute, kind, argument) {
  if (!attribute %in% names(attributes)) {
    wemnet_abort(
      "`", argument, "` is ", describe(attribute), ", but the graph has no ",
      kind, " attribute of that name. It has ",
      if (length(attributes) > 0) show_values(names(attributes), 20) else "none", "."
    )
  }
  attributes[[attribute]]
}

is_unweighted <- function(weights) {
  is.atomic(weights) && length(weights) == 1 && is.na(weights) &&
    !(is.double(weights) && is.nan(weights))
}

# Files often call their weights something else. Numbers that were read as text
# count too, and so does a misspelt `weight`, whatever it holds.
warn_unused_attributes <- function(network, name) {
  attributes <- network$link_attributes
  candidates <- names(attributes)[
    vapply(attributes, looks_numeric, logical(1)) |
      tolower(trimws(names(attributes))) %in% c("weight", "weights")
  ]
  if (length(candidates) == 0 || link_count(network) == 0) {
    return(invisible())
  }
  first <- show_values(candidates[1])
  wemnet_warn(
    "`", name, "` has no `weight` attribute, so all its links count equally, ",
    "but it has the edge ", if (length(candidates) > 1) "attributes " else "attribute ",
    show_values(candidates, 20), ". ",
    if (name == "start_graph") {
      paste0(
        "To use one, pass as_weighted_graph(g, weights = ", first, ") in place of your ",
        "network g, or in igraph set E(g)$weight <- edge_attr(g, ", first, ")."
      )
    } else {
      paste0("Pass `weights = ", first, "` to use one, or `weights = NA` for none.")
    },
    class = "wemnet_unweighted"
  )
}

# For the results that depend on degrees.
warn_zero_weights <- function(network) {
  if (length(network$weights) > 0 && min(network$weights) == 0) {
    wemnet_warn(
      "The network has ", count_of(sum(network$weights == 0), "link"), " of weight 0. ",
      "Such links count in the degrees. To drop them, pass it through ",
      "as_weighted_graph() with `sign = \"positive\"`.", chosen_weights_advice,
      class = "wemnet_zero_weights"
    )
  }
}

sign_advice <- paste(
  " A weight says how much a link counts, so it cannot be below 0. Set `sign` to",
  "\"positive\" to keep the links above 0, to \"negative\" for those below 0, or to",
  "\"absolute\" for both."
)

# Advice to make a new graph would otherwise act on the attribute `weight`.
chosen_weights_advice <- " If you chose the weights with `weights`, do so there instead."

give_to_conversion <- function(arguments) {
  paste0(
    " Give ", paste0("`", arguments, "`", collapse = " and "), " to as_weighted_graph(),",
    " and use the graph that it returns."
  )
}

# advise(argument) gives further advice, where that argument of the conversion would help.
check_weights <- function(weights, source, advise, place = name_link) {
  refuse <- function(is_bad, kind, advice = NULL, argument = NULL) {
    if (any(is_bad)) {
      found <- describe_bad_weights(weights, is_bad, source, kind, place)
      if (!is.null(argument)) advice <- paste0(advice, advise(argument))
      wemnet_abort(found, advice, settled_by = argument)
    }
  }
  refuse(is.na(weights), "missing", " `na.rm = TRUE` drops such links.", "na.rm")
  refuse(weights < 0, "negative", sign_advice, "sign")
  refuse(is.infinite(weights), "infinite")
}

name_link <- function(i) paste("link", i)

describe_bad_weights <- function(weights, bad, source, kind, place = name_link) {
  first <- which.max(bad)
  paste0(
    source, " has ", count_of(sum(bad), paste(kind, "weight")), "; the first is ",
    show_values(weights[first]), ", at ", place(first), "."
  )
}
