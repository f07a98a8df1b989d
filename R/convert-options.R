# What the user has said about a conversion, and what was decided for them.

# The arguments of as_weighted_graph(), where NULL is one that was not given, and the
# `name` of the input, for messages.
new_conversion <- function(name, weights = NULL, form = NULL, from = NULL, to = NULL,
                           vertices = NULL, directed = NULL, loops = NULL, sign = NULL,
                           density = NULL, threshold = NULL, drops_missing = FALSE) {
  if (length(c(sign, density, threshold)) > 0 && is_unweighted(weights)) {
    wemnet_abort(
      "`sign`, `density` and `threshold` choose links by weight, so `weights` cannot be ",
      "NA.", unweighted_advice
    )
  }
  list(
    name = name, weights = weights, from = from, to = to, vertices = vertices,
    form = if (!is.null(form)) {
      check_choice(form, c("links", "adjacency", "two-mode", "incidence"))
    },
    directed = if (!is.null(directed)) check_flag(directed),
    loops = if (!is.null(loops)) check_flag(loops),
    sign = if (!is.null(sign)) check_sign(sign),
    density = if (!is.null(density)) check_density(density),
    threshold = if (!is.null(threshold)) check_number(threshold, min = 0),
    drops_missing = drops_missing
  )
}

unweighted_advice <- paste(
  " Leave `weights = NA` out of the conversion, and give it only to the measure or",
  "test."
)

conversion_arguments <- c(
  setdiff(names(formals(new_conversion)), c("name", "drops_missing")), "na.rm"
)

# From the list of what came through `...`.
as_conversion <- function(arguments, name) {
  is_known <- rlang::names2(arguments) %in% conversion_arguments
  rlang::exec(check_no_dots, !!!arguments[!is_known], .arguments = conversion_arguments)
  rlang::exec(
    new_conversion, name, !!!arguments[names(arguments) != "na.rm"],
    drops_missing = check_flag(arguments[["na.rm"]] %||% FALSE, "na.rm")
  )
}

check_sign <- function(sign) check_choice(sign, c("positive", "negative", "absolute"))

check_density <- function(density) {
  check_number(density, min = 0, max = 1, positive = TRUE)
}

# A measure converts its input in passing. It lacks the arguments that the conversion's
# errors and warnings name, or has `directed` and `na.rm` for other purposes.
with_conversion_advice <- function(name, code) {
  rewording(code, function(condition) {
    # A measure's own `weights` reach the conversion of these.
    passed_on <- if (name %in% c("graph", "x", "y")) "weights"
    arguments <- setdiff(condition[["settled_by"]], passed_on)
    paste0(condition$message, if (length(arguments) > 0) give_to_conversion(arguments))
  })
}

# The choices that the conversion under way has made for the user. They are no conditions,
# which the user's handlers would catch.
decisions <- new.env(parent = emptyenv())

note_decision <- function(...) decisions$made <- c(decisions$made, paste0(...))

# Evaluates `code`, and then tells all its decisions in one message, with the size of the
# result.
with_decisions <- function(name, code, describe_result = describe_size,
                           is_in_passing = FALSE) {
  outer <- decisions$made
  on.exit(decisions$made <- outer)
  decisions$made <- NULL
  result <- with_wemnet_errors(code)
  made <- unique(decisions$made)
  if (length(made) > 0) {
    inform_decisions(name, describe_result(result), made, is_in_passing)
  }
  result
}

# Nearly every matrix gets this message, and rlang::inform() alone takes several times as
# long as measuring a small one; see inst/bench/everyday.R.
inform_decisions <- function(name, size, made, is_in_passing = TRUE) {
  advice <- if (is_in_passing) {
    "To change a choice, call as_weighted_graph() first, with the argument in brackets."
  }
  text <- sprintf(
    "`%s` gives %s.%s\n* %s\n", name, size,
    if (is_in_passing) sprintf(" %s", advice) else "",
    if (length(made) == 1) made else paste(made, collapse = "\n* ")
  )
  note <- list(message = text, call = NULL, decisions = c(advice, made))
  class(note) <- c("wemnet_message", "message", "condition")
  message(note)
}
