template:
  bootstrap: 5

reference:
  - title: Bring a network
    contents: [read_weighted, as_weighted_graph, as_observations, simplify_weighted]
  - title: Measure
    contents:
      - assortativity_weighted
      - assortativity_weighted_nominal
      - assortativity_summary
      - assortativity_local
      - mixing_matrix
      - vertex_measures
      - degree_spectrum
      - strength_distribution
      - plot.wemnet
  - title: Test and randomise
    contents:
      - assortativity_test
      - assortativity_compare
      - rich_club
      - null_test
      - sample_null
      - sample_assortative
  - title: Grow
    contents: [sample_wem, sample_bbv, wem_sweep, summary.wemnet_sweep]
  - title: Compare with the model
    contents: [wem_fit, wem_theory, wem_strength_path, wem_weight_law]
  - title: Limits and conditions
    contents: [wemnet-package]
