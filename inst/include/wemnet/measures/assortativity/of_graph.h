// The coefficients of an igraph_t, from arguments that nobody has checked yet.
// All throw std::invalid_argument. wemnet.h describes them.
#pragma once

#include <igraph.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <unordered_map>

#include "wemnet/cigraph/graph_links.h"
#include "wemnet/cigraph/integers.h"
#include "wemnet/measures/assortativity/assortativity.h"
#include "wemnet/measures/assortativity/nominal.h"
#include "wemnet/support/require.h"

namespace wemnet {
namespace detail {

inline LinkWeights checked_weights(const igraph_vector_t* weights,
                                   std::size_t links) {
  if (weights == nullptr) {
    return LinkWeights::equal();
  }
  require(cigraph::size_of(*weights) == links,
          "weights must have one value per link");
  return LinkWeights(*weights).rescaled();
}

inline igraph_vector_t checked_values(const igraph_vector_t* values,
                                      const cigraph::Vector& degrees) {
  if (values == nullptr) {
    return degrees.raw();
  }
  require(cigraph::size_of(*values) == degrees.size(),
          "values must have one number per vertex");
  require(std::all_of(VECTOR(*values), VECTOR(*values) + degrees.size(),
                      [](double value) { return std::isfinite(value); }),
          "values must be finite");
  return *values;
}

// libigraph has them without a pass over the links.
inline EndVectors degrees_of_graph(const igraph_t& graph, bool directed) {
  EndVectors degrees(static_cast<std::size_t>(igraph_vcount(&graph)), directed);
  cigraph::Integers counts(0);
  const auto fill = [&](cigraph::Vector& into, igraph_neimode_t mode) {
    cigraph::call([&] {
      // A flag in libigraph 0.10, and an enumeration in 1.0.
      // NOLINTBEGIN(readability-implicit-bool-conversion)
      return igraph_degree(&graph, counts.raw(), igraph_vss_all(), mode,
                           IGRAPH_LOOPS);
      // NOLINTEND(readability-implicit-bool-conversion)
    });
    std::copy_n(counts.data(), into.size(), into.data());
  };
  fill(degrees.source(), directed ? IGRAPH_OUT : IGRAPH_ALL);
  if (directed) {
    fill(degrees.target(), IGRAPH_IN);
  }
  return degrees;
}

}  // namespace detail

inline double assortativity_of_graph(const igraph_t& graph,
                                     const igraph_vector_t* weights,
                                     const igraph_vector_t* values,
                                     const igraph_vector_t* values_in,
                                     bool directed, Monitor& monitor) {
  const cigraph::GraphLinks links(graph, directed);
  require(values_in == nullptr || links.directed(),
          "values_in is for the targets of directed links");
  const EndVectors degrees = detail::degrees_of_graph(graph, links.directed());
  const EndValues ends{
      detail::checked_values(values, degrees.source()),
      detail::checked_values(values_in != nullptr ? values_in : values,
                             degrees.target())};
  return BasicAssortativity(links,
                            detail::checked_weights(weights, links.size()),
                            ends, degrees, monitor)
      .coefficient()
      .value;
}

inline double nominal_assortativity_of_graph(const igraph_t& graph,
                                             const igraph_vector_t* weights,
                                             const igraph_vector_int_t& types,
                                             bool directed, Monitor& monitor) {
  const cigraph::GraphLinks links(graph, directed);
  require(igraph_vector_int_size(&types) == igraph_vcount(&graph),
          "types must have one number per vertex");
  cigraph::Vector codes(links.vertex_count());
  std::unordered_map<igraph_integer_t, double> known;
  monitor.for_each(codes.size(), [&](std::size_t vertex) {
    const igraph_integer_t type = VECTOR(types)[vertex];
    require(type >= 0, "types must not be negative");
    codes[vertex] = known.try_emplace(type, static_cast<double>(known.size()))
                        .first->second;
  });
  return nominal_assortativity(links,
                               detail::checked_weights(weights, links.size()),
                               codes.raw(), monitor)
      .value;
}

}  // namespace wemnet
