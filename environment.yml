# R, the igraph C library and all else that wemnet needs, without root.
name: wemnet
channels:
  - conda-forge
dependencies:
  - r-base>=4.5
  - igraph>=1.0
  - cxx-compiler
  - make
  - pkg-config
  - r-callr
  - r-filelock
  - r-future
  - r-future.apply
  - r-generics
  - r-igraph
  - r-matrix
  - r-progressr
  - r-rcpp
  - r-rlang
  - r-stringi
  - r-vctrs
  - r-withr
  # For XML files and workbooks.
  - r-readxl
  - r-xml2
  # For the tests and the vignettes.
  - pandoc
  - r-bit64
  - r-broom
  - r-codetools
  - r-data.table
  - r-dplyr
  - r-ggraph
  - r-knitr
  - r-network
  - r-rmarkdown
  - r-testthat
  - r-tidygraph
  - r-tnet
  - r-writexl
