#include "measures/clustering/triangles.h"

#include <algorithm>
#include <cstddef>

#include "measures/clustering/dense_triangles.h"

namespace wemnet {
namespace {

// Whether at least one in `sparsity` of the pairs is linked.
bool is_dense(const OrientedAdjacency& lists, std::size_t sparsity) {
  return lists.vertex_count() * lists.vertex_count() <
         2 * sparsity * lists.begin.back();
}

// Calls visit(corner, side, far, third) with the lowest corner of each triangle
// and the slots of its sides, of which `far` does not touch that corner. Then
// after_side(side, found) says how many there were for a side.
template <typename Visit, typename AfterSide>
void for_each_triangle(const OrientedAdjacency& lists, Monitor& monitor,
                       Visit visit, AfterSide after_side) {
  const std::uint32_t* const begin = lists.begin.data();
  const std::uint32_t* const neighbour = lists.neighbour.data();
  const std::uint32_t slots = lists.begin.back();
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
        visit(corner, side, closing[i], side_to[neighbour[closing[i]]] - 1);
      }
      after_side(side, found);
      monitor.tick(1 + far_end - far_first);
    }
    for (std::uint32_t side = first; side < end; ++side) {
      side_to[neighbour[side]] = 0;
    }
    monitor.set_share_done(static_cast<double>(end) / std::max(slots, 1U));
  }
}

void ignore(std::uint32_t /*side*/, std::uint32_t /*found*/) {}

}  // namespace

Buffer<std::uint32_t> count_triangles(const OrientedAdjacency& lists,
                                      const std::vector<std::uint8_t>& ways,
                                      Monitor& monitor) {
  if (is_dense(lists, ways.empty() ? 20 : 8)) {
    return count_dense_triangles(lists, ways, monitor);
  }
  Buffer<std::uint32_t> result(lists.begin.back());
  std::uint32_t* const triangles = result.data();
  std::fill_n(triangles, lists.begin.back(), 0);
  if (ways.empty()) {
    for_each_triangle(
        lists, monitor,
        [=](auto /*corner*/, auto /*side*/, auto far, auto third) {
          ++triangles[far];
          ++triangles[third];
        },
        [=](auto side, auto found) { triangles[side] += found; });
  } else {
    for_each_triangle(
        lists, monitor,
        [&](auto /*corner*/, auto side, auto far, auto third) {
          triangles[side] += ways[far] * ways[third];
          triangles[far] += ways[side] * ways[third];
          triangles[third] += ways[side] * ways[far];
        },
        ignore);
  }
  return result;
}

std::vector<double> triangle_products(const OrientedAdjacency& lists,
                                      const std::vector<double>& values,
                                      Monitor& monitor) {
  if (is_dense(lists, 5)) {
    return dense_triangle_products(lists, values, monitor);
  }
  std::vector<double> sums(lists.vertex_count());
  for_each_triangle(
      lists, monitor,
      [&](auto corner, auto side, auto far, auto third) {
        const double product = values[side] * values[far] * values[third];
        sums[corner] += product;
        sums[lists.neighbour[side]] += product;
        sums[lists.neighbour[far]] += product;
      },
      ignore);
  return sums;
}

}  // namespace wemnet
