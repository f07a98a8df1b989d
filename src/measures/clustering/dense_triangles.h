// The sums of triangles.h by way of the adjacency matrix.
#pragma once

#include <cstdint>
#include <vector>

#include "measures/clustering/oriented_adjacency.h"
#include "wemnet/support/buffer.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// O(links vertices / 64) time, and a bit or two per pair of vertices.
Buffer<std::uint32_t> count_dense_triangles(
    const OrientedAdjacency& lists, const std::vector<std::uint8_t>& ways,
    Monitor& monitor);

// O(links vertices) time, and a number per pair of vertices.
std::vector<double> dense_triangle_products(const OrientedAdjacency& lists,
                                            const std::vector<double>& values,
                                            Monitor& monitor);

}  // namespace wemnet
