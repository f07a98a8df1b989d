# Checks of single arguments. Each returns its argument in a plain form. rlang's
# check_required() and check_installed() cannot give their errors the class wemnet_error.

check_given <- function(x, name = rlang::caller_arg(x)) {
  if (missing(x)) {
    wemnet_abort("`", name, "` is missing, and has no default.")
  }
}

# With `several`, a vector of one or more such numbers is allowed.
check_number <- function(x, min = -Inf, max = Inf, positive = FALSE, whole = FALSE,
                         several = FALSE, name = rlang::caller_arg(x)) {
  check_given(x, name)
  delayedAssign("rule", number_rule(min, max, positive, whole, several))
  if (!is.numeric(x) || length(x) == 0 || (length(x) > 1 && !several)) {
    abort_argument(x, rule, name)
  }
  numbers <- as_double(x)
  is_good <- is.finite(numbers) & numbers >= min & numbers <= max &
    (!positive | numbers > 0) & (!whole | numbers == floor(numbers))
  if (!all(is_good)) abort_argument(numbers[!is_good], rule, name, show_values)
  numbers
}

check_count <- function(x, name = rlang::caller_arg(x)) {
  check_number(x, min = 1, max = 1e9, whole = TRUE, name = name)
}

check_level <- function(x, name = rlang::caller_arg(x)) {
  check_number(x, min = 0.01, max = 0.9999, name = name)
}

number_rule <- function(min, max, positive, whole, several) {
  paste(c(
    if (!several) "a single",
    if (positive) "positive",
    if (whole) "whole" else "finite",
    if (several) "numbers" else "number",
    if (is.finite(max)) {
      paste("from", show_values(min), "to", show_values(max))
    } else if (is.finite(min)) {
      paste("of at least", show_values(min))
    }
  ), collapse = " ")
}

# rlang's check_dots_empty() would neither have our class nor name the argument meant.
check_no_dots <- function(..., .arguments = names(formals(sys.function(sys.parent())))) {
  if (...length() == 0) {
    return(invisible())
  }
  dots <- as.list(substitute(list(...)))[-1]
  name <- c(names(dots), "")[1]
  if (name == "") {
    wemnet_abort(
      "Unexpected argument without a name: ", deparse(dots[[1]], nlines = 1),
      ". Arguments after `...` must be named in full."
    )
  }
  known <- setdiff(.arguments, "...")
  meant <- misspelt_argument(name, known)
  wemnet_abort(
    "Unknown argument `", name, " = ", deparse(dots[[1]], nlines = 1), "`. ",
    if (!is.na(meant)) {
      paste0("Did you mean `", meant, "`?")
    } else {
      paste0("The arguments are ", paste0("`", known, "`", collapse = ", "), ".")
    }
  )
}

# The one of the `known` arguments that `name` is a slip or a part of, or else NA.
misspelt_argument <- function(name, known) {
  distance <- c(utils::adist(name, known, ignore.case = TRUE))
  letters_of <- function(text) sort(strsplit(text, "")[[1]])
  is_reordered <- vapply(lapply(known, letters_of), identical, NA, letters_of(name))
  is_part <- nchar(name) >= 3 & (startsWith(known, name) | endsWith(known, name))
  is_near <- distance <= nchar(name) / 3 | is_reordered | is_part
  known[is_near][which.min(distance[is_near])][1]
}

# Refuses those of the named `arguments` that were given, since the input is of a `kind`.
check_unused <- function(arguments, name, kind) {
  for (argument in names(arguments)[!vapply(arguments, is.null, logical(1))]) {
    wemnet_abort("`", argument, "` does not apply, because `", name, "` is ", kind, ".")
  }
}

# As with match.arg(), a start is enough and all the choices mean the first. rlang's
# arg_match() would refuse the first of these.
check_choice <- function(x, choices, several = FALSE, name = rlang::caller_arg(x)) {
  if (!several && identical(x, choices)) {
    return(choices[1])
  }
  found <- if (is.character(x)) pmatch(x, choices)
  if (length(found) == 0 || anyNA(found) || (length(found) > 1 && !several)) {
    rule <- paste(if (several) "among" else "one of", show_values(choices, 10))
    abort_argument(x, rule, name)
  }
  choices[found]
}

check_flag <- function(x, name = rlang::caller_arg(x)) {
  if (rlang::is_bool(x)) x[[1]] else abort_argument(x, "TRUE or FALSE", name)
}

check_that <- function(x, is_good, rule, name = rlang::caller_arg(x)) {
  check_given(x, name)
  if (is_good) x else abort_argument(x, rule, name)
}

abort_argument <- function(x, rule, name, show = describe) {
  wemnet_abort("`", name, "` must be ", rule, ", not ", show(x), ".")
}

check_installed_for <- function(package, purpose) {
  if (!requireNamespace(package, quietly = TRUE)) {
    wemnet_abort("To read ", purpose, ", run install.packages(\"", package, "\").")
  }
}

check_length <- function(x, expected, source, unit) {
  if (length(x) != expected) {
    wemnet_abort(
      source, " must have one value per ", unit, " (", show_values(expected),
      "), not ", length(x), "."
    )
  }
}
