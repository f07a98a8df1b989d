# What a UCINET DL file says before its data.

dl_formats <- c(
  fm = "fullmatrix", uh = "upperhalf", lh = "lowerhalf", el1 = "edgelist1",
  el2 = "edgelist2", nl1 = "nodelist1", nl2 = "nodelist2", edgelist = "edgelist1",
  nodelist = "nodelist1", full = "fullmatrix"
)

dl_header <- function(words, lines) {
  words <- stats::setNames(words, lines)[words != ":"]
  plain <- sub(":$", "", tolower(unname(words)))
  labels <- dl_labels(words, plain)
  plain <- plain[!labels$is_label]
  after <- function(key) plain[match(key, plain) + 1]
  size <- dl_size(after)
  format <- if ("format" %in% plain) after("format") else "fm"
  format <- unname(c(dl_formats, stats::setNames(nm = dl_formats))[format])
  if (is.na(format)) {
    wemnet_abort(
      "`file` has the DL format ", show_values(after("format")), ", but only ",
      show_values(unique(dl_formats), 7), " are read."
    )
  }
  has_sides <- any(c("nr", "nc") %in% plain) && !endsWith(format, "1")
  is_two_mode <- endsWith(format, "2") || size[1] != size[2] ||
    (has_sides && !setequal(labels$row, labels$column))
  check_file_size(vertices = if (is_two_mode) size[1] + size[2] else size[1])
  for (side in which(lengths(labels[1:3]) > 0)) {
    labels[[side]] <- whole_labels(labels[[side]], size[side])
    if (side < 3) check_declared_count(size[side], length(labels[[side]]), "labels")
  }
  list(
    size = size[1:2], count = size[3], format = format, labels = labels,
    is_two_mode = is_two_mode, has_diagonal = !"absent" %in% plain
  )
}

# The numbers of rows, columns and matrices. after(key) is the word after a keyword.
dl_size <- function(after) {
  count <- function(key, default) {
    text <- after(key)
    if (!is.na(text)) default <- if (grepl("^[0-9]+$", text)) as.double(text) else NA
    default
  }
  size <- c(count("nr", count("n", NA)), count("nc", count("n", NA)), count("nm", 1))
  if (anyNA(size) || any(size == 0)) {
    wemnet_abort(
      "`file` must give its size, as `n =`, or `nr =` and `nc =`, and any `nm =`."
    )
  }
  size
}

# `words` are named by their lines. UCINET writes a label per line, with any spaces.
whole_labels <- function(words, count) {
  lines <- split(unname(words), factor(names(words), unique(names(words))))
  unname(if (length(lines) == count) vapply(lines, paste, "", collapse = " ") else words)
}

# The labels of each `row`, `column` and `matrix`, and the sides that are `embedded`.
dl_labels <- function(words, plain) {
  sides <- list(row = 1, col = 2, column = 2, matrix = 3, level = 3, mat = 3, lev = 3)
  found <- list(row = NULL, column = NULL, matrix = NULL, embedded = c(FALSE, FALSE))
  is_label <- logical(length(words))
  heads <- which(plain == "labels")
  is_named <- c("", plain)[heads] %in% names(sides)
  following <- c(plain[-1], "")
  stops <- c(
    heads - is_named, length(words),
    which(plain == "format" & following %in% c(dl_formats, names(dl_formats))),
    which(plain == "diagonal" & following %in% c("present", "absent"))
  )
  for (i in seq_along(heads)) {
    side <- if (is_named[i]) sides[[plain[heads[i] - 1]]] else 1:2
    if (following[heads[i]] == "embedded") {
      found$embedded[intersect(side, 1:2)] <- TRUE
    } else {
      at <- heads[i] + seq_len(min(stops[stops > heads[i]]) - heads[i] - 1)
      is_label[at] <- TRUE
      found[side] <- list(words[at])
    }
  }
  c(found, list(is_label = is_label))
}
