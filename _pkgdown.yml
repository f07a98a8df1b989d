template:
  bootstrap: 5

reference:
  - title: Grow networks
    contents: [sample_wem, wem_sweep, summary.wemnet_sweep]
  - title: Assortativity
    contents: [starts_with("assortativity")]
  - title: Other measures
    contents:
      - vertex_measures
      - degree_spectrum
      - strength_distribution
      - simplify_weighted
      - plot.wemnet
  - title: Theory
    contents: [wem_theory, wem_strength_path, wem_weight_law]
  - title: Options and conditions
    contents: [wemnet-package]
