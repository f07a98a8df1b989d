#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "wemnet/support/monitor.h"

namespace wemnet {

struct Pair {
  std::uint32_t from;
  std::uint32_t to;
};

// The ends of each link of a cigraph::EdgeList, the lower one first.
template <typename Links>
std::vector<Pair> unordered_pairs(const Links& links, Monitor& monitor) {
  std::vector<Pair> pairs(links.size());
  monitor.for_each(links.size(), [&](std::size_t link) {
    const auto from = static_cast<std::uint32_t>(links.from(link));
    const auto to = static_cast<std::uint32_t>(links.to(link));
    pairs[link] = {std::min(from, to), std::max(from, to)};
  });
  return pairs;
}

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
