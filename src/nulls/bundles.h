#pragma once

#include <cstdint>
#include <vector>

#include "support/monitor.h"

namespace wemnet {

struct Pair {
  std::uint32_t from;
  std::uint32_t to;
};

// All the links of one ordered pair.
struct Bundle {
  Pair pair;
  std::uint32_t first;  // In Bundles::links.
  std::uint32_t size;
};

// Groups equal pairs, in the order of their ends. O(vertices + links).
struct Bundles {
  Bundles(const std::vector<Pair>& pairs, std::size_t vertices,
          Monitor& monitor);

  std::vector<Bundle> bundles;
  std::vector<std::uint32_t> links;  // Positions in `pairs`.
};

}  // namespace wemnet
