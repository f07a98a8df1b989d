// Whether weights are the same in both directions, which is how a matrix or a
// table of links shows that it is undirected.
#pragma once

#include <igraph.h>

#include <cstddef>

#include "wemnet/cigraph/edge_list.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// Equal to five digits, or both missing.
bool agree(double a, double b);

// Whether the square matrix agrees with its transpose. O(cells).
bool is_symmetric(const double* cells, std::size_t size, Monitor& monitor);

// Numbers of pairs of distinct vertices. O(vertices + links).
struct Reciprocity {
  Reciprocity(const cigraph::EdgeList& links, const igraph_vector_t& weights,
              Monitor& monitor);

  std::size_t one_way = 0;
  std::size_t mirrored = 0;  // The same weights in both directions.
  std::size_t unequal = 0;
  std::size_t repeated = 0;  // With several links in one direction.
};

}  // namespace wemnet
