# Pajek's .net and .paj. A line that starts with * begins a section. A network, a
# partition or a vector is a block of sections.

pajek_titles <- c("network", "partition", "vector", "permutation", "cluster", "hierarchy")

read_pajek <- function(bytes, conversion, dialect) {
  warn_unused_dialect(dialect, "Pajek")
  records <- split_records(bytes, comments = "%#")
  blocks <- pajek_blocks(records)
  kinds <- vapply(blocks, `[[`, "", "kind")
  if (!any(kinds == "network")) {
    wemnet_abort("`file` has no network in Pajek's format, which starts with *Vertices.")
  }
  traits <- pajek_traits(blocks, kinds, records)
  do.call(c, lapply(which(kinds == "network"), function(i) {
    pajek_networks(blocks[[i]], traits[[i]], records, conversion)
  }))
}

pajek_blocks <- function(records) {
  rows <- seq_along(records$count)
  heads <- which(records$bytes[records$start[records$before + 1] + 1] == charToRaw("*"))
  sections <- Map(function(words, head, last) {
    list(
      keyword = tolower(sub("^[*]([[:alpha:]]*).*", "\\1", words[1])),
      words = c(
        grep(".", sub("^[*][[:alpha:]]*", "", words[1]), value = TRUE), words[-1]
      ),
      head = head, line = records$line[head], rows = head + seq_len(last - head)
    )
  }, record_text(records, heads), heads, c(heads, length(rows) + 1)[-1] - 1)
  keywords <- vapply(sections, `[[`, "", "keyword")
  is_title <- keywords %in% pajek_titles
  begins <- is_title | (keywords == "vertices" & !c(FALSE, is_title)[seq_along(is_title)])
  unname(lapply(split(sections, cumsum(begins)), pajek_block, records))
}

pajek_block <- function(sections, records) {
  title <- if (sections[[1]]$keyword %in% pajek_titles) sections[[1]]
  block <- list(
    kind = title$keyword %||% "network", name = paste(title$words, collapse = " ")
  )
  if (!block$kind %in% pajek_titles[1:3]) {
    return(block)
  }
  if (!is.null(title)) sections <- sections[-1]
  if (length(sections) == 0 || sections[[1]]$keyword != "vertices") {
    abort_at_line(records, (title %||% sections[[1]])$line, "comes without *Vertices.")
  }
  head <- sections[[1]]
  count <- function(column, most) {
    at <- field_in(records, head$head, column)
    required_numbers(records, at, head$line, "a number of vertices", most, least = 0)
  }
  size <- count(2, Inf)
  check_file_size(vertices = size)
  has_modes <- isTRUE(is_plain_number(head$words[2]))
  c(block, list(
    size = size, first_mode = if (has_modes) count(3, size) else 0, rows = head$rows,
    sections = sections[-1]
  ))
}

# By block, the partitions and vectors of that network: each goes to the last network of
# its size before it, or else to the first one after it.
pajek_traits <- function(blocks, kinds, records) {
  traits <- vector("list", length(blocks))
  sizes <- vapply(blocks, function(block) block$size %||% -1, 1)
  for (i in which(kinds != "network")) {
    block <- blocks[[i]]
    fitting <- which(kinds == "network" & sizes == sizes[i])
    if (length(fitting) == 0) {
      note_decision("Left out the ", block$kind, " ", show_values(block$name), ".")
      next
    }
    at <- fields_of(records, block$rows)
    check_declared_count(block$size, length(at), paste("values in a", block$kind))
    owner <- max(fitting[1], fitting[fitting < i])
    name <- sub("[.](clu|vec)( .*)?$", "", block$name, ignore.case = TRUE)
    values <- list(numbers_or_missing(records, at, "a number"))
    traits[[owner]] <- c(
      traits[[owner]], stats::setNames(values, if (name == "") block$kind else name)
    )
  }
  traits
}

pajek_networks <- function(block, traits, records, conversion) {
  vertices <- c(pajek_vertices(block, records), traits)
  if (length(vertices) > 0) names(vertices) <- make.unique(names(vertices))
  parts <- lapply(block$sections, pajek_links, block, records, conversion$directed)
  links <- vctrs::vec_rbind(pajek_rows(), !!!parts)
  keywords <- vapply(block$sections, `[[`, "", "keyword")
  titles <- unlist(lapply(block$sections, pajek_relation))
  relations <- unique(c(names(titles), links$relation))
  if (length(relations) == 0) relations <- ""
  networks <- lapply(relations, function(relation) {
    own <- if (length(relations) == 1) links else links[links$relation == relation, ]
    attributes <- Filter(function(x) !all(is_absent(x)), own[-(1:5)])
    network <- new_network(
      cbind(own$from, own$to), block$size,
      directed = any(startsWith(keywords, "arcs")) && !any(startsWith(keywords, "edges")),
      vertex_attributes = vertices,
      link_attributes = with_default_weights(as.list(attributes), conversion$weights)
    )
    declared_draft(network, own$is_arc, line_namer(own$line), conversion)
  })
  labels <- c(titles[nzchar(titles)], stats::setNames(nm = relations))[relations]
  stats::setNames(networks, if (length(relations) == 1) block$name else labels)
}

# The name of the relation in `*Arcs :2 "name"`, named by its number.
pajek_relation <- function(section) {
  words <- paste(section$words, collapse = " ")
  parts <- regmatches(words, regexec("^: ?([0-9]+) ?(.*)", words))[[1]]
  if (length(parts) > 0) stats::setNames(parts[3], parts[2])
}

pajek_vertices <- function(block, records) {
  rows <- block$rows
  lines <- records$line[rows]
  ids <- required_numbers(
    records, field_in(records, rows, 1), lines, "a vertex", block$size
  )
  if (anyDuplicated(ids) > 0) {
    abort_at_line(records, lines[anyDuplicated(ids)], "lists a vertex a second time.")
  }
  type <- if (block$first_mode > 0) list(type = seq_len(block$size) > block$first_mode)
  if (all(records$count[rows] < 2)) {
    return(type)
  }
  row_of <- match(seq_len(block$size), ids)
  labels <- without_entities(field_text(records, field_in(records, rows, 2)))[row_of]
  unlabelled <- which(is.na(labels) | labels == "")
  labels[unlabelled] <- as_names(unlabelled)
  axes <- lapply(c(x = 3, y = 4, z = 5), function(column) {
    field_numbers(records, field_in(records, rows, column))
  })
  axes[c("y", "z")] <- lapply(axes[c("y", "z")], replace, is.na(axes$x + axes$y), NA)
  drawing <- c(axes, pajek_options(records, rows, c(color = "ic", framecolor = "bc")))
  c(
    list(name = unique_names(labels), id = labels), type,
    lapply(Filter(function(x) !all(is.na(x)), drawing), `[`, row_of)
  )
}

# The value after each of the `keys`, by row.
pajek_options <- function(records, rows, keys) {
  long <- which(records$count[rows] > 3)
  if (length(long) == 0) {
    return(list())
  }
  counts <- records$count[rows[long]] - 3L
  at <- sequence(counts, records$before[rows[long]] + 3L)
  words <- field_text(records, at)
  lapply(keys, function(key) {
    found <- which(words == key)
    field_text(records, at[found] + 1L)[match(seq_along(rows), rep(long, counts)[found])]
  })
}
