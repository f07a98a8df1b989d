#!/bin/sh
# The checks that are too slow for every change. Run this after .ci/run, before a release.
set -eu
cd "$(dirname "$0")/.."
. tools/tally.sh

counted_tests env WEMNET_FULL_TESTS=yes sh tools/test.sh
counted_tests sh tools/test-releases.sh
counted_tests sh tools/lint.sh analyzer
counted_tests sh tools/test-portability.sh
counted sh tools/test-conda.sh check
close_tally
