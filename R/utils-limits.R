# The limits on the size of a request; see ?wemnet.

# Beyond these, ids and counts would overflow, whatever the options say.
hard_limits <- c(links = 1e9, updates = 1e18, file_bytes = 2e9, events = 1e9)

default_limits <- c(links = 2e8, updates = 1e11, file_bytes = 1e9, events = 5e7)

size_limit <- function(kind) {
  option <- paste0("wemnet.max_", kind)
  limit <- getOption(option, default_limits[[kind]])
  if (!identical(limit, Inf)) {
    limit <- check_number(limit, positive = TRUE, name = option)
  }
  min(limit, hard_limits[[kind]])
}

check_network_size <- function(size, subject, what = "links") {
  if (size > size_limit("links")) {
    wemnet_abort(
      subject, " ", show_values(size), " ", what, ", above the limit of ",
      show_values(size_limit("links")),
      ". options(wemnet.max_links = ) raises it, up to 1e9.",
      class = "wemnet_too_large"
    )
  }
}

check_event_total <- function(total) {
  if (total > size_limit("events")) {
    wemnet_abort(
      "The counts in `graph` add up to ", show_values(total), " events, and tests and ",
      "intervals draw each of them. That is above the limit of ",
      show_values(size_limit("events")),
      ". options(wemnet.max_events = ) raises it, up to 1e9.",
      class = "wemnet_too_large"
    )
  }
}

check_finite_sums <- function(sums) {
  if (any(is.infinite(sums))) {
    wemnet_abort("`weights` are too large to add up. Divide them by a constant.")
  }
}
