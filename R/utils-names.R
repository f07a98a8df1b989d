# Names of vertices and of categories, as text.

# A whole number keeps its digits: as.character() would make "1e+05" of 100000.
as_names <- function(x) {
  if (is.double(x) && !is.object(x)) {
    whole <- which(x == floor(x) & abs(x) < 2^53)
    return(replace(chartr(",", ".", x), whole, sprintf("%.0f", x[whole] + 0)))
  }
  if (inherits(x, "integer64")) loadNamespace("bit64")
  as.character(x)
}

# For matching two sets of names, one of which R made from numbers.
comparable_names <- function(names) {
  from_number <- grepl("^[1-9]([.][0-9]+)?e[+][0-9]{2}$", names, useBytes = TRUE)
  names[from_number] <- as_names(as.double(names[from_number]))
  to_nfc(names)
}

# `names` are distinct. Signs and marks inside numbers matter, as in "-1" and "1.5".
warn_similar_names <- function(names, what) {
  if (are_plain_names_cpp(names)) {
    return(invisible())
  }
  names <- names[!is.na(names)]
  folded <- to_nfc(with_plain_digits(names))
  foreign <- !stringi::stri_enc_isascii(folded)
  folded[foreign] <- stringi::stri_trans_nfkc(folded[foreign])
  folded <- stringi::stri_replace_all_regex(
    stringi::stri_trans_tolower(folded, "en"),
    "\\p{Cf}|(?:(?<!\\d)(?!-\\d)|(?!.\\d))[\\p{P}\\p{Z}\\p{Cc}]|(?<=\\p{L})-", ""
  )
  later <- which(duplicated(folded) & nzchar(folded))
  if (length(later) > 0) {
    shown <- utils::head(later, 5)
    pairs <- vapply(shown, function(i) {
      paste(show_values(names[match(folded[i], folded)]), "and", show_values(names[i]))
    }, character(1))
    wemnet_warn(
      what, " that differ only in case, spacing or punctuation, or in how a number is ",
      "written, and are kept apart: ", paste(pairs, collapse = "; "),
      if (length(later) > 5) paste0("; and ", length(later) - 5, " more"), ".",
      class = "wemnet_similar_names"
    )
  }
}

# "2.0" as "2", and "1e+05" as "100000". Codes such as "007", "1.10" and "12e4" stay.
with_plain_digits <- function(names) {
  pattern <- "^-?(?:(?:0|[1-9]\\d*+)[.]0++|\\d(?:[.]\\d++)?[eE][+]?\\d{1,2})$"
  at <- grep(pattern, names, perl = TRUE, useBytes = TRUE)
  at <- at[abs(as.double(names[at])) < 2^53]
  if (length(at) > 0) names[at] <- as_names(as.double(names[at]))
  names
}

in_number_order <- function(names) {
  if (!all(is_plain_number(names))) {
    return(names)
  }
  numbers <- as.double(names)
  if (is.unsorted(numbers)) names[order(numbers)] else names
}
