#!/bin/sh
# Installs what is missing, then runs Catch2, plain and under the sanitizers, and
# testthat. Everything is built under .build/.
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh
. tools/tally.sh

need_to_test

# run_catch FOLDER [SANITIZERS]
run_catch() {
  echo "== Catch2 ${2:-}"
  make -s -f tests/cpp/Makefile OUT="$1" SANITIZE="${2:-}"
  # One test asks for more memory than there is.
  if ASAN_OPTIONS=allocator_may_return_null=1 "$1/core-tests" >"$1/log" 2>&1; then
    sed -n 's/^All tests passed.* in \([0-9]*\) test case.*/\1 0/p' "$1/log" >>"$tally"
  else
    echo "0 1" >>"$tally"
  fi
  cat "$1/log"
}
run_catch .build/cpp
run_catch .build/cpp-sanitized address,undefined

mkdir -p .build/library
R CMD INSTALL --preclean --clean --library=.build/library . >.build/install.log 2>&1 ||
  { cat .build/install.log; exit 1; }
run_testthat

close_tally
