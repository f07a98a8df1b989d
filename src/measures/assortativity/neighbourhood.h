#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "cigraph/links_at.h"
#include "cigraph/network.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

using cigraph::LinksAt;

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
