# Every error, warning and failure of the core leaves the package through here.

throw <- function(..., class = NULL, fields = list()) {
  stop(new_condition(paste0(...), c(class, "wemnet_error", "error"), fields))
}

caution <- function(..., class = NULL, fields = list()) {
  warning(new_condition(paste0(...), c(class, "wemnet_warning", "warning"), fields))
}

tell <- function(..., fields = list()) {
  message(new_condition(paste0(..., "\n"), c("wemnet_message", "message"), fields))
}

# Calls a function of the user's, and says whose fault an error is.
call_users <- function(work, graph, failure) {
  withCallingHandlers(keeping_interrupts(work(graph)), error = function(error) {
    throw(failure, ": ", conditionMessage(error), fields = list(parent = error))
  })
}

# igraph 2 turns Ctrl-C in its C code into a plain error, whose text may be that of an
# earlier one, and which `code` may even catch. R's option `interrupt` still hears of it.
keeping_interrupts <- function(code) {
  is_pressed <- FALSE
  outer <- options(interrupt = function() {
    if (is.function(outer$interrupt)) outer$interrupt()
    is_pressed <<- TRUE
  })
  on.exit(options(outer))
  pass_on <- function(...) if (is_pressed) rlang::interrupt()
  result <- withCallingHandlers(code, error = pass_on)
  pass_on()
  result
}

new_condition <- function(message, class, fields = list()) {
  structure(
    c(list(message = message, call = entry_call()), fields),
    class = c(class, "condition")
  )
}

# The exported function that the user called, so that no helper takes the blame.
entry_call <- function() {
  namespace <- environment(entry_call)
  exports <- mget(getNamespaceExports(namespace), namespace)
  for (frame in rev(seq_len(sys.nframe()))) {
    is_caller <- vapply(exports, identical, logical(1), sys.function(frame))
    if (any(is_caller)) {
      return(call(names(which(is_caller))))
    }
  }
  NULL
}

# Evaluates a call to C++ or igraph whose arguments are known to be good, so that
# what can still go wrong, mainly memory, is a wemnet_error too.
with_wemnet_errors <- function(code) {
  tryCatch(keeping_interrupts(code), error = function(error) {
    if (inherits(error, "wemnet_error")) {
      stop(error)
    }
    reason <- conditionMessage(error)
    # R 4.2 and igraph give theirs no class.
    if (inherits(error, "std::bad_alloc") || grepl("allocate|memory", reason, TRUE)) {
      throw_out_of_memory(reason)
    }
    throw(reason, fields = list(parent = error))
  })
}

throw_out_of_memory <- function(reason) {
  throw(
    "There is not enough memory for a network of this size (", reason, ").",
    class = "wemnet_out_of_memory"
  )
}

# A value as the user would recognise it, for "..., not <value>."
describe <- function(x) {
  if (is.null(x)) {
    return("NULL")
  }
  if (is.function(x)) {
    return("a function")
  }
  if (is.object(x) || !is.atomic(x) || !is.null(dim(x))) {
    return(paste0("an object of class <", class(x)[1], ">"))
  }
  if (length(x) == 1) {
    return(show_values(x))
  }
  paste0(
    "a ", mode(x), " vector of length ", length(x),
    if (length(x) > 0) paste0(" (", show_values(x), ")")
  )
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
  paste(show_values(count), if (count == 1) singular else plural)
}
