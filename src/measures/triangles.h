#pragma once

#include <cstdint>

#include "measures/oriented_adjacency.h"
#include "support/buffer.h"
#include "support/monitor.h"

namespace wemnet {

// By slot, the number of triangles that the link there is a side of. Each
// triangle is found once, in O(links^1.5) at worst.
Buffer<std::uint32_t> count_triangles(const OrientedAdjacency& lists,
                                      Monitor& monitor);

}  // namespace wemnet
