# Work on each of several networks, with conditions that say which one they are about.

# A list of work(element), under the names of the `elements` of the argument `name`.
map_elements <- function(elements, name, work) {
  labels <- network_labels(elements)
  index <- ifelse(rlang::have_name(elements), encodeString(labels, quote = "\""), labels)
  said <- vector("list", length(elements))
  results <- lapply(seq_along(elements), function(i) {
    reword <- function(condition) about_element(condition$message, name, index[i])
    withCallingHandlers(
      rewording(work(elements[[i]]), reword),
      wemnet_message = function(note) {
        said[[i]] <<- c(said[[i]], note$decisions %||% note$message)
        invokeRestart("muffleMessage")
      }
    )
  })
  inform_once(said, labels)
  stats::setNames(results, names(elements))
}

# Names the network where a message speaks of the argument, or else in front.
about_element <- function(message, name, index) {
  element <- paste0("`", name, "[[", index, "]]`")
  if (startsWith(message, paste0("`", name, "`"))) {
    paste0(element, substring(message, nchar(name) + 3))
  } else {
    paste0("In ", element, ": ", message)
  }
}

network_labels <- function(networks) {
  ifelse(rlang::have_name(networks), rlang::names2(networks), seq_along(networks))
}

# Each decision is told once, with the networks that it holds for.
inform_once <- function(said, labels) {
  lines <- unique(unlist(said))
  if (length(lines) == 0) {
    return(invisible())
  }
  holders <- vapply(lines, function(line) {
    holds <- vapply(said, is.element, logical(1), el = line)
    if (all(holds)) "All" else show_values(labels[holds])
  }, character(1))
  wemnet_inform(
    "Of the ", count_of(length(said), "network"), ":",
    paste0("\n* ", holders, ": ", lines, collapse = "")
  )
}

# A test, a fit or a matrix per network. It stays a list, but can be tabulated and drawn.
new_result_list <- function(results) {
  structure(results, class = c("wemnet_results", "list"))
}

holds_only <- function(results, class) all(vapply(results, inherits, NA, class))
