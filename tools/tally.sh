# Counts what passed and failed, a line per step in the file $tally.

mkdir -p .build
tally=$(mktemp)
trap 'rm -f "$tally"' EXIT

# counted COMMAND...: one check, which passes if the command does.
counted() {
  echo "== $*"
  if "$@"; then echo "1 0" >>"$tally"; else echo "0 1" >>"$tally"; fi
}

# counted_tests COMMAND...: a script that has a tally of its own. It counts as a failure
# itself only if it stops without having counted one.
counted_tests() {
  echo "== $*"
  inner=$(mktemp)
  WEMNET_OUTER_TALLY=$inner "$@" || grep -q ' [1-9]' "$inner" || echo "0 1" >>"$inner"
  cat "$inner" >>"$tally"
  rm -f "$inner"
}

# run_catch PROGRAM
run_catch() {
  echo "== $1"
  # One test asks for more memory than there is.
  if ASAN_OPTIONS=allocator_may_return_null=1 "$1" >"$1.log" 2>&1; then
    sed -n 's/^All tests passed.* in \([0-9]*\) test case.*/\1 0/p' "$1.log" >>"$tally"
  else
    echo "0 1" >>"$tally"
  fi
  cat "$1.log"
}

# run_testthat LIBRARY [WRAPPER]: the R tests, on the wemnet in LIBRARY.
run_testthat() {
  ${2:-} env NOT_CRAN=true TESTTHAT_CPUS="${TESTTHAT_CPUS:-$jobs}" \
    sh -c 'R_LIBS="$0${R_LIBS:+:$R_LIBS}" Rscript tools/testthat.R "$1"' \
    "$PWD/$1" "$tally" || echo "0 1" >>"$tally"
}

# Prints the totals, and fails if anything failed.
close_tally() {
  [ -z "${WEMNET_OUTER_TALLY:-}" ] || cat "$tally" >>"$WEMNET_OUTER_TALLY"
  awk '{ passed += $1; failed += $2 }
    END {
      print passed + 0 " passed, " failed + 0 " failed"
      exit (failed > 0 || passed == 0)
    }' "$tally"
}
