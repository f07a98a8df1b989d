#' Mean-field paths of a strength and a weight
#'
#' The expected strength of the vertex born at step `i`, and the expected weight
#' of a link between the vertices born at steps `i` and `j`, at step `t`:
#' \deqn{s_i(t) = w_0 p\, i^\theta
#'   \left(\frac{t}{i}\right)^{(\theta + 1)(w_0 p + 2q) / 2(w_0 p + q)}}{
#'   s_i(t) = w0 p i^theta (t/i)^((theta + 1)(w0 p + 2q) / (2 (w0 p + q)))}
#' \deqn{w_{ij}(t) = w_0
#'   \left(\frac{t}{\max(i, j)}\right)^{(\theta + 1) q / (w_0 p + q)}}{
#'   w_ij(t) = w0 (t / max(i, j))^((theta + 1) q / (w0 p + q))}
#'
#' A removed link counts with weight 0. The vertex born at step `i` is number
#' `n0 + i` in a graph from [sample_wem()]. At `theta = 0` the rounded `p` and
#' `q` are used. Each value takes constant time.
#'
#' @param i,j The steps at which the vertices were born.
#' @param t The step at which to look. All arguments may be vectors, and are
#'   recycled.
#' @inheritParams sample_wem
#' @return A numeric vector. It is `NA` before the birth, and for
#'   `q <= -w0 * p`, where the formulas fail.
#' @seealso [wem_theory()]
#' @references C. C. Leung and H. F. Chau, Physica A 378, 591 (2007).
#' @export
#' @examples
#' wem_strength_path(i = 100, t = c(100, 1000, 10000), q = 10)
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
