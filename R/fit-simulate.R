#' @rdname wem_fit
#' @param nsim The number of graphs.
#' @importFrom stats confint simulate
#' @export
simulate.wemnet_fit <- function(object, nsim = 1, seed = NULL, ...) {
  check_no_dots(...)
  nsim <- check_count(nsim)
  if (anyNA(object$coefficients)) {
    wemnet_abort("`object` has no estimates to simulate from. ", object$reason[1])
  }
  family <- object$family
  n0 <- family$start[["vertices"]]
  growth <- new_growth(family$n, as.list(object$coefficients), n0)
  start <- complete_start(n0, family$w0)
  grow <- function(attempts) {
    for (attempt in seq_len(attempts - 1)) {
      graph <- tryCatch(
        grow_graph(growth, start, draw_seeds()),
        wemnet_collapse = function(collapse) NULL
      )
      if (!is.null(graph)) {
        return(graph)
      }
    }
    grow_graph(growth, start, draw_seeds())
  }
  if (is.null(check_seed(seed))) {
    return(lapply(rep(200, nsim), grow))
  }
  with_default_rng(seed, lapply(rep(200, nsim), grow))
}
