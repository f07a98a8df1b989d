#!/bin/sh
# Runs testthat with today's R, igraph and future, and the tests of wemnet.h with libigraph
# 1.0, in the environment of environment.yml. That is kept in $WEMNET_CONDA_PREFIX, and made
# anew when the file changes. With `check`, it runs R CMD check there instead.
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh
. tools/installing.sh
. tools/tally.sh

if ! command -v micromamba >/dev/null; then
  echo "SKIPPED: micromamba is not installed, so nothing was tested on today's R."
  # A release must not go without that check.
  [ "${1:-}" != check ]
  exit
fi
need_to_test

prefix="${WEMNET_CONDA_PREFIX:-${XDG_CACHE_HOME:-$HOME/.cache}/wemnet/conda}"
in_conda() {
  env -u R_LIBS -u R_LIBS_USER -u R_LIBS_SITE micromamba run -p "$prefix" "$@"
}

if ! cmp -s environment.yml "$prefix/environment.yml"; then
  micromamba create -q -y -p "$prefix" --override-channels -c conda-forge -f environment.yml
  # conda-forge lacks these, which hold data and peers for the tests.
  download_from_cran "$prefix" asnipe assortnet igraphdata
  in_conda R CMD INSTALL "$prefix"/*.tar.gz >.build/conda-peers.log 2>&1 ||
    { cat .build/conda-peers.log; exit 1; }
  cp environment.yml "$prefix"
fi

if [ "${1:-}" = check ]; then
  need_to_check
  in_conda env WEMNET_HAS_DEPENDENCIES=yes WEMNET_CHECK_FOLDER=.build/check-conda sh tools/check.sh
  exit
fi

# Catch2 is headers only, but the system's other headers must stay out of sight.
mkdir -p .build/catch
cp -r /usr/include/catch2 .build/catch
in_conda sh -c 'make -s -f tests/cpp/Makefile OUT=.build/cpp-conda .build/cpp-conda/interface-tests \
  CXX="$CXX" FLAGS="-isystem .build/catch" LDFLAGS="$LDFLAGS"'
run_catch .build/cpp-conda/interface-tests

install_copy .build/library-conda in_conda
run_testthat .build/library-conda in_conda
close_tally
