# A long study has a quick form. tools/check-release.sh runs the full one.
quick_or_full <- function(quick, full) {
  if (nzchar(Sys.getenv("WEMNET_FULL_TESTS"))) full else quick
}

# The cases at `places`, or all of them in the full form.
some_of <- function(cases, places) quick_or_full(cases[places], cases)
