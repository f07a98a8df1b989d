#!/bin/sh
# Installs what is missing, then runs Catch2, plain and under the sanitizers, the
# checks of wemnet.h, and testthat. Everything is built under .build/.
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh
. tools/installing.sh
. tools/tally.sh

need_to_test

make -s -f tests/cpp/Makefile OUT=.build/cpp
run_catch .build/cpp/core-tests
make -s -f tests/cpp/Makefile OUT=.build/cpp-sanitized SANITIZE=address,undefined
run_catch .build/cpp-sanitized/core-tests
counted_tests sh tools/check-header.sh

install_copy .build/library
run_testthat .build/library

close_tally
