#!/bin/sh
# R CMD check --as-cran on the built tarball. Any error or warning fails it, and so
# does any note but those about the placeholder maintainer and about the machine: no
# network, no V8 to render formulas, or the flags that conda-forge built R with. The
# system's libigraph is hidden, as it is missing on CRAN's Windows and macOS.
#
#   sh tools/check.sh [OPTION OF R CMD check]...
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh
. tools/installing.sh

[ -n "${WEMNET_HAS_DEPENDENCIES:-}" ] || need_to_check

folder=${WEMNET_CHECK_FOLDER:-.build/check}
rm -rf "$folder"
mkdir -p "$folder/wemnet"
# Without .build/, which other checks may be writing to.
tar -c --exclude=./.build --exclude=./.git . | tar -x -C "$folder/wemnet"
cd "$folder"
hide_libigraph "$PWD/hidden"
R CMD build wemnet
# The usual font for code in the PDF manual would need another gigabyte of TeX.
# Other checks share the cores, so CRAN's five seconds an example are held to below, by CPU time.
R_RD4PDF=times,hyper _R_CHECK_CRAN_INCOMING_REMOTE_=false _R_CHECK_EXAMPLE_TIMING_THRESHOLD_=600 \
  R CMD check --as-cran "$@" wemnet_*.tar.gz
grep "from R igraph's source package" wemnet.Rcheck/00install.out

Rscript -e '
  found <- tools::check_packages_in_dir_details(logs = "wemnet.Rcheck/00check.log")
  excused <- paste0(
    "^(Maintainer: [^\n]*|unable to verify current time|[^\n]*V8. unavailable|",
    "Compilation used [^\n]*\n *.-march=nocona.)$"
  )
  found <- found[found$Status != "OK" & !grepl(excused, found$Output), ]
  print(found)
  timings <- read.table("wemnet.Rcheck/wemnet-Ex.timings", header = TRUE)
  slow <- timings[timings$user + timings$system > 5, "name"]
  cat(sprintf("The example of %s takes over five seconds.\n", slow), sep = "")
  quit(status = nrow(found) + length(slow) > 0 || nrow(timings) == 0)'
