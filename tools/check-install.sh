#!/bin/sh
# Installs the last commit as most users would: with no libigraph, from a tarball and from a
# git URL, into empty libraries with a space in their names, and without rights if
# this user is root. Each copy runs the README's example and grows the paper's network. Then
# checks the README's output, and builds C++ code against the installed headers.
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh
. tools/installing.sh

need_to_install

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone -q . "$work/repository"
cd "$work"
awk '/^## Grow a network/ { found = 1 } /^## What to call/ { exit }
  found && /^``` ?r$/ { inside = 1; next } /^```$/ { inside = 0 } inside' \
  repository/README.md >example.R
grep -q sample_wem example.R
grep -q assortativity_test example.R
R CMD build --no-build-vignettes repository >/dev/null
hide_libigraph "$work/hidden"
mkdir temporary

cat >install.R <<'R'
route <- commandArgs(TRUE)[1]
library <- file.path(getwd(), paste(route, "library"))
dir.create(library)
.libPaths(c(library, .libPaths()))
if (route == "tarball") {
  install.packages(Sys.glob("wemnet_*.tar.gz"), repos = NULL, type = "source")
} else {
  url <- paste0("file://", normalizePath("repository"))
  remotes::install_git(url, git = "external", dependencies = FALSE)
}
stopifnot(identical(dir(library), "wemnet"))
library(wemnet, lib.loc = library)
pdf(NULL)
source("example.R")

set.seed(1)
run <- wem_sweep(10005, q = 10, theta = 0.3, runs = 1)
saveRDS(list(seed = run$seed, r_w = assortativity_weighted(wem_regrow(run))), route)
cat("The", route, "route works for", Sys.info()[["effective_user"]], "\n")
R

as_user=""
if [ "$(id -u)" -eq 0 ]; then
  chown -R nobody "$work"
  as_user="runuser -u nobody --"
fi
for route in tarball git; do
  # This user may not write to the compiler's cache that .ci/run sets up.
  $as_user env HOME="$work" TMPDIR="$work/temporary" R_LIBS="$(writable_library)" \
    CCACHE_READONLY=true CCACHE_TEMPDIR="$work" Rscript install.R "$route" >log 2>&1 ||
    { cat log; exit 1; }
  grep "sources are downloaded" log
  tail -n 1 log
  readelf -d "$route library/wemnet/libs/wemnet.so" >needed
  if grep libigraph needed || ls -A temporary | grep .; then
    echo "wemnet needs a shared libigraph, or its installation left files behind."
    exit 1
  fi
done

unset R_MAKEVARS_USER
export R_LIBS="$work/tarball library${R_LIBS:+:$R_LIBS}"
(cd repository && Rscript tools/readme.R check)

g++ -std=c++17 -I"tarball library/wemnet/include" "tarball library/wemnet/examples/c-interface.cpp" \
  -o example $(pkg-config --cflags --libs igraph)
./example
R CMD INSTALL --library="tarball library" repository/tests/linking >log 2>&1 ||
  { cat log; exit 1; }
Rscript -e '
  invisible(capture.output(example("wemnet_cpp", package = "wemnet", run.dontrun = TRUE)))
  grown <- readRDS("tarball")
  stopifnot(identical(grown, readRDS("git")))
  stopifnot(all.equal(grown_assortativity(10005, grown$seed), grown$r_w, tolerance = 1e-12))
  run <- wemnet::wem_sweep(500, q = 10, runs = 1)
  stopifnot(all.equal(linkstowemnet::coefficient_for_seed(run$seed), run$r_w))
  cat("Both copies, and C++ code on the installed libigraph, give one coefficient for a seed.\n")'
