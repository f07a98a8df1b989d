#' @description
#' Measure and test weighted assortativity on any network, and grow and fit Leung and
#' Chau's Weight Evolution Model. Start with `vignette("wemnet")`.
#'
#' * Grow: [sample_wem()], and [wem_sweep()] for ensembles.
#' * Read: [read_weighted()], [as_weighted_graph()], [simplify_weighted()].
#' * Measure: [assortativity_weighted()], [assortativity_weighted_nominal()],
#'   [assortativity_summary()], [mixing_matrix()], [vertex_measures()],
#'   [degree_spectrum()], [strength_distribution()], [weight_distribution()].
#' * Test: [assortativity_test()], [rich_club()], [null_test()], [sample_null()].
#' * Fit: [wem_fit()].
#' * Theory: [wem_theory()], [wem_strength_path()], [wem_weight_law()].
#'
#' @section Options:
#' * `wemnet.max_links` (2e8, at most 1e9): the most links, and the most vertices, that
#'   one network may ask for.
#' * `wemnet.max_updates` (1e11, at most 1e18): the most weight updates.
#' * `wemnet.max_file_bytes` (1e9, at most 2e9): the largest file to read.
#' * `wemnet.progress` (`interactive()`): whether long calls show a progress bar.
#'
#' @section Conditions:
#' Every error has the class `wemnet_error`, every warning `wemnet_warning`, and every
#' message about a decision `wemnet_message`. Some have a further class to catch.
#'
#' | Class | Kind | When |
#' |---|---|---|
#' | `wemnet_collapse` | error | no link is left |
#' | `wemnet_too_large` | error | a request is above a limit |
#' | `wemnet_out_of_memory` | error | memory was refused |
#' | `wemnet_worker_lost` | error | a worker of a sweep or a fit died |
#' | `wemnet_checkpoint` | error | a checkpoint cannot be used |
#' | `wemnet_checkpoint_locked` | error | another process is using it |
#' | `wemnet_too_small` | either | a network is too small to fit, or to tell much |
#' | `wemnet_undefined` | warning | a result is `NaN` |
#' | `wemnet_unweighted` | warning | weights may be under another name |
#' | `wemnet_zero_weights` | warning | links of weight 0 count in the degrees |
#' | `wemnet_distances` | warning | distances are read as weights |
#' | `wemnet_similar_names` | warning | two names may be one vertex |
#' | `wemnet_totals` | warning | a row or column looks like totals |
#' | `wemnet_blank_values` | warning | blank text is taken as a type |
#' | `wemnet_two_mode` | warning | a graph looks two-mode, but has no `type` |
#' | `wemnet_fixed_null` | warning | a null model can change nothing |
#' | `wemnet_fixed_values` | warning | fixed values look computed from the graph |
#' | `wemnet_slow_mixing` | warning | a chain gave too few effective replicates |
#' | `wemnet_few_replicates` | warning | too few replicates were asked for |
#' | `wemnet_no_isolated` | warning | a fit misses isolated vertices |
#' | `wemnet_incomplete_groups` | warning | some runs lack a group of a summary |
#' | `wemnet_collapsed_runs` | warning | runs of a sweep collapsed |
#' | `wemnet_checkpoint_damaged` | warning | stored runs are done again |
#' | `wemnet_checkpoint_changed` | warning | something that `measure` reaches changed |
#'
#' @references C. C. Leung and H. F. Chau, "Weighted assortative and disassortative
#'   networks model", Physica A 378, 591 (2007).
#' @useDynLib wemnet, .registration = TRUE
#' @importFrom Rcpp sourceCpp
#' @importFrom rlang %||%
"_PACKAGE"
