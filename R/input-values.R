# A value or a category per vertex, from a vector or from the name of an attribute.

# Finite numbers. With `drops_missing`, NA for the vertices that have none.
vertex_values <- function(network, values, name, drops_missing = FALSE) {
  delayedAssign("source", values_source(network, values, name))
  given <- per_vertex(network, values, name)
  numbers <- as_vertex_numbers(given, source, name, drops_missing)
  if (!all(is.finite(numbers))) {
    check_vertices(network, is.infinite(numbers), source, "is infinite")
    if (!drops_missing) check_complete(network, numbers, source)
  }
  numbers
}

# Only the order and the spacing of values matter, so any unit of time will do.
as_vertex_numbers <- function(values, source, name, drops_missing) {
  if (inherits(values, c("Date", "POSIXt"))) {
    return(as.double(values))
  }
  if (is_text(values)) {
    text <- as.character(values)
    if (drops_missing) text[is_blank(text, source, announces = TRUE)] <- NA
    if (is.ordered(values) && !all(is_plain_number(levels(values)))) {
      warn_blank(text, source, "level")
      return(ifelse(is.na(text), NA_real_, as.double(values)))
    }
    check_not_categories(text, source, name)
    values <- text
  }
  as_numbers(values, source, "vertex")
}

# Text that is mostly numbers has some other fault, which as_numbers() names.
check_not_categories <- function(text, source, name) {
  labels <- unique(text[!by_distinct(text, is_missing_mark)])
  is_number <- is_number_like(trim_text(labels))
  if (sum(!is_number) <= sum(is_number)) {
    return(invisible())
  }
  other <- labels[!is_number]
  wemnet_abort(
    source, " must hold numbers, but has labels such as ", show_values(other[1]), ". ",
    if (name == "richness") {
      "If they are categories from poor to rich, make them an ordered factor."
    } else {
      paste0(
        "For categories, use `types` instead of `values`",
        if (name == "values_in") " and `values_in`", "."
      )
    },
    if (all(grepl("^[^[:alnum:]([]?[0-9][0-9.,' ]*[^0-9]*$", other))) {
      " If they are amounts, remove any unit, symbol or thousands separator."
    }
  )
}

# A code from 0 for the category of each vertex, with the attribute `labels`.
vertex_types <- function(network, types, drops_missing = FALSE) {
  source <- values_source(network, types, "types")
  types <- per_vertex(network, types, "types")
  if (is_text(types)) {
    if (drops_missing) types[is_blank(types, source, announces = TRUE)] <- NA
    warn_blank(types, source, "category")
    warn_similar_names(unique(as.character(types)), paste(source, "has categories"))
  }
  codes <- category_codes(network, types, source, paste(
    " To correlate the numbers themselves, give them as `values` instead, as in",
    "assortativity_weighted(graph, values = )."
  ))
  if (!drops_missing) check_complete(network, codes, source)
  codes
}

# `for_numbers` is further advice, should they be fractions.
category_codes <- function(network, types, source, for_numbers = NULL) {
  if (!is.atomic(types) || is.null(types)) {
    wemnet_abort(source, " must be a vector of categories, not ", describe(types), ".")
  }
  if (is.numeric(types)) {
    numbers <- as_double(types)
    check_vertices(
      network, !is.na(numbers) & numbers != floor(numbers), source,
      "is not a category but a fraction",
      c(" cut() makes categories of numbers.", for_numbers)
    )
  }
  labels <- if (is.object(types)) as.character(types) else as.vector(types)
  distinct <- unique(labels[!is.na(labels)])
  structure(
    match(labels, distinct) - 1,
    labels = distinct, order = if (is.factor(types)) match(distinct, levels(types))
  )
}

# Files mark a missing trait by an empty cell or by "NA", which may also be a word.
is_blank <- function(text, source, announces = FALSE) {
  text <- as.character(text)
  trimmed <- by_distinct(text, trim_text)
  if (announces && "NA" %in% trimmed) {
    wemnet_inform(source, " has the text \"NA\", which `na.rm = TRUE` takes as missing.")
  }
  !is.na(text) & trimmed %in% c("", "NA")
}

warn_blank <- function(text, source, unit) {
  blank <- is_blank(text, source)
  if (any(blank)) {
    wemnet_warn(
      source, " is ", show_values(unique(as.character(text[blank]))), " for ",
      count_of(sum(blank), "vertex", "vertices"), ", and that counts as a ", unit,
      ". Pass `na.rm = TRUE` to leave them out.",
      class = "wemnet_blank_values"
    )
  }
}

check_complete <- function(network, values, source) {
  remedy <- " Pass `na.rm = TRUE` to leave them out."
  check_vertices(network, is.na(values), source, "is missing (NA)", remedy)
}

# The value of each vertex, in their order, for the argument `name`.
per_vertex <- function(network, values, name) {
  found <- if (inherits(values, "POSIXlt")) as.POSIXct(values) else values
  if (is.matrix(found) && min(dim(found)) == 1) {
    labels <- dimnames(found)[[if (ncol(found) == 1) 1 else 2]]
    found <- stats::setNames(as.vector(found), labels)
  }
  if (names_vertex_attribute(network, found)) {
    found <- attribute_of(network$vertex_attributes, found, "vertex", name)
  } else if (is.atomic(found) && !is.null(names(found))) {
    found <- found[match_names(network, names(found), paste0("`", name, "`"))]
  }
  if (is.atomic(found) && !is.null(found)) {
    count <- network$vertex_count
    check_length(found, count, values_source(network, values, name), "vertex")
  }
  found
}

# A single string is the name of an attribute, unless it can be the one value.
names_vertex_attribute <- function(network, x) {
  is.character(x) && rlang::is_string(x) && is.null(names(x)) &&
    (network$vertex_count != 1 || x %in% names(network$vertex_attributes))
}

values_source <- function(network, values, name) {
  if (names_vertex_attribute(network, values)) {
    paste0("The vertex attribute `", values, "` (`", name, "`)")
  } else {
    paste0("`", name, "`")
  }
}

# Where each vertex is among `names`. A vertex without a name goes by its number.
match_names <- function(network, names, source) {
  are_named <- !is.null(vertex_names(network))
  wanted <- vertex_names(network) %||% as.character(seq_len(network$vertex_count))
  if (identical(names, wanted)) {
    return(seq_along(names))
  }
  if (!setequal(names, wanted)) {
    wanted <- comparable_names(wanted)
    names <- original_names(comparable_names(names), wanted)
  }
  listed <- function(fault, found) {
    if (length(found) > 0) paste0(fault, ": ", show_values(found), ".")
  }
  faults <- c(
    listed("Vertices without a value", setdiff(wanted, names)),
    listed("Names that are no vertex", setdiff(names, wanted)),
    listed("Repeated names", union(names[duplicated(names)], wanted[duplicated(wanted)]))
  )
  if (length(faults) > 0) {
    wemnet_abort(
      "The names of ", source, " do not match the vertex names",
      if (!are_named) ", because the graph has none", ". ",
      paste(faults, collapse = " "), " ", advice_on_names(names, wanted, are_named)
    )
  }
  match(wanted, names)
}

# Dropping the names would pair values with the wrong vertices, unless they mean nothing.
advice_on_names <- function(names, wanted, are_named) {
  are_unrelated <- !any(names %in% wanted) || anyDuplicated(wanted) > 0
  if (are_unrelated) {
    paste0(
      if (are_named) "Use the same names in both" else "Give the vertices those names",
      if (length(names) == length(wanted)) {
        ". Or, only if the values are in the order of the vertices, use unname()"
      }, "."
    )
  } else if (all(wanted %in% names)) {
    "Keep one value for each vertex, and leave out the others."
  } else {
    "Give every vertex one value under its own name; use NA where it is unknown."
  }
}

check_vertices <- function(network, bad, source, fault, remedy = NULL) {
  if (any(bad)) {
    labels <- vertex_names(network)
    wemnet_abort(
      source, " ", fault, " for ", count_of(sum(bad), "vertex", "vertices"),
      ": ", show_values(if (is.null(labels)) which(bad) else labels[bad]), ".",
      paste(remedy, collapse = "")
    )
  }
}
