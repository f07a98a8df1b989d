// Sums over the triangles of a graph. Lists find each triangle once, in
// O(links^1.5) at worst. Dense graphs go through a matrix instead, which is
// then both faster and linear in the links.
#pragma once

#include <cstdint>
#include <vector>

#include "measures/clustering/oriented_adjacency.h"
#include "wemnet/support/buffer.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// By slot, the number of triangles that the link there is a side of. Unless
// `ways` is empty, the link in a slot counts that often (1 or 2) as one of the
// other two sides.
Buffer<std::uint32_t> count_triangles(const OrientedAdjacency& lists,
                                      const std::vector<std::uint8_t>& ways,
                                      Monitor& monitor);

// By rank, the sum over the triangles at a vertex of the product of the
// `values`, by slot, on their sides.
std::vector<double> triangle_products(const OrientedAdjacency& lists,
                                      const std::vector<double>& values,
                                      Monitor& monitor);

}  // namespace wemnet
