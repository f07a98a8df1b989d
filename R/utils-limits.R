# The limits on the size of a request; see ?wemnet.

# Beyond the `most`, ids and counts would overflow, whatever the options say.
size_limits <- rbind(
  usual = c(links = 2e8, updates = 1e11, file_bytes = 1e9, events = 5e7, products = 1e12),
  most = c(1e9, 1e18, 2e9, 1e9, 1e18)
)

size_limit <- function(kind) {
  option <- paste0("wemnet.max_", kind)
  limit <- getOption(option)
  if (is.null(limit)) {
    return(size_limits[["usual", kind]])
  }
  if (!identical(limit, Inf)) {
    limit <- check_number(limit, positive = TRUE, name = option)
  }
  min(limit, size_limits[["most", kind]])
}

# The dots say what is too large, and are evaluated only if it is.
check_size <- function(size, kind, ..., remedy = "Raise", advice = NULL) {
  limit <- size_limit(kind)
  if (size > limit) {
    wemnet_abort(
      ..., ", above the limit of ", format(limit), ". ", remedy, " the limit with ",
      "options(wemnet.max_", kind, " = ), up to ", size_limits[["most", kind]], ".",
      advice, class = "wemnet_too_large"
    )
  }
}

check_network_size <- function(size, subject, what = "links") {
  check_size(size, "links", subject, " ", show_values(size), " ", what)
}

check_event_total <- function(total) {
  check_size(
    total, "events", "Tests and intervals draw each event, and the counts in `graph` ",
    "add up to ", show_values(total), " events"
  )
}

check_finite_sums <- function(sums) {
  if (any(is.infinite(sums))) {
    wemnet_abort("`weights` are too large to add up. Divide them by a constant.")
  }
}
