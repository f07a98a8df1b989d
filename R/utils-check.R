# Checks of single arguments. Each returns its argument in a plain form.

check_given <- function(x, name) {
  if (missing(x)) {
    throw("`", name, "` is missing, and has no default.")
  }
}

# With `several`, a vector of one or more such numbers is allowed.
check_number <- function(x, name, min = -Inf, max = Inf, positive = FALSE,
                         whole = FALSE, several = FALSE) {
  check_given(x, name)
  refuse <- function(received) {
    throw(
      "`", name, "` must be ", number_rule(min, max, positive, whole, several),
      ", not ", received, "."
    )
  }
  if (!is.numeric(x) || length(x) == 0 || (length(x) > 1 && !several)) {
    refuse(describe(x))
  }
  x <- as_double(x)
  good <- is.finite(x) & x >= min & x <= max &
    (!positive | x > 0) & (!whole | x == floor(x))
  if (!all(good)) {
    refuse(show_values(x[!good]))
  }
  x
}

check_count <- function(x, name) check_number(x, name, min = 1, max = 1e9, whole = TRUE)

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

# An integer64 read from a file is a double full of other bits until bit64's
# methods are loaded.
as_double <- function(x) {
  if (inherits(x, "integer64")) need_package("bit64", "integer64 numbers")
  as.double(x)
}

check_no_dots <- function(..., .of = sys.function(sys.parent())) {
  if (...length() == 0) {
    return(invisible())
  }
  arguments <- names(formals(.of))
  dots <- as.list(substitute(list(...)))[-1]
  name <- c(names(dots), "")[1]
  if (name == "") {
    throw(
      "Unexpected argument without a name: ", deparse(dots[[1]], nlines = 1),
      ". Arguments after `...` must be named in full."
    )
  }
  distance <- utils::adist(name, arguments, ignore.case = TRUE)
  throw(
    "Unknown argument `", name, " = ", deparse(dots[[1]], nlines = 1), "`.",
    if ("graph" %in% arguments && name %in% conversion_arguments()) {
      " It belongs to as_weighted_graph(), so convert the network with that first."
    } else if (min(distance) <= nchar(name) / 2) {
      paste0(" Did you mean `", arguments[which.min(distance)], "`?")
    }
  )
}

# The model's constants, as a list.
check_model <- function(p, q, theta, w0, several = FALSE) {
  list(
    p = check_number(p, "p", positive = TRUE, several = several),
    q = check_number(q, "q", several = several),
    theta = check_number(theta, "theta", min = 0, max = 1, several = several),
    w0 = check_number(w0, "w0", positive = TRUE, several = several)
  )
}

# As with match.arg(), a start is enough and all the choices mean the first.
check_choice <- function(x, name, choices, several = FALSE) {
  if (!several && identical(x, choices)) {
    return(choices[1])
  }
  found <- if (is.character(x)) pmatch(x, choices)
  if (length(found) == 0 || anyNA(found) || (length(found) > 1 && !several)) {
    throw(
      "`", name, "` must be ", if (several) "among " else "one of ",
      show_values(choices, 10), ", not ", describe(x), "."
    )
  }
  choices[found]
}

# Recycles a named list of arguments to the length of the longest.
recycle <- function(arguments) {
  sizes <- lengths(arguments)
  uneven <- which(max(sizes) %% sizes != 0)
  if (length(uneven) > 0) {
    throw(
      "`", names(uneven)[1], "` has length ", sizes[uneven[1]], ", which does not ",
      "recycle to the length of `", names(which.max(sizes)), "` (", max(sizes), ")."
    )
  }
  lapply(arguments, rep_len, max(sizes))
}

check_flag <- function(x, name) {
  if (!isTRUE(x) && !isFALSE(x)) {
    throw("`", name, "` must be TRUE or FALSE, not ", describe(x), ".")
  }
  isTRUE(x)
}

need_package <- function(package, purpose) {
  if (!requireNamespace(package, quietly = TRUE)) {
    throw(
      "Reading ", purpose, " needs the package ", package, ": install.packages(\"",
      package, "\")."
    )
  }
}
