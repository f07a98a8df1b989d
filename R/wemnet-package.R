#' @description
#' Do the strong ties of a network join vertices that are alike? wemnet measures this by
#' the weighted assortativity coefficient of Leung and Chau, and gives it confidence
#' intervals and tests. It also grows networks by their Weight Evolution Model, and fits
#' that model to yours. This manual calls igraph's edges *links*.
#'
#' Start with `vignette("wemnet")`.
#'
#' @section The functions, by task:
#' * **Bring in a network.** [read_weighted()] reads a file, and [as_weighted_graph()]
#'   converts a matrix or a table. [as_observations()] builds a network from sightings,
#'   events or signals. [simplify_weighted()] merges parallel links.
#' * **Measure its assortativity.** [assortativity_weighted()] gives the coefficient, and
#'   [assortativity_summary()] adds confidence intervals. For categories there are also
#'   [assortativity_weighted_nominal()] and [mixing_matrix()].
#' * **Find its assortative parts.** [assortativity_local()] gives a value for each
#'   vertex, and [assortativity_contributions()] one for each link.
#' * **Describe it further** with [vertex_measures()], [degree_spectrum()],
#'   [strength_distribution()] and [weight_distribution()].
#' * **Test it.** [assortativity_test()] and [rich_club()] compare it with random
#'   networks, and [null_test()] does so for any statistic. [assortativity_compare()]
#'   compares two networks.
#' * **Draw random networks like it** with [sample_null()], or with [sample_assortative()]
#'   to choose their assortativity.
#' * **Grow networks** with [sample_wem()] and [sample_bbv()]. [wem_sweep()] grows and
#'   measures many, and [wem_regrow()] returns any one of those.
#' * **Follow a network through time.** [wem_history()] records how one of the model's
#'   grows, and [network_snapshots()] gives the stages of that, or of your own records.
#' * **Compare a network with the model.** [wem_fit()] fits the model, and
#'   [wem_fit_history()] measures its two rules in records with times. [wem_theory()],
#'   [wem_weight_law()], [wem_strength_path()] and [wem_weight_path()] give its
#'   predictions.
#' * **Report the results** with [tidy()][tidy.wemnet] and [plot()][plot.wemnet].
#' * **Call the core from C++** as [wemnet_cpp] describes.
#'
#' @section Limits and options:
#' wemnet refuses a request above these limits before it takes the memory. You can raise a
#' limit with [options()].
#'
#' | Option | Default | At most | What it limits |
#' |---|---|---|---|
#' | `wemnet.max_links` | 2e8 | 1e9 | links, and vertices, that are grown, read or drawn |
#' | `wemnet.max_updates` | 1e11 | 1e18 | weight updates of one network or fit |
#' | `wemnet.max_events` | 5e7 | 1e9 | the sum of the counts in a test or an interval |
#' | `wemnet.max_products` | 1e12 | 1e18 | the search for links above a `threshold` |
#' | `wemnet.max_file_bytes` | 1e9 | 2e9 | a file, also after unpacking |
#'
#' The products are the rows of series or samples times their pairs of variables. They are
#' limited only if the pairs exceed the limit on links. A sweep may have at most 1e8 runs.
#'
#' `options(wemnet.progress = FALSE)` hides progress bars, and `TRUE` shows them in
#' scripts too.
#'
#' @section Errors, warnings and messages:
#' wemnet's conditions have the class `wemnet_error`, `wemnet_warning` or
#' `wemnet_message`. Some have a further class, so that you can catch or silence just
#' those, as in `suppressWarnings(code, classes = "wemnet_zero_weights")`.
#'
#' | Class of the error | What happened |
#' |---|---|
#' | `wemnet_collapse` | A growing network lost all its links. |
#' | `wemnet_too_large` | A request is above one of the limits. |
#' | `wemnet_too_small` | A network is too small to fit. |
#' | `wemnet_undefined` | A result cannot be plotted, because it is `NaN`. |
#' | `wemnet_out_of_memory` | The system refused to give more memory. |
#' | `wemnet_out_of_reach` | No network with the target assortativity was found. |
#' | `wemnet_worker_lost` | A parallel worker died. |
#' | `wemnet_workers_differ` | A sweep's `measure` gives other results on a worker. |
#' | `wemnet_checkpoint` | A sweep's checkpoint cannot be used. |
#' | `wemnet_checkpoint_locked` | Another process is using that checkpoint. |
#'
#' | Class of a warning about data | What happened |
#' |---|---|
#' | `wemnet_unweighted` | A column that was not used may hold weights or counts. |
#' | `wemnet_zero_weights` | Links of weight 0 count in the degrees. |
#' | `wemnet_distances` | Distances are being read as weights. |
#' | `wemnet_similar_names` | Two names differ so little that they may mean one vertex. |
#' | `wemnet_totals` | A row or a column looks like totals. |
#' | `wemnet_blank_values` | Blank text is being taken as a category. |
#' | `wemnet_two_mode` | The vertices seem to be of two kinds, but have no `type`. |
#' | `wemnet_direction` | Events that are read as directed may have no direction. |
#' | `wemnet_runs` | Consecutive rows may record one encounter. |
#' | `wemnet_unclear_layout` | A table could be read in more than one way. |
#' | `wemnet_spiky_series` | Series have spikes and also drift. |
#'
#' | Class of a warning about a result | What happened |
#' |---|---|
#' | `wemnet_undefined` | A result is `NaN`. |
#' | `wemnet_inaccurate` | Local assortativities are less accurate than intended. |
#' | `wemnet_fixed_null` | The null model cannot change the statistic. |
#' | `wemnet_fixed_values` | A trait seems to have been computed from the network. |
#' | `wemnet_null_weights` | Your null networks may not have the weights that you test. |
#' | `wemnet_small_counts` | Weights for `null = "activity"` look like counts of events. |
#' | `wemnet_floor` | Small weights are absent, so `null = "activity"` is unreliable. |
#' | `wemnet_unlike_data` | The random networks have a very different total weight. |
#' | `wemnet_unclear_strata` | `strata` could belong to the rows or to the variables. |
#' | `wemnet_second_trait` | Permuting a trait within `strata` fails on observations. |
#' | `wemnet_common_signal` | A common signal may pass for assortment by a trait. |
#' | `wemnet_biased` | More samples would probably give a value outside an interval. |
#' | `wemnet_few_replicates` | There are too few replicates to reach a p-value of 0.05. |
#' | `wemnet_slow_mixing` | The replicates are too similar to each other for that. |
#' | `wemnet_few_clusters` | There are too few clusters for an interval. |
#' | `wemnet_few_vertices` | A result rests on too few vertices. |
#' | `wemnet_other_individuals` | Two compared sets differ in who was present. |
#' | `wemnet_unequal_data` | Two compared groups differ in their amount of data. |
#' | `wemnet_small_strata` | The strata of a comparison hold too few samples. |
#' | `wemnet_shared_noise` | Two compared graphs seem to be computed from observations. |
#' | `wemnet_too_small` | A network is so small that its fit says little. |
#' | `wemnet_no_isolated` | A fitted network lacks the model's isolated vertices. |
#' | `wemnet_collapsed_runs` | Some runs of a sweep lost all their links. |
#' | `wemnet_incomplete_groups` | Some runs lack a group in the summary of a sweep. |
#' | `wemnet_different_bins` | The runs in such a summary do not share their bins. |
#' | `wemnet_outside_bins` | Some values lie outside the edges in `bins`. |
#' | `wemnet_checkpoint_damaged` | Stored runs could not be read, and are done again. |
#' | `wemnet_checkpoint_changed` | A sweep's `measure` differs from the stored one. |
#'
#' @references
#' Leung, C. C. and Chau, H. F. (2007). Weighted assortative and disassortative networks
#' model. *Physica A*, 378, 591-602. \doi{10.1016/j.physa.2006.12.022}
#' @useDynLib wemnet, .registration = TRUE
#' @importFrom Rcpp sourceCpp
#' @importFrom rlang %||%
"_PACKAGE"
