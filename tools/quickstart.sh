#!/bin/sh
# Installs what is missing and wemnet itself, with its vignettes, then runs an example.
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh

need_to_build_vignettes
checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
(cd "$work" && R CMD build "$checkout")
R CMD INSTALL --library="$(writable_library)" "$work"/wemnet_*.tar.gz

Rscript -e '
library(wemnet)
set.seed(1)
g <- sample_wem(10005, q = 10, theta = 0.3)
summary(g)
cat("r   =", igraph::assortativity_degree(g), "\n")
cat("r^w =", assortativity_weighted(g), "\n")
cat("Next: vignette(\"wemnet\")\n")'
