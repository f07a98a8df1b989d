# Values as text, for messages.

# A value as the user would recognise it, for "..., not <value>."
describe <- function(x) {
  if (is.null(x)) {
    "NULL"
  } else if (is.function(x)) {
    "a function"
  } else if (is.object(x) || !is.atomic(x) || !is.null(dim(x))) {
    paste0("an object of class <", class(x)[1], ">")
  } else if (length(x) == 1) {
    show_values(x)
  } else {
    first <- if (length(x) > 0) paste0(" (", show_values(x), ")")
    paste0("a ", mode(x), " vector of length ", length(x), first)
  }
}

show_values <- function(x, most = 5) {
  first <- unname(utils::head(x, most))
  shown <- if (is.character(first)) {
    encodeString(first, quote = "\"")
  } else {
    vapply(first, format, character(1), digits = 15, scientific = 6)
  }
  paste(c(shown, if (length(x) > most) "..."), collapse = ", ")
}

count_of <- function(count, singular, plural = paste0(singular, "s")) {
  sprintf("%.0f %s", count, if (count == 1) singular else plural)
}

# Text that looks the same is the same, however its accents are composed.
to_nfc <- function(names) {
  foreign <- which(!stringi::stri_enc_isascii(names))
  if (length(foreign) == 0) {
    return(names)
  }
  text <- names[foreign]
  # In the C locale R leaves UTF-8 unmarked.
  Encoding(text)[Encoding(text) == "unknown" & validUTF8(text)] <- "UTF-8"
  names[foreign] <- stringi::stri_trans_nfc(
    iconv(enc2utf8(text), "UTF-8", "UTF-8", sub = "byte")
  )
  names
}

# Takes off no-break spaces too, and makes text in a wrong encoding safe to search.
trim_text <- function(text) {
  stringi::stri_trim_both(iconv(enc2utf8(text), "UTF-8", "UTF-8", sub = "?"))
}

# The same in every locale.
as_bytes <- function(text) {
  latin <- Encoding(text) == "latin1" | !validUTF8(text)
  text[latin] <- enc2utf8(text[latin])
  if (length(text) > 0) Encoding(text) <- "bytes"
  text
}

# convert(x), where that is slow and values repeat.
by_distinct <- function(x, convert) {
  distinct <- unique(x)
  convert(distinct)[match(x, distinct)]
}
