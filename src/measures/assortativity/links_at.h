#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "cigraph/network.h"
#include "wemnet/cigraph/edge_list.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// The links at each vertex, in or out, and a loop once. Each link is also held
// by one of its ends, that of lower degree, so hubs hold few.
// O(vertices + links).
class LinksAt {
 public:
  struct Range {
    const cigraph::WeightedLink* begin() const { return first; }
    const cigraph::WeightedLink* end() const { return first + size; }

    const cigraph::WeightedLink* first;
    std::size_t size;
  };

  LinksAt(const cigraph::EdgeList& links, const LinkWeights& weights,
          Monitor& monitor);

  Range all(std::size_t vertex) const {
    return {links_.data() + begin_[vertex],
            begin_[vertex + 1] - begin_[vertex]};
  }
  Range held(std::size_t vertex) const {
    return {links_.data() + begin_[vertex], held_end_[vertex] - begin_[vertex]};
  }

 private:
  std::vector<std::size_t> begin_;
  std::vector<std::size_t> held_end_;
  std::vector<cigraph::WeightedLink> links_;
};

// The neighbours of one vertex at a time, and the links among them: their
// loops, and the far sides of the triangles at that vertex. To visit all takes
// the sum over the links of the lower degree at their ends, which in a simple
// graph is O(links^1.5) at worst.
class Neighbourhood {
 public:
  explicit Neighbourhood(std::size_t vertex_count) : is_in_(vertex_count) {}

  void move_to(std::size_t vertex, const LinksAt& links_at, Monitor& monitor);

  std::vector<std::uint32_t> vertices;
  std::vector<cigraph::WeightedLink> links;

 private:
  std::vector<std::uint8_t> is_in_;
};

}  // namespace wemnet
