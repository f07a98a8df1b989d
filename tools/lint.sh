#!/bin/sh
# lintr, clang-format, clang-tidy, and the compiler with warnings as errors, on
# all but generated files.
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh

mkdir -p .build
need_to_lint

sources=$(find src inst tests tools -name '*.cpp' ! -name 'RcppExports.cpp' | sort)
clang-format --dry-run -Werror $sources $(find src inst/include tests/cpp -name '*.h')

includes="$(pkg-config --cflags igraph) $(R CMD config --cppflags)
  -I$(Rscript -e 'cat(system.file("include", package = "Rcpp"))')"
flags="-std=c++17 -Isrc -Iinst/include -DRCPP_NO_MODULES -DRCPP_NO_SUGAR
  $(echo " $includes" | sed 's/ -I/ -isystem /g')"

echo "$sources" | grep '^src/' | xargs -P "$jobs" -n 1 g++ $flags -O2 -c -o /dev/null \
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror
echo "$sources" | xargs -P "$jobs" -I {} clang-tidy --quiet {} -- $flags 2>&1 |
  { grep -v 'warnings\{0,1\} generated\.$' || true; } >.build/clang-tidy.log
cat .build/clang-tidy.log
[ ! -s .build/clang-tidy.log ]

# lintr looks functions up in the loaded package, its test helpers, and the files
# that the scripts share.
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
