#' Use wemnet from C++
#'
#' The header `wemnet/wemnet.h` grows weighted networks and measures their assortativity,
#' with functions that take an `igraph_t` and behave like igraph's own. You can use it in
#' a program that runs without R, or in another R package. The tests, null models and file
#' readers are available only in R.
#'
#' You need C++17 or later, and **an igraph C library of your own**, version 0.10 or
#' later, because neither wemnet nor R igraph shares its copy. It is `libigraph-dev` on
#' Debian and Ubuntu, `igraph-devel` on Fedora, and `igraph` in Homebrew and conda-forge.
#' There is nothing else to link.
#'
#' @section Growing a network:
#' ```
#' igraph_error_t wemnet_game(
#'     igraph_t* graph, igraph_vector_t* weights, igraph_integer_t n,
#'     igraph_real_t p, igraph_real_t q, igraph_real_t theta,
#'     igraph_real_t w0, igraph_integer_t n0, std::uint64_t seed);
#'
#' struct wemnet_rules_t {
#'   igraph_real_t power = 1, appeal = 0, weight_power = 1, inner = 0;
#'   const igraph_vector_t* fitness = nullptr;
#'   const igraph_vector_int_t* out_seq = nullptr;
#' };
#'
#' igraph_error_t wemnet_rules_game(
#'     igraph_t* graph, igraph_vector_t* weights, igraph_integer_t n,
#'     igraph_real_t p, igraph_real_t q, igraph_real_t theta,
#'     igraph_real_t w0, igraph_integer_t n0, const wemnet_rules_t* rules,
#'     std::uint64_t seed);
#'
#' igraph_error_t wemnet_bbv_game(
#'     igraph_t* graph, igraph_vector_t* weights, igraph_integer_t n,
#'     igraph_integer_t m, igraph_real_t delta, igraph_real_t w0,
#'     std::uint64_t seed);
#' ```
#'
#' The first two grow a network as [sample_wem()] does, and the last as [sample_bbv()]
#' does, with the same parameters. `graph` must be uninitialised; free it with
#' `igraph_destroy()`. `weights` is an initialised vector that receives the weights, or
#' `nullptr`. `seed` starts wemnet's own random number generator, and gives the same
#' network on every system.
#'
#' @section Measuring assortativity:
#' ```
#' igraph_error_t wemnet_assortativity(
#'     const igraph_t* graph, const igraph_vector_t* weights,
#'     const igraph_vector_t* values, const igraph_vector_t* values_in,
#'     igraph_real_t* result, igraph_bool_t directed);
#'
#' igraph_error_t wemnet_assortativity_nominal(
#'     const igraph_t* graph, const igraph_vector_t* weights,
#'     const igraph_vector_int_t* types, igraph_real_t* result,
#'     igraph_bool_t directed);
#' ```
#'
#' These compute the coefficients of [assortativity_weighted()], for numbers and for
#' categories. With `nullptr`, all `weights` are 1, and the `values` are the degrees.
#' Without `values_in`, any `values` serve for both ends. The `result` is NaN if it is
#' undefined. The comments in the header give the details.
#'
#' @section Errors:
#' Each function returns one of igraph's error codes, such as `IGRAPH_FAILURE` if the
#' network lost its last link, or `IGRAPH_INTERRUPTED` if igraph's interruption handler
#' asked it to stop. No C++ exception escapes, and a failed call leaves nothing to free.
#'
#' Any error but an interruption first calls igraph's error handler, which by default ends
#' the program or the R session. To receive the code instead, call
#' `igraph_set_error_handler(igraph_error_handler_ignore)`. In R, restore the previous
#' handler afterwards.
#'
#' @section Compiling a program:
#' Write `#include <wemnet/wemnet.h>` in your program, and compile it like this:
#'
#' ```
#' include=$(Rscript -e 'cat(system.file("include", package = "wemnet"))')
#' c++ -std=c++17 -O2 -I"$include" program.cpp \
#'   $(pkg-config --cflags --libs igraph)
#' ```
#'
#' The macro `WEMNET_VERSION` is wemnet's version as a string. `WEMNET_VERSION_MAJOR`,
#' `WEMNET_VERSION_MINOR` and `WEMNET_VERSION_PATCH` are its parts as integers.
#'
#' @section Using the header from R:
#' In a package, add `LinkingTo: wemnet` to `DESCRIPTION`, and put these lines in
#' `src/Makevars`:
#'
#' ```
#' CXX_STD = CXX17
#' PKG_CPPFLAGS = `pkg-config --cflags igraph`
#' PKG_LIBS = `pkg-config --libs igraph`
#' ```
#'
#' For `Rcpp::sourceCpp()`, write `// [[Rcpp::depends(wemnet)]]` in your file, and set the
#' flags as the last example does. Include `Rcpp.h` before `wemnet/wemnet.h`, because
#' igraph's macros would break it.
#'
#' @name wemnet_cpp
#' @aliases wemnet.h
#' @examples
#' # The folder to put on the compiler's include path.
#' system.file("include", package = "wemnet")
#'
#' # A complete program, which grows a network and measures its assortativity.
#' writeLines(readLines(system.file("examples", "c-interface.cpp", package = "wemnet")))
#'
#' # A function for R. This needs a compiler, pkg-config and the igraph C library.
#' \dontrun{
#' Sys.setenv(
#'   PKG_CPPFLAGS = system("pkg-config --cflags igraph", intern = TRUE),
#'   PKG_LIBS = system("pkg-config --libs igraph", intern = TRUE)
#' )
#' file <- system.file("examples", "source-cpp.cpp", package = "wemnet")
#' writeLines(readLines(file))
#' Rcpp::sourceCpp(file)
#' grown_assortativity(n = 1000, seed = 1)
#' }
NULL
