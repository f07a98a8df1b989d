# From the names in a table to vertices.

# The distinct `names` in some `columns`, NA for a blank, and a matrix of their `codes`.
# Only the distinct names are cleaned, for there are far fewer of them.
number_names <- function(columns, name) {
  if (!all(vapply(columns, is.atomic, logical(1)))) {
    wemnet_abort("The ends in `", name, "` must be names or numbers, not lists.")
  }
  numbered <- number_ids_cpp(as.list(columns))
  if (!is.null(numbered)) {
    return(list(codes = numbered$codes, names = as.character(numbered$ids)))
  }
  sides <- lapply(unname(as.list(columns)), function(side) {
    key <- if (is.factor(side)) as.integer(side) else side
    code <- vctrs::vec_group_id(if (is.object(key)) as_names(key) else key)
    is_first <- diff(c(0L, cummax(code))) > 0
    names <- clean_names(side[is_first])
    list(code = code, names = replace(names, names %in% "", NA))
  })
  names <- unique(unlist(lapply(sides, `[[`, "names")))
  codes <- lapply(sides, function(side) as.double(match(side$names, names))[side$code])
  list(codes = do.call(cbind, codes), names = names)
}

# The same links, among the vertices that have these `attributes`. They go by name.
with_vertices <- function(network, attributes) {
  if (!identical(attributes$name, vertex_names(network))) {
    place <- as.double(match(vertex_names(network), attributes$name))
    network$ends[] <- place[network$ends]
  }
  network$vertex_count <- length(attributes$name)
  network$vertex_attributes <- attributes
  network
}

with_one_mode <- function(network, vertices, name) {
  attributes <- listed_vertices(vertices, in_number_order(vertex_names(network)))
  warn_similar_names(attributes$name, paste0("`", name, "` has vertex names"))
  with_vertices(network, attributes)
}

# The same name in the two columns stands for two vertices.
with_two_modes <- function(network, vertices) {
  labels <- vertex_names(network)
  first <- in_number_order(labels[unique(network$ends[, 1])])
  second <- in_number_order(labels[unique(network$ends[, 2])])
  names <- make.unique(c(first, second))
  attributes <- listed_vertices(vertices, names)
  attributes$type <- attributes$name %in% names[-seq_along(first)]
  network$ends[] <- c(
    match(labels, first)[network$ends[, 1]],
    length(first) + match(labels, second)[network$ends[, 2]]
  )
  network$vertex_attributes <- list(name = names)
  with_vertices(network, attributes)
}

row_name_advice <- paste(
  " Its first column must hold the id of every vertex. If links go by row names, pass",
  "cbind(name = rownames(vertices), vertices), or if they count from 0,",
  "cbind(name = seq_len(nrow(vertices)) - 1, vertices)."
)

# The attributes of the user's `vertices`, or else of those that are `linked`.
listed_vertices <- function(vertices, linked) {
  if (is.null(vertices)) {
    return(list(name = linked))
  }
  check_that(vertices, is.data.frame(vertices) && ncol(vertices) > 0, "a data frame")
  traits <- as_attributes(vertices)
  names <- clean_names(traits[[1]])
  if (!all(linked %in% names) && has_ids_as_row_names(vertices, linked)) {
    note_decision("The row names of `vertices` name the vertices.")
    names <- clean_names(rownames(vertices))
  } else {
    traits <- traits[-1]
  }
  repeated <- names[duplicated(names) | is.na(names)]
  if (length(repeated) > 0) {
    wemnet_abort(
      "`vertices` must name each vertex once, but has ", show_values(repeated), ".",
      if (!all(linked %in% names)) row_name_advice
    )
  }
  if (!all(linked %in% names)) {
    could_go_by_rows <- all(linked %in% c(0:nrow(vertices), rownames(vertices)))
    wemnet_abort(
      "The first column of `vertices` lacks ", show_values(setdiff(linked, names)), ".",
      if (could_go_by_rows) row_name_advice else " Add a row for each."
    )
  }
  with_names_first(traits, names)
}

clean_names <- function(x) {
  stringi::stri_trim_both(to_nfc(as_names(x)), "[^\\p{Wspace}\\ufeff]")
}

# igraph takes only vectors, each under a name of its own. A matrix gives one per column.
as_attributes <- function(columns) {
  flat <- unlist(recursive = FALSE, lapply(columns, function(column) {
    is_table <- NCOL(column) > 1 || is.data.frame(column)
    if (is_table) as.list(as.data.frame(unclass(column))) else list(column)
  }))
  names <- make.unique(as.character(names(flat)))
  made <- setdiff(names, names(columns))
  if (length(made) > 0) note_decision("Columns are renamed to ", show_values(made), ".")
  stats::setNames(as.list(flat), names)
}

with_names_first <- function(traits, names) {
  c(list(name = names), traits[names(traits) != "name"])
}
