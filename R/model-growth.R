# All that makes a setting of the paper's rules.
# R reads this file before the one with `model_names`.
parameter_names <- c("n", "p", "q", "theta", "w0", "n0")

# It rises when a seed gives another graph. Earlier versions stay, to regrow theirs.
generator_version <- 2L

# Steps are counted exactly in doubles up to here.
last_step <- 2^52

# All that the core needs to know about one stretch of growth, but for the links
# of the start graph. `model` also holds those rules that are not the paper's.
new_growth <- function(n, model, start_vertices, start_time = 0,
                       version = generator_version) {
  c(model, list(
    n = n, start_vertices = start_vertices, start_time = start_time,
    generator_version = version
  ))
}

# Refuses growth that is too large, before anything is allocated. Returns the
# numbers of new links and of updates.
check_growth <- function(growth, start_links,
                         start_weight = start_links * growth$w0, start_name = "`n0`") {
  if (growth$n > last_step) {
    check_limit(growth$n, "vertices", "links", growth, "`n`")
  }
  workload <- workload_cpp(growth)
  cause <- if (start_links > workload$links) start_name else link_arguments(growth)
  check_limit(start_links + workload$links, "links", "links", growth, cause)
  check_limit(growth$n, "vertices", "links", growth, "`n`")
  check_limit(
    workload$updates, "weight updates", "updates", growth,
    "`n`, `theta` or the absolute value of `q`"
  )
  if (!is.finite(4 * (start_weight + workload$links * growth$w0))) {
    wemnet_abort(
      "`w0` (", show_values(growth$w0), ") or the weights of `start_graph` ",
      "are too large: the total weight would overflow."
    )
  }
  workload
}

link_arguments <- function(growth) {
  has_inner <- "inner" %in% names(growth)
  if (is.null(growth[["out_seq"]])) {
    paste0("`n`, `p`", if (has_inner) ", `inner`", " or `theta`")
  } else {
    paste0("`n`", if (has_inner) ", `inner`", " or `out_seq`")
  }
}

check_limit <- function(amount, what, kind, growth, lower) {
  check_size(
    amount, kind, "The setting ", describe_setting(growth), " asks for about ",
    format(amount, digits = 3), " ", what,
    remedy = paste0("Lower ", lower, ", or raise")
  )
}

describe_setting <- function(setting) {
  shown <- intersect(c(parameter_names, rule_names, "m"), names(setting))
  paste(shown, "=", vapply(setting[shown], show_values, ""), collapse = ", ")
}

check_final_size <- function(n, start_vertices, start_name) {
  if (min(n) < max(start_vertices)) {
    wemnet_abort(
      "`n` is the final number of vertices, so it must be at least ",
      start_name, " (", show_values(max(start_vertices)), "), not ",
      show_values(min(n)), "."
    )
  }
}

# The model's constants, as a list.
check_model <- function(p, q, theta, w0, several = FALSE) {
  list(
    p = check_number(p, positive = TRUE, several = several),
    q = check_number(q, several = several),
    theta = check_number(theta, min = 0, max = 1, several = several),
    w0 = check_number(w0, positive = TRUE, several = several)
  )
}
