#pragma once

#include <algorithm>
#include <cstddef>

#include "wemnet/cigraph/views.h"
#include "wemnet/measures/assortativity/assortativity.h"
#include "wemnet/measures/strengths.h"

namespace wemnet {

// What sweeps and replays record of every network.
struct Overview {
  double r;
  double r_w;
  double largest_degree;
};

// `ends` has two vertices, counted from 1, for each undirected link.
inline Overview overview_of(const double* ends, const igraph_vector_t& weights,
                            std::size_t vertices, Monitor& monitor) {
  const auto links = cigraph::EdgeList::by_column(
      cigraph::matrix_view(ends, 2, cigraph::size_of(weights)), vertices,
      false);
  const EndVectors degrees = degrees_of(links, monitor);
  const auto coefficient = [&](const LinkWeights& counted_by) {
    return Assortativity(links, counted_by, degrees.values(), degrees, monitor)
        .coefficient()
        .value;
  };
  const double* const degree = degrees.source().data();
  return {coefficient(LinkWeights::equal()), coefficient(LinkWeights(weights)),
          vertices > 0 ? *std::max_element(degree, degree + vertices) : 0};
}

}  // namespace wemnet
