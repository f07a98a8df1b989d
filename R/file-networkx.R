# networkx's edge list: two ends and a Python dictionary, as in a b {'weight': 1}.

read_networkx <- function(bytes, conversion, dialect) {
  records <- split_lines(bytes, comments = "#")
  check_file_size(length(records$count))
  parts <- stringi::stri_match_first_regex(
    field_text(records, seq_along(records$start)),
    "^(\\([^)]*+\\)|\\S++)\\s++(\\([^)]*+\\)|\\S++)\\s++\\{(.*)\\}$"
  )
  if (anyNA(parts)) {
    line <- records$line[which.max(is.na(parts[, 1]))]
    abort_at_line(records, line, "is not two ends and their attributes in braces.")
  }
  entries <- stringi::stri_match_all_regex(
    parts[, 4], "'([^']*+)': (?:'([^']*+)'|(?:np\\.\\w++\\()?([^,)]*+))",
    omit_no_match = TRUE
  )
  owner <- rep(seq_along(entries), vapply(entries, nrow, 1L))
  entries <- do.call(rbind, c(list(matrix("", 0, 4)), entries))
  is_quoted <- !is.na(entries[, 3])
  attributes <- attribute_columns(
    owner, entries[, 2], ifelse(is_quoted, entries[, 3], entries[, 4]), nrow(parts),
    is_quoted
  )
  table <- list2DF(c(
    list(from = parts[, 2], to = parts[, 3]),
    with_default_weights(attributes, conversion$weights)
  ))
  conversion[c("from", "to")] <- 1:2
  list(draft_from_table(table, conversion, file_origin(records$line, dialect$dec)))
}
