# SNAP: a table under comments such as "# Directed graph" and "# Nodes: 4 Edges: 4".

read_snap <- function(bytes, conversion, dialect) {
  top <- split_lines(bytes, comments = "#", most = 1)
  comments <- tolower(comment_text(top, seq_along(top$comment_line)))
  declared <- function(pattern) {
    found <- stringi::stri_match_first_regex(comments, pattern)[, 2]
    found[!is.na(found)][1]
  }
  kind <- declared("^#\\s*(directed|undirected)\\b")
  counts <- as.double(c(declared("\\bedges: *([0-9]+)"), declared("\\bnodes: *([0-9]+)")))
  check_file_size(max(counts[1], 0, na.rm = TRUE), max(counts[2], 0, na.rm = TRUE))
  cells <- read_cells(bytes, dialect, conversion, own_mark = "#")
  if (!is.na(kind)) conversion$directed <- conversion$directed %||% (kind == "directed")
  conversion$form <- conversion$form %||% "links"
  draft <- draft_from_file_cells(cells, conversion)
  # Some undirected files list each link both ways, and count it once.
  if (!is.na(counts[1])) {
    found <- c(nrow(cells$table), link_count(draft$network))
    check_declared_count(counts[1], found, "links")
  }
  if (is.null(conversion$vertices)) check_declared_vertices(draft$network, counts[2])
  list(draft)
}
