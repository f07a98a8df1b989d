#!/bin/sh
# Checks which libigraph configure takes, and what it says where it can have none. The
# mirrors and the damaged packages are made here, from CRAN's source package of igraph.
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh
. tools/installing.sh
. tools/tally.sh

need_to_build
real=$(igraph_source_package)
work=$(mktemp -d)
trap 'rm -rf "$tally" "$work"' EXIT
package="$work/a folder/wemnet"
copy_package "$package"
mkdir "$work/unpacked"
tar -xzf "$real" -C "$work/unpacked" igraph/DESCRIPTION igraph/src

# configure_with [VARIABLE=VALUE]...: from the mirror in $work/mirror, unless it is told.
configure_with() {
  echo "options(repos = c(CRAN = 'file://$work/mirror'))" >"$work/profile"
  rm -rf "$package/src/Makevars" "$package/libigraph"
  (cd "$package" && env R_PROFILE_USER="$work/profile" "$@" sh configure >"$work/log" 2>&1)
}

said() {
  grep -q "$1" "$work/log" || { cat "$work/log"; return 1; }
}

# takes TEXT [VARIABLE=VALUE]...
takes() {
  text=$1
  shift
  configure_with "$@" || { cat "$work/log"; return 1; }
  said "^libigraph .* from $text"
}

# refuses CAUSE [VARIABLE=VALUE]...: briefly, with the other routes, and leaves nothing.
refuses() {
  cause=$1
  shift
  ! configure_with "$@" && said "$cause" && said "set WEMNET_IGRAPH_SOURCE" &&
    [ "$(wc -l <"$work/log")" -le 25 ] && [ ! -e "$package/src/Makevars" ] &&
    [ ! -e "$package/libigraph" ] && [ ! -e "$package/conftest" ]
}

# put_on_mirror FILE
put_on_mirror() {
  mkdir -p "$work/mirror/src/contrib"
  cp "$1" "$work/mirror/src/contrib/igraph_9.0.tar.gz"
  printf 'Package: igraph\nVersion: 9.0\nDepends: R (>= 99.0)\n' \
    >"$work/mirror/src/contrib/PACKAGES"
}

# repack NAME TAR-OPTION...: prints the path of a changed copy of the package.
repack() {
  file="$work/a folder/$1.tar.gz"
  shift
  tar -c -C "$work/unpacked" "$@" igraph | gzip -1 >"$file"
  echo "$file"
}

counted takes pkg-config
counted takes INCLUDE_DIR INCLUDE_DIR="$(pkg-config --variable=includedir igraph)/igraph"
counted refuses "INCLUDE_DIR and LIB_DIR cannot be used" INCLUDE_DIR="$work"
counted refuses "no such file" WEMNET_IGRAPH_SOURCE="$work/missing.tar.gz"

moved=$(repack moved --transform 's|src/vendor/cigraph|src/elsewhere/c|')
counted takes "R igraph's source package" WEMNET_IGRAPH_SOURCE="$moved"
counted refuses "has no file core/vector.c" WEMNET_IGRAPH_SOURCE="$(repack other --exclude core)"
counted refuses "not one that wemnet can use" \
  WEMNET_IGRAPH_SOURCE="$(repack incomplete --exclude error.c)"

hide_libigraph "$work/hidden"
counted refuses "could not be downloaded"
head -c 2000000 "$real" >"$work/cut.tar.gz"
put_on_mirror "$work/cut.tar.gz"
counted refuses "is damaged"

# As in a new installation of R, no mirror is chosen. This profile also changes the folder.
echo "options(repos = c(CRAN = '@CRAN@')); setwd('/')" >"$work/no-mirror"
counted takes "R igraph's source package" R_PROFILE_USER="$work/no-mirror"
close_tally
