# A number of bins, or their edges.
check_bins <- function(bins) {
  if (length(bins) <= 1) {
    return(check_number(bins, min = 1, max = 1e6, whole = TRUE))
  }
  bins <- check_number(bins, min = 0, several = TRUE)
  rule <- "a number of bins, or their edges in rising order"
  check_that(bins, !is.unsorted(bins, strictly = TRUE), rule, "bins")
}

# The `lower` and `upper` edge, `width` and `centre` of each bin, and the `index` of the
# bin of each value. That is 0 below the first bin, and one too many above the last.
bin_values <- function(x, bins, step = lattice_step(x)) {
  if (length(bins) == 1) log_bins(x, bins, step) else given_bins(x, bins, step)
}

# Nothing but `index` depends on the values, so that the bins of several networks agree.
given_bins <- function(x, edges, step) {
  lower <- utils::head(edges, -1)
  upper <- edges[-1]
  # On a lattice, a closed last bin would hold more values than its width says.
  index <- findInterval(x, edges, rightmost.closed = step == 0)
  outside <- x[index == 0 | index == length(edges)]
  if (length(outside) > 0) {
    wemnet_warn(
      "`bins` leaves out ", length(outside), " of ", count_of(length(x), "value"), " (",
      paste(unique(signif(range(outside), 6)), collapse = " to "), "). They count in ",
      "the total, but in no row. Add edges to take them in.",
      class = "wemnet_outside_bins"
    )
  }
  list(
    lower = lower, upper = upper, width = upper - lower, index = index,
    centre = ifelse(lower == 0, upper / 2, sqrt(lower) * sqrt(upper))
  )
}

# At most `bins` logarithmic bins [lower, upper) that cover the values `x`, after
# a bin of their own for zeros. `step` is the spacing of the possible values, or 0
# if they are continuous. Edges lie on that lattice, so that a bin's width says
# how many possible values it has; other edges would make the density ripple.
log_bins <- function(x, bins, step) {
  positive <- x[x > 0]
  edges <- if (length(positive) == 0) {
    1
  } else {
    log_edges(min(positive), max(positive), bins, step)
  }
  if (length(positive) < length(x)) {
    edges <- c(0, edges)
  }
  lower <- utils::head(edges, -1)
  upper <- edges[-1]
  width <- upper - lower
  if (step > 0) {
    width[lower == 0] <- upper[lower == 0] <- min(step, upper[1])
  }
  list(
    lower = lower, upper = upper, width = width,
    centre = ifelse(width <= step, lower, sqrt(lower) * sqrt(pmax(upper - step, 0))),
    index = findInterval(x, edges, rightmost.closed = TRUE)
  )
}

log_edges <- function(lowest, highest, bins, step) {
  top <- if (step == 0 && highest < lowest * (1 + 1e-6)) 2 * lowest else highest + step
  edges <- exp(seq(log(lowest), log(top), length.out = bins + 1))[-c(1, bins + 1)]
  if (step > 0) {
    edges <- lowest + step * round((edges - lowest) / step)
  }
  # A value that rounding put just below its place on the lattice counts as on it.
  margin <- if (lowest == floor(lowest)) 0 else step * lattice_tolerance
  inner <- edges[edges > lowest + step / 2 & edges < top - step / 2]
  unique(c(lowest, inner - margin, top))
}

lattice_tolerance <- 1e-9

# The greatest common divisor of whole numbers, 1 for numbers such as 2.5, 3.5,
# ..., and 0 for all others.
lattice_step <- function(x) {
  x <- unique(x[x > 0])
  if (length(x) == 0 || max(x) >= 2^52) {
    return(0)
  }
  if (all(x == floor(x))) {
    return(if (length(x) == 1) 1 else greatest_common_divisor(x))
  }
  offsets <- x - min(x)
  on_lattice <- all(abs(offsets - round(offsets)) < lattice_tolerance)
  if (on_lattice && max(offsets) > 0.5) 1 else 0
}

greatest_common_divisor <- function(x) {
  while (length(x) > 1) {
    remainders <- x %% min(x)
    x <- c(min(x), unique(remainders[remainders > 0]))
  }
  x
}
