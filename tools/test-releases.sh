#!/bin/sh
# Runs the testthat suite, the examples and the vignettes of each earlier release, from git
# history, against the package as it is now. Arguments pick releases, as in:
#
#   sh tools/test-releases.sh 0.2.0
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh
. tools/installing.sh
. tools/tally.sh

releases="0.1.0:4f47f52 0.2.0:11ae976 0.3.0:a3a9e3e 0.4.0:6d82310"

need_to_test
need_to_build_vignettes
need_r ggraph
need_system git
library=${WEMNET_LIBRARY:-$PWD/.build/library-releases}
[ -n "${WEMNET_LIBRARY:-}" ] || install_copy "$library"
export R_LIBS="$library${R_LIBS:+:$R_LIBS}"

for release in $releases; do
  version=${release%:*}
  case " ${*:-$version} " in *" $version "*) ;; *) continue ;; esac
  folder=.build/release-$version
  rm -rf "$folder"
  mkdir -p "$folder"
  git archive "${release#*:}" DESCRIPTION inst/bench man tests/testthat vignettes |
    tar -x -C "$folder"
  NOT_CRAN=true Rscript tools/test-release.R "$version" "$folder/tests/testthat" "$tally" ||
    echo "0 1" >>"$tally"
  Rscript tools/run-release-manual.R "$folder" "$tally" || echo "0 1" >>"$tally"
done
close_tally
