# The cells of a table or a file as numbers. A matrix leaves cells empty, and has Inf
# on the diagonal after Fisher's transformation.
cells_as_numbers <- function(cells, source, asked, place, is_matrix = FALSE) {
  if (!is_text(cells)) {
    return(as_numbers(cells, source, "cell"))
  }
  cells <- as.character(cells)
  distinct <- unique(cells)
  text <- trim_text(distinct)
  if (is_matrix || isTRUE(asked$na.rm)) text[is_missing_mark(text)] <- NA
  if (is_matrix) text <- sub("^([-+]?)inf(inity)?$", "\\11e999", text, TRUE)
  at <- match(cells, distinct)
  if (!is.null(asked$lines)) {
    text <- with_decimal_points(text, asked, function(i) place(match(i, at)))
  }
  as_numbers(text[at], source, "cell", place)
}

is_grouped <- function(text, mark, dec) {
  grepl(paste0("^[-+]?[1-9][0-9]{0,2}([", mark, "][0-9]{3})+([", dec, "][0-9]+)?$"), text)
}

# Whether `mark` occurs, and only where it could separate thousands.
could_be_grouped <- function(text, mark) {
  marked <- text[grepl(mark, text, fixed = TRUE)]
  length(marked) > 0 && all(is_grouped(marked, mark, setdiff(c(".", ","), mark)))
}

# The decimal mark is the one that some number shows to be it.
with_decimal_points <- function(text, asked, place) {
  text <- gsub("\u2212", "-", text, fixed = TRUE)
  numbers <- text[is_number_like(text)]
  is_decimal <- function(mark) {
    any(grepl(mark, numbers, fixed = TRUE)) && !could_be_grouped(numbers, mark)
  }
  dec <- asked$dec %||% if (is_decimal(",") && !is_decimal(".")) "," else "."
  if (is.null(asked$dec) && dec == ",") {
    note_decision("The decimal mark is a comma (`dec`).")
  } else if (is.null(asked$dec) && !is_decimal(".")) {
    if (could_be_grouped(numbers, ".")) {
      note_decision("The point in numbers like 1.200 is a decimal mark (`dec`).")
    }
    return(text)
  }
  with_decimal_mark(text, dec, asked, place)
}

with_decimal_mark <- function(text, dec, asked, place) {
  groups <- paste0(setdiff(c(".", ","), dec), "' \u00a0\u202f")
  grouped <- is_grouped(text, groups, dec)
  if (any(grouped) && is.null(asked$dec)) {
    first <- which.max(grouped)
    note_decision(
      "In ", show_values(text[first]), ", at ", place(first),
      ", digits are grouped in thousands (`dec`)."
    )
  }
  text[grouped] <- gsub(paste0("[", groups, "]"), "", text[grouped])
  if (dec == ",") {
    has_point <- grepl(".", text, fixed = TRUE)
    if (any(has_point)) {
      wemnet_abort(
        "`", asked$name, "` has decimal commas, but ", show_values(text[has_point][1]),
        " at ", place(which.max(has_point)), ". Mend it, or set `dec`."
      )
    }
    text <- sub("^([-+]?[0-9]*),([0-9]+([eE][-+]?[0-9]+)?)$", "\\1.\\2", text)
  }
  text
}
