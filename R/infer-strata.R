# What the `strata` of a test mean for a trait on series or samples: batches of rows, or
# groups of variables.

# map_scored() for work(input, scored, correlated, testing), with that settled.
map_tested <- function(x, weights, scoring, testing, work) {
  map_scored(x, weights, scoring, function(input, scored) {
    correlated <- what_is_correlated(input, scored, scoring)
    method <- choose_test(input$kind, correlated, testing$null)$method
    if (has_variables(input) && method != "Monte Carlo" && !is.null(testing$strata)) {
      if (is.null(testing$null) && groups_the_variables(testing$strata, input)) {
        testing$null <- "vertices"
      } else if (input$kind == "samples") {
        input <- within_batches(input, testing$strata)
        scored <- quietly(score_network(input$network, scoring, igraph_of(input)))
      }
    }
    if (method != "Monte Carlo") warn_of_common_signal(input, scored)
    work(input, scored, correlated, testing)
  })
}

groups_the_variables <- function(strata, input) {
  observations <- input$given
  is_named <- rlang::is_string(strata, names(input$network$vertex_attributes))
  if (!is_named && !(is.atomic(strata) && length(strata) == observations$size)) {
    return(FALSE)
  }
  decision <- paste0(
    "`strata` has a value for each variable, so the trait is simply permuted within ",
    "those groups, as by `null = \"vertices\"`. That allows neither for batches nor for ",
    "the smoothness of series."
  )
  if (length(strata) %in% c(observations$rows, length(observations$row_of))) {
    wemnet_warn(
      decision, " If it has a value for each row, give it to as_observations().",
      class = "wemnet_unclear_strata"
    )
  } else {
    wemnet_inform(decision)
  }
  TRUE
}

# A batch that shifts the variables of one kind would pass for an effect of the trait.
within_batches <- function(input, strata) {
  check_own_weights(input)
  observations <- input$given
  batches <- as_strata(observations, strata)
  if (identical(batches, observations$strata)) {
    return(input)
  }
  wemnet_inform(
    "The samples are correlated ", if (is.null(batches)) "without their" else "within",
    " `strata` for this test, as if as_observations() had been told so. The network ",
    "therefore differs from that of `graph`."
  )
  observations$strata <- batches
  check_rows_per_stratum(observations)
  network <- with_labels(observed_network(observations), observations)
  network$vertex_attributes <- input$network$vertex_attributes
  network <- with_chosen_weights(network, input$weights)
  new_input(network, input$kind, observations, input$weights)
}
