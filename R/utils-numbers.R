# Small sums and conversions.

# An integer64 read from a file is a double full of other bits until bit64's
# methods are loaded.
as_double <- function(x) {
  if (inherits(x, "integer64")) check_installed_for("bit64", "integer64 numbers")
  as.double(x)
}

round_half_up <- function(x) sign(x) * floor(abs(x) + 0.5)

places_among <- function(kept) replace(cumsum(kept), !kept, NA)
