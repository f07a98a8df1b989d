// wemnet for igraph's C library, 0.10 or later. It needs C++17, the folder
// above this one on the include path, and libigraph; there is nothing else to
// link. In an R package, include it after Rcpp.h, which igraph's macros break.
// In R, ?wemnet_cpp is the manual of this header.
//
// As in igraph, a function returns IGRAPH_SUCCESS or calls the error handler
// and returns its code: IGRAPH_EINVAL for a bad argument, IGRAPH_ENOMEM,
// IGRAPH_FAILURE if the network collapses, or IGRAPH_EINTERNAL for any other
// fault, such as a failed assertion of libigraph. Long calls ask the
// interruption handler. No exception escapes, and after an error there is
// nothing to free.
#pragma once

#include <igraph.h>

#define WEMNET_VERSION "0.5.0"
#define WEMNET_VERSION_MAJOR 0
#define WEMNET_VERSION_MINOR 5
#define WEMNET_VERSION_PATCH 0

// MSVC gives its standard in _MSVC_LANG. The #else spans the rest of the file,
// so that no other errors bury these two.
#if !(defined(__cplusplus) && __cplusplus >= 201703L) && \
    !(defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#error "wemnet.h needs C++17 or later: compile with -std=c++17 or /std:c++17."
#elif IGRAPH_VERSION_MAJOR == 0 && IGRAPH_VERSION_MINOR < 10
#error "wemnet.h needs version 0.10 or later of the igraph C library."
#else

#include <cstdint>
#include <vector>

#include "wemnet/cigraph/boundary.h"
#include "wemnet/measures/assortativity/of_graph.h"
#include "wemnet/model/bbv.h"
#include "wemnet/model/collapse.h"
#include "wemnet/model/generator.h"

// How growth departs from the paper's rules, which are the defaults. A vertex
// is drawn by fitness * (strength^power + appeal), and a link by
// weight^weight_power, where zero to any power is 0.
struct wemnet_rules_t {
  igraph_real_t power = 1;
  igraph_real_t appeal = 0;
  igraph_real_t weight_power = 1;
  // Step t begins with [inner t^theta] links between vertices that are there.
  igraph_real_t inner = 0;
  // A number for each of the n vertices; null for all 1.
  const igraph_vector_t* fitness = nullptr;
  // The links of each of the n - n0 new vertices; null for [p t^theta].
  const igraph_vector_int_t* out_seq = nullptr;
};

// Leung and Chau's Weight Evolution Model: n vertices, grown from the complete
// graph on n0 with weights w0. Step t adds a vertex with [p t^theta] links of
// weight w0, to targets drawn by strength, and then [|q| t^theta] times adds
// sgn(q) to a link drawn by weight. A link with nothing left is removed.
//
// `graph` is uninitialised, and becomes simple and undirected. `weights` is
// initialised, and is resized; it may be null. Null `rules` are the paper's. A
// seed gives the same graph on every system.
// Time: O(vertices + links + updates).
inline igraph_error_t wemnet_rules_game(
    igraph_t* graph, igraph_vector_t* weights, igraph_integer_t n,
    igraph_real_t p, igraph_real_t q, igraph_real_t theta, igraph_real_t w0,
    igraph_integer_t n0, const wemnet_rules_t* rules, std::uint64_t seed) {
  return wemnet::cigraph::with_error_code<wemnet::Collapse>(
      [&](wemnet::Monitor& monitor) {
        const wemnet_rules_t given =
            rules != nullptr ? *rules : wemnet_rules_t();
        wemnet::Rules wider{given.power, given.appeal, given.weight_power,
                            given.inner};
        if (given.fitness != nullptr) {
          wider.fitness = *given.fitness;
        }
        std::vector<double> out_seq;
        if (given.out_seq != nullptr) {
          const igraph_integer_t* counts = VECTOR(*given.out_seq);
          out_seq.assign(counts,
                         counts + igraph_vector_int_size(given.out_seq));
          wider.out_seq =
              wemnet::cigraph::vector_view(out_seq.data(), out_seq.size());
        }
        wemnet::grow_from_complete_graph({p, q, theta, w0, n0, 0, n, wider},
                                         seed, monitor)
            .create_graph(n, graph, weights, monitor);
      });
}

// The same under the paper's rules.
inline igraph_error_t wemnet_game(igraph_t* graph, igraph_vector_t* weights,
                                  igraph_integer_t n, igraph_real_t p,
                                  igraph_real_t q, igraph_real_t theta,
                                  igraph_real_t w0, igraph_integer_t n0,
                                  std::uint64_t seed) {
  return wemnet_rules_game(graph, weights, n, p, q, theta, w0, n0, nullptr,
                           seed);
}

// The model of Barrat, Barthelemy and Vespignani: n vertices, grown from the
// complete graph on m + 1. A new vertex gets m links of weight w0, and each
// target spreads delta over its old links. The other arguments are as above.
// Time: O(n m^2).
inline igraph_error_t wemnet_bbv_game(igraph_t* graph, igraph_vector_t* weights,
                                      igraph_integer_t n, igraph_integer_t m,
                                      igraph_real_t delta, igraph_real_t w0,
                                      std::uint64_t seed) {
  return wemnet::cigraph::with_error_code([&](wemnet::Monitor& monitor) {
    wemnet::grow_bbv({n, m, delta, w0}, seed, monitor)
        .create_graph(n, graph, weights, monitor);
  });
}

// The Pearson correlation of the values at the two ends of a link, with each
// link counted by its weight. An undirected link, a loop too, counts in both
// directions. The result is NaN without links, weight or variation.
//
// Null `weights` are all 1; others must be finite and not negative. Null
// `values` are the degrees: out against in, if `directed` and the graph is.
// `values_in`, for the targets of directed links only, may be null.
// Time: O(vertices + links).
inline igraph_error_t wemnet_assortativity(const igraph_t* graph,
                                           const igraph_vector_t* weights,
                                           const igraph_vector_t* values,
                                           const igraph_vector_t* values_in,
                                           igraph_real_t* result,
                                           igraph_bool_t directed) {
  return wemnet::cigraph::with_error_code([&](wemnet::Monitor& monitor) {
    wemnet::require(graph != nullptr && result != nullptr,
                    "graph and result must not be null");
    *result = wemnet::assortativity_of_graph(*graph, weights, values, values_in,
                                             directed, monitor);
  });
}

// Newman's coefficient for categories, with each link counted by its weight.
// `types` has a number for each vertex, not negative. The rest is as above.
inline igraph_error_t wemnet_assortativity_nominal(
    const igraph_t* graph, const igraph_vector_t* weights,
    const igraph_vector_int_t* types, igraph_real_t* result,
    igraph_bool_t directed) {
  return wemnet::cigraph::with_error_code([&](wemnet::Monitor& monitor) {
    wemnet::require(graph != nullptr && types != nullptr && result != nullptr,
                    "graph, types and result must not be null");
    *result = wemnet::nominal_assortativity_of_graph(*graph, weights, *types,
                                                     directed, monitor);
  });
}

#endif
