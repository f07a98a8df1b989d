#!/bin/sh
# Runs testthat with igraph and future as they are on CRAN, after tools/test.sh has
# built the package. They are kept in a library of their own, $WEMNET_CRAN_LIBRARY,
# and built only if they are not there; delete it to get newer versions.
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh
. tools/tally.sh

[ -d .build/library/wemnet ] || sh tools/test.sh
library="${WEMNET_CRAN_LIBRARY:-${XDG_CACHE_HOME:-$HOME/.cache}/wemnet/cran-igraph}"
mkdir -p "$library"

absent=""
for package in cpp11 igraph future future.apply progressr; do
  [ -f "$library/$package/Meta/package.rds" ] || absent="$absent $package"
done
if [ -n "$absent" ]; then
  need_system r-base-dev libglpk-dev libxml2-dev
  echo "Building from CRAN:$absent"
  rm -rf "$library"/00LOCK*
  install_from_cran "$library" $absent
fi

run_testthat "$library"
close_tally
