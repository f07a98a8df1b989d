# Errors, warnings and messages, but for that of inform_decisions(). The pieces in `...`
# are pasted, and never read as a template, so a user's braces and percent signs stay.

# A condition that is `settled_by` some arguments has their names in that field.
wemnet_abort <- function(..., class = NULL, fields = list(), parent = NULL,
                         call = user_call(), settled_by = NULL) {
  class <- c(class, "wemnet_error")
  fields$settled_by <- settled_by
  rlang::abort(paste0(...), class, !!!fields, parent = parent, call = call)
}

wemnet_warn <- function(..., class = NULL, fields = list(), settled_by = NULL) {
  fields$settled_by <- settled_by
  rlang::warn(paste0(...), c(class, "wemnet_warning"), !!!fields, call = user_call())
}

warn_layout <- function(...) wemnet_warn(..., class = "wemnet_unclear_layout")

wemnet_inform <- function(...) {
  rlang::inform(paste0(...), "wemnet_message", call = user_call())
}

# A message ends with its cause, once: as text for programs, and as rlang's chain of
# parents at the console.
#' @export
conditionMessage.wemnet_error <- function(c) c$message

#' @exportS3Method rlang::cnd_header
cnd_header.wemnet_error <- function(cnd, ...) { # nolint: object_name_linter.
  cause <- if (!is.null(cnd$parent)) conditionMessage(cnd$parent) else ""
  text <- cnd$message
  if (cause == "") text else stringi::stri_replace_last_fixed(text, cause, "")
}

# The export or the generic that the user called, so that no helper takes the blame.
# Frames beyond `depth` do not count.
user_call <- function(depth = sys.nframe()) {
  namespace <- environment(user_call)
  exports <- getNamespaceExports(namespace)
  methods <- getNamespaceInfo(namespace, "S3methods")
  methods <- methods[vapply(methods[, 3], is.character, logical(1)), ]
  entries <- mget(c(exports, unlist(methods[, 3])), namespace, ifnotfound = list(NULL))
  for (frame in rev(seq_len(depth))) {
    called <- sys.function(frame)
    if (!identical(environment(called), namespace)) next
    entry <- match(TRUE, vapply(entries, identical, logical(1), called))
    if (!is.na(entry)) {
      return(call(c(exports, unlist(methods[, 1], use.names = FALSE))[entry]))
    }
  }
  NULL
}

signal_from_user_call <- function(condition) {
  condition$call <- user_call()
  rlang::cnd_signal(condition)
}

# Evaluates `code`. Our errors and warnings go on with the message of reword(condition).
rewording <- function(code, reword) {
  signal_again <- function(condition) {
    condition$message <- reword(condition)
    rlang::cnd_signal(condition)
    invokeRestart("muffleWarning")
  }
  withCallingHandlers(code, wemnet_error = signal_again, wemnet_warning = signal_again)
}

# For work that is done again, when all there was to say has been said.
quietly <- function(code) {
  suppressMessages(suppressWarnings(code, classes = "wemnet_warning"), "wemnet_message")
}

# Evaluates work whose arguments are known to be good, so that what can still go wrong in
# C++ or igraph, mainly memory, is a wemnet_error too.
with_wemnet_errors <- function(code) {
  withCallingHandlers(code, error = as_wemnet_error)
}

as_wemnet_error <- function(error) {
  if (inherits(error, "wemnet_error")) {
    return(invisible())
  }
  reason <- conditionMessage(error)
  # R 4.2 and igraph give theirs no class.
  if (inherits(error, "std::bad_alloc") || grepl("allocate|memory", reason, TRUE)) {
    abort_out_of_memory(reason)
  }
  wemnet_abort(reason, parent = error)
}

abort_out_of_memory <- function(reason) {
  wemnet_abort(
    "There is not enough memory for a network of this size (", reason, ").",
    class = "wemnet_out_of_memory"
  )
}

# Calls a function of the user's, and says whose fault an error is.
call_user_function <- function(your_function, graph, failure) {
  force(graph)
  depth <- sys.nframe()
  withCallingHandlers(keeping_interrupts(your_function(graph)), error = function(error) {
    cause <- conditionMessage(error)
    wemnet_abort(failure, ": ", cause, parent = error, call = user_call(depth))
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
