# Installs what is missing on Debian or Ubuntu. The other scripts source this
# file from the top of the checkout, and then call need_*.

jobs=$(getconf _NPROCESSORS_ONLN)
export MAKEFLAGS="${MAKEFLAGS:--j$jobs}"

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

refresh_apt() {
  [ -n "${apt_is_fresh:-}" ] || as_root apt-get update -qq
  apt_is_fresh=yes
}

# need_system PACKAGE...
need_system() {
  missing=""
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
      missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  echo "Installing:$missing"
  refresh_apt
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends $missing >/dev/null
}

is_packaged() {
  refresh_apt
  LC_ALL=C apt-cache policy "$1" | grep -q 'Candidate: [0-9]'
}

missing_r_packages() {
  Rscript -e 'cat(setdiff(commandArgs(TRUE), .packages(all.available = TRUE)))' "$@"
}

choose_mirror='
  if (identical(unname(getOption("repos")["CRAN"]), "@CRAN@")) {
    chooseCRANmirror(ind = 1, local.only = TRUE)
  }'

# download_from_cran FOLDER PACKAGE...
download_from_cran() {
  mkdir -p "$1"
  Rscript -e "$choose_mirror" -e '
    arguments <- commandArgs(TRUE)
    files <- download.packages(arguments[-1], arguments[1], type = "source", quiet = TRUE)
    stopifnot(nrow(files) == length(arguments) - 1)' "$@"
}

# install_from_cran LIBRARY PACKAGE...
install_from_cran() {
  Rscript -e "$choose_mirror" -e '
    arguments <- commandArgs(TRUE)
    .libPaths(c(arguments[1], .libPaths()))
    install.packages(arguments[-1], lib = arguments[1], quiet = TRUE)
    invisible(find.package(arguments[-1], arguments[1]))' "$@"
}

# The first library that this user may write to, made if need be.
writable_library() {
  Rscript -e '
    library <- .libPaths()[1]
    if (file.access(library, 2) != 0) library <- Sys.getenv("R_LIBS_USER")
    dir.create(library, showWarnings = FALSE, recursive = TRUE)
    cat(path.expand(library))'
}

# need_r PACKAGE...: ready-built where the system has it, or else from CRAN.
need_r() {
  ready_built=""
  for name in $(missing_r_packages "$@"); do
    package="r-cran-$(echo "$name" | tr '[:upper:]' '[:lower:]')"
    if is_packaged "$package"; then
      ready_built="$ready_built $package"
    fi
  done
  need_system $ready_built
  from_source=$(missing_r_packages "$@")
  [ -z "$from_source" ] || install_from_cran "$(writable_library)" $from_source
}

need_to_build() {
  need_system r-base-core g++ make pkg-config libigraph-dev
  need_r Rcpp callr filelock future future.apply generics igraph Matrix \
    progressr rlang stringi vctrs withr
}

need_to_test() {
  need_to_build
  # Catch2 3 moved to a package of its own.
  if [ ! -d /usr/include/catch2 ]; then
    if is_packaged libcatch2-dev; then need_system libcatch2-dev; else need_system catch2; fi
  fi
  # asnipe, tnet and writexl come from CRAN, and need MASS, survival and zlib.
  need_system zlib1g-dev
  need_r testthat igraphdata asnipe assortnet bit64 broom codetools data.table \
    dplyr MASS network readxl survival tidygraph tnet writexl xml2
}

need_to_build_vignettes() {
  need_to_build
  need_system pandoc pngquant
  need_r knitr rmarkdown asnipe igraphdata MASS readxl survival tnet xml2
}

need_to_check() {
  need_to_test
  need_to_build_vignettes
  need_r ggraph
  need_system devscripts qpdf tidy \
    texlive-latex-base texlive-latex-recommended texlive-fonts-recommended
}

need_to_lint() {
  need_to_test
  need_system clang-format clang-tidy
  need_r lintr pkgload
}

need_to_install() {
  need_to_build_vignettes
  need_system git
  need_r remotes
}

need_everything() {
  need_to_check
  need_to_lint
  need_to_install
  need_system ccache
}
