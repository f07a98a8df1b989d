#!/bin/sh
# lintr, clang-format and clang-tidy, on all but generated files. Arguments pick the checks,
# and the slow static analyser runs only if it is named:
#
#   sh tools/lint.sh [lintr] [format] [tidy] [analyzer]
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh
. tools/tally.sh

need_to_lint

sources=$(find src inst tests tools -name '*.cpp' ! -name 'RcppExports.cpp' | sort)
includes="$(pkg-config --cflags igraph) $(R CMD config --cppflags)
  -I$(Rscript -e 'cat(system.file("include", package = "Rcpp"))')"
flags="-std=c++17 -I. -Isrc -Iinst/include -DRCPP_NO_MODULES -DRCPP_NO_SUGAR
  $(echo " $includes" | sed 's/ -I/ -isystem /g')"

# lintr looks functions up in the loaded package, its test helpers, and the files
# that the scripts share.
lint_lintr() {
  Rscript -e '
    suppressWarnings(pkgload::load_all(compile = FALSE, quiet = TRUE))
    studies <- paste0("studies", c("", "-records", "-traits", "-flows", "-compare"))
    for (name in c("harness", "true-nulls", "fit-cases", studies)) {
      source(paste0("inst/bench/", name, ".R"))
    }
    source("inst/reproduce/simulate.R")
    lints <- lintr::lint_dir(pattern = "[.](R|Rmd)$")
    print(lints)
    quit(status = length(lints) > 0)'
}

lint_format() {
  clang-format --dry-run -Werror $sources $(find src inst/include tests/cpp -name '*.h')
}

# clang_tidy CHECKS: on the files that the standard input names. CHECKS amends .clang-tidy.
clang_tidy() {
  xargs -P "$jobs" -I {} clang-tidy --quiet --checks="$1" {} -- $flags >.build/tidy.log 2>&1
  status=$?
  ! grep -v 'warnings\{0,1\} generated\.$' .build/tidy.log && [ "$status" -eq 0 ]
}

lint_tidy() {
  sh tools/unite.sh $(echo "$sources" | grep '^src/') >.build/united-src.cpp
  sh tools/unite.sh tests/cpp/test_*.cpp >.build/united-tests.cpp
  {
    ls .build/united-*.cpp
    echo "$sources" | grep -v -e '^src/' -e '^tests/cpp/test_'
  } | clang_tidy '-clang-analyzer-*'
}

# The static analyser and three other checks skip included files, so they read each source.
lint_analyzer() {
  echo "$sources" | clang_tidy '-bugprone-*,-misc-*,-modernize-*,-performance-*,-readability-*,
    misc-unused-alias-decls,misc-unused-using-decls,readability-redundant-preprocessor'
}

for check in ${*:-lintr format tidy}; do
  counted "lint_$check"
done
close_tally
