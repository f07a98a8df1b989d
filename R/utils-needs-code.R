# The names that a piece of the user's code mentions. The globals package passes over a
# variable that is assigned in one branch only, and over all that is in strings.

# A character vector, whose names say how each is mentioned:
#   variable, call  read or called, and not local
#   global          read as .GlobalEnv$name
#   state           assigned outside the function, as "name" or "name$field"
#   export, field   after `::`, or after `$`
#   string          in quotes
#   pattern         a regular expression for what paste() may make
#   option          asked of getOption()
#   lookup          a function, such as get(), that is given a name at run time
mentions_in <- function(code, local = character()) {
  if (is.symbol(code)) {
    as_mentions("variable", setdiff(as.character(code), local))
  } else if (is.character(code)) {
    as_mentions("string", code)
  } else if (is.call(code)) {
    mentions_in_call(code, local)
  } else if (is.pairlist(code) || is.expression(code)) {
    mentions_in_each(unname(as.list(code)), local)
  }
}

mentions_in_each <- function(parts, local) unlist(lapply(parts, mentions_in, local))

as_mentions <- function(role, names) stats::setNames(names, rep(role, length(names)))

mentions_in_call <- function(code, local) {
  field <- field_name(code)
  holder <- if (!is.null(field)) code[[2]]
  if (is_global_environment(holder)) {
    return(c(global = field))
  }
  # dplyr's way to say that a name is a variable, and no column.
  if (identical(holder, quote(.env))) {
    return(as_mentions("variable", setdiff(field, local)))
  }
  name <- called_name(code)
  parts <- unname(parts_of(code))[-1]
  callee <- if (!is.symbol(code[[1]])) {
    mentions_in(code[[1]], local)
  } else if (!paste0(name, "()") %in% local) {
    c(call = name)
  }
  c(callee, mentions_by_string(name, code), switch(name,
    "{" = mentions_in_steps(parts, local),
    "function" = mentions_in_each(parts, c(local, names(parts[[1]]))),
    "for" = c(
      mentions_in(parts[[2]], local),
      mentions_in(parts[[3]], c(local, as.character(parts[[1]])))
    ),
    "if" = c(
      mentions_in(parts[[1]], local),
      mentions_in_each(parts[-1], c(local, assigned_by(parts[[1]])))
    ),
    "<-" = ,
    "=" = ,
    "<<-" = c(mentions_in(parts[[2]], local), target_mentions(parts[[1]], name, local)),
    "$" = ,
    "@" = c(mentions_in(parts[[1]], local), field = as.character(parts[[2]])[1]),
    "::" = ,
    ":::" = c(export = as.character(parts[[2]])),
    mentions_in_each(parts, local)
  ))
}

# "f" for f() and for package::f(); "" for anything else.
called_name <- function(code) {
  callee <- if (is.call(code)) code[[1]]
  if (rlang::is_call(callee, c("::", ":::"))) callee <- callee[[3]]
  if (is.symbol(callee)) as.character(callee) else ""
}

# A function's fourth part is its source text, if that was kept.
parts_of <- function(code) {
  parts <- as.list(unclass(code))
  if (is.call(code) && identical(parts[[1]], quote(`function`))) parts[1:3] else parts
}

is_global_environment <- function(code) {
  identical(code, quote(.GlobalEnv)) || identical(code, quote(globalenv()))
}

# "k" for x$k or x[["k"]], and otherwise NULL.
field_name <- function(code) {
  name <- called_name(code)
  is_field <- name == "$" || (name == "[[" && length(code) > 2 && is.character(code[[3]]))
  if (is_field) as.character(code[[3]])[1]
}

mentions_by_string <- function(name, code) {
  arguments <- parts_of(code)[-1]
  is_text <- vapply(arguments, rlang::is_string, logical(1))
  first <- if (isTRUE(is_text[1])) arguments[[1]]
  switch(name,
    get = ,
    get0 = ,
    mget = ,
    exists = ,
    match.fun = if (is.null(first)) c(lookup = name) else c(variable = first),
    do.call = if (grepl("paste|sprintf", called_name(arguments[[1]]))) c(lookup = name),
    options = ,
    getOption = if (is.null(first)) c(lookup = "option") else c(option = first),
    assign = if (!is.null(Find(is_global_environment, arguments))) c(state = first),
    paste = ,
    paste0 = ,
    sprintf = c(pattern = pasted_pattern(arguments[rlang::names2(arguments) == ""]))
  )
}

# NULL if no piece is known, or one could not be part of a name.
pasted_pattern <- function(pieces) {
  is_text <- vapply(pieces, rlang::is_string, logical(1))
  pieces <- gsub("%[^[:alpha:]]*[[:alpha:]]", "*", replace(pieces, !is_text, "*"))
  pattern <- paste(pieces, collapse = "*")
  could_be_name <- grepl("^[[:alnum:]._*]+$", pattern) && grepl("[[:alpha:]]", pattern)
  if (could_be_name) utils::glob2rx(pattern)
}

mentions_in_steps <- function(steps, local) {
  mentions <- character()
  for (i in seq_along(steps)) {
    mentions <- c(mentions, mentions_in(steps[[i]], local))
    if (i < length(steps)) local <- c(local, assigned_by(steps[[i]]))
  }
  mentions
}

# `names(x)[1] <- value` reads x, and calls `[<-` and `names<-`.
target_mentions <- function(target, arrow, local) {
  mentions <- if (is.call(target)) mentions_in(target, local)
  field <- NULL
  while (is.call(target)) {
    field <- field_name(target)
    if (!is.null(field) && is_global_environment(target[[2]])) {
      return(c(mentions, state = field))
    }
    mentions <- c(mentions, call = paste0(called_name(target), "<-"))
    target <- target[[2]]
  }
  is_outside <- arrow == "<<-" && !as.character(target) %in% local
  path <- paste(c(as.character(target), field), collapse = "$")
  c(mentions, if (is_outside) c(state = path))
}

# Any other call, such as try() or switch(), may leave an assignment in it undone.
certain_calls <- c(
  "{", "(", "<-", "=", "if", "suppressWarnings", "suppressMessages", "system.time"
)

# The names that are sure to be local after this step. A local function is there as
# "name()" too, since a call skips any other variable of its name.
assigned_by <- function(code) {
  if (called_name(code) == "for") {
    return(as.character(code[[2]]))
  }
  if (!called_name(code) %in% certain_calls) {
    return(NULL)
  }
  inner <- lapply(unname(parts_of(code))[-1], assigned_by)
  if (called_name(code) == "if") {
    # A branch that is missing assigns nothing, and one that leaves has no bearing.
    leaves <- vapply(as.list(code)[-(1:2)], leaves_function, logical(1))
    return(c(inner[[1]], if (length(code) == 4) Reduce(intersect, inner[-1][!leaves])))
  }
  if (called_name(code) %in% c("<-", "=") && !is.call(code[[2]])) {
    is_function <- called_name(code[[3]]) == "function"
    inner <- c(inner, paste0(as.character(code[[2]]), c("", if (is_function) "()")))
  }
  unlist(inner)
}

leaves_function <- function(code) {
  if (called_name(code) == "{" && length(code) > 1) code <- code[[length(code)]]
  called_name(code) %in% c("return", "stop", "next", "break")
}
