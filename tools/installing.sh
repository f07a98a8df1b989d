# How the checks install the package. Source this file from the top of the checkout.

# copy_package FOLDER: what an installation reads, so that several can run at once.
copy_package() {
  rm -rf "$1"
  mkdir -p "$1"
  cp -r DESCRIPTION NAMESPACE R cleanup configure configure.win inst man src tools "$1"
}

# install_copy LIBRARY [WRAPPER]: with the compiler's warnings as errors.
install_copy() {
  rm -rf "$1"
  mkdir -p "$1"
  copy_package "$1-source"
  ${2:-} env R_MAKEVARS_USER="$PWD/tools/strict.mk" \
    R CMD INSTALL --preclean --library="$1" "$1-source" >"$1.log" 2>&1 ||
    { cat "$1.log"; return 1; }
}

# hide_libigraph FOLDER: from here on, R's linker finds an empty libigraph before any other,
# so configure has to build its own. Debugging data would only slow the compiler.
hide_libigraph() {
  mkdir -p "$1"
  ar rc "$1/libigraph.a"
  printf '%s\n' "LDFLAGS := -L'$1' \$(LDFLAGS)" "CFLAGS += -g0" "CXX17FLAGS += -g0" >"$1/Makevars"
  export R_MAKEVARS_USER="$1/Makevars"
}

# Prints the path of CRAN's source package of igraph, which is downloaded once.
igraph_source_package() {
  set -- "$PWD"/.build/igraph-source/igraph_*.tar.gz
  [ -f "$1" ] || download_from_cran .build/igraph-source igraph
  ls "$PWD"/.build/igraph-source/igraph_*.tar.gz
}
