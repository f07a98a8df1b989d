# The names that a piece of the user's code mentions. The globals package passes over a
# variable that is assigned in one branch only; here a name is local only where it surely
# is, for a name too many costs a run and a name too few gives a wrong result.

# A character vector, whose names say how each is mentioned:
#   variable, call   read or called, and not local
#   state            assigned outside the function, so that it is no input
#   export           after `::`
#   field            after `$`
#   string           in quotes
#   stem             the start of a pasted string
#   option           asked of getOption()
mentions_in <- function(code, local = character()) {
  if (is.symbol(code)) {
    return(as_mentions("variable", setdiff(as.character(code), local)))
  }
  if (is.character(code)) {
    return(as_mentions("string", code))
  }
  if (is.call(code)) {
    return(mentions_in_call(code, local))
  }
  if (is.pairlist(code) || is.expression(code)) mentions_in_each(code, local)
}

as_mentions <- function(role, names) stats::setNames(names, rep(role, length(names)))

mentions_in_each <- function(parts, local) {
  unlist(lapply(unname(as.list(parts)), mentions_in, local))
}

mentions_in_call <- function(code, local) {
  name <- called_name(code)
  arguments <- unname(parts_of(code))[-1]
  callee <- if (!is.symbol(code[[1]])) {
    mentions_in(code[[1]], local)
  } else if (!paste0(name, "()") %in% local) {
    c(call = name)
  }
  c(callee, mentions_by_string(name, arguments), switch(name,
    "function" = mentions_in_each(arguments, c(local, names(arguments[[1]]))),
    "{" = mentions_in_steps(arguments, local),
    "for" = mentions_in_each(arguments[-1], c(local, as.character(arguments[[1]]))),
    "<-" = ,
    "=" = ,
    "<<-" = mentions_in_assignment(arguments[[1]], arguments[[2]], name == "<<-", local),
    "$" = ,
    "@" = c(mentions_in(arguments[[1]], local), field = as.character(arguments[[2]])[1]),
    "::" = ,
    ":::" = c(export = as.character(arguments[[2]])),
    mentions_in_each(arguments, local)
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

mentions_by_string <- function(name, arguments) {
  if (length(arguments) == 0 || !rlang::is_string(arguments[[1]])) {
    return(NULL)
  }
  switch(name,
    getOption = ,
    options = c(option = arguments[[1]]),
    assign = c(state = arguments[[1]]),
    paste = ,
    paste0 = ,
    sprintf = c(stem = sub("%.*", "", arguments[[1]], useBytes = TRUE))
  )
}

mentions_in_steps <- function(steps, local) {
  mentions <- character()
  for (i in seq_along(steps)) {
    mentions <- c(mentions, mentions_in(steps[[i]], local))
    local <- c(local, surely_assigned(steps[[i]]))
  }
  mentions
}

# `names(x)[1] <- value` reads x, and calls `[<-` and `names<-`.
mentions_in_assignment <- function(target, value, is_outside, local) {
  mentions <- c(mentions_in(value, local), if (is.call(target)) mentions_in(target, local))
  while (is.call(target)) {
    if (is_global_environment(target[[2]])) {
      return(c(mentions, state = as.character(target[[length(target)]])[1]))
    }
    mentions <- c(mentions, call = paste0(called_name(target), "<-"))
    target <- target[[2]]
  }
  c(mentions, if (is_outside) c(state = as.character(target)))
}

is_global_environment <- function(code) {
  identical(code, quote(.GlobalEnv)) || identical(code, quote(globalenv()))
}

# The names that are local after this step. A local function is there as "name()" too,
# since a call skips any other variable of its name.
surely_assigned <- function(code) {
  switch(called_name(code),
    "<-" = ,
    "=" = if (!is.call(code[[2]])) {
      is_function <- called_name(code[[3]]) == "function"
      paste0(as.character(code[[2]]), c("", if (is_function) "()"))
    },
    "{" = unlist(lapply(as.list(code)[-1], surely_assigned)),
    "if" = if (length(code) == 4) {
      intersect(surely_assigned(code[[3]]), surely_assigned(code[[4]]))
    }
  )
}
