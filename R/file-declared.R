# From what a file declares to the links of a conversion.

# `links` has `from`, `to`, whether each `is_arc`, and its `attributes`. A file without
# links is directed if it `has_arcs`.
declared_links <- function(links, size, vertices, place, asked, has_arcs = FALSE,
                           attributes = NULL) {
  check_file_size(length(links$from), size)
  rows <- seq_along(links$from)
  directed <- if (length(rows) > 0) any(links$is_arc) else has_arcs
  ends <- rbind(links$from, links$to)
  edges <- if (directed && !isFALSE(asked$directed)) which(!links$is_arc)
  if (length(edges) > 0) {
    note_decision("It has arcs and edges, so each edge is an arc both ways (`directed`).")
    edges <- edges[links$from[edges] != links$to[edges]]
    ends <- cbind(ends, ends[2:1, edges, drop = FALSE])
    rows <- c(rows, edges)
  }
  graph <- new_graph(as.double(ends), size, directed)
  if (length(attributes) > 0) igraph::graph_attr(graph) <- attributes
  if (length(links$attributes) > 0) {
    graph <- with_edge_attributes(graph, lapply(links$attributes, `[`, rows))
  }
  settled(
    links_from_graph(graph, asked),
    vertices = Filter(length, vertices), place = function(i) place(rows[i])
  )
}

# Gives a weight of 1 to the links that have no value in the attribute that will be used.
with_default_weights <- function(attributes, asked) {
  name <- if (rlang::is_string(asked$weights)) {
    intersect(asked$weights, names(attributes))
  } else {
    names(attributes)[usual_weight_column(names(attributes))]
  }
  for (name in if (length(name) == 1) name) {
    values <- attributes[[name]]
    is_absent <- is.na(values) & !is.nan(values)
    if (any(is_absent)) {
      note_decision("Links without a value have weight 1.")
      attributes[[name]][is_absent] <- 1
    }
  }
  attributes
}

# A format that declares a matrix leaves no room for a guess about half of one.
declared_matrix_links <- function(x, form, asked) {
  form <- asked$form %||% form
  is_directed <- is.null(asked$directed) && identical(form, "adjacency") &&
    !Matrix::isSymmetric(unname_matrix(x), tol = 0, tol1 = NULL)
  if (is_directed) {
    note_decision("It is directed, since the matrix is not symmetric (`directed`).")
    asked <- settled(asked, directed = TRUE)
  }
  links_from_matrix(x, settled(asked, form = form))
}

# Labels as vertex names, each of which must be another.
unique_names <- function(labels) {
  labels <- to_nfc(labels)
  if (anyDuplicated(labels) > 0) {
    note_decision("Vertices with the same label stay apart, and get a number after it.")
  }
  make.unique(labels)
}

# The vertex that each of `ends` names.
match_ends <- function(ends, ids, place) {
  repeated <- anyDuplicated(ids, incomparables = NA)
  if (repeated > 0) {
    wemnet_abort("`file` has two nodes with the id ", show_values(ids[repeated]), ".")
  }
  found <- match(ends, ids, incomparables = NA)
  if (anyNA(found)) {
    first <- which.max(is.na(found))
    wemnet_abort(
      "In `file`, ", place(first), " has the end ", show_values(ends[first]),
      ", which is no node."
    )
  }
  found
}

# A column per distinct key, from values that each belong to one of `size` owners. Text
# becomes numbers where all of it is, unless it `is_quoted`.
attribute_columns <- function(owner, key, value, size, is_quoted = FALSE) {
  groups <- split(seq_along(key), factor(key, unique(key)))
  check_attribute_count(length(groups), size, length(key))
  is_quoted <- rep_len(is_quoted, length(key))
  lapply(groups, function(at) {
    values <- value[at]
    is_number <- is_plain_number(values) | grepl("^[-+]?(nan|inf)$", values, TRUE)
    if (all(is_number & !is_quoted[at])) values <- as.double(values)
    values[match(seq_len(size), owner[at])]
  })
}

# Each attribute takes a place for every link or vertex, however few have it.
check_attribute_count <- function(attributes, size, values) {
  if (as.double(attributes) * size > 100 * (values + size) + 1e6) {
    wemnet_abort(
      "`file` has ", attributes, " different attributes, nearly all of them empty.",
      class = "wemnet_too_large"
    )
  }
}

# &amp;, &#233; and the like, as GML and Pajek have them.
without_entities <- function(text) {
  named <- c(quot = 34, amp = 38, lt = 60, gt = 62, apos = 39)
  pattern <- "&(quot|amp|lt|gt|apos|#[0-9]{1,6}|#x[0-9a-fA-F]{1,5});"
  at <- grep(pattern, text)
  found <- gregexpr(pattern, text[at])
  regmatches(text[at], found) <- lapply(regmatches(text[at], found), function(entities) {
    inner <- gsub("[&;#]", "", entities)
    codes <- suppressWarnings(as.integer(sub("^x", "0x", inner)))
    letters <- intToUtf8(ifelse(is.na(codes), named[inner], codes), multiple = TRUE)
    ifelse(is.na(letters), entities, letters)
  })
  text
}
