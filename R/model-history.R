#' Follow one network as it grows
#'
#' `wem_history()` grows a network as [sample_wem()] does, and returns every change of
#' weight along the way. After the same [set.seed()], it is the history of the very graph
#' that `sample_wem()` gives. [network_snapshots()] turns it into that network at any
#' times you choose. (The same seed with a smaller `n` need not give an earlier stage.)
#'
#' Each new link and each update takes a row of 24 bytes. The paper's setting with
#' `q = 10` gives 1.3 million rows, and the option `wemnet.max_links` limits them.
#'
#' @inheritParams sample_wem
#' @param n0,start_graph,start_time Where growth starts, as in [sample_wem()].
#' @param power,appeal,weight_power,inner,fitness,out_seq Changes to the paper's rules, as
#'   in [sample_wem()].
#' @return A data frame with a row for each change of weight, in the order in which they
#'   happened:
#'   * `time` is the step, or 0 for the links of the start graph.
#'   * `from` and `to` are the numbers of the link's two vertices. `from` is the end that
#'     chose the other.
#'   * `weight` is the change: `w0` for a new link, and 1 or -1 for an update. The last
#'     fall of a link takes only what is left.
#'
#'   The attribute `arrivals`, which a CSV file loses, gives snapshots the vertices'
#'   attributes and the vertices that have no row yet. To let a snapshot grow on, give its
#'   step as `start_time`.
#' @seealso [wem_fit_history()] estimates the rules from a history, and
#'   `vignette("rules")` follows a network.
#' @export
#' @examples
#' set.seed(1)
#' history <- wem_history(1005, q = 10)
#' tail(history)
#'
#' # The weight of the first link through time.
#' first <- subset(history, from == 2 & to == 1)
#' plot(first$time, cumsum(first$weight), type = "s", xlab = "Step", ylab = "Weight")
#'
#' # The weighted assortativity of the network at four times.
#' assortativity_weighted(network_snapshots(history, at = c(10, 100, 500, 1000)))
wem_history <- function(n, p = 1, q = 0, theta = 0.3, w0 = 10, ..., n0 = 5,
                        start_graph = NULL, start_time = NULL, power = 1, appeal = 0,
                        weight_power = 1, inner = 0, fitness = NULL, out_seq = NULL) {
  check_no_dots(...)
  request <- new_growth_request(environment())
  growth <- request$growth
  start <- request$start
  check_limit(
    link_count(start) + request$workload$links + request$workload$updates,
    "rows of history", "links", growth, "`n`, `theta` or the absolute value of `q`"
  )
  rows <- run_growth(history_cpp, growth, start, draw_seeds())
  arrivals <- new_arrivals(
    growth$start_vertices, growth$start_time, growth$n, link_count(start),
    grown_vertex_attributes(start, growth)
  )
  new_history(rows, arrivals)
}
