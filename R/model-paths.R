#' Expected growth of one vertex's strength or one link's weight
#'
#' You say in which step of [sample_wem()] a vertex was added, and at which step you look.
#' `wem_strength_path()` gives its expected *strength*, the sum of the weights of its
#' links. `wem_weight_path()` gives the expected weight of a link between two such
#' vertices, where a removed link counts as 0. Every argument may be a vector, and shorter
#' vectors are recycled.
#'
#' @section The formulas:
#' They come from the approximation that [wem_theory()] describes and cites. They give the
#' mean over many networks, and a single vertex or link can be far from it.
#' \deqn{s_i(t) = w_0 p\, i^\theta
#'   \left(\frac{t}{i}\right)^{(\theta + 1)(w_0 p + 2q) / 2(w_0 p + q)}}{
#'   s_i(t) = w0 p i^theta (t/i)^((theta + 1)(w0 p + 2q) / (2 (w0 p + q)))}
#' \deqn{w_{ij}(t) = w_0
#'   \left(\frac{t}{\max(i, j)}\right)^{(\theta + 1) q / (w_0 p + q)}}{
#'   w_ij(t) = w0 (t / max(i, j))^((theta + 1) q / (w0 p + q))}
#'
#' **The strength formula holds only for `i` from about 30 on.** It treats the network as
#' large when the vertex arrives, so for `i = 1` it is about four times too high at
#' `q = 10`. Follow the earliest vertices with [wem_history()] instead.
#'
#' @param i,j The steps in which the vertices were added. In a graph from [sample_wem()],
#'   the vertex of step `i` has the number `n0 + i`.
#' @param t The step at which you look.
#' @inheritParams sample_wem
#' @return A numeric vector. A value is `NA` if the vertex or link does not exist yet, or
#'   if `q <= -w0 * p`, where the formulas do not hold.
#' @export
#' @examples
#' # Follow the vertex that was added in step 100, while weights grow.
#' wem_strength_path(i = 100, t = c(100, 1000, 10000), q = 10)
#'
#' # Compare one link's weight when weights shrink, stay as they are, and grow.
#' wem_weight_path(i = 10, j = 100, t = 10000, q = c(-5, 0, 10))
wem_strength_path <- function(i, t, p = 1, q = 0, theta = 0.3, w0 = 10) {
  x <- path_setting(list(i = check_steps(i)), t, p, q, theta, w0)
  x$inflow * x$i^x$theta * growth_since(x$i, x, rate = x$inflow / 2 + x$q)
}

#' @rdname wem_strength_path
#' @export
wem_weight_path <- function(i, j, t, p = 1, q = 0, theta = 0.3, w0 = 10) {
  births <- list(i = check_steps(i), j = check_steps(j))
  x <- path_setting(births, t, p, q, theta, w0)
  x$w0 * growth_since(pmax(x$i, x$j), x, rate = x$q)
}

path_setting <- function(births, t, p, q, theta, w0) {
  mean_field(recycle(c(
    births, list(t = check_steps(t)), check_model(p, q, theta, w0, several = TRUE)
  )))
}

# The factor by which something grows if it gains `rate` times t^theta times its
# share of the total weight in step t.
growth_since <- function(birth, x, rate) {
  exponent <- (x$theta + 1) * rate / (x$inflow + x$q)
  ifelse(x$gains & x$t >= birth, (x$t / birth)^exponent, NA_real_)
}
