#' @description
#' Whether the heavy links of a network join similar vertices: measured, tested, and grown
#' by Leung and Chau's Weight Evolution Model. If the vignettes were installed,
#' `vignette("wemnet")` is the place to start; they are also in the source's `vignettes/`.
#'
#' * **Bring a network:** [read_weighted()], [as_weighted_graph()], [as_observations()],
#'   [simplify_weighted()].
#' * **Measure its assortativity:** [assortativity_weighted()],
#'   [assortativity_weighted_nominal()], [assortativity_summary()], [mixing_matrix()].
#' * **See where it lies:** [assortativity_local()], [assortativity_contributions()].
#' * **Describe the rest:** [vertex_measures()], [degree_spectrum()],
#'   [strength_distribution()], [weight_distribution()].
#' * **Test:** [assortativity_test()], [assortativity_compare()], [rich_club()],
#'   [null_test()].
#' * **Randomise:** [sample_null()], [sample_assortative()].
#' * **Grow:** [sample_wem()], [sample_bbv()], [wem_sweep()], [wem_regrow()].
#' * **Compare with the model:** [wem_fit()], [wem_theory()], [wem_weight_law()],
#'   [wem_strength_path()], [wem_weight_path()].
#'
#' @section Limits and options:
#' A request above a limit is refused before its memory is taken.
#'
#' | Option | Default | At most | What it limits |
#' |---|---|---|---|
#' | `wemnet.max_links` | 2e8 | 1e9 | links, and vertices, that are grown, read or drawn |
#' | `wemnet.max_updates` | 1e11 | 1e18 | weight updates of one network or fit |
#' | `wemnet.max_events` | 5e7 | 1e9 | the sum of the counts in a test or an interval |
#' | `wemnet.max_file_bytes` | 1e9 | 2e9 | a file, also after unpacking |
#'
#' A sweep may have 1e8 runs. `options(wemnet.progress = )` says whether long calls show a
#' progress bar; by default they do in an interactive session.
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
#' | `wemnet_worker_lost` | error | a worker died |
#' | `wemnet_workers_differ` | error | `measure` gives other results on a worker |
#' | `wemnet_out_of_reach` | error | no network with the target was found |
#' | `wemnet_checkpoint` | error | a checkpoint cannot be used |
#' | `wemnet_checkpoint_locked` | error | another process is using it |
#' | `wemnet_too_small` | either | a network is too small to fit, or to tell much |
#' | `wemnet_undefined` | warning | a result is `NaN` |
#' | `wemnet_unweighted` | warning | weights or counts may be in an unused column |
#' | `wemnet_zero_weights` | warning | links of weight 0 count in the degrees |
#' | `wemnet_distances` | warning | distances are read as weights |
#' | `wemnet_similar_names` | warning | two names may be one vertex |
#' | `wemnet_totals` | warning | a row or column looks like totals |
#' | `wemnet_blank_values` | warning | blank text is taken as a type |
#' | `wemnet_two_mode` | warning | a graph looks two-mode, but has no `type` |
#' | `wemnet_direction` | warning | events may have no direction |
#' | `wemnet_runs` | warning | one encounter may be many rows |
#' | `wemnet_unclear_layout` | warning | a table may be laid out in another way |
#' | `wemnet_small_counts` | warning | weights for `"activity"` are events |
#' | `wemnet_floor` | warning | `"activity"` has little power above a floor |
#' | `wemnet_spiky_series` | warning | series are spiky and also drift |
#' | `wemnet_unclear_strata` | warning | `strata` may be of rows or of variables |
#' | `wemnet_null_weights` | warning | null networks may have other weights |
#' | `wemnet_other_individuals` | warning | two sets differ in who was there |
#' | `wemnet_unequal_data` | warning | two groups differ in their amount of data |
#' | `wemnet_small_strata` | warning | strata have too few samples to deal |
#' | `wemnet_shared_noise` | warning | compared graphs look computed from observations |
#' | `wemnet_few_vertices` | warning | a result rests on too few vertices |
#' | `wemnet_inaccurate` | warning | local values missed their accuracy |
#' | `wemnet_fixed_null` | warning | a null model can change nothing |
#' | `wemnet_fixed_values` | warning | fixed values look computed from the graph |
#' | `wemnet_slow_mixing` | warning | a chain gave too few effective replicates |
#' | `wemnet_few_clusters` | warning | too few clusters for an interval |
#' | `wemnet_few_replicates` | warning | too few replicates were asked for |
#' | `wemnet_no_isolated` | warning | a fit misses isolated vertices |
#' | `wemnet_incomplete_groups` | warning | some runs lack a group of a summary |
#' | `wemnet_collapsed_runs` | warning | runs of a sweep collapsed |
#' | `wemnet_checkpoint_damaged` | warning | stored runs are done again |
#' | `wemnet_checkpoint_changed` | warning | what `measure` uses or gives has changed |
#'
#' @references C. C. Leung and H. F. Chau, "Weighted assortative and disassortative
#'   networks model", Physica A 378, 591 (2007).
#' @useDynLib wemnet, .registration = TRUE
#' @importFrom Rcpp sourceCpp
#' @importFrom rlang %||%
"_PACKAGE"
