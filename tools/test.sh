#!/bin/sh
# Installs what is missing, then runs Catch2 under the sanitizers, the checks of wemnet.h,
# and testthat. Everything is built under .build/, with warnings as errors.
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh
. tools/installing.sh
. tools/tally.sh

need_to_test

make -s -f tests/cpp/Makefile OUT=.build/cpp-sanitized SANITIZE=address,undefined
# Catch2 keeps only one core busy.
run_catch .build/cpp-sanitized/core-tests >.build/catch.log &
install_copy .build/library
wait
cat .build/catch.log
counted_tests sh tools/check-header.sh
run_testthat .build/library

close_tally
