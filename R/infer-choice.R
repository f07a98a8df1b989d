# Which test is run.

# By what was `given` and what is `correlated`: the `null` that is used unless the user
# names another, and the `method`. ?assortativity_test shows this table, and says why.
#   structure   degrees, strengths, or any function of the links
#   numbers     a trait, such as age
#   categories  a trait, such as sex
#   density     the rich club of a graph without weights, which cannot be shuffled
# The null "observations" draws them again in the way of their kind; see ?as_observations.
test_choices <- utils::read.table(header = TRUE, text = "
  given    correlated  null          method
  graph    structure   weights       'Monte Carlo'
  graph    numbers     weights       'Monte Carlo'
  graph    categories  vertices      'Monte Carlo'
  graph    density     rewire        'Monte Carlo'
  groups   structure   observations  'Monte Carlo'
  groups   numbers     observations  'double permutation'
  groups   categories  observations  'double permutation'
  events   structure   observations  'Monte Carlo'
  events   numbers     observations  'double permutation'
  events   categories  observations  'double permutation'
  series   structure   observations  'Monte Carlo'
  series   numbers     observations  'double permutation'
  series   categories  observations  'double permutation'
  samples  structure   observations  'Monte Carlo'
  samples  numbers     observations  'double permutation'
  samples  categories  observations  'double permutation'
")

# The `null` and the `method`. Any null but that of the row gets a plain Monte Carlo test.
choose_test <- function(given, correlated, null) {
  row <- which(test_choices$given == given & test_choices$correlated == correlated)
  if (is.null(null) || identical(null, test_choices$null[row])) {
    list(null = test_choices$null[row], method = test_choices$method[row])
  } else {
    list(null = null, method = "Monte Carlo")
  }
}

# The second column of the table.
what_is_correlated <- function(input, scored, scoring) {
  are_numbers <- is.numeric(scored$source) && is.numeric(scored$target)
  if (scoring$nominal) {
    "categories"
  } else if (are_numbers && ignores_links(input, scored, scoring)) {
    "numbers"
  } else {
    "structure"
  }
}

# A vector or an attribute does. A function of the user's does if it gives the same values
# without any link. That decides the test only for observations, and is tried only there.
ignores_links <- function(input, scored, scoring) {
  if (!scoring$has_function || input$kind == "graph") {
    return(!scoring$has_function)
  }
  rescore <- rescorer(input, scoring)
  bare <- tryCatch(
    suppressWarnings(rescore(keep_links(input$network, integer()))),
    wemnet_error = function(error) list()
  )
  identical(bare[c("source", "target")], scored[c("source", "target")])
}

# For the help page.
test_choices_as_markdown <- function() {
  rows <- do.call(sprintf, c("| %s | %s | `\"%s\"` | %s |", unname(test_choices)))
  heading <- c("| Given | Correlated | `null` | Method |", "|---|---|---|---|")
  paste(c(heading, rows), collapse = "\n")
}
