template:
  bootstrap: 5

reference:
  - title: Grow
    contents: [sample_wem, wem_sweep, summary.wemnet_sweep]
  - title: Read
    contents: [read_weighted, as_weighted_graph, simplify_weighted]
  - title: Measure
    contents:
      - assortativity_weighted
      - assortativity_weighted_nominal
      - assortativity_summary
      - mixing_matrix
      - vertex_measures
      - degree_spectrum
      - strength_distribution
      - plot.wemnet
  - title: Test
    contents: [assortativity_test, rich_club, null_test, sample_null]
  - title: Fit
    contents: [wem_fit]
  - title: Theory
    contents: [wem_theory, wem_strength_path, wem_weight_law]
  - title: Options and conditions
    contents: [wemnet-package]
