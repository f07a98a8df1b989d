#' What theory predicts for the Weight Evolution Model
#'
#' `wem_theory()` predicts what kind of network [sample_wem()] will grow, without growing
#' one. You give the parameters and the number of steps. You get the expected numbers of
#' links, the total weight, and the exponents of the power laws
#' \eqn{P(s) \sim s^{-\gamma_s}}{P(s) ~ s^-gamma_s} for the strengths of the vertices and
#' \eqn{P(w) \sim w^{-\gamma_w}}{P(w) ~ w^-gamma_w} for the weights of the links. Every
#' argument may be a vector, and shorter vectors are recycled.
#'
#' The exponents come from a *mean-field* approximation, which replaces each random change
#' by its average. It is meant for large, sparse networks. It ignores the graph that
#' growth starts from, and does not foresee an early collapse through rounding. At
#' `theta = 0` it rounds `p` and `q`, as every step of the model does.
#' `vignette("reproduction")` compares it with simulations.
#'
#' @section The distribution of strengths:
#' The vertex that is added in step \eqn{t} begins with the strength
#' \eqn{s_n = w_0 p t^\theta}{s_n = w0 p t^theta}. Whether older vertices are stronger
#' depends on a critical value \eqn{q_c}:
#' \deqn{\gamma_s = 1 + \frac{w_0 p + q}{q - q_c}, \qquad
#'   q_c = \frac{(\theta - 1) w_0 p}{2}.}{
#'   gamma_s = 1 + (w0 p + q) / (q - q_c),   q_c = (theta - 1) w0 p / 2.}
#'
#' | `regime` | When | Prediction |
#' |---|---|---|
#' | `"supercritical"` | `q > q_c` | Strengths follow a power law above \eqn{s_n}. |
#' | `"critical"` | `q = q_c` | All strengths equal \eqn{s_n}. |
#' | `"subcritical"` | `q < q_c` | Strengths follow a power law below \eqn{s_n}. |
#' | `"collapse"` | `q <= -ceiling(w0) * p` | No links or weight are left. |
#'
#' @section The weight exponent differs from the paper:
#' Simulations agree with `gamma_w`, which equals Leung and Chau's published formula only
#' at `theta = 0`.
#'
#' At step \eqn{t}, a link that was added in step \eqn{j} has the mean weight
#' \eqn{w = w_0 (t/j)^b}{w = w0 (t/j)^b}, where
#' \eqn{b = (\theta + 1) q / (w_0 p + q)}{b = (theta + 1) q / (w0 p + q)}. The paper
#' assumes that every step adds equally many links, and so finds the exponent
#' \eqn{1 + 1/b}. But step \eqn{j} adds \eqn{p j^\theta}{p j^theta} links, so the share of
#' links that were added up to that step is
#' \eqn{(j/t)^{\theta + 1} = (w/w_0)^{-(\theta + 1)/b}}{(j/t)^(theta + 1) =
#' (w/w0)^(-(theta + 1)/b)}. Differentiating this share with respect to \eqn{w} gives
#' \deqn{\gamma_w = 1 + \frac{\theta + 1}{b} = 2 + \frac{w_0 p}{q}.}{
#'   gamma_w = 1 + (theta + 1) / b = 2 + w0 p / q.}
#'
#' @inheritParams sample_wem
#' @param t The number of steps, which is `n - n0` for [sample_wem()].
#' @return A data frame with a row for each set of arguments, and these further columns:
#'
#'   * `gamma_s`, `gamma_w` and `gamma_w_published`, the exponents, which are `NA` where
#'     there is no power law;
#'   * `q_c`, `s_n` and `regime`, which the section on strengths explains;
#'   * `links`, the number of links that the steps add;
#'   * `surviving_links` and `total_weight`, what is expected to be left at the end.
#'
#'   [plot()][plot.wemnet] draws the exponents.
#' @seealso [wem_weight_law()] for the whole distribution of the weights, and
#'   [wem_strength_path()] for a single vertex or link.
#' @references Leung, C. C. and Chau, H. F. (2007). Weighted assortative and
#'   disassortative networks model. *Physica A*, 378, 591-602.
#'   \doi{10.1016/j.physa.2006.12.022}
#' @export
#' @examples
#' # Compare weights that shrink fast, shrink at the critical rate, stay, and grow.
#' wem_theory(q = c(-9, -3.5, 0, 10))
#'
#' # Draw the exponents against q.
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
