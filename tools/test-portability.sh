#!/bin/sh
# Builds the core, fully optimised, and runs its tests with several compilers and processors,
# on Debian 12 for x86-64. The tests hold the graphs that some seeds must give. Then links
# the whole package for Windows.
#
#   sh tools/test-portability.sh [plain] [clang] [fused] [arm64] [windows] [windows_package]
set -eu
cd "$(dirname "$0")/.."
. tools/dependencies.sh
. tools/installing.sh
. tools/tally.sh

need_system g++ make pkg-config libigraph-dev catch2
work=$PWD/.build/portability
mkdir -p "$work/include"
# A cross compiler must not see the other headers of this system.
cp -r /usr/include/catch2 /usr/include/igraph "$work/include"

# The source package of the installed libigraph, through a private copy of apt's lists.
need_igraph_source() {
  [ ! -d "$work/igraph" ] || return 0
  need_system dpkg-dev xz-utils
  mkdir -p "$work/apt/lists/partial" "$work/apt/parts"
  cat /etc/apt/sources.list /etc/apt/sources.list.d/*.list 2>/dev/null |
    sed -n 's/^deb /deb-src /p' >"$work/apt/parts/old.list"
  for file in /etc/apt/sources.list.d/*.sources; do
    [ ! -f "$file" ] || sed 's/^Types:.*/Types: deb-src/' "$file" >"$work/apt/parts/${file##*/}"
  done
  (
    cd "$work/apt"
    for action in update "source igraph"; do
      apt-get -qq -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts="$PWD/parts" \
        -o Dir::State::Lists="$PWD/lists" -o Dir::Cache="$PWD" $action >/dev/null
    done
    mv igraph-*/ ../igraph
  )
}

# cross_igraph TARGET CC: the parts of libigraph that the core and its tests call, which
# need no other library.
cross_igraph() {
  [ ! -f "$work/$1/libigraph.a" ] || return 0
  need_igraph_source
  mkdir -p "$work/$1/igraph"
  (
    cd "$work/$1/igraph"
    sed -E -e 's/#cmakedefine (HAVE_(STRN?CASECMP|STRDUP|BUILTIN_OVERFLOW) )/#define \1/' \
      -e '/#cmakedefine/d' -e 's/@TLS_KEYWORD@//' "$work/igraph/src/config.h.in" >config.h
    (cd "$work/igraph" && ls $igraph_parts) | xargs -P "$jobs" -I {} sh -c \
      '$0 -O1 -w -DIGRAPH_STATIC -I. -I"$1/include/igraph" -I"$1/igraph/src" \
        -I"$1/igraph/vendor" -c "$1/igraph/{}" -o "$(echo {} | tr / -).o"' "$2" "$work"
    ar rcs ../libigraph.a ./*.o
  )
}
igraph_parts="src/core/*.c src/graph/*.c src/internal/hacks.c src/internal/qsort*.c
  src/math/*.c src/misc/mixing.c src/misc/conversion.c src/operators/add_edge.c
  src/properties/degrees.c src/properties/loops.c src/properties/multiplicity.c
  src/properties/triangles.c src/random/*.c vendor/pcg/*.c
  src/constructors/basic_constructors.c src/constructors/famous.c"
igraph_parts=$(echo $igraph_parts)

# core_tests TARGET MAKE-VARIABLE...
core_tests() {
  out=$work/$1
  shift
  make -s -f tests/cpp/Makefile OUT="$out" "$@"
}

# cross_tests TARGET CXX
cross_tests() {
  core_tests "$1" CXX="$2" FLAGS="-static -ffp-contract=fast -Wno-psabi" IGRAPH_LIBS="$work/$1/libigraph.a" \
    IGRAPH_CFLAGS="-DIGRAPH_STATIC -I$work/include -I$work/include/igraph"
}

test_plain() {
  core_tests plain && "$work/plain/core-tests"
}

test_clang() {
  need_system clang libc++-dev libc++abi-dev &&
    core_tests clang CXX=clang++ FLAGS=-stdlib=libc++ && "$work/clang/core-tests"
}

# Needs a processor that can multiply and add in one step.
test_fused() {
  core_tests fused FLAGS="-mfma -ffp-contract=fast" && "$work/fused/core-tests"
}

test_arm64() {
  need_system g++-aarch64-linux-gnu qemu-user &&
    cross_igraph arm64 aarch64-linux-gnu-gcc && cross_tests arm64 aarch64-linux-gnu-g++ &&
    qemu-aarch64 "$work/arm64/core-tests"
}

test_windows() {
  need_system g++-mingw-w64-x86-64-posix wine wine64 &&
    cross_igraph windows x86_64-w64-mingw32-gcc-posix &&
    cross_tests windows x86_64-w64-mingw32-g++-posix &&
    run_in_wine "$work/windows/core-tests.exe"
}

# Wine's folder links to the root of the system, so it stays out of the checkout.
run_in_wine() (
  WINEPREFIX=$(mktemp -d)
  export WINEPREFIX
  trap 'rm -rf "$WINEPREFIX"' EXIT
  WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" wine "$1"
)

# Stands in for the R.dll of R for Windows: the names that this system's R exports.
write_import_library() {
  {
    printf 'LIBRARY R.dll\nEXPORTS\n'
    nm -D --defined-only "$(R RHOME)/lib/libR.so" | awk '{ print $3, ($2 == "T" ? "" : "DATA") }'
  } >"$1/R.def" && x86_64-w64-mingw32-dlltool -d "$1/R.def" -l "$1/libR.a"
}

# Settings for R's make rules, like those of Rtools. This system's Rconfig.h asks for
# attributes that Windows lacks.
write_mingw_settings() {
  cat <<SETTINGS
CC = x86_64-w64-mingw32-gcc-posix
CXX = x86_64-w64-mingw32-g++-posix -std=gnu++17
AR = x86_64-w64-mingw32-ar
NM = x86_64-w64-mingw32-nm
CFLAGS = -O2 -Wall
CXXFLAGS = -O2 -Wall -Wno-attributes
CPICFLAGS =
CXXPICFLAGS =
C_VISIBILITY =
CXX_VISIBILITY =
SHLIB_LD = \$(CXX)
SHLIB_LDFLAGS = -shared -static
LIBR = -L$1 -lR
SYMPAT = 's/^.* [BCDRT] //p'
SETTINGS
}

# Without an R for Windows, configure.win runs on this system, and its libigraph is then built
# again with mingw-w64. R's own rules for Windows link the DLL, which nothing here can load.
test_windows_package() (
  need_to_build && need_system g++-mingw-w64-x86-64-posix || exit 1
  WEMNET_IGRAPH_SOURCE=$(igraph_source_package) || exit 1
  export WEMNET_IGRAPH_SOURCE
  package=$work/windows-package
  rcpp=$(Rscript -e 'cat(system.file("include", package = "Rcpp"))')
  r_home=$(R RHOME)
  copy_package "$package" && cd "$package" && sh cleanup && sh configure.win &&
    write_import_library "$package" && write_mingw_settings "$package" >mingw.mk &&
    rm -r libigraph/* &&
    R_MAKEVARS_USER=$package/mingw.mk Rscript tools/configure/build-igraph.R libigraph &&
    R CMD make -s -C src -f Makevars.win -f "$r_home/etc/Makeconf" \
      -f "$(Rscript -e 'cat(R.home("share"))')/make/winshlib.mk" -f "$package/mingw.mk" \
      SHLIB=wemnet.dll CLINK_CPPFLAGS="-I$rcpp" &&
    x86_64-w64-mingw32-objdump -p src/wemnet.dll >dll.txt &&
    grep -q R_init_wemnet dll.txt && grep 'DLL Name' dll.txt && ! grep -qi 'Name:.*igraph' dll.txt
)

for target in ${*:-plain clang fused arm64 windows windows_package}; do
  counted "test_$target"
done
close_tally
