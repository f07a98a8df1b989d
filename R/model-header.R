#' Use wemnet from C++
#'
#' Do you work with igraph's C library, and want to grow weighted networks or to measure
#' weighted assortativity there? wemnet installs the C++ header `wemnet/wemnet.h` for
#' that purpose. It has network generators and assortativity coefficients, which
#' take an `igraph_t` and behave like igraph's own C functions. You can use the header in
#' a program that runs without R, or in the compiled code of another R package. The tests,
#' the null models and the file readers are available only in R.
#'
#' You need a compiler for C++17 or later, and the igraph C library in version 0.10 or
#' later. If either is too old, the header stops the compilation with a message that says
#' so. All of wemnet's code is in the headers, so the only library to link is igraph. On
#' this page, as elsewhere in wemnet, a link is what igraph calls an edge.
#'
#' **Your code needs an igraph C library of its own**, even though wemnet may have been
#' installed without one. Neither wemnet nor R igraph shares the copy that is built into
#' it. The library is `libigraph-dev` on Debian and Ubuntu, `igraph-devel` on Fedora, and
#' `igraph` in Homebrew and conda-forge.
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
#' `wemnet_game()` grows a network by Leung and Chau's Weight Evolution Model, as
#' [sample_wem()] does, and `wemnet_rules_game()` lets you change its rules.
#' `wemnet_bbv_game()` grows one by the model of Barrat, Barthélemy and Vespignani, as
#' [sample_bbv()] does. Those two pages give the rules of the models and the references.
#'
#' * `graph` points to an uninitialised graph, which becomes a simple undirected network.
#'   Free it with `igraph_destroy()` when you are done.
#' * `weights` points to an initialised vector, which is resized and receives the weight
#'   of each link. Give `nullptr` if you do not need the weights.
#' * `n` is the final number of vertices. It must be at least `n0`, or greater than `m`.
#' * `p` is the rate at which links are added, and must be positive.
#' * `q` is the rate at which weights change. They grow if `q` is positive, and shrink if
#'   it is negative.
#' * `theta`, from 0 to 1, says how fast both rates rise with time.
#' * `w0` is the weight of a new link, and must be positive.
#' * `n0` is the number of vertices in the complete graph from which growth starts, and
#'   must be at least 2.
#' * `rules` has the arguments of [sample_wem()] that change the rules. Its defaults, and
#'   `nullptr`, are the paper's. `fitness` has `n` entries, and `out_seq` has `n - n0`.
#' * `m` is the number of links that each new vertex gets, and must be at least 1.
#' * `delta` is the weight that a vertex spreads over its old links when it gets a new
#'   one. It must not be negative.
#' * `seed` starts wemnet's own random number generator, so the generators of R and igraph
#'   play no part. The same seed gives the same network on every system.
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
#' `wemnet_assortativity()` computes the correlation between the numbers at the two ends
#' of a link, and counts each link by its weight. `wemnet_assortativity_nominal()`
#' measures how much of the weight joins vertices of the same category, compared with
#' chance. [assortativity_weighted()] computes both coefficients in R. Both functions take
#' time in proportion to the number of vertices and links.
#'
#' * `graph` is the network to measure. An undirected link counts once in each direction,
#'   and so does an undirected loop.
#' * `weights` has one finite, non-negative number for each link. With `nullptr`, every
#'   link has the weight 1.
#' * `values` has one finite number for each vertex. With `nullptr`, the degrees are used.
#'   For directed links, these are the out-degree of the source and the in-degree of the
#'   target.
#' * `values_in` has the numbers to use at the targets of directed links. With `nullptr`,
#'   `values` serves for both ends. For undirected links it must be `nullptr`.
#' * `types` has the category of each vertex, as a non-negative integer.
#' * `result` receives the coefficient. It is NaN if there are no links, if all weights
#'   are zero, or if the values or categories do not vary.
#' * `directed` says whether to respect the direction of the links. It is ignored for an
#'   undirected graph.
#'
#' @section Errors:
#' Each function returns one of igraph's error codes.
#'
#' | Code | Meaning |
#' |---|---|
#' | `IGRAPH_SUCCESS` | The call worked. |
#' | `IGRAPH_EINVAL` | An argument was not valid. |
#' | `IGRAPH_ENOMEM` | There was not enough memory. |
#' | `IGRAPH_FAILURE` | With a negative `q`, the network lost its last link. |
#' | `IGRAPH_INTERRUPTED` | igraph's interruption handler asked the call to stop. |
#' | `IGRAPH_EINTERNAL` | Something else failed, such as an assertion inside igraph. |
#'
#' Before a function returns an error other than an interruption, it calls igraph's error
#' handler with the reason. The default handler ends the program. To receive the code
#' instead, first call `igraph_set_error_handler(igraph_error_handler_ignore)`. No C++
#' exception leaves these functions, and a generator that fails leaves no graph to free.
#'
#' @section Version macros:
#' `WEMNET_VERSION` is the version of wemnet as a string, such as `"0.4.0"`.
#' `WEMNET_VERSION_MAJOR`, `WEMNET_VERSION_MINOR` and `WEMNET_VERSION_PATCH` are its three
#' parts as integers, which you can compare in an `#if`. Versions before 0.4.0 do not
#' define these macros.
#'
#' @section Compiling a program:
#' Write `#include <wemnet/wemnet.h>` in your program. Then give the compiler the folder
#' of wemnet's headers, and the flags of the igraph C library:
#'
#' ```
#' include=$(Rscript -e 'cat(system.file("include", package = "wemnet"))')
#' c++ -std=c++17 -O2 -I"$include" program.cpp \
#'   $(pkg-config --cflags --libs igraph)
#' ```
#'
#' The example at the end of this page prints a complete program.
#'
#' @section Compiling with Rcpp's `sourceCpp()`:
#' The comment `// [[Rcpp::depends(wemnet)]]` in your file finds wemnet's headers, but not
#' the igraph C library. Put that library's flags in the environment variables
#' `PKG_CPPFLAGS` and `PKG_LIBS` first, as the last example on this page does.
#'
#' @section Using the header in an R package:
#' Add `LinkingTo: wemnet` to your `DESCRIPTION`, and put these lines in `src/Makevars`:
#'
#' ```
#' CXX_STD = CXX17
#' PKG_CPPFLAGS = `pkg-config --cflags igraph`
#' PKG_LIBS = `pkg-config --libs igraph`
#' ```
#'
#' If you use Rcpp, include `Rcpp.h` before `wemnet/wemnet.h`, because igraph's macros
#' `VECTOR` and `MATRIX` would break Rcpp's headers. Replace igraph's default error
#' handler while you call the functions, because that handler would end the R session, and
#' restore the previous handler afterwards.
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
