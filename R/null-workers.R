# Tests of several networks, on the workers of the user's future plan.

# Calls test(input, asked) on a network, or on each of several. Each of those gets a
# `seed` of its own first, so that no result depends on where it is computed.
test_networks <- function(graph, weights, test, asked, combine = identity) {
  check_given(graph)
  if (!is_network_list(graph)) {
    return(test(read_input(graph, weights, asked$hints), asked))
  }
  networks <- networks_in(graph, "graph")
  tasks <- Map(list, network = networks, seed = draw_seeds(length(networks)))
  if (inherits(future::plan(), "sequential")) {
    return(map_list(tasks, "graph", combine, function(task) {
      test_task(task, weights, test, asked)
    }))
  }
  needs <- with_wemnet_errors(needs_of(Filter(is.function, asked)))
  outcomes <- map_on_workers(
    unname(tasks), test_on_worker,
    weights = weights, test = test, asked = asked, needs = needs, job = "test"
  )
  map_list(stats::setNames(outcomes, names(tasks)), "graph", combine, replay)
}

test_task <- function(task, weights, test, asked) {
  with_default_rng(task$seed %% .Machine$integer.max, {
    test(read_input(task$network, weights, asked$hints), c(asked, list(seed = task$seed)))
  })
}

# The `value` or the `error`, and the `conditions` on the way, for replay() at home.
test_on_worker <- function(task, ...) {
  conditions <- list()
  keep <- function(condition) {
    conditions[[length(conditions) + 1]] <<- condition
    rlang::cnd_muffle(condition)
  }
  withr::local_options(wemnet.progress = FALSE)
  outcome <- tryCatch(
    list(value = withCallingHandlers(
      test_task(task, ...),
      wemnet_warning = keep, wemnet_message = keep
    )),
    wemnet_error = function(error) list(error = error)
  )
  c(outcome, list(conditions = conditions))
}

replay <- function(outcome) {
  for (condition in outcome$conditions) {
    if (inherits(condition, "warning")) warning(condition) else message(condition)
  }
  if (!is.null(outcome$error)) stop(settled(outcome$error, call = user_call()))
  outcome$value
}
