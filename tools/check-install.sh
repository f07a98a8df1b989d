#!/bin/sh
# Installs the last commit as a user would, from a tarball and from a git URL, into
# empty libraries outside the checkout, and runs the README's example with each. As
# root, it does the same again as a user without rights.
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh

need_to_build
need_system git
need_r remotes

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone -q . "$work/repository"
awk '/^```r$/ { inside = 1; next } /^```$/ && inside { exit } inside' README.md >"$work/example.R"
grep -q sample_wem "$work/example.R"
cd "$work"
R CMD build --no-build-vignettes repository >/dev/null

cat >install.R <<'R'
route <- commandArgs(TRUE)[1]
library <- tempfile("library", getwd())
dir.create(library)
.libPaths(c(library, .libPaths()))
if (route == "tarball") {
  install.packages(Sys.glob("wemnet_*.tar.gz"), repos = NULL, type = "source", quiet = TRUE)
} else {
  url <- paste0("file://", normalizePath("repository"))
  remotes::install_git(url, git = "external", dependencies = FALSE, quiet = TRUE)
}
library(wemnet, lib.loc = library)
pdf(NULL)
source("example.R")
cat("The example runs from the", route, "route, as", Sys.info()[["effective_user"]], "\n")
R

for route in tarball git; do
  Rscript install.R "$route"
done
if [ "$(id -u)" -eq 0 ]; then
  chown -R nobody "$work"
  for route in tarball git; do
    runuser -u nobody -- env HOME="$work" TMPDIR="$work" Rscript install.R "$route"
  done
fi
