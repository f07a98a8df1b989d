#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "wemnet/cigraph/edge_list.h"
#include "wemnet/measures/end_vectors.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// The links of a directed vertex that a total is over.
enum class Mode { kAll, kOut, kIn };

// As in igraph, an undirected loop adds 2 to the degree, parallel links count
// separately, and so does a link of weight 0. Both take O(vertices + links).
// Links often come grouped by vertex. Counting in integers keeps each addition
// from waiting long for the one before it.
inline EndVectors degrees_of(const cigraph::EdgeList& links, Monitor& monitor) {
  const std::size_t vertices = links.vertex_count();
  std::vector<std::uint32_t> counts(links.directed() ? 2 * vertices : vertices);
  std::uint32_t* const out = counts.data();
  std::uint32_t* const in = links.directed() ? out + vertices : out;
  monitor.for_each(links.size(), [=](std::size_t link) {
    ++out[links.from(link)];
    ++in[links.to(link)];
  });
  EndVectors degrees(vertices, links.directed());
  std::copy_n(out, vertices, degrees.source().data());
  std::copy_n(in, vertices, degrees.target().data());
  return degrees;
}

template <typename Links>
EndVectors strengths_of(const Links& links, const LinkWeights& weights,
                        Monitor& monitor) {
  EndVectors strengths(links.vertex_count(), links.directed());
  double* const out = strengths.source().data();
  double* const in = strengths.target().data();
  monitor.for_each(links.size(), [=](std::size_t link) {
    const double weight = weights[link];
    out[links.from(link)] += weight;
    in[links.to(link)] += weight;
  });
  return strengths;
}

inline cigraph::Vector in_mode(const EndVectors& totals, bool directed,
                               Mode mode) {
  const bool out = !directed || mode != Mode::kIn;
  const bool in = directed && mode != Mode::kOut;
  cigraph::Vector result(totals.source().size());
  for (std::size_t vertex = 0; vertex < result.size(); ++vertex) {
    result[vertex] = (out ? totals.source()[vertex] : 0) +
                     (in ? totals.target()[vertex] : 0);
  }
  return result;
}

// Strengths that are equal on paper can differ by this share, because their
// weights are added in another order. That is no variance to correlate.
inline double rounding_of_strengths(const EndVectors& degrees) {
  double highest = 0;
  for (std::size_t vertex = 0; vertex < degrees.source().size(); ++vertex) {
    highest =
        std::max({highest, degrees.source()[vertex], degrees.target()[vertex]});
  }
  return highest * std::numeric_limits<double>::epsilon();
}

}  // namespace wemnet
