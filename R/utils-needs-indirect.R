# What code reaches without naming it outright: options, names in strings, and packages.

# The options by which R's own functions give other results. The second kind bears only
# on code that calls one of the `text_functions`.
result_options <- c("contrasts", "na.action", "ts.eps", "matprod")
text_options <- c("digits", "digits.secs", "scipen", "OutDec")
text_functions <- "^(format|paste|as.character|toString|pretty|capture.output|cut$|glue)"
parsing_functions <- "^(parse|str2lang|str2expression|(as.)?formula|reformulate)$"

reach_options <- function(reach) {
  wanted <- c(result_options, setdiff(mentioned(reach, "option"), ""))
  if (any(grepl(text_functions, called_names(reach)))) wanted <- c(wanted, text_options)
  if ("option" %in% mentioned(reach, "lookup")) {
    words <- mentioned(reach, c("string", "field"))
    wanted <- c(wanted, intersect(names(options()), words))
  }
  reach$options[c(wanted, text_options)] <- lapply(c(wanted, text_options), getOption)
  for (option in wanted) {
    add_hidden_input(reach, paste("option", option), getOption(option))
  }
}

# Any string may name a function, as in do.call(). It names a variable only in code that
# looks names up, or that makes code of text, as a formula in quotes does.
reach_names_in_strings <- function(reach) {
  calls <- function(...) any(c(...) %in% called_names(reach))
  strings <- mentioned(reach, "string")
  strings <- strings[validUTF8(strings)]
  parses <- any(grepl(parsing_functions, called_names(reach)))
  code <- strings[parses | grepl("~|[{].*[}]", strings)]
  holds_scope <- calls(".GlobalEnv", "globalenv", ".env", "parent.env", "topenv")
  looks_up <- holds_scope || any(mentioned(reach, "lookup") != "option")
  variables <- c(
    unlist(strsplit(code, "[^[:alnum:]._]+")), if (looks_up) strings,
    if (holds_scope) mentioned(reach, "field"),
    if (calls("eval")) mentioned(reach, "quoted")
  )
  patterns <- if (looks_up) mentioned(reach, "pattern")
  for (scope in reach$scopes) {
    names <- own_names(scope)
    lapply(intersect(names, strings), reach_name, scope, reach, is_called = TRUE)
    pasted <- unlist(lapply(patterns, grep, names, value = TRUE))
    for (name in c(intersect(names, variables), pasted)) reach_name(name, scope, reach)
  }
}

# The package that wins where several attached ones have a function that the code names,
# as with lag(). Code that attaches packages itself changes that by running.
reach_masking_packages <- function(reach) {
  names <- mentioned(reach, c("call", "variable"))
  if (any(c("library", "require", "source") %in% names)) {
    return(invisible())
  }
  attached <- lapply(grep("^package:", search(), value = TRUE), as.environment)
  for (name in intersect(names, unlist(lapply(attached, names)))) {
    rivals <- unique(Filter(is.function, lapply(attached, `[[`, name)))
    if (length(rivals) > 1) {
      winner <- environmentName(topenv(environment(rivals[[1]])))
      add_hidden_input(reach, paste("package of", name), winner)
    }
  }
}
