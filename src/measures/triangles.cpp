#include "measures/triangles.h"

#include <algorithm>
#include <cstddef>
#include <vector>

namespace wemnet {

Buffer<std::uint32_t> count_triangles(const OrientedAdjacency& lists,
                                      Monitor& monitor) {
  const std::uint32_t* const begin = lists.begin.data();
  const std::uint32_t* const neighbour = lists.neighbour.data();
  const std::uint32_t slots = lists.begin.back();
  Buffer<std::uint32_t> triangles(slots);
  std::fill_n(triangles.data(), slots, 0);
  // By rank: one more than the slot of its link to the corner in hand, or 0.
  std::vector<std::uint32_t> side_to(lists.vertex_count());
  std::vector<std::uint32_t> closing(lists.vertex_count() + 1);

  for (std::size_t corner = 0; corner < lists.vertex_count(); ++corner) {
    const std::uint32_t first = begin[corner];
    const std::uint32_t end = begin[corner + 1];
    for (std::uint32_t side = first; side < end; ++side) {
      side_to[neighbour[side]] = side + 1;
      prefetch(neighbour + begin[neighbour[side]]);
    }
    for (std::uint32_t side = first; side < end; ++side) {
      const std::uint32_t far_first = begin[neighbour[side]];
      const std::uint32_t far_end = begin[neighbour[side] + 1];
      // Listing the links that close a triangle first needs no branch.
      std::uint32_t found = 0;
      for (std::uint32_t far = far_first; far < far_end; ++far) {
        closing[found] = far;
        found += side_to[neighbour[far]] != 0 ? 1 : 0;
      }
      for (std::uint32_t i = 0; i < found; ++i) {
        ++triangles[closing[i]];
        ++triangles[side_to[neighbour[closing[i]]] - 1];
      }
      triangles[side] += found;
      monitor.tick(1 + far_end - far_first);
    }
    for (std::uint32_t side = first; side < end; ++side) {
      side_to[neighbour[side]] = 0;
    }
    monitor.set_share_done(static_cast<double>(end) / std::max(slots, 1U));
  }
  return triangles;
}

}  // namespace wemnet
