undefined_reasons <- c(
  no_links = "the graph has no links",
  no_weight = "every link has weight 0",
  equal_values = "the values at the ends of all links that count are equal",
  equal_source_values =
    "the values at the sources of all links that count are equal",
  equal_target_values =
    "the values at the targets of all links that count are equal",
  no_club = "no club has a link with weight",
  replicates = "the statistic is undefined in every replicate",
  links = "deleting one of the links leaves the coefficient undefined",
  vertices = "deleting one of the vertices leaves the coefficient undefined",
  observations = "the coefficient is undefined in over a tenth of the draws"
)

warn_undefined <- function(what, reason, advice = NULL) {
  wemnet_warn(
    what, " is undefined (NaN): ", undefined_reasons[[reason]], ".", advice,
    class = "wemnet_undefined"
  )
}

# The value of a result from the core, with a warning if it is undefined.
value_or_warn <- function(result, scored) {
  if (nzchar(result$undefined)) {
    warn_undefined("Assortativity", result$undefined, advice_on_degrees(result, scored))
  }
  result$value
}

# The coefficient, for work that cannot go on without one. The dots say which.
defined_coefficient <- function(scored, ..., class = NULL) {
  result <- core_coefficient(scored)
  if (is.nan(result$value)) {
    reason <- undefined_reasons[[result$undefined]]
    wemnet_abort(..., ": ", reason, ".", advice_on_degrees(result, scored), class = class)
  }
  result$value
}

# Strengths can vary where degrees do not, but only if the weights do.
advice_on_degrees <- function(result, scored) {
  has_equal_degrees <- startsWith(result$undefined, "equal") &&
    identical(scored$source, "degree")
  if (has_equal_degrees) {
    paste0(
      " The degrees do not vary, as in a complete graph",
      if (length(unique(scored$network$weights)) > 1) "; try `values = \"strength\"`",
      "."
    )
  }
}
