# Counts what passed and failed, a line per step in the file $tally.

mkdir -p .build
tally=$(mktemp)
trap 'rm -f "$tally"' EXIT

# counted COMMAND...: one check, which passes if the command does.
counted() {
  echo "== $*"
  if "$@"; then echo "1 0" >>"$tally"; else echo "0 1" >>"$tally"; fi
}

# counted_tests COMMAND...: the same for a script that has a tally of its own.
counted_tests() {
  counted env WEMNET_OUTER_TALLY="$tally" "$@"
}

# run_testthat [LIBRARY]: the R tests, with LIBRARY ahead of the usual ones.
run_testthat() {
  NOT_CRAN=true R_LIBS="$PWD/.build/library${1:+:$1}${R_LIBS:+:$R_LIBS}" \
    Rscript tools/testthat.R "$tally" || echo "0 1" >>"$tally"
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
