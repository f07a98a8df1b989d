#' @description
#' Grow networks by Leung and Chau's Weight Evolution Model, and measure weighted
#' assortativity on any igraph graph. Start with `vignette("wemnet")`.
#'
#' * Networks: [sample_wem()], and [wem_sweep()] for ensembles.
#' * Assortativity: [assortativity_weighted()], [assortativity_weighted_nominal()],
#'   [assortativity_summary()], [assortativity_test()].
#' * Other measures: [vertex_measures()], [degree_spectrum()],
#'   [strength_distribution()], [weight_distribution()], and [simplify_weighted()] to
#'   prepare a graph for them.
#' * Theory: [wem_theory()], [wem_strength_path()], [wem_weight_law()].
#'
#' @section Options:
#' * `wemnet.max_links` (2e8, at most 1e9): the most links, and the most vertices, that
#'   one network may ask for.
#' * `wemnet.max_updates` (1e11, at most 1e18): the most weight updates.
#' * `wemnet.progress` (`interactive()`): whether long calls show a progress bar.
#'
#' @section Conditions:
#' Every error has the class `wemnet_error`, and every warning `wemnet_warning`. Some
#' have a further class to catch.
#'
#' | Class | Kind | When |
#' |---|---|---|
#' | `wemnet_collapse` | error | no link is left |
#' | `wemnet_too_large` | error | a request is above a limit |
#' | `wemnet_out_of_memory` | error | memory was refused |
#' | `wemnet_worker_lost` | error | a worker of a sweep died |
#' | `wemnet_checkpoint` | error | a checkpoint cannot be used |
#' | `wemnet_undefined` | warning | a result is `NaN` |
#' | `wemnet_unweighted` | warning | weights may be under another name |
#' | `wemnet_collapsed_runs` | warning | runs of a sweep collapsed |
#' | `wemnet_checkpoint_damaged` | warning | stored runs are done again |
#' | `wemnet_checkpoint_changed` | warning | a variable of `measure` changed |
#'
#' @references C. C. Leung and H. F. Chau, "Weighted assortative and disassortative
#'   networks model", Physica A 378, 591 (2007).
#' @useDynLib wemnet, .registration = TRUE
#' @importFrom Rcpp sourceCpp
#' @importFrom rlang %||%
"_PACKAGE"
