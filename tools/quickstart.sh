#!/bin/sh
# Installs what is missing and wemnet itself, then runs the first example.
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh

need_to_build
R CMD INSTALL --preclean --clean --library="$(writable_library)" .

Rscript -e '
library(wemnet)
set.seed(1)
g <- sample_wem(10005, q = 10, theta = 0.3)
summary(g)
cat("r   =", igraph::assortativity_degree(g), "\n")
cat("r^w =", assortativity_weighted(g), "\n")'
