#' What theory predicts for the Weight Evolution Model
#'
#' The exponents of \eqn{P(s) \sim s^{-\gamma_s}}{P(s) ~ s^-gamma_s} and
#' \eqn{P(w) \sim w^{-\gamma_w}}{P(w) ~ w^-gamma_w}, the regime, and the size of
#' the network after `t` steps.
#'
#' @section Strength:
#' A new vertex has strength \eqn{s_n = w_0 p t^\theta}{s_n = w0 p t^theta}, and
#' \deqn{\gamma_s = 1 + \frac{w_0 p + q}{q - q_c}, \qquad
#'   q_c = \frac{(\theta - 1) w_0 p}{2}.}{
#'   gamma_s = 1 + (w0 p + q) / (q - q_c),   q_c = (theta - 1) w0 p / 2.}
#'
#' | `regime` | When | Mean-field strengths |
#' |---|---|---|
#' | `"supercritical"` | \eqn{q > q_c} | a power law above \eqn{s_n} |
#' | `"critical"` | \eqn{q = q_c} | all equal to \eqn{s_n} |
#' | `"subcritical"` | \eqn{q < q_c} | a power law below \eqn{s_n} |
#' | `"collapse"` | \eqn{q \le -w_0 p}{q <= -w0 p} | no weight builds up |
#'
#' @section The weight exponent differs from the paper:
#' A link born at step \eqn{j} has the mean weight \eqn{w_0 (t/j)^b}{w0 (t/j)^b}
#' at step \eqn{t}, with \eqn{b = (\theta + 1) q / (w_0 p + q)}{b = (theta + 1) q
#' / (w0 p + q)}. The paper takes births to be uniform in time, and gets
#' \eqn{\gamma_w = 1 + 1/b}{gamma_w = 1 + 1/b}. But step \eqn{j} adds
#' \eqn{p j^\theta}{p j^theta} links, so the share born by then is
#' \eqn{(j/t)^{\theta + 1} = (w/w_0)^{-(\theta + 1)/b}}{(j/t)^(theta + 1) =
#' (w/w0)^(-(theta + 1)/b)}. Differentiating in \eqn{w} gives
#' \deqn{\gamma_w = 1 + \frac{\theta + 1}{b} = 2 + \frac{w_0 p}{q},}{
#'   gamma_w = 1 + (theta + 1) / b = 2 + w0 p / q,}
#' whatever \eqn{\theta}{theta} is. Simulation agrees with this, and not with the
#' published value unless \eqn{\theta = 0}{theta = 0}.
#'
#' @section Special values:
#' * An exponent is `NA` where there is no power law: both weight exponents at
#'   `q = 0`, `gamma_s` at `q = q_c`, and all three for `q <= -w0 * p`.
#' * In the regime `"collapse"`, `surviving_links` and `total_weight` are 0. A
#'   link takes `ceiling(w0)` updates to remove, so with a fractional `w0` this
#'   regime starts at `q = -ceiling(w0) * p`.
#' * At `theta = 0` every step has the same rounded counts, so the formulas use
#'   the rounded `p` and `q`.
#' * The theory is for long runs of sparse networks. It leaves out the start
#'   graph, and an early collapse through rounding (see [sample_wem()]).
#'
#' @inheritParams sample_wem
#' @param t The number of steps. All arguments may be vectors, and are recycled.
#' @return A data frame with a row per setting: the arguments, `gamma_s`,
#'   `gamma_w`, `gamma_w_published`, `q_c`, `s_n`, `regime`, `links` (all that
#'   the `t` steps add), `surviving_links` and `total_weight`. It has a
#'   [plot()][plot.wemnet] method.
#' @seealso [wem_weight_law()], [wem_strength_path()]
#' @references C. C. Leung and H. F. Chau, Physica A 378, 591 (2007).
#' @export
#' @examples
#' wem_theory(q = c(-9, -3.5, 0, 10))
#' plot(wem_theory(q = 2:40))
wem_theory <- function(p = 1, q = 0, theta = 0.3, w0 = 10, t = 10000) {
  setting <- recycle(c(
    check_model(p, q, theta, w0, several = TRUE),
    list(t = check_steps(t, whole = TRUE))
  ))
  model <- mean_field(setting)
  inflow <- model$inflow
  q <- model$q
  theta <- model$theta
  q_c <- (theta - 1) * inflow / 2
  critical <- abs(q - q_c) <= 1e-12 * inflow
  collapses <- q <= -ceiling(model$w0) * model$p * (1 - 1e-12)
  exponent <- function(value, exists) ifelse(exists & model$gains, value, NA_real_)

  regime <- ifelse(q > q_c, "supercritical", "subcritical")
  regime[critical] <- "critical"
  regime[collapses] <- "collapse"
  sizes <- do.call(mapply, c(expected_sizes, setting, list(collapses = collapses)))
  new_table(
    c(setting, list(
      gamma_s = exponent(1 + (inflow + q) / (q - q_c), !critical),
      gamma_w = exponent(2 + inflow / q, q != 0),
      gamma_w_published = exponent(1 + (inflow + q) / ((theta + 1) * q), q != 0),
      q_c = q_c, s_n = inflow * model$t^theta, regime = regime,
      links = sizes[1, ], surviving_links = sizes[2, ], total_weight = sizes[3, ]
    )),
    "wemnet_theory"
  )
}

check_steps <- function(x, whole = FALSE, name = rlang::caller_arg(x)) {
  check_number(x, min = 1, max = last_step, whole = whole, several = TRUE, name = name)
}

# Whether a setting has a theory: at theta = 0 a small p adds no link, ever.
adds_links <- function(setting) setting$theta > 0 | setting$p >= 0.5

# The settings with the rates that take effect, the weight that new links bring
# (`inflow`), and whether that outweighs the updates (`gains`).
mean_field <- function(setting) {
  if (!all(adds_links(setting))) {
    wemnet_abort(
      "`p` must be at least 0.5 when `theta` is 0, or no link is ever added; not ",
      show_values(setting$p[!adds_links(setting)]), "."
    )
  }
  steady <- setting$theta == 0
  setting$p[steady] <- round_half_up(setting$p[steady])
  setting$q[steady] <- round_half_up(setting$q[steady])
  setting$inflow <- setting$w0 * setting$p
  setting$gains <- setting$q > -setting$inflow * (1 - 1e-12)
  setting
}

# The links made, the links that survive, and their weight. The rounded counts
# can differ from p and q by several percent, so they set the rates here.
expected_sizes <- function(p, q, theta, w0, t, collapses) {
  links <- scheduled_total_cpp(p, theta, t)
  updates <- scheduled_total_cpp(abs(q), theta, t)
  if (q >= 0 || (updates == 0 && !collapses)) {
    return(c(links, links, w0 * links + updates))
  }
  if (collapses || updates >= ceiling(w0) * links) {
    return(c(links, 0, 0))
  }
  a <- weight_per_update(links, -updates, w0)
  c(links, links * shrinking_tail(lowest_weight(w0), a, w0), a * updates)
}

# Recycles a named list of arguments to the length of the longest.
recycle <- function(arguments) {
  sizes <- lengths(arguments)
  uneven <- which(max(sizes) %% sizes != 0)
  if (length(uneven) > 0) {
    wemnet_abort(
      "`", names(uneven)[1], "` has length ", sizes[uneven[1]], ", which does not ",
      "recycle to the length of `", names(which.max(sizes)), "` (", max(sizes), ")."
    )
  }
  lapply(arguments, rep_len, max(sizes))
}
