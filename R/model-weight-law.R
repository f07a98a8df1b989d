#' The distribution of the weights in a large network of the model
#'
#' `wem_weight_law()` gives the exact share of the surviving links that have each weight,
#' once [sample_wem()] has run for many steps. The power law of [wem_theory()] only
#' approximates this distribution. It does not depend on `theta`, except that for
#' `theta = 0` you should round `p` and `q`, as the model does.
#'
#' @section The formula:
#' Let \eqn{a = (w_0 p + q) / |q|}{a = (w0 p + q) / |q|}, which is the total weight
#' divided by the number of changes of weight so far. Balancing the links that reach a
#' weight against those that leave it gives
#' \eqn{P(w_0) = a / (a + w_0)}{P(w0) = a / (a + w0)} and
#' \deqn{P(w \pm 1) = P(w) \frac{w}{a + w \pm 1},}{
#'   P(w + sgn(q)) = P(w) w / (a + w + sgn(q)),}
#' where the sign is that of `q`.
#'
#' For positive `q` this is a Yule-Simon distribution (Simon, 1955), whose tail is a power
#' law with the exponent \eqn{a + 1}. For negative `q` the terms are divided by their sum,
#' the share of links that survive. If `w0` is then not a whole number, the update that
#' removes a link takes less than 1, and \eqn{a} is found numerically.
#'
#' @param w A vector of weights.
#' @inheritParams sample_wem
#' @return The probability of each weight in `w`, which is 0 if it cannot occur.
#' @seealso [weight_distribution()] measures the distribution in a network.
#' @references Simon, H. A. (1955). On a class of skew distribution functions.
#'   *Biometrika*, 42, 425-440. \doi{10.1093/biomet/42.3-4.425}
#' @export
#' @examples
#' # Grow a network whose weights shrink from 10.
#' set.seed(1)
#' weights <- igraph::E(sample_wem(10005, q = -5))$weight
#'
#' # Compare its shares of the weights 1 to 10 with the exact ones.
#' round(rbind(
#'   simulated = tabulate(weights) / length(weights),
#'   exact = wem_weight_law(1:10, q = -5)
#' ), 3)
wem_weight_law <- function(w, p = 1, q, w0 = 10) {
  w <- check_number(w, several = TRUE)
  model <- check_model(p, q, theta = 0, w0)
  if (model$q <= -ceiling(model$w0) * model$p) {
    wemnet_abort(
      "`q` must be above ", show_values(-ceiling(model$w0) * model$p),
      ", or no link survives in the limit; not ", show_values(model$q), ".",
      class = "wemnet_collapse"
    )
  }
  weight_law(w, model$p, model$q, model$w0)$probability
}

# P(W = w) and P(W >= w), where `w` can occur; 0 elsewhere. The products are taken as beta
# functions, which are as fast and as accurate far out in the tail.
weight_law <- function(w, p, q, w0) {
  updates <- round(w - w0)
  possible <- abs(w - w0 - updates) < lattice_tolerance * pmin(w, 1e3) &
    (updates == 0 | sign(updates) == sign(q))
  w <- w0 + updates[possible]
  if (q == 0) {
    probability <- tail <- 1
  } else if (q > 0) {
    a <- weight_per_update(p, q, w0)
    tail <- exp(lbeta(w, a) - lbeta(w0, a))
    probability <- tail * a / (a + w)
  } else {
    a <- weight_per_update(p, q, w0)
    surviving <- shrinking_tail(lowest_weight(w0), a, w0)
    tail <- shrinking_tail(w, a, w0) / surviving
    probability <- exp(log_share_below(w + 1, a, w0)) * a / (a + w) / surviving
  }
  place <- function(values) replace(numeric(length(possible)), possible, values)
  list(probability = place(probability), tail = place(tail))
}

lowest_weight <- function(w0) w0 - ceiling(w0) + 1

# For q < 0, of all links ever made, the share that has fallen below `w` (as a
# logarithm), and the share that has not.
log_share_below <- function(w, a, w0) lbeta(w0 + 1, a) - lbeta(w, a)
shrinking_tail <- function(w, a, w0) -expm1(log_share_below(w, a, w0))

# The total weight per update so far, called a in the help. If weights fall from a w0 that
# is not whole, the update that removes a link takes less than 1, so a is solved for.
weight_per_update <- function(p, q, w0) {
  lowest <- lowest_weight(w0)
  if (q > 0 || lowest == 1) {
    return((w0 * p + q) / abs(q))
  }
  surplus <- function(a) {
    removed <- if (a > 0) exp(log_share_below(lowest, a, w0)) else 1
    (w0 + (1 - lowest) * removed) * p + q + a * q
  }
  stats::uniroot(surplus, c(0, ceiling(w0) * p / -q), tol = 1e-300)$root
}
