# SNAP: a table under comments such as "# Directed graph" and "# Nodes: 4 Edges: 4".

read_snap <- function(bytes, asked) {
  top <- split_lines(bytes, comments = "#", most = 1)
  comments <- tolower(comment_text(top, seq_along(top$comment_line)))
  declared <- function(pattern) {
    found <- stringi::stri_match_first_regex(comments, pattern)[, 2]
    found[!is.na(found)][1]
  }
  kind <- declared("^#\\s*(directed|undirected)\\b")
  counts <- as.double(c(declared("\\bedges: *([0-9]+)"), declared("\\bnodes: *([0-9]+)")))
  check_file_size(max(counts[1], 0, na.rm = TRUE), max(counts[2], 0, na.rm = TRUE))
  cells <- read_cells(bytes, settled(asked, comment = asked$comment %||% "#"))
  directed <- asked$directed %||% if (!is.na(kind)) kind == "directed"
  links <- links_from_file_table(
    cells, settled(asked, directed = directed, form = asked$form %||% "links")
  )
  # Some undirected files list each link both ways, and count it once.
  if (!is.na(counts[1])) {
    check_declared_count(counts[1], c(nrow(cells$table), length(links$from)), "links")
  }
  list(with_declared_vertices(links, counts[2], asked))
}
