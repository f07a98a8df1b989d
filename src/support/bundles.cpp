#include "support/bundles.h"

#include <cstddef>
#include <numeric>

namespace wemnet {

Bundles::Bundles(const std::vector<Pair>& pairs, std::size_t vertices,
                 Monitor& monitor)
    : links(pairs.size()) {
  std::iota(links.begin(), links.end(), 0);
  std::vector<std::uint32_t> sorted(pairs.size());
  for (const auto end : {&Pair::to, &Pair::from}) {
    std::vector<std::uint32_t> next(vertices + 1);
    for (const Pair& pair : pairs) {
      ++next[pair.*end + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    monitor.for_each(links.size(), [&](std::size_t i) {
      sorted[next[pairs[links[i]].*end]++] = links[i];
    });
    links.swap(sorted);
  }
  bundles.reserve(links.size());
  monitor.for_each(links.size(), [&](std::size_t i) {
    const Pair pair = pairs[links[i]];
    if (bundles.empty() || bundles.back().pair.from != pair.from ||
        bundles.back().pair.to != pair.to) {
      bundles.push_back({pair, static_cast<std::uint32_t>(i), 0});
    }
    ++bundles.back().size;
  });
}

}  // namespace wemnet
