# From the arguments of sample_wem() and wem_history() to the growth that they ask for.

# `frame` is the environment of the call. Returns the `growth`, its `start` network and
# its `workload`.
new_growth_request <- function(frame) {
  was_given <- function(name) !eval(call("missing", as.name(name)), frame)
  n <- eval(quote(check_number(n, min = 2, whole = TRUE)), frame)
  rules <- mget(rule_names, frame)
  model <- c(
    check_model(frame$p, frame$q, frame$theta, frame$w0),
    if (!identical(rules, paper_rules)) changed_rules(check_rules(rules))
  )
  request <- if (is.null(frame$start_graph)) {
    request_from_nothing(n, model, frame)
  } else if (was_given("n0")) {
    wemnet_abort("Give `n0` (", describe(frame$n0), ") or `start_graph`, not both.")
  } else {
    request_from_graph(n, model, frame)
  }
  if (!is.null(frame$out_seq) && model$p != 1) {
    wemnet_inform("`out_seq` gives the links of each new vertex, so `p` plays no part.")
  }
  inform_of_other_defaults(request$start, Negate(was_given))
  request
}

request_from_nothing <- function(n, model, frame) {
  n0 <- check_number(frame$n0, min = 2, whole = TRUE, name = "n0")
  check_final_size(n, n0, "`n0`")
  growth <- new_growth(n, model, n0, check_start_time(frame$start_time))
  growth <- with_sequences(growth, frame$fitness, frame$out_seq)
  workload <- check_growth(growth, choose(n0, 2))
  start <- with_wemnet_errors(complete_start(n0, model$w0))
  check_powers(growth, start)
  list(growth = growth, start = start, workload = workload)
}

request_from_graph <- function(n, model, frame) {
  start <- as_input(frame$start_graph, NULL, "start_graph")$network
  start <- with_wemnet_errors(as_model_network(start, "start_graph", model$w0))
  check_final_size(n, start$vertex_count, "the size of `start_graph`")
  start_time <- if (is.null(frame$start_time)) {
    check_start_time(start$graph_attributes[["time"]], "start_graph$time")
  } else {
    check_start_time(frame$start_time)
  }
  growth <- new_growth(n, model, start$vertex_count, start_time)
  growth <- with_sequences(growth, frame$fitness, frame$out_seq)
  workload <- check_growth(
    growth, link_count(start), sum(start$weights), "the size of `start_graph`"
  )
  check_powers(growth, start)
  list(growth = growth, start = start, workload = workload)
}

inform_of_other_defaults <- function(start, is_default) {
  if (!is_wem(start)) {
    return(invisible())
  }
  defaults <- c(as.list(formals(sample_wem))[model_names], paper_rules)
  own <- start$graph_attributes[intersect(names(defaults), names(start$graph_attributes))]
  differs <- function(name) is_default(name) && !isTRUE(own[[name]] == defaults[[name]])
  changed <- Filter(differs, names(own))
  varied <- start$graph_attributes[["varied"]]
  lost <- Filter(is_default, intersect(sequence_names, varied))
  if (length(changed) + length(lost) > 0) {
    describe <- function(setting, article) {
      numbers <- if (length(changed) > 0) describe_setting(setting[changed])
      paste(c(numbers, sprintf("%s `%s`", article, lost)), collapse = ", ")
    }
    wemnet_inform(
      "`start_graph` grew with ", describe(own, "its own"), ", but growth goes on with ",
      "the defaults: ", describe(defaults, "no"), ". Give these arguments to keep the ",
      "graph's own values, or to confirm the change."
    )
  }
}
