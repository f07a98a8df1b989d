# KONECT: "% asym posweighted", perhaps "% links vertices vertices", and then rows of two
# ends, a weight and a time.

read_konect <- function(bytes, asked) {
  top <- split_lines(bytes, comments = "%", most = 1)
  words <- strsplit(comment_text(top, seq_along(top$comment_line)), "[%[:space:]]+")
  words <- lapply(c(words, list(NULL, NULL))[1:2], function(x) x[x != ""])
  kind <- words[[1]][1]
  if (!isTRUE(kind %in% c("sym", "asym", "bip"))) {
    wemnet_abort(
      "`file` must start with \"% sym\", \"% asym\" or \"% bip\" to be KONECT's."
    )
  }
  if (identical(words[[1]][2], "dynamic")) {
    wemnet_abort(
      "`file` lists links that appear and vanish, not weights. Take one moment of it."
    )
  }
  cells <- read_cells(
    bytes, settled(asked, sep = " ", dec = ".", comment = "%", header = FALSE, skip = 0)
  )
  if (ncol(cells$table) < 2) wemnet_abort("`file` must have two ends in each row.")
  counts <- if (all(is_plain_number(words[[2]]))) as.double(words[[2]])
  check_file_size(max(counts[1], 0, na.rm = TRUE), max(counts[-1], 0))
  if (length(counts) > 0) check_declared_count(counts[1], nrow(cells$table), "links")
  links <- links_from_file_table(cells, settled(
    asked,
    from = 1, to = 2, form = if (kind == "bip") "two-mode" else "links", dec = ".",
    directed = asked$directed %||% (kind == "asym"),
    weights = asked$weights %||% if (ncol(cells$table) > 2) "V3"
  ))
  declared <- if (kind == "bip") counts[2] + counts[3] else counts[2]
  list(with_declared_vertices(links, declared, asked))
}

# A list of links cannot name the vertices that have none.
with_declared_vertices <- function(links, declared, asked) {
  if (length(declared) == 1 && !is.na(declared) && is.null(asked$vertices)) {
    check_declared_count(declared, max(links$size, declared), "vertices")
    if (declared > links$size) {
      note_decision(
        "Of the ", show_values(declared), " vertices that it declares, only those with ",
        "links are there (`vertices`)."
      )
    }
  }
  links
}
